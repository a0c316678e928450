#include "prover/ergodic/mass/decimal_bounds.hpp"

#include <algorithm>
#include <cmath>
#include <memory>

#include "base/context.hpp"
#include "base/precondition.hpp"

namespace arcproof::measure {
namespace {

constexpr slong first_precision = 128;
constexpr slong most_precision = slong{1} << 16U;
constexpr slong guard_bits = 16;        // so that the bounds seldom straddle a step of the last place
constexpr slong cancellation_bits = 48; // what a formula usually loses

// One end of a ball as an MPFR number. Each of the three roundings, from the ball to the decimal, is in the one
// direction.
class BallEnd {
public:
    BallEnd(const ComplexBall& ball, mpfr_rnd_t direction) : direction_(direction) {
        const slong precision = ball.precision();
        mpfr_init2(value_, precision);
        Ball end;
        (direction == MPFR_RNDD ? arb_get_lbound_arf : arb_get_ubound_arf)(arb_midref(end.get()), ball.real_part(),
                                                                           precision);
        arf_get_mpfr(value_, arb_midref(end.get()), direction);
    }
    BallEnd(const BallEnd&) = delete;
    BallEnd& operator=(const BallEnd&) = delete;
    ~BallEnd() { mpfr_clear(value_); }

    // The number of zeros between the decimal point and the first significant digit.
    int leading_zeros() const {
        mpfr_exp_t exponent = 0;
        mpfr_free_str(mpfr_get_str(nullptr, &exponent, 10, 2, value_, MPFR_RNDZ));
        return static_cast<int>(std::max<mpfr_exp_t>(0, -exponent));
    }

    std::string decimal(int places) const {
        if (mpfr_zero_p(value_) != 0) return "0";
        char* text = nullptr;
        if (mpfr_asprintf(&text, "%.*R*f", places, direction_, value_) < 0) throw std::bad_alloc();
        return std::unique_ptr<char, void (*)(char*)>(text, mpfr_free_str).get();
    }

private:
    mpfr_t value_;
    mpfr_rnd_t direction_;
};

// Whether both the absolute and the relative error are below 2^−bits.
bool is_accurate(const ComplexBall& ball, slong bits) {
    arb_srcptr value = ball.real_part();
    return arb_is_finite(value) != 0 && arb_rel_accuracy_bits(value) >= bits &&
           mag_cmp_2exp_si(arb_radref(value), -bits) <= 0;
}

bool is_nearly_zero(const ComplexBall& ball, slong bits) {
    return arb_contains_zero(ball.real_part()) != 0 && ball.is_within(bits);
}

} // namespace

DecimalBounds outward_bounds(const ComplexBall& ball, int digits) {
    ARCPROOF_EXPECTS(digits >= 0);
    if (arb_is_finite(ball.real_part()) == 0) return {"-inf", "inf"};
    const BallEnd lower(ball, MPFR_RNDD);
    const BallEnd upper(ball, MPFR_RNDU);
    const bool has_sign = arb_contains_zero(ball.real_part()) == 0;
    const int wanted = digits + (has_sign ? std::min(lower.leading_zeros(), upper.leading_zeros()) : 0);
    // A wide ball gets only the places that say something.
    const double useful = 2 - mag_get_d_log2_approx(arb_radref(ball.real_part())) * std::log10(2.0);
    const auto places = static_cast<int>(std::clamp<double>(useful, 0, wanted));
    return {lower.decimal(places), upper.decimal(places)};
}

DecimalBounds enclose(const Mass& number, int digits, Cancellation cancellation) {
    if (!number) return {"inf", "inf"};
    const slong bits = slong{digits} * 10 / 3 + guard_bits;
    DecimalBounds best{"-inf", "inf"};
    try {
        // A cheap pass comes first, so that there is something to show if a limit ends a later one.
        for (slong precision = first_precision; precision <= most_precision;) {
            const ComplexBall ball = (*number)(precision);
            best = outward_bounds(ball, digits);
            if (is_accurate(ball, bits)) return best;
            if (cancellation == Cancellation::MayBeTotal && is_nearly_zero(ball, 2 * bits)) return best;
            precision = precision < bits ? bits + cancellation_bits : 2 * precision;
        }
        best.shortfall = {"the limit of " + std::to_string(most_precision) + " bits was reached", Stop::Size};
    } catch (const Undecided& error) {
        best.shortfall = error.reason();
    }
    return best;
}

} // namespace arcproof::measure
