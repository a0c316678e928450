#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

void check_messages(const std::vector<std::pair<std::string, std::string>>& cases) {
    for (const auto& test : cases) {
        const std::string message = error_of(test.first);
        CAPTURE(test.first);
        CAPTURE(message);
        CHECK(message.starts_with("input.cf:"));
        CHECK(has(message.substr(0, message.find('\n')), test.second));
    }
}

const std::string hurwitz_rule = "digit m + n*i for m, n: nearest\n";

} // namespace

TEST_CASE("a message has the place, the cause, the line and a caret") {
    CHECK(error_of("r = 1\nα =\tB(0) ∪ radius\n") ==
          "input.cf:2:12: error: unknown name `radius`; define it before its first use\n"
          "    α = B(0) ∪ radius\n"
          "               ^~~~~~");
}

TEST_CASE("a long line is cut around the error") {
    const std::string message = error_of("x = 1" + std::string(5000, ' ') + "$" + std::string(5000, ' '));
    CHECK(message.starts_with("input.cf:1:5006:"));
    CHECK(message.size() < 400);
    const std::size_t line = message.find('\n') + 1;
    const std::size_t carets = message.rfind('\n') + 1;
    CHECK(message.find('$', line) - line == message.find('^', carets) - carets);
}

TEST_CASE("habits from paper and LaTeX get the right form") {
    check_messages({
        {"X = union(2n + B(0) for n)", "write `2*n`"},
        {"X = union(2 n + B(0) for n)", "a product needs `*`"},
        {"x = 2(1 + i)", "a product needs `*`"},
        {"x = (1 + i)(1 - i)", "a product needs `*`"},
        {"X = { 2|z| <= 1 }", "a product needs `*`"},
        {"X = union(n(1 + i) + B(0) for n)", "a product needs `*`"},
        {"digit m + ni for m, n: nearest", "write `n*i`"},
        {"X = B(0) \\cup B(1)", "`\\cup` is LaTeX; write `or`"},
        {"X = B(0) \\ B(1)", "write `minus`"},
        {"K[1] = B(0) X = K_1", "`K[1]`"},
        {"K_{12} = B(0)", "index in brackets"},
        {"K[1] = B(0) X = K1", "`K[1]`"},
        {"X = K₁", "index in brackets"},
        {"X = { re z <= 1 }", "write `Re z`"},
        {"X = { re(z) <= 1 }", "did you mean `Re`"},
        {"X = { im z <= 1 }", "write `Im z`"},
        {"X = { x <= 1 }", "write `Re z`"},
        {"r = 0,5", "a point, not a comma: `0.5`"},
        {"X = { |z| <= 0,75 }", "`0.75`"},
        {"X = { 0,5 <= Re z }", "`0.5`"},
        {"X = B(0, 1,25)", "`1.25`"},
        {"space line X = interval(-0,5, 1)", "`0.5`"},
        {"x = 1/2i", "write `1/2*i` or `1/(2i)`"},
        {"x = 1/-2i", "ambiguous"},
        {"x = 2i^2", "ambiguous"},
        {"x = 1e-3", "`1*10^-3`"},
        {"x = 2**3", "write `^`"},
        {"X = { z : |z| < 1 }", "only the conditions"},
        {"X = |z| <= 1", "stands in braces"},
        {"X = B(0) - B(1)", "`X minus Y`"},
        {"X = B(0) + B(1)", "`X or Y`"},
        {"claim 'a': all = all", "double quotes"},
        {"claim \"a\": all == all", "single `=`"},
        {"K[i] = B(0) for i in 1..2", "use `j`"},
        {"X = union(n + B(0) for n in 1..4)", "for n if"},
    });
}

TEST_CASE("an interval in brackets alone is no decimal number") {
    check_messages({
        {"parameter a in (0,1)", "write `interval(0, 1)`"},
        {"parameter a in [0,1]", "write `interval(0, 1)`"},
        {"domain [0,1)", "write `interval(0, 1)`"},
        {"branch z on (0,1/2)", "write `interval(0, 1/2)`"},
        {"branch z on [0,1/2]", "write `interval(0, 1/2)`"},
        {"branch z into (-g, inf]", "write `interval(-g, inf)`"},
        {"space line K = all and [0,1/2]", "write `interval(0, 1/2)`"},
        {"space line K = [1]", "only round brackets"},
        {"space line branch 1/(z + 0,5)", "`0.5`"},
        {"space line K = { z < (0,5) }", "`0.5`"},
        {"r = (0,5)", "`0.5`"},
    });
}

