// Hashing, and a store that keeps one copy of each value, so that equal values have equal addresses.
#pragma once

#include "guard.hpp"

#include <unordered_set>

namespace arcproof::checker {

inline std::size_t hash(std::size_t word) { return word; }
inline std::size_t hash(const void* address) { return reinterpret_cast<std::uintptr_t>(address); }

template <class... Parts>
std::size_t hash_all(const Parts&... parts) {
    std::uint64_t state = budget.hash_seed;
    ((state = (state ^ hash(parts)) * 0x9E3779B97F4A7C15U, state ^= state >> 29U), ...);
    return state;
}

struct Hash {
    template <class Value>
    std::size_t operator()(const Value& value) const {
        return hash_all(value);
    }
};

constexpr std::size_t entry_overhead = 48; // bytes that a container adds to each entry, roughly

template <class Value>
class Pool {
public:
    const Value* operator()(const Value& value) {
        const auto [place, added] = values_.insert(value);
        if (added) account_.hold(sizeof(Value) + entry_overhead);
        return &*place;
    }

private:
    std::unordered_set<Value, Hash> values_;
    Account account_;
};

} // namespace arcproof::checker
