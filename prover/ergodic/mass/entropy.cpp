// On the cylinders of one family, log |G′(x)| = log scale − 2·log |x − pole|. The two terms are integrated apart,
// because their sums over infinitely many cylinders come into closed form for different reasons.
#include "prover/ergodic/mass/entropy.hpp"

#include <map>

#include "geometry/shapes/intervals.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/mass/cylinder_runs.hpp"
#include "prover/ergodic/mass/integrals/line.hpp"

namespace arcproof::measure {
namespace {

// An affine map has none, and its |G′| is just its scale.
using Pole = std::optional<Real>;

Pole pole_of(const BranchFamily& family) {
    const Mobius& m = family.mobius;
    return m.is_affine() ? Pole() : Pole(-m.d.x / m.c.x);
}

// Each branch keeps the mass, so it is taken after the branch, where the parts are translates of one set.
Quantity mass_of_run(const CylinderRun& run, const Shape& dual) {
    const Shape dual_image = dual.image(run.family->branch(run.first));
    if (run.is_single()) return line_mass(run.image, dual_image).value();
    return line_mass_of_translates(run.image, run.step, run.last, dual_image, run.family->space);
}

std::map<Pole, Shape> hulls_by_pole(const std::vector<CylinderRun>& runs) {
    std::map<Pole, std::vector<Shape>> hulls;
    for (const CylinderRun& run : runs) hulls[pole_of(*run.family)].push_back(run.hull());
    std::map<Pole, Shape> unions;
    for (auto& [pole, parts] : hulls) unions.emplace(pole, Shape::any_of(std::move(parts)));
    return unions;
}

bool meets_other_pole(const CylinderRun& run, const std::map<Pole, Shape>& hulls) {
    const Shape own = run.hull();
    return std::ranges::any_of(hulls, [&](const auto& other) {
        return other.first != pole_of(*run.family) && !surd_intervals_of(own & other.second).empty();
    });
}

// For each pole, a finite union of intervals that meets the piece in just the cylinders with that pole.
// Runs are cut until no hull meets that of another pole. The gaps in a hull are then filled by cylinders with its own
// pole, as far as they lie in the piece. This ends, because endless runs close in on their own poles.
std::map<Pole, Shape> supports_by_pole(System& system, const Shape& piece, const Context& context) {
    const std::vector<BranchFamily>& families = system.map().families;
    const Pole first = pole_of(families.front());
    if (std::ranges::all_of(families, [&](const BranchFamily& family) { return pole_of(family) == first; }))
        return {{first, Shape::all()}};
    Budget budget(context);
    for (std::vector<CylinderRun> runs = cylinder_runs(system, piece);;) {
        std::map<Pole, Shape> hulls = hulls_by_pole(runs);
        std::vector<CylinderRun> shorter;
        for (const CylinderRun& run : runs) {
            budget.spend(run.is_single() ? 16 : 16 * runs.size());
            if (run.is_single() || !meets_other_pole(run, hulls)) {
                shorter.push_back(run);
            } else {
                std::ranges::move(run.halves(), std::back_inserter(shorter));
            }
        }
        if (shorter.size() == runs.size()) return hulls;
        runs = std::move(shorter);
    }
}

// The integral of log |x − pole|.
Quantity pole_term(System& system, const Shape& piece, const Shape& dual, const Context& context) {
    std::vector<Mass> terms;
    for (const auto& [pole, support] : supports_by_pole(system, piece, context)) {
        if (pole) terms.emplace_back(line_log_moment((piece & support).translated(-*pole), dual.translated(-*pole)));
    }
    return *sum(terms);
}

} // namespace

Quantity log_scale_integral(System& system, const Shape& piece, const Shape& dual) {
    if (const std::optional<Real> common = common_squared_scale(system.map()))
        return times_log_scale(*common, line_mass(piece, dual).value());
    std::vector<Mass> terms;
    for (const CylinderRun& run : cylinder_runs(system, piece)) {
        terms.emplace_back(times_log_scale(Derivative(run.family->mobius).squared_scale, mass_of_run(run, dual)));
    }
    return *sum(terms);
}

Quantity log_derivative_integral(System& system, const Shape& piece, const Shape& dual, const Context& context) {
    return [scales = log_scale_integral(system, piece, dual), poles = pole_term(system, piece, dual, context)](
               slong precision) { return scales(precision) - 2 * poles(precision); };
}

} // namespace arcproof::measure
