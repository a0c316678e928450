// Points, forms and shapes in floating point. They serve pictures, experiments and guesses, and never decide a claim.
#pragma once

#include <complex>

#include "geometry/shapes/compiled_shape.hpp"

namespace arcproof {

// A point of the Euclidean plane, with x to the right and y upwards. Points of the line have y = 0.
using FloatPoint = std::complex<double>;

// The exact number x + y·√−d becomes the point (x, y·√d).
FloatPoint to_point(const Complex& z);

inline double dot(FloatPoint a, FloatPoint b) { return a.real() * b.real() + a.imag() * b.imag(); }
// It is positive if b points to the left of a.
inline double cross(FloatPoint a, FloatPoint b) { return a.real() * b.imag() - a.imag() * b.real(); }

// The positive multiple of a form whose largest coefficient is ±1, so that rounding it cannot overflow. The form must
// not be 0.
Form levelled(const Form& form);

// The function a·|z|² + dot(gradient, z) + c.
struct FloatForm {
    double a = 0;
    FloatPoint gradient;
    double c = 0;

    // The form must have coefficients that a double can hold, as a levelled() one has.
    FloatForm(const Form& form, const Space& space);
    double at(FloatPoint z) const { return a * dot(z, z) + dot(gradient, z) + c; }
};

// A shape that agrees with the exact one, except within rounding error of its lines and circles.
class FloatShape {
public:
    FloatShape(const Shape& shape, const Space& space);

    bool contains(FloatPoint z) const {
        return compiled_.holds([&](std::size_t k) { return forms_[k].at(z) > 0; });
    }

private:
    CompiledShape compiled_;
    std::vector<FloatForm> forms_;
};

} // namespace arcproof
