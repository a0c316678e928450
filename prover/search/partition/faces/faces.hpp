// The faces of an arrangement of circles. A face is the set of all points that have one sign vector, so it may be
// disconnected.
#pragma once

#include "prover/search/partition/faces/sign_vector.hpp"

namespace arcproof {

// Distinct sign vectors, numbered from 0 in order of first appearance. Their hashes are distinct too, so a vector that
// is known to be a face is found, exactly, by its hash alone.
class Faces {
public:
    static constexpr std::uint32_t none = HashIndex::none;

    explicit Faces(std::size_t circles) : words_(words_for(circles)) {}

    // The number of the face, new or not. Throws Undecided if another face has its hash.
    std::uint32_t add(const Signs& signs);
    // Both return `none` if there is no such face.
    std::uint32_t with_hash(std::uint64_t hash) const { return index_.find(hash); }
    std::uint32_t find(const Signs& signs) const;
    // The face that differs in this circle alone, or none.
    std::uint32_t across(std::uint32_t face, std::uint32_t circle) const;

    // Hints, which make add() wait less for memory: the first some twenty calls ahead, and the second some ten.
    void prefetch_slot(std::uint64_t hash) const { index_.prefetch_slot(hash); }
    void prefetch_signs(std::uint64_t hash) const;

    Bits bits(std::uint32_t face) const { return Bits(blocks_[face / block]).subspan(face % block * words_, words_); }
    std::uint64_t hash(std::uint32_t face) const { return index_[face]; }
    std::size_t words() const { return words_; }
    std::size_t size() const { return index_.size(); }

private:
    static constexpr std::size_t block = 1024; // faces are kept in blocks, so that growing copies nothing

    std::size_t words_;
    std::vector<std::vector<std::uint64_t>> blocks_;
    HashIndex index_;
};

} // namespace arcproof
