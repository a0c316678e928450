#include "prover/search/building.hpp"

#include "prover/search/discover.hpp"
#include "prover/search/partition/partition.hpp"

namespace arcproof {
namespace {

BuildingPartition searched_partition(System& system, const BuildingOptions& options) {
    const Partition found = coarsest_partition(system, options.search);
    if (found.size() > options.most_pieces) return {found.size(), {}, {}, found.circles()};
    return {found.size(), found.pieces(system.decider()), {}, found.circles()};
}

BuildingPartition discovered_partition(const System& system, const BuildingOptions& options) try {
    // Counting very many pieces is much quicker than proving them.
    Discovery found = discover(system.document(), {.search = options.search});
    if (found.pieces > options.most_pieces) return {found.pieces};
    if (found.building == Discovery::Building::NotTried)
        found = discover(system.document(), {.search = options.search, .list_pieces = true});
    if (found.building != Discovery::Building::Proved) {
        throw Undecided(found.unfinished.value().prefixed("the building partition could not be proved: "));
    }
    return {found.pieces, found.piece_sets().shapes()};
} catch (const NotClosed& open) {
    // Its own message advises an option of `discover`.
    options.search.context.throw_if_stopped();
    throw Undecided("no finite building partition was found: the search gave up at " +
                        std::to_string(open.growth.empty() ? 0 : open.growth.back()) +
                        (system.space().line ? " end points" : " circles"),
                    open.stop());
}

} // namespace

BuildingPartition building_partition(System& system, const BuildingOptions& options) {
    if (const std::optional<Claim> own = system.building_partition()) {
        if (own->sets.size() > options.most_pieces) return {own->sets.size()};
        return {own->sets.size(), system.shapes(own->sets), own->set_labels};
    }
    BuildingPartition found =
        options.proved ? discovered_partition(system, options) : searched_partition(system, options);
    const bool name_is_taken =
        std::ranges::any_of(system.statement().names, [](const auto& name) { return name.first.starts_with("K["); });
    found.labels.reserve(found.pieces.size());
    for (std::size_t k = 1; k <= found.pieces.size(); ++k)
        found.labels.push_back((name_is_taken ? "K'[" : "K[") + std::to_string(k) + "]");
    return found;
}

} // namespace arcproof
