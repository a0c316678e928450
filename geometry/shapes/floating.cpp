#include "geometry/shapes/floating.hpp"

#include <cmath>

#include "base/precondition.hpp"

namespace arcproof {

FloatPoint to_point(const Complex& z) {
    return {z.x.to_double(), z.y.to_double() * std::sqrt(static_cast<double>(z.d))};
}

Form levelled(const Form& form) {
    const Real largest = std::max({form.a.abs(), form.p.abs(), form.q.abs(), form.c.abs()});
    ARCPROOF_EXPECTS(!largest.is_zero());
    return (1 / largest) * form;
}

FloatForm::FloatForm(const Form& form, const Space& space)
    : a(form.a.to_double()),
      gradient(form.p.to_double(), form.q.to_double() / std::sqrt(static_cast<double>(space.stretch()))),
      c(form.c.to_double()) {}

FloatShape::FloatShape(const Shape& shape, const Space& space) : compiled_(shape) {
    for (const Form& form : compiled_.forms()) forms_.emplace_back(levelled(form), space);
}

} // namespace arcproof
