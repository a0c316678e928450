#include "prover/language/evaluate/in_document.hpp"
#include "prover/language/print/branch_text.hpp"
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

const std::string unit_interval = "space line\ndomain interval(0, 1)\n";
const std::string gauss_map = unit_interval + "branch 1/z - n for n\n";

// The rules of a file as formulas, with " | " between them.
std::string formulas_of(const std::string& text) {
    const Document document = load_text(text);
    std::string out;
    for (const BranchRule& rule : document.statement.digits.branches) {
        out += (out.empty() ? "" : " | ") + branch_formula(rule.mobius, rule.digits.offset, rule.variables);
    }
    return out;
}

// The images of z under the branches that apply at it, with digits in a small window.
std::vector<Complex> images_at(const Statement& statement, const Complex& z) {
    std::vector<Complex> images;
    const RegionId domain = statement.digits.domain;
    for (const BranchRule& rule : statement.digits.branches) {
        if (!contains(statement, domain, z) || !contains(statement, rule.source, z)) continue;
        const int reach = rule.digits.arity * 15;
        for (int n = -reach; n <= reach; ++n) {
            const Complex image = *rule.mobius.apply(z) - rule.digits.offset.at({n, 0});
            if (statement.regions.holds(rule.digits.condition, {n, 0}) && contains(statement, domain, image) &&
                contains(statement, rule.target, image)) {
                images.push_back(image);
            }
        }
    }
    return images;
}

} // namespace

TEST_CASE("a branch has one Möbius map and one digit, however it is written") {
    for (const char* formula : {"z/(1 - z)", "-1 - 1/(z - 1)", "1/(1/z - 1)", "z^2/(z - z^2)", "(z^-1 - 1)^-1"}) {
        const BranchRule rule = load_text(unit_interval + "branch " + formula).statement.digits.branches.at(0);
        CHECK(rule.mobius == Mobius{0, -1, 1, -1});
        CHECK(rule.digits == Family{0, Complex(1)});
        CHECK(rule.line == 3);
    }
    CHECK(formulas_of(unit_interval + "branch (1 - n*z)/z for n branch n - 1/z for n branch 2*(z + 1)") ==
          "1/z - n | n - 1/z | 2*z + 2");
    CHECK(formulas_of("domain B(0) branch i*(1/z - m - n*i) for m, n") == "i/z + n - m*i");
    CHECK(formulas_of("domain B(0) branch z/|z|^2 - k for k branch conj(i*z)") == "1/conj(z) - k | -i*conj(z)");
    CHECK(formulas_of("inversion 2/z domain B(0) branch S(z) - 1") == "2/z - 1");
}

TEST_CASE("the printed formula of a branch reads back") {
    for (const char* formula : {"z/(1 - z)", "(1 - z)/z", "((1 + i)*z - i)/(i*z + 1 - i)", "-i*z/((i - 1)*z + 1)",
                                "(1 + i)/2/conj(z) - 1/3", "-z/2 + i", "3/(2*z + 1)", "-(1 + i)/z + 2"}) {
        const std::string head = "domain all branch ";
        const BranchRule first = load_text(head + formula).statement.digits.branches.at(0);
        const BranchRule again = load_text(std::string(head).append(formulas_of(std::string(head).append(formula))))
                                     .statement.digits.branches.at(0);
        CHECK(first.mobius == again.mobius);
        CHECK(first.digits == again.digits);
    }
    CHECK(formulas_of("domain all branch z/(1 - z)") == "z/(1 - z)");
}

TEST_CASE("each sign of an absolute value gives a rule that applies where the sign is right") {
    const std::string head = "space line domain interval(-1/2, 1/2) branch ";
    const Statement nakada = load_text(head + "1/|z| - n for n").statement;
    CHECK(images_at(nakada, Real(-3, 10)) == std::vector<Complex>{Real(1, 3)});
    CHECK(images_at(nakada, Real(3, 11)) == std::vector<Complex>{Real(-1, 3)});
    const Statement folded = load_text(head + "|1/|z| - n| for n").statement;
    CHECK(folded.digits.branches.size() == 4);
    for (const Real& z : {Real(3, 10), Real(-3, 10), Real(3, 11), Real(-3, 11)}) {
        CHECK(images_at(folded, z) == std::vector<Complex>{Real(1, 3)});
    }
    const Statement nested = load_text(head + "|1/5 - |1/z - 2*n|| for n").statement;
    CHECK(images_at(nested, Real(3, 11)) == std::vector<Complex>{Real(2, 15)});
    CHECK(images_at(nested, Real(10, 41)) == std::vector<Complex>{Real(1, 10)});
}

