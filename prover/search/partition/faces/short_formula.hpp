// Describes a set of faces by few circles. This is two-level logic minimisation: a face is an assignment of signs, an
// intersection of sides of circles is a cube, and sign vectors that are no face may be covered or not.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/search/partition/faces/faces.hpp"

namespace arcproof {

class Cover {
public:
    // Both must outlive it.
    Cover(const Faces& faces, const std::vector<Form>& circles);

    // A union of intersections of disks and half-planes that holds these faces (sorted; at least one) and no others.
    // It may hold anything that is in no face.
    Shape of(const std::vector<std::uint32_t>& members) const;

private:
    using Words = std::vector<std::uint64_t>;
    using Literal = std::pair<std::uint32_t, bool>; // a circle, and whether its positive side is meant
    using Cube = std::vector<Literal>;              // their intersection

    Cube shared_by(const std::vector<std::uint32_t>& group) const;
    Words within(const Cube& cube, Words faces) const;
    std::optional<Cube> separate(const std::vector<std::uint32_t>& group, const Words& others) const;
    std::vector<Cube> cubes_for(std::vector<std::uint32_t> members, const Words& others) const;
    Shape shape_of(const Cube& cube) const;

    const Faces& faces_;
    const std::vector<Form>& circles_;
    std::vector<Words> columns_; // for each circle, the faces on its positive side
};

} // namespace arcproof
