#include "prover/tools/dual/dual.hpp"

#include "prover/language/label.hpp"
#include "prover/proof/prove.hpp"
#include "prover/tools/dual/guess.hpp"

namespace arcproof {
namespace dual {
namespace {

// Turns guesses into text, and keeps those that are proved.
class Referee {
public:
    Referee(const Document& document, const std::string& pieces, const Limits& limits)
        : definitions_(document.definitions), pieces_(pieces), duals_(unused_name(document, "L")), limits_(limits) {}

    std::optional<DualSets> confirm(const Guess& guess, bool exact) const {
        std::string text = exact ? "# The natural extension is bijective on the union of the products.\n"
                                 : "# No exact sets were found. The natural extension maps the union of the products "
                                   "into itself.\n";
        for (std::size_t k = 0; k < guess.size(); ++k) {
            text += duals_ + "[" + std::to_string(k + 1) + "] = " + guess[k] + "\n";
        }
        const std::string range = "[1.." + std::to_string(guess.size()) + "]";
        text += exact ? "claim \"natural extension\": bijective " : "claim \"trapping region\": trapping ";
        text += pieces_ + range + ", " + duals_ + range + "\n";
        const Result result = prove(load_text(definitions_ + "\n" + text).statement, limits_);
        if (result.outcomes.front().verdict != Verdict::Proved) return std::nullopt;
        return DualSets{exact, text};
    }

private:
    const std::string& definitions_;
    const std::string& pieces_;
    std::string duals_;
    Limits limits_;
};

std::optional<DualSets> find_exact(const BackwardOrbits& orbits, const Referee& referee) {
    if (!orbits.reach()) return std::nullopt;
    const bool line = orbits.space().line;
    std::optional<Guess> refused;
    for (const int grid : line ? std::array{128, 4096} : std::array{32, 128}) {
        const auto guess = line ? guess_intervals(orbits, grid) : guess_arcs(orbits, grid);
        if (!guess && !line) break;
        if (!guess || guess == refused || std::ranges::count(*guess, "empty") == std::ssize(*guess)) continue;
        if (auto sets = referee.confirm(*guess, true)) return sets;
        refused = guess;
    }
    return std::nullopt;
}

// Tries ever smaller disks around 0, from the one that S turns inside out; then disks that suit each piece.
std::optional<DualSets> find_trapping(const BackwardOrbits& orbits, const std::vector<std::string>& labels,
                                      const Referee& referee, const Limits& limits) {
    const Space& space = orbits.space();
    const auto root = [&](const Real& x) { return x.sqrt(space.line ? space.d : 1).value_or(x.sqrt_above()); };
    const Real stretch = root((orbits.inversion().b / orbits.inversion().c).norm());
    const Real unit = root(stretch);
    const Real largest = space.line ? unit * unit : stretch; // end points must lie in the field
    for (const Real& share : {Real(1), Real(3, 4), Real(1, 2), Real(1, 3), Real(1, 5)}) {
        const auto guess = close_holes(orbits, largest * share * share, limits);
        if (auto sets = guess ? referee.confirm(*guess, false) : std::nullopt) return sets;
    }
    const auto guess = sift_holes(orbits, unit, labels, limits);
    return guess ? referee.confirm(*guess, false) : std::nullopt;
}

} // namespace
} // namespace dual

std::optional<DualSets> find_dual_sets(const Document& document, const std::string& pieces, const Limits& limits) {
    const auto [regions, labels] = numbered(document.statement, pieces);
    if (regions.empty()) throw std::invalid_argument("the document does not define " + pieces + "[1]");
    try {
        const dual::BackwardOrbits orbits(document.statement, regions, limits);
        const dual::Referee referee(document, pieces, limits);
        if (auto exact = dual::find_exact(orbits, referee)) return exact;
        return dual::find_trapping(orbits, labels, referee, limits);
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

} // namespace arcproof
