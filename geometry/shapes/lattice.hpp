// Lattices of translations: coordinates, a common basis, and the members near a box.
#pragma once

#include "geometry/shapes/box.hpp"

namespace arcproof {

// Coordinates with respect to two steps. A step that is 0 is filled in as docs/certificates.md says.
class Basis {
public:
    Basis(const Offset& steps, const Space& space);

    Index coordinates(const Complex& z) const { return {rows_[0].along({z.x, z.y}), rows_[1].along({z.x, z.y})}; }
    std::array<Affine, 2> coordinates(const Offset& offset) const;
    // Of the points of a box.
    Range range(int axis, const Box& box) const { return rows_[axis].dm * box.x + rows_[axis].dn * box.y; }

private:
    std::array<Affine, 2> rows_;
};

// A lattice through 0 that holds all the generators, with the steps p = (width, 0) and q = (shear, height), both
// positive but for the shear. On the line q is 0, and there is none if two generators have an irrational ratio.
std::optional<Offset> common_lattice(const std::vector<Complex>& generators, const Space& space);

// A box around 0 whose translates by such a lattice tile the space.
Box brick(const Offset& lattice);

} // namespace arcproof
