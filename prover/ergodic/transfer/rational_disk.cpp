#include "prover/ergodic/transfer/rational_disk.hpp"

#include <gmpxx.h>

#include "geometry/shapes/boundary.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/ergodic/transfer/operator/arithmetic.hpp"

namespace arcproof::transfer {
namespace {

// Points along the boundary of a bounded shape.
std::vector<FloatPoint> outline_of(const Shape& shape, const Space& space, const Context& context) {
    if (space.line) {
        const std::vector<SurdInterval> intervals = surd_intervals_of(shape);
        return {intervals.front().lo->to_double(), intervals.back().hi->to_double()};
    }
    constexpr slong precision = 64;
    constexpr int points_per_arc = 16;
    Budget budget(context);
    std::vector<FloatPoint> points;
    for (const BoundaryArc& arc : boundary_of(shape, space, budget)) {
        const FloatPoint from = midpoint(arc.from.ball(precision));
        const FloatPoint to = midpoint(arc.to.ball(precision));
        points.insert(points.end(), {from, to});
        if (arc.curve.is_line()) continue;
        const FloatPoint centre = to_point(arc.curve.centre(space));
        const double angle = std::abs(std::arg((to - centre) / (from - centre)));
        for (int k = 1; k < points_per_arc; ++k) {
            points.push_back(centre + (from - centre) * std::polar(1.0, angle * k / points_per_arc));
        }
    }
    return points;
}

} // namespace

RationalDisk rounded_disk(FloatPoint centre, double radius, const Space& space) {
    if (!std::isnormal(radius) || !std::isfinite(2 * radius) || !(std::abs(centre) < 1e12 * radius)) {
        throw Undecided("a piece is too small or too large for floating point");
    }
    const auto rounded = [](double value, double size) {
        const double grain = std::ldexp(1.0, std::ilogb(size) - 8);
        return Real::from_gmp(mpq_class(std::round(value / grain) * grain).get_mpq_t());
    };
    const double height = std::sqrt(static_cast<double>(space.stretch()));
    return {{rounded(centre.real(), radius), rounded(centre.imag() / height, radius / height), space.stretch()},
            rounded(1.01 * radius, radius)};
}

RationalDisk enclosing_disk(const Shape& shape, const Space& space, Decider& decider, const Context& context) {
    const std::vector<FloatPoint> points = outline_of(shape, space, context);
    FloatPoint centre = points.at(0);
    const auto farthest = [&] {
        return std::ranges::max(points, {}, [&](FloatPoint z) { return dot(z - centre, z - centre); });
    };
    // Ever shorter steps towards the farthest point lead to the centre of the least disk.
    for (int step = 2; step <= 256; ++step) centre += (farthest() - centre) / static_cast<double>(step);
    RationalDisk disk = rounded_disk(centre, std::abs(farthest() - centre), space);
    // Floating point has only proposed the disk. That it holds the shape is decided exactly.
    while (!decider.subset(shape, Shape(Form::disk(disk.centre, disk.radius * disk.radius)))) {
        disk.radius *= Real(17, 16);
    }
    return disk;
}

} // namespace arcproof::transfer
