// How a computation says that it has no answer.
#pragma once

#include <cstdint>
#include <stdexcept>
#include <string>

namespace arcproof {

enum class Stop : std::uint8_t {
    NoMethod,  // the question is outside what can be decided, or no search found anything
    Work,      // Context::work
    Time,      // Context::deadline
    Cancelled, // Context::cancelled
    Size,      // another limit, on the size of a number, a formula or a search
    Checker,   // a limit of the checker's
    Memory
};

// Why there is no answer, as a value. The text is empty while there may still be one.
struct Reason {
    std::string text{};
    Stop stop = Stop::NoMethod;

    bool empty() const { return text.empty(); }
    Reason prefixed(const std::string& words) const { return {words + text, stop}; }
};

// No verdict can be reached; what() says why.
class Undecided : public std::runtime_error {
public:
    explicit Undecided(const std::string& text, Stop stop = Stop::NoMethod) : std::runtime_error(text), stop_(stop) {}
    explicit Undecided(const Reason& reason) : Undecided(reason.text, reason.stop) {}

    Stop stop() const { return stop_; }
    Reason reason() const { return {what(), stop_}; }

private:
    Stop stop_;
};

// Undecided, because a limit was reached: trying another way will not help.
class LimitReached : public Undecided {
public:
    explicit LimitReached(const std::string& text, Stop stop = Stop::Size) : Undecided(text, stop) {}
    explicit LimitReached(const Reason& reason) : Undecided(reason) {}
};

// The time is up, or the caller has cancelled: no further work will be done at all.
class Interrupted : public LimitReached {
public:
    using LimitReached::LimitReached;
};

} // namespace arcproof
