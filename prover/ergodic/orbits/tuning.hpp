// The limits and the precisions by which a number is expanded. docs/expand.md states those that a user can meet.
#pragma once

#include <cstddef>
#include <cstdint>

namespace arcproof::expand {

// ---- Exact arithmetic. Past these limits, identities and balls take over.

constexpr std::size_t most_levels = 4;                 // of square roots; each doubles the length of a number
constexpr std::size_t most_exact_bits = 20'000;        // so that a power such as 10^10^10 is never written out
constexpr std::uint64_t number_field_work = 2'000'000; // a tenth of the usual limit, so that most is left for digits

// ---- Identities. Past these limits, balls take over.

constexpr std::uint64_t identity_work = 4'000'000; // a fifth of the usual limit, for the same reason
constexpr std::size_t most_atoms = 48;             // each lengthens every term, and the search for a relation
constexpr std::size_t most_terms = 256;            // of a sum; the work of a product is its square

// ---- Balls. Accuracies are in bits after the point.

constexpr long largest_magnitude = 100'000; // no value, and so no digit, may be larger than 2 to this power
constexpr long least_accuracy = 32;         // a wider ball would often meet two cells
constexpr long usual_accuracy = 512;        // lasts for many steps before the ball must be computed again
constexpr long tie_accuracy = 32'768;       // a ball this small that meets two cells is taken for an unknown identity

// ---- The search for a period

constexpr std::size_t usual_bits = 200; // of a coefficient; for longer ones the search is shorter in proportion

} // namespace arcproof::expand
