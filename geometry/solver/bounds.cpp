#include "geometry/solver/bounds.hpp"

#include "base/precondition.hpp"

namespace arcproof {
namespace {

using FormulaKind = Formulas::Kind;

// Narrows the range to the t with slope·t + constant >= 0.
void narrow(Range& range, const Real& slope, const Real& constant) {
    if (slope.is_zero()) return;
    const Real end = -constant / slope;
    if (slope.sign() > 0 && (!range.lo || *range.lo < end)) range.lo = end;
    if (slope.sign() < 0 && (!range.hi || end < *range.hi)) range.hi = end;
}

void narrow(Range& range, const Range& other) {
    if (other.lo) narrow(range, 1, -*other.lo);
    if (other.hi) narrow(range, -1, *other.hi);
}

// Reads a box off the formula: exact for polygons, and close for disks.
class Reader {
public:
    explicit Reader(const Solver& solver) : formulas_(solver.formulas), space_(solver.space) {}

    Box read(Formula f) {
        if (const auto found = known_.find(f); found != known_.end()) return found->second;
        Box box = Box::whole(space_);
        if (formulas_.kind(f) == FormulaKind::Sign && formulas_.has(f, Formulas::OnZ)) box = of_form(form(f));
        if (formulas_.kind(f) == FormulaKind::And) box = is_negated(f) ? of_union(f) : of_intersection(f);
        return known_[f] = box;
    }

private:
    const Form& form(Formula sign) const { return formulas_.forms()[formulas_.literal(sign)]; }

    Box of_form(const Form& f) const {
        Box box = Box::whole(space_);
        if (f.is_line() && f.q.is_zero()) narrow(box.x, f.p, f.c);
        if (f.is_line() && f.p.is_zero()) narrow(box.y, f.q, f.c);
        if (f.a.sign() >= 0) return box;
        const Real squared = std::max(f.squared_radius(space_), Real());
        const auto around = [](const Real& radius) { return Range{-radius, radius}; };
        const Real height = space_.line ? Real() : (squared / space_.d).sqrt_above();
        // A box that fits exactly serves for more values of a parameter.
        const std::optional<Real> exact = space_.parameter ? space_.sqrt(squared) : std::nullopt;
        return Box::point(f.centre(space_)) + Box{around(exact ? *exact : squared.sqrt_above()), around(height)};
    }

    Box of_union(Formula f) {
        std::optional<Box> box;
        for (const Formula part : formulas_.parts(f)) box = box ? hull(*box, read(!part)) : read(!part);
        return *box;
    }

    Box of_intersection(Formula f) {
        Box box = Box::whole(space_);
        std::vector<Form> lines;
        for (const Formula part : formulas_.parts(f)) {
            const Box inner = read(part);
            narrow(box.x, inner.x);
            narrow(box.y, inner.y);
            const bool is_sign = formulas_.kind(part) == FormulaKind::Sign && formulas_.has(part, Formulas::OnZ);
            if (is_sign && form(part).is_line() && lines.size() < 64) lines.push_back(form(part));
        }
        // Slanted lines bound nothing alone. Fourier-Motzkin elimination finds the bounds that pairs of them give.
        for (const Form& g : lines) {
            for (const Form& h : lines) {
                if (g.q.sign() > 0 && h.q.sign() < 0) narrow(box.x, g.q * h.p - h.q * g.p, g.q * h.c - h.q * g.c);
                if (g.p.sign() > 0 && h.p.sign() < 0) narrow(box.y, g.p * h.q - h.p * g.q, g.p * h.c - h.p * g.c);
            }
        }
        return box;
    }

    const Formulas& formulas_;
    Space space_;
    std::unordered_map<Formula, Box> known_;
};

// For the sets that are bounded for a reason that the formula does not show.
class BoundsSearch {
public:
    BoundsSearch(Solver& solver, Formula f) : solver_(solver), f_(f) {}

    std::optional<Box> search() {
        // A bounded set lies within the circles and the crossings of the lines, which the coefficients bound.
        std::size_t bits = 1;
        for (const Formula atom : solver_.formulas.atoms(f_, Formulas::OnZ)) {
            const Form& g = solver_.formulas.forms()[solver_.formulas.literal(atom)];
            bits = std::max({bits, g.a.bits(), g.p.bits(), g.q.bits(), g.c.bits()});
        }
        Real radius = 2;
        while (!solver_.is_empty({f_, !solver_.inside(Z, Box::square(radius, solver_.space))})) {
            if (radius.bits() > 4 * bits + 72) return std::nullopt;
            radius *= radius;
        }
        Box box = Box::square(radius, solver_.space);
        if (solver_.is_empty(f_)) return box;
        shrink(box.x, {0, 1, 0, 0});
        if (!solver_.space.line) shrink(box.y, {0, 0, 1, 0});
        return box;
    }

private:
    // Moves each end in by halving steps, until the steps are small beside what is left.
    void shrink(Range& range, const Form& coordinate) {
        const auto clear_above = [&](const Form& direction, const Real& level) {
            return solver_.is_empty({f_, solver_.formulas.sign(Z, direction + Form{0, 0, 0, -level})});
        };
        for (Real step = *range.hi; step * 32 > *range.hi - *range.lo; step /= 2) {
            // A set that shrinks to a point as a parameter varies is narrower than every step.
            if (solver_.space.parameter && step < Real(1, 64)) return;
            if (clear_above(coordinate, *range.hi - step)) *range.hi -= step;
            if (clear_above(-coordinate, -*range.lo - step)) *range.lo += step;
        }
    }

    Solver& solver_;
    Formula f_;
};

} // namespace

std::optional<Box> bounding_box(Solver& solver, Formula f) {
    ARCPROOF_EXPECTS(!solver.formulas.has(f, Formulas::Moves));
    const Box unit = Box::square(1, solver.space);
    if (f == Formula::False) return unit;
    Box box = Reader(solver).read(f);
    if (!box.is_bounded()) return BoundsSearch(solver, f).search();
    // A box with no interior means that the set is null, so any box will do.
    const bool is_flat = *box.x.hi <= *box.x.lo || (!solver.space.line && *box.y.hi <= *box.y.lo);
    return is_flat ? unit : box;
}

} // namespace arcproof
