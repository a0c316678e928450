#include "prover/tools/transfer/building.hpp"

#include "prover/proof/prove.hpp"
#include "prover/tools/discover/discover.hpp"

namespace arcproof::transfer {
namespace {

bool implies_building(const Claim& claim) {
    return claim.kind == Claim::Kind::Building || claim.kind == Claim::Kind::Tiling ||
           claim.kind == Claim::Kind::Markov;
}

std::optional<std::vector<Shape>> claimed_partition(const Statement& statement, Model& model, const Limits& limits) {
    for (const Claim& claim : statement.claims) {
        if (!implies_building(claim)) continue;
        Statement alone = statement;
        alone.claims = {claim};
        if (prove(alone, limits).outcomes[0].verdict == Verdict::Proved) return model.shapes(claim.sets);
    }
    return std::nullopt;
}

Discovery discover_partition(const Document& document, bool list_pieces, const Limits& limits) {
    try {
        return discover(document, {.search = {limits}, .list_pieces = list_pieces});
    } catch (const NotClosed& open) {
        // Its own message advises an option of `discover`.
        Budget(limits).spend();
        throw Undecided("no finite building partition was found: the search gave up at " +
                        std::to_string(open.growth.empty() ? 0 : open.growth.back()) +
                        (document.statement.space.line ? " end points" : " circles"));
    }
}

} // namespace

std::optional<std::vector<Shape>> building_partition(const Document& document, Model& model, std::size_t most_pieces,
                                                     const Limits& limits) {
    if (auto pieces = claimed_partition(document.statement, model, limits)) {
        return pieces->size() <= most_pieces ? pieces : std::nullopt;
    }
    // Counting very many pieces is much quicker than proving them.
    Discovery found = discover_partition(document, false, limits);
    if (found.pieces > most_pieces) return std::nullopt;
    if (found.building == Discovery::Building::NotTried) found = discover_partition(document, true, limits);
    if (found.building != Discovery::Building::Proved) {
        throw Undecided("the building partition could not be proved: " + found.unfinished.value());
    }
    const Statement proved = read_back(found.theorem.text).statement;
    return Model(proved, limits).shapes(std::ranges::find_if(proved.claims, implies_building)->sets);
}

} // namespace arcproof::transfer
