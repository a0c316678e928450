#include "prover/search/partition/faces/hash_index.hpp"

namespace arcproof {

std::uint32_t HashIndex::add(std::uint64_t hash) {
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

} // namespace arcproof
