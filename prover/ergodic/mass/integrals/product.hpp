// The invariant measure of a product of two shapes: dz dw/|z − w|⁴ in the plane, and dx dw/(x − w)² on the line.
// Both functions take any shapes, and throw LimitReached if the exact geometry is past the limits.
#pragma once

#include "base/context.hpp"
#include "geometry/shapes/shape.hpp"
#include "prover/ergodic/mass/quantity.hpp"

namespace arcproof::measure {

// One of the products K_i × L_i of a claim.
struct Product {
    Shape piece, dual;
};

// The mass of x × y.
Mass product_mass(const Shape& x, const Shape& y, const Space& space, const Context& context = {});

// The integral over w in y alone, at the point z. It is infinite if and only if z is in the closure of y.
Mass fibre_mass(const Complex& z, const Shape& y, const Space& space, const Context& context = {});

} // namespace arcproof::measure
