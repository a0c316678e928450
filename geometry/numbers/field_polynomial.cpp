#include "geometry/numbers/field_polynomial.hpp"

#include "base/precondition.hpp"
#include "geometry/numbers/meter.hpp"

namespace arcproof {
namespace {

// a + b·c. Number fields report their own work to the meter, but rationals do not.
Real multiply_add(const Real& a, const Real& b, const Real& c) {
    ArithmeticMeter::charge(8, b.bits() + c.bits());
    return a + b * c;
}

// p, p′, and the negated remainders of Euclid's algorithm, down to the greatest common divisor.
std::vector<FieldPolynomial> sturm_chain(const FieldPolynomial& p) {
    std::vector<FieldPolynomial> chain{p};
    for (FieldPolynomial next = derivative_of(p); !next.empty();) {
        chain.push_back(multiple_of(next, 1 / next.back().abs()));
        next = multiple_of(chain[chain.size() - 2], -1);
        divide(next, chain.back());
    }
    return chain;
}

// By Sturm's theorem, this falls by 1 as x passes a root.
int sign_changes(const std::vector<FieldPolynomial>& chain, const Real& x) {
    int changes = 0;
    int last = 0;
    for (const FieldPolynomial& p : chain) {
        const int sign = value_at(p, x).sign();
        if (sign * last < 0) ++changes;
        if (sign != 0) last = sign;
    }
    return changes;
}

// A power of 2 that exceeds the size of every root of a monic polynomial, by Fujiwara's bound.
Real root_bound(const FieldPolynomial& p) {
    const auto exceeds = [&](const Real& half) {
        Real power = 1;
        for (std::size_t k = p.size() - 1; k-- > 0;) {
            power = multiply_add(0, power, half);
            if (p[k].abs() > power) return false;
        }
        return true;
    };
    Real half = 1;
    while (!exceeds(half)) half *= half < 256 ? Real(2) : half;
    return half * 2;
}

// A point near the middle that is no root.
Real dividing_point(const FieldPolynomial& p, const Real& low, const Real& high) {
    Real point = (low + high) / 2;
    for (Real step = (high - low) / 8; value_at(p, point).is_zero(); step /= 2) point += step;
    return point;
}

Ball ball_at(const FieldPolynomial& p, const Ball& x, slong precision) {
    ArithmeticMeter::charge(p.size(), static_cast<std::size_t>(precision));
    Ball sum;
    for (std::size_t k = p.size(); k-- > 0;) sum = sum * x + Ball(p[k], precision);
    return sum;
}

// One step of the interval Newton method, if it halves the ball. By the mean value theorem no root is lost.
bool newton_step(Ball& x, const FieldPolynomial& p, const FieldPolynomial& slope, slong precision) {
    Ball middle = x;
    mag_zero(arb_radref(middle.get()));
    Ball next = middle - ball_at(p, middle, precision) / ball_at(slope, x, precision);
    if (!next.is_finite() || mag_cmp(arb_radref((2 * next).get()), arb_radref(x.get())) >= 0) return false;
    x = std::move(next);
    return true;
}

} // namespace

FieldPolynomial derivative_of(const FieldPolynomial& p) {
    FieldPolynomial out;
    for (std::size_t k = 1; k < p.size(); ++k) out.push_back(p[k] * static_cast<std::int64_t>(k));
    return out;
}

FieldPolynomial multiple_of(FieldPolynomial p, const Real& factor) {
    for (Real& coefficient : p) coefficient = multiply_add(0, coefficient, factor);
    return p;
}

FieldPolynomial divide(FieldPolynomial& p, const FieldPolynomial& divisor) {
    FieldPolynomial quotient(p.size() < divisor.size() ? 0 : p.size() - divisor.size() + 1);
    for (std::size_t k = quotient.size(); k-- > 0; p.pop_back()) {
        quotient[k] = p.back() * divisor.back();
        const Real factor = -quotient[k];
        for (std::size_t j = 0; j + 1 < divisor.size(); ++j) p[k + j] = multiply_add(p[k + j], factor, divisor[j]);
    }
    while (!p.empty() && p.back().is_zero()) p.pop_back();
    return quotient;
}

FieldPolynomial greatest_common_divisor(FieldPolynomial p, FieldPolynomial q) {
    while (!q.empty()) {
        if (q.size() == 1) return {1};
        q = monic(std::move(q));
        divide(p, q);
        std::swap(p, q);
    }
    return p;
}

FieldPolynomial sum_of(FieldPolynomial p, const FieldPolynomial& q) {
    p.resize(std::max(p.size(), q.size()));
    for (std::size_t k = 0; k < q.size(); ++k) p[k] = multiply_add(p[k], q[k], 1);
    while (!p.empty() && p.back().is_zero()) p.pop_back();
    return p;
}

FieldPolynomial product_of(const FieldPolynomial& p, const FieldPolynomial& q) {
    if (p.empty() || q.empty()) return {};
    FieldPolynomial out(p.size() + q.size() - 1);
    for (std::size_t j = 0; j < p.size(); ++j) {
        for (std::size_t k = 0; k < q.size(); ++k) out[j + k] = multiply_add(out[j + k], p[j], q[k]);
    }
    return out;
}

Real value_at(const FieldPolynomial& p, const Real& x) {
    Real sum;
    for (std::size_t k = p.size(); k-- > 0;) sum = multiply_add(p[k], sum, x);
    return sum;
}

FieldPolynomial translated(FieldPolynomial p, const Real& t) {
    for (std::size_t first = 0; first + 1 < p.size(); ++first) {
        for (std::size_t k = p.size() - 1; k-- > first;) p[k] = multiply_add(p[k], p[k + 1], t);
    }
    return p;
}

FieldPolynomial monic(FieldPolynomial p) {
    ARCPROOF_EXPECTS(!p.empty());
    const Real factor = 1 / p.back();
    return multiple_of(std::move(p), factor);
}

// Newton's identities.
std::vector<Real> power_sums(const FieldPolynomial& p, std::size_t count) {
    ARCPROOF_EXPECTS(!p.empty() && p.back() == 1);
    const std::size_t degree = p.size() - 1;
    std::vector<Real> sums{static_cast<std::int64_t>(degree)};
    for (std::size_t j = 1; j < count; ++j) {
        Real sum = j <= degree ? p[degree - j] * static_cast<std::int64_t>(j) : Real();
        for (std::size_t k = 1; k < j && k <= degree; ++k) sum = multiply_add(sum, p[degree - k], sums[j - k]);
        sums.push_back(-sum);
    }
    return sums;
}

std::vector<Summand> polynomial_summands(const FieldPolynomial& p, const std::string& variable) {
    std::vector<Summand> summands;
    for (std::size_t k = p.size(); k-- > 0;) {
        const std::string power = k == 0 ? "" : k == 1 ? variable : variable + "^" + std::to_string(k);
        for (Summand& summand : p[k].summands()) {
            summand.unit += (summand.unit.empty() || power.empty() ? "" : "*") + power;
            summands.push_back(std::move(summand));
        }
    }
    return summands;
}

std::string polynomial_text(const FieldPolynomial& p) { return sum_text(polynomial_summands(p, "z")); }

void IsolatedRoot::bisect() {
    const Real point = dividing_point(polynomial, low, high);
    (value_at(polynomial, point).sign() == value_at(polynomial, low).sign() ? low : high) = point;
}

// Newton's method stalls if the interval is too wide or the precision too low, so both are improved until it does not.
Ball IsolatedRoot::enclosure(slong bits) const {
    const FieldPolynomial slope = derivative_of(polynomial);
    IsolatedRoot narrower = *this;
    for (slong effort = 4;; effort *= 2) {
        const slong precision = bits + 16 * effort;
        Ball x(narrower.low, precision);
        arb_union(x.get(), x.get(), Ball(narrower.high, precision).get(), precision);
        do {
            if (x.is_within(bits)) return x;
        } while (newton_step(x, polynomial, slope, precision));
        for (slong k = 0; k < effort; ++k) narrower.bisect();
    }
}

std::vector<IsolatedRoot> isolated_roots(const FieldPolynomial& p) {
    FieldPolynomial whole = monic(p);
    const std::vector<FieldPolynomial> chain = sturm_chain(whole);
    const FieldPolynomial squarefree = monic(divide(whole, chain.back()));
    struct End {
        Real at;
        int changes;
    };
    const auto end_at = [&](const Real& x) { return End{x, sign_changes(chain, x)}; };
    const Real bound = root_bound(squarefree);
    std::vector<IsolatedRoot> roots;
    End low = end_at(-bound);
    // The upper ends of the intervals that are left, with the nearest last.
    for (std::vector<End> highs{end_at(bound)}; !highs.empty();) {
        const int count = low.changes - highs.back().changes;
        if (count > 1) {
            highs.push_back(end_at(dividing_point(squarefree, low.at, highs.back().at)));
            continue;
        }
        if (count == 1) roots.push_back({squarefree, low.at, highs.back().at});
        low = highs.back();
        highs.pop_back();
    }
    return roots;
}

} // namespace arcproof
