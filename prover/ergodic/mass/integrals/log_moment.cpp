// Quadrature needs an integrand without singularities. So tiny disks are cut out of x, around 0 and around the points
// where x touches y. Their share is of the order of the square of their radius, or is known to that order.
#include "prover/ergodic/mass/integrals/log_moment.hpp"

#include "base/precondition.hpp"
#include "geometry/solver/decide.hpp"
#include "prover/ergodic/mass/integrals/product.hpp"
#include "prover/ergodic/mass/integrals/weighted_integral.hpp"

namespace arcproof::measure {
namespace {

// Shapes that are both within 2 to the minus this of 0 are taken to touch there.
constexpr int closest_approach = 200;

Real inverse_power_of_two(slong exponent) {
    Real out = 1;
    for (slong k = 0; k < exponent; ++k) out /= 2;
    return out;
}

Shape disk_around(const Complex& centre, const Real& radius) { return Shape(Form::disk(centre, radius * radius)); }

// A rational within the tolerance of the number, found one digit of a large base at a time.
Real rounded_to(QuadraticSurd rest, const Real& tolerance) {
    Real out;
    for (Real unit = 1; std::abs(rest.to_double()) > tolerance.to_double(); unit /= 256) {
        const Real digit = unit * static_cast<std::int64_t>(std::llround(rest.to_double() / unit.to_double()));
        out += digit;
        rest.a -= digit * rest.denominator;
    }
    return out;
}

// The ball around the centre that holds every point within the radius of it.
ComplexBall widened(ComplexBall centre, const Ball& radius) {
    arb_add_error(acb_realref(centre.get()), radius.get());
    arb_add_error(acb_imagref(centre.get()), radius.get());
    return centre;
}

// For a shape x in the unit disk.
class DiskMoment {
public:
    DiskMoment(const Shape& x, const Shape& y, const Space& space, slong bits, const Context& context)
        : space_(space), bits_(bits), context_(context), decider_(space, context), rest_(x), y_(y),
          tiny_(inverse_power_of_two(bits / 2 + 4)) {}

    Ball run() && {
        if (decider_.is_empty(rest_)) return 0;
        Ball total = cut_out_origin();
        // The logarithm has a branch on each side of an axis. The chart's pole is on neither axis, and so not in x.
        const Shape upper(Form{0, 0, 1, 0}), right(Form{0, 1, 0, 0});
        const bool is_one_sided = decider_.subset(rest_, right) || decider_.is_empty(rest_ & right);
        const Shape half = is_one_sided ? right : upper;
        const ComplexBall inwards = is_one_sided ? 1 : ComplexBall::i();
        total += over_half(decider_.simplify(rest_ & half), half, inwards);
        return total + over_half(decider_.simplify(rest_ - half), half, -inwards);
    }

private:
    Ball ball(const Real& x) const { return {x, 2 * bits_}; }
    ComplexBall ball(const Complex& z) const { return {z, 2 * bits_}; }

    // At the distance r from y, the density is at most the integral of |w|^−4 over |w| >= r, which is π/r². So if y
    // misses the disk of radius δ <= 1, the density is at most 4π/δ² on that of radius ε = δ·tiny <= δ/2. As ε <= 1,
    // the integral of |log |z|| over this disk is πε²·(1/2 − log ε). Hence
    //
    //     |its share|  <=  (2π·tiny)²·(1/2 − log ε).
    Ball cut_out_origin() {
        Real delta = 1;
        for (int step = 0; !decider_.is_empty(y_ & disk_around(0, delta)); ++step, delta /= 2) {
            if (decider_.is_empty(rest_ & disk_around(0, delta))) return 0;
            if (step == closest_approach) throw Undecided("K_i and L_i touch at a point where G′ is 0 or infinite");
        }
        rest_ = rest_ - disk_around(0, delta * tiny_);
        const Ball root = 2 * Ball::pi(bits_) * ball(tiny_);
        return widened(0, root * root * (ball(Real(1, 2)) - log_abs(ball(delta * tiny_)))).real();
    }

    // The part lies in the half-plane, or in the opposite one; `inwards` points from 0 into the middle of that.
    Ball over_half(const Shape& part, const Shape& half, const ComplexBall& inwards) {
        if (part.is_plainly_empty()) return 0;
        const Mobius chart = chart_without_lines({part, y_, half}, space_);
        const Holomorphic logarithm = [pole = ball(*chart.pole()), turn = conj(inwards)](const ComplexBall& u) {
            return holomorphic_log((pole + 1 / u) * turn);
        };
        Shape x = part.image(chart);
        const Shape y = y_.image(chart);
        const std::set<SurdPoint> contacts = outline_product(x, y, space_, context_).value().contacts;
        Ball total;
        for (const SurdPoint& contact : contacts) {
            const Complex centre(rounded_to(contact.x(), tiny_ / 8), rounded_to(contact.y(), tiny_ / space_.d / 8),
                                 space_.d);
            const Shape disk = disk_around(centre, tiny_);
            const Quantity mass = product_mass(x & disk, y, space_, context_).value();
            // The measure is positive, so the disk's share lies between its mass times the least and the greatest log
            // |z|.
            total += logarithm(widened(ball(centre), ball(tiny_))).real() * mass(4 * bits_);
            x = x - disk;
        }
        return total + weighted_mass(outline_product(x, y, space_, context_).value(), logarithm, bits_, context_);
    }

    Space space_;
    slong bits_;
    Context context_;
    Decider decider_;
    Shape rest_, y_;
    Real tiny_; // the radius of what is cut out
};

} // namespace

// The inversion keeps the measure, and changes the sign of log |z|.
Ball plane_log_moment(const Shape& x, const Shape& y, const Space& space, slong bits, const Context& context) {
    ARCPROOF_EXPECTS(bits > 0 && bits <= 1000); // the radius of what is cut out must be below 1/2, and fit in a double
    ARCPROOF_EXPECTS(Decider(space, context).is_empty(x & y));
    const Shape disk = disk_around(0, 1);
    const Mobius inversion = Mobius::inversion(1, false);
    return DiskMoment(x & disk, y, space, bits, context).run() -
           DiskMoment((x - disk).image(inversion), y.image(inversion), space, bits, context).run();
}

} // namespace arcproof::measure
