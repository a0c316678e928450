// What the program does when memory is short.
#pragma once

namespace arcproof::cli {

constexpr const char* out_of_memory_message =
    "arcproof: undecided: out of memory; allow more, or lower --jobs or --work\n";

// Call once, first. GMP and FLINT abort if an allocation fails, and cannot be left by an exception. From now on the
// program ends there with that message and the exit code 3. Under a limit on addresses, malloc also reserves fewer.
void prepare_for_lack_of_memory();

} // namespace arcproof::cli
