#include "prover/ergodic/mass/integrals/plane.hpp"

#include "base/precondition.hpp"
#include "geometry/solver/decide.hpp"
#include "prover/ergodic/mass/integrals/outline.hpp"

namespace arcproof::measure {
namespace {

// The integral of the boundary's curvature, plus 4π if the shape holds ∞. Möbius maps keep it (Gauss–Bonnet).
Ball turning(const Outline& outline, slong precision) {
    Ball total = outline.holds_infinity ? 4 * Ball::pi(precision) : 0;
    for (const BallArc& arc : outline.balls(precision)) total += 2 * arc.exact->side * arc.half_angle;
    return total;
}

// The terms in log ε that pair_integral() leaves out add up to 0, because the mass is finite.
Ball mass_between(const Outline& x, const Outline& y, slong precision, Budget& budget) {
    Ball total = turning(x, precision) * turning(y, precision) / 2;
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

Mass plane_mass(const Shape& x, const Shape& y, const Space& space, const Context& context) {
    if (!Decider(space, context).is_empty(x & y)) return std::nullopt;
    const Mobius chart = chart_without_lines({x, y}, space);
    std::optional<ProductOutline> outline = outline_product(x.image(chart), y.image(chart), space, context);
    if (!outline) return std::nullopt;
    return [product = std::move(*outline), context](slong precision) {
        Budget pass(context);
        return mass_between(product.first, product.second, precision, pass);
    };
}

// It is the area of the image of y under w ↦ 1/(w − z). In the chart u = 1/(w − pole), that map is
// −u₀ − u₀²/(u − u₀), where u₀ is the image of z.
Quantity plane_density(const Complex& z, const Shape& y, const Space& space, const Context& context) {
    ARCPROOF_EXPECTS(y.contains(z) != true);
    const Shape through_z(Form{0, 1, 0, -z.x}); // keeps the pole away from z
    const Mobius chart = chart_without_lines({y, through_z}, space);
    Budget budget(context);
    const Shape round_y = y.image(chart);
    return [outline = Outline(round_y, joined_arcs(boundary_of(round_y, space, budget)), space),
            u = chart.apply(z).value()](slong precision) {
        Ball area;
        for (const BallArc& arc : outline.balls(precision)) area += arc.exact->side * inverted_area(arc, u);
        return area * Ball(u.norm() * u.norm(), precision);
    };
}

} // namespace arcproof::measure
