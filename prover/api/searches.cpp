// discover, survey, describe and derive.
#include "prover/api/access.hpp"
#include "prover/dynamics/transition_graph.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/output/latex/equations.hpp"
#include "prover/search/building.hpp"
#include "prover/search/parameter/subdivision.hpp"
#include "prover/search/survey/decide.hpp"

#include <set>

namespace arcproof::api {
namespace {

std::vector<std::string> texts_of(const arcproof::NamedSets& named) {
    std::vector<std::string> texts;
    texts.reserve(named.size());
    for (const arcproof::WrittenSet& set : named.sets) texts.push_back(set.text());
    return texts;
}

Theorem& add_theorem(Discovery& result, const arcproof::ProvedTheorem& found) {
    result.theorems.push_back(
        {Access::problem(found.text, "found.cf", found.document), found.text, found.certificate, found.claims, {}, {}});
    return result.theorems.back();
}

void add_discovery(Discovery& result, const arcproof::Discovery& found) {
    using Dual = arcproof::Discovery::Dual;
    result.pieces = found.pieces;
    set_status(result, found.unfinished.value_or(arcproof::Reason()));
    Theorem& theorem = add_theorem(result, found.theorem);
    if (found.listed) theorem.pieces = texts_of(found.piece_sets());
    if (found.dual != Dual::NotFound) theorem.fibres = texts_of(found.dual_sets());
    theorem.bijective = found.dual == Dual::Bijective;
}

void add_subdivision(Discovery& result, const arcproof::Subdivision& subdivision) {
    const auto add = [&](const std::optional<arcproof::ProvedTheorem>& found) {
        if (!found)
            return set_status(result, subdivision.last_failure.empty()
                                          ? arcproof::Reason{"no natural extension was found for some values"}
                                          : subdivision.last_failure);
        Theorem& theorem = add_theorem(result, *found);
        theorem.pieces = texts_of(found->content.last_sets(1));
        theorem.fibres = texts_of(found->content.last_sets());
        theorem.bijective = true;
    };
    for (const auto& part : subdivision.parts) add(part.found);
    for (const auto& junction : subdivision.junctions) add(junction.found);
    set_status(result, subdivision.stopped.value_or(arcproof::Reason()));
}

arcproof::DiscoverOptions options_of(const DiscoverRequest& request, const arcproof::Context& context) {
    require(request.refine >= 0 && request.refine <= 1000, "refine must be from 0 to 1000");
    require(request.refine == 0 || request.dual, "refine needs dual");
    return {.search = {context}, .list_pieces = request.all_pieces, .dual = request.dual, .refine = request.refine};
}

} // namespace

Discovery discover(const Problem& problem, const DiscoverRequest& request, const Options& options) {
    return answer<Discovery>(options, [&](Discovery& result, const arcproof::Context& context) {
        const arcproof::Document& document = Access::document(problem);
        const arcproof::DiscoverOptions asked = options_of(request, context);
        require_map(document, Access::path(problem));
        if (request.dual && document.statement.space.parameter)
            return add_subdivision(result, subdivide_parameter(document, context));
        require_one_value(document, Access::path(problem));
        add_discovery(result, arcproof::discover(document, asked));
    });
}

std::vector<Discovery> survey(const Problem& problem, const std::vector<Settings>& values,
                              const DiscoverRequest& request, const Options& options) {
    std::vector<Discovery> results;
    results.reserve(values.size());
    for (const Settings& setting : values) {
        results.push_back(answer<Discovery>(options, [&](Discovery& result, const arcproof::Context& context) {
            const arcproof::Document document = Access::reloaded(problem, {.overrides = setting, .context = context});
            require_map(document, Access::path(problem));
            require_one_value(document, Access::path(problem));
            const arcproof::SurveyResult found = survey_value(document, options_of(request, context));
            result.refutation = found.refutation.value_or("");
            set_status(result, found.undecided.value_or(arcproof::Reason()));
            if (found.found) return add_discovery(result, *found.found);
            if (found.refutation) add_theorem(result, found.refuted);
        }));
    }
    return results;
}

Description describe(const Problem& problem, const Options& options) {
    return answer<Description>(options, [&](Description& result, const arcproof::Context& context) {
        arcproof::System system(Access::document(problem), context);
        require_map(system.document(), Access::path(problem));
        require_one_value(system.document(), Access::path(problem));
        const arcproof::BuildingPartition partition = building_partition(system, {.search = {context}});
        const arcproof::TransitionGraph graph(system.map(), partition.pieces, context, {.is_building = true});
        for (std::size_t k = 0; k < graph.piece_count(); ++k) {
            result.pieces.push_back(shape_text(graph.piece(k), system.space()));
            std::set<std::size_t> targets;
            for (const arcproof::Transition& edge : graph.edges_from(k))
                targets.insert(edge.covered.begin(), edge.covered.end());
            result.successors.emplace_back(targets.begin(), targets.end());
        }
        for (const arcproof::RecurrentClass& found : graph.recurrent_classes())
            result.recurrent_classes.push_back(found.pieces);
    });
}

Derivation derive(const Problem& problem, const std::string& claim, const Options& options) {
    namespace inner = arcproof::derive;
    try {
        return answer<Derivation>(options, [&](Derivation& result, const arcproof::Context& context) {
            const arcproof::Document& document = Access::document(problem);
            const inner::Derivation found = inner::derive_equations(document, claim, context);
            result.text = found.theorem.text();
            result.latex = inner::latex_document(document, found);
        });
    } catch (const inner::NoPartition& error) {
        throw InputError(Access::path(problem) + ": error: " + error.what());
    }
}

} // namespace arcproof::api
