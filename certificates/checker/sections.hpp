// The proof of a statement with a parameter (section 7 of the specification). It is a list of sections, each an
// ordinary proof for one value of the parameter or for an open interval of values.
#pragma once

#include "checker.hpp"
#include "statement.hpp"

namespace arcproof::checker {

// As check_proof().
std::vector<std::optional<bool>> check_sections(Reader& in, const Statement& statement, Report& report);

} // namespace arcproof::checker
