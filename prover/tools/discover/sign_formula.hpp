// Decides from a sign vector whether its face lies in a shape.
#pragma once

#include "geometry/shapes/shape.hpp"
#include "prover/tools/discover/circle_set.hpp"
#include "prover/tools/discover/sign_vector.hpp"

namespace arcproof {

// A shape, compiled for testing sign vectors. All its forms must be among the circles.
class SignFormula {
public:
    SignFormula(const Shape& shape, const CircleSet& circles);

    bool holds(Bits signs);
    const std::vector<std::uint32_t>& circles() const { return circles_; } // those that it reads

private:
    struct Gate {
        Shape::Kind kind;
        std::vector<std::uint32_t> inputs; // earlier gates; for a form, the circle
        bool negated = false;
        bool value = false;
    };

    std::vector<Gate> gates_;
    std::vector<std::uint32_t> circles_;
};

} // namespace arcproof
