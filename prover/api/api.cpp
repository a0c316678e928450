// The public interface, in terms of the internal one. Internal names are written with arcproof:: in front.
#include <arcproof/arcproof.hpp>

#include <algorithm>

#include "base/parallel.hpp"
#include "geometry/numbers/parameter.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/mismatch.hpp"
#include "prover/proof/prove.hpp"
#include "prover/proof/vacuity.hpp"

namespace arcproof::api {

struct Problem::Contents {
    arcproof::Document document;
};

struct Access {
    static const arcproof::Document& document(const Problem& problem) { return problem.contents_->document; }

    template <class Load>
    static Problem loaded(const Load& load) {
        try {
            const auto contents = std::make_shared<Problem::Contents>();
            run_on_threads(1, [&] { contents->document = load(); });
            return Problem(contents);
        } catch (const arcproof::InputError& error) {
            throw InputError(error.what());
        }
    }
};

namespace {

void require(bool holds, const char* message) {
    if (!holds) throw std::invalid_argument(message);
}

arcproof::Context context_of(const Options& options) {
    require(options.timeout >= 0 && options.timeout <= 1e9, "timeout must be from 0 to 10^9 seconds");
    require(options.work >= 0 && options.work <= 1'000'000'000, "work must be from 0 to 10^9");
    require(options.jobs >= 0 && options.jobs <= 4096, "jobs must be from 0 to 4096");
    arcproof::Context context;
    if (options.work > 0) context.work = static_cast<std::uint64_t>(options.work);
    if (options.timeout > 0) {
        const std::chrono::duration<double> seconds(options.timeout);
        context.deadline = std::chrono::steady_clock::now() + std::chrono::ceil<std::chrono::nanoseconds>(seconds);
    }
    return context;
}

Verdict verdict_of(arcproof::Verdict verdict) {
    if (verdict == arcproof::Verdict::Undecided) return Verdict::Undecided;
    return verdict == arcproof::Verdict::Proved ? Verdict::Proved : Verdict::Refuted;
}

Witness witness_of(const arcproof::Witness& found, const arcproof::Claim& claim, const arcproof::Space& space) {
    const auto text = [](const std::optional<arcproof::Complex>& number) { return number ? number->str() : ""; };
    Witness witness;
    witness.cause = arcproof::to_string(found.cause);
    witness.explanation = found.explanation;
    witness.z = text(found.z);
    witness.w = text(found.w);
    witness.digit = text(found.digit);
    if (found.piece && *found.piece < claim.set_labels.size()) witness.piece = claim.set_labels[*found.piece];
    for (std::size_t k = 0; k < found.variables.size(); ++k)
        witness.variables[claim.variables[k]] = found.variables[k].str();
    if (found.branch) {
        for (const auto& [name, value] : found.branch->variables) witness.variables[name] = value.str();
    }
    if (found.parameter) witness.variables[space.parameter->name()] = arcproof::RealAlgebraic(*found.parameter).str();
    return witness;
}

Outcome outcome_of(const arcproof::Outcome& found, const arcproof::Document& document, std::size_t position) {
    const arcproof::Claim& claim = document.statement.claims[position];
    Outcome outcome;
    outcome.name = claim.name;
    outcome.verdict = verdict_of(found.verdict);
    outcome.expected = document.sources[position].expect_refuted ? Verdict::Refuted : Verdict::Proved;
    if (found.witness) outcome.witness = witness_of(*found.witness, claim, document.statement.space);
    outcome.reason = found.reason;
    return outcome;
}

CheckResult checked(std::string_view certificate, const arcproof::Statement* against, const Options& options) {
    const arcproof::Context context = context_of(options);
    const checker::Report report = checker::check(certificate, {.stop = [&] { return context.is_stopped(); }});
    CheckResult result;
    result.over_limit = report.over_limit;
    result.error = report.error;
    if (report.accepted && against != nullptr)
        run_on_threads(1, [&] { result.error = arcproof::mismatch(report, *against); });
    result.valid = report.accepted && result.error.empty();
    if (!result.valid) return result;
    for (const checker::Verdict& claim : report.verdicts)
        result.claims.push_back({claim.name, claim.proved ? Verdict::Proved : Verdict::Refuted});
    return result;
}

} // namespace

std::string version() { return ARCPROOF_VERSION; }

std::string to_string(Verdict verdict) {
    return verdict == Verdict::Proved ? "proved" : verdict == Verdict::Refuted ? "refuted" : "undecided";
}

Problem::Problem(std::shared_ptr<const Contents> contents) : contents_(std::move(contents)) {}

std::vector<std::string> Problem::claim_names() const {
    std::vector<std::string> names;
    for (const arcproof::Claim& claim : contents_->document.statement.claims) names.push_back(claim.name);
    return names;
}

std::vector<std::string> Problem::warnings() const {
    arcproof::Document document = contents_->document;
    run_on_threads(1, [&] { arcproof::warn_of_vacuous_claims(document); });
    std::vector<std::string> messages;
    messages.reserve(document.warnings.size());
    for (const arcproof::Warning& warning : document.warnings) messages.push_back(warning.str());
    return messages;
}

Problem load(const std::filesystem::path& path) {
    return Access::loaded([&] { return arcproof::load_file(path); });
}

Problem load_text(std::string_view text, const std::filesystem::path& path) {
    return Access::loaded([&] { return arcproof::load_text(text, path); });
}

Problem load(const std::filesystem::path& path, const Settings& settings) {
    return Access::loaded([&] { return arcproof::load_file(path, {settings}); });
}

Problem load_text(std::string_view text, const std::filesystem::path& path, const Settings& settings) {
    return Access::loaded([&] { return arcproof::load_text(text, path, {settings}); });
}

bool ProveResult::as_expected() const {
    return !claims.empty() &&
           std::ranges::all_of(claims, [](const Outcome& claim) { return claim.verdict == claim.expected; });
}

ProveResult prove(const Problem& problem, const Options& options) {
    const arcproof::Document& document = Access::document(problem);
    const arcproof::Context context = context_of(options);
    arcproof::Result found;
    run_on_threads(options.jobs, [&] { found = arcproof::prove(document.statement, context); });

    ProveResult result;
    result.certificate = std::move(found.certificate);
    for (std::size_t k = 0; k < found.outcomes.size(); ++k)
        result.claims.push_back(outcome_of(found.outcomes[k], document, k));
    return result;
}

CheckResult check(std::string_view certificate, const Options& options) {
    return checked(certificate, nullptr, options);
}

CheckResult check(std::string_view certificate, const Problem& against, const Options& options) {
    return checked(certificate, &Access::document(against).statement, options);
}

} // namespace arcproof::api
