// Reading and printing files with a parameter.
#include "geometry/numbers/parameter.hpp"

#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/print.hpp"
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

const std::string unit_range = "space line\nparameter alpha in interval(0, 1)\n";

// The number as the statement holds it, with coefficients in the file's field.
Real coordinate_of(const std::string& number) {
    const Document document = load_text(unit_range + "X = { z < " + number + " }");
    const Form& form = document.statement.regions[named(document, "X")].form;
    return -form.c / form.p;
}

std::string first_line_of_error(const std::string& text, const LoadOptions& options = {}) {
    try {
        load_text(text, "input.cf", options);
        return "accepted";
    } catch (const InputError& error) {
        const std::string message = error.what();
        return message.substr(0, message.find('\n'));
    }
}

struct Refusal {
    const char *text, *place, *cause;
};

void check_refusals(const std::string& preamble, std::initializer_list<Refusal> refusals) {
    for (const auto& [text, place, cause] : refusals) {
        const std::string error = first_line_of_error(preamble + text);
        INFO(error);
        CHECK(error.starts_with("input.cf:" + std::string(place) + ": error: "));
        CHECK(has(error, cause));
    }
}

} // namespace

TEST_CASE("the ends of a parameter need not lie in the field, which may grow after it") {
    const Document document = load_text("space line\nparameter t in interval(sqrt(7) - 2, root(z^3 - 2, 1, 2))\n"
                                        "X = interval(sqrt(2)*t, sqrt(3) + t)");
    const Space& space = document.statement.space;
    REQUIRE(space.parameter);
    CHECK(space.parameter->name() == "t");
    CHECK(space.parameter->from() == Real::quadratic(-2, 1, 7));
    CHECK(space.real_field()->degree() == 4);
    for (const RegionId side : document.statement.regions[named(document, "X")].children)
        CHECK(document.statement.regions[side].form.c.function().parameter == space.parameter);
    CHECK(load_text(document.definitions).statement.space.parameter->to() == space.parameter->to());
}

TEST_CASE("`parameter` is no reserved word") {
    CHECK(load_text("parameter = 3\nx = parameter\nparameter[1] = B(x)").numbers.at("x").str() == "3");
}

TEST_CASE("a region with a parameter is the region that each value gives") {
    const std::vector<std::string> regions{
        "interval(alpha - 1, (1 - alpha)/alpha)",
        "interval(1/alpha, -alpha)",
        "interval(-(alpha - 1/2)^2, 0)",
        "interval(-1, |alpha - 1/2|)",
        "{ z > 1 - 3*|alpha - 1/2| }",
        "{ (alpha - 1/2)*z > 1/8 }",
        "{ (alpha - 1/2)*(z - 1) < 1/8 }",
        "{ (z - 2*alpha)*(z - 1) < 0 }",
        "{ z^2 > 4*alpha^2 }",
        "{ z^2 + alpha > 0 }",
        "{ 1/(z - alpha) > alpha }",
        "{ (alpha - 1/2)^2 >= 0, |alpha - 1/2| < 1/2, z > 0 }",
        "B(alpha, 4*(alpha - 1/2)^2)",
        "alpha/interval(1/2, 1 + alpha) - alpha",
        "union(n*(1 + alpha) + B(0, alpha) for n if n > -alpha)",
        "union(n + B(0, alpha) for n if alpha*n^2 > alpha + alpha^2)",
    };
    for (const std::string& region : regions) {
        const std::string text = std::string(unit_range).append("inversion 2/z\nX = ").append(region);
        const Document whole = load_text(text);
        for (const Real& value : {Real(1, 5), Real(1, 2), Real(7, 8)}) {
            INFO(region, " for ", value.str());
            const Document fixed = load_text(text, "input.cf", {.overrides = {{"alpha", value.str()}}});
            const Statement at_value = with_numbers(whole.statement, fixed.statement.space,
                                                    [&](const Real& x) { return with_parameter(x, value); });
            for (const Complex& z : sample_points(at_value.space))
                CHECK(contains(at_value, named(whole, "X"), z) == contains(fixed.statement, named(fixed, "X"), z));
        }
    }
}

