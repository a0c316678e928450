#include "geometry/shapes/inexact_mobius.hpp"

namespace arcproof {

NumericMobius<FloatPoint> float_matrix(const Mobius& map) {
    return {to_point(map.a), to_point(map.b), to_point(map.c), to_point(map.d), map.mirror};
}

FloatMobius::FloatMobius(const Mobius& map) : is_affine_(map.is_affine()), mirror_(map.mirror) {
    if (is_affine_) {
        shift_ = to_point(map.b / map.d);
        factor_ = to_point(map.a / map.d);
    } else {
        shift_ = to_point(map.a / map.c);
        factor_ = to_point((map.b - map.a * map.d / map.c) / map.c);
        pole_ = to_point(-map.d / map.c);
    }
    scale_ = std::abs(factor_);
}

FloatPoint FloatMobius::operator()(FloatPoint z) const {
    if (is_infinite(z)) return is_affine_ ? point_at_infinity : shift_;
    const FloatPoint u = mirror_ ? std::conj(z) : z;
    if (is_affine_) return shift_ + factor_ * u;
    const FloatPoint from_pole = u - pole_;
    const double norm = dot(from_pole, from_pole);
    return norm == 0 ? point_at_infinity : shift_ + factor_ * std::conj(from_pole) / norm;
}

FloatPoint FloatMobius::pole() const { return is_affine_ ? point_at_infinity : mirror_ ? std::conj(pole_) : pole_; }

double FloatMobius::magnification(FloatPoint z) const {
    if (is_affine_) return scale_;
    const FloatPoint from_pole = z - pole();
    return scale_ / dot(from_pole, from_pole);
}

} // namespace arcproof
