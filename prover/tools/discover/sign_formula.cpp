#include "prover/tools/discover/sign_formula.hpp"

#include <map>

namespace arcproof {

SignFormula::SignFormula(const Shape& shape, const CircleSet& circles) {
    std::map<const void*, std::uint32_t> compiled;
    const std::function<std::uint32_t(const Shape&)> compile = [&](const Shape& part) {
        if (const auto known = compiled.find(part.identity()); known != compiled.end()) return known->second;
        Gate gate{part.kind(), {}, part.kind() == Shape::Kind::Not};
        if (part.kind() == Shape::Kind::Form) {
            gate.inputs.push_back(circles.find(unoriented(part.form())).value());
            gate.negated = part.form().leading_sign() < 0;
        } else {
            for (const Shape& input : part.parts()) gate.inputs.push_back(compile(input));
        }
        gates_.push_back(std::move(gate));
        return compiled[part.identity()] = static_cast<std::uint32_t>(gates_.size() - 1);
    };
    compile(shape);
    for (const Form& form : shape.forms()) circles_.push_back(circles.find(form).value());
}

bool SignFormula::holds(Bits signs) {
    const auto value = [&](std::uint32_t gate) { return gates_[gate].value; };
    for (Gate& gate : gates_) {
        const bool plain = gate.kind == Shape::Kind::Form ? bit(signs, gate.inputs[0])
                           : gate.kind == Shape::Kind::Or ? std::ranges::any_of(gate.inputs, value)
                                                          : std::ranges::all_of(gate.inputs, value);
        gate.value = plain != gate.negated;
    }
    return gates_.back().value;
}

} // namespace arcproof
