// From digits to a number: the value of a finite or periodic word of branches.
#pragma once

#include "prover/dynamics/map.hpp"
#include "prover/ergodic/orbits/number/constructible.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof::expand {

// Its letters need not be what the map gives for any number.
struct Word {
    std::vector<Branch> preperiod{}, period{}; // a finite word has no period
    Complex integer_part{};                    // is added to the value
    language::Span span{};

    // Nothing past the end of a finite word.
    std::optional<Branch> letter(std::size_t index) const;
};

struct WordValue {
    ConstructiblePoint point; // without the integer part
    std::string text;         // in the .cf language, with at most one new square root: "(1 + sqrt(5))/2"
    std::string decimal;      // each part has 20 significant digits, and an error of at most 1 in the last
};

// These throw LimitReached, and InputError if the word has no finite value.

// The point that the letters take to `end`.
WordValue value_of_finite(const Word& word, const Complex& end, const PiecewiseMap& map, Budget& budget);
// The point that the preperiod takes to the fixed point that attracts when the period is undone again and again.
WordValue value_of_periodic(const Word& word, const PiecewiseMap& map, Budget& budget);

} // namespace arcproof::expand
