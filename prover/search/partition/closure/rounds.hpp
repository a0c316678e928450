// Drives a closure round by round, within the limits, and keeps count of its growth.
#pragma once

#include "prover/search/partition/closure/circle_set.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

// Calls follow(k) for each circle k of the set, those that it adds included. Returns the size of the set at the start
// and after each round that added something. Throws NotClosed, also where follow() reaches a limit.
std::vector<std::size_t> run_rounds(const CircleSet& circles, const Space& space, const SearchOptions& options,
                                    const std::function<void(std::uint32_t)>& follow);

} // namespace arcproof
