// Exact numbers made from a file's field by square roots, nested ones too.
#pragma once

#include <memory>
#include <vector>

#include "geometry/numbers/algebraic.hpp"
#include "geometry/numbers/arb.hpp"
#include "geometry/shapes/form.hpp"

namespace arcproof::expand {

// A real number in a tower of quadratic extensions: a Real, or a + b·√r with a, b and r lower in the tower.
// No r has a root below its own level, so equal numbers are stored alike. Operands must come from one Tower.
class Constructible {
public:
    Constructible() = default;
    Constructible(Real value) : value_(std::move(value)) {}
    Constructible(int value) : value_(value) {}

    bool is_zero() const { return !split_ && value_.is_zero(); }
    std::optional<Real> in_field() const { return split_ ? std::nullopt : std::optional(value_); }
    Real coefficient(unsigned roots) const; // of the product of the roots whose levels are the bits that are set
    int sign() const;
    Constructible abs() const { return sign() < 0 ? -*this : *this; }
    Constructible inverse() const; // not of 0
    Ball ball(slong precision) const;
    RealAlgebraic algebraic() const; // throws DegreeTooHigh
    std::size_t bits() const;        // of its longest coefficient, and of its radicands
    std::size_t hash() const;

    Constructible operator-() const;
    friend Constructible operator+(const Constructible& x, const Constructible& y);
    friend Constructible operator-(const Constructible& x, const Constructible& y) { return x + -y; }
    friend Constructible operator*(const Constructible& x, const Constructible& y);
    friend Constructible operator/(const Constructible& x, const Constructible& y) { return x * y.inverse(); }
    friend bool operator==(const Constructible& x, const Constructible& y) { return (x - y).is_zero(); }

private:
    friend class Tower;
    struct Level;
    struct Split;
    using Floor = std::shared_ptr<const Level>;

    Constructible(const Constructible& a, const Constructible& b, const Floor& level);
    int height() const;
    // The a and b of a + b·√r, for the r of a level that is not below its own.
    std::pair<Constructible, Constructible> parts(const Floor& level) const;

    Real value_;
    std::shared_ptr<const Split> split_;
};

// x + y·√−d, like Complex.
struct ConstructiblePoint {
    Constructible x, y;
    std::int64_t d = 1;

    static ConstructiblePoint from(const Complex& z, const Space& space) { return {z.x, z.y, space.stretch()}; }
    bool is_zero() const { return x.is_zero() && y.is_zero(); }
    std::optional<Complex> in_field() const;
    std::optional<Real> rational() const;
    bool is_at_most_quadratic() const; // over the file's field
    Constructible norm() const { return x * x + y * y * Real(d); }
    ConstructiblePoint conj() const { return {x, -y, d}; }
    ConstructiblePoint inverse() const; // not of 0
    int sign_of(const Form& f) const { return (norm() * f.a + x * f.p + y * f.q + f.c).sign(); }
    std::size_t bits() const { return std::max(x.bits(), y.bits()); }
    std::size_t hash() const { return hash_combine(x.hash() * 8191, y.hash()); }

    ConstructiblePoint operator-() const { return {-x, -y, d}; }
    ConstructiblePoint operator+(const ConstructiblePoint& z) const { return {x + z.x, y + z.y, d}; }
    ConstructiblePoint operator*(const ConstructiblePoint& z) const {
        return {x * z.x - y * z.y * Real(d), x * z.y + y * z.x, d};
    }
    ConstructiblePoint operator/(const ConstructiblePoint& z) const { return *this * z.inverse(); }
    bool operator==(const ConstructiblePoint&) const = default;
};

// Grows as roots are taken. A root that would need too many levels gives nothing.
class Tower {
public:
    explicit Tower(Space space) : space_(std::move(space)) {}

    std::optional<Constructible> sqrt(const Constructible& x);           // of x >= 0
    std::optional<ConstructiblePoint> sqrt(const ConstructiblePoint& z); // the principal root
    // The number, if it or its square lies in the file's field, or it is quadratic over Q. Throws DegreeTooHigh.
    std::optional<Constructible> find(const RealAlgebraic& x);
    // The number, if every generator of its own field is a square root, or is one that find() finds.
    std::optional<Constructible> find_by_generators(const Real& x);

private:
    std::optional<Constructible> theta_of(const NumberField& field);
    std::optional<Constructible> root_within(const Constructible& x, std::size_t height) const;

    Space space_;
    std::vector<Constructible::Floor> levels_;
};

} // namespace arcproof::expand
