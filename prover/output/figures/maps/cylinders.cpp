#include "prover/output/figures/maps/cylinders.hpp"

#include <cmath>

#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/notation.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/output/figures/maps/cells.hpp"

namespace arcproof::figures {
namespace {

// The size of the digits whose cylinders are still a point wide, or half that on the line.
// Under c/z, that of a is c/a² cells wide.
Real visible_reach(Scene& scene, const BranchFamily& family, const View& view, int most_cells) {
    const Real cell = scene.cell_size(family);
    if (family.mobius.is_affine()) return cell * most_cells;
    const double points = view.space.line ? 1200 : 210;
    const double numerator = std::abs(to_point(family.mobius.b / family.mobius.c / cell / view.radius));
    return cell * nearby_rational(std::min<double>(most_cells, std::sqrt(numerator * points * 0.3)));
}

Index coordinates_of(const BranchFamily& family, const Complex& digit) {
    const Offset& offset = family.rule->digits.offset;
    return Basis(offset, family.space).coordinates(digit - offset.base);
}

std::string family_formula(const BranchFamily& family) {
    return label_text(branch_expression(family.mobius, family.table.front().digits.offset, family.rule->variables));
}

// "2,-1": the values of the variables that run over the family.
std::string bare_values(const BranchFamily& family, const Complex& digit) {
    const Index values = coordinates_of(family, digit);
    std::string text;
    for (std::size_t k = 0; k < family.rule->variables.size(); ++k) text += (k > 0 ? "," : "") + values.at(k).str();
    return text;
}

} // namespace

DigitWindow digit_window(Scene& scene, const BranchFamily& family, const View& view, const Real& reach) {
    if (family.has_single_digit()) return {{family.lattice.base}, {}};
    Decider& decider = scene.system().decider();
    const Shape image = (family.source & view.shape()).image(family.mobius);
    if (decider.is_empty(image)) return {};
    const std::optional<View> around = fitted_view(image, view.space, decider);
    if (around && around->radius <= reach) return {digits_in(family, around->box()), {}};
    const Complex centre = family.mobius.is_affine() ? family.mobius.apply(view.centre).value() : 0;
    return {digits_in(family, View{view.space, centre, reach}.box()), ~Shape(Form::disk(centre, reach * reach))};
}

std::optional<Complex> Preimages::of(const Complex& z) const {
    std::optional<Complex> source = target_.contains(z) == true ? back_.apply(z) : std::nullopt;
    return source && family_.source.contains(*source) == true ? source : std::nullopt;
}

Cylinders cylinders_in(Scene& scene, const View& view, int most_cells) {
    Cylinders found;
    Shape lone; // these may reach into the crowd of another family
    const std::vector<BranchFamily>& families = scene.families();
    for (std::size_t k = 0; k < families.size(); ++k) {
        const BranchFamily& family = families[k];
        const Real reach = family.has_single_digit() ? 0 : visible_reach(scene, family, view, most_cells);
        const auto [digits, beyond] = digit_window(scene, family, view, reach);
        const Mobius back = family.mobius.inverse();
        for (const Complex& digit : digits) {
            scene.check_time();
            const Shape shape = (family.target(digit).translated(digit) - beyond).image(back) & family.source;
            const bool uncrowded = beyond.is_plainly_empty() || family.mobius.is_affine();
            found.listed.push_back(
                {{k, digit}, shape, uncrowded || digit.norm() * (view.space.line ? 16 : 8) < reach * reach});
            if (family.has_single_digit()) lone = lone | shape;
        }
        found.crowd = found.crowd | (beyond.image(back) & family.source);
    }
    if (scene.is_map()) found.crowd = found.crowd - lone;
    return found;
}

Cylinders cylinders_in(Scene& scene, const View& view) { return cylinders_in(scene, view, view.space.line ? 200 : 24); }

std::string formula_of(const BranchFamily& family, const Complex& digit) {
    return label_text(branch_expression(family.mobius, digit));
}

std::string variables_of(const BranchFamily& family, const Complex& digit) {
    ARCPROOF_EXPECTS(family.rule.has_value());
    std::vector<std::pair<std::string, Real>> values = family.rule->values;
    const Index coordinates = coordinates_of(family, digit);
    for (std::size_t k = 0; k < family.rule->variables.size(); ++k) {
        values.emplace_back(family.rule->variables[k], coordinates.at(k));
    }
    std::string text;
    for (const auto& [name, value] : values) text += (text.empty() ? "" : ", ") + name + " = " + value.str();
    return text;
}

std::string name_of(const BranchFamily& family, const Complex& digit) {
    if (!family.rule) return "a = " + number_formula(digit);
    std::string formula = formula_of(family, digit);
    if (math(formula).width() < 14) return formula;
    const std::string variables = variables_of(family, digit);
    return "line " + std::to_string(family.rule->line) + (variables.empty() ? "" : ", " + variables);
}

std::vector<Text> labels_of(const BranchFamily& family, const Complex& digit) {
    if (!family.rule) return {math("⟨" + digit_formula(digit) + "⟩")};
    const Text formula = math(formula_of(family, digit));
    if (family.rule->variables.empty()) return {formula, plain("line " + std::to_string(family.rule->line))};
    // A bare value must not stand beside formulas in which it cannot be seen, as n = 2 beside 1/z − 6 for 1/z − 2n.
    const bool shows_values = family.rule->variables.size() > 1 || math(family_formula(family)).width() < 4.5;
    return {shows_values ? formula : math(variables_of(family, digit)), math(bare_values(family, digit))};
}

Colour family_colour(std::size_t family) { return colours::pieces.at(family % colours::pieces.size()); }

std::vector<LegendEntry> family_legend(const std::vector<BranchFamily>& families, bool tinted) {
    std::vector<LegendEntry> entries;
    if (families.size() > colours::pieces.size()) return entries;
    for (std::size_t k = 0; k < families.size() && families[k].rule; ++k) {
        const std::string line = "line " + std::to_string(families[k].rule->line) + ": ";
        entries.push_back({tinted ? family_colour(k).tinted() : family_colour(k),
                           plain(line) + math(shortened(family_formula(families[k]), 60))});
    }
    return entries;
}

} // namespace arcproof::figures
