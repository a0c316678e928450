// In the plane: finds points on the edge of each L_i by bisection, recognises the circles through them, and asks
// of each face that those circles cut out whether it is inside.
#include <atomic>

#include "base/parallel.hpp"
#include "geometry/shapes/track.hpp"
#include "prover/search/extension/circle_fit.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/trapping/holes.hpp"

namespace arcproof::dual {
namespace {

constexpr std::size_t most_circles = 48;     // of all sets together
constexpr std::size_t most_close_looks = 12; // around points that lie on no circle yet
constexpr int close_grid = 8;                // points along each axis of such a look
constexpr double sharp_enough = 1e-9;        // a point of an edge with a larger error would mislead the fit
constexpr double beside_circle = 1e-2;       // of the grid's spacing
constexpr double rough_resolution = 1e3;     // over the distance from the edge that has to be told
constexpr std::size_t batch_length = 8;      // of crossings that are looked at side by side
constexpr FloatPoint off_centre{0.3819660112501051, 0.4142135623730951}; // keeps samples off all simple fractions

using Crossing = std::pair<FloatPoint, FloatPoint>;

// Neighbours on a square grid, the first inside L_i and the second outside. Nothing if the grid is too blurred.
std::optional<std::vector<Crossing>> crossings(const BackwardOrbits& orbits, std::size_t piece, FloatPoint centre,
                                               double radius, int grid) {
    const double spacing = 2 * radius / grid;
    const auto at = [&](int x, int y) {
        return centre - FloatPoint(radius, radius) + (FloatPoint(x, y) + off_centre) * spacing;
    };
    std::vector<std::vector<std::optional<bool>>> inside(grid);
    const double resolution = rough_resolution / (spacing * beside_circle);
    std::atomic<int> unknown = 0;
    const auto is_blurred = [&] { return unknown > grid * grid / 16; };
    parallel_for(grid, [&](std::size_t x) {
        orbits.check_time();
        for (int y = 0; y < grid && !is_blurred(); ++y) {
            if (!inside[x].emplace_back(orbits.contains(piece, at(static_cast<int>(x), y), resolution))) ++unknown;
        }
    });
    if (is_blurred()) return std::nullopt;
    std::vector<Crossing> out;
    const auto compare = [&](int x, int y, int other_x, int other_y) {
        if (other_x < 0 || other_y < 0) return;
        const std::optional<bool> here = inside[x][y];
        const std::optional<bool> there = inside[other_x][other_y];
        if (here && there && *here != *there)
            out.push_back(*here ? Crossing{at(x, y), at(other_x, other_y)} : Crossing{at(other_x, other_y), at(x, y)});
    };
    for (int x = 0; x < grid; ++x) {
        for (int y = 0; y < grid; ++y) {
            compare(x, y, x - 1, y);
            compare(x, y, x, y - 1);
        }
    }
    return out;
}

// Nothing if the edge is blurred. Where a known circle is the edge, two orbits show that, and bisection takes dozens.
std::optional<FloatPoint> edge_point(const BackwardOrbits& orbits, std::size_t piece, const Crossing& crossing,
                                     const CircleFit& fit) {
    const auto& [inside, outside] = crossing;
    const FloatPoint step = (outside - inside) * beside_circle;
    const double resolution = rough_resolution / std::abs(step);
    for (const FloatPoint z : fit.crossings_between(inside, outside)) {
        if (orbits.contains(piece, z + step, resolution) != true &&
            orbits.contains(piece, z - step, resolution) != false)
            return z;
    }
    const auto edge = orbits.edge_between(piece, inside, outside);
    return edge.error < sharp_enough ? std::optional(edge.at) : std::nullopt;
}

// Adds the point of the edge at each crossing. It stops early, and returns false, once more than `most_outliers` points
// lie on no circle, or half as many while no circle at all is known.
bool trace_edge(const BackwardOrbits& orbits, std::size_t piece, std::span<const Crossing> crossings, CircleFit& fit,
                std::size_t most_outliers = SIZE_MAX) {
    const auto is_lost = [&] { return fit.outliers().size() > most_outliers / (fit.circles().empty() ? 2 : 1); };
    for (std::size_t first = 0; first < crossings.size(); first += batch_length) {
        orbits.check_time();
        std::vector<std::optional<FloatPoint>> found(std::min(batch_length, crossings.size() - first));
        parallel_for(found.size(),
                     [&](std::size_t k) { found[k] = edge_point(orbits, piece, crossings[first + k], fit); });
        std::vector<FloatPoint> points;
        for (const std::optional<FloatPoint>& point : found) {
            if (point) points.push_back(*point);
        }
        fit.add(points);
        if (is_lost()) fit.look_again();
        if (is_lost()) return false;
    }
    fit.look_again();
    return true;
}

std::vector<Form> images_of(std::vector<Form> circles, const Mobius& map) {
    for (Form& circle : circles) circle = circle.image(map).primitive();
    return circles;
}

// The known circles, and then those others that bound L_i. They are fitted in the piece's chart.
std::optional<std::vector<Form>> edge_circles(const BackwardOrbits& orbits, std::size_t piece, int grid,
                                              const std::vector<Form>& known, const std::vector<Form>& likely) {
    const Mobius& chart = orbits.view(piece).chart;
    const double reach = orbits.view(piece).radius;
    const auto whole = crossings(orbits, piece, 0, reach * (grid + 2) / grid, grid);
    if (!whole) return std::nullopt;
    CircleFit fit(orbits.space(), images_of(known, chart), images_of(likely, chart));
    if (!trace_edge(orbits, piece, *whole, fit, whole->size() / 3 + batch_length / 2)) return std::nullopt;
    const std::size_t on_circles = fit.point_count() - fit.outliers().size();
    if (on_circles * 2 < whole->size() || fit.outliers().size() * 2 > on_circles) return std::nullopt;
    for (std::size_t look = 0; look < most_close_looks; ++look) { // for arcs that are too short for the grid
        const std::vector<FloatPoint> outliers = fit.outliers();
        if (look >= outliers.size()) break;
        if (const auto close = crossings(orbits, piece, outliers[look], reach / grid, close_grid))
            trace_edge(orbits, piece, *close, fit);
    }
    return images_of(fit.circles(), chart.inverse());
}

using Face = std::vector<Form>; // where they are all positive

Shape shape_of(const Face& face) {
    std::vector<Shape> sides;
    for (const Form& form : face) sides.emplace_back(form);
    return Shape::all_of(std::move(sides));
}

std::vector<Face> faces_of(const std::vector<Form>& circles, const Space& space) {
    std::vector<Face> faces;
    for (const std::vector<bool>& positive : sign_vectors(circles, space)) {
        Face& face = faces.emplace_back();
        for (std::size_t k = 0; k < circles.size(); ++k) face.push_back(positive[k] ? circles[k] : -circles[k]);
    }
    std::ranges::reverse(faces); // positive sides first
    return faces;
}

// Asks at a point near a rational one, since the orbits of rationals run into the indifferent fixed points.
std::optional<bool> is_inside(const Face& face, FloatPoint rational, const BackwardOrbits& orbits, std::size_t piece) {
    for (int k = 4; k < 30; ++k) {
        const FloatPoint w = rational + std::polar(std::ldexp(1.0, -k), 2.4 * k);
        if (std::ranges::any_of(face, [&](const Form& f) { return FloatForm(f, orbits.space()).at(w) <= 0; })) continue;
        if (const auto answer = orbits.contains(piece, orbits.view(piece).forth(w))) return answer;
    }
    return std::nullopt;
}

bool lies_in(const Face& face, const Face& hole) {
    return std::ranges::all_of(hole, [&](const Form& side) { return std::ranges::find(face, side) != face.end(); });
}

// Few of the face's sides, which together keep out all the inner faces.
Face hole_around(const Face& face, std::vector<Face> inner, const std::vector<Face>& outer) {
    Face hole;
    while (!inner.empty()) {
        hole.push_back(std::ranges::min(face, {}, [&](const Form& side) {
            const auto has_side = [&](const Face& other) { return lies_in(other, {side}); };
            return std::pair(std::ranges::count_if(inner, has_side), -std::ranges::count_if(outer, has_side));
        }));
        std::erase_if(inner, [&](const Face& other) { return !lies_in(other, hole); });
    }
    return hole;
}

// Holes that hold all the outer faces and no inner one. None of them is needless.
std::vector<Face> holes_for(const std::vector<Face>& inner, const std::vector<Face>& outer) {
    std::vector<Face> holes;
    for (const Face& face : outer) {
        Face hole = hole_around(face, inner, outer);
        if (std::ranges::find(holes, hole) == holes.end()) holes.push_back(std::move(hole));
    }
    std::ranges::stable_sort(holes, {}, &Face::size);
    for (auto k = std::ssize(holes) - 1; k >= 0; --k) {
        const auto needs_it = [&](const Face& face) {
            return lies_in(face, holes[k]) &&
                   std::ranges::count_if(holes, [&](const Face& hole) { return lies_in(face, hole); }) == 1;
        };
        if (std::ranges::none_of(outer, needs_it)) holes.erase(holes.begin() + k);
    }
    return holes;
}

// The circles, and then those of the others that are not among them.
std::vector<Form> pooled(std::vector<Form> circles, const std::vector<Form>& others) {
    for (const Form& other : others) {
        const Form side = other.primitive();
        if (std::ranges::none_of(circles, [&](const Form& circle) { return circle == side || circle == -side; }))
            circles.push_back(side);
    }
    return circles;
}

std::vector<Form> circles_of_pieces(const BackwardOrbits& orbits) {
    std::vector<Form> circles;
    for (std::size_t piece = 0; piece < orbits.piece_count(); ++piece)
        circles = pooled(std::move(circles), orbits.piece(piece).forms());
    return circles;
}

// Nothing if they look fractal.
std::optional<std::vector<Form>> circles_of_sets(const BackwardOrbits& orbits, int grid,
                                                 const std::vector<Form>& likely) {
    std::vector<Form> circles;
    for (std::size_t piece = 0; piece < orbits.piece_count(); ++piece) {
        auto more = edge_circles(orbits, piece, grid, circles, likely);
        if (!more || more->size() > most_circles) return std::nullopt;
        circles = std::move(*more);
    }
    return circles;
}

} // namespace

std::vector<std::vector<Form>> guess_circles(const BackwardOrbits& orbits, int grid) {
    const std::vector<Form> of_pieces = circles_of_pieces(orbits);
    const std::optional<std::vector<Form>> edges = circles_of_sets(orbits, grid, of_pieces);
    if (!edges && !orbits.has_finitely_many_branches()) return {};
    std::vector<std::vector<Form>> choices;
    if (edges) choices.push_back(*edges);
    const std::vector<Form> all = pooled(edges.value_or(std::vector<Form>()), of_pieces);
    if (all != edges && all.size() <= 2 * most_circles) choices.push_back(all);
    return choices;
}

Guess guess_faces(const BackwardOrbits& orbits, const std::vector<Form>& circles) {
    Decider decider(orbits.space());
    std::vector<std::vector<Face>> inner(orbits.piece_count());
    std::vector<std::vector<Face>> outer(orbits.piece_count());
    for (const Face& face : faces_of(circles, orbits.space())) {
        const FloatPoint rational = to_point(*decider.find_point(shape_of(face)));
        for (std::size_t piece = 0; piece < inner.size(); ++piece) {
            if (const auto inside = is_inside(face, rational, orbits, piece))
                (*inside ? inner : outer)[piece].push_back(face);
        }
    }
    Guess guess;
    for (std::size_t piece = 0; piece < inner.size(); ++piece) {
        guess.push_back(complement_of(holes_for(inner[piece], outer[piece]), orbits.space()));
    }
    return guess;
}

} // namespace arcproof::dual
