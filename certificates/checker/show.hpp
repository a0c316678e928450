// What --show prints. No verdict depends on it. certificates/coq/driver/ prints the same, with code of its own.
#pragma once

#include "statement.hpp"

namespace arcproof::checker {

// The statement in words close to the .cf language, with what its claims mean, notes on its numbers, and warnings.
std::string show(const Statement& statement);

} // namespace arcproof::checker
