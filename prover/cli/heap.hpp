// How the program asks the system for memory. The library leaves this to the program that uses it.
#pragma once

namespace arcproof::cli {

// Call it once, before any thread starts. It changes only the speed, and only with glibc.
void tune_heap();

} // namespace arcproof::cli
