#include "prover/claims/digits.hpp"

#include "geometry/lattice.hpp"

namespace arcproof {
namespace {

using Cause = Witness::Cause;

Formula is_listed(Scene& scene, const Offset& a) {
    std::vector<Formula> rules;
    for (const DigitRule& rule : scene.facts().digits.rules) rules.push_back(scene.belongs(a, rule.family));
    return scene.formulas().any_of(rules);
}

Formula has_digit(Scene& scene) { return scene.has_digit(scene.digit(), scene.point(Z)); }

Formula outside_unit_disk(Scene& scene) { return !scene.in(Form::disk(0, 1), scene.point(Z)); }

std::vector<Obligation> cover_obligations(const Box& box) {
    const auto cells = [box](Scene& scene) {
        std::vector<Formula> out;
        for (const auto& cover : covers(scene, box)) out.push_back(cover.second);
        return out;
    };
    const auto gap = [cells](Scene& scene) { return !scene.formulas().any_of(cells(scene)); };
    const auto overlap = [cells](Scene& scene) { return scene.formulas().two_of(cells(scene)); };
    return {
        {.formula = gap, .locus = Locus::Tiles, .box = box, .has_variables = false, .cause = Cause::NoDigit},
        {.formula = overlap, .locus = Locus::Tiles, .box = box, .has_variables = false, .cause = Cause::ManyDigits}};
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

Formula is_nearest(Scene& scene, const Real& radius, const std::vector<Complex>& rivals) {
    const Digits& digits = scene.facts().digits;
    const Term z = scene.point(Z);
    std::vector<Formula> parts{is_listed(scene, scene.digit())};
    for (const Complex& step : rivals) {
        const Formula closer = scene.in(Form::disk(digits.target + step, 0) + -Form::disk(digits.target, 0), z);
        const Formula allowed =
            digits.kind == Digits::Kind::NearestTo ? scene.in(Form::disk(step, 1), z) : Formula::True;
        parts.push_back(!scene.formulas().all_of({is_listed(scene, scene.digit() + step), closer, allowed}));
    }
    parts.push_back(scene.in(Form::disk(0, radius * radius), z));
    return scene.formulas().all_of(parts);
}

std::array<Complex, 4> units() { return {Complex(1), Complex(0, 1, 1), Complex(-1), Complex(0, -1, 1)}; }

Formula in_sector(Scene& scene, const Complex& unit, Term x) {
    const Real sum = unit.x + unit.y;
    const Real difference = unit.x - unit.y;
    return scene.formulas().all_of(
        {scene.in(Form{0, sum, -difference, 0}, x), scene.in(Form{0, difference, sum, 0}, x)});
}

std::vector<std::pair<Offset, Formula>> covers(Scene& scene, const Box& box) {
    const Family& lattice = scene.facts().lattice;
    const auto neighbours = scene.near(scene.point(Z), lattice, box);
    if (!neighbours) return {2, {Offset(), Formula::Unknown}};
    std::vector<std::pair<Offset, Formula>> out;
    for (const auto& [v, admitted] : *neighbours) {
        const Offset a = lattice.offset.after(v);
        out.emplace_back(a, scene.formulas().all_of({admitted, scene.has_digit(a, scene.plus(scene.point(Z), -a))}));
    }
    return out;
}

Formula in_branch(Scene& scene, std::optional<RegionId> region, const Offset& a, Term x) {
    const Term before = scene.preimage(x, a);
    return scene.formulas().all_of(
        {scene.has_digit(a, x), region ? scene.in(*region, before) : scene.in_fundamental(before)});
}

Formula in_image_under(Scene& scene, std::optional<RegionId> region, const Offset& a) {
    const Term z = scene.point(Z);
    if (!region) return scene.has_digit(a, z);
    return scene.formulas().all_of({in_branch(scene, std::nullopt, a, z), in_branch(scene, region, a, z)});
}

Obligation bound_obligation(RegionId union_region, const Box& box) {
    return {.formula = [=](Scene& scene) {
        const Region& region = scene.facts().regions[union_region];
        const Term z = scene.point(Z);
        return scene.formulas().all_of(
            {scene.admits(region.family, scene.variables()), scene.in(region.children[0], z), !scene.in(box, z)});
    }};
}

Obligation nearest_obligation(const Real& radius, const std::vector<Complex>& rivals) {
    return {.formula = [=](Scene& scene) {
        const Formula tabled = has_digit(scene);
        return scene.formulas().differ(tabled, is_nearest(scene, radius, rivals));
    }};
}

Obligation stuck_obligation() {
    const auto stuck = [](Scene& scene) {
        const RegionId home = scene.facts().digits.home;
        const Term z = scene.point(Z);
        std::vector<Formula> parts{scene.in(Box::square(Real(1, 2), scene.facts().space), z), !scene.in(home, z)};
        for (const Complex& unit : units()) {
            parts.push_back(
                !scene.formulas().all_of({in_sector(scene, unit, z), scene.in(home, scene.plus(z, -unit))}));
        }
        return scene.formulas().all_of(parts);
    };
    return {.formula = stuck, .has_variables = false, .cause = Cause::NoDigit};
}

Obligation walked_obligation(const Box& home_box) {
    const auto differs = [](Scene& scene) {
        Formulas& formulas = scene.formulas();
        MovingAtoms& moving = scene.solver().moving;
        const RegionId home = scene.facts().digits.home;
        const auto& [m, n] = scene.variables();
        const Term z = scene.point(Z);
        const Term start = scene.plus(z, scene.digit());
        std::vector<Formula> steps;
        for (const Complex& unit : units()) {
            steps.push_back(
                formulas.all_of({in_sector(scene, unit, start), scene.has_digit(scene.digit() + -unit, z)}));
        }
        const Formula stays =
            formulas.all_of({moving.ge(m), moving.ge(-m), moving.ge(n), moving.ge(-n), scene.in(home, z)});
        const Formula arrives = formulas.all_of({!scene.in(home, start), formulas.any_of(steps)});
        const Formula tabled = has_digit(scene);
        return formulas.differ(tabled, formulas.any_of({stays, arrives}));
    };
    return {.formula = differs, .locus = Locus::InCell, .box = home_box};
}

std::vector<Obligation> tiles_obligations(const Box& box) {
    std::vector<Obligation> out = cover_obligations(box);
    const auto escapes = [box](Scene& scene) {
        return scene.formulas().all_of({has_digit(scene), !scene.in(box, scene.point(Z))});
    };
    out.insert(out.begin(), {.formula = escapes, .cause = Cause::FarDigit});
    return out;
}

std::vector<Obligation> image_obligations(const Facts& facts, std::optional<RegionId> region, RegionId hint,
                                          const std::vector<Complex>& digits) {
    const auto missing = [=](Scene& scene) {
        return scene.formulas().all_of({in_image_under(scene, region, scene.digit()), !scene.in(hint, scene.point(Z))});
    };
    const auto extra = [=](Scene& scene) {
        std::vector<Formula> parts{scene.in(hint, scene.point(Z))};
        for (const Complex& digit : digits) parts.push_back(!in_image_under(scene, region, digit));
        return scene.formulas().all_of(parts);
    };
    return {{.formula = missing, .locus = Locus::InCell, .box = facts.cell_box},
            {.formula = extra, .locus = Locus::InCell, .box = facts.cell_box, .has_variables = false}};
}

std::vector<Obligation> choice_obligations(const Facts& facts) {
    if (facts.digits.kind == Digits::Kind::Walk) {
        const auto far = [](Scene& scene) {
            return scene.formulas().all_of(
                {scene.in(scene.facts().digits.home, scene.point(Z)), outside_unit_disk(scene)});
        };
        return {stuck_obligation(), {.formula = far, .has_variables = false, .cause = Cause::FarDigit}};
    }
    std::vector<Obligation> out = cover_obligations(Box::square(1, facts.space));
    const auto far = [](Scene& scene) { return scene.formulas().all_of({has_digit(scene), outside_unit_disk(scene)}); };
    out.insert(out.begin(), {.formula = far, .cause = Cause::FarDigit});
    return out;
}

} // namespace arcproof
