// Every face has an edge on some circle, so a walk along each circle that looks to both sides meets them all.
#include "prover/tools/discover/arrangement.hpp"

#include "geometry/precondition.hpp"
#include "geometry/shapes/track.hpp"
#include "prover/tools/discover/counted.hpp"
#include "prover/tools/discover/sign_formula.hpp"

namespace arcproof {
namespace {

// Depth first. Face 0 is the root, and every other face comes after its parent.
std::vector<std::uint32_t> preorder(const std::vector<std::uint32_t>& parents) {
    std::vector<std::uint32_t> sizes(parents.size(), 1);
    for (std::size_t face = parents.size(); face-- > 1;) sizes[parents[face]] += sizes[face];
    std::vector<std::uint32_t> order(parents.size());
    std::vector<std::uint32_t> next_free(parents.size(), 1);
    for (std::uint32_t face = 1; face < parents.size(); ++face) {
        const std::uint32_t place = next_free[parents[face]];
        next_free[parents[face]] += sizes[face];
        next_free[face] = place + 1;
        order[place] = face;
    }
    return order;
}

class Walker {
public:
    Walker(const CircleSet& circles, const Shape& region, const Limits& limits)
        : faces_(circles.size()), region_(region, circles), bounds_region_(circles.size()), signs_(circles.size()),
          budget_(limits) {
        for (const std::uint32_t circle : region_.circles()) bounds_region_[circle] = true;
    }

    void walk(std::uint32_t own, Track& track) {
        budget_.spend(1 + bounds_region_.size() / 16);
        own_ = own;
        signs_ = Signs(bounds_region_.size());
        for (const std::uint32_t circle : track.positive_at_start()) signs_.flip(circle);
        locate();
        look();
        const auto matters = [&](std::span<const Track::Crossing> cluster) {
            return inside_[0] || inside_[1] || touches_region(cluster);
        };
        track.walk(matters, [&](std::span<const Track::Crossing> point) { cross(point); });
    }

    std::size_t size() const { return faces_.size(); }
    Arrangement finish() { return {std::move(faces_), preorder(parents_)}; }

private:
    bool touches_region(std::span<const Track::Crossing> crossings) const {
        return std::ranges::any_of(crossings, [&](const Track::Crossing& at) { return bounds_region_[at.circle]; });
    }

    void cross(std::span<const Track::Crossing> point) {
        for (const Track::Crossing& crossing : point) signs_.flip(crossing.circle);
        if (touches_region(point)) locate();
        look();
    }

    void locate() {
        for (bool& inside : inside_) {
            inside = region_.holds(signs_.bits());
            signs_.flip(own_);
        }
    }

    // Records the faces on both sides of the present edge. A new face hangs from the nearest older one.
    void look() {
        std::array<std::uint32_t, 2> sides{Faces::none, Faces::none};
        for (const int side : {0, 1}) {
            if (inside_[side]) sides[side] = faces_.add(signs_);
            signs_.flip(own_);
        }
        for (const int side : {0, 1}) {
            if (sides[side] == Faces::none) continue;
            if (sides[side] == parents_.size()) {
                parents_.push_back(sides[1 - side] < sides[side] ? sides[1 - side] : last_[side]);
                budget_.spend(1 + faces_.words() / 4);
            }
            last_[side] = sides[side];
        }
    }

    Faces faces_;
    std::vector<std::uint32_t> parents_;
    SignFormula region_;
    std::vector<bool> bounds_region_;
    std::uint32_t own_ = 0;
    Signs signs_;                         // on the negative side of the present edge
    std::array<bool, 2> inside_{};        // whether its negative and its positive side are in the region
    std::array<std::uint32_t, 2> last_{}; // the face last seen on each side
    Budget budget_;
};

Arrangement whole_plane() {
    Faces faces(0);
    const std::uint32_t face = faces.add(Signs(0));
    return {std::move(faces), {face}};
}

} // namespace

Arrangement arrange(const CircleSet& circles, const Shape& region, const Space& space, const SearchOptions& options) {
    ARCPROOF_EXPECTS(!space.line);
    if (circles.size() == 0) return whole_plane();
    Walker walker(circles, region, options.limits);
    for (std::uint32_t own = 0; own < circles.size(); ++own) {
        for (Track& track : Track::along(circles.list()[own], circles.list(), space)) walker.walk(own, track);
        options.report(counted(walker.size(), "face") + " along " + std::to_string(own + 1) + " of " +
                           counted(circles.size(), "circle"),
                       false);
    }
    return walker.finish();
}

} // namespace arcproof
