#include "prover/tools/measure/arcs.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace arcproof::measure {
namespace {

// (z − a.centre)·(z − b.centre) at a common point z: the product of the radii and the cosine of the angle.
Real inner_product(const Circle& a, const Circle& b) {
    return (a.squared_radius + b.squared_radius - (a.centre - b.centre).norm()) / 2;
}

// Multiplying by this turns a vector anticlockwise through a right angle, and stretches it by √d.
Complex quarter_turn(const Space& space) { return {0, 1, space.d}; }

// A linear form that agrees with `form` on the circle.
Form restricted(const Form& form, const Circle& circle) { return form + (-form.a) * circle.form; }

std::vector<Circle> circles_of(const Shape& shape, const Space& space) {
    std::vector<Circle> circles;
    for (const Form& form : shape.forms()) {
        const Real squared_radius = form.squared_radius(space);
        if (squared_radius.sign() > 0) circles.push_back({(1 / form.a) * form, form.centre(space), squared_radius});
    }
    return circles;
}

std::vector<Point> common_points(const Circle& circle, const Circle& other, const Space& space) {
    const Form chord = restricted(other.form, circle);
    if (chord.is_constant()) return {};
    const Complex normal(chord.p, chord.q / space.d, space.d);
    const Complex to_foot = normal * (-chord.at(circle.centre) / normal.norm());
    const Complex along = normal * quarter_turn(space);
    const Real radicand = (circle.squared_radius - to_foot.norm()) / along.norm();
    if (radicand.sign() < 0) return {};
    return {{circle.centre + to_foot, along, radicand}, {circle.centre + to_foot, -along, radicand}};
}

// The points where the cutters meet the circle and its rightmost and leftmost points, anticlockwise from the rightmost.
std::vector<Point> cuts(const Circle& circle, const std::vector<Circle>& cutters, const Space& space) {
    std::set<Point> upper{{circle.centre, 1, circle.squared_radius}};
    std::set<Point> lower{{circle.centre, -1, circle.squared_radius}};
    for (const Circle& cutter : cutters) {
        for (const Point& point : common_points(circle, cutter, space)) {
            const std::strong_ordering height = point.y() <=> Surd{circle.centre.y};
            if (std::is_neq(height)) (std::is_gt(height) ? upper : lower).insert(point);
        }
    }
    std::vector<Point> points(upper.rbegin(), upper.rend());
    points.insert(points.end(), lower.begin(), lower.end());
    return points;
}

// The sign of the form on the circle, just after `start` in the anticlockwise direction; 0 if it is the circle's own.
int sign_after(const Form& form, const Circle& circle, const Point& start, const Space& space) {
    const Form linear = restricted(form, circle);
    if (const int value = sign_at(linear, start); value != 0) return value;
    const Complex turn = quarter_turn(space);
    const Point tangent{(start.base - circle.centre) * turn, start.step * turn, start.radicand};
    if (const int slope = sign_at({0, linear.p, linear.q, 0}, tangent); slope != 0) return slope;
    return linear.at(circle.centre).sign();
}

// Arc::side just after `start`, or 0 if the shape is on both sides or on neither.
int side_after(const Shape& shape, const Circle& circle, const Point& start, const Space& space) {
    std::unordered_map<Form, int, Hash> signs;
    const auto holds = [&](int circle_sign) {
        const auto sign = [&](const Form& form) {
            const auto [known, is_new] = signs.try_emplace(form);
            if (is_new) known->second = sign_after(form, circle, start, space);
            return known->second != 0 ? known->second : form.a.sign() * circle_sign;
        };
        return static_cast<int>(shape.evaluate(sign).value());
    };
    return holds(-1) - holds(1);
}

// An arc as seen from one of its ends.
struct Ray {
    const Arc* arc;
    int sense; // +1 if it leaves the point anticlockwise

