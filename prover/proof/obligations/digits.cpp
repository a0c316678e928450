#include "prover/proof/obligations/digits.hpp"

#include "geometry/shapes/lattice.hpp"

namespace arcproof {
namespace {

using Cause = Witness::Cause;

Formula is_listed(Translator& translator, const Offset& a) {
    std::vector<Formula> rules;
    for (const DigitRule& rule : translator.facts().digits.rules) rules.push_back(translator.belongs(a, rule.family));
    return translator.formulas().any_of(rules);
}

Formula has_digit(Translator& translator) { return translator.has_digit(translator.digit(), translator.point(Z)); }

Formula outside_unit_disk(Translator& translator) { return !translator.in(Form::disk(0, 1), translator.point(Z)); }

std::vector<Obligation> cover_obligations(const Box& box) {
    const auto cells = [box](Translator& translator) {
        std::vector<Formula> out;
        for (const auto& cover : covers(translator, box)) out.push_back(cover.second);
        return out;
    };
    const auto gap = [cells](Translator& translator) { return !translator.formulas().any_of(cells(translator)); };
    const auto overlap = [cells](Translator& translator) { return translator.formulas().two_of(cells(translator)); };
    return {{.formula = gap, .support = Support::Tiles, .box = box, .has_variables = false, .cause = Cause::NoDigit},
            {.formula = overlap,
             .support = Support::Tiles,
             .box = box,
             .has_variables = false,
             .cause = Cause::ManyDigits}};
}

} // namespace

std::optional<std::vector<Complex>> rivals(const Facts& facts, const Real& radius, std::size_t most) {
    const Offset& lattice = facts.lattice.offset;
    const Basis basis(lattice, facts.space);
    const Real width = basis.range(0, Box::square(radius * 2, facts.space)).hi->floor();
    const Real height = basis.range(1, Box::square(radius * 2, facts.space)).hi->floor();
    if ((width * 2 + 1) * (height * 2 + 1) > static_cast<std::int64_t>(most) * 20) return std::nullopt;
    std::vector<Complex> out;
    for (Real j = -width; j <= width; j += 1) {
        for (Real l = -height; l <= height; l += 1) {
            const Complex step = lattice.along({j, l});
            if (!step.is_zero() && step.norm() < radius * radius * 4) out.push_back(step);
        }
    }
    if (out.size() > most) return std::nullopt;
    std::ranges::stable_sort(out, {}, &Complex::norm);
    return out;
}

Formula is_nearest(Translator& translator, const Real& radius, const std::vector<Complex>& rivals) {
    const Digits& digits = translator.facts().digits;
    const Term z = translator.point(Z);
    std::vector<Formula> parts{is_listed(translator, translator.digit())};
    for (const Complex& step : rivals) {
        const Formula closer = translator.in(Form::disk(digits.target + step, 0) + -Form::disk(digits.target, 0), z);
        const Formula allowed =
            digits.kind == Digits::Kind::NearestTo ? translator.in(Form::disk(step, 1), z) : Formula::True;
        parts.push_back(
            !translator.formulas().all_of({is_listed(translator, translator.digit() + step), closer, allowed}));
    }
    parts.push_back(translator.in(Form::disk(0, radius * radius), z));
    return translator.formulas().all_of(parts);
}

std::array<Complex, 4> units() { return {Complex(1), Complex(0, 1, 1), Complex(-1), Complex(0, -1, 1)}; }

Formula in_sector(Translator& translator, const Complex& unit, Term x) {
    const Real sum = unit.x + unit.y;
    const Real difference = unit.x - unit.y;
    return translator.formulas().all_of(
        {translator.in(Form{0, sum, -difference, 0}, x), translator.in(Form{0, difference, sum, 0}, x)});
}

std::vector<std::pair<Offset, Formula>> covers(Translator& translator, const Box& box) {
    const Family& lattice = translator.facts().lattice;
    const auto neighbours = translator.near(translator.point(Z), lattice, box);
    if (!neighbours) return {2, {Offset(), Formula::Unknown}};
    std::vector<std::pair<Offset, Formula>> out;
    for (const auto& [v, admitted] : *neighbours) {
        const Offset a = lattice.offset.after(v);
        out.emplace_back(a, translator.formulas().all_of(
                                {admitted, translator.has_digit(a, translator.plus(translator.point(Z), -a))}));
    }
    return out;
}

Formula in_branch(Translator& translator, std::optional<RegionId> region, const Offset& a, Term x) {
    const Term before = translator.preimage(x, a);
    return translator.formulas().all_of(
        {translator.has_digit(a, x), region ? translator.in(*region, before) : translator.in_fundamental(before)});
}

Formula in_image_under(Translator& translator, std::optional<RegionId> region, const Offset& a) {
    const Term z = translator.point(Z);
    if (!region) return translator.has_digit(a, z);
    return translator.formulas().all_of(
        {in_branch(translator, std::nullopt, a, z), in_branch(translator, region, a, z)});
}

Obligation bound_obligation(RegionId union_region, const Box& box) {
    return {.formula = [=](Translator& translator) {
        const Region& region = translator.facts().regions[union_region];
        const Term z = translator.point(Z);
        return translator.formulas().all_of({translator.admits(region.family, translator.variables()),
                                             translator.in(region.children[0], z), !translator.in(box, z)});
    }};
}

Obligation nearest_obligation(const Real& radius, const std::vector<Complex>& rivals) {
    return {.formula = [=](Translator& translator) {
        const Formula tabled = has_digit(translator);
        return translator.formulas().differ(tabled, is_nearest(translator, radius, rivals));
    }};
}

Obligation stuck_obligation() {
    const auto stuck = [](Translator& translator) {
        const RegionId home = translator.facts().digits.home;
        const Term z = translator.point(Z);
        std::vector<Formula> parts{translator.in(Box::square(Real(1, 2), translator.facts().space), z),
                                   !translator.in(home, z)};
        for (const Complex& unit : units()) {
            parts.push_back(!translator.formulas().all_of(
                {in_sector(translator, unit, z), translator.in(home, translator.plus(z, -unit))}));
        }
        return translator.formulas().all_of(parts);
    };
    return {.formula = stuck, .has_variables = false, .cause = Cause::NoDigit};
}

Obligation walked_obligation(const Box& home_box) {
    const auto differs = [](Translator& translator) {
        Formulas& formulas = translator.formulas();
        MovingAtoms& moving = translator.solver().moving;
        const RegionId home = translator.facts().digits.home;
        const auto& [m, n] = translator.variables();
        const Term z = translator.point(Z);
        const Term start = translator.plus(z, translator.digit());
        std::vector<Formula> steps;
        for (const Complex& unit : units()) {
            steps.push_back(formulas.all_of(
                {in_sector(translator, unit, start), translator.has_digit(translator.digit() + -unit, z)}));
        }
        const Formula stays =
            formulas.all_of({moving.ge(m), moving.ge(-m), moving.ge(n), moving.ge(-n), translator.in(home, z)});
        const Formula arrives = formulas.all_of({!translator.in(home, start), formulas.any_of(steps)});
        const Formula tabled = has_digit(translator);
        return formulas.differ(tabled, formulas.any_of({stays, arrives}));
    };
    return {.formula = differs, .support = Support::InCell, .box = home_box};
}

std::vector<Obligation> tiles_obligations(const Box& box) {
    std::vector<Obligation> out = cover_obligations(box);
    const auto escapes = [box](Translator& translator) {
        return translator.formulas().all_of({has_digit(translator), !translator.in(box, translator.point(Z))});
    };
    out.insert(out.begin(), {.formula = escapes, .cause = Cause::FarDigit});
    return out;
}

std::vector<Obligation> image_obligations(const Facts& facts, std::optional<RegionId> region, RegionId hint,
                                          const std::vector<Complex>& digits) {
    const auto missing = [=](Translator& translator) {
        return translator.formulas().all_of(
            {in_image_under(translator, region, translator.digit()), !translator.in(hint, translator.point(Z))});
    };
    const auto extra = [=](Translator& translator) {
        std::vector<Formula> parts{translator.in(hint, translator.point(Z))};
        for (const Complex& digit : digits) parts.push_back(!in_image_under(translator, region, digit));
        return translator.formulas().all_of(parts);
    };
    return {{.formula = missing, .support = Support::InCell, .box = facts.cell_box},
            {.formula = extra, .support = Support::InCell, .box = facts.cell_box, .has_variables = false}};
}

std::vector<Obligation> choice_obligations(const Facts& facts) {
    if (facts.digits.kind == Digits::Kind::Walk) {
        const auto far = [](Translator& translator) {
            return translator.formulas().all_of(
                {translator.in(translator.facts().digits.home, translator.point(Z)), outside_unit_disk(translator)});
        };
        return {stuck_obligation(), {.formula = far, .has_variables = false, .cause = Cause::FarDigit}};
    }
    std::vector<Obligation> out = cover_obligations(Box::square(1, facts.space));
    const auto far = [](Translator& translator) {
        return translator.formulas().all_of({has_digit(translator), outside_unit_disk(translator)});
    };
    out.insert(out.begin(), {.formula = far, .cause = Cause::FarDigit});
    return out;
}

} // namespace arcproof
