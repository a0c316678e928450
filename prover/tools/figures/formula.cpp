#include "prover/tools/figures/formula.hpp"

#include <cmath>
#include <unordered_map>

namespace arcproof::figures {

Point to_point(const Complex& z) { return {z.x.to_double(), z.y.to_double() * std::sqrt(static_cast<double>(z.d))}; }

RoughForm::RoughForm(const Form& form, const Space& space)
    : a(form.a.to_double()),
      gradient(form.p.to_double(), form.q.to_double() / std::sqrt(static_cast<double>(space.stretch()))),
      c(form.c.to_double()) {}

Form levelled(const Form& form) {
    return (1 / std::max({form.a.abs(), form.p.abs(), form.q.abs(), form.c.abs()})) * form;
}

struct Formula::Seen {
    std::unordered_map<const void*, std::size_t> gates;
    std::unordered_map<Form, std::size_t, Hash> forms;
};

Formula::Formula(const Shape& shape) {
    Seen seen;
    add(shape, seen);
}

std::size_t Formula::add(const Shape& shape, Seen& seen) {
    if (const auto known = seen.gates.find(shape.identity()); known != seen.gates.end()) return known->second;
    if (shape.kind() == Shape::Kind::Form) {
        const bool negated = shape.form().leading_sign() < 0;
        const auto [entry, is_new] = seen.forms.emplace(negated ? -shape.form() : shape.form(), forms_.size());
        if (is_new) forms_.push_back(entry->first);
        gates_.push_back({true, 0, negated, entry->second, entry->second});
    } else {
        std::vector<std::size_t> parts;
        for (const Shape& part : shape.parts()) parts.push_back(add(part, seen));
        const std::size_t first = inputs_.size();
        inputs_.insert(inputs_.end(), parts.begin(), parts.end());
        gates_.push_back({false, static_cast<char>(shape.kind() == Shape::Kind::Or), shape.kind() == Shape::Kind::And,
                          first, inputs_.size()});
    }
    return seen.gates[shape.identity()] = gates_.size() - 1;
}

RoughShape::RoughShape(const Shape& shape, const Space& space) : formula_(shape) {
    for (const Form& form : formula_.forms()) forms_.emplace_back(levelled(form), space);
}

} // namespace arcproof::figures
