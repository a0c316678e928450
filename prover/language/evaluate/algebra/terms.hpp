// A sum as a sorted list of (key, coefficient), with no coefficient 0.
#pragma once

#include <algorithm>
#include <compare>
#include <vector>

namespace arcproof::language {

template <class Key, class Coefficient>
using Terms = std::vector<std::pair<Key, Coefficient>>;

template <class Key, class Coefficient>
void add_term(Terms<Key, Coefficient>& terms, const Key& key, Coefficient coefficient) {
    if (coefficient.is_zero()) return;
    const auto place = std::ranges::find_if(terms, [&](const auto& term) { return !(term.first < key); });
    if (place == terms.end() || place->first != key) {
        terms.emplace(place, key, std::move(coefficient));
        return;
    }
    place->second = place->second + coefficient;
    if (place->second.is_zero()) terms.erase(place);
}

template <class Key, class Coefficient>
Coefficient coefficient_of(const Terms<Key, Coefficient>& terms, const Key& key) {
    const auto place = std::ranges::find_if(terms, [&](const auto& term) { return term.first == key; });
    return place == terms.end() ? Coefficient() : place->second;
}

// The lexicographic order. Before version 17, libc++ has no <=> for vectors.
template <class Key, class Coefficient>
std::strong_ordering order_of(const Terms<Key, Coefficient>& a, const Terms<Key, Coefficient>& b) {
    const auto [in_a, in_b] = std::mismatch(a.begin(), a.end(), b.begin(), b.end());
    return in_a == a.end() || in_b == b.end() ? a.size() <=> b.size() : *in_a <=> *in_b;
}

} // namespace arcproof::language
