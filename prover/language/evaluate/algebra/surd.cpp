#include "prover/language/evaluate/algebra/surd.hpp"

#include <numeric>

#include "base/precondition.hpp"
#include "geometry/numbers/number_field.hpp"
#include "geometry/numbers/squarefree.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof::language {
namespace {

[[noreturn]] void number_too_large() {
    throw ValueError("this number is too large: the limit is " + with_commas(limit::number_bits) +
                     " bits (about 3,000 digits) in a numerator or denominator");
}

[[noreturn]] void radicand_too_large() {
    throw ValueError("the number under the root is too large: the limit is 10^18, apart from square factors");
}

// The root of an integer >= 1.
Surd integer_root(const Real& n) {
    const auto split = split_square(n);
    if (!split) radicand_too_large();
    return Surd::root(split->squarefree) * split->root;
}

template <class Operation>
Surd combine_functions(const Surd& a, const Surd& b, Operation operation) {
    return within_degree([&] {
        const auto [x, y] = over_one_field(a.as_real(), b.as_real());
        const std::size_t length = length_of(x) + length_of(y);
        spend(length * length * (4 + (x.bits() + y.bits()) / 16));
        return Surd(operation(x, y));
    });
}

} // namespace

void check_size(const Real& number) {
    if (number.bits() > limit::number_bits) number_too_large();
}

Surd::Surd(const Real& value) {
    if (value.is_parametric()) {
        language::check_size(value);
        function_ = value;
        return;
    }
    if (value.radicand() == 0) {
        *this = Surd(RealAlgebraic(value));
        return;
    }
    add(1, value.rational_part());
    if (!value.is_rational()) add(value.radicand(), value.root_part());
}

Surd::Surd(const Complex& value) : Surd(value.x) { add(-value.d, value.y); }

Surd::Surd(const RealAlgebraic& real, const RealAlgebraic& imaginary) {
    language::check_size(real.real());
    language::check_size(imaginary.real());
    const auto x = real.quadratic();
    const auto y = imaginary.quadratic();
    if (x && y) {
        *this = Surd(*x) + Surd(*y) * i();
    } else {
        parts_ = std::make_shared<Parts>(Parts{x.value_or(real.real()), y.value_or(imaginary.real())});
    }
}

Surd Surd::root(std::int64_t squarefree) {
    Surd out;
    out.add(squarefree, 1);
    return out;
}

Surd Surd::from_decimal(std::string_view digits) {
    if (digits.size() > limit::number_bits) number_too_large();
    std::string fraction(digits);
    if (const std::size_t point = digits.find('.'); point != std::string_view::npos) {
        fraction = fraction.erase(point, 1) + "/1" + std::string(digits.size() - point - 1, '0');
    }
    Surd out = Real::parse(fraction);
    out.check_size();
    return out;
}

void Surd::add(std::int64_t radicand, Real coefficient) {
    const std::size_t words = coefficient.bits() / 63;
    spend(words == 0 ? 1 : 8 + 8 * words);
    add_term(terms_, radicand, std::move(coefficient));
}

void Surd::check_size() const {
    if (terms_.size() > limit::roots_in_a_sum) {
        throw ValueError("this number has too many different square roots: the limit is " +
                         with_commas(limit::roots_in_a_sum));
    }
    for (const auto& term : terms_) language::check_size(term.second);
}

std::optional<Real> Surd::rational() const {
    if (is_zero()) return Real();
    if (terms_.size() == 1 && terms_[0].first == 1) return terms_[0].second;
    return std::nullopt;
}

std::optional<Real> Surd::quadratic() const {
    if (auto value = rational()) return value;
    if (!is_sum_of_roots()) return std::nullopt;
    const Real rational_part = coefficient_of(terms_, std::int64_t{1});
    if (!is_real() || terms_.size() > (rational_part.is_zero() ? 1U : 2U)) return std::nullopt;
    return Real::quadratic(rational_part, terms_.back().second, terms_.back().first);
}

