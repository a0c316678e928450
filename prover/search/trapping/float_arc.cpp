#include "prover/search/trapping/float_arc.hpp"

#include "base/precondition.hpp"

namespace arcproof::dual {
namespace {

// As a share of a radius. A disk that touches an arc exactly has this much room for rounding errors. One that truly
// crosses an arc by so little is very rare, and costs no more than the proof of that round.
constexpr double touching = 1e-9;
constexpr std::int64_t largest_leading_coefficient = 1'000'000;

} // namespace

FloatArc::FloatArc(FloatPoint from, FloatPoint through, FloatPoint to) {
    below_ = {1, (through - from) / (to - through)};
    above_ = {from, to * below_[1]};
}

FloatArc FloatArc::image(const NumericMobius<FloatPoint>& map) const {
    const auto& [a, b, c, d, mirror] = map;
    FloatArc out = *this;
    for (const std::size_t end : {0, 1}) {
        const FloatPoint above = mirror ? std::conj(above_[end]) : above_[end];
        const FloatPoint below = mirror ? std::conj(below_[end]) : below_[end];
        out.above_[end] = a * above + b * below;
        out.below_[end] = c * above + d * below;
    }
    return out;
}

FloatPoint FloatArc::at(double t) const {
    return ((1 - t) * above_[0] + t * above_[1]) / ((1 - t) * below_[0] + t * below_[1]);
}

CurvePoint FloatArc::sample(int index, int count) const {
    const double t = (index + 0.5) / count;
    const FloatPoint below = (1 - t) * below_[0] + t * below_[1];
    const FloatPoint velocity = (above_[1] * below_[0] - above_[0] * below_[1]) / (below * below);
    const double speed = std::sqrt(dot(velocity, velocity));
    return {at(t), velocity * FloatPoint(0, 1 / speed), speed / count};
}

// Along the arc, the disk's form is a positive multiple of first·(1 − t)² + 2·mixed·t·(1 − t) + last·t².
bool FloatArc::meets(const FloatDisk& disk) const {
    const FloatPoint start = above_[0] - disk.centre * below_[0], end = above_[1] - disk.centre * below_[1];
    const double square = disk.radius * disk.radius;
    const double first = square * dot(below_[0], below_[0]) - dot(start, start);
    const double mixed = square * dot(below_[0], below_[1]) - dot(start, end);
    const double last = square * dot(below_[1], below_[1]) - dot(end, end);
    return first > 0 || last > 0 || (mixed > 0 && mixed * mixed > first * last);
}

FloatDisk touching_disk(const CurvePoint& point, const std::vector<FloatPoint>& obstacles, double largest) {
    const double too_near = 1e-4 * point.length * point.length; // squared; the direction to such a point is noise
    double diameter = 2 * largest;
    // False once the obstacle is so far to one side that no further one can matter.
    const auto avoid = [&](FloatPoint obstacle) {
        const double x = obstacle.real() - point.at.real(), y = obstacle.imag() - point.at.imag();
        const double square = x * x + y * y, height = x * point.normal.real() + y * point.normal.imag();
        if (square < diameter * height && square > too_near) diameter = square / height;
        return std::abs(2 * x - diameter * point.normal.real()) < diameter;
    };
    auto right = std::ranges::lower_bound(obstacles, point.at.real(), {}, [](FloatPoint w) { return w.real(); });
    auto left = right;
    for (bool go_left = true, go_right = true; go_left || go_right;) {
        go_left = go_left && left != obstacles.begin() && avoid(*--left);
        go_right = go_right && right != obstacles.end() && avoid(*right++);
    }
    return {point.at + point.normal * (diameter / 2), diameter / 2};
}

FloatDisk shrunk_to_fit(FloatDisk disk, const std::vector<FloatArc>& arcs) {
    for (const FloatArc& arc : arcs) {
        double clear = 0, blocked = disk.radius * (1 - touching);
        if (!arc.meets({disk.centre, blocked})) continue;
        for (int step = 0; step < 24; ++step) {
            const double middle = (clear + blocked) / 2;
            (arc.meets({disk.centre, middle}) ? blocked : clear) = middle;
        }
        disk.radius = clear;
    }
    return disk;
}

// The form c + p·x + q·y − a·|w|² has the centre (p/2a, q/(2a√d)), and the squared radius c/a + |centre|².
std::optional<Form> simple_disk_inside(const FloatDisk& disk, double slack, const Space& space) {
    ARCPROOF_EXPECTS(0 < slack && slack < disk.radius);
    const double root = std::sqrt(static_cast<double>(space.d));
    for (std::int64_t leading = 1; leading <= largest_leading_coefficient; ++leading) {
        const auto a = static_cast<double>(leading);
        const double p = std::round(2 * a * disk.centre.real()), q = std::round(2 * a * root * disk.centre.imag());
        const FloatPoint centre(p / (2 * a), q / (2 * a * root));
        const double moved = std::sqrt(dot(centre - disk.centre, centre - disk.centre));
        if (2 * moved > slack) continue;
        const double most = disk.radius * (1 + touching) - moved, least = disk.radius - slack + moved;
        const double c = std::floor(a * (most * most - dot(centre, centre)));
        if (!(std::max({std::abs(p), std::abs(q), std::abs(c)}) < 1e15)) break;
        const auto exact = [](double value) { return Real(static_cast<std::int64_t>(value)); };
        if (c / a + dot(centre, centre) >= least * least)
            return Form{-leading, exact(p), exact(q), exact(c)}.primitive();
    }
    return std::nullopt;
}

} // namespace arcproof::dual
