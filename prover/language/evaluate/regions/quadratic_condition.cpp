#include "prover/language/evaluate/regions/quadratic_condition.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

// a·t² + b·t + c, with a > 0.
struct Parabola {
    Real a, b, c;

    Real at(const Real& t) const { return (a * t + b) * t + c; }
};

// The integers at which the parabola is negative, or also 0 unless `strict`.
std::optional<IntegerRun> integers_below(const Parabola& parabola, bool strict) {
    const auto is_below = [&](const Real& t) {
        spend(8 + t.bits());
        return parabola.at(t).sign() < (strict ? 0 : 1);
    };
    const Real lowest = (Real(1, 2) - parabola.b / (parabola.a * 2)).floor();
    if (!is_below(lowest)) return std::nullopt;
    const auto farthest = [&](int direction) {
        Real step = direction;
        while (is_below(lowest + step)) step *= 2;
        Real reached = lowest;
        for (; step.is_integer(); step /= 2) {
            if (is_below(reached + step)) reached += step;
        }
        return reached;
    };
    return IntegerRun{farthest(-1), farthest(1)};
}

// a·m² + b·m·n + c·n² + d·m + e·n + f. All but f are rational.
struct Conic {
    Real a, b, c, d, e, f;

    Real discriminant() const { return b * b - a * c * 4; }
};

class ConicCondition {
public:
    // The first of a, b and c that is not 0 is positive.
    ConicCondition(Regions& regions, Conic conic) : regions_(regions), conic_(std::move(conic)) {}

    // Where the value is negative, or also 0 unless `strict`.
    RegionId below(bool strict) {
        const int kind = conic_.discriminant().sign();
        return kind < 0 ? in_ellipse(strict) : kind == 0 ? in_strip(strict) : between_lines(strict);
    }

private:
    [[noreturn]] static void refuse(const std::string& curve) {
        throw Inexpressible("a condition on the variables describes " + curve + ", not an ellipse or lines");
    }

    // `t` has coprime integer coefficients.
    RegionId within(const Affine& t, const IntegerRun& run) {
        return regions_.all_of({regions_.ge({-run.first, t.dm, t.dn}), regions_.ge({run.last, -t.dm, -t.dn})});
    }

    // Row by row; equal rows that follow each other make one rectangle.
    RegionId in_ellipse(bool strict) {
        const auto& [a, b, c, d, e, f] = conic_;
        const auto rows = integers_below({-conic_.discriminant(), a * e * 4 - b * d * 2, a * f * 4 - d * d}, false);
        if (!rows) return Regions::none;
        if (rows->last - rows->first >= static_cast<std::int64_t>(limit::finite_family)) {
            throw Inexpressible("the ellipse in a condition has more than " + with_commas(limit::finite_family) +
                                " rows of integer points");
        }
        const auto row = [&](const Real& n) {
            return integers_below({conic_.a, conic_.b * n + conic_.d, (conic_.c * n + conic_.e) * n + conic_.f},
                                  strict);
        };
        std::vector<RegionId> rectangles;
        for (Real first = rows->first; first <= rows->last;) {
            const std::optional<IntegerRun> columns = row(first);
            Real last = first;
            while (last < rows->last && row(last + 1) == columns) last += 1;
            if (columns) {
                rectangles.push_back(regions_.all_of({within({0, 0, 1}, {first, last}), within({0, 1, 0}, *columns)}));
            }
            first = last + 1;
        }
        return regions_.any_of(std::move(rectangles));
    }

    // The value is a function of one integer t, which is linear in m and n.
    RegionId in_strip(bool strict) {
        const auto& [a, b, c, d, e, f] = conic_;
        const Real common = gcd(a * 2, b);
        const Affine t = a.is_zero() ? Affine{0, 0, 1} : Affine{0, a * 2 / common, b / common};
        if (d * t.dn != e * t.dm) refuse("a parabola");
        const Parabola in_t = a.is_zero() ? Parabola{c, e, f} : Parabola{a / (t.dm * t.dm), d / t.dm, f};
        const auto run = integers_below(in_t, strict);
        return run ? within(t, *run) : Regions::none;
    }

    // Two affine functions whose product is a positive multiple of the value.
    std::array<Affine, 2> factors() const {
        const auto& [a, b, c, d, e, f] = conic_;
        const std::optional<Real> s = conic_.discriminant().sqrt();
        if (!s) refuse("a hyperbola");
        const Real t = (b * d - a * e * 2) / *s;
        std::array<Affine, 2> pair = a.is_zero()
                                         ? std::array{Affine{d / b, 0, 1}, Affine{e - c * d / b, b, c}}
                                         : std::array{Affine{d - t, a * 2, b - *s}, Affine{d + t, a * 2, b + *s}};
        if (pair[0].c * pair[1].c != (a.is_zero() ? f : a * f * 4)) refuse("a hyperbola");
        return pair;
    }

    RegionId between_lines(bool strict) {
        const std::array<Affine, 2> pair = factors();
        const auto both = [&](const Affine& first, const Affine& second) {
            const Test test = strict ? Test::Positive : Test::Nonnegative;
            return regions_.all_of({integer_test(regions_, first, test), integer_test(regions_, second, test)});
        };
        return regions_.any_of({both(pair[0], -pair[1]), both(-pair[0], pair[1])});
    }

    Regions& regions_;
    Conic conic_;
};

} // namespace

RegionId quadratic_test(Regions& regions, const Polynomial& value, Test test) {
    using monomial::m;
    using monomial::n;
    const Surd lead = value[!value[2 * m].is_zero() ? 2 * m : !value[m + n].is_zero() ? m + n : 2 * n];
    const auto coefficient = [&](Monomial term) {
        const Surd ratio = value[term] / lead;
        const auto found = term == monomial::one ? ratio.real() : ratio.rational();
        if (!found) throw Inexpressible("a condition has an irrational slope or bound");
        return *found;
    };
    ConicCondition conic(regions, {coefficient(2 * m), coefficient(m + n), coefficient(2 * n), coefficient(m),
                                   coefficient(n), coefficient(monomial::one)});
    if (test == Test::Zero) return regions.all_of({conic.below(false), regions.negate(conic.below(true))});
    const bool strict = test == Test::Positive;
    return lead.sign() < 0 ? conic.below(strict) : regions.negate(conic.below(!strict));
}

} // namespace arcproof::language
