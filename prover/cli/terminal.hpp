// Whether a person is watching.
#pragma once

namespace arcproof::cli {

// Whether standard output, or standard error, is a terminal that wants colour or a progress line.
bool output_is_terminal();
bool error_is_terminal();

} // namespace arcproof::cli
