#include "prover/ergodic/mass/integrals/product.hpp"

#include "geometry/solver/decide.hpp"
#include "prover/ergodic/mass/integrals/line.hpp"
#include "prover/ergodic/mass/integrals/plane.hpp"

namespace arcproof::measure {

Mass product_mass(const Shape& x, const Shape& y, const Space& space, const Context& context) {
    Decider decider(space, context);
    if (decider.is_empty(x) || decider.is_empty(y)) return sum({});
    return space.line ? line_mass(x, y) : plane_mass(decider.simplify(x), decider.simplify(y), space, context);
}

Mass fibre_mass(const Complex& z, const Shape& y, const Space& space, const Context& context) {
    Decider decider(space, context);
    if (decider.is_empty(y)) return sum({});
    const Complex point(z.x, z.y, space.stretch());
    if (!decider.bounding_box(y.image({0, 1, 1, -point, false}))) return std::nullopt;
    return space.line ? line_density(z.x, y) : plane_density(point, decider.simplify(y), space, context);
}

} // namespace arcproof::measure
