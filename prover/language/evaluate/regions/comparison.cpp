#include "prover/language/evaluate/regions/comparison.hpp"

#include "prover/language/document.hpp"

#include "prover/language/evaluate/regions/written_boundaries.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

using monomial::m;
using monomial::n;
using monomial::one;
using monomial::x;
using monomial::y;

[[noreturn]] void no_circle(const std::string& curve) {
    throw ValueError("this comparison describes " + curve + ", not a circle or a line; write forms such as " +
                     "`|z - a| <= r`, `|z - a| <= |z - b|` or `Re z + 2*Im z <= 1`");
}

std::string advice_for_bare_part(std::string_view text) {
    const bool has_part = text.find("Re ") != std::string_view::npos || text.find("Im ") != std::string_view::npos;
    return has_part ? ". `Re` and `Im` take only the next factor, so write `Re(1/z)` and not `Re 1/z`" : "";
}

void require_circle(const Polynomial& f, bool line, std::string_view text) {
    if (f.degree() > 2) no_circle("a curve of higher degree");
    if (line || (f[2 * x] == f[2 * y] && f[x + y].is_zero())) return;
    for (const std::string_view slip : {"Re(z)^", "Im(z)^", "Re z^", "Im z^"}) {
        if (text.find(slip) == std::string_view::npos) continue;
        throw ValueError("this comparison describes no circle or line: `Re(z)^2` and `Re z^2` mean Re(z^2); write "
                         "`(Re z)^2` for the square of the real part");
    }
    const int kind = (f[x + y] * f[x + y] - f[2 * x] * f[2 * y] * 4).sign();
    no_circle(kind < 0 ? "an ellipse" : kind == 0 ? "a parabola or parallel lines" : "a hyperbola or crossing lines");
}

} // namespace

Polynomial Comparer::z() const {
    return field_.is_line() ? Polynomial(1, x) : Polynomial(1, x) + Polynomial(Surd::i(), y);
}

RegionId Comparer::compare(const Piecewise& left, Operator relation, const Piecewise& right) {
    switch (relation) {
    case Operator::Less: return where(right - left, Test::Positive);
    case Operator::AtMost: return where(right - left, Test::Nonnegative);
    case Operator::Greater: return where(left - right, Test::Positive);
    case Operator::AtLeast: return where(left - right, Test::Nonnegative);
    case Operator::Equal: return where(left - right, Test::Zero);
    default: return regions_.negate(where(left - right, Test::Zero));
    }
}

RegionId Comparer::disk(const Surd& centre, const Surd& radius) {
    if (field_.is_line()) return regions_.all_of({side_of(centre - radius, 1), side_of(centre + radius, -1)});
    const auto square = (radius * radius).rational();
    if (!square) throw ValueError("the square of this circle's radius is irrational; it must be rational");
    return regions_.form(Form::disk(field_.point(centre, at_), *square));
}

RegionId Comparer::where(const Piecewise& value, Test test) {
    if (field_.space().parameter && value.is_parametric_number()) return where_number(value, test);
    // Without the guards, |Re z| <= 1 needs no line Re z = 0.
    const bool guarded = value.kind == Piecewise::Kind::Other || test == Test::Zero;
    std::vector<RegionId> parts;
    for (const Case& c : value.cases) {
        std::vector<RegionId> all{where(c.value, test)};
        if (guarded && all[0] != Regions::none) {
            all.insert(all.end(), c.conditions.begin(), c.conditions.end());
            for (const RootSum& guard : c.nonnegative) all.push_back(where(guard, Test::Nonnegative));
        }
        parts.push_back(regions_.all_of(std::move(all)));
    }
    return !guarded && value.kind == Piecewise::Kind::Minimum ? regions_.all_of(parts) : regions_.any_of(parts);
}

RegionId Comparer::where(const Quotient& value, Test test) {
    if (!value.below) return where(value.above, test);
    const Quotient q = value.with_real_denominator();
    std::vector<RegionId> parts;
    for (const bool positive : {true, false}) {
        const RegionId side = where(positive ? *q.below : -*q.below, Test::Positive);
        if (side != Regions::none) parts.push_back(regions_.all_of({side, where(positive ? q.above : -q.above, test)}));
    }
    return regions_.any_of(parts);
}

