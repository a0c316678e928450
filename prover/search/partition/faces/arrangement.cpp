// Every face has an edge on some circle, so a walk along each circle that looks to both sides meets them all. The
// geometry of the walks is worked out side by side; the faces that they meet are then numbered in order.
#include "prover/search/partition/faces/arrangement.hpp"

#include "base/counted.hpp"
#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "geometry/shapes/track.hpp"
#include "prover/search/partition/faces/sign_formula.hpp"
#include "prover/search/partition/faces/tour.hpp"

namespace arcproof {
namespace {

// With more, the faces outgrow the processor's caches, and are asked for some edges before they are needed.
constexpr std::size_t circles_for_prefetching = 600;

// The edges of one track that have the region on some side.
struct Route {
    struct Edge {
        std::uint32_t crossed;      // how many of the circles below have been crossed to get here
        std::array<bool, 2> inside; // whether its negative and its positive side are in the region
        std::uint64_t hash;         // of the signs on its negative side, if it is needed for prefetching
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
        std::size_t hashed = 0;
        std::uint64_t hash = 0;
        const auto add_edge = [&] {
            if (!inside[0] && !inside[1]) return;
            for (; circles_.size() > circles_for_prefetching && hashed < route.circles.size(); ++hashed)
                hash ^= scramble(route.circles[hashed]);
            route.edges.push_back({static_cast<std::uint32_t>(route.circles.size()), inside, hash});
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
    FaceCollector(std::size_t circles, const Context& context)
        : circles_(circles), faces_(circles), borders_(circles), budget_(context) {}

    void walk(std::uint32_t own, const Route& route) {
        budget_.spend(1 + circles_ / 16);
        Signs signs(circles_); // on the negative side of the present edge
        const std::size_t known = faces_.size();
        std::size_t crossed = 0;
        for (std::size_t k = 0; k < route.edges.size(); ++k) {
            if (circles_ > circles_for_prefetching) look_ahead(own, std::span(route.edges).subspan(k));
            const Route::Edge& edge = route.edges[k];
            for (; crossed < edge.crossed; ++crossed) signs.flip(route.circles[crossed]);
            std::array<std::uint32_t, 2> sides{Faces::none, Faces::none};
            for (const int side : {0, 1}) {
                if (edge.inside[side]) sides[side] = faces_.add(signs);
                signs.flip(own);
            }
            if (edge.inside[0] && edge.inside[1]) borders_[own].push_back(sides);
        }
        budget_.spend((faces_.size() - known) * (1 + faces_.words() / 8));
    }

    std::size_t size() const { return faces_.size(); }
    Arrangement finish(std::span<const std::size_t> costs) {
        std::vector<std::uint32_t> tour = cheap_tour(faces_.size(), borders_, costs);
        return {std::move(faces_), std::move(tour)};
    }

private:
    void look_ahead(std::uint32_t own, std::span<const Route::Edge> edges) const {
        for (const std::uint64_t side : {std::uint64_t{0}, scramble(own)}) {
            if (edges.size() > 10) faces_.prefetch_slot(edges[10].hash ^ side);
            if (edges.size() > 5) faces_.prefetch_signs(edges[5].hash ^ side);
        }
    }

    std::size_t circles_;
    Faces faces_;
    Borders borders_;
    Budget budget_;
};

Arrangement whole_plane() {
    Faces faces(0);
    const std::uint32_t face = faces.add(Signs(0));
    return {std::move(faces), {face}};
}

} // namespace

Arrangement arrange(const CircleSet& circles, const Shape& region, const Space& space, const SearchOptions& options,
                    std::span<const std::size_t> costs) {
    ARCPROOF_EXPECTS(!space.line);
    if (circles.size() == 0) return whole_plane();
    const RouteFinder finder(circles, region, space);
    FaceCollector collector(circles.size(), options.context);
    std::vector<std::vector<Route>> routes(circles.size());
    const auto find_routes = [&](std::size_t own) { routes[own] = finder.along(static_cast<std::uint32_t>(own)); };
    parallel_for_in_order(circles.size(), find_routes, [&](std::size_t own) {
        for (const Route& route : std::exchange(routes[own], {}))
            collector.walk(static_cast<std::uint32_t>(own), route);
        options.context.report(counted(collector.size(), "face") + " along " + std::to_string(own + 1) + " of " +
                                   counted(circles.size(), "circle"),
                               false);
    });
    return collector.finish(costs);
}

} // namespace arcproof
