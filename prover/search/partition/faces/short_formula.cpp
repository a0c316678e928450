#include "prover/search/partition/faces/short_formula.hpp"

#include "base/precondition.hpp"

namespace arcproof {

Cover::Cover(const Faces& faces, const std::vector<Form>& circles)
    : faces_(faces), circles_(circles), columns_(circles.size(), Words(words_for(faces.size()))) {
    for (std::uint32_t face = 0; face < faces.size(); ++face) {
        const Bits bits = faces.bits(face);
        for_each_bit(
            bits.size(), [&](std::size_t w) { return bits[w]; }, [&](std::uint32_t k) { flip_bit(columns_[k], face); });
    }
}

Cover::Cube Cover::shared_by(const std::vector<std::uint32_t>& group) const {
    const Bits first = faces_.bits(group.front());
    Words differing(first.size());
    for (const std::uint32_t face : group) {
        for (std::size_t w = 0; w < first.size(); ++w) differing[w] |= first[w] ^ faces_.bits(face)[w];
    }
    Cube cube;
    for (std::uint32_t k = 0; k < circles_.size(); ++k) {
        if (!bit(differing, k)) cube.emplace_back(k, bit(first, k));
    }
    return cube;
}

Cover::Words Cover::within(const Cube& cube, Words faces) const {
    for (const auto& [circle, positive] : cube) {
        const Words& column = columns_[circle];
        for (std::size_t w = 0; w < faces.size(); ++w) faces[w] &= positive ? column[w] : ~column[w];
    }
    return faces;
}

// A short cube around the group that holds none of the others, if there is one. It starts from the circles with one
// of the others just across, which no such cube can do without, and then adds whichever circle shuts out the most.
std::optional<Cover::Cube> Cover::separate(const std::vector<std::uint32_t>& group, const Words& others) const {
    const Cube shared = shared_by(group);
    Cube cube;
    std::ranges::copy_if(shared, std::back_inserter(cube), [&](const Literal& literal) {
        return std::ranges::any_of(group, [&](std::uint32_t face) {
            const std::uint32_t neighbour = faces_.across(face, literal.first);
            return neighbour != Faces::none && bit(others, neighbour);
        });
    });
    for (Words left = within(cube, others);; left = within({cube.back()}, std::move(left))) {
        std::vector<std::size_t> shut_out(shared.size());
        bool any_left = false;
        for (std::size_t w = 0; w < left.size(); ++w) {
            any_left = any_left || left[w] != 0;
            for (std::size_t k = 0; left[w] != 0 && k < shared.size(); ++k) {
                const std::uint64_t column = columns_[shared[k].first][w];
                shut_out[k] += std::popcount(left[w] & (shared[k].second ? ~column : column));
            }
        }
        if (!any_left) break;
        const auto best = std::ranges::max_element(shut_out);
        if (best == shut_out.end() || *best == 0) return std::nullopt;
        cube.push_back(shared[best - shut_out.begin()]);
    }
    std::ranges::sort(cube);
    return cube;
}

// Each cube grows from the first face that is not yet covered, and takes in every further one that it can.
std::vector<Cover::Cube> Cover::cubes_for(std::vector<std::uint32_t> members, const Words& others) const {
    if (const auto cube = separate(members, others)) return {*cube};
    std::vector<Cube> cubes;
    while (!members.empty()) {
        std::vector<std::uint32_t> group;
        std::vector<std::uint32_t> rest;
        Cube cube;
        for (const std::uint32_t face : members) {
            const auto holds = [&](const Literal& side) { return bit(faces_.bits(face), side.first) == side.second; };
            const bool is_covered = !group.empty() && std::ranges::all_of(cube, holds);
            group.push_back(face);
            if (is_covered) continue;
            if (auto wider = separate(group, others)) {
                cube = std::move(*wider);
            } else {
                group.pop_back();
                rest.push_back(face);
            }
        }
        cubes.push_back(std::move(cube));
        members = std::move(rest);
    }
    return cubes;
}

Shape Cover::shape_of(const Cube& cube) const {
    std::vector<Shape> sides;
    for (const auto& [circle, positive] : cube) sides.emplace_back(positive ? circles_[circle] : -circles_[circle]);
    return Shape::all_of(std::move(sides));
}

Shape Cover::of(const std::vector<std::uint32_t>& members) const {
    ARCPROOF_EXPECTS(!members.empty() && members.back() < faces_.size());
    Words others(words_for(faces_.size()), ~std::uint64_t{0});
    for (std::size_t unused = faces_.size(); unused < others.size() * 64; ++unused) flip_bit(others, unused);
    for (const std::uint32_t face : members) flip_bit(others, face);

    std::vector<Cube> cubes = cubes_for(members, others);
    Cube common = cubes.front();
    const auto in = [](const Cube& cube, const Literal& side) { return std::ranges::binary_search(cube, side); };
    for (const Cube& cube : cubes) std::erase_if(common, [&](const Literal& side) { return !in(cube, side); });
    std::vector<Shape> parts;
    for (Cube& cube : cubes) {
        std::erase_if(cube, [&](const Literal& side) { return in(common, side); });
        parts.push_back(shape_of(cube));
    }
    return shape_of(common) & Shape::any_of(std::move(parts));
}

} // namespace arcproof
