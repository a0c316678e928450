// Real number fields Q(θ). A number of such a field is a polynomial in θ, reduced by θ's minimal polynomial.
// Real does that arithmetic, and RealAlgebraic moves between fields; most code needs only those two.
#pragma once

#include <functional>
#include <mutex>

#include "geometry/numbers/field_polynomial.hpp"
#include "geometry/numbers/rational_polynomial.hpp"

namespace arcproof {

// A field never changes, and threads may share it.
class NumberField : public std::enable_shared_from_this<NumberField> {
public:
    static constexpr int largest_degree = 32;

    // A number that was adjoined on the way from Q. Numbers are printed in terms of these, never of θ.
    struct Generator {
        std::string text;         // in the .cf language: "sqrt(5)", "cos(pi/7)"
        Real radicand;            // the integer under the root, if that is all it is; otherwise 0
        int degree = 1;           // over the field of the generators before it
        RationalPolynomial value; // in θ
    };

    // How the last generator α was adjoined: θ is α + multiple·θ′, where θ′ belongs to the base.
    struct Origin {
        FieldHandle base;
        IsolatedRoot generator; // α, as a root over the base
        int multiple = 0;
    };

    static const FieldHandle& rationals();        // θ is 0
    static FieldHandle quadratic(std::int64_t d); // θ is √d, for a squarefree d >= 1; d = 1 gives the rationals
    // `theta` is a root of an irreducible polynomial with integer coefficients.
    NumberField(IsolatedRoot theta, std::vector<Generator> generators, Origin origin, std::int64_t radicand = 0);

    int degree() const { return modulus_.degree(); }
    // The d of a field that quadratic() made, whose numbers Real holds as r + s·√d; otherwise 0.
    std::int64_t radicand() const { return radicand_; }
    const RationalPolynomial& modulus() const { return modulus_; } // θ's minimal polynomial, with coprime integers
    // The same, with an interval around θ that does not have 0 inside. The interval is so narrow that the ranges of the
    // terms of the derivative add up to a range without 0, which is how the checker sees that there is one root only.
    const IsolatedRoot& theta() const { return theta_; }
    const std::vector<Generator>& generators() const { return generators_; }
    const Origin& origin() const { return origin_; }
    std::string name() const; // "Q", "Q(sqrt(2), sqrt(5))"

    // These take and give polynomials in θ of a degree below the field's.
    Real element(RationalPolynomial value) const;
    RationalPolynomial product(const RationalPolynomial& a, const RationalPolynomial& b) const;
    RationalPolynomial inverse(const RationalPolynomial& a) const; // a is not 0
    // With a relative error of at most 2^−precision.
    Ball enclosure(const RationalPolynomial& value, slong precision) const;
    std::vector<Summand> summands(const RationalPolynomial& value) const;

    // Whether they have the same θ, so that their numbers can be mixed. Their generators may differ.
    bool operator==(const NumberField& other) const;
    std::size_t hash() const { return modulus_.hash(); }

private:
    // The products of powers of the generators are a basis of the field.
    struct WrittenBasis {
        std::vector<Summand> products;
        std::vector<RationalPolynomial> powers_of_theta; // each as its list of weights in that basis
    };

    Ball theta_enclosure(std::size_t level) const;
    WrittenBasis written_basis() const;

    IsolatedRoot theta_;
    RationalPolynomial modulus_;
    std::vector<Generator> generators_;
    Origin origin_;
    std::int64_t radicand_;
    Ball first_enclosure_; // level 0, which needs no lock
    // These are worked out when they are first needed. Meters are not told, since they would count who came first.
    mutable std::mutex mutex_;
    mutable std::optional<WrittenBasis> written_basis_;
    mutable std::vector<Ball> enclosures_; // of θ, by level; each level has twice the bits of the one before
};

// The interval that NumberField::theta() describes. `enclose(bits)` gives ever smaller balls around an irrational root.
IsolatedRoot monotone_interval(const RationalPolynomial& irreducible, const std::function<Ball(slong)>& enclose);

// The floor of an irrational number, from such balls.
Real floor_of_irrational(const std::function<Ball(slong)>& enclose);

// An irrational number of a field other than Q(√d).
struct FieldElement {
    FieldHandle field;
    RationalPolynomial value;
};

} // namespace arcproof
