// Runs a check on a thread of its own, whose stack holds the deepest regions and proofs that the limits allow.
#include "checker.hpp"

#include "parameter.hpp"
#include "proof.hpp"
#include "sections.hpp"

#include <chrono>
#include <pthread.h>

namespace arcproof::checker {
namespace {

constexpr std::size_t stack_bytes = std::size_t{1} << 27;

struct Job {
    std::string_view certificate;
    const Options& options;
    Report report;
};

void run(Job& job, Reader& in) {
    budget.work_limit = limits::work + limits::work_per_byte * job.certificate.size();
    budget.hash_seed = hash_all(static_cast<std::size_t>(std::chrono::steady_clock::now().time_since_epoch().count()));
    budget.stop = &job.options.stop;
    limit(job.certificate.size() <= limits::file_bytes, "the size of the file");
    Statement statement(in, job.report.statement);
    if (statement.parametric)
        budget.work_limit += limits::further_work_per_byte_with_parameter * job.certificate.size();
    if (job.options.show) job.report.shown = show(statement);
    const std::vector<std::optional<bool>> verdicts = statement.parametric
                                                          ? check_sections(in, statement, job.report)
                                                          : check_proof(in, statement, job.report, "end");
    in.finish_file();
    for (std::size_t i = 0; i < verdicts.size(); ++i) {
        ENSURE(verdicts[i].has_value(), "claim ", i, " has no verdict");
        job.report.verdicts.push_back({statement.claims[i].name, verdicts[i].value()});
    }
    job.report.accepted = true;
}

void* run_and_report(void* argument) {
    Job& job = *static_cast<Job*>(argument);
    Reader in(job.certificate);
    Rejection rejection;
    try {
        run(job, in);
        return nullptr;
    } catch (Rejection& caught) {
        rejection = std::move(caught);
    } catch (const std::bad_alloc&) {
        rejection = {"out of memory", true};
    } catch (...) {
        rejection = {"the check ended with an unexpected error"};
    }
    job.report.verdicts.clear();
    job.report.error = join("line ", std::max<std::size_t>(in.line_number(), 1), ": ", rejection.message);
    job.report.over_limit = rejection.over_limit;
    if (parameter_interval) job.report.varying_sign = parameter_interval->culprit();
    return nullptr;
}

} // namespace

Report check(std::string_view text, const Options& options) {
    Job job{text, options, {}};
    pthread_attr_t attributes;
    pthread_t thread{};
    pthread_attr_init(&attributes);
    if (pthread_attr_setstacksize(&attributes, stack_bytes) == 0 &&
        pthread_create(&thread, &attributes, run_and_report, &job) == 0) {
        pthread_join(thread, nullptr);
    } else {
        job.report.error = "out of memory: the checker's thread could not start";
        job.report.over_limit = true;
    }
    pthread_attr_destroy(&attributes);
    return std::move(job.report);
}

} // namespace arcproof::checker
