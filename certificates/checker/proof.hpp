// Reads the lines after `proof`, and checks each fact and verdict as it comes (sections 4 and 5 of the specification).
#pragma once

#include "checker.hpp"
#include "statement.hpp"

namespace arcproof::checker {

// Reads up to the line with this last word. Returns for each claim whether it is proved, if it has a verdict. Otherwise
// it throws a Rejection, and leaves the report's `failed_claim` set if a verdict was the cause.
std::vector<std::optional<bool>> check_proof(Reader& in, Statement& statement, Report& report,
                                             std::string_view last_word);

} // namespace arcproof::checker
