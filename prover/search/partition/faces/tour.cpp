#include "prover/search/partition/faces/tour.hpp"

#include <algorithm>
#include <numeric>

namespace arcproof {
namespace {

using Border = std::array<std::uint32_t, 2>;

// Kruskal's algorithm.
std::vector<Border> cheapest_forest(std::size_t faces, const Borders& borders, std::span<const std::size_t> costs) {
    std::vector<std::size_t> circles(borders.size());
    std::iota(circles.begin(), circles.end(), 0);
    if (!costs.empty()) std::ranges::stable_sort(circles, {}, [&](std::size_t circle) { return costs[circle]; });
    std::vector<std::uint32_t> leaders(faces);
    std::iota(leaders.begin(), leaders.end(), 0);
    const auto leader_of = [&](std::uint32_t face) {
        while (leaders[face] != face) face = leaders[face] = leaders[leaders[face]];
        return face;
    };
    std::vector<Border> forest;
    forest.reserve(faces);
    for (const std::size_t circle : circles) {
        for (const Border& border : borders[circle]) {
            const std::uint32_t first = leader_of(border[0]);
            const std::uint32_t second = leader_of(border[1]);
            if (first == second) continue;
            leaders[std::max(first, second)] = std::min(first, second);
            forest.push_back(border);
        }
    }
    return forest;
}

} // namespace

std::vector<std::uint32_t> cheap_tour(std::size_t faces, const Borders& borders, std::span<const std::size_t> costs) {
    const std::vector<Border> forest = cheapest_forest(faces, borders, costs);
    // The neighbours of face k come to lie from starts[k] up to starts[k + 1].
    std::vector<std::uint32_t> starts(faces + 1);
    for (const Border& border : forest) {
        for (const std::uint32_t face : border) ++starts[face];
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<std::uint32_t> neighbours(2 * forest.size());
    for (const auto& [first, second] : forest) {
        neighbours[--starts[first]] = second;
        neighbours[--starts[second]] = first;
    }
    std::vector<std::uint32_t> tour;
    tour.reserve(faces);
    std::vector<bool> is_seen(faces);
    std::vector<std::uint32_t> waiting;
    for (std::uint32_t root = 0; root < faces; ++root) {
        for (waiting.push_back(root); !waiting.empty();) {
            const std::uint32_t face = waiting.back();
            waiting.pop_back();
            if (is_seen[face]) continue;
            is_seen[face] = true;
            tour.push_back(face);
            for (std::uint32_t k = starts[face]; k < starts[face + 1]; ++k) waiting.push_back(neighbours[k]);
        }
    }
    return tour;
}

} // namespace arcproof
