// The functions that make algebraic numbers: cos, sin, tan and cot of r*pi, and root(POLYNOMIAL, low, high).
#pragma once

#include "prover/language/evaluate/evaluator.hpp"

namespace arcproof::language {

bool is_number_function(std::string_view name);

// Which names of π the file has given a meaning of its own.
struct TakenNames {
    bool latin = false, greek = false; // `pi` and `π`
};

// The call has the right number of arguments.
Surd call_number_function(Evaluator& evaluator, const Node& call, TakenNames taken);

// The positive value of base^exponent, for a rational exponent that is no integer. Throws ValueError.
Surd fractional_power(const Surd& base, const Real& exponent);

} // namespace arcproof::language
