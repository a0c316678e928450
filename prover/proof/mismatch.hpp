// Ties an accepted certificate to the file that it is meant to be about.
#pragma once

#include "certificates/checker/checker.hpp"
#include "certificates/statement.hpp"

namespace arcproof {

// Why the certificate's statement is not the file's; empty if it is.
std::string mismatch(const checker::Report& report, const Statement& statement);

} // namespace arcproof
