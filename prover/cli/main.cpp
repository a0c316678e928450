#include "prover/cli/program.hpp"

int main(int argc, char** argv) { return arcproof::cli::run_program(argc, argv); }
