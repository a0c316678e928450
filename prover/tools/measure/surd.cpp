#include "prover/tools/measure/surd.hpp"

namespace arcproof::measure {
namespace {

// The sign of s + t, from the signs of s and t. That of s² − t² is asked for only if they are opposite.
template <class Squares>
int sign_of_sum(int first, int second, const Squares& sign_of_squares) {
    if (first * second < 0) return first * sign_of_squares();
    return first != 0 ? first : second;
}

int sign_of_root_term(const Surd& u) { return u.b.sign() * u.radicand.sign(); }

} // namespace

int Surd::sign() const {
    return sign_of_sum(a.sign(), sign_of_root_term(*this), [&] { return (a * a - b * b * radicand).sign(); });
}

std::strong_ordering operator<=>(const Surd& u, const Surd& v) {
    const Surd s{u.a - v.a, u.b, u.radicand};
    const auto squares = [&] {
        return Surd{s.a * s.a + s.b * s.b * s.radicand - v.b * v.b * v.radicand, s.a * s.b * 2, s.radicand}.sign();
    };
    return sign_of_sum(s.sign(), -sign_of_root_term(v), squares) <=> 0;
}

ComplexBall Point::ball(slong precision) const {
    return ComplexBall(base, precision) + ComplexBall(step, precision) * sqrt(ComplexBall(radicand, precision));
}

std::strong_ordering operator<=>(const Point& u, const Point& v) {
    const std::strong_ordering by_x = u.x() <=> v.x();
    return std::is_neq(by_x) ? by_x : u.y() <=> v.y();
}

int sign_at(const Form& form, const Point& point) {
    const Form near = form.shifted(point.base);
    const Real slope = near.p * point.step.x + near.q * point.step.y;
    return Surd{near.c + near.a * point.step.norm() * point.radicand, slope, point.radicand}.sign();
}

} // namespace arcproof::measure
