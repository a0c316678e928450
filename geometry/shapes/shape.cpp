#include "geometry/shapes/shape.hpp"

#include <unordered_map>
#include <unordered_set>

namespace arcproof {

struct Shape::Node {
    Kind kind;
    Form form;
    std::vector<Shape> parts;
};

namespace {

// Computes a value for each distinct part, from the leaves up: visit(part, the values of its parts).
template <class Value, class Visit>
const Value& fold(const Shape& shape, std::unordered_map<const void*, Value>& known, const Visit& visit) {
    if (const auto found = known.find(shape.identity()); found != known.end()) return found->second;
    std::vector<Value> values;
    values.reserve(shape.parts().size());
    for (const Shape& part : shape.parts()) values.push_back(fold(part, known, visit));
    return known.emplace(shape.identity(), visit(shape, std::move(values))).first->second;
}

template <class Value, class Visit>
Value fold(const Shape& shape, const Visit& visit) {
    std::unordered_map<const void*, Value> known;
    return fold(shape, known, visit);
}

// Kleene's logic on -1, 0, 1. Only a part with several owners can be met twice.
int truth(const Shape& shape, const std::function<int(const Form&)>& sign, int depth,
          std::unordered_map<const void*, int>& known) {
    if (shape.kind() == Shape::Kind::Form) return sign(shape.form());
    if (shape.kind() == Shape::Kind::Not) return -truth(shape.parts()[0], sign, depth, known);
    const bool remember = depth > 3; // near the top, repeats cannot multiply much
    if (remember && known.contains(shape.identity())) return known[shape.identity()];
    const int polarity = shape.kind() == Shape::Kind::And ? 1 : -1;
    int least = 1;
    for (const Shape& part : shape.parts()) {
        least = std::min(least, polarity * truth(part, sign, depth + 1, known));
        if (least < 0) break;
    }
    if (remember) known[shape.identity()] = polarity * least;
    return polarity * least;
}

} // namespace

Shape::Shape() {
    static const auto empty = std::make_shared<const Node>(Node{Kind::Or, {}, {}});
    node_ = empty;
}

Shape::Shape(const Form& form) {
    if (form.is_constant()) {
        *this = form.c.sign() > 0 ? all() : Shape();
    } else {
        node_ = std::make_shared<const Node>(Node{Kind::Form, form.primitive(), {}});
    }
}

Shape Shape::all() {
    static const auto everything = std::make_shared<const Node>(Node{Kind::And, {}, {}});
    return Shape(everything);
}

Shape Shape::combine(Kind kind, std::vector<Shape> parts) {
    std::erase_if(parts, [&](const Shape& part) { return part.kind() == kind && part.parts().empty(); });
    for (const Shape& part : parts) {
        if (part.kind() != Kind::Form && part.parts().empty()) return part;
    }
    if (parts.empty()) return kind == Kind::And ? all() : Shape();
    if (parts.size() == 1) return parts[0];
    return Shape(std::make_shared<const Node>(Node{kind, {}, std::move(parts)}));
}

Shape Shape::all_of(std::vector<Shape> parts) { return combine(Kind::And, std::move(parts)); }
Shape Shape::any_of(std::vector<Shape> parts) { return combine(Kind::Or, std::move(parts)); }
Shape::Kind Shape::kind() const { return node_->kind; }
const Form& Shape::form() const { return node_->form; }
const std::vector<Shape>& Shape::parts() const { return node_->parts; }

Shape Shape::operator~() const {
    if (kind() == Kind::Form) return Shape(-form());
    if (kind() == Kind::Not) return parts()[0];
    if (parts().empty()) return kind() == Kind::And ? Shape() : all();
    return Shape(std::make_shared<const Node>(Node{Kind::Not, {}, {*this}}));
}

std::vector<Form> Shape::forms() const {
    std::vector<Form> out;
    std::unordered_set<Form, Hash> seen;
    fold<int>(*this, [&](const Shape& part, const std::vector<int>&) {
        if (part.kind() != Kind::Form) return 0;
        const Form form = part.form().leading_sign() > 0 ? part.form() : -part.form();
        if (seen.insert(form).second) out.push_back(form);
        return 0;
    });
    return out;
}

std::optional<bool> Shape::evaluate(const std::function<int(const Form&)>& sign) const {
    std::unordered_map<const void*, int> known;
    const int value = truth(*this, sign, 0, known);
    if (value == 0) return std::nullopt;
    return value > 0;
}

std::optional<bool> Shape::contains(const Complex& z) const {
    return evaluate([&](const Form& form) { return form.at(z).sign(); });
}

Shape Shape::rebuilt(const std::function<Shape(const Form&)>& replace) const {
    return fold<Shape>(*this, [&](const Shape& part, std::vector<Shape> parts) {
        if (part.kind() == Kind::Form) return replace(part.form());
        return part.kind() == Kind::Not ? ~parts[0] : combine(part.kind(), std::move(parts));
    });
}

Shape Shape::image(const Mobius& map) const {
    const Mobius back = map.inverse();
    return rebuilt([&](const Form& form) { return Shape(form.pulled_back(back)); });
}

} // namespace arcproof
