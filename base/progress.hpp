// How far a long computation has got. The library only keeps counts, and prints nothing: a program that has someone
// watching asks for them now and then. No result may depend on them.
#pragma once

#include <atomic>
#include <cstdint>
#include <string>

namespace arcproof {

// A stage of the work, which is under way for as long as this object exists. Stages may be nested, and may run side by
// side. Making one takes a lock, so make one for a loop and not for each of its turns.
class Progress {
public:
    // `stage` is a short phrase, such as "describing the pieces". `total` is its number of steps, or 0 if not known.
    explicit Progress(std::string stage, std::uint64_t total = 0);
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    // Counts steps as done. Any thread may call it, at the cost of one atomic addition.
    void advance(std::uint64_t steps = 1) { done_.fetch_add(steps, std::memory_order_relaxed); }

    // The stages under way, oldest first, as in "proving: 12 of 548; checking". Those with one phrase are added up.
    static std::string summary();
    // Has this function called whenever the last stage under way has ended, on the thread that ended it. Null is none.
    static void when_idle(void (*function)());

private:
    std::string stage_;
    std::uint64_t total_;
    std::atomic<std::uint64_t> done_ = 0;
};

} // namespace arcproof
