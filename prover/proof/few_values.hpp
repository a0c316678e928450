// Claims about infinite unions whose `for` has only a few values.
//
// A proof needs the integer variables to run over the translates of an infinite union, so they cannot be those of a
// `for` as well. If the `for` has few values, an equivalent claim without variables takes the place of the stated one.
#pragma once

#include "base/context.hpp"
#include "certificates/statement.hpp"
#include "prover/proof/obligations/witness.hpp"

namespace arcproof {

// Whether the claim has an infinite union, and a `for` with few values.
bool has_few_values(const Regions& regions, const Claim& claim);

// The statement with each such claim replaced by one that says: the points at which it fails for some value form a null
// set. A witness against the new claim is a witness against the old one, with the same cause.
Statement with_few_values_written_out(Statement statement);

// Adds the values of the variables to such a witness. The claim is one of the original statement.
void add_values(Witness& witness, Statement statement, const Claim& claim, const Context& context);

} // namespace arcproof
