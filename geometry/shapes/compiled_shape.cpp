#include "geometry/shapes/compiled_shape.hpp"

#include <unordered_map>

namespace arcproof {

struct CompiledShape::Seen {
    std::unordered_map<const void*, std::size_t> gates;
    std::unordered_map<Form, std::size_t, Hash> forms;
};

CompiledShape::CompiledShape(const Shape& shape) {
    Seen seen;
    add(shape, seen);
}

std::size_t CompiledShape::add(const Shape& shape, Seen& seen) {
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

} // namespace arcproof
