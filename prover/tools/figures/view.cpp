#include "prover/tools/figures/view.hpp"

#include <cmath>

#include "geometry/shapes/floating.hpp"
#include "prover/tools/figures/trace.hpp"

namespace arcproof::figures {
namespace {

// A rational close to 1/√d: the y of a point at height 1.
Real unit_height(const Space& space) {
    if (space.line) return 0;
    const std::int64_t scale = 4096 * static_cast<std::int64_t>(std::sqrt(static_cast<double>(space.d)));
    return {std::llround(static_cast<double>(scale) / std::sqrt(static_cast<double>(space.d))), scale};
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
    const Real height = radius * unit_height(space);
    return Box::point(centre) + Box{{-radius, radius}, {-height, height}};
}

Form View::local(const Form& form) const {
    const Form moved = form.shifted(centre);
    return Form{moved.a * radius * radius, moved.p * radius, moved.q * radius, moved.c}.primitive();
}

FloatPoint View::locate(const Complex& z) const { return to_point((z - centre) / radius); }

Complex View::point_at(FloatPoint coordinates) const {
    const Real y = nearby_rational(coordinates.imag()) * unit_height(space);
    return centre + Complex(nearby_rational(coordinates.real()), y, space.stretch()) * radius;
}

Bounds bounds_in(const Shape& shape, const View& view) {
    if (!view.space.line) return Polygon(trace(shape, view), 1e-4).bounds();
    Bounds bounds;
    for (const Span& span : spans(shape, view)) {
        bounds.add(span.from.at);
        bounds.add(span.to.at);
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

Real nearby_rational(double value) { return {std::llround(value * 1024), 1024}; }

} // namespace arcproof::figures
