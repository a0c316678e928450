#include "prover/search/extension/dual.hpp"

#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/extension/line/cuts.hpp"

namespace arcproof {
namespace dual {
namespace {

// The numbers of steps for which the orbits of the end points are followed, one try after another.
constexpr std::array orbit_depths{1, 2, 4, 8, 16, 32, 64};
constexpr std::size_t most_orbit_pieces = 400; // the equations between more take too long to solve
// The points along each axis with which edges are looked for. The coarse grid is quick, and as a rule enough.
constexpr std::array edge_grids{32, 128};
// The radii of the holes around the poles, as shares of the natural one. A larger hole gives a tighter trap.
constexpr std::array<std::pair<int, int>, 5> hole_shares{{{1, 1}, {3, 4}, {1, 2}, {1, 3}, {1, 5}}};

// Whether the guess is proved to be exact, or to be trapping.
using Confirm = std::function<bool(std::optional<Guess> guess, bool exact)>;

bool find_intervals(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Confirm& confirm,
                    const Context& context) {
    const std::vector<SetEquation> equations = set_equations(map, pieces, context);
    return confirm(guess_intervals(map, equations, Gaps::All, context), true) ||
           confirm(guess_intervals(map, equations, Gaps::AroundPiece, context), false);
}

bool find_arcs(const FloatGraph& table, const Confirm& confirm, const Context& context) {
    const BackwardOrbits orbits(table, context);
    if (!orbits.has_views()) return false;
    std::vector<Guess> tried;
    for (const int grid : edge_grids) {
        const std::vector<std::vector<Form>> choices = guess_circles(orbits, grid);
        if (choices.empty()) break;
        for (const std::vector<Form>& circles : choices) {
            const Guess guess = guess_faces(orbits, circles);
            if (std::ranges::count(tried, guess) == 0 && confirm(tried.emplace_back(guess), true)) return true;
        }
    }
    return false;
}

// Tries ever smaller disks around the poles, and then disks that suit each piece.
bool find_holes(const FloatGraph& table, const NamedSets& pieces, const Confirm& confirm, const Context& context) {
    for (const auto& [above, below] : hole_shares) {
        if (confirm(close_holes(table, Real(above, below), context), false)) return true;
    }
    return confirm(sift_holes(table, pieces, context), false);
}

void find_over_pieces(const Statement& statement, const NamedSets& pieces, const Confirm& confirm,
                      const Context& context) {
    System system(statement, context);
    const PiecewiseMap& map = system.map();
    const std::vector<Shape> shapes = pieces.shapes();
    if (map.space.line && find_intervals(map, shapes, confirm, context)) return;
    const FloatGraph table(PointedPartition(map, shapes, context, {statement.digits.rules}));
    if (map.space.line || !find_arcs(table, confirm, context)) find_holes(table, pieces, confirm, context);
}

void find_rectangles(const PiecewiseMap& map, const Theorem& theorem, GuessProver& prover, const Context& context) {
    OrbitCuts cuts(map, context);
    std::optional<Rectangles> refused;
    int steps = 0;
    bool is_growing = true;
    for (const int depth : orbit_depths) {
        for (; steps < depth && is_growing; ++steps) is_growing = cuts.advance();
        const std::vector<Range> pieces = cuts.pieces();
        if (pieces.size() > most_orbit_pieces) break;
        if (const auto guess = guess_rectangles(map, pieces, context); guess && guess != refused) {
            const Theorem with_pieces = with_intervals(theorem, guess->pieces);
            if (prover.confirm(with_pieces, with_pieces.last_sets(), guess->fibres, true)) return;
            refused = guess;
        }
        if (!is_growing) break;
    }
}

// A limit ends the search with what the prover has seen so far.
DualSets search_with_prover(const Context& context, const std::function<void(GuessProver&)>& search) {
    GuessProver prover(context);
    try {
        search(prover);
    } catch (const Undecided&) {
        return prover.result();
    }
    return prover.result();
}

} // namespace
} // namespace dual

DualSets find_dual_sets(const Statement& statement, const Theorem& theorem, const NamedSets& pieces,
                        const Context& context) {
    return dual::search_with_prover(context, [&](GuessProver& prover) {
        const auto confirm = [&](std::optional<dual::Guess> guess, bool exact) {
            return prover.confirm(theorem, pieces, std::move(guess), exact);
        };
        dual::find_over_pieces(statement, pieces, confirm, context);
    });
}

DualSets find_natural_extension(const Statement& statement, const Theorem& theorem, const Context& context) {
    if (!statement.space.line) return {};
    return dual::search_with_prover(context, [&](GuessProver& prover) {
        System system(statement, context);
        dual::find_rectangles(system.map(), theorem, prover, context);
    });
}

Theorem with_intervals(Theorem theorem, std::vector<WrittenSet> pieces) {
    theorem.paragraph("The intervals over which the natural extension has a constant fibre.")
        .define({unused_name(theorem.taken_names(), "K"), std::move(pieces)});
    return theorem;
}

} // namespace arcproof
