// Every face has an edge on some circle, so a walk along each circle that looks to both sides meets them all. The
// geometry of the walks is worked out side by side; the faces that they meet are then numbered in order.
#include "prover/tools/discover/arrangement.hpp"

#include "geometry/precondition.hpp"
#include "geometry/shapes/track.hpp"
#include "prover/parallel/parallel.hpp"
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

// The edges of one track that have the region on some side.
struct Route {
    struct Edge {
        std::uint32_t crossed;      // how many of the circles below have been crossed to get here
        std::array<bool, 2> inside; // whether its negative and its positive side are in the region
    };

    std::vector<std::uint32_t> circles; // in order; the walk starts where every circle is negative
    std::vector<Edge> edges;
};

class RouteFinder {
public:
    RouteFinder(const CircleSet& circles, const Shape& region, const Space& space)
        : circles_(circles), space_(space), region_(region, circles), bounds_region_(circles.size()) {
        for (const std::uint32_t circle : region_.circles()) bounds_region_[circle] = 1;
    }

    std::vector<Route> along(std::uint32_t own) const {
        std::vector<Route> routes;
        for (Track& track : Track::along(circles_.list()[own], circles_.list(), space_))
            routes.push_back(follow(own, track));
        return routes;
    }

private:
    bool touches_region(std::span<const Track::Crossing> crossings) const {
        return std::ranges::any_of(crossings,
                                   [&](const Track::Crossing& at) { return bounds_region_[at.circle] != 0; });
    }

    std::array<bool, 2> locate(Signs& signs, std::uint32_t own) const {
        std::array<bool, 2> inside{};
        for (bool& side : inside) {
            side = region_.holds(signs.bits());
            signs.flip(own);
        }
        return inside;
    }

    Route follow(std::uint32_t own, Track& track) const {
        Route route{track.positive_at_start(), {}};
        Signs signs(circles_.size()); // kept up to date only for the circles of the region
        for (const std::uint32_t circle : route.circles) {
            if (bounds_region_[circle] != 0) signs.flip(circle);
        }
        std::array<bool, 2> inside = locate(signs, own);
        const auto add_edge = [&] {
            if (inside[0] || inside[1])
                route.edges.push_back({static_cast<std::uint32_t>(route.circles.size()), inside});
        };
        const auto matters = [&](std::span<const Track::Crossing> cluster) {
            return inside[0] || inside[1] || touches_region(cluster);
        };
        add_edge();
        track.walk(matters, [&](std::span<const Track::Crossing> point) {
            for (const Track::Crossing& crossing : point) {
                route.circles.push_back(crossing.circle);
                if (bounds_region_[crossing.circle] != 0) signs.flip(crossing.circle);
            }
            if (touches_region(point)) inside = locate(signs, own);
            add_edge();
        });
        return route;
    }

    const CircleSet& circles_;
    const Space& space_;
    SignFormula region_;
    std::vector<char> bounds_region_;
};

class FaceCollector {
public:
    FaceCollector(std::size_t circles, const Limits& limits) : circles_(circles), faces_(circles), budget_(limits) {}

    void walk(std::uint32_t own, const Route& route) {
        budget_.spend(1 + circles_ / 16);
        Signs signs(circles_); // on the negative side of the present edge
        std::size_t crossed = 0;
        for (const Route::Edge& edge : route.edges) {
            for (; crossed < edge.crossed; ++crossed) signs.flip(route.circles[crossed]);
            std::array<std::uint32_t, 2> sides{Faces::none, Faces::none};
            for (const int side : {0, 1}) {
                if (edge.inside[side]) sides[side] = faces_.add(signs);
                signs.flip(own);
            }
            hang(sides);
        }
    }

    std::size_t size() const { return faces_.size(); }
    Arrangement finish() { return {std::move(faces_), preorder(parents_)}; }

private:
    // Takes the faces on both sides of an edge. A new face hangs from the nearest older one.
    void hang(const std::array<std::uint32_t, 2>& sides) {
        for (const int side : {0, 1}) {
            if (sides[side] == Faces::none) continue;
            if (sides[side] == parents_.size()) {
                parents_.push_back(sides[1 - side] < sides[side] ? sides[1 - side] : last_[side]);
                budget_.spend(1 + faces_.words() / 8);
            }
            last_[side] = sides[side];
        }
    }

    std::size_t circles_;
    Faces faces_;
    std::vector<std::uint32_t> parents_;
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
    const RouteFinder finder(circles, region, space);
    FaceCollector collector(circles.size(), options.limits);
    std::vector<std::vector<Route>> routes(circles.size());
    const auto find_routes = [&](std::size_t own) { routes[own] = finder.along(static_cast<std::uint32_t>(own)); };
    parallel_for_in_order(circles.size(), find_routes, [&](std::size_t own) {
        for (const Route& route : std::exchange(routes[own], {}))
            collector.walk(static_cast<std::uint32_t>(own), route);
        options.report(counted(collector.size(), "face") + " along " + std::to_string(own + 1) + " of " +
                           counted(circles.size(), "circle"),
                       false);
    });
    return collector.finish();
}

} // namespace arcproof
