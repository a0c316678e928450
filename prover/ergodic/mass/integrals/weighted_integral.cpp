#include "prover/ergodic/mass/integrals/weighted_integral.hpp"

#include "base/precondition.hpp"

namespace arcproof::measure {
namespace {

ComplexBall sinc(ComplexBall z) {
    acb_sinc(z.get(), z.get(), z.precision());
    return z;
}

// A point of a circle, and its conjugate. Quadrature bounds its error at complex values of the angle, where the two are
// continued analytically, and are no longer conjugates.
struct CirclePoint {
    ComplexBall z, conjugate;
    bool is_real; // whether the angle is
};

// The term σ·θ·∂(log |f|)/∂z of an arc β from w₀ to w₁, with θ and f as in arc_integral.hpp.
//
// θ is the argument of p = (w₁ − z)·conj(w₀ − z)·e^(−i·half_angle), and f is a multiple of Im p = |p|·sin θ. So θ/f is
// a multiple of 1/(|p|·sinc θ), which has no singularity on the rest of the circle of β.
class ArcTerm {
public:
    explicit ArcTerm(const BallArc& beta)
        : from_(beta.from), to_(beta.to), conj_from_(conj(beta.from)), conj_to_(conj(beta.to)),
          conj_centre_(conj(beta.centre)), turn_(exp(-ComplexBall::i() * beta.half_angle)),
          factor_(beta.exact->side * im(turn_)) {}

    ComplexBall at(const CirclePoint& point) const {
        const ComplexBall p = (to_ - point.z) * (conj_from_ - point.conjugate) * turn_;
        const ComplexBall above = factor_ * (point.conjugate - conj_centre_);
        if (point.is_real) return above / (abs(p) * sinc(arg(p)));
        const ComplexBall log_p = holomorphic_log(p);
        const ComplexBall log_conj_p = holomorphic_log((conj_to_ - point.conjugate) * (from_ - point.z) * conj(turn_));
        return above / (exp((log_p + log_conj_p) / 2) * sinc((log_p - log_conj_p) / (2 * ComplexBall::i())));
    }

private:
    ComplexBall from_, to_, conj_from_, conj_to_, conj_centre_, turn_, factor_;
};

// The integral of weight·F·dz/(2i) along an arc α, where F is the sum of the terms.
struct ArcIntegral {
    const BallArc& alpha;
    const std::vector<ArcTerm>& terms;
    const Holomorphic& weight;

    // The angle is counted from the start of the arc.
    ComplexBall integrand(const ComplexBall& angle, bool needs_holomorphy) const {
        const ComplexBall turn = exp(ComplexBall::i() * angle);
        const ComplexBall radius = alpha.from - alpha.centre;
        const CirclePoint point{alpha.centre + radius * turn, conj(alpha.centre) + conj(radius) / turn,
                                !needs_holomorphy && acb_is_real(angle.get()) != 0};
        const ComplexBall factor = weight(point.z) * radius * turn / 2;
        ComplexBall field;
        for (const ArcTerm& term : terms) {
            if (acb_is_finite(factor.get()) == 0 || acb_is_finite(field.get()) == 0) break;
            field += term.at(point);
        }
        return factor * field;
    }

    // Arb bounds the error of Gauss–Legendre quadrature by the size of the integrand on an ellipse around the path, in
    // which it must be holomorphic. The integrand is not finite on a ball where it may not be, and Arb then takes a
    // smaller ellipse, or a shorter path. The ball holds the integral even if the tolerance is missed.
    ComplexBall value(slong bits) {
        const acb_calc_func_t call = [](acb_ptr out, acb_srcptr angle, void* self, slong order, slong precision) {
            ComplexBall ball(0, precision);
            acb_set(ball.get(), angle);
            acb_swap(out, static_cast<ArcIntegral*>(self)->integrand(ball, order > 0).get());
            return 0;
        };
        Ball tolerance;
        mag_set_ui_2exp_si(arb_radref(tolerance.get()), 1, -bits);
        const slong precision = alpha.centre.precision();
        ComplexBall out(0, precision);
        acb_calc_integrate(out.get(), call, this, ComplexBall().get(), ComplexBall(2 * alpha.half_angle).get(),
                           precision, arb_radref(tolerance.get()), nullptr, precision);
        return out;
    }
};

} // namespace

Ball weighted_mass(const ProductOutline& product, const Holomorphic& weight, slong bits, const Context& context) {
    // Stokes' theorem needs a bounded region, and a field without singularities on its closure.
    ARCPROOF_EXPECTS(!product.first.holds_infinity && product.contacts.empty() && bits > 0);
    // Arcs may pass within 2^(−bits/2) of a singularity, which costs as many bits.
    const slong precision = bits * 3 / 2 + 32;
    std::vector<ArcTerm> terms;
    for (const BallArc& beta : product.second.balls(precision)) terms.emplace_back(beta);
    Budget budget(context);
    ComplexBall total;
    for (const BallArc& alpha : product.first.balls(precision)) {
        budget.spend(static_cast<std::uint64_t>(bits * bits) * terms.size());
        total += alpha.exact->side * ArcIntegral{alpha, terms, weight}.value(bits);
    }
    return total.real();
}

ComplexBall holomorphic_log(const ComplexBall& z) {
    ComplexBall out = z;
    acb_log_analytic(out.get(), z.get(), 1, z.precision());
    return out;
}

} // namespace arcproof::measure
