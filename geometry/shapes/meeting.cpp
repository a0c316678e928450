#include "geometry/shapes/meeting.hpp"

#include "base/precondition.hpp"
#include "geometry/numbers/complex_ball.hpp"

namespace arcproof {

Real inversive_product(const Form& f, const Form& g, const Space& space) {
    return f.p * g.p + f.q * g.q / space.stretch() - (f.a * g.c + f.c * g.a) * 2;
}

Meeting meeting(const Form& f, const Form& g, const Space& space) {
    const Real ff = inversive_product(f, f, space);
    const Real fg = inversive_product(f, g, space);
    const Real gg = inversive_product(g, g, space);
    ARCPROOF_EXPECTS(ff.sign() > 0 && gg.sign() > 0);
    // The cosine of the angle between the two is fg/√(ff·gg).
    const int excess = (fg * fg - ff * gg).sign();
    if (excess != 0) return excess > 0 ? Meeting::Apart : Meeting::Crossing;
    return ff * g == fg * f ? Meeting::Same : Meeting::Tangent;
}

bool SurdPoint::lies_on(const Form& form) const {
    const Form near = form.shifted(base);
    const Real slope = near.p * step.x + near.q * step.y;
    return QuadraticSurd{near.c + near.a * step.norm() * radicand, slope, radicand}.sign() == 0;
}

ComplexBall SurdPoint::ball(long precision) const {
    return ComplexBall(base, precision) + ComplexBall(step, precision) * sqrt(ComplexBall(radicand, precision));
}

std::strong_ordering operator<=>(const SurdPoint& u, const SurdPoint& v) {
    const std::strong_ordering by_x = u.x() <=> v.x();
    return std::is_neq(by_x) ? by_x : u.y() <=> v.y();
}

} // namespace arcproof
