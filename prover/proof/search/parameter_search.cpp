#include "prover/proof/search/parameter_search.hpp"

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "certificates/checker/checker.hpp"
#include "certificates/line.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

Real theta_of(const FieldHandle& field) {
    return field->degree() == 1 ? Real(1) : field->element(RationalPolynomial({0, 1}));
}

} // namespace

ParameterSearch::ParameterSearch(const Statement& statement, const Context& context)
    : statement_(statement), parameter_(*statement.space.parameter), context_(context),
      field_(statement.space.real_field()), candidates_(statement.claims.size()) {}

std::vector<std::size_t> ParameterSearch::open_claims() const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < candidates_.size(); ++k) {
        if (candidates_[k].seems_true()) out.push_back(k);
    }
    return out;
}

void ParameterSearch::give_up(const std::vector<std::size_t>& claims, const Reason& reason) {
    for (const std::size_t claim : claims) {
        if (candidates_[claim].seems_true()) candidates_[claim].reason = reason;
    }
}

void ParameterSearch::try_value(const ParameterValue& value, const std::vector<std::size_t>& claims, bool is_in_chain) {
    const Space space = Space::line_over(value.adjoined.base.target);
    auto run = std::make_unique<Run>(with_numbers(statement_, space, [&](const Real& x) { return value.of(x); }),
                                     claims, context_);
    run->at = {value.of(theta_of(field_)), value.value()};
    run->is_in_chain = is_in_chain;
    const std::string setting = parameter_.name() + " = " + RealAlgebraic(value.value()).str();
    bool refutes = false;
    for (const Candidate& found : run->attempt.candidates()) {
        Candidate& candidate = candidates_[found.decided.claim];
        if (!found.reason.empty()) candidate.reason = found.reason.prefixed("for " + setting + ", ");
        if (!found.witness) continue;
        refutes = true;
        candidate.witness = found.witness;
        candidate.witness->parameter = value.value();
        candidate.witness->explanation.insert(0, "For " + setting + ": ");
    }
    if (refutes || is_in_chain) runs_.push_back(std::move(run));
}

// Most false claims fail at one of these, which also gives the witness that is easiest to read.
void ParameterSearch::try_simple_values() {
    const Real middle = simplest_between(parameter_.from(), parameter_.to());
    for (const Real& value :
         {middle, simplest_between(parameter_.from(), middle), simplest_between(middle, parameter_.to())}) {
        if (!open_claims().empty()) try_value({field_, value}, open_claims(), false);
    }
}

// A claim that is false just above the start is false at every value that is near enough.
void ParameterSearch::refute_just_above(const ParameterValue& start, std::vector<std::size_t> claims) {
    const RealAlgebraic from = start.value();
    const Reason reason{
        "no one proof was found for all values of " + parameter_.name() + " just above " + from.str() +
        ", and no value at which the claim fails; shorten the interval, or try single values with --set"};
    for (Real distance(1, 4); !claims.empty() && distance.bits() < proof_tuning::nearest_value_bits;
         distance *= distance) {
        try_value({field_, simplest_between(from, std::min(from + distance, parameter_.to()))}, claims, false);
        for (const std::size_t claim : claims) {
            // That a value with very many digits is too hard tells the reader nothing.
            if (!candidates_[claim].reason.empty() && distance.bits() > 16 && !context_.is_stopped())
                candidates_[claim].reason = reason;
        }
        std::erase_if(claims, [&](std::size_t claim) { return !candidates_[claim].seems_true(); });
    }
    give_up(claims, reason);
}

