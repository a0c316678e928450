// The faces into which some lines and circles, the walls, cut a set. A face is the part of the set on given sides of
// all the walls, so a formula in the walls has one value on it. Section 8 of docs/certificates.md uses them.
#pragma once

#include <bitset>

#include "geometry/solver/formula.hpp"

namespace arcproof {

// A list of faces, stored so that one operation on words serves many of them.
class FaceList {
public:
    using Block = std::bitset<256>;
    static constexpr std::size_t block_size = Block().size();

    // Appends the face that is on the positive side of exactly those walls k for which is_positive(k) holds.
    template <class IsPositive>
    void add(std::size_t walls, const IsPositive& is_positive) {
        const std::size_t bit = size_++ % block_size;
        if (bit == 0) blocks_.emplace_back(walls);
        for (std::size_t wall = 0; wall < walls; ++wall) blocks_.back()[wall][bit] = is_positive(wall);
    }

    std::size_t size() const { return size_; }
    bool is_positive(std::size_t face, std::size_t wall) const {
        return blocks_[face / block_size][wall][face % block_size];
    }
    // For each wall: which faces are on its positive side, of those in the same block as this one.
    const std::vector<Block>& block_of(std::size_t face) const { return blocks_[face / block_size]; }

private:
    std::size_t size_ = 0;
    std::vector<std::vector<Block>> blocks_;
};

// It belongs to no solver, and is safe to share between threads.
struct FaceTable {
    std::vector<Form> walls; // each is primitive, with a positive leading coefficient
    FaceList faces;

    // A rational point of the face. Throws LimitReached.
    Complex point_in(std::size_t face, const Space& space, Budget& budget) const;
    // The faces that differ from this one at exactly one wall.
    std::vector<std::size_t> neighbours(std::size_t face) const;
};

} // namespace arcproof