TEST_CASE("a bad `parameter` statement is refused") {
    check_refusals("", {{"parameter a in interval(0, 1)", "1:1", "a parameter needs `space line`"}});
    check_refusals("space line\n",
                   {{"parameter a in interval(1, 0)", "2:16", "is empty: the lower end must come first"},
                    {"parameter a in interval(sqrt(2), 2/sqrt(2))", "2:16", "is empty: its ends are equal"},
                    {"parameter a in interval(0, a + 1)", "2:28", "cannot depend on the parameter `a`"},
                    {"parameter a in interval(0, inf)", "2:28", "must be bounded"},
                    {"parameter a in interval(0, all)", "2:28", "expected a fixed number"},
                    {"parameter a in B(0)", "2:16", "ranges over one interval"},
                    {"parameter z in interval(0, 1)", "2:11", "`z`"},
                    {"a = 1 parameter a in interval(0, 1)", "2:17", "already defined"}});
    check_refusals(unit_range, {{"parameter b in interval(0, 1)", "3:1", "at most one parameter"}});
}

TEST_CASE("what has no meaning for some value is refused, and the error says where") {
    check_refusals(unit_range,
                   {{"x = 1/(2*alpha - 1)", "3:5", "pole: `(2*alpha - 1)` is 0 at `alpha = 1/2`"},
                    {"x = (alpha - 1/3)/(alpha - 1/3)", "3:5", "at `alpha = 1/3`"},
                    {"x = (alpha^2 + alpha - 1)^-2", "3:5", "at `alpha = -1/2 + 1/2*sqrt(5)`"},
                    {"x = 1/(alpha^40 + alpha - 1)", "3:5", "near `alpha = 0.93"},
                    {"x = S(alpha - 1/2)", "3:5", "pole at `alpha = 1/2`"},
                    {"X = (alpha - 1/2)*B(0)", "3:5", "factor of this region is 0 at `alpha = 1/2`"},
                    {"X = union(n*(alpha - 1/2) + B(0) for n)", "3:5", "step of this family is 0 at `alpha = 1/2`"},
                    {"digit n*(alpha - 1/2) for n: nearest", "3:1", "step of this family is 0"},
                    {"domain all branch 1/z - n*(alpha - 1/2) for n", "3:12", "step of this family is 0"},
                    {"domain all branch (2*alpha*z + 1)/(z + 1)", "3:12", "constant at `alpha = 1/2`"},
                    {"domain all branch (alpha - 1/2)*z - n for n", "3:12", "constant at `alpha = 1/2`"},
                    {"inversion (alpha - 1/2)/z", "3:1", "`alpha = 1/2`"},
                    {"x = sqrt(alpha)", "3:5", "`sqrt` cannot take"},
                    {"x = alpha mod 2", "3:5", "`mod` cannot take"},
                    {"x = root(z^2 - alpha, 0, 1)", "3:10", "`root` cannot take"},
                    {"x = cos(alpha*pi)", "3:9", "rational multiple of `pi`"},
                    {"x = 2^alpha", "3:7", "exponent cannot depend on the parameter"},
                    {"K[alpha] = all", "3:3", "index or an exponent cannot depend"},
                    {"X = { z^2 < alpha }", "3:7", "no rational functions"},
                    {"x = (alpha + 1)^1000000", "3:5", "degree above 64"}});
    // The poles are at the ends, or outside.
    CHECK(error_of(unit_range + "x = 1/(alpha*(1 - alpha)*(alpha^40 - 2))") == "accepted");
}

TEST_CASE("a set that jumps at some value is refused, with the two parts of the interval") {
    const char* const parts = "at `alpha = 1/2`; split the interval of the parameter into `interval(0, 1/2)` and "
                              "`interval(1/2, 1)`";
    check_refusals(unit_range, {{"X = interval(alpha, 1/2)", "3:5", parts},
                                {"X = interval((alpha - 1/2)^2, 0)", "3:5", parts},
                                {"X = { alpha > 1/2 }", "3:7", parts},
                                {"X = { alpha != 1/2 }", "3:7", parts},
                                {"X = { (alpha - 1/2)*z > 0 }", "3:7", parts},
                                {"X = { (alpha - 1/2)*z = 0 }", "3:7", parts},
                                {"X = B(0, alpha - 1/2)", "3:5", parts},
                                {"X = |alpha - 1/2| + B(0)", "3:5", parts},
                                {"X = union(n + B(0) for n if n = 2*alpha)", "3:29", parts},
                                {"domain all branch 1/z - n for n X = cylinder(2*alpha)", "3:37", parts}});
}

