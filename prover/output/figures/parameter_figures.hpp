// The kinds of figure of a file with a free parameter. Each function may throw figures::NotApplicable or Undecided.
#pragma once

#include "prover/dynamics/parameter_values.hpp"
#include "prover/output/figures/subject.hpp"

namespace arcproof::families {

// One map of the family.
struct FamilyMember {
    Real value;          // of the parameter; it is rational
    Statement statement; // for that value, with one claim: a `bijective` that is proved
};

// For these two there is at least one member, and the values rise.

// One panel with the rectangles of Ω for each member, all at the same scale.
figures::Figure domains_figure(const Parameter& parameter, const std::vector<FamilyMember>& members,
                               const Context& context);
// One dot for each member whose Ω has a finite mass.
figures::Figure entropy_figure(const Parameter& parameter, const std::vector<FamilyMember>& members,
                               const Context& context);

// The two sides of the claim at this position, for a value of the parameter at which it is false.
figures::Figure refutation_figure(const Statement& statement, std::size_t claim, const RealAlgebraic& value,
                                  const Context& context);

} // namespace arcproof::families
