#include "prover/dynamics/images.hpp"

#include "geometry/solver/simplify.hpp"
#include "geometry/solver/sweep.hpp"
#include "prover/proof/obligations/membership.hpp"

namespace arcproof {
namespace {

// "u is the image of a point of x under the branch of the digit lattice.at(v)", for u in the box around the targets.
Formula is_image(const BranchFamily& family, const Shape& x, Solver& solver) {
    const auto holds = [&](const Shape& shape, const Mobius& chart, const Offset& shift) {
        return solver.formulas.of_shape(shape, [&](const Form& form) {
            solver.budget.spend(3);
            return solver.moving.sign(Z, form.pulled_back(chart), shift, family.target_box);
        });
    };
    const Offset& digit = family.lattice;
    std::vector<Formula> targets;
    for (const BranchFamily::Entry& entry : family.table) {
        const Formula has_digit = belongs(solver, *family.conditions, entry.digits, digit);
        targets.push_back(solver.formulas.all_of({has_digit, holds(entry.target, {}, {})}));
    }
    const Formula in_target = solver.formulas.any_of(targets);
    // Under digit rules the source is the whole domain, which x lies in.
    const Shape start = family.rule ? x & family.source : x;
    return solver.formulas.all_of(
        {in_target, holds(start, family.branch(digit.base).inverse(), {0, digit.p, digit.q})});
}

} // namespace

std::vector<BranchImage> branch_images(const BranchFamily& family, const Shape& x, Solver& solver) {
    if (family.has_single_digit()) {
        const Shape image = family.image(family.lattice.base, x);
        if (image.is_plainly_empty()) return {};
        return {{{.range = {Range::point(0), Range::point(0)}}, image}};
    }
    const Formula window = solver.inside(Z, family.target_box);
    std::unordered_map<Formula, Shape> shapes;
    std::vector<BranchImage> out;
    for (const auto& [digits, image] : positions(solver, is_image(family, x, solver))) {
        if (solver.formulas.has(image, Formulas::HasUnknown)) throw Undecided("the digits lie in no common lattice");
        const auto [entry, is_new] = shapes.try_emplace(image);
        // An image is right only inside the window, so it keeps those sides of the window that it would cross.
        if (is_new)
            entry->second = solver.formulas.to_shape(solver.formulas.all_of({image, simplify(solver, window, image)}));
        out.push_back({digits, entry->second});
    }
    return out;
}

} // namespace arcproof
