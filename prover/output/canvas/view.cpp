#include "prover/output/canvas/view.hpp"

#include <cmath>

#include "base/precondition.hpp"
#include "geometry/shapes/floating.hpp"
#include "prover/output/canvas/trace.hpp"

namespace arcproof::figures {
namespace {

// A rational close to 1/√d: the y of a point at height 1.
Real unit_height(const Space& space) {
    if (space.line) return 0;
    const std::int64_t scale = 4096 * static_cast<std::int64_t>(std::sqrt(static_cast<double>(space.d)));
    return {std::llround(static_cast<double>(scale) / std::sqrt(static_cast<double>(space.d))), scale};
}

// The largest power of 2 that is at most this positive number.
Real power_of_two_below(const Real& number) {
    Real power = 1;
    while (power > number) power /= 2;
    while (power * 2 <= number) power *= 2;
    return power;
}

Real nearest_multiple(const Real& number, const Real& unit) { return (number / unit + Real(1, 2)).floor() * unit; }

// The circle, or the point of the line that is nearest to 0.
Box landmark_of(const Form& form, const Space& space) {
    if (!form.is_line()) {
        const Real radius = std::max(form.squared_radius(space), Real(0)).sqrt_above();
        return View{space, form.centre(space), radius}.box();
    }
    const Complex normal(form.p, form.q / space.stretch(), space.stretch());
    return Box::point(normal * (-form.c / normal.norm()));
}

} // namespace

View View::around(const Box& box, const Space& space) {
    const Real width = *box.x.hi - *box.x.lo;
    const Real height = space.line ? Real(0) : (*box.y.hi - *box.y.lo) / unit_height(space);
    const Real side = std::max(width, height);
    return {space,
            {(*box.x.lo + *box.x.hi) / 2, (*box.y.lo + *box.y.hi) / 2, space.stretch()},
            side.is_zero() ? Real(1) : side / 2};
}

Box View::box() const {
    ARCPROOF_EXPECTS(!whole_line);
    const Real height = radius * unit_height(space);
    return Box::point(centre) + Box{{-radius, radius}, {-height, height}};
}

Shape View::shape() const {
    std::vector<Shape> sides;
    for (const Form& side : box().sides(space)) sides.emplace_back(side);
    return Shape::all_of(std::move(sides));
}

Mobius View::chart() const { return Mobius::scaling(1 / radius) * Mobius::translation(-centre); }

Form View::local(const Form& form) const {
    const Form moved = form.shifted(centre);
    return Form{moved.a * radius * radius, moved.p * radius, moved.q * radius, moved.c}.primitive();
}

FloatPoint View::locate(const Complex& z) const {
    const FloatPoint u = to_point((z - centre) / radius);
    return whole_line ? squeezed(u.real()) : u;
}

Complex View::point_at(FloatPoint coordinates) const {
    const Real y = nearby_rational(coordinates.imag()) * unit_height(space);
    return centre + Complex(nearby_rational(coordinates.real()), y, space.stretch()) * radius;
}

View View::holding(const Complex& z) const {
    View view = *this;
    while (view.shape().contains(z) != true) view.radius *= 2;
    return view;
}

Bounds bounds_in(const Shape& shape, const View& view) {
    if (!view.space.line) return Polygon(trace(shape, view), 1e-4).bounds();
    Bounds bounds;
    for (const Span& span : spans(shape, view)) {
        bounds.add(span.lo.at);
        bounds.add(span.hi.at);
    }
    return bounds;
}

std::optional<View> fitted_view(const Shape& shape, const Space& space, Decider& decider) {
    if (decider.is_empty(shape)) return std::nullopt;
    const std::optional<Box> box = decider.bounding_box(shape);
    if (!box) return std::nullopt;
    View view = View::around(*box, space).scaled(Real(9, 8));
    // The box may be loose, so close in on the shape's outline until it fills the view.
    for (double extent = 0; extent < 0.25;) {
        const Bounds bounds = bounds_in(shape, view);
        if (bounds.is_empty()) break;
        extent = std::max({bounds.size().real() / 2, bounds.size().imag() / 2, 0.01});
        view = {space, view.point_at(bounds.centre()), view.radius * nearby_rational(extent * 1.08)};
    }
    return view;
}

View trimmed_to(const Shape& shape, const View& view) {
    if (!view.space.line) return view;
    const Bounds bounds = bounds_in(shape, view);
    if (bounds.is_empty()) return view;
    const double margin = bounds.size().real() / 25 + 0.002;
    const Real from = view.point_at(std::max(-1.0, bounds.low.real() - margin)).x;
    const Real to = view.point_at(std::min(1.0, bounds.high.real() + margin)).x;
    return View::around({{from, to}, Range::point(0)}, view.space);
}

Box features_of(const std::vector<Shape>& shapes, const Space& space, Decider& decider) {
    std::optional<Box> box;
    for (const Shape& shape : shapes) {
        for (const Form& form : decider.simplify(shape).forms()) {
            const Box landmark = landmark_of(form, space);
            box = hull(box.value_or(landmark), landmark);
        }
    }
    return box.value_or(Box::point(0));
}

View roomy_view(const Box& features, const Space& space) {
    const View tight = View::around(features, space);
    const Real unit = power_of_two_below(tight.radius) / 8;
    return {space,
            {nearest_multiple(tight.centre.x, unit), nearest_multiple(tight.centre.y, unit), space.stretch()},
            nearest_multiple(tight.radius * (space.line ? Real(5, 2) : Real(3, 2)), unit)};
}

View whole_line_view(const Box& features, const Space& space) {
    ARCPROOF_EXPECTS(space.line);
    const View tight = View::around(features, space);
    const Real radius = power_of_two_below(tight.radius * Real(3, 2));
    return {space, tight.centre.x.abs() <= tight.radius * 2 ? 0 : nearest_multiple(tight.centre.x, radius), radius,
            true};
}

std::string squeezing_remark(const std::vector<View>& views) {
    if (std::ranges::none_of(views, &View::whole_line)) return "";
    return " An axis that ends in ∞ holds the whole line, squeezed as by x/(1 + |x|).";
}

Real nearby_rational(double value) { return {std::llround(value * 1024), 1024}; }

} // namespace arcproof::figures
