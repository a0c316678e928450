// The peer of `discover`: CGAL's exact arrangement of the circles of a found file, whose fundamental set is a square.
// Prints the seconds that the construction alone takes, the number of curves, and the number of bounded faces.
#include <chrono>
#include <cmath>
#include <string_view>
#include <vector>

#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <fmt/format.h>

#include "prover/dynamics/system.hpp"
#include "prover/language/document.hpp"

namespace {

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Traits = CGAL::Arr_circle_segment_traits_2<Kernel>;
using Arrangement = CGAL::Arrangement_2<Traits>;
using Curve = Traits::Curve_2;
using Arc = Traits::X_monotone_curve_2;
using Square = Kernel::Iso_rectangle_2;
using arcproof::Form;

Kernel::FT exact(const arcproof::Real& value) { return {Kernel::FT::ET(value.str())}; }

Square square_of(const arcproof::Shape& fundamental) {
    std::vector<Kernel::FT> xs, ys;
    for (const Form& side : fundamental.forms()) {
        if (side.is_line() && side.q.is_zero()) xs.push_back(exact(-side.c / side.p));
        if (side.is_line() && side.p.is_zero()) ys.push_back(exact(-side.c / side.q));
    }
    if (xs.size() != 2 || ys.size() != 2) throw std::runtime_error("the fundamental set is not an upright square");
    return {Kernel::Point_2(xs[0], ys[0]), Kernel::Point_2(xs[1], ys[1])};
}

std::vector<Curve> sides_of(const Square& square) {
    return {{square[0], square[1]}, {square[1], square[2]}, {square[2], square[3]}, {square[3], square[4]}};
}

// A whole circle; or the part of a line in the square, as these traits have no unbounded curves.
std::optional<Curve> curve_of(const Form& form, const Square& square, const arcproof::Space& space) {
    if (!form.is_line()) {
        const arcproof::Complex centre = form.centre(space);
        return Curve(Kernel::Circle_2({exact(centre.x), exact(centre.y)}, exact(form.squared_radius(space))));
    }
    const Kernel::Line_2 line(exact(form.p), exact(form.q), exact(form.c));
    Kernel::Segment_2 segment;
    if (!CGAL::assign(segment, CGAL::Object(CGAL::intersection(line, square)))) return std::nullopt;
    return Curve(segment);
}

// Of an arc that crosses no side of the square, so that its middle decides.
bool is_inside(const Arc& arc, const Square& square) {
    const double x = (CGAL::to_double(arc.source().x()) + CGAL::to_double(arc.target().x())) / 2;
    double y = (CGAL::to_double(arc.source().y()) + CGAL::to_double(arc.target().y())) / 2;
    if (arc.is_circular()) {
        const Kernel::Circle_2 circle = arc.supporting_circle();
        const double across = x - CGAL::to_double(circle.center().x());
        const double up = std::sqrt(CGAL::to_double(circle.squared_radius()) - across * across);
        const bool is_upper = (arc.orientation() == CGAL::CLOCKWISE) == arc.is_directed_right();
        y = CGAL::to_double(circle.center().y()) + (is_upper ? up : -up);
    }
    return square.has_on_bounded_side({x, y});
}

// The sides of the square, and the parts of the curves inside it.
std::vector<Arc> clipped(const std::vector<Curve>& curves, const Square& square) {
    std::vector<Arc> arcs;
    arcs.reserve(curves.size());
    for (int k = 0; k < 4; ++k) arcs.emplace_back(square[k], square[k + 1]);
    for (const Curve& curve : curves) {
        std::vector<Curve> few = sides_of(square);
        few.push_back(curve);
        Arrangement cut;
        CGAL::insert(cut, few.begin(), few.end());
        for (const auto& edge : cut.edge_handles()) {
            const Arc& arc = edge->curve();
            const auto holds = [&](const Curve& side) { return side.supporting_line() == arc.supporting_line(); };
            const bool is_side = arc.is_linear() && std::any_of(few.begin(), few.end() - 1, holds);
            if (!is_side && is_inside(arc, square)) arcs.push_back(arc);
        }
    }
    return arcs;
}

// All at once, by CGAL's sweep.
template <class Curves>
void time_insertion(const Curves& curves) {
    const Traits traits(true); // with its cache of intersections, which is faster
    Arrangement arrangement(&traits);
    const auto start = std::chrono::steady_clock::now();
    CGAL::insert(arrangement, curves.begin(), curves.end());
    const std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
    fmt::print("{:.6f} {} {}\n", time.count(), curves.size(), arrangement.number_of_faces() - 1);
}

void run(std::string_view mode, const char* path) {
    const arcproof::Statement statement = arcproof::load_file(path).statement;
    arcproof::System system(statement);
    const Square square = square_of(system.map().domain);
    std::vector<Curve> curves;
    for (const arcproof::Claim& claim : statement.claims) {
        if (claim.kind != arcproof::Claim::Kind::BuildingBy) continue;
        for (const arcproof::RegionId set : claim.sets) {
            const Form form = system.shape(set).forms().at(0);
            if (const auto curve = curve_of(form, square, statement.space)) curves.push_back(*curve);
        }
    }
    if (mode == "whole") {
        time_insertion(curves);
    } else {
        time_insertion(clipped(curves, square));
    }
}

} // namespace

int main(int argc, char** argv) try {
    const std::string_view mode = argc == 3 ? argv[1] : "";
    if (mode != "whole" && mode != "clipped")
        throw std::runtime_error("the arguments are: whole|clipped FILE.found.cf");
    run(mode, argv[2]);
} catch (const std::exception& error) {
    fmt::print(stderr, "cgal-arrangement: {}\n", error.what());
    return 2;
}
