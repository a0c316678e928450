// Shows that a formula is false for z in a set whose faces are known, by looking z up in them: the step `each` of
// docs/certificates.md. What is left on a face speaks of w alone, so no geometry is done for z again.
#pragma once

#include "geometry/solver/face_values.hpp"
#include "geometry/solver/solver.hpp"

namespace arcproof {

// Not for several threads at once.
class EachFace {
public:
    // Both must outlive it.
    EachFace(Solver& solver, const FaceTable& table);

    // As Emptiness::refute, for a formula that is false unless z is in the set. Afterwards the solver's Emptiness knows
    // whether an opening is certain.
    std::optional<StepId> refute(Formula f, Order order);
    std::array<Complex, 2> opening();

private:
    std::optional<StepId> visit(Formula f, CellId cell);
    std::optional<StepId> branch(Formula f, CellId cell, Literal literal);
    std::optional<StepId> look_up(Formula f);
    std::optional<Literal> guard_above(Formula f, Formula atom);
    bool is_open_at(Formula f, const Complex& z);

    Solver* solver_;
    const FaceTable* table_;
    FaceValues values_;
    Cells cells_;
    std::vector<Literal> path_; // the walls that the cell at hand has been cut by
    std::unordered_map<Formula, StepId> proved_;
    std::size_t open_face_ = 0;
    std::optional<Complex> open_z_;
};

} // namespace arcproof
