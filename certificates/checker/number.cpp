#include "number.hpp"

#include "parameter.hpp"

#include <memory>
#include <variant>

namespace arcproof::checker {
namespace {

Rational root_squared() { return in_plane ? -radicand : radicand; }

Polynomial polynomial(const Number& x) { return x.in_root() ? x.in_root()->polynomial : Polynomial(x.a.exact()); }

[[gnu::noinline]] Number symbolic_sum(const Number& x, const Number& y) {
    if (x.in_parameter() || y.in_parameter()) return sum_of_functions(x, y);
    return Number(polynomial(x) + polynomial(y));
}

[[gnu::noinline]] Number symbolic_product(const Number& x, const Number& y) {
    if (x.in_parameter() || y.in_parameter()) return product_of_functions(x, y);
    return Number(root_field->product(polynomial(x), polynomial(y)));
}

} // namespace

struct Symbolic::Held {
    std::variant<RootNumber, RationalFunction> value;
    std::size_t owners = 1;
    Account account{};

    static Held* make(std::size_t bytes, std::variant<RootNumber, RationalFunction>&& value) {
        auto held = std::make_unique<Held>();
        held->value = std::move(value);
        held->account.hold(sizeof(Held) + bytes + 3 * entry_overhead);
        return held.release();
    }
};

Symbolic::Symbolic(RootNumber value) {
    const std::size_t bytes = (value.polynomial.size() + 1) * (value.polynomial.bits() / 8 + entry_overhead);
    held_ = Held::make(bytes, std::move(value));
}

Symbolic::Symbolic(RationalFunction value) {
    const std::size_t bytes = (value.top.size() + value.bottom.size()) * sizeof(Number);
    held_ = Held::make(bytes, std::move(value));
}

void Symbolic::share() const { ++held_->owners; }
void Symbolic::release() const {
    if (--held_->owners == 0) delete held_;
}

Number::Number(Polynomial in_theta) {
    if (in_theta.size() <= 1) {
        a = Rational(in_theta[0]);
        return;
    }
    const int sign = root_field->sign(in_theta);
    symbolic = Symbolic(RootNumber{std::move(in_theta), sign});
}

const RootNumber* Number::in_root() const {
    return symbolic ? std::get_if<RootNumber>(&symbolic.held_->value) : nullptr;
}

const RationalFunction* Number::in_parameter() const {
    return symbolic ? std::get_if<RationalFunction>(&symbolic.held_->value) : nullptr;
}

bool Number::is_nonzero() const { return in_parameter() ? sign(*in_parameter()) != 0 : !is_zero(); }

bool Number::is_integer() const {
    if (in_parameter()) floor_of_function(*this);
    if (in_root()) root_field->floor(in_root()->polynomial); // shows that it lies strictly between two integers
    return is_rational() && a.is_integer();
}

bool Number::equals_symbolic(const Number& other) const {
    const RationalFunction *f = in_parameter(), *g = other.in_parameter();
    if (f || g) return f && g && f->top == g->top && f->bottom == g->bottom;
    return (*this - other).is_zero();
}

Number irrational_sum(const Number& x, const Number& y) {
    if (y.is_zero()) return x;
    if (x.is_zero()) return y;
    if (x.symbolic || y.symbolic) return symbolic_sum(x, y);
    return {x.a + y.a, x.b + y.b};
}

Number symbolic_negative(const Number& x) { return x.in_root() ? Number(-x.in_root()->polynomial) : x * -1; }

Number operator-(const Number& x, const Number& y) {
    if (x.symbolic || y.symbolic) return x + -y;
    return {x.a - y.a, y.is_rational() ? x.b : x.b - y.b};
}

Number irrational_product(const Number& x, const Number& y) {
    if (x.is_zero() || y.is_zero()) return 0;
    if (x.symbolic || y.symbolic) return symbolic_product(x, y);
    if (y.b.is_zero()) return {x.a * y.a, x.b * y.a};
    if (x.b.is_zero()) return {x.a * y.a, x.a * y.b};
    return {x.a * y.a + x.b * y.b * root_squared(), x.a * y.b + x.b * y.a};
}

Number operator/(const Number& x, const Number& y) {
    if (y.is_rational()) return x * inverse(y.a);
    if (y.in_parameter()) return x * inverse(*y.in_parameter());
    if (y.in_root()) return x.is_zero() ? x : x * Number(root_field->inverse(y.in_root()->polynomial));
    const Number partner(y.a, -y.b);
    return x * partner * inverse((y * partner).a);
}

Number omega() { return {0, in_plane ? 1 : 0}; }
Number conj(const Number& z) { return in_plane ? Number(z.a, -z.b) : z; }
Number re(const Number& z) { return in_plane ? Number(z.a) : z; }
Number im(const Number& z) { return in_plane ? Number(z.b) : Number(); }
Number norm(const Number& z) { return in_plane ? Number(z.a * z.a + z.b * z.b * radicand) : z * z; }

std::strong_ordering irrational_order(const Number& x, const Number& y) {
    if (x.symbolic || y.symbolic) {
        const Number gap = x - y;
        return gap.in_parameter() ? sign(*gap.in_parameter()) <=> 0
               : gap.in_root()    ? gap.in_root()->sign <=> 0
                                  : gap <=> 0;
    }
    if (x.b == y.b) return x.a <=> y.a;
    const Number gap = x - y; // the larger of its two parts gives the sign; they differ, as d is not a square
    return gap.a * gap.a > gap.b * gap.b * radicand ? gap.a <=> 0 : gap.b <=> 0;
}

Rational floor(const Number& x) {
    if (x.is_rational()) return floor(x.a);
    if (x.in_parameter()) return floor_of_function(x);
    if (x.in_root()) return Rational(mpq_class(root_field->floor(x.in_root()->polynomial)));
    // The root part lies strictly between `whole` and `whole` + 1 in size, so two candidates are left.
    const Rational whole(mpq_class(sqrt(floor(x.b * x.b * radicand).exact().get_num())));
    const Rational lower = floor(x.a) + (x.b > 0 ? whole : -whole - 1);
    return x < Number(lower + 1) ? lower : lower + 1;
}

std::size_t hash_of_irrational(const Number& z) {
    if (!z.in_parameter()) return z.in_root() ? hash(z.in_root()->polynomial) : hash_all(z.a, z.b);
    std::size_t state = z.in_parameter()->top.size();
    for (const Coefficients* p : {&z.in_parameter()->top, &z.in_parameter()->bottom})
        for (const Number& coefficient : *p) state = hash_all(state, coefficient);
    return state;
}

std::string text(const Number& z) {
    if (z.is_rational()) return z.a.exact().get_str();
    if (z.in_parameter()) {
        const auto& [top, bottom] = *z.in_parameter();
        return join("(", text_in(top, "alpha"), bottom.size() == 1 ? ")" : join(")/(", text_in(bottom, "alpha"), ")"));
    }
    if (z.in_root()) return text_in(z.in_root()->polynomial, "theta");
    const Rational size = z.b < 0 ? -z.b : z.b;
    const std::string root = root_squared() == -1 ? "i" : join("sqrt(", Number(root_squared()), ")");
    const std::string part = size == 1 ? root : join(Number(size), "*", root);
    if (z.a.is_zero()) return join(z.b < 0 ? "-" : "", part);
    return join(Number(z.a), z.b < 0 ? " - " : " + ", part);
}

} // namespace arcproof::checker
