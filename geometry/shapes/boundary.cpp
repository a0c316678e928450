#include "geometry/shapes/boundary.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/compiled_shape.hpp"
#include "geometry/shapes/track.hpp"

namespace arcproof {
namespace {

// Tells on which sides of an edge a shape lies.
class SideTest {
public:
    SideTest(const Shape& shape, Budget& budget) : compiled_(shape), budget_(budget) {
        if (shape.kind() != Shape::Kind::And) return;
        for (const Shape& part : shape.parts()) {
            if (part.kind() != Shape::Kind::Form) continue;
            const bool positive = part.form().leading_sign() > 0;
            const auto found = std::ranges::find(curves(), positive ? part.form() : -part.form());
            needed_.emplace_back(static_cast<std::size_t>(found - curves().begin()), positive);
        }
    }

    const std::vector<Form>& curves() const { return compiled_.forms(); }

    // BoundaryArc::side for an edge of curves()[own], or 0 if the shape is on both sides or on neither.
    int side_of(const Track::Edge& edge, std::size_t own) const {
        for (const auto& [curve, positive] : needed_) {
            if (curve != own && edge.positive[curve] != positive) return 0;
        }
        budget_.spend(1 + compiled_.size() / 64);
        const auto holds = [&](bool on_right) {
            return compiled_.holds([&](std::size_t k) { return k == own ? on_right : edge.positive[k]; });
        };
        return int{holds(false)} - int{holds(true)};
    }

private:
    CompiledShape compiled_;
    Budget& budget_;
    // The signs that an intersection plainly needs. They rule out most edges without evaluating the whole shape.
    std::vector<std::pair<std::size_t, bool>> needed_;
};

std::vector<BoundaryArc> arcs_on(Track& track, std::size_t own, const SideTest& test) {
    std::vector<BoundaryArc> arcs;
    track.for_each_edge([&](const Track::Edge& edge) {
        const int side = test.side_of(edge, own);
        if (side != 0)
            arcs.push_back({test.curves()[own], track.half(), track.start_of(edge), track.end_of(edge), side});
    });
    if (track.half() > 0) { // it was walked clockwise
        std::ranges::reverse(arcs);
        for (BoundaryArc& arc : arcs) std::swap(arc.from, arc.to);
    }
    return arcs;
}

} // namespace

std::vector<BoundaryArc> boundary_of(const Shape& shape, const Space& space, Budget& budget,
                                     const std::vector<Form>& cutters) {
    ARCPROOF_EXPECTS(!space.line);
    const SideTest test(shape, budget);
    std::vector<Form> circles = test.curves();
    circles.insert(circles.end(), cutters.begin(), cutters.end());
    // Paying in advance refuses a hopeless shape at once.
    budget.spend(test.curves().size() * circles.size());
    std::vector<BoundaryArc> arcs;
    for (std::size_t own = 0; own < test.curves().size(); ++own) {
        for (Track& track : Track::along(circles[own], circles, space, Track::Tangents::Kept)) {
            std::ranges::move(arcs_on(track, own, test), std::back_inserter(arcs));
        }
    }
    return arcs;
}

FloatPoint rounded_point(const SurdPoint& point, const Space& space) {
    return {point.x().to_double(), point.y().to_double() * std::sqrt(static_cast<double>(space.stretch()))};
}

bool continues(const BoundaryArc& arc, const BoundaryArc& next) {
    return arc.side == next.side && arc.curve == next.curve && arc.to == next.from;
}

std::vector<BoundaryArc> joined_arcs(const std::vector<BoundaryArc>& arcs, const std::set<SurdPoint>& kept) {
    std::vector<BoundaryArc> out;
    for (const BoundaryArc& arc : arcs) {
        if (!out.empty() && out.back().half == arc.half && continues(out.back(), arc) && !kept.contains(arc.from)) {
            out.back().to = arc.to;
        } else {
            out.push_back(arc);
        }
    }
    return out;
}

} // namespace arcproof
