// The subcommands. Each lives in the file of its name.
#pragma once

#include "prover/cli/command.hpp"

namespace arcproof::cli {} // namespace arcproof::cli
