#include "prover/language/evaluate/algebra/branch_formula.hpp"

namespace arcproof::language {
namespace {

constexpr int highest_degree = 4; // that a product of polynomials may have

// dividend = divisor·(slope·w + constant) + remainder
struct LinearDivision {
    Surd slope;
    Polynomial constant; // affine in the variables
    Polynomial remainder;
};

// Long division by the powers of Re z. On the real axis z and conj(z) are both Re z, so if the quotient of the two
// polynomials is a Möbius map of w, this finds its part that is linear in w.
std::optional<LinearDivision> divide_linearly(const Polynomial& dividend, const Polynomial& divisor,
                                              const Polynomial& w) {
    const Monomial top = static_cast<Monomial>(divisor.degree()) * monomial::x;
    if (divisor.has_variables() || divisor.degree() >= highest_degree || divisor[top].is_zero()) {
        return std::nullopt;
    }
    const Surd slope = dividend[top + monomial::x] / divisor[top];
    const Polynomial rest = dividend - divisor * w * slope;
    Polynomial constant;
    for (const Monomial term : {monomial::one, monomial::m, monomial::n}) {
        constant = constant + Polynomial(rest[top + term] / divisor[top], term);
    }
    return LinearDivision{slope, constant, rest - divisor * constant};
}

std::optional<BranchFormula> recognise_in(const Polynomial& above, const Polynomial& below, const Polynomial& w) {
    const auto whole = divide_linearly(above, below, w);
    if (!whole) return std::nullopt;
    if (whole->remainder.is_zero()) return BranchFormula{.scale = whole->slope, .digit = -whole->constant};
    // What is left vanishes at ∞, so its reciprocal has to be linear.
    const auto reciprocal = whole->slope.is_zero() ? divide_linearly(below, whole->remainder, w) : std::nullopt;
    if (!reciprocal || !reciprocal->remainder.is_zero() || reciprocal->slope.is_zero()) return std::nullopt;
    const Surd scale = reciprocal->slope.inverse();
    return BranchFormula{scale, reciprocal->constant[monomial::one] * scale, true, false, -whole->constant};
}

} // namespace

std::optional<BranchFormula> recognise_branch(const Quotient& value, const Polynomial& z) {
    const auto above = value.above.polynomial();
    const auto below = value.below ? value.below->polynomial() : Polynomial(Surd(1));
    if (!above || !below) return std::nullopt;
    if (auto direct = recognise_in(*above, *below, z)) return direct;
    auto mirrored = recognise_in(*above, *below, z.conj());
    if (mirrored) mirrored->mirror = true;
    return mirrored;
}

} // namespace arcproof::language
