#include "prover/cli/terminal.hpp"

#include <cstdlib>
#include <cstring>

#include <sys/ioctl.h>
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

std::size_t error_columns() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

bool is_in_foreground() {
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    return foreground <= 0 || foreground == getpgrp();
}

} // namespace arcproof::cli
