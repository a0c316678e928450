// One exact step of a piecewise Möbius map at a single point, which may lie on boundaries and outside the field.
//
// The map is defined only up to measure zero, so at a boundary several branches adjoin: each applies at points
// arbitrarily near. The step takes the only one of them that the file's own inequalities allow, if there is just one.
// Otherwise it prefers those whose image, moved by ε + ε²i, lies in their target; of these, those whose source holds
// the point moved by ε + ε²i; and of these, the first.
#pragma once

#include <functional>

#include "geometry/solver/decide.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof {

// A finite point that is known through the questions that it answers. Each may throw Undecided.
class LocatedPoint {
public:
    virtual ~LocatedPoint() = default;

    // Nothing if the point is on the form's circle or line, or too close to it, and cannot tell which.
    virtual std::optional<int> sign(const Form& form) = 0;
    // A small box around it.
    virtual Box box() = 0;
    // Its image, which lives as long as this point does. Null if the point is the map's pole.
    virtual LocatedPoint* image(const Mobius& map) = 0;
};

struct OrbitStep {
    enum class Kind { Taken, AtPole, OutsideDomain };

    Kind kind = Kind::Taken;
    Branch branch{}; // of Kind::Taken
};

// Whether the file's inequalities allow a branch to apply at the point.
using BoundaryRule = std::function<bool(const Branch&, LocatedPoint&)>;

// A point on the boundary of the domain counts as inside it. Throws Undecided if the branch depends on a sign that the
// point cannot tell.
OrbitStep step_at(const PiecewiseMap& map, LocatedPoint& point, const BoundaryRule& allows, Decider& decider);

} // namespace arcproof
