// Polynomials in one variable over a real number field, and their real roots.
#pragma once

#include <vector>

#include "geometry/numbers/arb.hpp"

namespace arcproof {

// The coefficients lie in one field, and start with the constant term. The last is not 0.
using FieldPolynomial = std::vector<Real>;

FieldPolynomial sum_of(FieldPolynomial p, const FieldPolynomial& q);
FieldPolynomial product_of(const FieldPolynomial& p, const FieldPolynomial& q);
FieldPolynomial multiple_of(FieldPolynomial p, const Real& factor); // the factor is not 0
// Returns the quotient by a polynomial with the leading coefficient ±1, and leaves the remainder in `p`.
FieldPolynomial divide(FieldPolynomial& p, const FieldPolynomial& divisor);
// It is monic. Neither polynomial is 0.
FieldPolynomial greatest_common_divisor(FieldPolynomial p, FieldPolynomial q);
FieldPolynomial derivative_of(const FieldPolynomial& p);
Real value_at(const FieldPolynomial& p, const Real& x);
FieldPolynomial translated(FieldPolynomial p, const Real& t); // x ↦ p(x + t)
FieldPolynomial monic(FieldPolynomial p);
// Sums of the j-th powers of the complex roots of a monic polynomial, for j = 0, 1, ..., count − 1.
std::vector<Real> power_sums(const FieldPolynomial& p, std::size_t count);
std::vector<Summand> polynomial_summands(const FieldPolynomial& p, const std::string& variable); // the highest first
// In the .cf language, with the variable z.
std::string polynomial_text(const FieldPolynomial& p);

// The only root of a squarefree polynomial between two rationals, which are not roots.
struct IsolatedRoot {
    FieldPolynomial polynomial;
    Real low, high;

    // Shrinks the interval to a half, or a little more.
    void bisect();
    // A ball around the root, of radius at most 2^−bits.
    Ball enclosure(slong bits) const;
};

// The real roots of a polynomial other than 0, each once, from left to right.
std::vector<IsolatedRoot> isolated_roots(const FieldPolynomial& p);

} // namespace arcproof
