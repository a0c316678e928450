#include "prover/output/figures/refutations/comparison.hpp"

#include <algorithm>

namespace arcproof::figures {
namespace {

// The largest number 1, 2 or 5 times a power of ten whose square is at most the given positive number.
Real round_root(const Real& square) {
    Real power = 1;
    while (power * power > square) power /= 10;
    while (power * power * 100 <= square) power *= 10;
    return power * (power * power * 25 <= square ? 5 : power * power * 4 <= square ? 2 : 1);
}

// The square of the distance from the point to the form's curve, within a small factor; 0 if it is on it.
Real squared_distance(const Form& form, const Complex& point, const Space& space) {
    const Form moved = form.shifted(point);
    const Real slope = moved.p * moved.p + moved.q * moved.q / space.stretch() + (moved.a * moved.c).abs();
    return slope.is_zero() ? 0 : moved.c * moved.c / slope;
}

Shape part_around(const Comparison& comparison, const Comparison::Spot& spot, const View& view) {
    const Sides sides = comparison.sides_within(view.box());
    return spot.in_fault ? sides.fault : union_of(sides.left) & union_of(sides.right);
}

// Whether the shape fills a fair share of the neighbourhood of the point.
bool shows(const Shape& shape, const Complex& point, const View& view) {
    const View near{view.space, point, view.radius / 8};
    if (!view.space.line) return Polygon(trace(shape, near), 0.01).area() > 0.6;
    double length = 0;
    for (const Span& span : spans(shape, near)) length += span.hi.at - span.lo.at;
    return length > 0.2;
}

bool has_boundary(const Sides& sides, const View& view) {
    const Panel panel(view, 100);
    const auto visible = [&](const Patch& patch) { return !without_cuts(panel.path_of(patch.shape)).empty(); };
    return std::ranges::any_of(sides.left, visible) || std::ranges::any_of(sides.right, visible);
}

// A view is not widened past this many curves and patches.
constexpr std::size_t crowded = 40;

std::size_t size_of(const Sides& sides) { return sides.fault.forms().size() + sides.left.size(); }

// Around 0 if the spot is near it, and otherwise around the spot. It widens until it finds a boundary.
View search_view(const Comparison& comparison, const Space& space) {

    const Complex point = comparison.spots.empty() ? 0 : comparison.spots.back().at;
    View view{space, 0, Real(15, 4)};
    if (point.norm() > 36) {
        view.centre = {point.x.floor(), point.y.floor(), space.stretch()};
    } else if (point.norm() > 9) {
        view.radius = point.norm().sqrt_above().ceil() + Real(3, 4);
    }
    for (View wider = view; wider.radius < 10'000; wider.radius *= 3) {
        const Sides sides = comparison.sides_within(wider.box());
        if (has_boundary(sides, wider)) return wider;
        if (size_of(sides) > crowded) break;
    }
    return view;
}

// For sides with too much in them to draw at the usual scale.
View uncrowded_view(const Comparison& comparison, const Space& space) {
    View view{space, comparison.spots.back().at, Real(1, 1'000'000)};
    while (view.radius < 1 && size_of(comparison.sides_within(view.box())) * 4 <= crowded) view.radius *= 2;
    return view;
}

// Without the empty space around the two sides and the spots.
View cropped(const Comparison& comparison, const View& view) {
    const Sides sides = comparison.sides_within(view.box());
    Bounds bounds = bounds_in(union_of(sides.left) | union_of(sides.right), view);
    if (bounds.is_empty()) return view;
    for (const Comparison::Spot& spot : comparison.spots) bounds.add(view.locate(spot.at));
    const double extent = std::max({bounds.size().real(), bounds.size().imag(), 0.1}) / 2;
    return extent > 0.83
               ? view
               : View{view.space, view.point_at(bounds.centre()), view.radius * nearby_rational(extent * 1.2)};
}

} // namespace

View overview_of(const Comparison& comparison, const Space& space) {
    try {
        View view = comparison.view ? *comparison.view : search_view(comparison, space);
        for (const Comparison::Spot& spot : comparison.spots) view = view.holding(spot.at);
        return cropped(comparison, view);
    } catch (const Undecided&) {
        if (comparison.spots.empty()) throw;
        return uncrowded_view(comparison, space);
    }
}

std::optional<View> closer_view(const Comparison& comparison, const Comparison::Spot& spot, const View& overview) {
    const Shape part = part_around(comparison, spot, overview);
    if (shows(part, spot.at, overview)) return std::nullopt;
    // The part can only become visible at the scale of one of its curves' distances from the spot.
    std::vector<Real> radii;
    for (const Form& form : part.forms()) {
        const Real square = squared_distance(form, spot.at, overview.space);
        if (square.is_zero()) continue;
        for (const int factor : {16, 144}) radii.push_back(round_root(square * factor));
    }
    std::erase_if(radii, [&](const Real& radius) { return radius * 2 > overview.radius; });
    std::ranges::sort(radii, std::greater<>());
    radii.erase(std::unique(radii.begin(), radii.end()), radii.end());
    std::optional<View> view;
    for (const Real& radius : radii) {
        view = {overview.space, spot.at, radius};
        if (shows(part_around(comparison, spot, *view), spot.at, *view)) break;
    }
    return view;
}

} // namespace arcproof::figures
