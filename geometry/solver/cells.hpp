// The cells that a search meets, each cut made once: a cell and a literal give a smaller cell, or a proof that no
// point is left.
#pragma once

#include <deque>

#include "geometry/solver/polytope.hpp"
#include "geometry/solver/proof.hpp"

namespace arcproof {

using CellId = std::uint32_t;

class Cells {
public:
    static constexpr CellId whole_plane = 0;

    struct Side {
        bool is_empty;
        std::uint32_t id; // a step whose premises are the literal and the cell's; or else the smaller cell
    };

    Cells(const Space& space, FormTable& forms, Proof& proof, Budget& budget);

    Side cut(CellId cell, Literal literal);
    Complex find_point(CellId cell) { return polytopes_[cell].find_point(*budget_); }

private:
    StepId prove_empty(const Polytope::Cut& cut, Point point, const Vector* apex);
    StepId prove_inside(const Polytope& polytope, Point point, const Vector* apex);
    StepId product_step(const std::vector<Vector>& vertices, const std::vector<Literal>& faces);

    std::int64_t d_;
    FormTable* forms_;
    Proof* proof_;
    Budget* budget_;
    std::deque<Polytope> polytopes_;
    std::unordered_map<std::uint64_t, Side> cuts_;
};

} // namespace arcproof
