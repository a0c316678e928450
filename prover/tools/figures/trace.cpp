#include "prover/tools/figures/trace.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "geometry/shapes/floating.hpp"

namespace arcproof::figures {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double resolution = 1e-6; // points this close along a curve are taken as one
constexpr double horizon = 1e3;     // a longer curve is followed this far both ways, well out of view
constexpr std::uint64_t work_limit = 1'000'000'000;

// The inner product that Möbius maps preserve. A form describes a real circle or line if its own is positive.
Real inner(const Form& f, const Form& g, const Space& space) {
    return f.p * g.p + f.q * g.q / space.stretch() - (f.a * g.c + f.c * g.a) * 2;
}

// a·t² + b·t + c.
struct Quadratic {
    double a = 0, b = 0, c = 0;

    double at(double t) const { return (a * t + b) * t + c; }
    // Given the discriminant, which is known better than these coefficients would tell. A root may be infinite.
    std::array<double, 2> roots(double discriminant) const {
        const double q = -(b + std::copysign(std::sqrt(discriminant), b)) / 2;
        if (q == 0) return {a == 0 ? Bounds::far : 0, a == 0 ? Bounds::far : 0};
        return {q / a, c / q};
    }
};

// A line or circle, by arc length from its point nearest the origin, with the form positive on its left.
// Nothing here divides by the curvature, so a circle of radius 10^60 is as good as a line.
class Curve {
public:
    Curve(const Form& form, const Space& space) {
        const Form level = levelled(form);
        const FloatForm rough(level, space);
        const double steepness = std::sqrt(inner(level, level, space).to_double());
        const double slope = std::abs(rough.gradient);
        left_ = slope > 0 ? rough.gradient / slope : 1;
        ahead_ = left_ * FloatPoint(0, -1);
        origin_ = left_ * (-2 * rough.c / (slope + steepness));
        curvature_ = -2 * rough.a / steepness;
    }

    double curvature() const { return curvature_; }
    bool is_loop() const { return std::abs(curvature_) * horizon > pi; }
    double reach() const { return is_loop() ? pi / std::abs(curvature_) : horizon; }

    FloatPoint at(double length) const {
        const double half = curvature_ * length / 2;
        return origin_ +
               ahead_ * (std::abs(half) < 1e-9 ? length : length * std::sin(half) / half) * std::polar(1.0, half);
    }

    // Along the curve, a form has the sign of a quadratic in the parameter t = (2/κ)·tan(κ·length/2).
    Quadratic restricted(const FloatForm& form) const {
        const double value = form.at(origin_);
        const FloatPoint gradient = form.gradient + 2 * form.a * origin_;
        return {form.a + curvature_ * (dot(gradient, left_) / 2 + curvature_ * value / 4), dot(gradient, ahead_),
                value};
    }
    double parameter(double length) const {
        return is_straight() ? length : 2 * std::tan(curvature_ * length / 2) / curvature_;
    }
    double length(double parameter) const {
        return is_straight() ? parameter : 2 * std::atan(curvature_ * parameter / 2) / curvature_;
    }

private:
    bool is_straight() const { return std::abs(curvature_) < 1e-14; }

    FloatPoint origin_, ahead_, left_;
    double curvature_;
};

// A part of one curve, which is run backwards if to < from.
struct Stretch {
    double from, to;
};

// Finds the arcs that have the shape on one side only.
class Tracer {
public:
    // The shape is in the view's coordinates, and lies within the frame.
    Tracer(const Shape& shape, const Space& space, std::vector<Form> frame)
        : formula_(shape), space_(space), frame_(std::move(frame)) {
        spend(50 * formula_.forms().size() * formula_.forms().size());
    }

    std::vector<Contour> arcs() {
        std::vector<Contour> found;
        for (std::size_t k = 0; k < formula_.forms().size(); ++k) {
            const Form& form = formula_.forms()[k];
            const Curve curve(form, space_);
            const bool cut =
                std::ranges::any_of(frame_, [&](const Form& side) { return side == form || side == -form; });
            for (const Stretch& stretch : boundary_along(k, curve)) found.push_back(contour(curve, stretch, cut));
        }
        return found;
    }

private:
    void spend(std::uint64_t steps) {
        work_ += steps;
        if (work_ > work_limit) throw Undecided("there are too many circles and lines in view to draw");
    }

    // The sign of each form along the curve of the form f. Adds the places where they meet it to `stops`.
    std::vector<Quadratic> signs_along(const Form& f, const Curve& curve, std::vector<double>& stops) const {
        std::vector<Quadratic> signs;
        const Real own = inner(f, f, space_);
        for (const Form& g : formula_.forms()) {
            // h has the sign of g on the curve and is at right angles to it, however close g is to f.
            const Form h = own * g + -inner(f, g, space_) * f;
            if (inner(h, h, space_).sign() <= 0) {
                signs.push_back({0, 0, static_cast<double>((h.a + h.c).sign())});
                continue;
            }
            const Form level = levelled(h);
            signs.push_back(curve.restricted(FloatForm(level, space_)));
            for (const double root : signs.back().roots(inner(level, level, space_).to_double())) {
                stops.push_back(curve.length(root));
            }
        }
        return signs;
    }

