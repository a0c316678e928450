// Single values of a parameter: choosing them, and fixing the parameter at one.
#pragma once

#include "geometry/numbers/parameter.hpp"
#include "geometry/shapes/box.hpp"
#include "prover/language/document.hpp"
#include "prover/language/print/expression.hpp"

namespace arcproof {

// An open interval of values, with from < to.
struct ValueInterval {
    RealAlgebraic from, to;

    // With rational ends, which are so close to its own that only a thousandth of its length is lost at each.
    Range rational_part() const;
    Real rough_length() const; // that of the rational part
    // The simplest fraction that lies between these two shares of the way from `from` to `to`.
    Real value_between(const Real& low_share, const Real& high_share) const;
    // One simple fraction near the middle of each of `count` equal parts, from left to right.
    std::vector<Real> spread_values(int count) const;
};

ValueInterval whole_interval(const Parameter& parameter);

// As r + s·√d if it has that form, whatever its field: "(-1 + sqrt(5))/2". It may also be a function of a parameter.
Expression value_expression(const Real& value);
std::string value_text(const RealAlgebraic& value);

// For messages: "--set alpha=2/3", with the simplest value that the parameter can take.
std::string example_option(const Parameter& parameter);

// It needs a free parameter, and keeps the claims.
Statement at_value(const Statement& statement, const RealAlgebraic& value);

} // namespace arcproof
