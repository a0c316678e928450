#include "prover/language/evaluate/algebra/field.hpp"

#include "geometry/numbers/number_field.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

std::string plane_field(std::int64_t d) { return d == 1 ? "Q(i)" : "Q(sqrt(-" + std::to_string(d) + "))"; }

} // namespace

void Field::require(std::int64_t d, const Span& at) {
    if (d > limit::field) {
        fail(at, "the field " + plane_field(d) + " is too large: the limit for its radicand is " +
                     with_commas(limit::field));
    }
    if (!fixed_at_) {
        space_.d = d;
        fixed_at_ = at;
    } else if (space_.d != d) {
        fail(at,
             "two fields in one file: this needs " + plane_field(d) + ", but the file works in " +
                 plane_field(space_.d) + "; keep to one field, or split the file",
             *fixed_at_, "this made the field " + plane_field(space_.d));
    }
}

Space Field::over(const FieldHandle& field) const {
    Space space = Space::line_over(field);
    space.parameter = space_.parameter;
    return space;
}

Real Field::on_line(const RealAlgebraic& x, const Span& at) {
    const Real& own = x.real();
    if (own.is_rational() || own.radicand() == space_.d) return own;
    const FieldHandle field = space_.real_field();
    if (field->degree() == 1) {
        space_ = over(own.field());
        return own;
    }
    if (auto inside = x.in(field)) return *inside;
    try {
        throw FieldGrows{over(common_field(field, own.field()))};
    } catch (const DegreeTooHigh& error) {
        fail(at, std::string(error.what()) + "; the points before this one lie in " + quote(field->name()));
    }
}

Complex Field::point(const Surd& value, const Span& at) {
    if (value.is_parametric()) return with_coefficients(value.as_real(), [&](const Real& c) { return point(c, at).x; });
    if (is_line()) {
        if (value.terms().empty()) return on_line(value.algebraic(), at);
        // Root by root, since a sum of many would first be given a field of its own.
        Real sum;
        for (const auto& [d, coefficient] : value.terms()) {
            sum += d == 1 ? coefficient : on_line(Real::quadratic(0, 1, d), at) * coefficient;
        }
        return sum;
    }
    const auto x = value.re().rational();
    const Surd y = value.im();
    if (!x || !y.is_single_root()) {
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
    if (!per_x || !per_y.is_single_root() || !constant) {
        fail(at, a.is_zero() ? "this line is defined over no field Q(sqrt(-d)); it must pass through two points "
                               "x + y*sqrt(-d) with rational x and y"
                 : per_x && per_y.is_single_root()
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
