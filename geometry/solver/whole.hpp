// Shows for all digits at once that sets which move with the digit are unions of pieces: "Whole" in section 8 of
// docs/certificates.md. The sets are a guard, and its intersection with each of a list of items.
//
// The sweep comes first, because it finds the walls that the faces need. Its proof is valid only if the faces then
// show that no set splits a piece.
#pragma once

#include <map>
#include <set>

#include "geometry/solver/face_tree.hpp"

namespace arcproof {

class WholeSweep {
public:
    // Two faces of one piece, of which an item's set holds only the first, for some values of the variables.
    struct SplitPiece {
        Index variables;
        std::size_t item;
        std::array<std::size_t, 2> faces;
    };

    // `window` is the conjunction of the sides of z's window. `walls` holds literals that will be walls, and gains the
    // others that must be. It and the solver must outlive the sweep.
    WholeSweep(Solver& solver, Formula window, std::set<Literal>& walls, std::size_t most_walls)
        : solver_(&solver), window_(window), walls_(&walls), most_walls_(most_walls) {}

    // Where the guard holds, the items must cover the plane. All are formulas at z, which may move. Throws Undecided,
    // also if there come to be too many walls.
    StepId run(Formula guard, std::span<const Formula> items);
    // Forgets all but the latest digit sets, and adds their walls, until there are more than `enough`. A sweep that was
    // cut short can then still find a split piece.
    void keep_latest(std::size_t enough);
    // Each face must lie in one piece.
    std::optional<SplitPiece> find_split_piece(const FaceTree& tree);

private:
    struct Items {
        std::vector<std::size_t> numbers;
        std::vector<Formula> formulas;

        void drop_false_ones();
    };
    // What the sets are on one digit set.
    struct Position {
        Index variables;
        Items sets;
    };

    StepId visit(Formula guard, Items items, const DigitSet& set, int depth);
    StepId look_up(Formula guard, Items items, const DigitSet& set);
    void add_walls(std::span<const Formula> list);
    std::vector<Literal> implied_literals(Formula guard, const Items& items);

    Solver* solver_;
    Formula window_;
    std::set<Literal>* walls_;
    std::size_t most_walls_;
    std::vector<Position> positions_;
    std::map<std::vector<Formula>, StepId> looked_up_;
};

} // namespace arcproof