RegionId Comparer::where(const RootSum& value, Test test) {
    if (!value.is_real()) {
        throw ValueError("only real values can be compared; use `Re`, `Im` or `|...|`, or start the file with "
                         "`space line` if z is real" +
                         advice_for_bare_part(at_.text()));
    }
    if (value.terms.size() == 1) note_null_set(value.terms[0].first);
    if (value.terms.size() <= 1) return where(value.terms.empty() ? Polynomial() : value.terms[0].second, test);
    if (value.terms.size() > 2) no_circle("an ellipse, a hyperbola or a higher curve");

    // f·√r + g·√s takes the sign of its larger term.
    const auto& [r, f] = value.terms[0];
    const auto& [s, g] = value.terms[1];
    const Polynomial excess = f * f * r - g * g * s;
    const auto both = [&](const Polynomial& a, const Polynomial& b, Test asked) {
        const RegionId first = where(a, asked);
        return first == Regions::none ? first : regions_.all_of({first, where(b, asked)});
    };
    if (test == Test::Zero) {
        if (where(excess, test) == Regions::none) return Regions::none;
        return regions_.all_of(
            {where(excess, test), regions_.any_of({both(f, -g, Test::Nonnegative), both(-f, g, Test::Nonnegative)})});
    }
    const RegionId agree = both(f, g, test);
    return agree == Regions::all ? agree : regions_.any_of({agree, both(f, excess, test), both(g, -excess, test)});
}

RegionId Comparer::where(const Polynomial& value, Test test) {
    if (value.is_constant() && value[one].is_parametric()) return where_number(value, test);
    if (!value.has_z()) return integer_test(regions_, value, test);
    if (value.has_variables()) return where_moving(value, test);
    require_circle(value, field_.is_line(), at_.text());
    if (value.is_parametric()) require_not_identically_zero(value);
    const RegionId region = test == Test::Zero && !keeps_boundaries_ ? Regions::none
                            : field_.is_line() ? positive_on_line(value[2 * x], value[x], value[one])
                                               : positive_in_plane(value[2 * x], value[x], value[y], value[one]);
    if (region <= Regions::none) note_null_set(value);
    return keeps_boundaries_ ? with_written_boundary(regions_, region, test) : region;
}

// The comparison may change its truth where the value vanishes, though its region has no boundary there.
void Comparer::note_null_set(const Polynomial& value) {
    constexpr std::size_t most = 200;
    if (!value.has_z() || null_sets_.size() == most) return;
    const bool line = field_.is_line();
    // A null set has no say in the field of the file. One that does not fit it holds few of its points, or none.
    Space space = field_.space();
    Field trial(space);
    try {
        const auto coordinate = [&](Monomial monomial) { return trial.point(value[monomial], at_).x; };
        const Form form = line ? Form{coordinate(2 * x), coordinate(x), 0, coordinate(one)}
                               : trial.form(value[2 * x], value[x], value[y], value[one], at_);
        if (!form.is_constant() && (!line || space == field_.space())) null_sets_.push_back(form);
    } catch (const InputError&) {
    } catch (const FieldGrows&) {
    }
}

// Finds the offset o with value(z, m, n) = fixed(z − o).
RegionId Comparer::where_moving(const Polynomial& value, Test test) {
    const Polynomial fixed = value.without_variables();
    require_circle(fixed, field_.is_line(), at_.text());
    const Surd a = fixed[2 * x];
    const Surd normal = fixed[x] + Surd::i() * fixed[y];
    Polynomial offset;
    for (const Monomial v : {m, n}) {
        if (!a.is_zero()) {
            offset = offset + Polynomial((value[x + v] + Surd::i() * value[y + v]) / (a * -2), v);
        } else if (!normal.is_zero()) {
            offset = offset + Polynomial(-value[v] / normal.conj(), v);
        }
    }
    const Polynomial u = z() - offset;
    const Polynomial linear = u * normal.conj();
    if (u * u.conj() * a + (linear + linear.conj()) * Surd(Real(1, 2)) + fixed[one] != value) {
        throw Inexpressible("the variables change the size or direction of a boundary, and not only its place");
    }
    const RegionId region = where(fixed, test);
    return region <= Regions::none ? region : regions_.shift(field_.offset(offset, at_), region);
}

RegionId Comparer::positive_in_plane(const Surd& a, const Surd& p, const Surd& q, const Surd& c) {
    if (!a.is_zero() && (p * p + q * q - a * c * 4).sign() <= 0) return a.sign() > 0 ? Regions::all : Regions::none;
    return regions_.form(field_.form(a, p, q, c, at_));
}

RegionId Comparer::positive_on_line(const Surd& a, const Surd& p, const Surd& c) {
    if (a.is_zero()) return p.has_sign() ? side_of(-c / p, p.sign()) : positive_through_infinity(p, c);
    const Surd centre = p / (a * -2);
    const Surd square = centre * centre - c / a;
    const RegionId inside = square.is_parametric() ? within_root_of(centre, square)
                            : square.sign() > 0    ? disk(centre, square.sqrt())
                                                   : Regions::none;
    return a.sign() < 0 ? inside : regions_.negate(inside);
}

RegionId Comparer::side_of(const Surd& point, int side) {
    return regions_.form({0, side, 0, field_.point(point, at_).x * -side});
}

} // namespace arcproof::language