TEST_CASE("an override fixes the parameter, inside its interval only") {
    const std::string text = "space line\ng = sqrt(1/2)\nparameter a in interval(g, 1)\nK[1] = B(a)\n";
    const Document fixed = load_text(text, "input.cf", {.overrides = {{"a", "g + 1/9"}, {"K[1]", "B(2*a)"}}});
    CHECK(!fixed.statement.space.parameter);
    CHECK(fixed.definitions == "space line\ng = sqrt(1/2)\na = g + 1/9\nK[1] = B(2*a)\n");
    const auto error_for = [&](const std::string& name, const std::string& value) {
        return first_line_of_error(text, {.overrides = {{name, value}}});
    };
    CHECK(has(error_for("a", "2"), "value of a:1:1: error: `a = 2` is outside the parameter's interval"));
    CHECK(has(error_for("a", "sqrt(2)/2"), "is an end of the parameter's interval"));
    CHECK(has(error_for("a", "a"), "cannot depend on itself"));
    CHECK(has(error_for("A", "0.9"), "did you mean `a`?"));
    CHECK(has(error_for("g", "1"), "is empty"));
}

TEST_CASE("a function of the parameter is written as a person would, and reads back") {
    struct Spelling {
        const char *source, *plain, *latex, *label;
    };
    for (const auto& [source, plain, latex, label] : std::initializer_list<Spelling>{
             {"-1 + alpha", "alpha - 1", "\\alpha - 1", "α - 1"},
             {"1/alpha - 1", "(1 - alpha)/alpha", "(1 - \\alpha)/\\alpha", "(1 - α)/α"},
             {"alpha/(1 - alpha) - 1", "(2*alpha - 1)/(1 - alpha)", "(2\\alpha - 1)/(1 - \\alpha)", "(2α - 1)/(1 - α)"},
             {"-1/alpha/2", "-1/(2*alpha)", "-1/(2\\alpha)", "-1/(2α)"},
             {"alpha*alpha*3/2", "3*alpha^2/2", "3{\\alpha}^{2}/2", "3α^{2}/2"},
             {"1 - alpha*sqrt(2)", "1 - sqrt(2)*alpha", "1 - \\sqrt{2}\\alpha", "1 - √2·α"}}) {
        const Expression tree = number_expression(coordinate_of(source));
        CHECK(cf_text(tree) == plain);
        CHECK(latex_text(tree) == latex);
        CHECK(label_text(tree) == label);
    }
    for (const std::string source : {"(alpha + sqrt(5))^2/(3*alpha + 1 + sqrt(5))", "-cos(pi/7)/alpha^2",
                                     "(1 + sqrt(2))*alpha/3 - 1/7", "-2*alpha/(alpha - 3)"}) {
        const Real number = coordinate_of(source);
        CHECK(coordinate_of(number_text(number)) == number);
        CHECK(coordinate_of(number.str()) == number);
    }
}

TEST_CASE("a branch with a parameter is written as a person would") {
    for (const std::string formula : {"alpha/z - n for n", "1/(z + alpha) - n*(alpha + 1) for n", "(1 - z)/(1 - alpha)",
                                      "z/alpha - n for n", "z/(alpha*z + 1)", "n/alpha - 1/(alpha*z) for n"}) {
        const BranchRule rule = load_text(std::string(unit_range).append("domain all\nbranch ").append(formula))
                                    .statement.digits.branches.at(0);
        const std::string text = branch_formula(rule.mobius, rule.digits.offset, rule.variables);
        CHECK(text + (rule.variables.empty() ? "" : " for n") == formula);
    }
}
