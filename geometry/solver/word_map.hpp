// A map from 64-bit words to small values. It is one array, so it costs a few instructions for an entry, where
// std::unordered_map allocates each. The search looks up millions of such keys, in maps that live only briefly.
#pragma once

#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "geometry/numbers/real.hpp"

namespace arcproof {

// The greatest word is no key.
template <class Value>
class WordMap {
public:
    std::optional<Value> find(std::uint64_t key) const {
        if (slots_.empty()) return std::nullopt;
        const Slot& slot = slots_[position_of(key)];
        return slot.key == key ? std::optional(slot.value) : std::nullopt;
    }

    // Replaces any value that the key has, and returns the new one.
    Value set(std::uint64_t key, Value value) {
        if (2 * size_ >= slots_.size()) grow();
        Slot& slot = slots_[position_of(key)];
        size_ += slot.key == key ? 0 : 1;
        slot = {key, value};
        return value;
    }

private:
    struct Slot {
        std::uint64_t key = UINT64_MAX;
        Value value{};
    };

    std::size_t position_of(std::uint64_t key) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t position = hash_combine(key >> 32U, key) & mask;
        while (slots_[position].key != key && slots_[position].key != Slot().key) position = (position + 1) & mask;
        return position;
    }

    [[gnu::noinline]] void grow() {
        const std::size_t size = slots_.empty() ? 64 : slots_.size() * (slots_.size() < 4096 ? 4 : 2);
        for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(size))) {
            if (slot.key != Slot().key) slots_[position_of(slot.key)] = slot;
        }
    }

    std::vector<Slot> slots_;
    std::size_t size_ = 0;
};

inline std::uint64_t word_of(std::uint32_t high, std::uint32_t low) { return std::uint64_t{high} << 32U | low; }

} // namespace arcproof
