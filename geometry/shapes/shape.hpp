// A set bounded by finitely many lines and circles, up to measure zero: a Boolean formula over forms.
#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "geometry/shapes/form.hpp"

namespace arcproof {

// Immutable, cheap to copy and safe to share between threads. Parts are shared too, so a walk over a shape should
// remember what it has seen by identity().
class Shape {
public:
    enum class Kind { Form, And, Or, Not };

    Shape();                          // empty
    explicit Shape(const Form& form); // where the form is positive
    static Shape all();
    static Shape all_of(std::vector<Shape> parts);
    static Shape any_of(std::vector<Shape> parts);

    Kind kind() const;
    const Form& form() const; // of Kind::Form; primitive
    const std::vector<Shape>& parts() const;
    const void* identity() const { return node_.get(); }
    // By its syntax alone. decide.hpp answers by geometry.
    bool is_plainly_empty() const { return kind() == Kind::Or && parts().empty(); }
    bool is_plainly_all() const { return kind() == Kind::And && parts().empty(); }

    // Its distinct lines and circles, each primitive and with a positive leading coefficient.
    std::vector<Form> forms() const;
    // Given the sign of each form; 0 means not known, and the result is nothing if that matters.
    std::optional<bool> evaluate(const std::function<int(const Form&)>& sign) const;
    // Nothing if the answer depends on a line or circle through z.
    std::optional<bool> contains(const Complex& z) const;
    // With each form f replaced by replace(f).
    Shape rebuilt(const std::function<Shape(const Form&)>& replace) const;
    Shape image(const Mobius& map) const;
    Shape translated(const Complex& t) const { return image(Mobius::translation(t)); }

    Shape operator~() const;
    friend Shape operator&(const Shape& a, const Shape& b) { return all_of({a, b}); }
    friend Shape operator|(const Shape& a, const Shape& b) { return any_of({a, b}); }
    friend Shape operator-(const Shape& a, const Shape& b) { return a & ~b; }
    friend Shape operator^(const Shape& a, const Shape& b) { return (a - b) | (b - a); }

private:
    struct Node;
    explicit Shape(std::shared_ptr<const Node> node) : node_(std::move(node)) {}
    static Shape combine(Kind kind, std::vector<Shape> parts);

    std::shared_ptr<const Node> node_;
};

} // namespace arcproof
