// A sum as a sorted list of (key, coefficient), with no coefficient 0.
#pragma once

#include <algorithm>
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

} // namespace arcproof::language
