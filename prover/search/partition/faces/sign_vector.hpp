// Sign vectors, which say on which side of each circle of a list a point lies. Bit k is set where circle k is positive.
#pragma once

#include <span>

#include "prover/search/partition/faces/hash_index.hpp"

namespace arcproof {

// A view of bits that are packed 64 to a word. The unused bits of the last word are 0.
using Bits = std::span<const std::uint64_t>;

inline std::size_t words_for(std::size_t bits) { return (bits + 63) / 64; }
inline bool bit(Bits bits, std::size_t k) { return ((bits[k / 64] >> (k % 64)) & 1U) != 0; }
inline void flip_bit(std::span<std::uint64_t> bits, std::size_t k) { bits[k / 64] ^= std::uint64_t{1} << (k % 64); }

// A hint that the bits will soon be read.
inline void prefetch(Bits bits) {
    constexpr std::size_t words_in_cache_line = 8;
    for (std::size_t w = 0; w < bits.size(); w += words_in_cache_line) __builtin_prefetch(&bits[w]);
}

// Calls visit(k) for each set bit k of the words word(0), ..., word(words − 1).
template <class Word, class Visit>
void for_each_bit(std::size_t words, Word word, Visit visit) {
    for (std::size_t w = 0; w < words; ++w) {
        for (std::uint64_t rest = word(w); rest != 0; rest &= rest - 1) {
            visit(static_cast<std::uint32_t>(w * 64 + std::countr_zero(rest)));
        }
    }
}

// A sign vector that starts with every circle negative. Its hash is the exclusive or of scramble(k) over the set bits
// k (Zobrist hashing), so crossing one circle updates it in constant time.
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

} // namespace arcproof
