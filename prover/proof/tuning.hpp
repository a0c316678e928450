// The constants of the search for proofs. They can change a proof, or leave a claim undecided, but never a verdict.
#pragma once

#include <cstddef>
#include <cstdint>

namespace arcproof::proof_tuning {

// ---- Translating regions

// The translates of a union that reach one window. Each becomes a part of the formula.
constexpr std::int64_t most_neighbours = 50'000;

// Bits in the entries of a composed map. Nested images would otherwise double them again and again.
constexpr std::size_t longest_number = 40'000;

// The charts and steps that a translation notes for the next try. Each more multiplies the tries.
constexpr std::size_t most_needs = 6;

// ---- Placing the points

// Each chart is a whole search.
constexpr std::size_t most_charts = 4;

// A guess at a box around what the sets L_j leave out. The proof has to show that nothing spills beyond it.
constexpr int left_out_radius = 4;

// ---- Facts about the digits

// The digits that may be nearer than a given one. Each is a side of its cell.
constexpr std::size_t most_rivals = 6000;

// The same for cells that reach beyond the distance 1, which are tried at several radii.
constexpr std::size_t most_rivals_when_widening = 1300;

// The radius within which the cells of `walk` are listed one by one.
constexpr int widest_walk = 48;

// A finite family of branches is listed one by one, up to the size that the language writes out.
constexpr std::int64_t most_listed = 10'000;

// If it could also be treated as an infinite one, that is cheaper for more than this.
constexpr std::int64_t most_listed_by_choice = 100;

// The branches of an infinite family that are listed, so that the others keep away from another family's pole.
constexpr std::int64_t most_listed_off_pole = 20'000;

// ---- Many obligations

// So many share a solver and its lemmas. It is fixed, so that a proof does not depend on the number of threads.
constexpr std::size_t run_length = 64;

// The faces of a partition get the limit on work once more for each so many pieces.
constexpr std::size_t pieces_for_one_budget = 2000;

// ---- A parameter

// The sections of a proof. Where a digit runs off to ∞ there would be no end of them.
constexpr int most_intervals = 150;

// The times that the checker may shorten one section, for the same reason.
constexpr int most_narrowings = 200;

// How near to the start of a section a value is sought at which a claim fails.
constexpr std::size_t nearest_value_bits = 5000;

} // namespace arcproof::proof_tuning
