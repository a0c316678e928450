// Seeded random maps with branches. Each verdict is compared with direct evaluation, which applies the branches to
// single points by brute force. ARCPROOF_MAPS sets how many.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"
#include "tests/geometry/random.hpp"
#include "tests/prover/opinions/direct.hpp"

using namespace arcproof;
using support::Direct;
using support::Random;

namespace {

class DirectMap {
public:
    explicit DirectMap(const Statement& statement) : statement_(statement), regions_(statement) {}

    // Whether the claim visibly fails at z and w. For `building`, the branches tried are those with digits near `near`.
    bool fails_at(const Claim& claim, const Complex& z, const Complex& w, const Complex& near) const {
        const bool in_domain = regions_.contains(statement_.digits.domain, z);
        if (claim.kind == Claim::Kind::Map) {
            const auto applies_here = [&](const BranchRule& rule, const Mobius& branch) {
                return applies(rule, branch, z);
            };
            return in_domain && count([&](const BranchRule& rule) { return image(rule.mobius, z); }, applies_here) != 1;
        }
        const auto holds_z = [&](RegionId piece) { return regions_.contains(piece, z); };
        if (std::ranges::count_if(claim.sets, holds_z) != (in_domain ? 1 : 0)) return true;
        return claim.duals.empty() ? is_split(claim, z, w, near) : extension_fails(claim, z, w, near);
    }

private:
    static Complex image(const Mobius& map, const Complex& z) {
        const std::optional<Complex> found = map.apply(z);
        if (!found) throw Direct::OnBoundary();
        return *found;
    }

    bool applies(const BranchRule& rule, const Mobius& branch, const Complex& z) const {
        const RegionId domain = statement_.digits.domain;
        return regions_.contains(domain, z) && regions_.contains(rule.source, z) &&
               regions_.contains(domain, image(branch, z)) && regions_.contains(rule.target, image(branch, z));
    }

    // The number of branches that pass the test, of those whose digits are near centre(rule).
    template <class Centre, class Test>
    int count(const Centre& centre, const Test& test) const {
        int found = 0;
        for (const BranchRule& rule : statement_.digits.branches) {
            for (const Complex& digit :
                 regions_.members_near(rule.digits, centre(rule), statement_.space.line ? 12 : 3))
                found += test(rule, Mobius::translation(-digit) * rule.mobius) ? 1 : 0;
        }
        return found;
    }

    std::size_t piece_of(const Claim& claim, const Complex& z) const {
        const auto holds = [&](RegionId piece) { return regions_.contains(piece, z); };
        return static_cast<std::size_t>(std::ranges::find_if(claim.sets, holds) - claim.sets.begin());
    }

    bool is_split(const Claim& claim, const Complex& z, const Complex& w, const Complex& near) const {
        if (piece_of(claim, z) != piece_of(claim, w)) return false;
        const auto separates = [&](const BranchRule& rule, const Mobius& branch) {
            const auto source = [&](const Complex& x) {
                const Complex before = image(branch.inverse(), x);
                return applies(rule, branch, before) ? piece_of(claim, before) : claim.sets.size();
            };
            return source(z) != source(w);
        };
        return count([&](const BranchRule&) { return near; }, separates) > 0;
    }

    bool extension_fails(const Claim& claim, const Complex& z, const Complex& w, const Complex& near) const {
        const auto in_omega = [&](const Complex& x, const Complex& y) {
            return piece_of(claim, x) < claim.sets.size() && regions_.contains(claim.duals[piece_of(claim, x)], y);
        };
        const auto is_source = [&](const BranchRule& rule, const Mobius& branch) {
            const Complex before = image(branch.inverse(), z);
            return applies(rule, branch, before) && in_omega(before, image(branch.inverse(), w));
        };
        const int sources = count([&](const BranchRule&) { return -w; }, is_source);
        if (in_omega(z, w)) return sources != 1;
        return sources + count([&](const BranchRule&) { return near; }, is_source) > 0;
    }

