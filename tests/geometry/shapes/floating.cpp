#include "geometry/shapes/floating.hpp"

#include <doctest/doctest.h>

namespace arcproof {
namespace {

// It has a shared part, both sides of one circle, and each kind of gate.
Shape sample_of_all_gates() {
    const Shape lens = Shape(Form::disk(Complex(0, 0, 3), 1)) & Shape(Form::disk(Complex(1, 0, 3), 1));
    const Shape upper(Form{0, 0, 1, Real(-1, 7)});
    return (lens ^ upper) | (~lens & ~upper & Shape(Form{0, 1, 0, -1}));
}

TEST_CASE("a compiled shape agrees with the shape for all signs of its forms") {
    for (const Shape& shape : {sample_of_all_gates(), Shape(), Shape::all(), Shape(Form{0, -1, 0, 0})}) {
        const CompiledShape compiled(shape);
        const std::vector<Form>& forms = compiled.forms();
        REQUIRE(forms == shape.forms());
        for (unsigned signs = 0; signs < 1U << forms.size(); ++signs) {
            const auto positive = [&](std::size_t k) { return ((signs >> k) & 1U) != 0; };
            const auto sign = [&](const Form& form) {
                const auto place = std::ranges::find(forms, form.leading_sign() * form);
                return form.leading_sign() * (positive(place - forms.begin()) ? 1 : -1);
            };
            CHECK(shape.evaluate(sign) == std::optional(compiled.holds(positive)));
        }
    }
}

TEST_CASE("a shape in floating point agrees with the exact one away from its circles") {
    const Shape shape = sample_of_all_gates();
    const FloatShape rounded(shape, {false, 3});
    for (int x = -8; x <= 8; ++x) {
        for (int y = -4; y <= 4; ++y) {
            const Complex z(Real(10 * x + 1, 53), Real(10 * y + 3, 59), 3);
            CHECK(shape.contains(z) == std::optional(rounded.contains(to_point(z))));
        }
    }
}

TEST_CASE("coefficients beyond the range of a double do not overflow") {
    const Real huge = Real::parse("1" + std::string(400, '0'));
    const FloatShape half_line(Shape(Form{0, 2 * huge, 0, -huge - 1}), {true, 1});
    CHECK(half_line.contains(0.51));
    CHECK_FALSE(half_line.contains(0.49));
    CHECK_THROWS_AS(levelled(Form{}), std::logic_error);
}

} // namespace
} // namespace arcproof
