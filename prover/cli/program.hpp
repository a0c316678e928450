// The program `arcproof`.
#pragma once

namespace arcproof::cli {

// Runs the subcommand that the arguments name, reports any error, and returns the exit code.
int run_program(int argc, char** argv);

} // namespace arcproof::cli
