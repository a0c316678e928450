#include "prover/search/survey/decide.hpp"

namespace arcproof {
namespace {

// The witness against the claim that the map is well defined, or nothing if that is true. Throws Undecided.
std::optional<Witness> refute_well_defined(const Document& document, ProvedTheorem& refuted, const Context& context) {
    Theorem theorem(document);
    theorem.paragraph().claim(well_defined(document.statement, true));
    Document file = theorem.load();
    // The witness names branches by their lines, which should be those of the user's file.
    std::vector<BranchRule>& branches = file.statement.digits.branches;
    for (std::size_t k = 0; k < branches.size(); ++k) branches[k].line = document.statement.digits.branches.at(k).line;
    Result result = prove(file.statement, context);
    const Outcome& outcome = result.outcomes.front();
    if (outcome.verdict == Verdict::Undecided)
        throw Undecided("cannot decide whether " + file.statement.claims[0].name + ": " + outcome.reason, outcome.stop);
    if (outcome.witness) refuted = {theorem, theorem.text(), std::move(result.certificate), std::move(file)};
    return outcome.witness;
}

} // namespace

SurveyResult survey_value(const Document& document, DiscoverOptions options) {
    SurveyResult result;
    try {
        if (const auto witness = refute_well_defined(document, result.refuted, options.search.context)) {
            result.refutation = witness->explanation;
            if (witness->cause != Witness::Cause::FarDigit) return result;
            options.refute_choice = true;
        }
        result.found = discover(document, options);
    } catch (const NotClosed& open) {
        result.undecided = open.reason();
        result.growth = open.growth;
    } catch (const Undecided& undecided) {
        result.undecided = undecided.reason();
    } catch (const std::bad_alloc&) {
        result.undecided = {"out of memory", Stop::Memory};
    }
    return result;
}

} // namespace arcproof
