// The size of the derivative of a map's branches.
#pragma once

#include "prover/dynamics/map.hpp"

namespace arcproof {

// On the cylinders of one family, |G′(z)| is scale/|z − pole|², or just the scale if the family is affine. So the scale
// of c/(z − pole) − a is the size of its numerator c.
struct Derivative {
    explicit Derivative(const Mobius& mobius);
    bool operator==(const Derivative&) const = default;

    std::optional<Complex> pole;
    Real squared_scale;
};

// That of every family, if they all have the same.
std::optional<Real> common_squared_scale(const PiecewiseMap& map);

// The pole of every family, if they all have the same. Only then is the map a continued fraction, with convergents: the
// points whose orbits take the given branches and arrive at that pole.
std::optional<Complex> common_pole(const PiecewiseMap& map);
inline bool has_convergents(const PiecewiseMap& map) { return common_pole(map).has_value(); }

} // namespace arcproof