TEST_CASE("a faulty `for` is rewritten with its own bounds") {
    check_messages({
        {"branch 1/z - n for n in 1..5", "write `for n if 1 <= n <= 5`"},
        {"branch 1/z - k for k = -2..N", "write `for k if -2 <= k <= N`"},
        {"branch 1/z - n for n in 2..inf", "write `for n if n >= 2`"},
        {"digit m + n*i for m, n in [0..3]: nearest", "`for m, n if 0 <= m <= 3 and 0 <= n <= 3`"},
        {"branch 1/z - n for n in Z", "runs over all integers"},
        {"branch 1/z - n for n>=1", "write `for n if n >= 1`"},
        {"digit n for n != 0: nearest", "write `for n if n != 0`"},
        {"branch i^k*(1/z - m - n*i) for k, m, n if 0 <= k <= 3", "for each of its values"},
    });
}

TEST_CASE("first attempts at a map with branches") {
    const std::string unit = "space line domain interval(0, 1) ";
    check_messages({
        {unit + "branch 1/x - n for n", "the variable is `z`"},
        {"space line K = { x < 1 }", "the variable is `z`"},
        {unit + "branch z/(1 - z) if z < 1/2", "write `on { z < 1/2 }`"},
        {unit + "branch 1/z - n for n if z < 1/2", "`on {"},
        {unit + "branch 1/z - n for n on all if n > 0", "right after the variables"},
        {"space line domain = interval(0, 1) branch 1/z - n for n", "drop the `=` after `domain`"},
        {unit + "branch = 1/2", "drop the `=` after `branch`"},
        {"domain { 0 < z < 1 } branch 1/z - n for n", "`space line`"},
        {unit + "branch 1/z - n for n if n >= 1 on interval(1/(n + 1), 1/n)", "after `on` depends on the variables"},
        {unit + "branch 1/z - n for n if n >= 1 into interval(0, 1/n)", "after `into` depends on the variables"},
        {unit + "branch 1/z - n for n if n >= 1 on interval(0, n)", "can usually be dropped"},
        {unit + "branch -1/(z - n) for n", "conjugating by 1/z"},
        {unit + "branch sign(z)/z - n for n", "`|...|`"},
        {unit + "branch sgn(z)/z - n for n", "`|...|`"},
        {unit + "branch 1/z - floor(1/z)", "- n for n`"},
        {"space line parameter a in interval(1, inf)", "give it a finite end"},
    });
}

TEST_CASE("tangents and cotangents are exact, and have poles") {
    CHECK(same_region("space line ", "interval(tan(pi/8), cot(pi/8))", "interval(tan(9*pi/8), 1/tan(pi/8))"));
    CHECK(same_points("space line ", "interval(tan(pi/8), cot(pi/8))", "interval(sqrt(2) - 1, sqrt(2) + 1)"));
    CHECK(same_region("space line tan = 2 ", "interval(tan(-pi/4), tan + cot(pi/2))", "interval(-1, 2)"));
    check_messages({{"x = tan(pi/2)", "a pole"}, {"x = cot(0)", "a pole"}, {"x = tan(1)", "multiple of `pi`"}});
}

TEST_CASE("unknown names") {
    check_messages({
        {"alpha = 1 x = alpah", "did you mean `alpha`"},
        {"K = B(0) X = k", "did you mean `K`"},
        {"X = fundamentel", "did you mean `fundamental`"},
        {"K[j] = B(j) for j in 1..8 X = K[1..9]", "`K[9]`; so far there are `K[1]` to `K[8]`"},
        {"K = B(0) X = K[1]", "a different name"},
        {"X = n + B(0)", "needs `for n`"},
        {"X = cilinder(1)", "did you mean `cylinder`"},
        {"x = x + 1", "unknown name `x`"},
        {"x = pi", "only in `cos(r*pi)` or `sin(r*pi)`"},
        {"x = 1 x = 2", "already defined"},
        {"all = B(0)", "reserved"},
        {"claim \"a\": union(m + n + B(0) for m, n) = Y", "unknown name `Y`"},
        {"claim \"a\": biulding K[1..2]", "no kind of claim"},
    });
}

