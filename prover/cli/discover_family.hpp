// arcproof discover for a file with a free parameter: writes a theorem for each part of its interval, and lists them.
#pragma once

#include "prover/cli/discovery.hpp"
#include "prover/search/parameter/cover.hpp"

namespace arcproof::cli {

// Writes the files, and prints the text or the JSON. Throws Undecided if nothing was proved.
Exit report_cover(const DiscoveryArguments& arguments, const Document& document, const families::ParameterCover& cover);

} // namespace arcproof::cli
