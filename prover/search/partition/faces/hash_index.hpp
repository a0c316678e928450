// A table that numbers 64-bit hashes. Faces and the classes of an automaton's states are both looked up in one.
#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace arcproof {

// A bijection that looks random (the finaliser of SplitMix64).
inline std::uint64_t scramble(std::uint64_t x) {
    x += 0x9E3779B97F4A7C15ULL;
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBULL;
    return x ^ (x >> 31U);
}

// Numbers distinct hashes from 0, in order of first appearance. The hashes must be well mixed already, because their
// low bits choose the slot.
class HashIndex {
public:
    static constexpr std::uint32_t none = UINT32_MAX;

    explicit HashIndex(std::size_t expected = 0) : slots_(std::bit_ceil(2 * expected + 2), none) {}

    // The number of the hash, or `none` if it has not been added.
    std::uint32_t find(std::uint64_t hash) const { return slots_[slot_of(hash)]; }
    // The number of the hash, whether it is new or not.
    std::uint32_t add(std::uint64_t hash) {
        const std::size_t slot = slot_of(hash);
        if (slots_[slot] != none) return slots_[slot];
        const auto number = static_cast<std::uint32_t>(hashes_.size());
        slots_[slot] = number;
        hashes_.push_back(hash);
        if (2 * hashes_.size() > slots_.size()) {
            slots_.assign(4 * slots_.size(), none);
            for (std::uint32_t k = 0; k < hashes_.size(); ++k) slots_[slot_of(hashes_[k])] = k;
        }
        return number;
    }
    // A hint that the hash will soon be looked up.
    void prefetch_slot(std::uint64_t hash) const { __builtin_prefetch(&slots_[hash & (slots_.size() - 1)]); }
    // The number in the first slot that the hash would try, which is most often its own; or `none`.
    std::uint32_t likely_number(std::uint64_t hash) const { return slots_[hash & (slots_.size() - 1)]; }
    const std::uint64_t& operator[](std::uint32_t number) const { return hashes_[number]; }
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

} // namespace arcproof
