#include "geometry/shapes/intervals.hpp"

#include "base/context.hpp"
#include "base/precondition.hpp"
#include "geometry/shapes/compiled_shape.hpp"
#include "geometry/shapes/track.hpp"

namespace arcproof {
namespace {

Real end_in_field(const QuadraticSurd& end, const Space& space) {
    ARCPROOF_EXPECTS(space.line);
    std::optional<Real> value = end.in_field(space);
    if (!value) throw Undecided("an end point lies outside the field of the file");
    return std::move(*value);
}

} // namespace

std::vector<Real> roots_of(const Form& form, const Space& space) {
    // An inverted half-line has an end at 0. Seeing that saves a square root, which is costly in a large field.
    if (form.c.is_zero() && !form.is_line()) {
        const Real other = -form.p / form.a;
        return other.sign() < 0 ? std::vector<Real>{other, 0} : std::vector<Real>{0, other};
    }
    std::vector<Real> roots;
    for (const QuadraticSurd& root : real_roots(form.a, form.p, form.c)) roots.push_back(end_in_field(root, space));
    return roots;
}

std::vector<SurdInterval> surd_intervals_of(const Shape& shape) {
    const CompiledShape compiled(shape);
    const Form real_axis{0, 0, -1, 0}; // with the sign that has it walked from left to right
    Track track = std::move(Track::along(real_axis, compiled.forms(), Space{}).front());
    std::vector<SurdInterval> intervals;
    bool was_inside = false;
    track.for_each_edge([&](const Track::Edge& edge) {
        const bool inside = compiled.holds([&](std::size_t k) { return edge.positive[k]; });
        if (inside == std::exchange(was_inside, inside)) return;
        if (inside) intervals.emplace_back();
        if (edge.from) (inside ? intervals.back().lo : intervals.back().hi) = track.start_of(edge).x();
    });
    return intervals;
}

std::vector<Range> intervals_of(const Shape& shape, const Space& space) {
    std::vector<Range> intervals;
    for (const auto& [lo, hi] : surd_intervals_of(shape)) {
        Range& range = intervals.emplace_back();
        if (lo) range.lo = end_in_field(*lo, space);
        if (hi) range.hi = end_in_field(*hi, space);
    }
    return intervals;
}

} // namespace arcproof
