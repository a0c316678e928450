// The Boolean structure of a shape, flattened so that it is quick to evaluate very many times.
#pragma once

#include <vector>

#include "geometry/shapes/shape.hpp"

namespace arcproof {

// A circuit whose inputs are the signs of the shape's lines and circles. It does no arithmetic, so it is as exact as
// the signs that it is given. It is immutable, and safe to share between threads.
class CompiledShape {
public:
    explicit CompiledShape(const Shape& shape);

    // The same list as Shape::forms(): each line and circle once, with a positive leading coefficient.
    const std::vector<Form>& forms() const { return forms_; }
    // One evaluation takes at most about this many steps.
    std::size_t size() const { return gates_.size() + inputs_.size(); }

    // Whether the shape holds a point at which forms()[k] is positive just if positive(k). The function `positive` must
    // not itself evaluate a compiled shape, because a thread has one buffer for the values of gates.
    template <class Positive>
    bool holds(const Positive& positive) const {
        thread_local std::vector<char> values;
        if (values.size() < gates_.size()) values.resize(gates_.size());
        char* value = values.data();
        for (std::size_t k = 0; k < gates_.size(); ++k) {
            const Gate& gate = gates_[k];
            bool found = gate.reads_form && positive(gate.first);
            for (std::size_t input = gate.first; input < gate.last && !found; ++input) {
                found = value[inputs_[input]] == gate.sought;
            }
            value[k] = static_cast<char>(found != gate.negated);
        }
        return value[gates_.size() - 1] != 0;
    }

private:
    // A gate either reads the form `first`, or looks for the value `sought` among the inputs from `first` to `last`.
    // "Or" looks for a true input, "not" for a false one, and "and" is the negation of looking for a false one.
    struct Gate {
        bool reads_form;
        char sought;
        bool negated;
        std::size_t first, last;
    };
    struct Seen;
    std::size_t add(const Shape& shape, Seen& seen);

    std::vector<Form> forms_;
    std::vector<Gate> gates_; // each after its inputs, so the last is the whole shape
    std::vector<std::size_t> inputs_;
};

} // namespace arcproof
