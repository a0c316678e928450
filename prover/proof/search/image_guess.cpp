#include "prover/proof/search/image_guess.hpp"

#include "geometry/solver/simplify.hpp"
#include "prover/proof/obligations/map_facts.hpp"

namespace arcproof {
namespace {

// Each different image under the family's branches, with one branch that has it; the simplest first.
// An image is right only inside the box around the family's targets.
BranchList images_under(Solver& solver, const Facts& facts, std::optional<RegionId> region, std::size_t family) {
    const KnownFamily& known = facts.families[family];
    Translator translator(solver, facts, Frames{Frame{.window = known.target_box}, {}});
    BranchList out;
    if (known.members.lists_all()) {
        const auto reached = [&](const MovingBranch& branch) { return is_reached(translator, region, branch); };
        out = list_branches(translator, family, known.members, translator.point(Z), -1, reached);
    } else {
        for (const auto& [set, image] :
             positions(solver, is_reached(translator, region, any_branch(translator, family))))
            out.push_back({{family, known.digits.offset.at(set.base)}, image});
    }
    // A small digit serves for more values of a parameter than one that is about to run off to ∞.
    if (facts.space.parameter)
        std::ranges::stable_sort(out, {}, [](const auto& image) { return image.first.digit.base.norm(); });
    std::ranges::stable_sort(out, {}, [&](const auto& image) { return solver.formulas.size(image.second); });
    return out;
}

} // namespace

ImageGuess guess_image(Solver& solver, const Facts& facts, std::optional<RegionId> region) {
    Formulas& formulas = solver.formulas;
    ImageGuess guess;
    Formula earlier = Formula::False; // the union for the families so far
    for (std::size_t family = 0; family < facts.families.size(); ++family) {
        const BranchList images = images_under(solver, facts, region, family);
        const std::optional<Box>& box = facts.families[family].target_box;
        const Formula window = box ? solver.inside(Z, *box) : Formula::True;
        Formula whole = Formula::False;
        for (const auto& [branch, image] : images) {
            // With a parameter, the images that are known may still make up the whole.
            if (facts.space.parameter && formulas.has(image, Formulas::HasUnknown)) continue;
            if (solver.is_empty({window, image, !whole, !earlier})) continue;
            if (formulas.has(image, Formulas::HasUnknown))
                throw Undecided("G is applied to an infinite union that is not inverted");
            whole = formulas.any_of({whole, image});
            guess.branches.push_back(branch);
        }
        // The window's sides come last, so that they stay only if they are sides of the image.
        const Formula inner = simplify(solver, whole, window);
        earlier = formulas.any_of({earlier, formulas.all_of({inner, simplify(solver, window, inner)})});
    }
    guess.shape = formulas.to_shape(earlier);
    return guess;
}

} // namespace arcproof
