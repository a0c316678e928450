// Faces as sign vectors: the points of a face lie on the same side of every circle. A face may be disconnected.
#pragma once

#include <bit>
#include <span>

#include "geometry/shapes/shape.hpp"
#include "prover/tools/discover/circle_set.hpp"

namespace arcproof {

// Bit k is set where circle k is positive.
using Bits = std::span<const std::uint64_t>;

inline std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }
inline bool bit(Bits bits, std::size_t k) { return ((bits[k / 64] >> (k % 64)) & 1U) != 0; }
inline void flip_bit(std::span<std::uint64_t> bits, std::size_t k) { bits[k / 64] ^= std::uint64_t{1} << (k % 64); }

// Calls visit(k) for each set bit k of the words word(0), ..., word(words − 1).
template <class Word, class Visit>
void for_each_bit(std::size_t words, Word word, Visit visit) {
    for (std::size_t w = 0; w < words; ++w) {
        for (std::uint64_t rest = word(w); rest != 0; rest &= rest - 1) {
            visit(static_cast<std::uint32_t>(w * 64 + std::countr_zero(rest)));
        }
    }
}

// A bijection that looks random (the finaliser of SplitMix64).
inline std::uint64_t scramble(std::uint64_t x) {
    x += 0x9E3779B97F4A7C15ULL;
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBULL;
    return x ^ (x >> 31U);
}

// A sign vector and its hash, which is the exclusive or of scramble(k) over the set bits k.
class Signs {
public:
    explicit Signs(std::size_t circles) : words_(words_for(circles)) {}

    void flip(std::uint32_t circle) {
        flip_bit(words_, circle);
        hash_ ^= scramble(circle);
    }
    Bits bits() const { return words_; }
    std::uint64_t hash() const { return hash_; }

private:
    std::vector<std::uint64_t> words_;
    std::uint64_t hash_ = 0;
};

// Numbers 64-bit hashes from 0, in order of first appearance.
class HashIndex {
public:
    static constexpr std::uint32_t none = UINT32_MAX;

    explicit HashIndex(std::size_t expected = 0) : slots_(std::bit_ceil(2 * expected + 2), none) {}

    std::uint32_t find(std::uint64_t hash) const { return slots_[slot_of(hash)]; }
    std::uint32_t add(std::uint64_t hash);
    std::uint64_t operator[](std::uint32_t number) const { return hashes_[number]; }
    std::size_t size() const { return hashes_.size(); }

private:
    std::size_t slot_of(std::uint64_t hash) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = hash & mask;
        while (slots_[slot] != none && hashes_[slots_[slot]] != hash) slot = (slot + 1) & mask;
        return slot;
    }

    std::vector<std::uint32_t> slots_;
    std::vector<std::uint64_t> hashes_;
};

// Distinct sign vectors. Their hashes are distinct too, so a vector that is known to be a face is found, exactly, by
// its hash alone.
class Faces {
public:
    static constexpr std::uint32_t none = HashIndex::none;

    explicit Faces(std::size_t circles) : words_(words_for(circles)) {}

    // The number of the face, new or not. Throws Undecided if another face has its hash.
    std::uint32_t add(const Signs& signs);
    std::uint32_t with_hash(std::uint64_t hash) const { return index_.find(hash); }
    std::uint32_t find(const Signs& signs) const;
    // The face that differs in this circle alone, or none.
    std::uint32_t across(std::uint32_t face, std::uint32_t circle) const;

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

// A shape, compiled for testing sign vectors. All its forms must be among the circles.
class SignFormula {
public:
    SignFormula(const Shape& shape, const CircleSet& circles);

    bool holds(Bits signs);
    const std::vector<std::uint32_t>& circles() const { return circles_; } // those that it reads

private:
    struct Gate {
        Shape::Kind kind;
        std::vector<std::uint32_t> inputs; // earlier gates; for a form, the circle
        bool negated = false;
        bool value = false;
    };

    std::vector<Gate> gates_;
    std::vector<std::uint32_t> circles_;
};

} // namespace arcproof
