// What the front end can tell about a region that has no variables, no infinite union and no digits.
#pragma once

#include "certificates/statement.hpp"

namespace arcproof::language {

// True only if the statement is on the line, and the region is such a plain one and has measure zero.
bool is_empty_on_line(const Statement& statement, RegionId region);

} // namespace arcproof::language
