// Names and formulas of branches, for witnesses and reports.
#pragma once

#include <string>
#include <vector>

#include "prover/language/print/expression.hpp"

namespace arcproof {

// mobius(z) − digit in the .cf language: "1/z - 2", "n - 1/z", "z/(1 - z)". The digit's variables get these names.
Expression branch_expression(const Mobius& mobius, const Offset& digit,
                             const std::vector<std::string>& variables = {"m", "n"});
std::string branch_formula(const Mobius& mobius, const Offset& digit,
                           const std::vector<std::string>& variables = {"m", "n"});

// The image of a region under a Möbius map, in which the region occurs once: "-1/(K[1] - 1)".
Expression image_expression(const Mobius& mobius, const Expression& region);

// The values of the variables of the rule's statement for this digit, which must be one of the rule's.
std::vector<std::pair<std::string, Real>> branch_variables(const BranchRule& rule, const Complex& digit,
                                                           const Space& space);

// "the branch on line 4 with n = 2". The digit must be one of the rule's.
std::string branch_name(const BranchRule& rule, const Complex& digit, const Space& space);

} // namespace arcproof
