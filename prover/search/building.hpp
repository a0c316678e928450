// A building partition for a file: its own, or else the coarsest, which is searched for.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

struct BuildingOptions {
    SearchOptions search{};
    std::size_t most_pieces = SIZE_MAX; // more are only counted
    bool proved = true; // a figure can do with the result of the search, which is exact but which no checker has seen
};

struct BuildingPartition {
    std::size_t size = 0;
    std::vector<Shape> pieces{};       // none if they are only counted
    std::vector<std::string> labels{}; // the file's own; or K[1], K[2], ..., with K' if the file uses those
    std::vector<Form> circles{};       // that cut it out, if it was found and was not to be proved
};

// System::building_partition(); failing that, the coarsest building partition, which is proved as discover() does it.
// Throws Undecided. That is NotClosed if the circles do not close and no proof was wanted.
BuildingPartition building_partition(System& system, const BuildingOptions& options);

} // namespace arcproof
