// The numbers that a natural extension gives: its mass, the invariant density, digit frequencies and the entropy.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/mass/integrals/product.hpp"

namespace arcproof::measure {

// The domain Ω = ⋃ K_i × L_i of a `bijective` claim, which must be true. That of a `trapping` claim has just a mass.
// Everything throws Undecided if a set is no shape or a limit is reached. Not for several threads at once.
class Extension {
public:
    // The system must outlive this.
    Extension(System& system, const Claim& claim, const Context& context = {});

    const Mass& mass() const { return mass_; }
    // Whether the mass is finite and not 0. If so, normalised() divides by it.
    bool is_normalisable() const { return mass_ && !is_null_; }
    Mass normalised(const Mass& part) const;

    // The position in Claim::sets of the piece that holds z + ε + ε²i; nothing outside the fundamental set.
    std::optional<std::size_t> piece_at(const Complex& z) const;
    // The invariant density on this piece, at a point of its closure, before it is normalised.
    Mass density(std::size_t piece, const Complex& z) const;

    // The mass of the part of Ω over the cylinders of the digit, in all families. It is exactly 0 if it has none.
    Mass cylinder_mass(const Complex& digit) const;
    // The mass of the part of Ω over the points at which G is this Möbius map. It is exactly 0 if that is no branch.
    Mass branch_mass(const Mobius& branch) const;

    // The mean of log |G′| on the line, and twice that in the plane, which is Rokhlin's formula. It needs
    // has_entropy(). On the line it is a closed form. In the plane it is integrated at once, to about this many decimal
    // places, and gets no narrower later; the Undecided is no LimitReached if the method does not apply to the map.
    bool has_entropy() const { return is_normalisable(); }
    Quantity entropy(int places = 10) const;
    // The mean of the logarithm of the scale of G′, in closed form. It needs what the entropy needs.
    Quantity mean_log_scale() const;

private:
    Mass mass_over(const Shape& base) const;

    System& system_;
    const PiecewiseMap& map_;
    Context context_;
    std::vector<Product> products_;
    Mass mass_;
    bool is_null_ = true;
};

} // namespace arcproof::measure
