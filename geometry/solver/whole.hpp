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

    // Where the guard holds, the items must cover the plane. All are formulas at z, which may move, and `window` is the
    // conjunction of the sides of its window. `walls` holds literals that will be walls, and gains the others that must
    // be. The solver must outlive the sweep. Throws Undecided.
    WholeSweep(Solver& solver, Formula guard, std::span<const Formula> items, Formula window, std::set<Literal>& walls);

    StepId step() const { return step_; }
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
    std::vector<Literal> implied_literals(Formula guard, const Items& items);

    Solver* solver_;
    Formula window_;
    std::set<Literal>* walls_;
    std::vector<Position> positions_;
    std::map<std::vector<Formula>, StepId> looked_up_;
    StepId step_;
};

} // namespace arcproof
