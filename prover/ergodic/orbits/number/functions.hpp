// The functions of one argument that a typed number may use, each for balls and for exact values.
#pragma once

#include "prover/ergodic/orbits/number/transcendental_field.hpp"

namespace arcproof::expand {

struct Function {
    void (*of_ball)(acb_ptr, acb_srcptr, slong);
    Symbolic (*of_symbolic)(TranscendentalField&, const Symbolic&);
};

// By name. "-" is the negative. The argument of "zeta" must be an integer other than 1, of size at most
// largest_zeta_argument.
const std::map<std::string_view, Function>& functions();

constexpr int largest_zeta_argument = 1000;

} // namespace arcproof::expand
