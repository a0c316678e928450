#include "prover/tools/measure/line.hpp"

#include <algorithm>
#include <set>

#include "prover/tools/measure/surd.hpp"

namespace arcproof::measure {
namespace {

// An end of one of a shape's intervals: +1 for a right end, −1 for a left end.
struct End {
    Point at;
    int sign;
};

// The finite ends of a shape's intervals, from left to right.
struct Ends {
    std::vector<End> finite;
    bool is_unbounded = false;
};

std::set<Point> roots(const Shape& shape) {
    std::set<Point> points;
    for (const Form& f : shape.forms()) {
        const Real discriminant = f.p * f.p - f.a * f.c * 4;
        if (f.is_line() && !f.p.is_zero()) points.insert({-f.c / f.p});
        if (f.is_line() || discriminant.sign() <= 0) continue;
        for (const int sign : {-1, 1}) points.insert({-f.p / (f.a * 2), sign / (f.a * 2), discriminant});
    }
    return points;
}

int sign_far_left(const Form& f) { return Form{f.a, -f.p, 0, f.c}.leading_sign(); }

int sign_right_of(const Form& f, const Point& point) {
    if (const int value = sign_at(f, point); value != 0) return value;
    const int slope = sign_at({0, f.a * 2, 0, f.p}, point);
    return slope != 0 ? slope : f.a.sign();
}

Ends ends_of(const Shape& shape) {
    bool inside = shape.evaluate(sign_far_left).value();
    Ends ends{{}, inside};
    for (const Point& root : roots(shape)) {
        const bool next = shape.evaluate([&](const Form& f) { return sign_right_of(f, root); }).value();
        if (next != inside) ends.finite.push_back({root, inside ? 1 : -1});
        inside = next;
    }
    ends.is_unbounded |= inside;
    return ends;
}

bool touch(const Ends& x, const Ends& y) {
    const auto is_shared = [&](const End& end) { return std::ranges::count(y.finite, end.at, &End::at) > 0; };
    return (x.is_unbounded && y.is_unbounded) || std::ranges::any_of(x.finite, is_shared);
}

// The integral over a product, given a function whose mixed derivative is the integrand. Infinite ends must add
// nothing.
template <class Primitive>
Quantity over_corners(const Ends& x, const Ends& y, Primitive primitive) {
    return [=](slong precision) {
        ComplexBall total;
        for (const End& u : x.finite) {
            for (const End& w : y.finite) total += u.sign * w.sign * primitive(u.at, w.at, precision);
        }
        return total;
    };
}

ComplexBall mass_primitive(const Point& x, const Point& w, slong precision) {
    return log_abs(x.ball(precision) - w.ball(precision));
}

// Its derivative in x is log |x|/(x − w). An interval of x holds no end w, so x/w stays on one side of 1.
ComplexBall log_moment_primitive(const Point& x, const Point& w, slong precision) {
    if (x.x().sign() == 0) return 0;
    const ComplexBall log_x = log_abs(x.ball(precision));
    if (w.x().sign() == 0) return log_x * log_x / 2;
    const ComplexBall ratio = re(x.ball(precision) / w.ball(precision));
    return log_x * log_abs(1 - ratio) + re(dilog(ratio));
}

} // namespace

Mass line_mass(const Shape& x, const Shape& y) {
    const Ends x_ends = ends_of(x);
    const Ends y_ends = ends_of(y);
    if (touch(x_ends, y_ends)) return std::nullopt;
    return over_corners(x_ends, y_ends, mass_primitive);
}

Quantity line_density(const Real& point, const Shape& y) {
    return [point, ends = ends_of(y)](slong precision) {
        ComplexBall total;
        for (const End& w : ends.finite) total += w.sign / (ComplexBall(point, precision) - w.at.ball(precision));
        return total;
    };
}

Quantity line_log_moment(const Shape& x, const Shape& y) {
    return over_corners(ends_of(x), ends_of(y), log_moment_primitive);
}

} // namespace arcproof::measure
