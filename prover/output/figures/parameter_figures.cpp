#include "prover/output/figures/parameter_figures.hpp"

#include <fmt/format.h>

#include "geometry/shapes/intervals.hpp"
#include "prover/ergodic/mass/measurement.hpp"
#include "prover/language/print/print.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"

namespace arcproof::families {
namespace {

using figures::math;
using figures::Panel;
using figures::plain;
using figures::View;

constexpr double domain_panel_side = 150, entropy_panel_side = 280;

std::string symbol_of(const Parameter& parameter) { return label_text(expression::name(parameter.name())); }

// The numbers that an axis has to show. They are taken roughly, as they come from many fields.
class Extent {
public:
    void add(double x) {
        least_ = std::min(least_, x);
        most_ = std::max(most_, x);
    }

    void add(const Shape& shape, const Space& space) {
        for (const Range& interval : intervals_of(shape, space)) {
            is_bounded_ = is_bounded_ && interval.is_bounded();
            if (interval.lo) add(interval.lo->to_double());
            if (interval.hi) add(interval.hi->to_double());
        }
    }

    bool is_bounded() const { return is_bounded_; }

    // With a margin, which is at least `least_radius`.
    View view(const Space& space, double least_radius = 0.002) const {
        if (least_ > most_) return {space, 0, 1, true};
        const Real centre = figures::nearby_rational((least_ + most_) / 2);
        const double radius = std::max((most_ - least_) * 0.55, is_bounded_ ? least_radius : 1);
        return {space, centre, figures::nearby_rational(radius), !is_bounded_};
    }

private:
    double least_ = figures::Bounds::far, most_ = -figures::Bounds::far;
    bool is_bounded_ = true;
};

// The pieces and the sets L_i of one member.
struct MemberShapes {
    std::vector<Shape> pieces, duals;
};

figures::Drawing domain_panel(const MemberShapes& shapes, const figures::Chart& chart, Panel panel,
                              const std::string& title) {
    for (std::size_t k = 0; k < shapes.pieces.size(); ++k) {
        const Shape dual = shapes.duals[k].image(chart.map);
        const figures::Colour colour = figures::colours::pieces.at(k % figures::colours::pieces.size());
        panel.fill(panel.path_of(shapes.pieces[k], dual), colour, {}, fmt::format("K[{0}] × L[{0}]", k + 1));
        panel.tick_ends(shapes.pieces[k], dual);
    }
    return std::move(panel).finish(math(title));
}

std::optional<double> entropy_of(const FamilyMember& member, const Context& context) {
    System system(member.statement, context);
    const auto entropy =
        measure::measure_claim(system, member.statement.claims.front(), {.places = 6}, context).entropy;
    if (!entropy || entropy->is_infinite()) return std::nullopt;
    if (!entropy->shortfall.empty()) throw Undecided(entropy->shortfall);
    return std::stod(entropy->lower);
}

} // namespace

figures::Figure domains_figure(const Parameter& parameter, const std::vector<FamilyMember>& members,
                               const Context& context) {
    const figures::Chart reciprocal = figures::Chart::minus_reciprocal();
    std::vector<MemberShapes> shapes;
    Extent across;
    Extent upright;
    Extent inverted;
    for (const auto& [value, statement] : members) {
        System system(statement, context);
        shapes.push_back({system.shapes(statement.claims.front().sets), system.shapes(statement.claims.front().duals)});
        const Shape duals = Shape::any_of(shapes.back().duals);
        across.add(Shape::any_of(shapes.back().pieces), statement.space);
        upright.add(duals, statement.space);
        inverted.add(duals.image(reciprocal.map), statement.space);
    }
    const figures::Chart chart = inverted.is_bounded() ? reciprocal : figures::Chart{};
    const Extent& up = inverted.is_bounded() ? inverted : upright;
    std::vector<figures::Drawing> panels;
    for (std::size_t k = 0; k < members.size(); ++k) {
        const Space& space = members[k].statement.space;
        panels.push_back(domain_panel(shapes[k], chart, {across.view(space), up.view(space), domain_panel_side},
                                      symbol_of(parameter) + " = " + figures::number_formula(members[k].value)));
    }
    const std::string title = "Ω in the coordinates (x, " + chart.name_of("w") + ")";
    return {"rectangles", "The rectangles of Ω for some values of " + symbol_of(parameter),
            fmt::format("{}, for some values of {}. Ĝ is proved to be bijective on each of these domains.{}", title,
                        symbol_of(parameter), figures::squeezing_remark({across.view({}), up.view({})})),
            figures::column({figures::text_line(math(title)), figures::grid(std::move(panels), 3)})};
}

figures::Figure entropy_figure(const Parameter& parameter, const std::vector<FamilyMember>& members,
                               const Context& context) {
    std::vector<std::pair<Real, double>> dots;
    Extent heights;
    for (const FamilyMember& member : members) {
        const std::optional<double> entropy = entropy_of(member, context);
        if (entropy) heights.add(dots.emplace_back(member.value, *entropy).second);
    }
    if (dots.empty()) throw figures::NotApplicable("the mass of Ω is infinite or 0, so there is no entropy");

    const Space line{.line = true};
    const auto [low, high] = whole_interval(parameter).rational_part();
    const View across{line, (*low + *high) / 2, (*high - *low) * Real(21, 40)};
    const View up = heights.view(line, 0.05);
    const std::string name = symbol_of(parameter);
    Panel panel(across, up, entropy_panel_side);
    for (const auto& [value, entropy] : dots) {
        const double height = (entropy - up.centre.x.to_double()) / up.radius.to_double();
        const FloatPoint at(panel.locate(value).real(), height * panel.half_size().imag());
        panel.fill(figures::circle_path(at, 1.8), figures::colours::blue, {.width = 0.3},
                   fmt::format("{} = {}: {:.5f}", name, value.str(), entropy));
    }
    const std::string remark =
        fmt::format("Computed at {} sample values; nothing is proved between them.", dots.size());
    return {"entropy", "The entropy against " + name,
            fmt::format("The entropy of G against {}, by Rokhlin's formula over a proved domain Ω. {}", name, remark),
            figures::column({std::move(panel).finish(plain("The entropy against ") + math(name)),
                             figures::text_line(plain(remark), 8)})};
}

figures::Figure refutation_figure(const Statement& statement, std::size_t claim, const RealAlgebraic& value,
                                  const Context& context) {
    const Statement fixed = at_value(statement, value);
    const std::vector<Outcome> outcomes = prove(fixed, context).outcomes;
    if (!outcomes[claim].witness) throw Undecided(outcomes[claim].reason);
    figures::Subject subject(fixed, outcomes, context);
    figures::Figure figure = figures::claim_figure(subject, claim);
    const std::string setting =
        symbol_of(*statement.space.parameter) + " = " + label_text(value_expression(value.real()));
    figure.title += ", for " + setting;
    figure.caption.insert(0, "For " + setting + ". ");
    figure.drawing = figures::column({figures::text_line(math(setting)), std::move(figure.drawing)});
    return figure;
}

} // namespace arcproof::families
