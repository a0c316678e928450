// The subcommands. Each lives in the file of its name.
#pragma once

#include "prover/cli/command.hpp"

namespace arcproof::cli {

void add_prove(CommandLine& line);
void add_check(CommandLine& line);
void add_export(CommandLine& line);
void add_discover(CommandLine& line);
void add_survey(CommandLine& line);
void add_derive(CommandLine& line);
void add_describe(CommandLine& line);
void add_expand(CommandLine& line);
void add_measure(CommandLine& line);
void add_draw(CommandLine& line);
void add_report(CommandLine& line);

} // namespace arcproof::cli
