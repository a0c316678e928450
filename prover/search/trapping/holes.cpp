#include "prover/search/trapping/holes.hpp"

#include "prover/language/print/print.hpp"

namespace arcproof::dual {

std::string complement_text(const std::vector<std::vector<Form>>& holes, const Space& space, const std::string& first) {
    std::vector<std::string> parts;
    for (const std::vector<Form>& hole : holes) {
        if (hole.empty()) return "empty";
        std::string text;
        for (const Form& side : hole) text += (text.empty() ? "" : " and ") + region_text(side, space);
        parts.push_back(hole.size() > 1 ? "(" + text + ")" : text);
    }
    std::ranges::sort(parts, {}, [](const std::string& part) { return std::tuple(part.front(), part.size(), part); });
    if (!first.empty()) parts.insert(parts.begin(), first);
    std::string out;
    for (const std::string& part : parts) out += (out.empty() ? "" : " or ") + part;
    if (holes.size() == 1 && holes[0].size() == 1 && out.starts_with("not ")) return region_text(-holes[0][0], space);
    return parts.empty() ? "all" : parts.size() == 1 ? "not " + out : "not (" + out + ")";
}

std::string complement_text(const std::vector<Form>& disks, const Space& space, const std::string& first) {
    std::vector<std::vector<Form>> holes;
    holes.reserve(disks.size());
    for (const Form& disk : disks) holes.push_back({disk});
    return complement_text(holes, space, first);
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
