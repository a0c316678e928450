#include "prover/language/field.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {

std::string Field::name(std::int64_t d) const {
    if (!is_line() && d == 1) return "Q(i)";
    return "Q(sqrt(" + std::to_string(is_line() ? d : -d) + "))";
}

void Field::require(std::int64_t d, const Span& at) {
    if (d > limit::field) {
        fail(at, "the field " + name(d) + " is too large: the limit for its radicand is " + with_commas(limit::field));
    }
    if (!fixed_at_) {
        space_.d = d;
        fixed_at_ = at;
    } else if (space_.d != d) {
        fail(at,
             "two fields in one file: this needs " + name(d) + ", but the file works in " + name(space_.d) +
                 "; keep to one field, or split the file",
             *fixed_at_, "this made the field " + name(space_.d));
    }
}

Complex Field::point(const Surd& value, const Span& at) {
    if (is_line()) {
        const auto x = value.quadratic();
        if (!x)
            fail(at,
                 quote(value.str()) + " lies in no real quadratic field; points of the line must all lie in one field");
        if (!x->is_rational()) require(x->radicand(), at);
        return *x;
    }
    const auto x = value.re().rational();
    const Surd y = value.im();
    if (!x || y.terms().size() > 1) {
        fail(at, quote(value.str()) + " lies in no field Q(sqrt(-d)); a centre, offset or factor must be "
                                      "x + y*sqrt(-d) with rational x and y");
    }
    if (y.is_zero()) return *x;
    require(y.terms()[0].first, at);
    return {*x, y.terms()[0].second, space_.d};
}

Offset Field::offset(const Polynomial& value, const Span& at) {
    return {point(value[monomial::one], at), point(value[monomial::m], at), point(value[monomial::n], at)};
}

Form Field::form(const Surd& a, const Surd& p, const Surd& q, const Surd& c, const Span& at) {
    const Surd& lead = !a.is_zero() ? a : !p.is_zero() ? p : c;
    if (lead.is_zero()) return {0, 0, q.sign(), 0};
    const Surd scale = lead.abs().inverse();
    const auto per_x = (p * scale).rational();
    const auto constant = (c * scale).rational();
    const Surd per_y = q * scale;
    if (!per_x || per_y.terms().size() > 1 || !constant) {
        fail(at, a.is_zero() ? "this line is defined over no field Q(sqrt(-d)); it must pass through two points "
                               "x + y*sqrt(-d) with rational x and y"
                 : per_x && per_y.terms().size() <= 1
                     ? "the square of this circle's radius is irrational; it must be rational"
                     : "the centre of this circle lies in no field Q(sqrt(-d)); it must be x + y*sqrt(-d) with "
                       "rational x and y");
    }
    Form form{*(a * scale).rational(), *per_x, 0, *constant};
    if (!per_y.is_zero()) {
        // s·√d·Im z is s·d·y.
        const auto& [d, s] = per_y.terms()[0];
        require(d, at);
        form.q = s * d;
    }
    return form;
}

} // namespace arcproof::language
