// Sets that are given by what they leave out, which is called their holes.
#pragma once

#include "geometry/solver/decide.hpp"
#include "prover/dynamics/theorem.hpp"

namespace arcproof::dual {

// The complement of a union of holes, each of which is where all its forms are positive. If `first` is given, it is one
// more hole.
WrittenSet complement_of(const std::vector<std::vector<Form>>& holes, const Space& space,
                         const WrittenSet* first = nullptr);
WrittenSet complement_of(const std::vector<Form>& disks, const Space& space, const WrittenSet* first = nullptr);
// Of one or more holes, in their order.
WrittenSet complement_of(const std::vector<WrittenSet>& holes);

Shape union_of(const std::vector<Form>& disks);

// Some of the disks, none of them needless, that cover the target if all of them do. The last are dropped first.
std::vector<Form> fewest_covering(const Shape& target, std::vector<Form> disks, Decider& decider);

// The lengths that suit a Möbius map which magnifies by |k| at the distance 1 from its pole.
struct MobiusScale {
    MobiusScale(const Mobius& map, const Space& space);

    Real norm; // |k|²
    // These are about √|k| and |k|. A disk with that squared radius has its ends in the field, if it is on the line.
    Real unit, squared_unit;
};

} // namespace arcproof::dual
