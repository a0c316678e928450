// Reads the lines after `proof`, and checks each fact and verdict as it comes (sections 4 and 5 of the specification).
#pragma once

#include "checker.hpp"
#include "statement.hpp"

namespace arcproof::checker {

// Fills in the report's verdicts, or throws a Rejection and leaves `failed_claim` set if a verdict was the cause.
void check_proof(Reader& in, Statement& statement, Report& report);

} // namespace arcproof::checker
