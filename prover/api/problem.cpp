// Loading a problem, and running work on it.
#include "prover/api/access.hpp"
#include "prover/proof/vacuity.hpp"

namespace arcproof::api {

void require(bool holds, const char* message) {
    if (!holds) throw std::invalid_argument(message);
}

Stop stop_of(arcproof::Stop stop) {
    switch (stop) {
    case arcproof::Stop::NoMethod: return Stop::NoMethod;
    case arcproof::Stop::Work: return Stop::Work;
    case arcproof::Stop::Time: return Stop::Time;
    case arcproof::Stop::Cancelled: return Stop::Cancelled;
    case arcproof::Stop::Memory: return Stop::Memory;
    default: return Stop::Size;
    }
}

void set_status(Status& status, const arcproof::Reason& reason) {
    if (!reason.empty()) status = {stop_of(reason.stop), reason.text};
}

void run(const Options& options, const std::function<void(const arcproof::Context&)>& work) {
    require(options.timeout >= 0 && options.timeout <= 1e9, "timeout must be from 0 to 10^9 seconds");
    require(options.work >= 0 && options.work <= 1'000'000'000, "work must be from 0 to 10^9");
    require(options.jobs >= 0 && options.jobs <= 4096, "jobs must be from 0 to 4096");
    arcproof::Context context{.cancelled = options.cancel, .threads = options.jobs};
    if (options.work > 0) context.work = static_cast<std::uint64_t>(options.work);
    context.set_timeout(options.timeout);
    try {
        run_on_threads(context.threads, [&] { work(context); });
    } catch (const arcproof::InputError& error) {
        throw InputError(error.what());
    }
}

std::string version() { return ARCPROOF_VERSION; }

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

Problem load(const std::filesystem::path& path) { return load(path, {}); }

Problem load_text(std::string_view text, const std::filesystem::path& path) { return load_text(text, path, {}); }

Problem load(const std::filesystem::path& path, const Settings& settings) {
    try {
        return load_text(arcproof::read_source(path), path, settings);
    } catch (const arcproof::InputError& error) {
        throw InputError(error.what());
    }
}

Problem load_text(std::string_view text, const std::filesystem::path& path, const Settings& settings) {
    arcproof::Document document;
    run({.jobs = 1}, [&](const arcproof::Context&) { document = arcproof::load_text(text, path, {settings}); });
    return Access::problem(std::string(text), path, std::move(document));
}

} // namespace arcproof::api
