// A bounded disk in floating point, with which the searches for holes avoid most exact questions.
#pragma once

#include "prover/dynamics/float_map.hpp"

namespace arcproof::dual {

struct FloatDisk {
    static constexpr double tolerance = 1e-9;

    FloatPoint centre;
    double radius;

    bool holds(const FloatDisk& d) const {
        return d.radius < radius + tolerance &&
               std::norm(d.centre - centre) <= std::pow(radius - d.radius + tolerance, 2);
    }
    // It is positive inside, and near the edge it is about the distance from the edge.
    double depth_at(FloatPoint w) const { return (radius * radius - dot(w - centre, w - centre)) / (2 * radius); }
    bool meets(const FloatDisk& d) const { return std::norm(d.centre - centre) < std::pow(radius + d.radius, 2); }
    // Nothing if it is unbounded. Its centre is the image of the pole's reflection in this circle.
    std::optional<FloatDisk> image(const FloatMobius& map) const {
        if (is_infinite(map.pole())) return FloatDisk{map(centre), radius * map.scale()};
        const FloatPoint to_pole = map.pole() - centre;
        const double power = dot(to_pole, to_pole) - radius * radius;
        if (power < tolerance) return std::nullopt;
        return FloatDisk{map(centre + to_pole * (radius * radius / dot(to_pole, to_pole))),
                         radius * map.scale() / power};
    }
};

// Nothing for a half-plane, or for the outside of a circle.
inline std::optional<FloatDisk> disk_of(const Form& form, const Space& space) {
    if (form.a.sign() >= 0) return std::nullopt;
    return FloatDisk{to_point(form.centre(space)), std::sqrt(form.squared_radius(space).to_double())};
}

} // namespace arcproof::dual
