#include "prover/search/partition/faces/faces.hpp"

#include <algorithm>

#include "base/context.hpp"
#include "base/precondition.hpp"

namespace arcproof {

std::uint32_t Faces::add(const Signs& signs) {
    ARCPROOF_EXPECTS(signs.bits().size() == words_);
    const std::size_t known = size();
    const std::uint32_t face = index_.add(signs.hash());
    if (face == known) {
        if (face % block == 0) blocks_.emplace_back().reserve(block * words_);
        blocks_.back().insert(blocks_.back().end(), signs.bits().begin(), signs.bits().end());
    } else if (!std::ranges::equal(bits(face), signs.bits())) {
        throw Undecided("two faces have the same 64-bit hash");
    }
    return face;
}

void Faces::prefetch_signs(std::uint64_t hash) const {
    const std::uint32_t face = index_.likely_number(hash);
    if (face == none) return;
    __builtin_prefetch(&index_[face]);
    prefetch(bits(face));
}

std::uint32_t Faces::find(const Signs& signs) const {
    const std::uint32_t face = with_hash(signs.hash());
    return face != none && std::ranges::equal(bits(face), signs.bits()) ? face : none;
}

std::uint32_t Faces::across(std::uint32_t face, std::uint32_t circle) const {
    const std::uint32_t other = with_hash(index_[face] ^ scramble(circle));
    if (other == none) return none;
    std::vector<std::uint64_t> expected(bits(face).begin(), bits(face).end());
    flip_bit(expected, circle);
    return std::ranges::equal(expected, bits(other)) ? other : none;
}

} // namespace arcproof
