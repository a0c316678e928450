// Whether a person is watching.
#pragma once

#include <cstddef>

namespace arcproof::cli {

// Whether standard output, or standard error, is a terminal that wants colour or a progress line.
bool output_is_terminal();
bool error_is_terminal();
// The width of the terminal on standard error, or 80 if it is not known.
std::size_t error_columns();
// False while the shell runs this process as a background job of the terminal on standard error.
bool is_in_foreground();

} // namespace arcproof::cli
