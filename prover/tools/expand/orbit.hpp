// The orbit z, S(z − a₀), … of a number, with every digit certain.
#pragma once

#include "prover/proof/model.hpp"
#include "prover/tools/expand/number.hpp"

namespace arcproof::orbits {

// u ↦ S(map(u) − digit). Unlike operator*, it does not rescale, so integer entries stay integers.
Mobius followed_by_step(const Mobius& map, const Complex& digit, const Mobius& inversion);

// The current point is a Möbius image of an anchor: the last point that was known exactly and was short, or else the
// number itself. A ball around it settles most signs. The exact anchor, or a finer ball, settles the others.
class Orbit {
public:
    Orbit(const Number& number, const BranchFamily& algorithm, Budget& budget);

    // These two throw Undecided if no ball is fine enough.
    Complex digit(); // of z + ε + ε²i, for all small ε > 0
    bool is_at(const Complex& point);

    void advance(const Complex& digit); // the point must differ from the digit

    // The point itself, if its degree is at most 2 and its coefficients have stayed about as short as the number's.
    const Algebraic* short_point() const { return is_short_ ? &*anchor_ : nullptr; }

private:
    template <class Question>
    auto settle(Question question, const char* otherwise);
    void refine(slong accuracy);
    std::optional<Complex> try_digit();
    std::optional<int> sign(const Form& form);
    std::optional<int> nudged_sign(const Form& form);

    const Number& number_;
    const BranchFamily& algorithm_;
    Budget& budget_;
    std::optional<Algebraic> anchor_;
    Mobius from_anchor_;
    bool is_short_;
    std::size_t short_bits_;

    ComplexBall ball_;
    slong precision_ = 0; // that ball_ deserves
    ComplexBall anchor_ball_;
    slong anchor_precision_ = 0;
};

} // namespace arcproof::orbits
