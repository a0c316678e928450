#include "prover/search/trapping/holes.hpp"

#include "prover/language/print/print.hpp"

namespace arcproof::dual {

WrittenSet complement_of(const std::vector<WrittenSet>& holes) {
    std::vector<Shape> shapes;
    std::vector<Expression> formulas;
    std::ranges::transform(holes, std::back_inserter(shapes), &WrittenSet::shape);
    std::ranges::transform(holes, std::back_inserter(formulas), &WrittenSet::formula);
    return {~Shape::any_of(std::move(shapes)),
            expression::complement(expression::join_all(std::move(formulas), Operator::Or))};
}

WrittenSet complement_of(const std::vector<std::vector<Form>>& holes, const Space& space, const WrittenSet* first) {
    std::vector<WrittenSet> parts;
    for (const std::vector<Form>& hole : holes) {
        if (hole.empty()) return {Shape(), expression::name("empty")};
        std::vector<Expression> sides;
        sides.reserve(hole.size());
        for (const Form& side : hole) sides.push_back(region_expression(side, space));
        parts.push_back({Shape::all_of(std::vector<Shape>(hole.begin(), hole.end())),
                         expression::join_all(std::move(sides), Operator::And)});
        parts.back().formula.is_grouped = hole.size() > 1;
    }
    std::ranges::sort(parts, {}, [](const WrittenSet& part) {
        const std::string text = part.text();
        return std::tuple(text.front(), text.size(), text);
    });
    if (first != nullptr) parts.insert(parts.begin(), *first);
    if (parts.empty()) return {Shape::all(), expression::name("all")};
    if (parts.size() == 1 && parts[0].formula.kind == Expression::Kind::Not)
        return {~parts[0].shape, parts[0].formula.children[0]};
    return complement_of(parts);
}

WrittenSet complement_of(const std::vector<Form>& disks, const Space& space, const WrittenSet* first) {
    std::vector<std::vector<Form>> holes;
    holes.reserve(disks.size());
    for (const Form& disk : disks) holes.push_back({disk});
    return complement_of(holes, space, first);
}

Shape union_of(const std::vector<Form>& disks) { return Shape::any_of(std::vector<Shape>(disks.begin(), disks.end())); }

std::vector<Form> fewest_covering(const Shape& target, std::vector<Form> disks, Decider& decider) {
    for (auto k = std::ssize(disks) - 1; k >= 0; --k) {
        std::vector<Form> fewer = disks;
        fewer.erase(fewer.begin() + k);
        if (decider.subset(target & Shape(disks[k]), union_of(fewer))) disks = std::move(fewer);
    }
    return disks;
}

MobiusScale::MobiusScale(const Mobius& map, const Space& space) {
    const auto root = [&](const Real& x) { return space.sqrt(x).value_or(x.sqrt_above()); };
    const Complex& below = map.is_affine() ? map.d : map.c;
    norm = ((map.a * map.d - map.b * map.c) / (below * below)).norm();
    unit = root(root(norm));
    squared_unit = space.line ? unit * unit : root(norm);
}

} // namespace arcproof::dual
