// One fibre of a trapping region in the plane: what is left when its holes are taken out.
#pragma once

#include "geometry/solver/decide.hpp"
#include "prover/search/trapping/float_arc.hpp"

namespace arcproof::dual {

// It is immutable. Everything that makes one throws Undecided at a limit.
class PlaneFibre {
public:
    // An arc of the boundary, and into how many stretches to divide it so that all are about equally long.
    struct Arc {
        FloatArc curve;
        int stretches;
    };

    // The point z must lie inside a hole. Holes that the others cover are left out.
    PlaneFibre(std::vector<Shape> holes, const Complex& z, const Space& space, const Context& context);

    const std::vector<Shape>& holes() const { return holes_; }
    const std::vector<Arc>& boundary() const { return boundary_; }
    bool holds(FloatPoint w) const;

private:
    void drop_covered_holes(const std::vector<Form>& bounding, const Space& space, const Context& context);

    std::vector<Shape> holes_;
    std::vector<FloatDisk> disks_; // the holes that are disks
    std::vector<FloatShape> others_;
    std::vector<Arc> boundary_;
};

} // namespace arcproof::dual
