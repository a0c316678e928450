#include "prover/dynamics/map.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"

namespace arcproof {

std::vector<std::size_t> BranchFamily::entries_of(const Complex& digit) const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < table.size(); ++k) {
        const Family& family = table[k].digits;
        const Index v = Basis(family.offset, space).coordinates(digit - family.offset.base);
        const auto fits = [&](int axis) { return axis < family.arity ? v[axis].is_integer() : v[axis].is_zero(); };
        if (fits(0) && fits(1) && conditions->holds(family.condition, v)) out.push_back(k);
    }
    return out;
}

Shape BranchFamily::target(const Complex& digit) const {
    std::vector<Shape> parts;
    for (const std::size_t entry : entries_of(digit)) parts.push_back(table[entry].target);
    return Shape::any_of(std::move(parts));
}

std::vector<Complex> BranchFamily::digits_near(const Box& box) const {
    if (has_single_digit()) return {table[0].digits.offset.base};
    ARCPROOF_EXPECTS(box.is_bounded());
    const Box around = box + -target_box + Box::point(-lattice.base);
    const Range rows = Basis(lattice, space).range(1, around);
    std::vector<Complex> out;
    for (Real n = rows.lo->ceil(); n <= *rows.hi; n += 1) {
        const Range columns = (1 / lattice.p.x) * (around.x + Range::point(-n * lattice.q.x));
        for (Real m = columns.lo->ceil(); m <= *columns.hi; m += 1) {
            Complex digit = lattice.at({m, n});
            if (!entries_of(digit).empty()) out.push_back(std::move(digit));
        }
    }
    return out;
}

std::optional<Branch> PiecewiseMap::branch_at(const Complex& z) const {
    for (std::size_t k = 0; k < families.size(); ++k) {
        const BranchFamily& family = families[k];
        const std::optional<Complex> image = family.mobius.apply(z);
        if (!image || family.source.contains(z) != true) continue;
        for (const Complex& digit : family.digits_near(Box::point(*image))) {
            if (family.target(digit).contains(*image - digit) == true) return Branch{k, digit};
        }
    }
    return std::nullopt;
}

} // namespace arcproof
