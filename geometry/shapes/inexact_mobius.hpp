// Möbius maps with inexact entries, and the disks in floating point that they act on.
#pragma once

#include <limits>

#include "geometry/shapes/floating.hpp"

namespace arcproof {

// The map u ↦ (a·u + b)/(c·u + d), applied to conj(u) if `mirror` is set. It is Mobius with inexact entries,
// which are FloatPoint or ComplexBall.
template <class Number>
struct NumericMobius {
    Number a, b, c, d;
    bool mirror = false;

    Number determinant() const { return a * d - b * c; }
    // The same map followed by conjugation.
    NumericMobius conjugated() const { return {conj(a), conj(b), conj(c), conj(d), !mirror}; }
    NumericMobius after(const NumericMobius& first) const {
        const NumericMobius m = mirror ? first.conjugated() : first;
        return {a * m.a + b * m.c, a * m.b + b * m.d, c * m.a + d * m.c, c * m.b + d * m.d, m.mirror};
    }
};

NumericMobius<FloatPoint> float_matrix(const Mobius& map);

// The point ∞. Any point with an infinite coordinate stands for it too.
inline constexpr FloatPoint point_at_infinity{std::numeric_limits<double>::infinity(), 0};

inline bool is_infinite(FloatPoint z) { return std::isinf(z.real()) || std::isinf(z.imag()); }

// A Möbius map of z or of conj(z), on the whole sphere. It is kept by its pole and residue, which is the quickest
// form for applying it to many points. NumericMobius is the one that composes.
class FloatMobius {
public:
    explicit FloatMobius(const Mobius& map);

    FloatPoint operator()(FloatPoint z) const;
    // The point that goes to ∞.
    FloatPoint pole() const;
    // The factor by which it magnifies lengths at the finite point z.
    double magnification(FloatPoint z) const;
    // That factor at the distance 1 from the pole, or anywhere if the map is affine.
    double scale() const { return scale_; }

private:
    // With u = z or conj(z), the map is shift + factor·u if it is affine, and shift + factor/(u − pole) if not.
    bool is_affine_, mirror_;
    FloatPoint shift_, factor_, pole_;
    double scale_; // |factor|
};

// A bounded disk, or its circle.
struct FloatDisk {
    static constexpr double tolerance = 1e-9;

    FloatPoint centre;
    double radius = 0;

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

} // namespace arcproof