    std::vector<Stretch> boundary_along(std::size_t own, const Curve& curve) {
        std::vector<double> stops;
        const std::vector<Quadratic> signs = signs_along(formula_.forms()[own], curve, stops);
        std::erase_if(stops, [&](double stop) { return !(std::abs(stop) < curve.reach() - resolution); });
        stops.push_back(curve.reach());
        std::ranges::sort(stops);

        std::vector<Stretch> kept;
        double from = -curve.reach();
        int previous = 0;
        for (const double to : stops) {
            if (to - from < resolution) continue;
            const int side = side_at(own, curve, signs, (from + to) / 2);
            if (side != 0 && side == previous) {
                (side > 0 ? kept.back().to : kept.back().from) = to;
            } else if (side != 0) {
                kept.push_back(side > 0 ? Stretch{from, to} : Stretch{to, from});
            }
            previous = side;
            from = to;
        }
        if (curve.is_loop()) join_around(kept, curve.reach());
        return kept;
    }

    // +1 if the shape is on the left only, -1 if on the right only, and otherwise 0.
    int side_at(std::size_t own, const Curve& curve, const std::vector<Quadratic>& signs, double length) {
        const FloatPoint point = curve.at(length);
        if (std::max(std::abs(point.real()), std::abs(point.imag())) > 1.01) return 0;
        spend(formula_.size());
        const double t = curve.parameter(length);
        const auto inside = [&](bool left) {
            return static_cast<int>(
                formula_.holds([&](std::size_t k) { return k == own ? left : signs[k].at(t) > 0; }));
        };
        return inside(true) - inside(false);
    }

    // Makes one stretch of the two that meet at the far side of a circle.
    static void join_around(std::vector<Stretch>& kept, double reach) {
        if (kept.size() < 2) return;
        Stretch& first = kept.front();
        const Stretch last = kept.back();
        if (first.from == -reach && last.to == reach) {
            first.from = last.from - 2 * reach;
            kept.pop_back();
        } else if (first.to == -reach && last.from == reach) {
            first.to = last.to - 2 * reach;
            kept.pop_back();
        }
    }

    static Contour contour(const Curve& curve, const Stretch& stretch, bool cut) {
        const double length = stretch.to - stretch.from;
        const double turn = curve.curvature() * length;
        const int parts = 1 + static_cast<int>(std::abs(turn) / (0.66 * pi));
        Contour arc{curve.at(stretch.from), {}, false};
        for (int part = 1; part <= parts; ++part) {
            arc.segments.push_back({curve.at(stretch.from + length * part / parts), turn / parts, cut});
        }
        return arc;
    }

    CompiledShape formula_;
    Space space_;
    std::vector<Form> frame_;
    std::uint64_t work_ = 0;
};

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
        if (!local.is_line() && inner(local, local, view.space) * 1'000'000'000 < local.a * local.a) {
            return constant(local.a.sign());
        }
        return Shape(local);
    });
}

void add_roots(const Form& form, const View& view, std::vector<Span::End>& ends) {
    const auto add_exact = [&](const Real& root) {
        ends.push_back({root.to_double(), view.centre.x + root * view.radius});
    };
    if (form.is_line()) return add_exact(-form.c / form.p);
    const Form level = levelled(form);
    const Real discriminant = inner(level, level, view.space);
    if (const std::optional<Real> root = discriminant.sqrt(view.space.d)) {
        for (const Real& signed_root : {*root, -*root}) add_exact((signed_root - level.p) / (level.a * 2));
        return;
    }
    const Quadratic rough{level.a.to_double(), level.p.to_double(), level.c.to_double()};
    for (const double root : rough.roots(discriminant.to_double())) ends.push_back({root});
}

} // namespace

Path trace(const Shape& shape, const View& view) {
    Shape visible = localised(shape, view);
    if (visible.is_plainly_empty()) return {};
    std::vector<Form> frame = unit_box(view).sides(view.space);
    for (Form& side : frame) {
        side = side.primitive();
        visible = visible & Shape(side);
    }
    return chained(Tracer(visible, view.space, std::move(frame)).arcs());
}

std::vector<Span> spans(const Shape& shape, const View& view) {
    const Shape visible = localised(shape, view);
    std::vector<Span::End> ends;
    for (const Form& form : visible.forms()) add_roots(form, view, ends);
    std::erase_if(ends, [](const Span::End& end) { return !(std::abs(end.at) < 1 - resolution); });
    ends.push_back({1});
    std::ranges::sort(ends, {}, &Span::End::at);

    const FloatShape rough(visible, view.space);
    std::vector<Span> found;
    Span::End from{-1};
    for (const Span::End& to : ends) {
        if (to.at - from.at < resolution) continue;
        if (rough.contains((from.at + to.at) / 2)) {
            if (found.empty() || found.back().to.at != from.at) found.push_back({from, to});
            found.back().to = to;
        }
        from = to;
    }
    return found;
}

} // namespace arcproof::figures