TEST_CASE("what is no circle, no line, or outside the field") {
    check_messages({
        {"X = { Im z >= (Re z)^2 }", "a parabola"},
        {"X = { |z| <= Re z + 1 }", "a parabola"},
        {"X = { Re z * Im z <= 1 }", "a hyperbola"},
        {"X = { |z - 1| + |z + 1| <= 3 }", "an ellipse"},
        {"X = { |z^2 - 1| <= 1 }", "higher degree"},
        {"X = { Re(z)^2 + Im(z)^2 <= 1 }", "write `(Re z)^2`"},
        {"X = { z <= 1 }", "only real values"},
        {"X = B(sqrt(2))", "lies in no field"},
        {"X = { |z - sqrt(2)| <= 1 }", "centre"},
        {"X = B(0, 1 + sqrt(2))", "radius is irrational"},
        {"X = { |z| <= 1 + sqrt(2) }", "radius is irrational"},
        {"X = { Re z <= sqrt(2) }", "defined over no field"},
        {"X = B(i) Y = B(sqrt(-2))", "two fields"},
        {"space line X = B(i)", "not real"},
        {"X = interval(0, 1)", "needs `space line`"},
        {"X = B(0, -1)", "not negative"},
        {"X = B(inf)", "infinite"},
        {"X = 0 * B(0)", "by 0"},
        {"x = 1/(1 - 1)", "division by zero"},
        {"X = { |z|/(z - z) < 1 }", "division by zero"},
        {"X = { z^(1/2) < 1 }", "an integer"},
        {"x = z", "only in braces"},
        {"X = B(0) or 1", "expected a region"},
        {"X = { B(0) }", "expected a comparison"},
    });
}

TEST_CASE("faulty statements") {
    check_messages({
        {"claim \"a\": choice", "no digit rule"},
        {"claim \"a\": fundamental = all", "no digit rule"},
        {"claim \"a\": all = all claim \"a\": all = all", "two claims have this name"},
        {"claim \"a\x1b\": all = all", "control character"},
        {"claim \"a: all = all\n", "closing"},
        {"claim \"a\": all =", "the end of the input"},
        {"claim \"a\": disjoint all", "two regions"},
        {"claim \"a\": all = all for m, n if m*n^2 > 0", "linear"},
        {"claim \"a\": all = all for m, n if m mod 0 = 0", "modulus"},
        {"claim \"a\": all = all for a, b, c", "one or two"},
        {"X = union(n^2 + B(0) for n)", "affine"},
        {hurwitz_rule + "K[j] = B(j) for j in 1..3 claim \"a\": system K[1..3], K[1..2]", "same length"},
        {hurwitz_rule + "claim \"a\": partition all for n", "take a `for`"},
        {hurwitz_rule + "digit 0: B(0)", "one kind"},
        {"digit 0: nearest to 0 digit 1: nearest to 1", "same target"},
        {"digit 0: fundamental", "cannot use"},
        {"digit n for n: B(n)", "cannot depend on the variables"},
        {"digit 2*m + n*i for m, n: walk B(0)", "Gaussian integers"},
        {"digit m + n*sqrt(-2) for m, n: walk B(0)", "Gaussian integers"},
        {"digit m + n*i for m, n if m > 0: walk B(0)", "Gaussian integers"},
        {"inversion 1/(z + 1)", "the form `c/z`"},
        {"inversion 0/z", "the form `c/z`"},
        {"inversion 1/Re z", "the form `c/z`"},
        {"inversion 1/z inversion -1/z", "one inversion"},
        {"x = S(2) inversion 1/z", "one inversion"},
        {"space line space plane", "one space"},
        {"K[j] = B(j) for j in 3..1", "empty"},
        {"X = B(0", "expected `,` or `)`"},
        {std::string("x = 1\0", 6), "text file"},
    });
}
