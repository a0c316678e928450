// Rational functions of one real parameter α, with coefficients in a real number field. Real holds them as it holds any
// other number, so all the geometry on the line can be done for many values of α at once. What the sign of such a
// function means is up to its Parameter.
#pragma once

#include <mutex>
#include <unordered_map>

#include "geometry/numbers/algebraic.hpp"
#include "geometry/numbers/field_extension.hpp"

namespace arcproof {

// A sign was asked of a function that is 0 or has a pole inside the parameter's interval.
class SignVaries : public Undecided {
public:
    SignVaries(const std::string& name, RealAlgebraic value);

    RealAlgebraic where; // the least such value of the parameter
};

// α ranges over an open interval. A function has a sign if that is the same for all these values, and asking for any
// other sign throws SignVaries. So does dividing by a function that has no sign. Create it with std::make_shared.
class Parameter : public std::enable_shared_from_this<Parameter> {
public:
    Parameter(std::string name, RealAlgebraic from, RealAlgebraic to); // from < to
    Parameter(const Parameter&) = delete;
    Parameter& operator=(const Parameter&) = delete;
    virtual ~Parameter() = default;

    const std::string& name() const { return name_; }
    const RealAlgebraic& from() const { return from_; }
    const RealAlgebraic& to() const { return to_; }
    std::array<IsolatedRoot, 2> isolated_ends() const; // as roots over Q
    Real value() const;                                // α itself
    // The roots of a polynomial that lie inside the interval, from left to right.
    std::vector<IsolatedRoot> roots_inside(const FieldPolynomial& p) const;

    // Of a polynomial in α that is not constant: 1 or −1.
    virtual int sign_of(const FieldPolynomial& p) const;
    // A number close to the function's values, if these are close together. Nothing if they are not bounded.
    virtual std::optional<Real> typical_value(const RationalFunction& f) const;

private:
    std::string name_;
    RealAlgebraic from_, to_;
};

// One value of the parameter: a root of a polynomial over the field of the coefficients, and the same number in the
// field that it generates over them.
struct ParameterValue {
    IsolatedRoot root;
    Adjunction adjoined;

    // Both throw DegreeTooHigh.
    ParameterValue(const FieldHandle& coefficients, IsolatedRoot isolated);
    ParameterValue(const FieldHandle& coefficients, const RealAlgebraic& value);

    const Real& value() const { return adjoined.root; }
    Real of(const FieldPolynomial& p) const;
    Real of(const Real& x) const;                 // x has no pole here
    int compare(const IsolatedRoot& other) const; // the sign of this value minus that root
};

// α is greater than a given value, but less than any number above that. Every function has a sign there, which it keeps
// on some interval that starts at the value. A function with a pole at the value is greater than every integer, or
// less.
class ParameterJustAbove : public Parameter {
public:
    ParameterJustAbove(const Parameter& whole, ParameterValue start)
        : Parameter(whole.name(), start.value(), whole.to()), start_(std::move(start)) {}

    int sign_of(const FieldPolynomial& p) const override;
    std::optional<Real> typical_value(const RationalFunction& f) const override;

private:
    struct PolynomialHash {
        std::size_t operator()(const FieldPolynomial& p) const;
    };

    ParameterValue start_;
    mutable std::mutex mutex_;
    mutable std::unordered_map<FieldPolynomial, int, PolynomialHash> signs_;
};

// A function that is not constant. The two polynomials have no common factor, and `bottom` is monic.
// The operations are those of Real, which should be used instead. At least one operand depends on the parameter.
struct RationalFunction {
    FieldPolynomial top, bottom;
    std::shared_ptr<const Parameter> parameter;

    static Real add(const Real& a, const Real& b);
    static Real multiply(const Real& a, const Real& b);
    Real inverse() const;
    int sign() const;
    std::optional<Real> sqrt(const std::function<std::optional<Real>(const Real&)>& of_constant) const;
    std::vector<Summand> summands() const;
    std::size_t bits() const;
    std::size_t hash() const;
};

// x with another number, or another parameter's value(), in place of α. The number lies in the field of x's
// coefficients.
Real with_parameter(const Real& x, const Real& alpha);

// Whether x is bounded where its parameter ranges; a constant is.
bool is_bounded(const Real& x);

// The root as a number. Throws DegreeTooHigh.
RealAlgebraic root_value(const IsolatedRoot& root);

// The fraction with the least denominator strictly between the two, for low < high.
Real simplest_between(const RealAlgebraic& low, const RealAlgebraic& high);

} // namespace arcproof
