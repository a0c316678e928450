// A bounded disk in floating point, with which the searches for holes save most exact questions.
#pragma once

#include "prover/dynamics/float_map.hpp"

namespace arcproof::dual {

struct Disk {
    static constexpr double tolerance = 1e-9;

    FloatPoint centre;
    double radius;

    bool holds(const Disk& d) const {
        return d.radius < radius + tolerance &&
               std::norm(d.centre - centre) <= std::pow(radius - d.radius + tolerance, 2);
    }
    bool meets(const Disk& d) const { return std::norm(d.centre - centre) < std::pow(radius + d.radius, 2); }
    // Nothing if it is unbounded. Its centre is the image of the pole's reflection in this circle.
    std::optional<Disk> image(const FloatMobius& map) const {
        if (is_infinite(map.pole())) return Disk{map(centre), radius * map.scale()};
        const FloatPoint to_pole = map.pole() - centre;
        const double power = dot(to_pole, to_pole) - radius * radius;
        if (power < tolerance) return std::nullopt;
        return Disk{map(centre + to_pole * (radius * radius / dot(to_pole, to_pole))), radius * map.scale() / power};
    }
};

} // namespace arcproof::dual
