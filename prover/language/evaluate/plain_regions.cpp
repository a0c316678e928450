#include "prover/language/evaluate/plain_regions.hpp"

#include "geometry/numbers/parameter.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

class PlainShapes {
public:
    explicit PlainShapes(const Statement& statement) : statement_(statement) {}

    Shape of(RegionId id) {
        if (!known_.contains(id)) known_.emplace(id, compute(statement_.regions[id]));
        return known_.at(id);
    }

private:
    Shape compute(const Region& region) {
        spend(50);
        std::vector<Shape> parts;
        parts.reserve(region.children.size());
        for (const RegionId child : region.children) parts.push_back(of(child));
        switch (region.kind) {
        case Region::Kind::Form: return Shape(region.form);
        case Region::Kind::And: return Shape::all_of(std::move(parts));
        case Region::Kind::Or: return Shape::any_of(std::move(parts));
        case Region::Kind::Not: return ~parts[0];
        case Region::Kind::Shift: return moved(parts[0], Mobius::translation(region.family.offset.base));
        case Region::Kind::Scale: return moved(parts[0], Mobius::scaling(region.family.offset.base));
        case Region::Kind::Conj: return parts[0];
        case Region::Kind::Invert: return moved(parts[0], statement_.inversion);
        default: throw std::logic_error("a region that is not plain was taken for a shape");
        }
    }

    static Shape moved(const Shape& shape, const Mobius& map) {
        spend(50 * shape.forms().size());
        return shape.image(map);
    }

    const Statement& statement_;
    std::unordered_map<RegionId, Shape> known_;
};

// A walk along the line would order the ends by estimates, which hold for one value of the parameter only.
bool is_empty_for_all_values(const Shape& shape) {
    std::vector<Real> ends;
    for (const Form& form : shape.forms()) {
        if (!form.is_line()) return false;
        ends.push_back(-form.c / form.p);
    }
    if (ends.empty()) return shape.is_plainly_empty();
    std::ranges::sort(ends);
    std::vector<Real> points{ends.front() - 1, ends.back() + 1};
    for (std::size_t k = 1; k < ends.size(); ++k) points.push_back((ends[k - 1] + ends[k]) / 2);
    return std::ranges::none_of(points, [&](const Real& x) { return shape.contains(x).value_or(true); });
}

} // namespace

bool is_empty_on_line(const Statement& statement, RegionId region) {
    const Region& whole = statement.regions[region];
    if (!statement.space.line || !whole.closed || whole.has_union || whole.uses_digits) return false;
    try {
        const Shape shape = PlainShapes(statement).of(region);
        const std::size_t ends = shape.forms().size();
        spend(ends * ends);
        return statement.space.parameter ? is_empty_for_all_values(shape)
                                         : intervals_of(shape, statement.space).empty();
    } catch (const SignVaries&) {
        return false;
    }
}

} // namespace arcproof::language
