// A verdict for all values of a parameter must agree with the verdicts for single values.
#include <random>

#include <doctest/doctest.h>

#include "geometry/numbers/parameter.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

class ValueComparison {
public:
    // Returns the outcomes for the whole interval.
    std::vector<Outcome> run(const std::string& text) {
        INFO(text);
        const Statement statement = load_text(text).statement;
        const Parameter& parameter = *statement.space.parameter;
        const auto outcomes_at = [&](const Real& value) {
            const LoadOptions options{.overrides = {{parameter.name(), value.str()}}};
            return prove(load_text(text, "input.cf", options).statement).outcomes;
        };
        std::vector<Outcome> outcomes = prove(statement).outcomes;
        for (std::size_t k = 0; k < outcomes.size(); ++k) {
            INFO(statement.claims[k].name, ": ", outcomes[k].reason);
            CHECK(outcomes[k].verdict != Verdict::Undecided);
            if (outcomes[k].verdict != Verdict::Refuted) continue;
            ++refuted;
            CHECK(outcomes_at(outcomes[k].witness->parameter.value())[k].verdict == Verdict::Refuted);
        }
        const auto count = std::ranges::count(outcomes, Verdict::Proved, &Outcome::verdict);
        proved += static_cast<int>(count);
        for (int samples = 0; count > 0 && samples < 3; ++samples) {
            const Real value = random_value(parameter);
            const std::vector<Outcome> single = outcomes_at(value);
            for (std::size_t k = 0; k < outcomes.size(); ++k) {
                INFO(statement.claims[k].name, " for ", value.str());
                if (outcomes[k].verdict == Verdict::Proved) CHECK(single[k].verdict == Verdict::Proved);
            }
        }
        return outcomes;
    }

    int below(int bound) { return static_cast<int>(engine_() % static_cast<unsigned>(bound)); }
    std::string pick(const std::vector<std::string>& choices) { return choices[engine_() % choices.size()]; }

    int proved = 0, refuted = 0;

private:
    Real random_value(const Parameter& parameter) {
        constexpr int parts = 500;
        const RealAlgebraic step = (parameter.to() - parameter.from()) / parts;
        const RealAlgebraic low = parameter.from() + step * below(parts);
        return simplest_between(low, low + step);
    }

    std::mt19937 engine_{11};
};

// With a little added to or taken from one end of one `interval` on a line that starts in this way.
std::string with_moved_end(std::string text, const std::string& start, ValueComparison& random) {
    std::vector<std::size_t> places;
    for (auto line = text.find("\n" + start); line != std::string::npos; line = text.find("\n" + start, line + 1)) {
        const std::size_t first = text.find("interval(", line) + std::string_view("interval(").size();
        places.insert(places.end(), {first, text.find(", ", first) + 2});
    }
    const std::size_t place = places.at(static_cast<std::size_t>(random.below(static_cast<int>(places.size()))));
    return text.insert(place, random.pick({"1/50 + ", "-1/50 + ", "1/1000 + ", "-1/1000 + "}));
}

const std::string for_unit_range = "space line\nparameter a in interval(0, 1)\n";

} // namespace

TEST_CASE("the families, as they are and with small changes, agree with their single values") {
    ValueComparison comparison;
    for (const std::string name : {"a-b", "nakada-large", "nakada-middle", "nakada-small", "nakada", "too-wide"}) {
        const std::string text = support::read_file(support::example("families/" + name + ".cf"));
        const std::vector<Outcome> outcomes = comparison.run(text);
        const std::vector<ClaimSource> sources = load_text(text).sources;
        for (std::size_t k = 0; k < sources.size(); ++k)
            CHECK(outcomes[k].verdict == (sources[k].expect_refuted ? Verdict::Refuted : Verdict::Proved));
        for (const std::string start : {"parameter", "K[", "L["}) {
            if (text.find("\n" + start) == std::string::npos) continue;
            try {
                comparison.run(with_moved_end(text, start, comparison));
            } catch (const InputError& error) {
                CHECK(std::string(error.what()).find("the ends change their order") != std::string::npos);
            }
        }
    }
    CHECK(comparison.proved >= 15);
    CHECK(comparison.refuted >= 10);
}

TEST_CASE("claims about digit rules with a parameter agree with their single values") {
    ValueComparison comparison;
    for (int round = 0; round < 4; ++round) {
        const std::string range = comparison.pick({"1/2, 3/5", "3/5, 2/3", "2/3, 1", "2/5, 3/5", "sqrt(2)/2, 9/10"});
        const std::string rule = comparison.pick({"n for n: interval(a - 1, a)", "n for n: nearest to a - 1/2",
                                                  "2*a*n for n: nearest", "2*n for n: interval(2*a - 2, 2*a)"});
        const std::string start = "space line\nparameter a in interval(" + range;
        comparison.run(std::string(start).append(")\ndigit ").append(rule) + R"(
            claim "choice": choice
            claim "domain": fundamental = interval(a - 1, a)
            claim "far digits": G(cylinder(2*n)) = fundamental for n if n >= 2
            claim "positive digits": cylinder(n) subset { z < 0 } for n if n >= 2
            claim "one piece": building fundamental
            claim "trap": trapping fundamental, not B(0))");
    }
    CHECK(comparison.proved >= 6);
    CHECK(comparison.refuted >= 6);
}

TEST_CASE("random claims about sets with a parameter agree with their single values") {
    ValueComparison comparison;
    const auto number = [&] {
        return comparison.pick({"a", "1 - a", "a^2", "1/(1 + a)", "2*a - 1", "1/2", "(1 - a)/a", "sqrt(2)*a", "-a"});
    };
    const auto region = [&] {
        const std::string first = number();
        const std::string between = "{ " + first + " < z < " + number() + " }";
        return comparison.pick({between, "S(" + between + ")", "B(" + first + ", 1/2)", "{ z < " + first + " }",
                                "(1 + a)*" + between, "union(2*n + B(" + first + ", a) for n if n >= 0)"});
    };
    for (int round = 0; round < 12; ++round) {
        std::string text = for_unit_range + "X = " + region();
        text += "\nY = " + region();
        comparison.run(text + R"(
            claim "subset": X subset Y
            claim "disjoint": disjoint X, Y
            claim "parts": X = (X and Y) or (X minus Y))");
    }
    CHECK(comparison.proved >= 12);
    CHECK(comparison.refuted >= 12);
}

TEST_CASE("a claim that fails on a tiny interval, or at one irrational value, is refuted there") {
    ValueComparison comparison;
    const Real width = 1 / Real::parse("1" + std::string(30, '0'));
    const Outcome tiny = comparison.run(for_unit_range + R"(claim "c": disjoint { z > a - 1/3, z > 1/3 + 10^-30 - a },
                                                                                { z < 10^-30 })")[0];
    REQUIRE(tiny.witness);
    CHECK(*tiny.witness->parameter > Real(1, 3));
    CHECK(*tiny.witness->parameter < Real(1, 3) + width);

    // The first piece is empty for that value alone.
    const Outcome single = comparison.run(for_unit_range + R"(digit n for n: interval(0, 1)
        p = (a^3 + a - 1)^2/2
        claim "c": partition interval(0, p), interval(p, 1))")[0];
    REQUIRE(single.witness);
    const Real& value = *single.witness->parameter;
    CHECK(value * value * value + value == 1);
}
