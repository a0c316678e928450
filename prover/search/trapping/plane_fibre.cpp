#include "prover/search/trapping/plane_fibre.hpp"

#include <unordered_set>

#include "geometry/shapes/boundary.hpp"

namespace arcproof::dual {
namespace {

constexpr double least_stretches = 200, stretches_per_arc = 2; // on average

std::optional<FloatDisk> as_disk(const Shape& hole, const Space& space) {
    return hole.kind() == Shape::Kind::Form ? disk_of(hole.form(), space) : std::nullopt;
}

// An arc runs anticlockwise, through at most half of its circle, so its middle lies to the right of its chord.
FloatPoint middle_of(const Form& curve, FloatPoint from, FloatPoint to, const Space& space) {
    const double square = dot(to - from, to - from);
    const double bend = curve.is_line() ? 0 : square / (4 * curve.squared_radius(space).to_double());
    const double sagitta = std::sqrt(bend) / (2 + 2 * std::sqrt(std::max(0.0, 1 - bend))); // over the chord's length
    return (from + to) / 2.0 + (to - from) * FloatPoint(0, -sagitta);
}

// The arcs are in a chart, from which `back` leads. Their lengths there are what is shared out.
std::vector<PlaneFibre::Arc> rounded_arcs(const std::vector<BoundaryArc>& arcs, const Mobius& back,
                                          const Space& space) {
    std::vector<std::pair<FloatArc, double>> measured;
    double total = 0;
    for (const BoundaryArc& arc : arcs) {
        const FloatPoint from = rounded_point(arc.from, space), to = rounded_point(arc.to, space);
        const FloatPoint middle = middle_of(arc.curve, from, to, space);
        if (middle == from || middle == to) continue;
        measured.emplace_back(FloatArc(from, middle, to).image(float_matrix(back)), std::abs(middle - from));
        total += measured.back().second;
    }
    const double wanted = least_stretches + stretches_per_arc * static_cast<double>(measured.size());
    std::vector<PlaneFibre::Arc> out;
    out.reserve(measured.size());
    for (const auto& [curve, length] : measured) out.push_back({curve, 1 + static_cast<int>(wanted * length / total)});
    return out;
}

} // namespace

// In the chart 1/(w − z) the fibre is bounded.
PlaneFibre::PlaneFibre(std::vector<Shape> holes, const Complex& z, const Space& space, const Context& context)
    : holes_(std::move(holes)) {
    const Mobius chart{0, 1, 1, -z};
    std::vector<Shape> outsides;
    outsides.reserve(holes_.size());
    for (const Shape& hole : holes_) outsides.push_back(~hole.image(chart));
    Budget budget(context);
    const std::vector<BoundaryArc> arcs = joined_arcs(boundary_of(Shape::all_of(std::move(outsides)), space, budget));
    boundary_ = rounded_arcs(arcs, chart.inverse(), space);
    std::vector<Form> bounding;
    bounding.reserve(arcs.size());
    for (const BoundaryArc& arc : arcs) bounding.push_back((Real(arc.side) * arc.curve).pulled_back(chart).primitive());
    drop_covered_holes(bounding, space, context);
    for (const Shape& hole : holes_) {
        const std::optional<FloatDisk> disk = as_disk(hole, space);
        disk ? disks_.push_back(*disk) : others_.push_back({hole, space});
    }
}

// A hole whose form bounds the fibre is needed. Of the others, the newest are tried first, as they are the smallest.
void PlaneFibre::drop_covered_holes(const std::vector<Form>& bounding, const Space& space, const Context& context) {
    const std::unordered_set<Form, Hash> needed(bounding.begin(), bounding.end());
    std::vector<std::optional<FloatDisk>> disks;
    disks.reserve(holes_.size());
    for (const Shape& hole : holes_) disks.push_back(as_disk(hole, space));
    Decider decider(space, context);
    for (auto k = std::ssize(holes_) - 1; k >= 0; --k) {
        if (holes_[k].kind() == Shape::Kind::Form && needed.contains(holes_[k].form())) continue;
        std::vector<Shape> neighbours;
        for (std::ptrdiff_t other = 0; other < std::ssize(holes_); ++other) {
            const auto &own = disks[k], &its = disks[other];
            const bool is_apart = own && its && std::abs(own->centre - its->centre) > own->radius + its->radius;
            if (other != k && !is_apart) neighbours.push_back(holes_[other]);
        }
        if (!decider.subset(holes_[k], Shape::any_of(std::move(neighbours)))) continue;
        holes_.erase(holes_.begin() + k);
        disks.erase(disks.begin() + k);
    }
}

bool PlaneFibre::holds(FloatPoint w) const {
    for (const auto& [centre, radius] : disks_) {
        if (dot(w - centre, w - centre) < radius * radius) return false;
    }
    return std::ranges::none_of(others_, [&](const FloatShape& hole) { return hole.contains(w); });
}

} // namespace arcproof::dual
