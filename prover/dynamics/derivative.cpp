#include "prover/dynamics/derivative.hpp"

namespace arcproof {

Derivative::Derivative(const Mobius& mobius) : pole(mobius.pole()) {
    const Real below = (pole ? mobius.c : mobius.d).norm();
    squared_scale = (mobius.a * mobius.d - mobius.b * mobius.c).norm() / (below * below);
}

std::optional<Real> common_squared_scale(const PiecewiseMap& map) {
    const Real first = Derivative(map.families.front().mobius).squared_scale;
    const auto shares_it = [&](const BranchFamily& family) { return Derivative(family.mobius).squared_scale == first; };
    return std::ranges::all_of(map.families, shares_it) ? std::optional(first) : std::nullopt;
}

std::optional<Complex> common_pole(const PiecewiseMap& map) {
    const std::optional<Complex> pole = map.families.front().mobius.pole();
    const auto shares_it = [&](const BranchFamily& family) { return family.mobius.pole() == pole; };
    return std::ranges::all_of(map.families, shares_it) ? pole : std::nullopt;
}

} // namespace arcproof
