// Decides from a sign vector whether its face lies in a shape.
#pragma once

#include "geometry/shapes/compiled_shape.hpp"
#include "prover/search/partition/closure/circle_set.hpp"
#include "prover/search/partition/faces/sign_vector.hpp"

namespace arcproof {

// A shape, compiled for testing sign vectors. All its forms must be among the circles.
class SignFormula {
public:
    SignFormula(const Shape& shape, const CircleSet& circles) : compiled_(shape) {
        for (const Form& form : compiled_.forms()) circles_.push_back(circles.find(form).value());
    }

    bool holds(Bits signs) const {
        return compiled_.holds([&](std::size_t form) { return bit(signs, circles_[form]); });
    }
    const std::vector<std::uint32_t>& circles() const { return circles_; } // those that it reads

private:
    CompiledShape compiled_;
    std::vector<std::uint32_t> circles_; // the position of each of its forms
};

} // namespace arcproof