std::optional<Real> Surd::real() const {
    try {
        return is_real() && !is_parametric() ? std::optional(algebraic().real()) : std::nullopt;
    } catch (const DegreeTooHigh&) {
        return std::nullopt;
    }
}

Real Surd::as_real() const { return is_parametric() ? function_ : algebraic().real(); }

RealAlgebraic Surd::algebraic() const {
    ARCPROOF_EXPECTS(is_real() && !is_parametric());
    return parts().re;
}

Surd::Parts Surd::parts() const {
    if (parts_) return *parts_;
    Parts out;
    for (const auto& [d, coefficient] : terms_) {
        RealAlgebraic& part = d > 0 ? out.re : out.im;
        part = part + (std::abs(d) == 1 ? coefficient : Real::quadratic(0, coefficient, std::abs(d)));
    }
    return out;
}

// Of an irrational real number: some p > 1 that divides a radicand, and divides or is coprime to each.
std::int64_t Surd::splitting_radicand() const {
    std::int64_t p = terms_.back().first;
    for (const auto& term : terms_) {
        if (const std::int64_t common = std::gcd(p, term.first); common > 1) p = common;
    }
    return p;
}

Surd Surd::with_root_negated(std::int64_t radicand) const {
    Surd out = *this;
    for (auto& [d, coefficient] : out.terms_) {
        if (d % radicand == 0) coefficient = -coefficient;
    }
    return out;
}

std::size_t Surd::bits() const {
    if (is_parametric()) return length_of(function_) * (function_.bits() + 16);
    std::size_t total = 0;
    for (const auto& term : terms_) total += term.second.bits();
    if (!parts_) return total;
    for (const Real& part : {parts_->re.real(), parts_->im.real()}) {
        const FieldHandle field = part.field();
        total += field->degree() * (part.bits() + field->modulus().bits() + field->name().size() + 256);
    }
    return total;
}

int Surd::sign() const {
    if (is_parametric()) return function_.sign();
    if (parts_) return parts_->re.sign();
    if (terms_.size() <= 1) return is_zero() ? 0 : terms_[0].second.sign();
    if (const auto value = quadratic()) return value->sign();
    // This is a + b·√p, where a and b have fewer roots.
    const std::int64_t p = splitting_radicand();
    const Surd mirror = with_root_negated(p);
    const int a = (*this + mirror).sign();
    const int b = ((*this - mirror) * root(p)).sign();
    if (a == 0 || a == b) return b;
    return a * (*this * mirror).sign();
}

std::string Surd::str() const {
    if (is_parametric()) return function_.str();
    std::vector<Summand> summands;
    if (parts_) {
        summands = parts_->re.real().summands();
        for (const auto& [coefficient, unit] : parts_->im.real().summands()) {
            summands.push_back({coefficient, unit.empty() ? "i" : unit + "*i"});
        }
    }
    for (const bool real : {true, false}) {
        for (const auto& [d, coefficient] : terms_) {
            if ((d > 0) != real) continue;
            summands.push_back({coefficient, d == 1 ? "" : d == -1 ? "i" : "sqrt(" + std::to_string(d) + ")"});
        }
    }
    return sum_text(summands);
}

Surd Surd::conj() const { return is_real() ? *this : re() * 2 - *this; }

Surd Surd::re() const {
    if (parts_) return is_real() ? *this : Surd(parts_->re);
    Surd out = *this;
    std::erase_if(out.terms_, [](const auto& term) { return term.first < 0; });
    return out;
}

Surd Surd::im() const {
    if (parts_) return Surd(parts_->im);
    Surd out;
    for (const auto& [d, coefficient] : terms_) {
        if (d < 0) out.add(-d, coefficient);
    }
    return out;
}

Surd Surd::abs() const {
    if (!is_real()) return (*this * conj()).sqrt();
    return sign() < 0 ? -*this : *this;
}

Surd Surd::inverse() const {
    if (is_zero()) throw ValueError("division by zero");
    if (is_parametric()) return 1 / function_;
    if (const auto value = rational()) return 1 / *value;
    if (parts_ && is_real()) return Surd(1 / parts_->re);
    const Surd mirror = is_real() ? with_root_negated(splitting_radicand()) : conj();
    return mirror * (*this * mirror).inverse();
}

