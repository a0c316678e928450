// Work on several threads. All of the prover's parallel loops are these, because a loop of oneTBB returns early, with
// no exception, when a loop around it is cancelled, and its caller then reads results that were never written. The
// loops here are never cancelled: each either does all of its work or throws.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace arcproof {

// Calls body(k) for each k below `count`, in any order and on any threads. If calls throw, it throws what the call with
// the least k threw, as a plain loop would; calls with a greater k may then be left out.
void parallel_for(std::size_t count, const std::function<void(std::size_t)>& body);

// Calls work(k) for each k below `count`, side by side, and then finish(k), one at a time and in the order of k. If a
// call throws, every smaller k is still finished, no greater one is, and the exception is passed on.
void parallel_for_in_order(std::size_t count, const std::function<void(std::size_t)>& work,
                           const std::function<void(std::size_t)>& finish);

// Calls the function. While this thread waits for a loop inside it, the thread takes up no work from outside. A
// function that holds a lock needs this, since the outside work might wait for the same lock.
void run_isolated(const std::function<void()>& function);

// Calls the function, and gives the loops inside it at most this many threads, or one for each core if `threads` is 0.
// They are fewer if the process cannot afford them, and none is the caller's own thread, whose stack may be small. Any
// use of oneTBB by the caller is left as it was.
void run_on_threads(int threads, const std::function<void()>& function);

// Work whose result may or may not be needed later. It runs at most once.
class SpeculativeTask {
public:
    explicit SpeculativeTask(std::function<void()> work);
    SpeculativeTask(const SpeculativeTask&) = delete;
    SpeculativeTask& operator=(const SpeculativeTask&) = delete;
    // Drops the work if no thread has begun it, and otherwise waits for its end.
    ~SpeculativeTask();

    // Lets a free thread begin the work.
    void start();
    // Returns once the work is done, whether or not it was started, and throws what the work threw.
    void finish();

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof
