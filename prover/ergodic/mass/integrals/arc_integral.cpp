#include "prover/ergodic/mass/integrals/arc_integral.hpp"

namespace arcproof::measure {
namespace {

// A Möbius map that sends the circle of an arc to the real axis, and its inside to the upper half-plane. Its pole is
// one radian before the arc. That point is transcendental (Lindemann), so it is no end of an arc and on no other
// circle.
struct Chart {
    explicit Chart(const BallArc& arc) : centre(arc.centre) {
        pole = centre + (arc.from - centre) * exp(ComplexBall::i() * ComplexBall(-1, centre.precision()));
    }

    ComplexBall operator()(const ComplexBall& z) const {
        return ComplexBall::i() * (pole + z - 2 * centre) / (pole - z);
    }
    ComplexBall log_stretch(const ComplexBall& z) const { return log_abs(2 * (pole - centre)) - 2 * log_abs(pole - z); }

    ComplexBall centre, pole;
};

// The integral of a pair of arcs on different circles. In the chart of α, with t real, the form of β is
// f = |t − m|² − ρ², and the integrand is −2·Im m·θ(t)/f(t). Up to a constant, θ(t) = arg(t − w₁) − arg(t − w₀).
class PairIntegral {
public:
    PairIntegral(const BallArc& alpha, const BallArc& beta);

    ComplexBall apart() const;
    ComplexBall tangent() const;
    ComplexBall crossing() const;

private:
    struct Limit {
        int sign; // −1 for the start of α, +1 for its end
        ComplexBall t, log_stretch;
        bool is_root; // of f
    };
    struct Source {
        int sign; // −1 for w₀, +1 for w₁
        ComplexBall w;
    };

    ComplexBall theta(const ComplexBall& t) const; // continued from α along the real axis
    ComplexBall over_simple_root(const ComplexBall& root, const ComplexBall& other_root) const;

    std::vector<Limit> limits_;
    std::vector<Source> sources_;       // the ends of β, without those on the real axis: their arg is constant on α
    ComplexBall middle_, middle_theta_; // a point of α, and θ there
    ComplexBall m_, discriminant_;      // f(t) = (t − Re m)² − discriminant
};

PairIntegral::PairIntegral(const BallArc& alpha, const BallArc& beta) {
    const Chart chart(alpha);
    const BoundaryArc& path = *alpha.exact;
    const BoundaryArc& seen = *beta.exact;
    limits_.push_back({-1, re(chart(alpha.from)), chart.log_stretch(alpha.from), path.from.lies_on(seen.curve)});
    limits_.push_back({1, re(chart(alpha.to)), chart.log_stretch(alpha.to), path.to.lies_on(seen.curve)});
    if (!seen.from.lies_on(path.curve)) sources_.push_back({-1, chart(beta.from)});
    if (!seen.to.lies_on(path.curve)) sources_.push_back({1, chart(beta.to)});

    const ComplexBall middle = alpha.centre + (alpha.from - alpha.centre) * exp(ComplexBall::i() * alpha.half_angle);
    middle_ = re(chart(middle));
    middle_theta_ = beta.seen_from(middle);

    // The centre of the image is the image of the pole's reflection in the circle.
    m_ = chart(beta.centre + beta.squared_radius / conj(chart.pole - beta.centre));
    const ComplexBall rho = abs(chart(beta.from) - m_);
    discriminant_ = rho * rho - im(m_) * im(m_);
}

ComplexBall PairIntegral::theta(const ComplexBall& t) const {
    ComplexBall angle = middle_theta_;
    for (const auto& [sign, w] : sources_) angle += sign * arg((t - w) / (middle_ - w));
    return angle;
}

// f has the roots r and conj r, with r on the side of β. ζ = (t − r)/(t − conj r) makes the circles concentric, with
// |ζ(t)| = 1 and |ζ(w)| < 1. The integrand is then a multiple of θ·d(arg ζ), and θ a sum of arg(1 − ζ(w)/ζ(t)).
ComplexBall PairIntegral::apart() const {
    const ComplexBall ratio = sqrt(-discriminant_) / abs(im(m_));
    const ComplexBall r = re(m_) + ComplexBall::i() * im(m_) * ratio;
    const auto zeta = [&](const ComplexBall& t) { return (t - r) / (t - conj(r)); };
    ComplexBall constant = middle_theta_;
    ComplexBall sum;
    for (const auto& [sign, w] : sources_) {
        constant += -sign * arg(1 - zeta(w) / zeta(middle_));
        for (const Limit& limit : limits_) sum += -sign * limit.sign * re(dilog(zeta(w) / zeta(limit.t)));
    }
    sum += constant * 2 * arg((limits_[1].t - r) / (limits_[0].t - r));
    return -sum / ratio;
}

// f = (t − r)², and the integral is elementary by parts. If r is an end of α, then θ(r) = 0.
ComplexBall PairIntegral::tangent() const {
    const ComplexBall r = re(m_);
    ComplexBall slope; // θ′(r)
    for (const auto& [sign, w] : sources_) slope += sign * im(1 / (r - w));
    ComplexBall sum;
    for (const Limit& limit : limits_) {
        ComplexBall primitive = limit.is_root ? slope * (limit.log_stretch - 1)
                                              : slope * log_abs(limit.t - r) - theta(limit.t) / (limit.t - r);
        for (const auto& [sign, w] : sources_) {
            primitive += -sign * im((log_abs(limit.t - w) + ComplexBall::i() * arg(limit.t - w)) / (r - w));
        }
        sum += limit.sign * primitive;
    }
    return -2 * im(m_) * sum;
}

// f has two real roots, and 1/f splits into partial fractions.
ComplexBall PairIntegral::crossing() const {
    const ComplexBall half_gap = sqrt(discriminant_);
    const ComplexBall left = re(m_) - half_gap;
    const ComplexBall right = re(m_) + half_gap;
    return im(m_) / half_gap * (over_simple_root(left, right) - over_simple_root(right, left));
}

// The integral of θ(t)/(t − root), where θ(t) − θ(root) is a sum of arg(1 − u) with u = (t − root)/(w − root).
// As w is not real, u never meets the cut of Li₂. If the root lies inside α, then θ(root) = 0.
ComplexBall PairIntegral::over_simple_root(const ComplexBall& root, const ComplexBall& other_root) const {
    const ComplexBall at_root = theta(root);
    ComplexBall sum;
    for (const Limit& limit : limits_) {
        // While the balls cannot tell the roots apart, the logarithm below is not finite.
        if (limit.is_root && !limit.t.overlaps(other_root)) {
            sum += limit.sign * at_root * limit.log_stretch;
            continue;
        }
        sum += limit.sign * at_root * log_abs(limit.t - root);
        for (const auto& [sign, w] : sources_) sum += -sign * limit.sign * im(dilog((limit.t - root) / (w - root)));
    }
    return sum;
}

// On one circle the integrand tends to ∂θ/∂y, which gives the logarithm of a cross-ratio.
ComplexBall on_one_circle(const BallArc& alpha, const BallArc& beta) {
    ComplexBall sum = log_abs((alpha.to - beta.to) * (alpha.from - beta.from));
    if (alpha.exact->to != beta.exact->from) sum += -log_abs(alpha.to - beta.from);
    if (alpha.exact->from != beta.exact->to) sum += -log_abs(alpha.from - beta.to);
    return sum;
}

} // namespace

BallArc::BallArc(const BoundaryArc& arc, const Space& plane, slong precision)
    : exact(&arc), space(plane), centre(arc.curve.centre(space), precision), from(arc.from.ball(precision)),
      to(arc.to.ball(precision)), squared_radius(arc.curve.squared_radius(space), precision),
      half_angle(arg((to - from) / (ComplexBall::i() * (from - centre))).real()) {}

Ball BallArc::seen_from(const ComplexBall& z) const {
    return arg((to - z) / (from - z) * exp(-ComplexBall::i() * half_angle)).real();
}

Ball pair_integral(const BallArc& alpha, const BallArc& beta) {
    const Meeting kind = meeting(alpha.exact->curve, beta.exact->curve, alpha.space);
    if (kind == Meeting::Same) return on_one_circle(alpha, beta).real();
    const PairIntegral integral(alpha, beta);
    return kind == Meeting::Apart     ? integral.apart().real()
           : kind == Meeting::Tangent ? integral.tangent().real()
                                      : integral.crossing().real();
}

// A triangle, and a circular segment that is missing if the image is straight.
Ball inverted_area(const BallArc& arc, const Complex& z) {
    const slong precision = arc.centre.precision();
    const ComplexBall point(z, precision);
    Ball triangle = (1 / (conj(arc.from - point) * (arc.to - point))).imag() / 2;
    const Real power = arc.exact->curve.at(z) / arc.exact->curve.a;
    if (power.is_zero()) return triangle;
    const Ball squared_radius = arc.squared_radius / Ball(power * power, precision);
    const Ball theta = arc.seen_from(point);
    return triangle - squared_radius * (theta - exp(2 * ComplexBall::i() * theta).imag() / 2);
}

} // namespace arcproof::measure
