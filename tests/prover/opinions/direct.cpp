#include "tests/prover/opinions/direct.hpp"

namespace support {

using namespace arcproof;

namespace {

constexpr int union_radius = 5; // in steps; the bodies in these tests are smaller
constexpr int image_radius = 5; // beyond this, the paper's branches repeat

bool positive(const Real& value) {
    if (value.is_zero()) throw Direct::OnBoundary();
    return value > 0;
}

} // namespace

template <class Visit>
void Direct::members_near(const Family& family, const Complex& z, int radius, const Visit& visit) const {
    const auto& [base, p, q] = family.offset;
    const Complex u = z - base;
    Index centre;
    if (family.arity == 1) centre[0] = (u / p).x;
    if (family.arity == 2) centre = {(u / q).y / (p / q).y, (u / p).y / (q / p).y};
    const int width = family.arity > 0 ? radius : 0;
    const int height = family.arity > 1 ? radius : 0;
    for (int j = -width; j <= width; ++j) {
        for (int k = -height; k <= height; ++k) {
            const Index v{centre[0].floor() + j, centre[1].floor() + k};
            if (contains(family.condition, 0, v)) visit(family.offset.at(v), v);
        }
    }
}

std::vector<Complex> Direct::members_near(const Family& family, const Complex& z, int radius) const {
    std::vector<Complex> out;
    members_near(family, z, radius, [&](const Complex& a, const Index&) { out.push_back(a); });
    return out;
}

Complex Direct::apply(const Mobius& map, const Complex& z) const {
    const auto image = map.apply(z);
    if (!image) throw OnBoundary();
    return *image;
}

std::vector<Complex> Direct::digits_near(const Complex& z, int radius) const {
    std::vector<Complex> out;
    const auto add = [&](const Complex& a, const Index&) { out.push_back(a); };
    if (statement_.digits.kind == Digits::Kind::Walk) members_near({2, {0, 1, Complex(0, 1, 1)}}, z, radius, add);
    for (const DigitRule& rule : statement_.digits.rules) members_near(rule.family, z, radius, add);
    return out;
}

std::vector<Complex> Direct::digits_of(const Complex& z) const {
    const Digits& digits = statement_.digits;
    std::vector<Complex> out;
    if (digits.kind == Digits::Kind::Walk) {
        Complex at = z;
        for (int steps = 0; !contains(digits.home, at); ++steps) {
            if (at.norm() < 1 && steps > z.norm() + 9) return {};
            const bool sideways = positive(at.x.abs() - at.y.abs());
            at = at - Complex(sideways ? at.x.sign() : 0, sideways ? 0 : at.y.sign(), 1);
        }
        return {z - at};
    }
    if (digits.kind == Digits::Kind::Regions) {
        for (const DigitRule& rule : digits.rules) {
            members_near(rule.family, z, 2, [&](const Complex& a, const Index&) {
                if (contains(rule.region, z - a)) out.push_back(a);
            });
        }
        return out;
    }
    out = digits_near(z, 2);
    if (digits.kind == Digits::Kind::NearestTo)
        std::erase_if(out, [&](const Complex& a) { return positive((z - a).norm() - 1); });
    const auto distance = [&](const Complex& a) { return (z - a - digits.target).norm(); };
    std::ranges::sort(out, {}, distance);
    if (out.size() > 1 && positive(distance(out[1]) - distance(out[0]))) out.resize(1);
    return out;
}

bool Direct::has_digit(const Complex& z, const Complex& digit) const { return digits_of(z) == std::vector{digit}; }

bool Direct::in_fundamental(const Complex& z) const {
    if (statement_.digits.kind == Digits::Kind::Branches) return contains(statement_.digits.domain, z);
    return z.norm() < 9 &&
           std::ranges::any_of(digits_near(0, 2), [&](const Complex& a) { return has_digit(z + a, a); });
}

bool Direct::in_image(RegionId id, const Complex& z, const Complex& digit) const {
    const Complex before = apply(statement_.inversion.inverse(), z + digit);
    return contains(id, before) && has_digit(z + digit, digit) && in_fundamental(before);
}

bool Direct::contains(RegionId id, const Complex& z, const Index& v) const {
    const Region& region = statement_.regions[id];
    const Complex offset = region.family.offset.at(v);
    const auto inside = [&](RegionId child) { return contains(child, z, v); };
    const auto child_has = [&](const Complex& point) { return contains(region.children[0], point, v); };
    switch (region.kind) {
    case Region::Kind::Form: return positive(region.form.at(z));
    case Region::Kind::Ge: return region.affine.at(v) >= 0;
    case Region::Kind::Frac: return region.affine.at(v) - region.affine.at(v).floor() <= region.bound;
    case Region::Kind::And: return std::ranges::all_of(region.children, inside);
    case Region::Kind::Or: return std::ranges::any_of(region.children, inside);
    case Region::Kind::Not: return !child_has(z);
    case Region::Kind::Shift: return child_has(z - offset);
    case Region::Kind::Scale: return child_has(z / offset);
    case Region::Kind::Conj: return child_has(z.conj());
    case Region::Kind::Invert: return child_has(apply(statement_.inversion.inverse(), z));
    case Region::Kind::Fundamental: return in_fundamental(z);
    case Region::Kind::Cell: return has_digit(z, offset);
    case Region::Kind::Cylinder: return has_digit(apply(statement_.inversion, z), offset) && in_fundamental(z);
    case Region::Kind::Gauss:
        return std::ranges::any_of(digits_near(0, image_radius),
                                   [&](const Complex& a) { return in_image(region.children[0], z, a); });
    case Region::Kind::Union: break;
    }
    bool found = false;
    members_near(region.family, z, union_radius, [&](const Complex& a, const Index& own) {
        found = found || contains(region.children[0], z - a, own);
    });
    return found;
}

std::vector<std::size_t> Direct::pieces_of(const Claim& claim, const Complex& z) const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < claim.sets.size(); ++k) {
        if (contains(claim.sets[k], z)) out.push_back(k);
    }
    return out;
}

