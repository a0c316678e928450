// A point of the orbit of a number, which answers every question with certainty or not at all.
#pragma once

#include <memory>

#include "prover/dynamics/orbit_step.hpp"
#include "prover/ergodic/orbits/number/number.hpp"

namespace arcproof::expand {

// outer ∘ inner. Unlike operator*, it does not rescale, so integer entries stay integers.
Mobius unscaled_product(const Mobius& outer, const Mobius& inner);
// Of its longest entry.
std::size_t bits_of(const Mobius& map);

// The point is a Möbius image of an anchor: the last point of the orbit that was known exactly and was short, or else
// the number itself. A ball around the point settles most signs. The exact anchor, an identity of the number, or a
// finer ball settles the others.
class OrbitPoint final : public LocatedPoint {
public:
    // The number and the budget must outlive the point and all that are made from it.
    OrbitPoint(const Number& number, const Space& space, Budget& budget);

    std::optional<int> sign(const Form& form) override;
    Box box() override;
    OrbitPoint* image(const Mobius& map) override;

    // The image under a map of which the point is not the pole.
    OrbitPoint moved(const Mobius& map) const;
    // The point itself, if its degree is at most 2 and its coefficients have stayed about as short as the number's.
    const ConstructiblePoint* short_point() const { return is_short_ ? &*anchor_->exact : nullptr; }

private:
    struct Anchor {
        std::optional<ConstructiblePoint> exact; // without it, the anchor is the number
        ComplexBall ball{};
        slong precision = 0;
    };

    OrbitPoint(const OrbitPoint& earlier, std::shared_ptr<Anchor> anchor, Mobius from_anchor);
    void need_ball();
    void refine(slong accuracy);
    bool is_at(const Complex& point);

    const Number* number_;
    Space space_;
    Budget* budget_;
    std::shared_ptr<Anchor> anchor_;
    Mobius from_anchor_;
    bool is_short_ = false;
    ComplexBall ball_;
    slong precision_ = 0; // that ball_ deserves
    // A circle or line through the point, by an identity. Its images are far shorter than from_anchor_.
    std::optional<Form> circle_;
    std::vector<std::pair<Mobius, std::unique_ptr<OrbitPoint>>> images_;
};

} // namespace arcproof::expand
