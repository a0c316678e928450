#include "prover/dynamics/orbit_step.hpp"

#include <algorithm>

namespace arcproof {
namespace {

[[noreturn]] void tie_is_unsettled() {
    throw Undecided("the orbit is on the boundary of a digit's cell, or too close to it to tell");
}

// The sign of f at z + ε + ε²i, which is that of f(z) + ε·∂f/∂Re + ε²·(a + ∂f/∂Im) + ε⁴·a.
std::optional<int> nudged_sign(const Form& f, LocatedPoint& z, const Space& space) {
    for (const Form& term : {f, Form{0, f.a * 2, 0, f.p}}) {
        if (const auto found = z.sign(term); found != 0) return found;
    }
    const auto upwards = z.sign({0, 0, f.a * 2 * space.stretch(), f.q});
    if (!upwards || f.is_line()) return upwards;
    // At the top or bottom of a circle of radius r, ∂f/∂Im is ±2ar.
    return f.squared_radius(space) > Real(1, 4) ? *upwards : f.a.sign();
}

// A shape as it looks from very near the point z − offset: it keeps only the circles and lines that may pass there.
class Germ {
public:
    Germ(const Shape& shape, LocatedPoint& z, Complex offset) : z_(&z), offset_(std::move(offset)) {
        if (const auto inside = shape.evaluate([&](const Form& f) { return sign(f).value_or(0); })) {
            shape_ = *inside ? Shape::all() : Shape();
            return;
        }
        shape_ = shape.rebuilt([&](const Form& f) {
            const int side = sign(f).value_or(0);
            return side == 0 ? Shape(f) : side > 0 ? Shape::all() : Shape();
        });
    }

    const Shape& shape() const { return shape_; }
    // Whether all that it keeps is known to pass through the point.
    bool is_certain() const {
        return std::ranges::all_of(shape_.forms(), [&](const Form& f) { return sign(f).has_value(); });
    }
    bool holds_nudged_point(const Space& space) const {
        const auto inside =
            shape_.evaluate([&](const Form& f) { return nudged_sign(f.shifted(-offset_), *z_, space).value_or(0); });
        if (!inside) tie_is_unsettled();
        return *inside;
    }

private:
    std::optional<int> sign(const Form& f) const { return z_->sign(f.shifted(-offset_)); }

    LocatedPoint* z_;
    Complex offset_;
    Shape shape_;
};

struct AdjoiningBranch {
    Branch branch;
    Germ source, target;
};

struct Surroundings {
    std::vector<AdjoiningBranch> branches;
    bool is_pole = false; // of a family whose source adjoins the point
};

Surroundings surroundings_of(const PiecewiseMap& map, LocatedPoint& point, Decider& decider) {
    Surroundings found;
    for (std::size_t k = 0; k < map.families.size(); ++k) {
        const BranchFamily& family = map.families[k];
        const Germ source(family.source, point, 0);
        if (source.shape().is_plainly_empty()) continue;
        LocatedPoint* image = point.image(family.mobius);
        found.is_pole = found.is_pole || image == nullptr;
        if (image == nullptr) continue;
        for (const Complex& digit : family.digits_near(image->box())) {
            const Germ target(family.target(digit), *image, digit);
            if (target.shape().is_plainly_empty()) continue;
            const AdjoiningBranch adjoining{{k, digit}, source, target};
            if (source.shape().is_plainly_all() && target.shape().is_plainly_all()) return {{adjoining}};
            // The source and the target may adjoin the point from different sides.
            if (!decider.is_empty(source.shape().image(family.branch(digit)) & target.shape()))
                found.branches.push_back(adjoining);
        }
    }
    return found;
}

// Keeps the branches that pass the test, unless none does.
void prefer(std::vector<AdjoiningBranch>& branches, const std::function<bool(const AdjoiningBranch&)>& test) {
    if (branches.size() > 1 && std::ranges::any_of(branches, test)) std::erase_if(branches, std::not_fn(test));
}

Branch break_tie(std::vector<AdjoiningBranch> branches, LocatedPoint& point, const BoundaryRule& allows,
                 const Space& space) {
    const auto is_allowed = [&](const AdjoiningBranch& one) { return allows(one.branch, point); };
    if (std::ranges::count_if(branches, is_allowed) == 1) prefer(branches, is_allowed);
    prefer(branches, [&](const AdjoiningBranch& one) { return one.target.holds_nudged_point(space); });
    prefer(branches, [&](const AdjoiningBranch& one) { return one.source.holds_nudged_point(space); });
    return branches.front().branch;
}

} // namespace

OrbitStep step_at(const PiecewiseMap& map, LocatedPoint& point, const BoundaryRule& allows, Decider& decider) {
    auto [branches, is_pole] = surroundings_of(map, point, decider);
    if (branches.empty()) return {is_pole ? OrbitStep::Kind::AtPole : OrbitStep::Kind::OutsideDomain};
    // Some branch adjoins each point of the domain, so a last candidate is the branch even if its target is in doubt.
    if (branches.size() == 1 && !is_pole && branches[0].source.is_certain()) return {.branch = branches[0].branch};
    for (const AdjoiningBranch& one : branches) {
        if (!one.source.is_certain() || !one.target.is_certain()) tie_is_unsettled();
    }
    return {.branch = break_tie(std::move(branches), point, allows, map.space)};
}

} // namespace arcproof
