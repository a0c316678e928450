#include "prover/ergodic/mass/integrals/outline.hpp"

#include "prover/ergodic/mass/integrals/contacts.hpp"

namespace arcproof::measure {

Mobius chart_without_lines(const std::vector<Shape>& shapes, const Space& space) {
    std::vector<Form> forms;
    for (const Shape& shape : shapes) std::ranges::copy(shape.forms(), std::back_inserter(forms));
    // A line or circle holds at most four points of a parabola.
    for (std::int64_t k = 0;; ++k) {
        const Complex pole(k, k * k, space.d);
        if (std::ranges::none_of(forms, [&](const Form& form) { return form.at(pole).is_zero(); })) {
            return {0, 1, 1, -pole, false};
        }
    }
}

Outline::Outline(const Shape& shape, std::vector<BoundaryArc> boundary, const Space& plane)
    : arcs(std::move(boundary)), space(plane),
      holds_infinity(shape.evaluate([](const Form& form) { return form.a.sign(); }).value()) {}

std::vector<BallArc> Outline::balls(slong precision) const {
    std::vector<BallArc> out;
    out.reserve(arcs.size());
    for (const BoundaryArc& arc : arcs) out.emplace_back(arc, space, precision);
    return out;
}

std::optional<ProductOutline> outline_product(const Shape& x, const Shape& y, const Space& space,
                                              const Context& context) {
    Budget budget(context);
    const std::vector<BoundaryArc> x_arcs = boundary_of(x, space, budget, y.forms());
    const std::vector<BoundaryArc> y_arcs = boundary_of(y, space, budget, x.forms());
    const std::optional<std::set<SurdPoint>> contacts = finite_contacts(x_arcs, y_arcs, space);
    if (!contacts) return std::nullopt;
    return ProductOutline{
        {x, joined_arcs(x_arcs, *contacts), space}, {y, joined_arcs(y_arcs, *contacts), space}, *contacts};
}

} // namespace arcproof::measure
