// Recognises the formula of a branch: a Möbius map of z or of conj(z), less a digit that is affine in the variables.
#pragma once

#include "prover/language/evaluate/algebra/piecewise.hpp"

namespace arcproof::language {

// scale·(w + shift) − digit, or scale/(w + shift) − digit if it `inverts`, where w is z or conj(z). A map that does not
// invert has the shift 0, so each formula is written in exactly one way. A constant has the scale 0.
struct BranchFormula {
    Surd scale{};
    Surd shift{};
    bool inverts = false;
    bool mirror = false; // whether w is conj(z)
    Polynomial digit{};  // affine in the variables
};

// Nothing if the value has no such form. `z` is the polynomial that stands for z in this space.
std::optional<BranchFormula> recognise_branch(const Quotient& value, const Polynomial& z);

} // namespace arcproof::language