bool Direct::extension_fails(const Claim& claim, const Complex& z, const Complex& w, const Complex& digit) const {
    const auto in_domain = [&](const Complex& first, const Complex& second) {
        return std::ranges::any_of(pieces_of(claim, first),
                                   [&](std::size_t k) { return contains(claim.duals[k], second); });
    };
    std::vector<Complex> digits = digits_near(-w, 5);
    if (std::ranges::count(digits, digit) == 0) digits.push_back(digit);
    const Mobius back = statement_.inversion.inverse();
    const auto sources = std::ranges::count_if(digits, [&](const Complex& a) {
        return in_domain(apply(back, z + a), apply(back, w + a)) && has_digit(z + a, a);
    });
    if (!in_domain(z, w)) return sources > 0;
    return (claim.kind != Claim::Kind::Trapping && sources == 0) ||
           (claim.kind == Claim::Kind::Bijective && sources > 1);
}

bool Direct::fails_at(const Claim& claim, const Complex& z, const Complex& w, const Complex& digit,
                      const Index& v) const {
    using Kind = Claim::Kind;
    if (claim.compares_sets()) {
        if (!contains(claim.condition, 0, v)) return false;
        const bool left = contains(claim.sets[0], z, v);
        const bool right = contains(claim.sets[1], z, v);
        return claim.kind == Kind::Equal ? left != right : left && right == (claim.kind == Kind::Disjoint);
    }
    if (claim.kind == Kind::Choice) return digits_of(z).size() != 1 || (z - digits_of(z)[0]).norm() > 1;
    const std::vector<std::size_t> pieces = pieces_of(claim, z);
    if (pieces.size() != (in_fundamental(z) ? 1U : 0U)) return true;
    if (!claim.duals.empty()) return extension_fails(claim, z, w, digit);
    if (claim.kind == Kind::Partition || pieces.empty()) return false;
    const auto in_cylinder = [&](const Complex& x) {
        return has_digit(apply(statement_.inversion, x), digit) && in_fundamental(x);
    };
    if (claim.kind == Kind::Tiling && in_cylinder(z) && in_fundamental(w) && !has_digit(w + digit, digit)) return true;
    if (pieces != pieces_of(claim, w)) return claim.kind == Kind::Markov && in_cylinder(z) && in_cylinder(w);
    const std::vector<Complex> digits =
        claim.kind == Kind::WeakBuilding ? digits_near(0, image_radius) : std::vector{digit};
    return std::ranges::any_of(claim.sets, [&](RegionId piece) {
        const auto reaches = [&](const Complex& x) {
            return std::ranges::any_of(digits, [&](const Complex& a) { return in_image(piece, x, a); });
        };
        return reaches(z) != reaches(w);
    });
}

} // namespace support
