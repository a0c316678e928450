#include "prover/search/partition/closure/cylinder_images.hpp"

#include <map>

namespace arcproof {
namespace {

std::array<Affine, 2> coordinates(const DigitSet& set) {
    const auto& [p, q] = set.step;
    const Real area = p[0] * q[1] - p[1] * q[0];
    std::array<Affine, 2> result{Affine{0, q[1] / area, -q[0] / area}, Affine{0, -p[1] / area, p[0] / area}};
    for (Affine& coordinate : result) coordinate.c = -coordinate.along(set.base);
    return result;
}

bool is_integer_in(const Real& value, const Range& range) {
    return value.is_integer() && (!range.lo || *range.lo <= value) && (!range.hi || value <= *range.hi);
}

// The position of the image among the shapes, which it joins if it is new.
std::optional<std::uint32_t> enlist(const Shape& image, std::vector<Shape>& shapes, Decider& decider) {
    if (decider.is_empty(image)) return std::nullopt;
    const Shape simple = decider.simplify(image);
    const std::vector<Form> forms = simple.forms();
    for (std::uint32_t k = 0; k < shapes.size(); ++k) {
        if (std::ranges::is_permutation(forms, shapes[k].forms()) && decider.equal(simple, shapes[k])) return k;
    }
    shapes.push_back(simple);
    return static_cast<std::uint32_t>(shapes.size() - 1);
}

} // namespace

void ImageTable::add(const DigitSet& digits, std::uint32_t image) {
    parts_.push_back({coordinates(digits), digits.range, image});
}

std::optional<std::uint32_t> ImageTable::of(const Index& digit) const {
    for (const Part& part : parts_) {
        if (is_integer_in(part.coordinate[0].at(digit), part.range[0]) &&
            is_integer_in(part.coordinate[1].at(digit), part.range[1]))
            return part.image;
    }
    return std::nullopt;
}

std::vector<Affine> ImageTable::walls() const {
    std::vector<Affine> walls;
    for (const Part& part : parts_) {
        for (const int axis : {0, 1}) {
            const Affine& along = part.coordinate.at(axis);
            for (const auto& end : {part.range.at(axis).lo, part.range.at(axis).hi}) {
                if (!end) continue;
                const Affine wall{along.c - *end, along.dm, along.dn};
                if (std::ranges::find(walls, wall) == walls.end()) walls.push_back(wall);
            }
        }
    }
    return walls;
}

Real ImageTable::period(const Index& step) const {
    Real unit = 1;
    for (const Part& part : parts_) {
        for (const Affine& coordinate : part.coordinate) unit = gcd(unit, coordinate.along(step));
    }
    return 1 / unit;
}

CylinderImages cylinder_images(System& system) {
    const PiecewiseMap& map = system.map();
    CylinderImages images{{}, std::vector<ImageTable>(map.families.size())};
    for (std::size_t family = 0; family < map.families.size(); ++family) {
        const std::vector<BranchImage> branches = system.images(family, map.domain);
        std::map<const void*, std::optional<std::uint32_t>> seen;
        for (const BranchImage& branch : branches) {
            const auto [place, is_new] = seen.try_emplace(branch.image.identity());
            if (is_new) place->second = enlist(branch.image, images.shapes, system.decider());
            if (place->second) images.tables[family].add(branch.digits, *place->second);
        }
    }
    return images;
}

} // namespace arcproof
