#include "prover/output/figures/parameter_figures.hpp"

#include <fmt/format.h>

#include "geometry/shapes/intervals.hpp"
#include "prover/ergodic/mass/measurement.hpp"
#include "prover/language/print/print.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/kinds.hpp"
#include "prover/search/parameter/subdivision.hpp"

namespace arcproof::figures {
namespace {

constexpr int values_for_rectangles = 6; // two rows of panels
constexpr int values_for_entropy = 36;   // enough dots to show the curve; each may cost a search
constexpr double domain_panel_side = 150, entropy_panel_side = 280;

// The map at one value of the parameter.
struct Sample {
    Real value;          // it is rational
    Statement statement; // with one claim: a `bijective` that is proved
};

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
        const Real centre = nearby_rational((least_ + most_) / 2);
        const double radius = std::max((most_ - least_) * 0.55, is_bounded_ ? least_radius : 1);
        return {space, centre, nearby_rational(radius), !is_bounded_};
    }

private:
    double least_ = Bounds::far, most_ = -Bounds::far;
    bool is_bounded_ = true;
};

// The pieces and the sets L_i of one sample.
struct SampleShapes {
    std::vector<Shape> pieces, duals;
};

Drawing domain_panel(const SampleShapes& shapes, const Chart& chart, Panel panel, const std::string& title) {
    for (std::size_t k = 0; k < shapes.pieces.size(); ++k) {
        const Shape dual = shapes.duals[k].image(chart.map);
        const Colour colour = colours::pieces.at(k % colours::pieces.size());
        panel.fill(panel.path_of(shapes.pieces[k], dual), colour, {}, fmt::format("K[{0}] × L[{0}]", k + 1));
        panel.tick_ends(shapes.pieces[k], dual);
    }
    return std::move(panel).finish(math(title));
}

std::optional<double> entropy_of(const Sample& sample, const Context& context) {
    System system(sample.statement, context);
    const auto entropy =
        measure::measure_claim(system, sample.statement.claims.front(), {.places = 6}, context).entropy;
    if (!entropy || entropy->is_infinite()) return std::nullopt;
    if (!entropy->shortfall.empty()) throw Undecided(entropy->shortfall);
    return std::stod(entropy->lower);
}

// One panel with the rectangles of Ω for each sample, all at the same scale.
Figure domains_figure(const Parameter& parameter, const std::vector<Sample>& samples, const Context& context) {
    const Chart reciprocal = Chart::minus_reciprocal();
    std::vector<SampleShapes> shapes;
    Extent across;
    Extent upright;
    Extent inverted;
    for (const auto& [value, statement] : samples) {
        System system(statement, context);
        shapes.push_back({system.shapes(statement.claims.front().sets), system.shapes(statement.claims.front().duals)});
        const Shape duals = Shape::any_of(shapes.back().duals);
        across.add(Shape::any_of(shapes.back().pieces), statement.space);
        upright.add(duals, statement.space);
        inverted.add(duals.image(reciprocal.map), statement.space);
    }
    const Chart chart = inverted.is_bounded() ? reciprocal : Chart{};
    const Extent& up = inverted.is_bounded() ? inverted : upright;
    std::vector<Drawing> panels;
    for (std::size_t k = 0; k < samples.size(); ++k) {
        const Space& space = samples[k].statement.space;
        panels.push_back(domain_panel(shapes[k], chart, {across.view(space), up.view(space), domain_panel_side},
                                      symbol_of(parameter) + " = " + number_formula(samples[k].value)));
    }
    const std::string title = "Ω in the coordinates (x, " + chart.name_of("w") + ")";
    return {"rectangles", "The rectangles of Ω for some values of " + symbol_of(parameter),
            fmt::format("{}, for some values of {}. Ĝ is proved to be bijective on each of these domains.{}", title,
                        symbol_of(parameter), squeezing_remark({across.view({}), up.view({})})),
            column({text_line(math(title)), grid(std::move(panels), 3)})};
}

