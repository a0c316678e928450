#include "prover/ergodic/transfer/building.hpp"

#include "prover/proof/prove.hpp"
#include "prover/search/discover.hpp"

namespace arcproof::transfer {
namespace {

bool implies_building(const Claim& claim) {
    return claim.kind == Claim::Kind::Building || claim.kind == Claim::Kind::Tiling ||
           claim.kind == Claim::Kind::Markov;
}

std::optional<std::vector<Shape>> claimed_partition(const Statement& statement, System& system,
                                                    const Context& context) {
    for (const Claim& claim : statement.claims) {
        if (!implies_building(claim)) continue;
        Statement alone = statement;
        alone.claims = {claim};
        if (prove(alone, context).outcomes[0].verdict == Verdict::Proved) return system.shapes(claim.sets);
    }
    return std::nullopt;
}

Discovery discover_partition(const Document& document, bool list_pieces, const Context& context) {
    try {
        return discover(document, {.search = {context}, .list_pieces = list_pieces});
    } catch (const NotClosed& open) {
        // Its own message advises an option of `discover`.
        context.throw_if_stopped();
        throw Undecided("no finite building partition was found: the search gave up at " +
                        std::to_string(open.growth.empty() ? 0 : open.growth.back()) +
                        (document.statement.space.line ? " end points" : " circles"));
    }
}

} // namespace

std::optional<std::vector<Shape>> building_partition(const Document& document, System& system, std::size_t most_pieces,
                                                     const Context& context) {
    if (auto pieces = claimed_partition(document.statement, system, context)) {
        return pieces->size() <= most_pieces ? pieces : std::nullopt;
    }
    // Counting very many pieces is much quicker than proving them.
    Discovery found = discover_partition(document, false, context);
    if (found.pieces > most_pieces) return std::nullopt;
    if (found.building == Discovery::Building::NotTried) found = discover_partition(document, true, context);
    if (found.building != Discovery::Building::Proved) {
        throw Undecided("the building partition could not be proved: " + found.unfinished.value().text);
    }
    return found.piece_sets().shapes();
}

} // namespace arcproof::transfer
