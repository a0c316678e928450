#include "prover/output/canvas/path.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <queue>

namespace arcproof::figures {
namespace {

// The point after the given fraction of the segment. This form stays accurate as the arc straightens.
FloatPoint along(FloatPoint from, const Segment& segment, double fraction) {
    const double half = segment.turn / 2;
    const double ratio = std::abs(half) < 1e-9 ? fraction : std::sin(half * fraction) / std::sin(half);
    return from + (segment.to - from) * std::polar(ratio, half * (fraction - 1));
}

} // namespace

FloatDisk circle_of(FloatPoint from, const Segment& segment) {
    const FloatPoint half_chord = (segment.to - from) / 2.0;
    return {from + half_chord * FloatPoint(1, 1 / std::tan(segment.turn / 2)),
            std::abs(half_chord) / std::abs(std::sin(segment.turn / 2))};
}

double sagitta(FloatPoint from, const Segment& segment) {
    return std::abs(segment.to - from) / 2 * std::abs(std::tan(segment.turn / 4));
}

void Bounds::add(FloatPoint point) {
    low = {std::min(low.real(), point.real()), std::min(low.imag(), point.imag())};
    high = {std::max(high.real(), point.real()), std::max(high.imag(), point.imag())};
}

double Bounds::distance_to(const Bounds& other) const {
    const FloatPoint ahead = other.low - high;
    const FloatPoint behind = low - other.high;
    return std::hypot(std::max({ahead.real(), behind.real(), 0.0}), std::max({ahead.imag(), behind.imag(), 0.0}));
}

Path segment_path(FloatPoint from, FloatPoint to) { return {{from, {{to}}, false}}; }

Path rectangle_path(FloatPoint low, FloatPoint high) {
    return {{low, {{{high.real(), low.imag()}}, {high}, {{low.real(), high.imag()}}, {low}}}};
}

Path circle_path(FloatPoint centre, double radius) {
    Contour circle{centre + radius, {}};
    for (const FloatPoint unit : {FloatPoint(0, 1), FloatPoint(-1, 0), FloatPoint(0, -1), FloatPoint(1, 0)}) {
        circle.segments.push_back({centre + radius * unit, std::numbers::pi / 2});
    }
    return {circle};
}

Path transformed(Path path, double scale, FloatPoint shift) {
    for (Contour& contour : path) {
        contour.start = contour.start * scale + shift;
        for (Segment& segment : contour.segments) segment.to = segment.to * scale + shift;
    }
    return path;
}

Path without_cuts(const Path& path) {
    Path result;
    for (const Contour& contour : path) {
        const bool whole = std::ranges::none_of(contour.segments, &Segment::cut);
        result.push_back({contour.start, {}, contour.closed && whole});
        for (const Segment& segment : contour.segments) {
            if (segment.cut) {
                result.push_back({segment.to, {}, false});
            } else {
                result.back().segments.push_back(segment);
            }
        }
    }
    std::erase_if(result, [](const Contour& contour) { return contour.segments.empty(); });
    return result;
}

double Polygon::Edge::distance_to(FloatPoint point) const {
    const FloatPoint direction = to - from;
    const double length = dot(direction, direction);
    const double fraction = length > 0 ? std::clamp(dot(point - from, direction) / length, 0.0, 1.0) : 0;
    const FloatPoint gap = point - from - fraction * direction;
    return std::sqrt(dot(gap, gap));
}

Polygon::Polygon(const Path& path, double tolerance) {
    for (const Contour& contour : path) {
        FloatPoint last = contour.start;
        bounds_.add(last);
        for (const Segment& segment : contour.segments) {
            const FloatPoint from = last;
            const int steps = 1 + static_cast<int>(std::sqrt(sagitta(from, segment) / tolerance));
            for (int step = 1; step <= steps; ++step) {
                const FloatPoint next =
                    step == steps ? segment.to : along(from, segment, static_cast<double>(step) / steps);
                edges_.push_back({last, next});
                bounds_.add(next);
                last = next;
            }
        }
    }
}

double Polygon::area() const {
    double twice = 0;
    for (const Edge& edge : edges_) twice += cross(edge.from, edge.to);
    return twice / 2;
}

bool Polygon::contains(FloatPoint point) const {
    int winding = 0;
    for (const Edge& edge : edges_) {
        const bool rises = edge.to.imag() > point.imag();
        if (rises == (edge.from.imag() > point.imag())) continue;
        if (rises == (cross(edge.to - edge.from, point - edge.from) > 0)) winding += rises ? 1 : -1;
    }
    return winding != 0;
}

double Polygon::depth(FloatPoint point) const {
    double nearest = Bounds::far;
    for (const Edge& edge : edges_) nearest = std::min(nearest, edge.distance_to(point));
    return contains(point) ? nearest : -nearest;
}

// Branch and bound over squares: no point of a square is deeper than its centre by more than half its diagonal.
Anchor Polygon::anchor() const {
    if (edges_.empty()) return {};
    struct Square {
        FloatPoint centre;
        double half, promise;
        bool operator<(const Square& other) const { return promise < other.promise; }
    };
    Anchor best{edges_.front().from, 0};
    std::priority_queue<Square> squares;
    const auto visit = [&](FloatPoint centre, double half) {
        const double found = depth(centre);
        if (found > best.clearance * 1.001) best = {centre, found};
        squares.push({centre, half, found + half * std::numbers::sqrt2});
    };
    visit(bounds_.centre(), std::max(bounds_.size().real(), bounds_.size().imag()) / 2);
    for (int round = 0; round < 300 && squares.top().promise > best.clearance * 1.02; ++round) {
        const Square square = squares.top();
        squares.pop();
        for (const FloatPoint corner : {FloatPoint(1, 1), FloatPoint(-1, 1), FloatPoint(-1, -1), FloatPoint(1, -1)}) {
            visit(square.centre + corner * (square.half / 2), square.half / 2);
        }
    }
    return best;
}

} // namespace arcproof::figures
