#include "prover/search/extension/dual.hpp"

#include <set>

#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/extension/line/cuts.hpp"

namespace arcproof {
namespace dual {
namespace {

// The numbers of steps for which the orbits of the end points are followed, one try after another.
constexpr std::array orbit_depths{1, 2, 4, 8, 16, 32, 64};
constexpr std::size_t most_orbit_pieces = 400;

std::string definitions_of(const std::string& name, const Guess& regions) {
    std::string text;
    for (std::size_t k = 0; k < regions.size(); ++k)
        text += name + "[" + std::to_string(k + 1) + "] = " + regions[k] + "\n";
    return text;
}

// Proves the claim of the sets, and the other claims that are given.
DualProver prover_for(const Document& document, const Context& context, const std::string& other_claims = "") {
    return [&document, context, other_claims](const DualSets& sets) {
        try {
            const Document whole = load_text(document.definitions + "\n" + sets.text + other_claims);
            return std::ranges::all_of(prove(whole.statement, context).outcomes,
                                       [](const Outcome& outcome) { return outcome.verdict == Verdict::Proved; });
        } catch (const InputError&) {
            return false; // the guess is past the limits of the language, such as that on the degree of the field
        }
    };
}

// Turns guesses into text, and keeps those that are proved.
class Referee {
public:
    // `preface` defines the pieces, if the document does not.
    Referee(const Document& document, std::string pieces, DualProver prover, std::string preface = "")
        : document_(document), preface_(std::move(preface)), pieces_(std::move(pieces)),
          duals_(unused_name(document, "L")), prover_(std::move(prover)) {}

    std::optional<DualSets> bijective(const std::optional<Guess>& guess) const { return confirm(guess, true); }
    std::optional<DualSets> trapping(const std::optional<Guess>& guess) const { return confirm(guess, false); }

private:
    std::optional<DualSets> confirm(const std::optional<Guess>& guess, bool exact) const {
        if (!guess || std::ranges::count(*guess, "empty") == std::ssize(*guess)) return std::nullopt;
        std::string text = preface_;
        text += exact
                    ? "# The natural extension is bijective on the union of the products.\n"
                    : "# No exact sets were found. The natural extension maps the union of the products into itself.\n";
        text += definitions_of(duals_, *guess);
        const std::string range = "[1.." + std::to_string(guess->size()) + "]";
        text += exact ? "claim \"natural extension\": bijective " : "claim \"trapping region\": trapping ";
        text += pieces_ + range + ", " + duals_ + range + "\n";
        DualSets sets{exact, spelled_for(document_, std::move(text))};
        return prover_(sets) ? std::optional(std::move(sets)) : std::nullopt;
    }

    const Document& document_;
    std::string preface_, pieces_, duals_;
    DualProver prover_;
};

std::optional<DualSets> find_intervals(const PiecewiseMap& map, const std::vector<Shape>& pieces,
                                       const Referee& referee, const Context& context) {
    const std::vector<SetEquation> equations = set_equations(map, pieces, context);
    if (auto sets = referee.bijective(guess_intervals(map, equations, Gaps::All, context))) return sets;
    return referee.trapping(guess_intervals(map, equations, Gaps::AroundPiece, context));
}

std::optional<DualSets> find_arcs(const FloatGraph& table, const Referee& referee, const Context& context) {
    const BackwardOrbits orbits(table, context);
    if (!orbits.has_views()) return std::nullopt;
    std::set<Guess> tried;
    for (const int grid : {32, 128}) {
        const std::vector<std::vector<Form>> choices = guess_circles(orbits, grid);
        if (choices.empty()) break;
        for (const std::vector<Form>& circles : choices) {
            const auto [guess, is_new] = tried.insert(guess_faces(orbits, circles));
            if (auto sets = is_new ? referee.bijective(*guess) : std::nullopt) return sets;
        }
    }
    return std::nullopt;
}

// Tries ever smaller disks around the poles, and then disks that suit each piece.
std::optional<DualSets> find_holes(const FloatGraph& table, const std::vector<std::string>& labels,
                                   const Referee& referee, const Context& context) {
    for (const Real& share : {Real(1), Real(3, 4), Real(1, 2), Real(1, 3), Real(1, 5)}) {
        if (auto sets = referee.trapping(close_holes(table, share, context))) return sets;
    }
    return referee.trapping(sift_holes(table, labels, context));
}

std::optional<NaturalExtension> confirm_rectangles(const Document& document, const Rectangles& guess,
                                                   const DualProver& prover) {
    const std::string name = unused_name(document, "K");
    const std::string preface =
        "# The intervals over which the natural extension has a constant fibre.\n" + definitions_of(name, guess.pieces);
    const auto sets = Referee(document, name, prover, preface + "\n").bijective(guess.fibres);
    return sets ? std::optional(NaturalExtension{guess.pieces.size(), *sets}) : std::nullopt;
}

std::optional<NaturalExtension> find_rectangles(const Document& document, const PiecewiseMap& map,
                                                const DualProver& prover, const Context& context) {
    OrbitCuts cuts(map, context);
    std::optional<Rectangles> refused;
    int steps = 0;
    bool is_growing = true;
    for (const int depth : orbit_depths) {
        for (; steps < depth && is_growing; ++steps) is_growing = cuts.advance();
        const std::vector<Range> pieces = cuts.pieces();
        if (pieces.size() > most_orbit_pieces) break;
        if (const auto guess = guess_rectangles(map, pieces, context); guess && guess != refused) {
            if (auto found = confirm_rectangles(document, *guess, prover)) return found;
            refused = guess;
        }
        if (!is_growing) break;
    }
    return std::nullopt;
}

} // namespace
} // namespace dual

std::optional<DualSets> find_dual_sets(const Document& document, const std::string& pieces, const Context& context,
                                       const DualProver& prover) {
    const auto [regions, labels] = numbered(document.statement, pieces);
    if (regions.empty()) throw std::invalid_argument("the document does not define " + pieces + "[1]");
    try {
        System system(document.statement, context);
        const PiecewiseMap& map = system.map();
        const std::vector<Shape> shapes = system.shapes(regions);
        const std::string range = pieces + "[1.." + std::to_string(regions.size()) + "]";
        const std::string building = map.space.line ? "" : "claim \"building\": building " + range + "\n";
        const dual::Referee referee(document, pieces, prover ? prover : dual::prover_for(document, context, building));
        if (auto sets = map.space.line ? dual::find_intervals(map, shapes, referee, context) : std::nullopt)
            return sets;
        const FloatGraph table(PointedPartition{map, shapes, context, {document.statement.digits.rules}});
        if (auto sets = map.space.line ? std::nullopt : dual::find_arcs(table, referee, context)) return sets;
        return dual::find_holes(table, labels, referee, context);
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

std::optional<NaturalExtension> find_natural_extension(const Document& document, const Context& context,
                                                       const DualProver& prover) {
    if (!document.statement.space.line) return std::nullopt;
    try {
        System system(document.statement, context);
        return dual::find_rectangles(document, system.map(), prover ? prover : dual::prover_for(document, context),
                                     context);
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

} // namespace arcproof
