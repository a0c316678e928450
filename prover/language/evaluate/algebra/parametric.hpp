// Numbers that depend on the file's parameter. While a file is read, each is a Real whose coefficients lie in a field
// of its own, as a RealAlgebraic does. These functions take constants as well.
#pragma once

#include "geometry/numbers/parameter.hpp"

namespace arcproof::language {

// x with embed(c) in place of each coefficient c, where `embed` maps one field into another.
Real with_coefficients(const Real& x, const std::function<Real(const Real&)>& embed);

// The same two numbers with their coefficients in one field, so that Real can combine them. Throws DegreeTooHigh.
std::pair<Real, Real> over_one_field(const Real& a, const Real& b);

// The number of coefficients, which is 1 for a constant.
std::size_t length_of(const Real& x);

// Whether x depends on the parameter, and is 0 for one of its values.
bool has_zero(const Real& x);

// A rational function whose square is x, if there is one. x depends on the parameter, and its numerator is monic.
std::optional<Real> monic_root(const Real& x);

// Whether a statement about the signs of these numbers is true, if that is the same for all values of the parameter.
// Otherwise it throws SignVaries. At least one of the numbers depends on the parameter.
bool uniform_truth(const std::vector<Real>& numbers, const std::function<bool(const std::vector<int>& signs)>& truth);

// Throws ValueError if has_zero(x). The message begins with `problem`, and says where.
void require_nowhere_zero(const Real& x, const std::string& problem);

// The values of the parameter at which all these numbers are 0, from left to right. They are not all the constant 0.
std::vector<IsolatedRoot> common_zeros(const std::vector<Real>& numbers);

// As require_nowhere_zero(), for a value at which all the numbers are 0.
void require_no_common_zero(const std::vector<Real>& numbers, const std::string& problem);

// An error message for a problem at one value, at which the interval has to be split.
std::string split_advice(const std::string& problem, const Parameter& parameter, const RealAlgebraic& value);

} // namespace arcproof::language
