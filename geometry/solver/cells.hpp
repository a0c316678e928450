// The cells that a search in the plane meets. A cell is an intersection of open disks and half-planes that has points.
// Cutting it by one more gives a smaller cell, or else steps of a proof that no point is left. A search comes to the
// same cut along many paths, so each is made once and remembered.
#pragma once

#include <deque>

#include "geometry/solver/polytope.hpp"
#include "geometry/solver/proof.hpp"
#include "geometry/solver/word_map.hpp"

namespace arcproof {

using CellId = std::uint32_t;

// Not for several threads at once.
class Cells {
public:
    static constexpr CellId whole_plane = 0;

    // The part of a cell on one side of a circle.
    struct Side {
        bool is_empty;
        // If it is empty, a StepId whose premises are among the literal and those of the cell. Otherwise a CellId.
        std::uint32_t id;
    };

    // The last three must outlive it. It adds steps to the proof, and to the table the forms that those steps need.
    Cells(const Space& space, FormTable& forms, Proof& proof, Budget& budget);

    // Both take whole_plane, or a cell that cut() has returned, and throw LimitReached. All the literals that lead to
    // a cell must speak of the same point, z or w.
    Side cut(CellId cell, Literal literal);
    // A rational point of the cell.
    Complex find_point(CellId cell);
    // The proof for an empty cut of any polytope over the same table of forms. Its literals are at this point.
    StepId prove_empty(const Polytope::Cut& cut, Point point, const Vector* apex = nullptr);

private:
    StepId prove_inside(const Polytope& polytope, Point point, const Vector* apex);
    StepId product_step(const std::vector<Vector>& vertices, const std::vector<Literal>& faces);

    std::int64_t d_;
    FormTable* forms_;
    Proof* proof_;
    Budget* budget_;
    std::deque<Polytope> polytopes_;
    WordMap<Side> cuts_;
};

} // namespace arcproof
