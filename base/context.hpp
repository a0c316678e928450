// What every computation is given besides its question: its limits, a way to be stopped, and someone to report to.
#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>
#include <optional>
#include <utility>

#include "base/stop.hpp"

namespace arcproof {

// Hears a short phrase about a search, from one thread at a time. `done` marks the end of a stage.
using Listener = std::function<void(const std::string& text, bool done)>;

// It is cheap to copy. What it points to must outlive the computation.
struct Context {
    using Clock = std::chrono::steady_clock;

    // Steps for one part of a claim. The count does not depend on the machine, and it bounds the memory too.
    std::uint64_t work = 20'000'000;
    std::optional<Clock::time_point> deadline{};
    const std::atomic<bool>* cancelled = nullptr; // any thread may set it
    int threads = 0;                              // for run_on_threads(); 0 is one for each core
    const Listener* listener = nullptr;

    Context with_work_at_most(std::uint64_t most) const {
        Context brief = *this;
        brief.work = std::min(work, most);
        return brief;
    }
    // The time is counted from now, and 0 is no limit.
    void set_timeout(double seconds) {
        if (seconds > 0)
            deadline = Clock::now() + std::chrono::ceil<Clock::duration>(std::chrono::duration<double>(seconds));
    }

    bool is_cancelled() const { return cancelled != nullptr && cancelled->load(std::memory_order_relaxed); }
    bool is_stopped() const { return is_cancelled() || (deadline && Clock::now() >= *deadline); }
    // For a context that is_stopped().
    Reason why_stopped() const {
        if (is_cancelled()) return {"the computation was cancelled", Stop::Cancelled};
        return {"the time limit was reached (raise it with --timeout)", Stop::Time};
    }
    void throw_if_stopped() const {
        if (is_stopped()) throw Interrupted(why_stopped());
    }

    void report(const std::string& text, bool done = true) const {
        if (listener != nullptr) (*listener)(text, done);
    }
};

// One step of a search may work with numbers of thousands of digits, and take seconds. So while a StopScope exists,
// this thread's arithmetic on long numbers asks the context itself, and throws Interrupted.
class StopScope {
public:
    explicit StopScope(const Context& context) : context_(context), outer_(std::exchange(innermost_, this)) {}
    ~StopScope() { innermost_ = outer_; }
    StopScope(const StopScope&) = delete;
    StopScope& operator=(const StopScope&) = delete;

    static void poll() {
        if (innermost_ != nullptr) innermost_->context_.throw_if_stopped();
    }

private:
    static inline thread_local constinit const StopScope* innermost_ = nullptr;
    Context context_;
    const StopScope* outer_;
};

// Counts the steps of one part of a computation against the context's limits.
class Budget {
public:
    explicit Budget(const Context& context = {}) : context_(context) {}

    // Throws LimitReached.
    void spend(std::uint64_t steps = 1) {
        spent_ += steps;
        if (spent_ >= next_check_) check();
    }
    std::uint64_t spent() const { return spent_; }

private:
    void check() {
        if (spent_ > context_.work) throw LimitReached("the work limit was reached (raise it with --work)", Stop::Work);
        context_.throw_if_stopped();
        next_check_ = spent_ + 256;
    }

    Context context_;
    std::uint64_t spent_ = 0;
    std::uint64_t next_check_ = 0;
};

} // namespace arcproof
