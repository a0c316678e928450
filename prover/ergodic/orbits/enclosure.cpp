#include "prover/ergodic/orbits/enclosure.hpp"

namespace arcproof::expand {
namespace {

// The x and y of x + y·√−d.
std::pair<Ball, Ball> coordinates(const ComplexBall& ball, const Space& space, slong precision) {
    return {Ball::copy_of(ball.real_part(), precision),
            Ball::copy_of(ball.imaginary_part(), precision) / sqrt(Ball(space.stretch(), precision))};
}

} // namespace

ComplexBall ball_around(const ConstructiblePoint& z, slong precision) {
    return {z.x.ball(precision), z.y.ball(precision), z.d, precision};
}

ComplexBall image_of(ComplexBall ball, const Mobius& map, slong precision) {
    if (map.mirror) acb_conj(ball.get(), ball.get());
    ComplexBall above(map.b, precision);
    ComplexBall below(map.d, precision);
    acb_addmul(above.get(), ComplexBall(map.a, precision).get(), ball.get(), precision);
    acb_addmul(below.get(), ComplexBall(map.c, precision).get(), ball.get(), precision);
    return above / below;
}

std::optional<int> sign_on(const ComplexBall& ball, const Form& form, const Space& space, slong precision) {
    const auto [x, y] = coordinates(ball, space, precision);
    const Ball height = Ball::copy_of(ball.imaginary_part(), precision);
    const auto times = [&](const Real& factor, const Ball& value) { return Ball(factor, precision) * value; };
    const Ball linear = Ball(form.c, precision) + times(form.p, x) + times(form.q, y);
    return (form.is_line() ? linear : linear + times(form.a, x * x + height * height)).sign();
}

Box box_around(const ComplexBall& ball, const Space& space) {
    const auto [x, y] = coordinates(ball, space, ball.magnitude() + 64);
    const auto range = [](const Ball& part) { return Range{part.integer_bound(false), part.integer_bound(true)}; };
    return {range(x), space.line ? Range::point(0) : range(y)};
}

} // namespace arcproof::expand
