#include "prover/tools/measure/plane.hpp"

#include "prover/tools/measure/arc_integral.hpp"
#include "prover/tools/measure/contacts.hpp"

namespace arcproof::measure {
namespace {

// A map that sends no point of these shapes' lines and circles to ∞, so that their images have no lines.
Mobius chart_without_lines(const std::vector<Shape>& shapes, const Space& space) {
    std::vector<Form> forms;
    for (const Shape& shape : shapes) std::ranges::copy(shape.forms(), std::back_inserter(forms));
    // A line or circle holds at most four points of a parabola.
    for (std::int64_t k = 0;; ++k) {
        const Complex pole(k, k * k, space.d);
        if (std::ranges::none_of(forms, [&](const Form& form) { return form.at(pole).is_zero(); })) {
            return {0, 1, 1, -pole, false};
        }
    }
}

// A shape without lines, given by its boundary.
struct Outline {
    Outline(const Shape& shape, std::vector<BoundaryArc> boundary, const Space& plane)
        : arcs(std::move(boundary)), space(plane),
          holds_infinity(shape.evaluate([](const Form& form) { return form.a.sign(); }).value()) {}

    std::vector<BallArc> balls(slong precision) const {
        std::vector<BallArc> out;
        out.reserve(arcs.size());
        for (const BoundaryArc& arc : arcs) out.emplace_back(arc, space, precision);
        return out;
    }

    std::vector<BoundaryArc> arcs;
    Space space;
    bool holds_infinity;
};

// The integral of the boundary's curvature, plus 4π if the shape holds ∞. Möbius maps keep it (Gauss–Bonnet).
ComplexBall turning(const Outline& outline, slong precision) {
    ComplexBall total = outline.holds_infinity ? 4 * ComplexBall::pi(precision) : 0;
    for (const BallArc& arc : outline.balls(precision)) total += 2 * arc.exact->side * arc.half_angle;
    return total;
}

// The terms in log ε that pair_integral() leaves out add up to 0, because the mass is finite.
ComplexBall mass_between(const Outline& x, const Outline& y, slong precision, Budget& budget) {
    ComplexBall total = turning(x, precision) * turning(y, precision) / 2;
    const std::vector<BallArc> betas = y.balls(precision);
    for (const BallArc& alpha : x.balls(precision)) {
        for (const BallArc& beta : betas) {
            budget.spend(static_cast<std::uint64_t>(precision));
            total += alpha.exact->side * beta.exact->side * pair_integral(alpha, beta);
        }
    }
    return -total / 4;
}

} // namespace

Mass plane_mass(const Shape& x, const Shape& y, const Space& space, const Limits& limits) {
    const Mobius chart = chart_without_lines({x, y}, space);
    const Shape round_x = x.image(chart);
    const Shape round_y = y.image(chart);
    Budget budget(limits);
    const std::vector<BoundaryArc> x_arcs = boundary_of(round_x, space, budget, round_y.forms());
    const std::vector<BoundaryArc> y_arcs = boundary_of(round_y, space, budget, round_x.forms());
    const std::optional<std::set<SurdPoint>> contacts = finite_contacts(x_arcs, y_arcs, space);
    if (!contacts) return std::nullopt;
    return [first = Outline(round_x, joined_arcs(x_arcs, *contacts), space),
            second = Outline(round_y, joined_arcs(y_arcs, *contacts), space), limits](slong precision) {
        Budget pass(limits);
        return mass_between(first, second, precision, pass);
    };
}

// It is the area of the image of y under w ↦ 1/(w − z). In the chart u = 1/(w − pole), that map is
// −u₀ − u₀²/(u − u₀), where u₀ is the image of z.
Quantity plane_density(const Complex& z, const Shape& y, const Space& space, const Limits& limits) {
    const Shape through_z(Form{0, 1, 0, -z.x}); // keeps the pole away from z
    const Mobius chart = chart_without_lines({y, through_z}, space);
    Budget budget(limits);
    const Shape round_y = y.image(chart);
    return [outline = Outline(round_y, joined_arcs(boundary_of(round_y, space, budget)), space),
            u = chart.apply(z).value()](slong precision) {
        ComplexBall area;
        for (const BallArc& arc : outline.balls(precision)) area += arc.exact->side * inverted_area(arc, u);
        return area * ComplexBall(u.norm() * u.norm(), precision);
    };
}

} // namespace arcproof::measure
