// Intervals, affine functions of the variables, forms and maps, with their exact ranges and images.
#pragma once

#include "number.hpp"

#include <array>
#include <optional>
#include <vector>

namespace arcproof::checker {

// A closed interval of reals. A missing end is infinite.
struct Interval {
    std::optional<Number> low, high;

    bool nonnegative() const { return low && *low >= 0; }
    bool nonpositive() const { return high && *high <= 0; }
    bool operator==(const Interval&) const = default;
};
inline Interval just(const Number& x) { return {x, x}; }
Interval operator+(const Interval& x, const Interval& y);
Interval operator*(const Interval& x, const Number& factor);
// The multiples of 1/denominator in a bounded interval.
std::vector<Rational> multiples(const Interval& range, const Rational& denominator);

struct Box {
    Interval x, y;
    bool operator==(const Box&) const = default;
};
Box whole_space();
Box square(const Number& radius);                     // around 0
Interval range(const Number& factor, const Box& box); // of Re(factor·u)
inline std::size_t hash(const Box& box) { return hash_all(*box.x.low, *box.x.high, *box.y.low, *box.y.high); }

// b + m·p + n·q.
struct Affine {
    Number b = {}, p = {}, q = {};

    bool is_constant() const { return p.is_zero() && q.is_zero(); }
    bool operator==(const Affine&) const = default;
};
Affine operator+(const Affine& f, const Affine& g);
Affine operator*(const Affine& f, const Number& factor);
inline Affine operator-(const Affine& f) { return {-f.b, -f.p, -f.q}; }
inline Affine operator-(const Affine& f, const Number& constant) { return {f.b - constant, f.p, f.q}; }
inline Affine re(const Affine& f) { return {re(f.b), re(f.p), re(f.q)}; }
inline std::size_t hash(const Affine& f) { return hash_all(f.b, f.p, f.q); }

// What m and n stand for, in terms of the obligation's own variables.
struct Variables {
    Affine m = {}, n = {};
    bool operator==(const Variables&) const = default;
};
inline Variables own_variables() { return {{0, 1, 0}, {0, 0, 1}}; }
Affine substitute(const Affine& f, const Variables& v);
inline std::size_t hash(const Variables& v) { return hash_all(v.m, v.n); }

// (αu + β)/(γu + δ), applied to u or to its conjugate.
struct Map {
    Number alpha = 1, beta = 0, gamma = 0, delta = 1;
    bool mirrored = false;
    bool operator==(const Map&) const = default;
};
Map operator*(const Map& outer, const Map& inner); // their composition
Map inverse(const Map& map);
inline std::size_t hash(const Map& map) { return hash_all(map.alpha, map.beta, map.gamma, map.delta); }

// a|u|² + Re(b·u) + c, with a and c real. The format's A, P, Q, C are a, Re b, Re bω, c.
struct Form {
    Number a = {}, b = {}, c = {};

    Number p() const { return re(b); }
    Number q() const { return in_plane ? b.b * -radicand : 0; }
    // If a is not 0, the form is a·(|u − centre|² − radius_squared).
    Number centre() const { return conj(b) / (a * -2); }
    Number radius_squared() const { return norm(centre()) - c / a; }
    bool operator==(const Form&) const = default;
};
Form make_form(const Number& a, const Number& p, const Number& q, const Number& c);
Form operator+(const Form& f, const Form& g);
Form operator*(const Form& f, const Number& factor);
Form distance_squared(const Number& centre);
Form shifted(const Form& f, const Number& t);  // f(u + t)
Form pulled_back(const Form& f, const Map& m); // f(m(u))·|γu + δ|²
std::vector<Form> sides(const Box& box);       // all are positive exactly in the box
std::string text(const Form& f);               // A P Q C
inline std::size_t hash(const Form& f) { return hash_all(f.a, f.b, f.c); }

enum Point : std::uint8_t { point_z, point_w };

// "The form is positive at the coordinate of this point."
struct Literal {
    Point point = point_z;
    Form form;

    // Divides the form by its first non-zero coefficient. Returns whether that made it the opposite literal.
    bool normalise();
    bool operator==(const Literal&) const = default;
};
inline std::size_t hash(const Literal& literal) { return hash_all(std::size_t{literal.point}, literal.form); }

} // namespace arcproof::checker
