// Runs a check on a thread of its own. Its stack is small, unless the certificate turns out to be deep.
#include "checker.hpp"

#include "parameter.hpp"
#include "proof.hpp"
#include "sections.hpp"
#include "show.hpp"

#include <chrono>
#include <pthread.h>

namespace arcproof::checker {
namespace {

// The last holds the deepest regions and proofs that the limits allow.
constexpr std::array<std::size_t, 3> stack_sizes = {std::size_t{2} << 20U, std::size_t{16} << 20U,
                                                    std::size_t{128} << 20U};
constexpr std::size_t stack_margin = std::size_t{1} << 19U; // for what the deepest call does, GMP included

// What a thread does once it has read the statement.
using Task = void (*)(Reader& in, Statement& statement, Report& report);

struct Job {
    std::string_view certificate;
    const Options& options;
    Task task;
    std::size_t stack_bytes;
    Report report = {};
    bool stack_full = false;
};

void show_task(Reader& /*in*/, Statement& statement, Report& report) { report.shown = show(statement); }

void check_task(Reader& in, Statement& statement, Report& report) {
    const std::vector<std::optional<bool>> verdicts =
        statement.parametric ? check_sections(in, statement, report) : check_proof(in, statement, report, "end");
    in.finish_file();
    for (std::size_t i = 0; i < verdicts.size(); ++i) {
        ENSURE(verdicts[i].has_value(), "claim ", i, " has no verdict");
        report.verdicts.push_back({statement.claims[i].name, verdicts[i].value()});
    }
    report.accepted = true;
}

void run(Job& job, Reader& in) {
    budget.stack_floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - job.stack_bytes + stack_margin;
    budget.work_limit = limits::work + limits::work_per_byte * job.certificate.size();
    budget.hash_seed = hash_all(static_cast<std::size_t>(std::chrono::steady_clock::now().time_since_epoch().count()));
    budget.stop = &job.options.stop;
    limit(job.certificate.size() <= limits::file_bytes, "the size of the file");
    Statement statement(in, job.report.statement);
    if (statement.parametric)
        budget.work_limit += limits::further_work_per_byte_with_parameter * job.certificate.size();
    job.task(in, statement, job.report);
}

void run_and_report(Job& job) {
    Reader in(job.certificate);
    Rejection rejection;
    try {
        return run(job, in);
    } catch (Rejection& caught) {
        rejection = std::move(caught);
    } catch (const StackFull&) {
        job.stack_full = true;
        rejection = {"over the checker's limit on depth", true};
    } catch (const std::bad_alloc&) {
        throw;
    } catch (...) {
        rejection = {"the check ended with an unexpected error"};
    }
    job.report.verdicts.clear();
    job.report.error = join("line ", std::max<std::size_t>(in.line_number(), 1), ": ", rejection.message);
    job.report.over_limit = rejection.over_limit;
    if (parameter_interval) job.report.varying_sign = parameter_interval->culprit();
}

Report lack_of_memory() {
    Report report;
    report.error = "out of memory"; // short enough to need no allocation
    report.over_limit = report.out_of_memory = true;
    return report;
}

void* start(void* argument) {
    Job& job = *static_cast<Job*>(argument);
    try {
        run_and_report(job);
    } catch (const std::bad_alloc&) {
        job.report = lack_of_memory();
    }
    return nullptr;
}

void run_on_thread(Job& job) {
    pthread_attr_t attributes;
    pthread_t thread{};
    pthread_attr_init(&attributes);
    if (pthread_attr_setstacksize(&attributes, job.stack_bytes) == 0 &&
        pthread_create(&thread, &attributes, start, &job) == 0) {
        pthread_join(thread, nullptr);
    } else {
        job.report = lack_of_memory();
        try {
            job.report.error += join(": a thread with a stack of ", job.stack_bytes >> 20U, " MiB could not start");
        } catch (const std::bad_alloc&) { // the first words will do
        }
    }
    pthread_attr_destroy(&attributes);
}

// Each attempt starts afresh, since all the state of a check belongs to its thread.
Report perform(Task task, std::string_view certificate, const Options& options) {
    for (std::size_t attempt = 0;; ++attempt) {
        Job job{certificate, options, task, stack_sizes.at(attempt)};
        run_on_thread(job);
        if (!job.stack_full || attempt + 1 == stack_sizes.size()) return std::move(job.report);
    }
}

} // namespace

// The statement is shown apart from the check, so that nothing which is computed for display can bear on a verdict.
Report check(std::string_view text, const Options& options) {
    Report display = options.show ? perform(show_task, text, options) : Report{};
    if (!display.error.empty()) return display;
    Report report = perform(check_task, text, options);
    report.shown = std::move(display.shown);
    return report;
}

} // namespace arcproof::checker
