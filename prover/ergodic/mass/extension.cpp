#include "prover/ergodic/mass/extension.hpp"

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "geometry/numbers/quadratic_surd.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/mass/entropy.hpp"
#include "prover/ergodic/mass/plane_entropy.hpp"
#include "prover/ergodic/mass/symbols.hpp"

namespace arcproof::measure {
namespace {

// The sign of the form at z + ε + ε²i for a small ε > 0.
int nudged_sign(const Form& form, const Complex& z, const Space& space) {
    const Form near = form.shifted(z);
    if (!near.c.is_zero()) return near.c.sign();
    if (!near.p.is_zero()) return near.p.sign();
    const int second_order = QuadraticSurd{near.a, near.q, Real(1, space.stretch())}.sign();
    return second_order != 0 ? second_order : near.a.sign();
}

} // namespace

Extension::Extension(System& system, const Claim& claim, const Context& context)
    : system_(system), map_(system.map()), context_(context) {
    for (std::size_t k = 0; k < claim.sets.size(); ++k) {
        products_.push_back({system.shape(claim.sets[k]), system.shape(claim.duals[k])});
        is_null_ = is_null_ && system.decider().is_empty(products_.back().dual);
    }
    mass_ = mass_over(Shape::all());
}

Mass Extension::mass_over(const Shape& base) const {
    std::vector<Mass> terms(products_.size());
    parallel_for(terms.size(), [&](std::size_t k) {
        terms[k] = product_mass(products_[k].piece & base, products_[k].dual, map_.space, context_);
    });
    return sum(terms);
}

Mass Extension::normalised(const Mass& part) const {
    ARCPROOF_EXPECTS(is_normalisable());
    if (!part) return std::nullopt;
    return [above = *part, below = mass_.value()](slong precision) { return above(precision) / below(precision); };
}

std::optional<std::size_t> Extension::piece_at(const Complex& z) const {
    const auto sign = [&](const Form& form) { return nudged_sign(form, z, map_.space); };
    for (std::size_t k = 0; k < products_.size(); ++k) {
        if (products_[k].piece.evaluate(sign).value()) return k;
    }
    return std::nullopt;
}

Mass Extension::density(std::size_t piece, const Complex& z) const {
    return fibre_mass(z, products_.at(piece).dual, map_.space, context_);
}

Mass Extension::cylinder_mass(const Complex& digit) const {
    std::vector<Shape> cylinders;
    for (const BranchFamily& family : map_.families) cylinders.push_back(family.cylinder(digit));
    return mass_over(Shape::any_of(std::move(cylinders)));
}

Mass Extension::branch_mass(const Mobius& branch) const {
    std::vector<Shape> cylinders;
    for (const Branch& equal : branches_of(map_, branch)) cylinders.push_back(map_.cylinder(equal));
    return mass_over(Shape::any_of(std::move(cylinders)));
}

Quantity Extension::entropy(int places) const {
    ARCPROOF_EXPECTS(has_entropy());
    if (!map_.space.line) {
        constexpr slong guard_bits = 18; // the errors of some thousands of intervals add up
        const Ball integral =
            plane_log_derivative_integral(system_, products_, slong{places} * 10 / 3 + guard_bits, context_);
        return *normalised([integral](slong) { return 2 * integral; });
    }
    std::vector<Mass> terms;
    terms.reserve(products_.size());
    for (const auto& [piece, dual] : products_)
        terms.emplace_back(log_derivative_integral(system_, piece, dual, context_));
    return *normalised(sum(terms));
}

Quantity Extension::mean_log_scale() const {
    ARCPROOF_EXPECTS(has_entropy());
    if (const std::optional<Real> common = common_squared_scale(map_))
        return times_log_scale(*common, [](slong) { return 1; });
    std::vector<Mass> terms;
    for (const Product& product : products_) {
        if (system_.decider().is_empty(product.dual)) continue;
        terms.emplace_back(map_.space.line ? log_scale_integral(system_, product.piece, product.dual)
                                           : plane_log_scale_integral(system_, product, context_));
    }
    return *normalised(sum(terms));
}

} // namespace arcproof::measure