// One dot for each sample whose Ω has a finite mass.
Figure entropy_figure(const Parameter& parameter, const std::vector<Sample>& samples, const Context& context) {
    std::vector<std::pair<Real, double>> dots;
    Extent heights;
    for (const Sample& sample : samples) {
        const std::optional<double> entropy = entropy_of(sample, context);
        if (entropy) heights.add(dots.emplace_back(sample.value, *entropy).second);
    }
    if (dots.empty()) throw NotApplicable("the mass of Ω is infinite or 0, so there is no entropy");

    const Space line{.line = true};
    const auto [low, high] = whole_interval(parameter).rational_part();
    const View across{line, (*low + *high) / 2, (*high - *low) * Real(21, 40)};
    const View up = heights.view(line, 0.05);
    const std::string name = symbol_of(parameter);
    Panel panel(across, up, entropy_panel_side);
    for (const auto& [value, entropy] : dots) {
        const double height = (entropy - up.centre.x.to_double()) / up.radius.to_double();
        const FloatPoint at(panel.locate(value).real(), height * panel.half_size().imag());
        panel.fill(circle_path(at, 1.8), colours::blue, {.width = 0.3},
                   fmt::format("{} = {}: {:.5f}", name, value.str(), entropy));
    }
    const std::string remark =
        fmt::format("Computed at {} sample values; nothing is proved between them.", dots.size());
    return {"entropy", "The entropy against " + name,
            fmt::format("The entropy of G against {}, by Rokhlin's formula over a proved domain Ω. {}", name, remark),
            column({std::move(panel).finish(plain("The entropy against ") + math(name)), text_line(plain(remark), 8)})};
}

// The two sides of the claim at this position, for a value of the parameter at which it is false.
Figure refutation_figure(const Statement& statement, std::size_t claim, const RealAlgebraic& value,
                         const Context& context) {
    System fixed(at_value(statement, value), context);
    const Outcome& outcome = fixed.outcome(claim);
    if (!outcome.witness) throw Undecided(outcome.reason, outcome.stop);
    Scene scene(fixed);
    Figure figure = claim_figure(scene, claim);
    const std::string setting =
        symbol_of(*statement.space.parameter) + " = " + label_text(value_expression(value.real()));
    figure.title += ", for " + setting;
    figure.caption.insert(0, "For " + setting + ". ");
    figure.drawing = column({text_line(math(setting)), std::move(figure.drawing)});
    return figure;
}

Statement with_domain_at(System& system, const Real& value) {
    const std::optional<Claim> strongest = system.extension();
    if (!strongest || strongest->kind != Claim::Kind::Bijective)
        return extension_at(system.document(), value, system.context()).document.statement;
    Statement statement = at_value(system.statement(), value);
    statement.claims = {*strongest};
    return statement;
}

// The values rise. It leaves out those at which no domain is found, unless that is all of them.
std::vector<Sample> samples_of(System& system, int count) {
    const Parameter& parameter = *system.space().parameter;
    std::vector<Sample> found;
    Reason failure;
    for (const Real& value : whole_interval(parameter).spread_values(count)) {
        Budget(system.context()).spend();
        try {
            found.push_back({value, with_domain_at(system, value)});
        } catch (const Undecided& undecided) {
            failure = undecided.reason().prefixed(fmt::format("for {} = {}, ", parameter.name(), value.str()));
        }
    }
    if (found.empty()) throw Undecided(failure);
    return found;
}

} // namespace

Gallery draw_values(System& system, const GalleryOptions& options) {
    const Parameter& parameter = *system.space().parameter;
    const Context& context = system.context();
    Gallery gallery;
    const auto attempt = [&](const std::string& name, const std::function<Figure()>& draw) {
        try {
            gallery.figures.emplace_back(draw()).name = name;
        } catch (const NotApplicable& reason) {
            gallery.omissions.push_back({name, {reason.what()}, false});
        } catch (const Undecided& undecided) {
            gallery.omissions.push_back({name, undecided.reason(), true});
        }
    };
    const std::set<std::string> own{"rectangles", entropy_kind, "refutations"};
    const std::set<std::string>& wanted = options.only.empty() ? own : options.only;
    if (wanted.contains("rectangles"))
        attempt("rectangles",
                [&] { return domains_figure(parameter, samples_of(system, values_for_rectangles), context); });
    if (wanted.contains(entropy_kind))
        attempt(entropy_kind,
                [&] { return entropy_figure(parameter, samples_of(system, values_for_entropy), context); });
    for (std::size_t k = 0; wanted.contains("refutations") && k < system.statement().claims.size(); ++k) {
        const Outcome& outcome = system.outcome(k);
        const std::string number = std::to_string(k + 1);
        if (outcome.verdict == Verdict::Undecided)
            gallery.omissions.push_back({"undecided claim " + number, {outcome.reason, outcome.stop}, true});
        if (!outcome.witness) continue;
        attempt("claim-" + number,
                [&] { return refutation_figure(system.statement(), k, *outcome.witness->parameter, context); });
    }
    for (const std::string& kind : wanted) {
        if (!own.contains(kind))
            gallery.omissions.push_back({kind, {"it needs one value, as in " + example_option(parameter)}});
    }
    return gallery;
}

} // namespace arcproof::figures
