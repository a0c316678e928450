// Single values of a parameter: choosing them, and fixing the parameter at one.
#pragma once

#include "geometry/numbers/parameter.hpp"
#include "geometry/shapes/box.hpp"
#include "prover/language/document.hpp"

namespace arcproof::families {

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

// The value in the .cf language: "(-1 + sqrt(5))/2".
std::string value_text(const RealAlgebraic& value);

// For messages: "--set alpha=2/3", with the simplest value that the parameter can take.
std::string example_option(const Parameter& parameter);

// These need a free parameter. The statement keeps its claims, and the document only its definitions.
Statement at_value(const Statement& statement, const RealAlgebraic& value);
Document at_value(const Document& document, const RealAlgebraic& value);

// The document's definitions, with the parameter confined to a part of its interval.
std::string definitions_within(const Document& document, const ValueInterval& part);

} // namespace arcproof::families
