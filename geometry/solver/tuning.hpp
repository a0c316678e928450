// The constants of the solver's searches. They can change a proof, or leave a claim undecided, but never a verdict.
#pragma once

#include <cstddef>
#include <cstdint>

namespace arcproof::solver_tuning {

// ---- Splitting the digits

// Each split is a level of recursion, here and in the checker. A slope needs as many as its partial quotients add up
// to.
constexpr int deepest_split = 2600;

// A congruence is split into one digit set for each residue.
constexpr std::int64_t largest_modulus = 200'000;

// Splits in a row that settle no atom. They need not end by themselves.
constexpr int most_loose_splits = 14;

// With more, the digits are cut at the middle one, so that the depth grows with the logarithm of their number.
constexpr std::size_t many_inequalities = 100;

// Under Order::Paired, an early try that fails would otherwise branch on every circle first.
constexpr int deepest_paired_try = 32;

// ---- One digit set

// Each sign that is branched on is a level of recursion too.
constexpr int deepest_branch = 2200;

// On the line, with more cuts than this, joining the intervals on which a formula is false spares the checker work.
constexpr std::size_t few_cuts = 8;

// One formula may be refuted in very many cells, and a search is most likely to come back to the latest.
constexpr int most_lemmas_tried = 24;

// With no more forms at z than this, branching on them takes fewer steps than there are faces.
constexpr std::size_t few_forms = 16;

// The size of a conjunct that is used to pass over faces. It is evaluated on each of them.
constexpr std::uint32_t largest_guard = 64;

} // namespace arcproof::solver_tuning