    bool is_along(const Ray& other) const {
        return meeting(arc->circle, other.arc->circle) != Meeting::Crossing &&
               inner_product(arc->circle, other.arc->circle).sign() * sense * other.sense > 0;
    }
};

std::map<Point, std::vector<Ray>> rays_by_point(const std::vector<Arc>& arcs) {
    std::map<Point, std::vector<Ray>> rays;
    for (const Arc& arc : arcs) {
        rays[arc.from].push_back({&arc, 1});
        rays[arc.to].push_back({&arc, -1});
    }
    return rays;
}

// Whether the boundary arrives from each direction as often as it leaves: the shape, or its complement, is all cusps.
bool only_cusps(const std::vector<Ray>& rays) {
    return std::ranges::all_of(rays, [&](const Ray& direction) {
        int balance = 0;
        for (const Ray& ray : rays) balance += ray.is_along(direction) ? ray.sense * ray.arc->side : 0;
        return balance == 0;
    });
}

// Send the point to ∞: corners become sectors, and cusps become half-strips. Two sectors have an infinite mass, and so
// has a half-strip that runs beside the other shape. A half-strip in any other direction has a finite one.
bool is_finite_contact(const std::vector<Ray>& first, const std::vector<Ray>& second) {
    for (const Ray& ray : first) {
        if (std::ranges::any_of(second, [&](const Ray& other) { return ray.is_along(other); })) return false;
    }
    return only_cusps(first) || only_cusps(second);
}

} // namespace

Meeting meeting(const Circle& a, const Circle& b) {
    if (a.form == b.form) return Meeting::Same;
    const Real inner = inner_product(a, b);
    const int excess = (inner * inner - a.squared_radius * b.squared_radius).sign();
    return excess > 0 ? Meeting::Apart : excess == 0 ? Meeting::Tangent : Meeting::Crossing;
}

Mobius chart_without_lines(const std::vector<Shape>& shapes, const Space& space) {
    const std::vector<Form> forms = [&] {
        std::vector<Form> all;
        for (const Shape& shape : shapes) std::ranges::copy(shape.forms(), std::back_inserter(all));
        return all;
    }();
    // A line or circle holds at most four points of a parabola.
    for (std::int64_t k = 0;; ++k) {
        const Complex pole(k, k * k, space.d);
        if (std::ranges::none_of(forms, [&](const Form& form) { return form.at(pole).is_zero(); })) {
            return {0, 1, 1, -pole, false};
        }
    }
}

bool holds_infinity(const Shape& shape) {
    return shape.evaluate([](const Form& form) { return form.a.sign(); }).value();
}

std::vector<Arc> boundary(const Shape& shape, const Shape& other, const Space& space, Budget& budget) {
    const std::vector<Circle> own = circles_of(shape, space);
    std::vector<Circle> cutters = circles_of(other, space);
    cutters.insert(cutters.end(), own.begin(), own.end());
    std::vector<Arc> arcs;
    for (const Circle& circle : own) {
        const std::vector<Point> points = cuts(circle, cutters, space);
        for (std::size_t k = 0; k < points.size(); ++k) {
            budget.spend(cutters.size());
            const int side = side_after(shape, circle, points[k], space);
            if (side != 0) arcs.push_back({circle, points[k], points[(k + 1) % points.size()], side});
        }
    }
    return arcs;
}

std::vector<Arc> joined(const std::vector<Arc>& arcs, const std::set<Point>& kept) {
    const auto continues = [&](const Arc& last, const Arc& next) {
        const bool starts_half = next.from.y() == Surd{next.circle.centre.y};
        return last.circle.form == next.circle.form && last.side == next.side && last.to == next.from && !starts_half &&
               !kept.contains(next.from);
    };
    std::vector<Arc> out;
    for (const Arc& arc : arcs) {
        if (!out.empty() && continues(out.back(), arc)) {
            out.back().to = arc.to;
        } else {
            out.push_back(arc);
        }
    }
    return out;
}

std::optional<std::set<Point>> finite_contacts(const std::vector<Arc>& first, const std::vector<Arc>& second) {
    const std::map<Point, std::vector<Ray>> others = rays_by_point(second);
    std::set<Point> contacts;
    for (const auto& [point, rays] : rays_by_point(first)) {
        const auto other = others.find(point);
        if (other == others.end()) continue;
        if (!is_finite_contact(rays, other->second)) return std::nullopt;
        contacts.insert(point);
    }
    return contacts;
}

} // namespace arcproof::measure
