#include "prover/cli/terminal.hpp"

#include <cstdlib>
#include <cstring>

#include <unistd.h>

namespace arcproof::cli {
namespace {

bool is_terminal(int file) {
    const char* term = std::getenv("TERM");
    return isatty(file) != 0 && (term == nullptr || std::strcmp(term, "dumb") != 0);
}

} // namespace

bool output_is_terminal() { return is_terminal(STDOUT_FILENO) && std::getenv("NO_COLOR") == nullptr; }
bool error_is_terminal() { return is_terminal(STDERR_FILENO); }

} // namespace arcproof::cli
