// Guesses which branches of a family can matter where. A census is only a hint, to be proved.
#pragma once

#include "prover/proof/obligations/branches.hpp"

namespace arcproof {

// A range that holds the variables of every branch of the family for which `holds` is true somewhere in its targets.
// Nothing if there are infinitely many such branches, or more than `most`, or if that cannot be told.
std::optional<IndexRange> finite_range(Solver& solver, const Facts& facts, std::size_t family, std::int64_t most,
                                       const std::function<Formula(Translator&, const MovingBranch&)>& holds);

// The values of the family's variables up to this size.
IndexRange range_up_to(const Family& digits, const Real& size);

// A box that is a few steps of the family wide: where no bound is known, the digits within it are still worth a look.
Box box_of_few_steps(const Family& digits, const Space& space);

// A census for each of these families, which have bounded targets. Families with different poles get disjoint
// supports, and those with the same pole get the same support. It adds these to the facts' regions.
std::vector<Census> censuses_by_pole(Solver& solver, Facts& facts, const std::vector<std::size_t>& families);

} // namespace arcproof