Surd Surd::power(const Real& exponent) const {
    if (exponent.sign() < 0) return inverse().power(-exponent);
    Surd out = 1;
    Surd square = *this;
    for (Real left = exponent; !left.is_zero();) {
        spend(1 + left.bits() / 32);
        const Real half = (left / 2).floor();
        if (half * 2 != left) out = out * square;
        if (!half.is_zero()) square = square * square;
        left = half;
    }
    return out;
}

std::optional<Surd> Surd::sqrt_as_sum_of_roots() const {
    if (is_zero()) return *this;
    const auto value = quadratic();
    if (!value) return std::nullopt;
    const Surd unit = value->sign() < 0 ? i() : 1;
    const Real size = value->abs();
    if (size.is_rational()) return unit * integer_root(size.numerator()) / integer_root(size.denominator());
    // √(r + s√d) = √((r + t)/2) ± √((r − t)/2), where t² = r² − ds².
    const Real r = size.rational_part();
    const auto t = (r * r - size.root_part() * size.root_part() * size.radicand()).sqrt();
    if (!t) return std::nullopt;
    return unit * (Surd((r + *t) / 2).sqrt() + Surd((r - *t) / 2).sqrt() * size.root_part().sign());
}

Surd Surd::sqrt() const {
    if (is_parametric()) throw ValueError("`sqrt` cannot take a number that depends on the parameter");
    if (auto root = sqrt_as_sum_of_roots()) return *root;
    if (!is_real()) throw ValueError("`sqrt` takes a real number, but this is " + quote(str()));
    const RealAlgebraic root = within_degree([&] { return algebraic().abs().sqrt(); });
    return sign() < 0 ? Surd(0, root) : Surd(root);
}

bool Surd::operator==(const Surd& other) const {
    if (is_sum_of_roots() && other.is_sum_of_roots()) return terms_ == other.terms_;
    if (rational() || other.rational()) return false;
    return (*this - other).is_zero();
}

std::strong_ordering Surd::operator<=>(const Surd& other) const {
    if (is_sum_of_roots() && other.is_sum_of_roots()) return order_of(terms_, other.terms_);
    const Surd gap = *this - other;
    if (gap.is_parametric()) return gap.function_.function().top.back().sign() <=> 0;
    return (gap.re().is_zero() ? gap.im() : gap.re()).sign() <=> 0;
}

Surd Surd::operator-() const {
    spend(1 + bits() / 64);
    Surd out = *this;
    for (auto& term : out.terms_) term.second = -term.second;
    if (is_parametric()) out.function_ = -function_;
    if (parts_) out.parts_ = std::make_shared<Parts>(Parts{-parts_->re, -parts_->im});
    return out;
}

Surd operator+(const Surd& a, const Surd& b) {
    if (a.is_parametric() || b.is_parametric()) return combine_functions(a, b, std::plus());
    if (a.parts_ || b.parts_) {
        if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
        return within_degree([&] {
            const Surd::Parts x = a.parts(), y = b.parts();
            return Surd(x.re + y.re, x.im + y.im);
        });
    }
    Surd out = a;
    for (const auto& [d, coefficient] : b.terms_) out.add(d, coefficient);
    out.check_size();
    return out;
}

Surd operator*(const Surd& a, const Surd& b) {
    if (a.is_parametric() || b.is_parametric()) return combine_functions(a, b, std::multiplies());
    if (a.parts_ || b.parts_) {
        return within_degree([&] {
            const Surd::Parts x = a.parts(), y = b.parts();
            return Surd(x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re);
        });
    }
    Surd out;
    for (const auto& [d, s] : a.terms_) {
        for (const auto& [e, t] : b.terms_) {
            const std::int64_t common = std::gcd(d, e);
            if (std::abs(d / common) > largest_radicand / std::abs(e / common)) radicand_too_large();
            out.add((d / common) * (e / common), s * t * (d < 0 && e < 0 ? -common : common));
        }
    }
    out.check_size();
    return out;
}

} // namespace arcproof::language