    const Statement& statement_;
    Direct regions_;
};

// Maps with a known natural extension, each with a few numbers that may be right or a little wrong.
std::string random_map_on_line(Random& random) {
    const auto about = [&](const std::string& value) {
        return random.between(0, 9) > 0 ? value : fmt::format("({} + ({})/12)", value, random.between(-2, 2));
    };
    std::string text = "space line\n";
    const auto add = [&](std::initializer_list<std::string> words) {
        for (const std::string& word : words) text += word;
        text += '\n';
    };
    const std::string alpha = fmt::format("({}/12)", random.between(8, 11));
    switch (random.between(0, 3)) {
    case 0:
        add({"domain interval(", about(alpha), " - 1, ", alpha, ")\nbranch 1/|z| - n for n"});
        add({"K[1] = fundamental and { z < ", about("1/" + alpha + " - 1"), " }"});
        add({"L[1] = { z < ", about("-2"), " }\nL[2] = { z < ", about("-1"), " }"});
        break;
    case 1:
        add({"domain interval(0, 1)\nbranch ", about("1"), "/(1 - z) - 1\nbranch 1/z - ", about("1")});
        add({"K[1] = interval(0, ", about("1/2"), ")\nL[1] = { z < ", about("0"), " }\nL[2] = { z < 0 }"});
        break;
    case 2:
        add({"domain interval(0, 1)\nbranch 1/z - n for n if n >= 2 on { z < ", about("1/2"), " }"});
        add({"branch 1/(", about("1"),
             " - z) - n for n if n >= ", std::to_string(random.pick(std::array{1, 2, 2, 2, 3}))});
        add({"K[1] = interval(0, ", about("1/2"), ")\nL[1] = { z < ", about("-1"), " }\nL[2] = { z < -1 }"});
        break;
    default:
        add({"domain interval(1, 2)\nbranch ", about("4"), "/z - n for n\nK[1] = interval(1, ", about("4/3"), ")"});
        add({"L[1] = interval(", about("-4"), ", -2)\nL[2] = interval(-4, ", about("-2"), ")"});
    }
    return text + "K[2] = fundamental minus K[1]\n";
}

std::string random_map_in_plane(Random& random) {
    const char* height = random.pick(std::array{"1/2", "1/2", "1/2", "1/2", "3/5", "2/5"});
    const char* first = random.pick(std::array{"1/z", "i/z", "1/conj(z)"});
    const char* second = random.pick(std::array{"-", "-", "-", "i*"});
    return fmt::format("domain {{ 0 <= Re z <= 1/2, |Im z| <= {0} }}\nbranch {1} - m - n*i for m, n\n"
                       "branch {2}{1} - m - n*i for m, n\nK[1] = fundamental and B(i)\nK[2] = fundamental minus K[1]\n",
                       height, first, second);
}

std::optional<bool> fails_directly(const DirectMap& direct, const Claim& claim, const Complex& z, const Complex& w,
                                   const Complex& near) {
    try {
        return direct.fails_at(claim, z, w, near);
    } catch (const Direct::OnBoundary&) {
        return std::nullopt;
    }
}

} // namespace

TEST_CASE("random maps with branches agree with direct evaluation") {
    const char* wanted = std::getenv("ARCPROOF_MAPS");
    Random random(14);
    std::map<std::pair<Claim::Kind, Verdict>, int> counts;
    for (int k = wanted != nullptr ? std::stoi(wanted) : 60; k > 0; --k) {
        const bool line = k % 6 != 0;
        const std::string text = (line ? random_map_on_line(random) : random_map_in_plane(random)) +
                                 "claim \"m\": map\nclaim \"b\": building K[1..2]\n" +
                                 (line ? "claim \"n\": bijective K[1..2], L[1..2]" : "");
        INFO(text);
        const Statement statement = load_text(text).statement;
        const DirectMap direct(statement);
        const std::vector<Outcome> outcomes = prove(statement).outcomes;
        const auto point = [&](int radius) {
            const Real x(random.between(-211 * radius, 211 * radius), 211);
            return Complex(x, line ? Real() : Real(random.between(-100, 100), 223), 1);
        };
        for (std::size_t c = 0; c < outcomes.size(); ++c) {
            const Claim& claim = statement.claims[c];
            const std::optional<Witness>& witness = outcomes[c].witness;
            INFO(claim.name, ": ", witness ? witness->explanation : outcomes[c].reason);
            ++counts[{claim.kind, outcomes[c].verdict}];
            // Only a map that is none leaves the other claims without a verdict.
            REQUIRE((outcomes[c].verdict == Verdict::Undecided) == (c > 0 && outcomes[0].verdict == Verdict::Refuted));
            if (witness && witness->z)
                REQUIRE(fails_directly(direct, claim, *witness->z, witness->w.value_or(0),
                                       witness->digit.value_or(0)) != false);
            for (int sample = 0; sample < 25 && outcomes[c].verdict == Verdict::Proved; ++sample) {
                const Complex z = point(line ? 2 : 1);
                const Complex w = claim.duals.empty() ? z + point(1) / 4 : point(5);
                REQUIRE_MESSAGE(fails_directly(direct, claim, z, w, 0) != true, z.str(), ", ", w.str());
            }
        }
    }
    for (const Claim::Kind kind : {Claim::Kind::Map, Claim::Kind::Building, Claim::Kind::Bijective}) {
        const int proved = counts[{kind, Verdict::Proved}];
        const int refuted = counts[{kind, Verdict::Refuted}];
        fmt::print("random maps: {} proved, {} refuted\n", proved, refuted);
        CHECK(std::min(proved, refuted) > 0);
    }
}
