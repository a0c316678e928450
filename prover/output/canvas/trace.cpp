#include "prover/output/canvas/trace.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "geometry/shapes/boundary.hpp"
#include "geometry/shapes/floating.hpp"
#include "geometry/shapes/intervals.hpp"

namespace arcproof::figures {
namespace {

constexpr double resolution = 1e-6; // anything shorter is not drawn
constexpr double widest_turn = 0.66 * std::numbers::pi;

// The angle through which an arc turns. Nothing divides by the curvature, so a circle of radius 10^60 is as good as a
// line.
double turn_of(const BoundaryArc& arc, const Space& space) {
    if (arc.curve.is_line()) return 0;
    const Real half_curvature_squared = arc.curve.a * arc.curve.a / inversive_product(arc.curve, arc.curve, space);
    const double chord = std::abs(rounded_point(arc.to, space) - rounded_point(arc.from, space));
    return 2 * std::asin(std::min(1.0, chord * std::sqrt(half_curvature_squared.to_double())));
}

// As much of one curve as bounds the shape without a break, from the start of one arc to the end of another.
struct Stretch {
    const BoundaryArc* first;
    const BoundaryArc* last;
    double turn;
};

std::vector<Stretch> stretches_of(const std::vector<BoundaryArc>& arcs, const Space& space) {
    std::vector<Stretch> out;
    std::size_t curve_start = 0; // the first stretch of the present curve
    for (const BoundaryArc& arc : arcs) {
        if (!out.empty() && out.back().last->curve != arc.curve) curve_start = out.size();
        if (out.empty() || !continues(*out.back().last, arc)) out.push_back({&arc, &arc, 0});
        out.back().last = &arc;
        out.back().turn += turn_of(arc, space);
        // The arcs of a circle start at its leftmost point, which may be in the middle of a stretch.
        if (curve_start + 1 < out.size() && continues(arc, *out[curve_start].first)) {
            out[curve_start].first = out.back().first;
            out[curve_start].turn += out.back().turn;
            out.pop_back();
        }
    }
    return out;
}

// With the shape on its left. Nothing if it is too short to see.
std::optional<Contour> contour_of(const Stretch& stretch, const Space& space, bool cut) {
    const BoundaryArc& arc = *stretch.first;
    FloatPoint from = rounded_point(arc.from, space);
    FloatPoint to = rounded_point(stretch.last->to, space);
    if (arc.side < 0) std::swap(from, to);
    const int parts = 1 + static_cast<int>(stretch.turn / widest_turn);
    if (parts == 1 && std::abs(to - from) < resolution) return std::nullopt;
    const double turn = arc.side * stretch.turn / parts;
    Contour contour{from, {}, false};
    for (int part = 1; part < parts; ++part) {
        const FloatPoint centre = to_point(arc.curve.centre(space));
        contour.segments.push_back({centre + (from - centre) * std::polar(1.0, turn * part), turn, cut});
    }
    contour.segments.push_back({to, turn, cut});
    return contour;
}

std::vector<BoundaryArc> boundary_to_draw(const Shape& shape, const Space& space) {
    try {
        Budget budget;
        return joined_arcs(boundary_of(shape, space, budget));
    } catch (const LimitReached&) { // no option of the command raises this limit
        throw Undecided("there are too many circles and lines in view to draw");
    }
}

// As many arcs leave each vertex as reach it, and any way of pairing them winds around the same area.
Path chained(std::vector<Contour> arcs) {
    Path path;
    while (!arcs.empty()) {
        Contour contour = std::move(arcs.back());
        arcs.pop_back();
        while (!arcs.empty()) {
            const FloatPoint end = contour.segments.back().to;
            const auto gap = [&](const Contour& arc) { return std::norm(arc.start - end); };
            const auto next = std::ranges::min_element(arcs, {}, gap);
            if (gap(contour) <= gap(*next)) break;
            contour.segments.insert(contour.segments.end(), next->segments.begin(), next->segments.end());
            std::iter_swap(next, arcs.end() - 1);
            arcs.pop_back();
        }
        contour.closed = true;
        contour.segments.back().to = contour.start;
        path.push_back(std::move(contour));
    }
    return path;
}

Box unit_box(const View& view) { return View{view.space, 0, 1}.box(); }

// In the view's coordinates, without the curves that miss the view or are too small to see.
Shape localised(const Shape& shape, const View& view) {
    const Box box = unit_box(view);
    const auto constant = [](int sign) { return sign > 0 ? Shape::all() : Shape(); };
    return shape.rebuilt([&](const Form& form) {
        const Form local = view.local(form);
        if (const int sign = range_of(local, box, view.space).weak_sign(); sign != 0) return constant(sign);
        if (!local.is_line() && inversive_product(local, local, view.space) * 1'000'000'000 < local.a * local.a) {
            return constant(local.a.sign());
        }
        return Shape(local);
    });
}

// An end of an interval, moved to the edge of the view if it lies there or beyond. `edge` is −1 or 1.
SpanEnd end_in_view(const std::optional<QuadraticSurd>& end, double edge, const View& view) {
    const double at = end ? end->to_double() : edge;
    if (std::abs(at) >= 1 - resolution) return {std::copysign(1.0, at)};
    const std::optional<Real> local = end->in_field(view.space);
    if (!local) return {at};
    return {at, view.centre.x + *local * view.radius};
}

} // namespace

Path trace(const Shape& shape, const View& view) {
    Shape visible = localised(shape, view);
    if (visible.is_plainly_empty()) return {};
    std::vector<Shape> sides;
    for (const Form& side : unit_box(view).sides(view.space)) sides.emplace_back(side);
    const std::vector<Form> frame = Shape::all_of(sides).forms();
    sides.push_back(std::move(visible));

    const std::vector<BoundaryArc> arcs = boundary_to_draw(Shape::all_of(std::move(sides)), view.space);
    std::vector<Contour> contours;
    for (const Stretch& stretch : stretches_of(arcs, view.space)) {
        const bool cut = std::ranges::find(frame, stretch.first->curve) != frame.end();
        if (auto contour = contour_of(stretch, view.space, cut)) contours.push_back(std::move(*contour));
    }
    return chained(std::move(contours));
}

std::vector<Span> spans(const Shape& shape, const View& view) {
    std::vector<Span> found;
    for (const auto& [lo, hi] : surd_intervals_of(localised(shape, view))) {
        const Span span{end_in_view(lo, -1, view), end_in_view(hi, 1, view)};
        if (span.hi.at - span.lo.at < resolution) continue;
        if (found.empty() || span.lo.at - found.back().hi.at >= resolution) found.push_back(span);
        found.back().hi = span.hi;
    }
    return found;
}

} // namespace arcproof::figures
