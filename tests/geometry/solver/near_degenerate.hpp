// Disks, half-planes and gaps for the tests of tangencies and near misses.
#pragma once

#include "geometry/solver/solver.hpp"
#include "tests/geometry/random.hpp"

namespace support {

// Far below what a double can tell from 0 beside 1.
inline arcproof::Real hair() { return 1 / arcproof::Real::parse("1" + std::string(40, '0')); }

// The half-plane p·x + q·y + c > 0.
inline arcproof::Form half_plane(const arcproof::Real& p, const arcproof::Real& q, const arcproof::Real& c) {
    return {0, p, q, c};
}

// A triangle, less the disk through its corners, whose squared radius is changed by `excess`. Points are left, in the
// corners, exactly if `excess` is negative.
inline std::vector<arcproof::Form> triangle_less_disk(const arcproof::Real& excess) {
    return {half_plane(0, 1, 0), half_plane(1, -1, 1), half_plane(-1, -1, 1), -arcproof::Form::disk(0, 1 + excess)};
}

// Three disks that overlap in pairs. Their circles pass through 0 if `excess` is 0, and the disks have common points
// exactly if it is positive.
inline std::vector<arcproof::Form> three_disks(const arcproof::Real& excess) {
    using arcproof::Form;
    return {Form::disk(5, 25 + excess), Form::disk({-3, 4, 1}, 25 + excess), Form::disk({-3, -4, 1}, 25 + excess)};
}

inline bool is_nowhere_positive(const arcproof::Form& f, std::int64_t d) {
    return f.a.sign() <= 0 && f.c.sign() <= 0 && f.p * f.p * d + f.q * f.q <= f.a * f.c * 4 * d;
}

inline bool is_in_all(const std::vector<arcproof::Form>& forms, const arcproof::Complex& z) {
    return std::ranges::all_of(forms, [&](const arcproof::Form& form) { return form.at(z).sign() > 0; });
}

} // namespace support
