// The front end reads a family once, for all values of its parameter. At each value, what it has built must be what
// --set builds. The values that matter are those at which a coefficient vanishes, or two of them meet.
#include <random>

#include <doctest/doctest.h>
#include <fmt/format.h>

#include "geometry/numbers/parameter.hpp"
#include "prover/dynamics/system.hpp"
#include "prover/language/document.hpp"

using namespace arcproof;

namespace {

class RandomFamily {
public:
    // It defines the region X.
    std::string text() {
        const std::string start = "space line\nparameter a in interval(0, 1)\n";
        if (engine_() % 3 != 0) return start + "X = " + region();
        const std::string first = formula("n");
        const std::string second = formula("n");
        const std::string asked = engine_() % 4 == 0 ? number() : formula(pick({"1", "2", "3", "4*a"}));
        return start + fmt::format("domain interval(0, 1)\nbranch {} for n on interval(0, 1/2)\n"
                                   "branch {} for n on interval(1/2, 1)\nX = cylinder({})",
                                   first, second, asked);
    }

private:
    std::string pick(std::initializer_list<const char*> choices) { return choices.begin()[engine_() % choices.size()]; }

    // Each # of the pattern becomes a number, and each @ an expression in z.
    std::string filled(const std::string& pattern, int depth) {
        std::string out;
        for (const char c : pattern) out += c == '#' ? number() : c == '@' ? expression(depth) : std::string(1, c);
        return out;
    }

    std::string number() {
        return pick({"1", "2", "(-1)", "(1/2)", "a", "(1 - a)", "(2*a)", "(2*a - 1)", "(3*a - 1)", "(2*a - 1)^2",
                     "|2*a - 1|", "(1/(a + 1))"});
    }
    std::string expression(int depth) {
        if (depth == 0) return filled(pick({"z", "z", "(#*z)", "(z - #)", "#"}), 0);
        return filled(pick({"(@ + @)", "(#*@)", "(1/@)", "(1/(1/@))", "(@/#)", "|@|", "S(@)", "(@*@)", "Re(@)",
                            "(z + Im(@))", "(@^-1)"}),
                      depth - 1);
    }
    std::string region() {
        return filled(pick({"{ @ < # }", "{ @ >= @ }", "{ @ = # }", "{ @ < # } or all", "interval(#, #)", "B(#, #)",
                            "#*{ @ > 0 }", "# / interval(#, 3)", "union(n*# + B(0, 1/9) for n)",
                            "union(B(n, 1/3) for n if n > #)", "union(B(n, 1/3) for n if n = #)"}),
                      static_cast<int>(engine_() % 3));
    }
    std::string formula(const std::string& digit) {
        return pick({"1/z", "1/z", "2*a/z", "3*a/z", "1/(z + 2*a)", "1/(z + 1)", "4*a*z", "2*z"}) + " - " + digit;
    }

    std::mt19937 engine_{20};
};

RegionId region_x(const Statement& statement) { return statement.names.back().second; }

// Returns how many points were compared.
int compare_at(const Statement& family, const std::string& text, const Real& value) {
    INFO("at a = ", value.str());
    const Statement fixed = load_text(text, "input.cf", {{{"a", value.str()}}}).statement;
    const Statement there = with_numbers(family, fixed.space, [&](const Real& x) { return with_parameter(x, value); });
    System expected(fixed);
    System found(there);
    int compared = 0;
    for (int k = -12; k <= 12; ++k) {
        const Complex z(Real(k * std::abs(k) * 13 + 5, 409));
        const std::optional<bool> inside = expected.contains(region_x(fixed), z);
        const std::optional<bool> is_found = found.contains(region_x(there), z);
        if (!inside || !is_found) continue;
        CHECK_MESSAGE(*is_found == *inside, "z = ", z.str());
        ++compared;
    }
    return compared;
}

} // namespace

TEST_CASE("at its special values, a family has the regions that --set gives") {
    RandomFamily random;
    int accepted = 0, refused = 0, compared = 0;
    for (int round = 0; round < 600; ++round) {
        const std::string text = random.text();
        INFO(text);
        Statement family;
        try {
            family = load_text(text).statement;
        } catch (const InputError&) {
            ++refused;
            continue;
        }
        if (family.names.empty()) continue; // X is beyond what a statement can hold
        ++accepted;
        for (const Real& value : {Real(1, 2), Real(1, 3), Real(2, 3), Real(1, 4)})
            CHECK_NOTHROW(compared += compare_at(family, text, value));
    }
    CHECK(accepted > 150);
    CHECK(refused > 150);
    CHECK(compared > 50 * accepted);
}

TEST_CASE("two formulas that meet at one value are refused only if the cylinder jumps there") {
    const std::string map = "space line parameter a in interval(0, 1) domain interval(0, 1)\n"
                            "branch 1/z - 1 on interval(1/2, 1)\n";
    const std::string asked = " on interval(0, 1/2)\nX = cylinder(1/z - 2)";
    CHECK_THROWS_WITH_AS(load_text(map + "branch 2*a/z - n for n" + asked), doctest::Contains("at `a = 1/2`; split"),
                         InputError);
    CHECK_THROWS_WITH_AS(load_text(map + "branch 2*a^2/z - n for n" + asked),
                         doctest::Contains("at `a = 1/2*sqrt(2)`; split"), InputError);
    CHECK_NOTHROW(load_text(map + "branch 2*a/z - n for n if n != 2" + asked));
    CHECK_NOTHROW(load_text(map + "branch 2*a/(z + 3*a - 1) - n for n" + asked));
}
