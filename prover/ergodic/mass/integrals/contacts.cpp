#include "prover/ergodic/mass/integrals/contacts.hpp"

#include <algorithm>
#include <map>

namespace arcproof::measure {
namespace {

// An arc as seen from one of its ends.
struct Ray {
    const BoundaryArc* arc;
    int sense; // +1 if the arc starts at the point, and −1 if it ends there
};

using Rays = std::vector<Ray>; // at one point

bool same_direction(const Ray& a, const Ray& b, const Space& space) {
    return meeting(a.arc->curve, b.arc->curve, space) != Meeting::Crossing &&
           inversive_product(a.arc->curve, b.arc->curve, space).sign() * a.sense * b.sense > 0;
}

std::map<SurdPoint, Rays> rays_by_point(const std::vector<BoundaryArc>& arcs) {
    std::map<SurdPoint, Rays> rays;
    for (const BoundaryArc& arc : arcs) {
        rays[arc.from].push_back({&arc, 1});
        rays[arc.to].push_back({&arc, -1});
    }
    return rays;
}

// Whether the boundary arrives from each direction as often as it leaves: the shape, or its complement, is all cusps.
bool only_cusps(const Rays& rays, const Space& space) {
    return std::ranges::all_of(rays, [&](const Ray& direction) {
        int balance = 0;
        for (const Ray& ray : rays) balance += same_direction(ray, direction, space) ? ray.sense * ray.arc->side : 0;
        return balance == 0;
    });
}

// Send the point to ∞: corners become sectors, and cusps become half-strips. Two sectors have an infinite mass, and so
// has a half-strip that runs beside the other shape. A half-strip in any other direction has a finite one.
bool is_finite_contact(const Rays& first, const Rays& second, const Space& space) {
    for (const Ray& ray : first) {
        const auto runs_beside = [&](const Ray& other) { return same_direction(ray, other, space); };
        if (std::ranges::any_of(second, runs_beside)) return false;
    }
    return only_cusps(first, space) || only_cusps(second, space);
}

} // namespace

std::optional<std::set<SurdPoint>> finite_contacts(const std::vector<BoundaryArc>& first,
                                                   const std::vector<BoundaryArc>& second, const Space& space) {
    const std::map<SurdPoint, Rays> others = rays_by_point(second);
    std::set<SurdPoint> contacts;
    for (const auto& [point, rays] : rays_by_point(first)) {
        const auto other = others.find(point);
        if (other == others.end()) continue;
        if (!is_finite_contact(rays, other->second, space)) return std::nullopt;
        contacts.insert(point);
    }
    return contacts;
}

} // namespace arcproof::measure