TEST_CASE("signs that cannot occur give no rule, and may give a constant") {
    CHECK(formulas_of(unit_interval + "branch 1/|z| - n for n") == "1/z - n");
    CHECK(formulas_of(unit_interval + "branch (|z| + z)/2") == "z");
    CHECK(formulas_of(unit_interval + "branch 1 - |2*z - 1|") == "2 - 2*z | 2*z");
}

TEST_CASE("variables with few values may do anything") {
    const Statement statement =
        load_text(unit_interval + "branch n*(n + 1)*z - n for n if 1 <= n <= 3 on interval(1/(n + 1), 1/n)").statement;
    REQUIRE(statement.digits.branches.size() == 3);
    const BranchRule& second = statement.digits.branches[1];
    CHECK(branch_formula(second.mobius, second.digits.offset) == "6*z - 2");
    CHECK(branch_name(second, 2, statement.space) == "the branch on line 3 with n = 2");
    CHECK(images_at(statement, Real(2, 5)) == std::vector<Complex>{Real(2, 5)});
    CHECK(formulas_of(unit_interval + "branch 1/z - n^5 for n if 1 <= n <= 2") == "1/z - 1 | 1/z - 32");
}

TEST_CASE("the regions of a branch may name the domain") {
    const Statement statement = load_text(unit_interval + "half = fundamental/2 branch z + 1/4 on half").statement;
    CHECK_FALSE(statement.regions[statement.digits.branches.at(0).source].uses_digits);
    CHECK(images_at(statement, Real(2, 5)).size() == 1);
    CHECK(images_at(statement, Real(3, 5)).empty());
}

TEST_CASE("a branch is named by its line and its variables") {
    const Statement statement = load_text("domain B(0)\nbranch 1/z - (2*j + 1 + k*i) for j, k\nbranch z").statement;
    CHECK(branch_name(statement.digits.branches[0], {5, -1, 1}, statement.space) ==
          "the branch on line 2 with j = 2, k = -1");
    CHECK(branch_name(statement.digits.branches[1], 0, statement.space) == "the branch on line 3");
}

TEST_CASE("the new words are still names") {
    const Document document = load_text("domain = B(0) branch = 2 on[1] = domain into = on[1] map = branch * into\n"
                                        "claim \"a\": map = into claim \"b\": map subset map\n"
                                        "claim \"c\": map minus map = empty claim \"d\": map + 1 = map");
    CHECK(document.statement.digits.kind == Digits::Kind::None);
    CHECK(std::ranges::all_of(document.statement.claims, &Claim::compares_sets));
    const Document mixed = load_text(gauss_map + "on = 1 claim \"a\": map into = 2 claim \"b\": map");
    CHECK(mixed.statement.claims.at(1).kind == Claim::Kind::Map);
    CHECK(mixed.defined_names == std::vector<std::string>{"on", "into"});
    CHECK(mixed.definitions == gauss_map + "on = 1\ninto = 2\n");
}

TEST_CASE("a number over a region is its image, whatever the inversion is") {
    CHECK(same_points("space line", "-1/interval(0, 1/2)", "{ z < -2 }"));
    for (const char* head : {"", "inversion (1 + i)/z", "inversion 2i/conj(z)"}) {
        CHECK(same_points(head, "(1 + 2i)/B(1 + i)", "{ |(1 + 2i)/z - 1 - i| < 1 }"));
    }
}

TEST_CASE("a cylinder is where its branches apply") {
    CHECK(same_points(gauss_map, "cylinder(1/z - 2)", "interval(1/3, 1/2)"));
    CHECK(same_points(gauss_map, "cylinder(1/z - 1/2)", "empty"));
    const std::string folded = "space line domain interval(0, 1/2) branch |1/z - n| for n if n != 4";
    CHECK(same_points(folded, "cylinder(|1/z - 3|)", "interval(2/7, 2/5)"));
    CHECK(same_points(folded, "cylinder(3 - 1/z)", "interval(1/3, 2/5)"));
    CHECK(same_points(folded, "cylinder(3)", "interval(2/7, 1/3)"));
    CHECK(same_points(folded, "cylinder(4)", "empty"));
    const std::string odd = "space line domain interval(-1, 1) branch 1/|z| - (2*n + 1) for n if n >= 1";
    CHECK(same_points(odd, "union(cylinder(k) for k if k <= 3)", "{ 1/4 < |z| < 1/2 }"));
    CHECK(same_points("domain B(0, 2) branch i/conj(z - 1) - n for n", "cylinder(1)",
                      "B(0, 2) and { |i/conj(z - 1) - 1| < 2 }"));
}

