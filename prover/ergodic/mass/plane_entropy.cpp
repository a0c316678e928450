#include "prover/ergodic/mass/plane_entropy.hpp"

#include <numeric>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/mass/integrals/log_moment.hpp"

namespace arcproof::measure {
namespace {

constexpr std::int64_t most_listed_cylinders = 64; // of one family in one piece

// A part of a product over which G′ has one formula.
struct Stratum {
    Derivative derivative;
    Product product;
    int copies = 1; // it stands for this many, which are congruent
};

// The part of the piece on which the family applies. Nothing if it takes many cylinders.
std::optional<Shape> listed_cylinders(System& system, std::size_t position, const Shape& piece) {
    const BranchFamily& family = system.map().families[position];
    if (family.has_single_digit()) return family.cylinder(family.lattice.base);
    std::vector<Shape> cylinders;
    for (const auto& [digits, image] : system.images(position, piece)) {
        if (system.decider().is_empty(image)) continue;
        const auto& [first, second] = digits.range;
        if (!first.hi || !second.hi ||
            (*first.hi + 1) * (*second.hi + 1) + std::ssize(cylinders) > most_listed_cylinders)
            return std::nullopt;
        for (Real s = 0; s <= *first.hi; s += 1) {
            for (Real t = 0; t <= *second.hi; t += 1)
                cylinders.push_back(family.cylinder(family.lattice.at(digits.at(s, t))));
        }
    }
    return Shape::any_of(std::move(cylinders));
}

// A family with many cylinders gets what the others leave of its source.
std::vector<Stratum> strata_of(System& system, const Product& product) {
    const std::vector<BranchFamily>& families = system.map().families;
    const Derivative first(families.front().mobius);
    if (std::ranges::all_of(families, [&](const BranchFamily& family) { return Derivative(family.mobius) == first; }))
        return {{first, product}};
    std::vector<Stratum> strata;
    std::vector<const BranchFamily*> unlisted;
    Shape rest = product.piece;
    const auto take = [&](const BranchFamily& family, const Shape& part) {
        strata.push_back({Derivative(family.mobius), {system.decider().simplify(rest & part), product.dual}});
        rest = rest - part;
    };
    for (std::size_t k = 0; k < families.size(); ++k) {
        const std::optional<Shape> part = listed_cylinders(system, k, product.piece);
        part ? take(families[k], *part) : unlisted.push_back(&families[k]);
    }
    for (const BranchFamily* family : unlisted) {
        for (const BranchFamily* other : unlisted) {
            if (Derivative(family->mobius) != Derivative(other->mobius) &&
                !system.decider().is_empty(rest & family->source & other->source))
                throw Undecided("two families with many branches have different derivatives on the same set");
        }
        take(*family, family->source);
    }
    return strata;
}

// The rotations and reflections about the point that lattices can have.
std::vector<Mobius> symmetries_about(const Complex& centre, const Space& space) {
    std::vector<Mobius> out;
    for (int x = -2; x <= 2; ++x) {
        for (int y = -2; y <= 2; ++y) {
            const Complex unit(Real(x, 2), Real(y, 2), space.d);
            if (unit.norm() != 1) continue;
            for (const bool mirror : {false, true})
                out.push_back(Mobius::translation(centre) * Mobius{unit, 0, 0, 1, mirror} *
                              Mobius::translation(-centre));
        }
    }
    return out;
}

// Congruent strata have the same integral, and most maps have many.
void add_stratum(Stratum stratum, std::vector<Stratum>& strata, System& system) {
    for (const Mobius& symmetry : symmetries_about(stratum.derivative.pole.value_or(0), system.map().space)) {
        const Product image{stratum.product.piece.image(symmetry), stratum.product.dual.image(symmetry)};
        for (Stratum& known : strata) {
            if (known.derivative == stratum.derivative && system.decider().equal(known.product.piece, image.piece) &&
                system.decider().equal(known.product.dual, image.dual)) {
                ++known.copies;
                return;
            }
        }
    }
    strata.push_back(std::move(stratum));
}

// The integral of log scale over one copy.
Quantity log_scale_over(const Stratum& stratum, const Space& space, const Context& context) {
    const Real& squared_scale = stratum.derivative.squared_scale;
    if (squared_scale == 1) return *sum({});
    return times_log_scale(squared_scale,
                           product_mass(stratum.product.piece, stratum.product.dual, space, context).value());
}

Ball integral_over(const Stratum& stratum, const Space& space, slong bits, const Context& context) {
    const std::optional<Complex>& pole = stratum.derivative.pole;
    const auto& [x, y] = stratum.product;
    Ball total = log_scale_over(stratum, space, context)(3 * bits);
    if (pole) total += -2 * plane_log_moment(x.translated(-*pole), y.translated(-*pole), space, bits, context);
    return stratum.copies * total;
}

} // namespace

Quantity plane_log_scale_integral(System& system, const Product& product, const Context& context) {
    std::vector<Mass> terms;
    for (const Stratum& stratum : strata_of(system, product))
        terms.emplace_back(log_scale_over(stratum, system.map().space, context));
    return *sum(terms);
}

Ball plane_log_derivative_integral(System& system, const std::vector<Product>& products, slong bits,
                                   const Context& context) {
    std::vector<Stratum> strata;
    for (const Product& product : products) {
        if (system.decider().is_empty(product.dual)) continue;
        for (Stratum& stratum : strata_of(system, product)) add_stratum(std::move(stratum), strata, system);
    }
    const Space& space = system.map().space;
    Progress progress("integrating log |G'|", strata.size());
    std::vector<Ball> terms(strata.size());
    parallel_for(strata.size(), [&](std::size_t k) {
        terms[k] = integral_over(strata[k], space, bits, context);
        progress.advance();
    });
    return std::accumulate(terms.begin(), terms.end(), Ball());
}

} // namespace arcproof::measure
