#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <exception>
#include <mutex>
#include <utility>

#include <tbb/global_control.h>
#include <tbb/parallel_for.h>
#include <tbb/parallel_pipeline.h>
#include <tbb/task_arena.h>
#include <tbb/task_group.h>

#include "base/threads.hpp"

namespace arcproof {
namespace {

// Keeps the exceptions of a loop from oneTBB, which would cancel the loop and every loop inside it.
class FirstFailure {
public:
    bool precedes(std::size_t k) const { return index_ < k; }

    // Calls body(k), unless a call for this or a smaller k has failed.
    void attempt(const std::function<void(std::size_t)>& body, std::size_t k) {
        if (index_ <= k) return;
        try {
            body(k);
        } catch (...) {
            const std::scoped_lock lock(mutex_);
            if (index_ <= k) return;
            index_ = k;
            exception_ = std::current_exception();
        }
    }

    void rethrow() const {
        if (exception_) std::rethrow_exception(exception_);
    }

private:
    std::atomic<std::size_t> index_ = SIZE_MAX;
    std::mutex mutex_;
    std::exception_ptr exception_;
};

// A program that uses the library may cancel a group of its own, and that must not reach our loops either.
constexpr auto unbound = tbb::task_group_context::isolated;

// Whether this thread is to do all the work itself. oneTBB then need not start, which takes as long as a small proof.
thread_local bool works_alone = false;

} // namespace

void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body) {
    if (works_alone || count <= 1) {
        for (std::size_t k = 0; k < count; ++k) body(k);
        return;
    }
    using Range = tbb::blocked_range<std::size_t>;
    FirstFailure failure;
    const auto run = [&](const Range& range) {
        for (std::size_t k = range.begin(); k < range.end() && !failure.precedes(k); ++k) failure.attempt(body, k);
    };
    tbb::task_group_context context(unbound);
    tbb::parallel_for(Range(0, count), run, context);
    failure.rethrow();
}

void parallel_for_in_order(std::size_t count, const std::function<void(std::size_t)>& work,
                           const std::function<void(std::size_t)>& finish) {
    if (works_alone || count <= 1) {
        for (std::size_t k = 0; k < count; ++k) {
            work(k);
            finish(k);
        }
        return;
    }
    FirstFailure failure;
    std::size_t started = 0;
    const auto next = [&](tbb::flow_control& flow) {
        if (started == count || failure.precedes(started)) flow.stop();
        return started++;
    };
    const auto middle = [&](std::size_t k) {
        failure.attempt(work, k);
        return k;
    };
    const auto last = [&](std::size_t k) { failure.attempt(finish, k); };
    tbb::task_group_context context(unbound);
    tbb::parallel_pipeline(static_cast<std::size_t>(tbb::this_task_arena::max_concurrency()) * 2,
                           tbb::make_filter<void, std::size_t>(tbb::filter_mode::serial_in_order, next) &
                               tbb::make_filter<std::size_t, std::size_t>(tbb::filter_mode::parallel, middle) &
                               tbb::make_filter<std::size_t, void>(tbb::filter_mode::serial_in_order, last),
                           context);
    failure.rethrow();
}

void run_isolated(const std::function<void()>& function) {
    works_alone ? function() : tbb::this_task_arena::isolate(function);
}

void run_on_threads(int threads, const std::function<void()>& function) {
    const bool is_alone = works_alone || threads == 1 || affordable_threads(2) == 1;
    run_on_worker_stack([&] {
        if (is_alone) {
            works_alone = true;
            return function();
        }
        const tbb::global_control stack(tbb::global_control::thread_stack_size, worker_stack_bytes());
        const int cores = tbb::this_task_arena::max_concurrency();
        tbb::task_arena(affordable_threads(threads > 0 ? std::min(threads, cores) : cores)).execute(function);
    });
}

struct SpeculativeTask::State {
    std::function<void(std::size_t)> work;
    std::atomic<bool> is_taken = false;
    FirstFailure failure;
    struct Started {
        tbb::task_group_context context{unbound};
        tbb::task_group group{context};
    };
    std::unique_ptr<Started> started;

    void wait() {
        if (started) started->group.wait();
    }

    void run_once() {
        if (!is_taken.exchange(true)) failure.attempt(work, 0);
    }
};

SpeculativeTask::SpeculativeTask(std::function<void()> work) : state_(std::make_unique<State>()) {
    state_->work = [work = std::move(work)](std::size_t) { work(); };
}

SpeculativeTask::~SpeculativeTask() {
    state_->is_taken = true;
    state_->wait();
}

void SpeculativeTask::start() {
    if (works_alone || state_->started) return;
    state_->started = std::make_unique<State::Started>();
    state_->started->group.run([this] { state_->run_once(); });
}

void SpeculativeTask::finish() {
    state_->run_once();
    state_->wait();
    state_->failure.rethrow();
}

} // namespace arcproof
