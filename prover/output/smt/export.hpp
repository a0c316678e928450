// The obligations of a statement for an SMT solver, as a second opinion on the geometry.
#pragma once

#include "base/context.hpp"
#include "certificates/statement.hpp"

namespace arcproof::smt {

struct Export {
    std::string script;
    std::size_t queries = 0;
    std::vector<std::string> undecided; // the claims whose obligations are not all there
};

// One query for each distinct formula that an obligation leaves on a digit set, with the answer that arcproof found.
// A refuted claim ends with the first satisfiable query that shows it.
Export export_obligations(const Statement& statement, const Context& context = {});

} // namespace arcproof::smt
