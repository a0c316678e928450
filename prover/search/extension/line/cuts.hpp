// The points of the line at which the fibre of a natural extension can jump.
//
// They are the ends of the images of the branches, and their orbits. These orbits are often infinite. But if two of
// them meet after some steps ("matching"), the jumps cancel from there on, and finitely many cuts are enough.
#pragma once

#include <set>

#include "base/context.hpp"
#include "prover/dynamics/map.hpp"

namespace arcproof::dual {

// Everything throws Undecided at a limit.
class OrbitCuts {
public:
    // Starts with the ends of the domain and of its images. The map must be on the line, and must outlive this.
    OrbitCuts(const PiecewiseMap& map, const Context& context);

    // Follows each orbit for one more step, from both sides. False if that gives no new cut.
    bool advance();
    // The intervals into which the cuts divide the domain, from left to right.
    std::vector<Range> pieces() const;

private:
    void add(const Real& cut);
    void add_ends(const Shape& shape);

    const PiecewiseMap& map_;
    Budget budget_;
    std::set<Real> cuts_;
    std::vector<Real> newest_;
};

} // namespace arcproof::dual
