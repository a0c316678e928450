// Exact questions about shapes. Every answer is up to measure zero.
#pragma once

#include "base/context.hpp"
#include "geometry/shapes/box.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// Remembers its work, so reuse one for related questions. Not for several threads at once.
// Each question may use limits.work steps, and throws LimitReached past that.
class Decider {
public:
    explicit Decider(const Space& space, const Context& context = {});
    ~Decider();
    Decider(const Decider&) = delete;
    Decider& operator=(const Decider&) = delete;

    bool is_empty(const Shape& shape);
    bool subset(const Shape& a, const Shape& b) { return is_empty(a - b); }
    bool equal(const Shape& a, const Shape& b) { return subset(a, b) && subset(b, a); }
    // A short rational point inside, on none of the shape's lines and circles; nothing if it is empty.
    std::optional<Complex> find_point(const Shape& shape);
    // A bounded box around it, not always the least; nothing if it is unbounded.
    std::optional<Box> bounding_box(const Shape& shape);
    // The same set, without the forms and parts that it does not need.
    Shape simplify(const Shape& shape) const; // several threads may call this at once

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof
