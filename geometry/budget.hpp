// Limits on work and time, and the way a computation says that it has no answer.
#pragma once

#include <chrono>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <utility>

namespace arcproof {

// No verdict can be reached; what() says why.
class Undecided : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// Undecided, because a limit was reached: trying another way will not help.
class LimitReached : public Undecided {
public:
    using Undecided::Undecided;
};

constexpr const char* time_limit_reached = "the time limit was reached (raise it with --timeout)";

class TimeLimitReached : public LimitReached {
public:
    using LimitReached::LimitReached;
    TimeLimitReached() : LimitReached(time_limit_reached) {}
};

struct Limits {
    // Steps for one part of a claim. The count does not depend on the machine, and it bounds the memory too.
    std::uint64_t work = 20'000'000;
    std::optional<std::chrono::steady_clock::time_point> deadline{};

    bool expired() const { return deadline && std::chrono::steady_clock::now() >= *deadline; }
};

// One step of a search may work with numbers of thousands of digits, and take seconds. So while a Deadline exists,
// this thread's arithmetic on long numbers looks at the clock itself, and throws TimeLimitReached.
class Deadline {
public:
    explicit Deadline(const Limits& limits) : limits_(limits), outer_(std::exchange(innermost_, this)) {}
    ~Deadline() { innermost_ = outer_; }
    Deadline(const Deadline&) = delete;
    Deadline& operator=(const Deadline&) = delete;

    static void poll() {
        if (innermost_ != nullptr && innermost_->limits_.expired()) throw TimeLimitReached();
    }

private:
    static inline thread_local constinit const Deadline* innermost_ = nullptr;
    Limits limits_;
    const Deadline* outer_;
};

class Budget {
public:
    explicit Budget(const Limits& limits = {}) : limits_(limits) {}

    // Throws LimitReached.
    void spend(std::uint64_t steps = 1) {
        spent_ += steps;
        if (spent_ >= next_check_) check();
    }
    std::uint64_t spent() const { return spent_; }

private:
    void check() {
        if (spent_ > limits_.work) throw LimitReached("the work limit was reached (raise it with --work)");
        if (limits_.expired()) throw TimeLimitReached();
        next_check_ = spent_ + 256;
    }

    Limits limits_;
    std::uint64_t spent_ = 0;
    std::uint64_t next_check_ = 0;
};

} // namespace arcproof
