// The names of outputs, which come from the names of their inputs.
#pragma once

#include <string>
#include <vector>

namespace arcproof::cli {

// One stem for each input, to name its outputs by. Where stems clash, the folders' names are put in front.
std::vector<std::string> distinct_stems(const std::vector<std::string>& inputs);

} // namespace arcproof::cli
