// Shapes made quick to evaluate at very many points. For pictures only: nothing here is exact.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/tools/figures/path.hpp"

namespace arcproof::figures {

// With x + y·√−d at its true place in the plane.
Point to_point(const Complex& z);

// a·|z|² + Re(conj(gradient)·z) + c.
struct RoughForm {
    double a = 0;
    Point gradient;
    double c = 0;

    // The form must have coefficients that a double can hold; see levelled().
    RoughForm(const Form& form, const Space& space);
    double at(Point z) const { return a * dot(z, z) + dot(gradient, z) + c; }
};

// The positive multiple of a form that is not 0 whose largest coefficient is ±1.
Form levelled(const Form& form);

// The Boolean structure of a shape as a flat list of gates.
class Formula {
public:
    explicit Formula(const Shape& shape);

    // Each line and circle once.
    const std::vector<Form>& forms() const { return forms_; }
    std::size_t size() const { return gates_.size() + inputs_.size(); }

    // positive(k) tells whether forms()[k] is.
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
    // Either reads the form `first`, or looks for the value `sought` among the inputs from `first` to `last`.
    struct Gate {
        bool reads_form;
        char sought;
        bool negated;
        std::size_t first, last;
    };
    struct Seen;
    std::size_t add(const Shape& shape, Seen& seen);

    std::vector<Form> forms_;
    std::vector<Gate> gates_;
    std::vector<std::size_t> inputs_;
};

class RoughShape {
public:
    RoughShape(const Shape& shape, const Space& space);

    bool contains(Point z) const {
        return formula_.holds([&](std::size_t k) { return forms_[k].at(z) > 0; });
    }

private:
    Formula formula_;
    std::vector<RoughForm> forms_;
};

} // namespace arcproof::figures
