#include "geometry/numbers/algebraic.hpp"

#include <algorithm>

#include "base/precondition.hpp"
#include "geometry/numbers/field_extension.hpp"
#include "geometry/numbers/recent_answers.hpp"
#include "geometry/numbers/squarefree.hpp"

namespace arcproof {
namespace {

// Whether Real can combine them as they are.
bool share_a_field(const Real& a, const Real& b) {
    if (a.is_rational() || b.is_rational()) return true;
    return a.radicand() == b.radicand() && (a.radicand() != 0 || *a.field() == *b.field());
}

template <class Operation>
Real combined(const Real& a, const Real& b, Operation operation) {
    ArithmeticMeter::charge(1, a.bits() + b.bits());
    if (share_a_field(a, b)) return operation(a, b);
    const auto [first, second] = compositum(a.field(), b.field());
    return operation(first(a), second(b));
}

RealAlgebraic adjoined(const FieldHandle& base, const IsolatedRoot& root, const std::function<std::string()>& text) {
    return adjoin(base, root, [&] { return NumberField::Generator{text(), 0, 1, {}}; }).root;
}

// The positive rational by which the numbers must be divided to leave coprime integers in their text.
Real content_of(const std::vector<Real>& numbers) {
    Real content;
    for (const Real& number : numbers) {
        for (const Summand& summand : number.summands()) content = gcd(content, summand.coefficient);
    }
    return content;
}

std::string root_call_text(IsolatedRoot root) {
    while (root.high - root.low > 1) root.bisect();
    const Real content = content_of(root.polynomial);
    for (Real& coefficient : root.polynomial) coefficient /= content;
    return "root(" + polynomial_text(root.polynomial) + ", " + root.low.str() + ", " + root.high.str() + ")";
}

// √x, if x > 0 is a rational whose square factors can be found.
std::optional<Real> rational_root(const Real& x) {
    const auto split = split_square(x.numerator() * x.denominator());
    if (!split) return std::nullopt;
    const Real factor = split->root / x.denominator();
    return split->squarefree == 1 ? factor : Real::quadratic(0, factor, split->squarefree);
}

RealAlgebraic sqrt_of_rational(const Real& x) {
    if (const auto root = rational_root(x)) return *root;
    const IsolatedRoot root = positive_root(x);
    // The language refuses `sqrt` of so long a number.
    return adjoined(NumberField::rationals(), root, [&] {
        return "root(" + polynomial_text({-x.numerator(), 0, x.denominator()}) + ", 0, " + root.high.ceil().str() + ")";
    });
}

// As a person would, this leaves integers under the root, with no common square factor.
RealAlgebraic sqrt_of_irrational(const Real& x) {
    const Real content = content_of({x});
    const auto split = split_square(content.numerator() * content.denominator());
    const Real outside = (split ? split->root : 1) / content.denominator();
    const Real inside = x / (outside * outside);
    return adjoined(x.field(), positive_root(inside), [&] { return "sqrt(" + inside.str() + ")"; }) * outside;
}

// The root of a polynomial of degree 1 or 2, by the formula, which gives it a better text.
RealAlgebraic by_formula(const IsolatedRoot& root) {
    const FieldPolynomial p = monic(root.polynomial);
    if (p.size() == 2) return -p[0];
    const RealAlgebraic distance = RealAlgebraic(p[1] * p[1] / 4 - p[0]).sqrt();
    return RealAlgebraic(p[1] / -2) + (value_at(p, root.high).sign() > 0 ? distance : -distance);
}

RealAlgebraic value_of(FieldHandle field, IsolatedRoot root) {
    if (std::ranges::all_of(root.polynomial, [](const Real& c) { return c.is_rational(); })) {
        field = NumberField::rationals();
        const RationalPolynomial whole(root.polynomial);
        ArithmeticMeter::charge(root.polynomial.size() * 32, whole.bits());
        for (const RationalPolynomial& factor : whole.irreducible_factors()) {
            const FieldPolynomial p = factor.coefficients();
            if (value_at(p, root.low).sign() != value_at(p, root.high).sign()) root.polynomial = p;
        }
    }
    if (root.polynomial.size() <= 3) return by_formula(root);
    return adjoined(field, root, [&] { return root_call_text(root); });
}

// It is the greatest root of its minimal polynomial.
RealAlgebraic cos_pi_over(std::int64_t q) {
    const FieldPolynomial p = RationalPolynomial::of_cosine(q).coefficients();
    if (std::ssize(p) - 1 > NumberField::largest_degree) throw DegreeTooHigh();
    const IsolatedRoot root = isolated_roots(p).back();
    if (p.size() <= 3) return by_formula(root);
    return adjoined(NumberField::rationals(), root, [&] { return "cos(pi/" + std::to_string(q) + ")"; });
}

InOneField as_polynomial(std::span<const RealAlgebraic> coefficients) {
    InOneField p = in_one_field(coefficients);
    while (!p.numbers.empty() && p.numbers.back().is_zero()) p.numbers.pop_back();
    ARCPROOF_EXPECTS(!p.numbers.empty());
    return p;
}

} // namespace

DegreeTooHigh::DegreeTooHigh()
    : Undecided("the numbers need a field of too high a degree: the limit is " +
                std::to_string(NumberField::largest_degree)) {}

// With r = p/q, it is the Chebyshev polynomial T_p at cos(π/q).
RealAlgebraic RealAlgebraic::cos_pi(const Real& r) {
    ARCPROOF_EXPECTS(r.is_rational());
    // The degree of cos(π/q) is φ(2q)/2, which is far past the limit for such q.
    if (r.denominator() > 1000) throw DegreeTooHigh();
    const std::int64_t q = *r.denominator().to_int();
    static thread_local RecentAnswers<RealAlgebraic> recent;
    const Real first = recent.to({q}, [&] { return cos_pi_over(q); }).value_;
    Real value = 1;
    Real next = first;
    for (Real left = (r - (r / 2).floor() * 2) * q; left > 0; left -= 1) {
        value = std::exchange(next, next * first * 2 - value);
    }
    return value;
}

std::optional<Real> RealAlgebraic::in(const FieldHandle& field) const {
    if (value_.is_rational()) return value_;
    try {
        const auto [into, lift] = compositum(field, value_.field());
        if (*into.target == *field) return lift(value_);
    } catch (const DegreeTooHigh&) {
        // The number may need much less than its own field.
        if (value_.field()->degree() + 1 == std::ssize(minimal_polynomial())) return std::nullopt;
    }
    const std::vector<Real> p = minimal_polynomial();
    if (field->degree() % (std::ssize(p) - 1) != 0) return std::nullopt;
    for (const IsolatedRoot& root : isolated_roots(p)) {
        if (root.low < value_ && value_ < root.high) return root_in(field, root);
    }
    return std::nullopt;
}

// If x² = a·x + b with rational a and b, the leading coordinates of x² and x give a.
std::optional<Real> RealAlgebraic::quadratic() const {
    if (value_.radicand() != 0) return value_;
    if (value_.field()->degree() % 2 != 0) return std::nullopt;
    const Real square = value_ * value_;
    const RationalPolynomial own = value_.polynomial();
    const Real half = square.polynomial()[own.degree()] / own[own.degree()] / 2;
    const Real b = square - value_ * half * 2;
    const auto distance = b.is_rational() ? rational_root(half * half + b) : std::nullopt;
    if (!distance) return std::nullopt;
    return value_ > half ? half + *distance : half - *distance;
}

RealAlgebraic RealAlgebraic::sqrt() const {
    ARCPROOF_EXPECTS(sign() >= 0);
    if (is_zero()) return *this;
    static thread_local RecentAnswers<RealAlgebraic> recent;
    return recent.to({value_},
                     [&] { return value_.is_rational() ? sqrt_of_rational(value_) : sqrt_of_irrational(value_); });
}

std::vector<Real> RealAlgebraic::minimal_polynomial() const {
    return arcproof::minimal_polynomial(value_).coefficients();
}

std::size_t RealAlgebraic::hash() const { return (value_ * (std::int64_t{1} << 40)).floor().hash(); }

RealAlgebraic operator+(const RealAlgebraic& a, const RealAlgebraic& b) {
    return combined(a.value_, b.value_, std::plus());
}
RealAlgebraic operator*(const RealAlgebraic& a, const RealAlgebraic& b) {
    return combined(a.value_, b.value_, std::multiplies());
}
// Inverting is much cheaper in the divisor's own field.
RealAlgebraic operator/(const RealAlgebraic& a, const RealAlgebraic& b) { return a * (1 / b.value_); }

std::strong_ordering operator<=>(const RealAlgebraic& a, const RealAlgebraic& b) {
    if (share_a_field(a.value_, b.value_)) return a.value_ <=> b.value_;
    if (const std::optional<int> side = (Ball(a.value_, 128) - Ball(b.value_, 128)).sign()) return *side <=> 0;
    return (a - b).sign() <=> 0;
}

FieldHandle common_field(const FieldHandle& a, const FieldHandle& b) { return compositum(a, b).first.target; }

InOneField in_one_field(std::span<const RealAlgebraic> numbers, const FieldHandle& base) {
    InOneField out{base ? base : NumberField::rationals(), {}};
    for (const RealAlgebraic& number : numbers) {
        const Real x = number.quadratic().value_or(number.real());
        const auto [lift_earlier, lift] = compositum(out.field, x.field());
        for (Real& earlier : out.numbers) {
            if (lift.target != out.field) earlier = lift_earlier(earlier);
        }
        out.field = lift.target;
        out.numbers.push_back(lift(x));
    }
    return out;
}

int sign_at(const FieldPolynomial& p, const RealAlgebraic& x) {
    RealAlgebraic value;
    for (std::size_t k = p.size(); k-- > 0;) value = value * x + p[k];
    return value.sign();
}

int side_of(const IsolatedRoot& root, const RealAlgebraic& x) {
    if (x <= root.low) return 1;
    if (x >= root.high) return -1;
    return sign_at(root.polynomial, x) * value_at(root.polynomial, root.low).sign();
}

std::vector<RealAlgebraic> real_roots(std::span<const RealAlgebraic> coefficients) {
    const InOneField p = as_polynomial(coefficients);
    std::vector<RealAlgebraic> roots;
    for (const IsolatedRoot& root : isolated_roots(p.numbers)) roots.push_back(value_of(p.field, root));
    return roots;
}

RootsBetween roots_between(std::span<const RealAlgebraic> coefficients, const RealAlgebraic& low,
                           const RealAlgebraic& high) {
    std::vector<Real> question{low.real(), high.real()};
    for (const RealAlgebraic& coefficient : coefficients) question.push_back(coefficient.real());
    static thread_local RecentAnswers<RootsBetween> recent;
    return recent.to(std::move(question), [&]() -> RootsBetween {
        const InOneField p = as_polynomial(coefficients);
        std::vector<IsolatedRoot> roots = isolated_roots(p.numbers);
        std::erase_if(roots,
                      [&](const IsolatedRoot& root) { return side_of(root, low) < 0 || side_of(root, high) > 0; });
        if (roots.size() != 1) return {roots.size(), std::nullopt};
        return {1, value_of(p.field, roots[0])};
    });
}

} // namespace arcproof
