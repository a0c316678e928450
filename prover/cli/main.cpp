#include "prover/cli/heap.hpp"
#include "prover/cli/program.hpp"

int main(int argc, char** argv) {
    arcproof::cli::tune_heap();
    return arcproof::cli::run_program(argc, argv);
}