TEST_CASE("G of a cylinder with variables is written out") {
    const Statement statement =
        load_text(gauss_map + "claim \"a\": G(cylinder(1/z - n) and { z > 2/5 }) = empty for n").statement;
    const RegionId image = statement.claims.at(0).sets[0];
    CHECK(contains(statement, image, Real(3, 4), {1, 0}));
    CHECK(contains(statement, image, Real(1, 4), {2, 0}));
    CHECK(!contains(statement, image, Real(3, 4), {2, 0}));
    CHECK(!contains(statement, image, Real(1, 4), {3, 0}));
}

TEST_CASE("bad branches get their place and cause") {
    const std::vector<std::array<std::string, 3>> cases{
        {unit_interval + "branch z^2", "3:8", "no Möbius map"},
        {unit_interval + "branch z + 1/z - n for n", "3:8", "no Möbius map"},
        {"domain B(0) branch 1/|z|", "1:20", "no Möbius map"},
        {"domain B(0) branch z + conj(z)", "1:20", "no Möbius map"},
        {"domain B(0) branch |Re z| + 2i*Im z", "1:20", "no Möbius map"},
        {unit_interval + "branch (2*z + 2)/(z + 1)", "3:8", "is constant"},
        {unit_interval + "branch n for n", "3:8", "is constant"},
        {unit_interval + "branch |z - 1/2| + z", "3:8", "constant for one choice of the signs"},
        {unit_interval + "branch interval(0, 1)", "3:8", "is a region"},
        {"space line\nbranch 1/z", "2:1", "no domain"},
        {unit_interval, "2:1", "no branches"},
        {gauss_map + "domain all", "4:1", "one domain"},
        {gauss_map + "digit n for n: nearest", "4:1", "mixed with digit rules"},
        {"digit 0: all\n" + gauss_map, "4:1", "mixed with digit rules"},
        {unit_interval + "branch n*z for n", "3:1", "change more than its digit"},
        {unit_interval + "branch 1/z - n for m, n", "3:1", "independent step"},
        {unit_interval + "branch 1/z - n for n on interval(0, n)", "3:25", "depends on the variables"},
        {unit_interval + "branch |1/z - n| - n for n", "3:1", "changes its sign"},
        {unit_interval + "branch z on all on all", "3:17", "only once"},
        {unit_interval + "branch z into G(all)", "3:15", "depend on the map"},
        {gauss_map + "branch z on cylinder(1)", "4:13", "depend on the map"},
        {"domain fundamental branch z", "1:8", "before the domain is given"},
        {unit_interval + "branch z - n for n if 0 > 1", "3:1", "has no branch"},
        {gauss_map + "claim \"a\": choice", "4:1", "claim `map`"},
        {gauss_map + "X = cell(1)", "4:5", "no cells"},
        {gauss_map + "X = cylinder(2/z)", "4:14", "no branch has the formula"},
        {gauss_map + "X = cylinder(1)\nbranch z", "4:5", "needs all the branches"},
        {"X = 0/B(0)", "1:5", "single point"},
    };
    for (const auto& test : cases) {
        const std::string message = error_of(test[0]);
        CAPTURE(message);
        CHECK(message.starts_with("input.cf:" + test[1] + ": error: "));
        CHECK(has(message, test[2]));
    }
}

TEST_CASE("a power that looks like that of a real part gets a warning") {
    const Document document = load_text("a = 1 + 2i\nb = Re(a)^2\nc = (Re(a))^2 + Re(a^2) + Im((a)^2)");
    REQUIRE(document.warnings.size() == 1);
    CHECK(document.warnings[0].str().starts_with("input.cf:2:5: warning: `Re(a)^2` is the real part of `(a)^2`"));
    CHECK(document.numbers.at("b").str() == "-3");
}

TEST_CASE("a formula is read with the numbers, the field and the inversion of a file") {
    const Document document = load_text("space line\ninversion 1/z\nc[1] = sqrt(2)\nK = interval(0, c[1])");
    const auto branch = [&](const std::string& text) {
        const language::Source source("number", text);
        return language::branch_in(document, language::parse_expression(source));
    };
    CHECK(branch("1/z - c[1]") == Mobius{-Real::quadratic(0, 1, 2), 1, 1, 0});
    CHECK(branch("S(z) - 2") == branch("1/z - 2"));
    CHECK(branch("Re z*2") == Mobius::scaling(2));
    for (const char* text : {"1/z - sqrt(3)", "1/|z|", "z^2", "1/z - K"}) CHECK_THROWS_AS(branch(text), InputError);
}
