// How many threads the process can afford, and threads whose stack is large enough for the deepest regions.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

namespace arcproof {

// The bytes of addresses that the process may use, if `ulimit -v` or `ulimit -d` limits them.
std::optional<std::size_t> address_limit();

// The stack of each thread that works on a statement. Regions and proofs are walked by recursion.
std::size_t worker_stack_bytes();

// At most `wanted`, and at least 1. A stack reserves addresses even where it uses no memory, so under a limit the
// stacks together take at most a quarter of it.
int affordable_threads(int wanted);

// Calls the function on a new thread with such a stack, whatever the caller's is, waits for it, and throws what it
// threw. Throws std::bad_alloc if the thread cannot start.
void run_on_worker_stack(const std::function<void()>& function);

} // namespace arcproof
