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
    Obligation gap{.support = Support::Tiles, .box = box, .has_variables = false, .cause = Witness::Cause::NoDigit};
    gap.branches = [box](Translator& translator) { return covers(translator, box); };
    Obligation overlap = gap;
    gap.formula = [box](Translator& translator) {
        return !translator.formulas().any_of(formulas_of(covers(translator, box)));
    };
    overlap.formula = [box](Translator& translator) {
        return translator.formulas().two_of(formulas_of(covers(translator, box)));
    };
    overlap.cause = Witness::Cause::ManyDigits;
    return {gap, overlap};
}

} // namespace

std::optional<std::vector<Complex>> rivals(const Facts& facts, const Real& radius, std::size_t most) {
    const Offset& lattice = facts.lattice().offset;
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
    const PointId z = translator.point(Z);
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

Formula in_sector(Translator& translator, const Complex& unit, PointId x) {
    const Real sum = unit.x + unit.y;
    const Real difference = unit.x - unit.y;
    return translator.formulas().all_of(
        {translator.in(Form{0, sum, -difference, 0}, x), translator.in(Form{0, difference, sum, 0}, x)});
}

BranchList covers(Translator& translator, const Box& box) {
    const PointId z = translator.point(Z);
    return list_branches(translator, 0, {.box = box, .proved = true}, z, -1, [&](const MovingBranch& branch) {
        return in_target(translator, branch, translator.plus(z, -branch.digit));
    });
}

Obligation bound_obligation(RegionId union_region, const Box& box) {
    return {.formula = [=](Translator& translator) {
        const Region& region = translator.facts().regions[union_region];
        const PointId z = translator.point(Z);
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
        const PointId z = translator.point(Z);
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
        const PointId z = translator.point(Z);
        const PointId start = translator.plus(z, translator.digit());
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
    return {.formula = differs, .support = Support::InBox, .box = home_box};
}

std::vector<Obligation> tiles_obligations(const Box& box) {
    std::vector<Obligation> out = cover_obligations(box);
    const auto escapes = [box](Translator& translator) {
        return translator.formulas().all_of({has_digit(translator), !translator.in(box, translator.point(Z))});
    };
    out.insert(out.begin(), {.formula = escapes, .family = 0, .cause = Cause::FarDigit});
    return out;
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
    out.insert(out.begin(), {.formula = far, .family = 0, .cause = Cause::FarDigit});
    return out;
}

} // namespace arcproof
