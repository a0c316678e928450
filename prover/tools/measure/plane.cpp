#include "prover/tools/measure/plane.hpp"

#include "prover/tools/measure/arc_integral.hpp"

namespace arcproof::measure {
namespace {

// A shape without lines, given by its boundary.
struct Outline {
    std::vector<Arc> arcs;
    bool holds_infinity = false;
};

std::vector<BallArc> as_balls(const std::vector<Arc>& arcs, slong precision) {
    std::vector<BallArc> balls;
    balls.reserve(arcs.size());
    for (const Arc& arc : arcs) balls.emplace_back(arc, precision);
    return balls;
}

// The integral of the boundary's curvature, plus 4π if the shape holds ∞. Möbius maps keep it (Gauss–Bonnet).
ComplexBall turning(const Outline& outline, slong precision) {
    ComplexBall total = outline.holds_infinity ? 4 * ComplexBall::pi(precision) : 0;
    for (const BallArc& arc : as_balls(outline.arcs, precision)) total += 2 * arc.exact->side * arc.half_angle;
    return total;
}

// The terms in log ε that pair_integral() leaves out add up to 0, because the mass is finite.
ComplexBall mass_between(const Outline& x, const Outline& y, slong precision, Budget& budget) {
    ComplexBall total = turning(x, precision) * turning(y, precision) / 2;
    const std::vector<BallArc> betas = as_balls(y.arcs, precision);
    for (const BallArc& alpha : as_balls(x.arcs, precision)) {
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
    const std::vector<Arc> x_arcs = boundary(round_x, round_y, space, budget);
    const std::vector<Arc> y_arcs = boundary(round_y, round_x, space, budget);
    const std::optional<std::set<Point>> contacts = finite_contacts(x_arcs, y_arcs);
    if (!contacts) return std::nullopt;
    return [first = Outline{joined(x_arcs, *contacts), holds_infinity(round_x)},
            second = Outline{joined(y_arcs, *contacts), holds_infinity(round_y)}, limits](slong precision) {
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
    return [arcs = joined(boundary(y.image(chart), Shape(), space, budget), {}),
            u = chart.apply(z).value()](slong precision) {
        ComplexBall area;
        for (const BallArc& arc : as_balls(arcs, precision)) area += arc.exact->side * inverted_area(arc, u);
        return area * ComplexBall(u.norm() * u.norm(), precision);
    };
}

} // namespace arcproof::measure
