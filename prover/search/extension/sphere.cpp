// A spherical metric is a point p of hyperbolic space. A map g that moves p by the distance d shrinks lengths by
// cosh d + sinh d·cos θ, where θ is the angle from some axis, so the mean over two antipodes is cosh d. The sum of
// these over the maps is a convex function of p, and a descent finds its minimum.
#include "prover/search/extension/sphere.hpp"

namespace arcproof::dual {
namespace {

double distortion_on(const FloatDisk& sphere, const std::vector<FloatMobius>& maps) {
    const FloatPoint arm = std::polar(sphere.radius, 1.0); // in no simple direction, so as to miss the poles
    double sum = 0;
    for (const FloatMobius& map : maps) {
        for (const FloatPoint w : {sphere.centre + arm, sphere.centre - arm})
            sum += spherical_unit(sphere, map(w)) / map.magnification(w);
    }
    return sum;
}

// Those at about this hyperbolic distance, along the three axes.
std::vector<FloatDisk> spheres_around(const FloatDisk& sphere, double distance) {
    std::vector<FloatDisk> out;
    for (const double step : {distance, -distance}) {
        out.push_back({sphere.centre + step * sphere.radius, sphere.radius});
        out.push_back({sphere.centre + FloatPoint(0, step * sphere.radius), sphere.radius});
        out.push_back({sphere.centre, sphere.radius * std::exp(step)});
    }
    return out;
}

} // namespace

FloatDisk balanced_sphere(const std::vector<FloatMobius>& maps) {
    constexpr int most_moves = 400;
    constexpr double least_gain = 1e-3; // maps with a common fixed point may have no minimum
    const auto distortion = [&](const FloatDisk& sphere) { return distortion_on(sphere, maps); };
    FloatDisk best{0, 1};
    double distance = 1;
    for (int move = 0; move < most_moves && distance > 0.1; ++move) {
        const FloatDisk next = std::ranges::min(spheres_around(best, distance), {}, distortion);
        if (distortion(next) < distortion(best) * (1 - least_gain)) {
            best = next;
        } else {
            distance /= 2;
        }
    }
    return best;
}

} // namespace arcproof::dual