// Nothing if the run's proof is valid up to the right end of the whole interval.
std::optional<ParameterValue> ParameterSearch::end_of_validity(const Run& run, const ParameterValue& start,
                                                               const std::vector<std::size_t>& claims) {
    while (!likely_ends_.empty() && start.compare(likely_ends_.back().root) >= 0) likely_ends_.pop_back();
    for (int narrowings = 0; narrowings < proof_tuning::most_narrowings; ++narrowings) {
        std::optional<ParameterValue> end;
        if (!likely_ends_.empty()) end = likely_ends_.back();
        const std::array ends{start.root, end ? end->root : parameter_.isolated_ends()[1]};
        const checker::Report report = checker::check(write_certificate(statement_, claims, ends, {run.section()}),
                                                      {.stop = [&] { return context_.is_stopped(); }});
        if (report.accepted) return end;
        context_.throw_if_stopped();
        if (report.over_limit) throw LimitReached(checker_limit(report));
        if (report.varying_sign.empty())
            throw InternalFault("the checker rejected the prover's certificate: " + report.error);
        const std::vector<IsolatedRoot> roots =
            isolated_roots(arcproof::certificate::read_polynomial(report.varying_sign, field_));
        const auto first =
            std::ranges::find_if(roots, [&](const IsolatedRoot& root) { return start.compare(root) < 0; });
        if (first == roots.end())
            throw InternalFault("the checker found a root that the prover does not: " + report.error);
        likely_ends_.emplace_back(field_, *first);
    }
    throw Undecided("a number of the proof grows without bound");
}

RealAlgebraic ParameterSearch::sweep(bool needs_all) {
    RealAlgebraic reached = parameter_.from();
    const auto is_over = [&] { return needs_all ? open_claims().size() < candidates_.size() : open_claims().empty(); };
    try {
        const StopScope scope(context_);
        ParameterValue start(field_, parameter_.from());
        for (int intervals = 0; !is_over(); ++intervals) {
            if (intervals == proof_tuning::most_intervals) throw Undecided("the proof changes too often");
            Space space = statement_.space;
            space.parameter = std::make_shared<ParameterJustAbove>(parameter_, start);
            const Real alpha = space.parameter->value();
            const auto just_above = [&](const Real& x) { return with_parameter(x, alpha); };
            auto run = std::make_unique<Run>(with_numbers(statement_, space, just_above), open_claims(), context_);
            std::vector<std::size_t> failed;
            for (Candidate& found : run->attempt.candidates()) {
                if (found.seems_true()) continue;
                found.reason = {"it is not proved here"};
                failed.push_back(found.decided.claim);
            }
            if (needs_all && !failed.empty()) break;
            refute_just_above(start, failed);
            if (is_over()) break;

            const std::optional<ParameterValue> end = end_of_validity(*run, start, open_claims());
            run->is_in_chain = true;
            if (end) run->upto = end->root;
            runs_.push_back(std::move(run));
            if (!end) return parameter_.to();
            start = *end;
            reached = start.value();
            try_value(start, open_claims(), true);
        }
    } catch (const Undecided& undecided) {
        give_up(open_claims(),
                undecided.reason().prefixed("beyond " + parameter_.name() + " = " + reached.str() + ", "));
    }
    return reached;
}

// Both are isolated, so that this thread takes up no other work while its StopScope is in force.
void ParameterSearch::decide_all() {
    run_isolated([&] {
        try {
            const StopScope scope(context_);
            try_simple_values();
        } catch (const Undecided& undecided) {
            give_up(open_claims(), undecided.reason());
        }
        sweep(false);
    });
}

RealAlgebraic ParameterSearch::sweep_while_all_hold() {
    RealAlgebraic reached;
    run_isolated([&] { reached = sweep(true); });
    return reached;
}

std::string ParameterSearch::certificate(const std::vector<std::size_t>& claims) const {
    const bool needs_chain =
        std::ranges::any_of(claims, [&](std::size_t claim) { return candidates_[claim].seems_true(); });
    std::vector<Section> sections;
    for (const std::unique_ptr<Run>& run : runs_) {
        Section section = run->section();
        // A claim that is refuted somewhere needs none of its other proofs.
        std::erase_if(section.contents.claims, [&](const DecidedClaim& decided) {
            const bool is_wanted =
                decided.failed_obligation || (run->is_in_chain && candidates_[decided.claim].seems_true());
            return !is_wanted || !std::ranges::binary_search(claims, decided.claim);
        });
        if ((run->is_in_chain && needs_chain) || !section.contents.claims.empty())
            sections.push_back(std::move(section));
    }
    return write_certificate(statement_, claims, parameter_.isolated_ends(), sections);
}

} // namespace arcproof
