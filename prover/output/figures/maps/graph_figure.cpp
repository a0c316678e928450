// The graph of a map on the line.
#include <cmath>

#include "geometry/shapes/inexact_mobius.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/output/figures/maps/cylinders.hpp"

namespace arcproof::figures {
namespace {

constexpr double graph_side = 300;
constexpr Colour faint = colours::pale.mixed(colours::white, 0.6);

// The hyperbola y = f(x) in a panel's points, as circular arcs. The function works in the view's coordinates.
class Curve {
public:
    explicit Curve(const Mobius& function) : function_(function) {}

    // The pole must lie outside the span.
    Contour over(const Span& span) const {
        Contour contour{at(span.lo.at), {}, false};
        extend(contour, span.lo.at, span.hi.at, 0);
        return contour;
    }

private:
    FloatPoint at(double x) const {
        return FloatPoint(x, std::clamp(function_(x).real(), -1.0, 1.0)) * graph_side / 2.0;
    }

    // The arc through both ends and the middle serves once it is nearly straight.
    void extend(Contour& contour, double from, double to, int depth) const {
        const double middle = (from + to) / 2;
        const FloatPoint first = at(middle) - at(from);
        const FloatPoint second = at(to) - at(middle);
        const double turn = 2 * std::atan2(cross(first, second), dot(first, second));
        const bool balanced = std::max(std::abs(first), std::abs(second)) < 3 * std::abs(first + second) / 4;
        if (depth == 12 || std::abs(first + second) < 1) return contour.segments.push_back({at(to)});
        if (std::abs(turn) < 0.1 && balanced) return contour.segments.push_back({at(to), turn});
        extend(contour, from, middle, depth + 1);
        extend(contour, middle, to, depth + 1);
    }

    FloatMobius function_;
};

// It goes above the frame, over one part of the cylinder, if it fits there.
void name_part(Panel& panel, const Span& part, const Text& name) {
    constexpr double size = 7;
    if (name.width() * size + 2 > (part.hi.at - part.lo.at) * graph_side / 2) return;
    panel.write({name, {(part.lo.at + part.hi.at) * graph_side / 4, graph_side / 2 + 6}, size});
}

void draw_branch(Panel& panel, const BranchFamily& family, const Cylinder& cylinder, bool with_name) {
    const View& view = panel.view();
    const Complex& digit = cylinder.branch.digit;
    const Mobius branch = family.branch(digit);
    const std::vector<Span> parts = spans(cylinder.shape & view.shape().image(branch.inverse()), view);
    if (parts.empty()) return;
    const Curve curve(view.chart() * branch * view.chart().inverse());
    Path path;
    for (const Span& part : parts) {
        path.push_back(curve.over(part));
        if (with_name) name_part(panel, part, labels_of(family, digit).front());
    }
    if (with_name && panel.length_of(cylinder.shape) > 20) panel.tick_ends(cylinder.shape);
    const Colour colour = family_colour(cylinder.branch.family).mixed(colours::black, 0.15);
    panel.stroke(path, {colour, cylinder.is_large ? 1.3 : 0.5}, formula_of(family, digit));
}

// The squares K_i × K_j, against which one can see whether each branch covers whole pieces.
void draw_grid(Panel& panel, const std::vector<Patch>& pieces, const Shape& domain) {
    panel.fill(panel.path_of(domain, domain), faint, {faint, 0.1});
    for (const Patch& piece : pieces) {
        panel.stroke(without_cuts(panel.path_of(piece.shape, domain)), {colours::grey, 0.3});
        panel.stroke(without_cuts(panel.path_of(domain, piece.shape)), {colours::grey, 0.3});
        panel.tick_ends(piece.shape, piece.shape);
    }
    panel.stroke(segment_path(-panel.half_size(), panel.half_size()), {colours::grey, 0.4, true});
}

} // namespace

Figure graph_figure(Scene& scene, const Pieces& pieces) {
    const View& view = scene.home_view();
    const std::vector<BranchFamily>& families = scene.families();
    const Cylinders cylinders = cylinders_in(scene, view);
    Panel panel(view, view, graph_side);
    draw_grid(panel, pieces.patches, scene.domain());
    const Path crowd = panel.path_of(cylinders.crowd, scene.domain());
    panel.fill(crowd, colours::grey, {colours::grey, 0.1}, "further branches");
    for (const Cylinder& cylinder : cylinders.listed) {
        draw_branch(panel, families[cylinder.branch.family], cylinder, cylinder.is_large && scene.is_map());
    }
    std::vector<LegendEntry> legend = family_legend(families, false);
    for (LegendEntry& entry : legend) entry.colour = entry.colour.mixed(colours::black, 0.15);
    if (!crowd.empty()) legend.push_back({colours::grey, plain("further branches")});
    std::string caption =
        "The graph of G, with the diagonal dashed, and a grid at the ends of " + pieces.description + ".";
    if (!scene.is_map()) caption += " The branches are not known to be a map.";
    return {"graph", "The graph of the map", caption + scene.unbounded_remark(),
            with_legend(std::move(panel).finish({}), legend)};
}

} // namespace arcproof::figures
