// Guesses how sets on the line move with a parameter, from what they are at a few values that lie close together.
//
// A cut of a natural extension is the image of an end of the domain under a word in the branches, and so a rational
// function of the parameter. Interpolation finds that function without knowing the word, and it treats the ends of the
// sets L_i and of any other set alike. What it returns is only a guess until prove() has seen it.
#pragma once

#include <functional>

#include "prover/dynamics/parameter_values.hpp"
#include "prover/search/extension/line/exact_ends.hpp"

namespace arcproof {

// Some sets at one value of the parameter.
struct SampledSets {
    FieldHandle field; // it holds their ends
    std::vector<dual::LineSet> sets;
};

// The images of these regions under the map, in a statement without a free parameter. Throws Undecided.
SampledSets sample_sets(const Statement& statement, const std::vector<RegionId>& regions, const Context& context,
                        const Mobius& map = {});

// A fraction near the middle of the interval, with a denominator too large for two cuts to meet there by chance.
// The values for `number` = 0, 1, 2, ... rise, and differ by about a millionth of the interval.
Real generic_value(const ValueInterval& interval, int number = 0);

// Samples the sets at the generic values of the interval, until rational functions of the parameter explain all their
// ends. These functions have the signs that they have at the first value. Throws Undecided if there are none.
std::vector<dual::LineSet> interpolate_sets(const Parameter& parameter, const ValueInterval& interval,
                                            const std::function<SampledSets(const Real& value)>& sample);

// The largest part of `within` around the value on which the ends of each set have no pole, and keep their order.
ValueInterval where_ordered(const std::vector<dual::LineSet>& sets, const Real& value, ValueInterval within);

} // namespace arcproof
