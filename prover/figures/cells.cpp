#include "prover/figures/cells.hpp"

#include <algorithm>

namespace arcproof::figures {
namespace {

// The ranges of the variables at which the first `arity` steps of the offset can reach the box.
std::array<std::array<Real, 2>, 2> reach(const Offset& offset, int arity, const Box& box, const Space& space) {
    std::array<std::array<Real, 2>, 2> ends{};
    if (arity == 0) return ends;
    const Complex slope = arity == 2 ? offset.q / offset.p : 0;
    if (offset.p.is_zero() || (arity == 2 && slope.y.is_zero())) throw Undecided("a digit rule names a digit twice");
    std::array<std::vector<Real>, 2> values;
    for (const Complex& corner : box.corners(space)) {
        const Complex along = (corner - offset.base) / offset.p;
        values[1].push_back(arity == 2 ? along.y / slope.y : 0);
        values[0].push_back(along.x - values[1].back() * slope.x);
    }
    for (std::size_t k = 0; k < 2; ++k)
        ends.at(k) = {std::ranges::min(values.at(k)).ceil(), std::ranges::max(values.at(k)).floor()};
    if ((ends[0][1] - ends[0][0] + 1) * (ends[1][1] - ends[1][0] + 1) > 10'000) {
        throw Undecided("there are too many digits in view to draw");
    }
    return ends;
}

// Four colours, by the parities of the variables.
Patch cell_patch(const Shape& region, const Complex& digit, const Index& variables) {
    constexpr std::array<Colour, 4> shades{colours::sky, colours::yellow, colours::orange, colours::green};
    const auto parity = [](const Real& value) { return (value.floor() / 2).is_integer() ? 0U : 1U; };
    const Colour shade = shades.at(parity(variables[0]) + 2 * parity(variables[1]));
    return {region.translated(digit), shade.mixed(colours::white, 0.55), digit_formula(digit)};
}

std::vector<Patch> cells_from_rules(Subject& subject, const Box& box) {
    std::vector<Patch> cells;
    for (const DigitRule& rule : subject.statement().digits.rules) {
        const Shape region = subject.model().shape(rule.region);
        const std::optional<Box> around = subject.model().decider().bounding_box(region);
        if (!around && rule.family.arity > 0) throw Undecided("a digit's cell is not bounded");
        const auto [m, n] = reach(rule.family.offset, rule.family.arity, box + -around.value_or(box), subject.space());
        for (Index v{m[0], n[0]}; v[0] <= m[1]; v[0] += 1) {
            for (v[1] = n[0]; v[1] <= n[1]; v[1] += 1) {
                if (!subject.statement().regions.holds(rule.family.condition, v)) continue;
                const Complex digit = rule.family.offset.at(v);
                cells.push_back(cell_patch(region, digit, rule.family.arity == 2 ? v : Index{digit.x, digit.y}));
            }
        }
    }
    return cells;
}

std::vector<Patch> tiling_cells(const Algorithm& algorithm, const Box& box) {
    const Offset& lattice = algorithm.lattice;
    std::vector<Patch> cells;
    for (const Complex& digit : digits_in(algorithm, box)) {
        const Complex step = digit - lattice.base;
        const Real n = algorithm.space.line ? 0 : step.y / lattice.q.y;
        cells.push_back(cell_patch(algorithm.cell(digit), digit, {(step.x - n * lattice.q.x) / lattice.p.x, n}));
    }
    return cells;
}

} // namespace

std::vector<Patch> cells_in(Subject& subject, const Box& box) {
    try {
        return tiling_cells(subject.algorithm(), box);
    } catch (const Undecided&) {
        if (subject.statement().digits.kind != Digits::Kind::Regions) throw;
        return cells_from_rules(subject, box);
    }
}

std::vector<Complex> digits_in(const Algorithm& algorithm, const Box& box) {
    reach(algorithm.lattice, algorithm.space.line ? 1 : 2, box + -algorithm.cell_box, algorithm.space);
    std::vector<Complex> digits = algorithm.digits_near(box);
    std::erase_if(digits, [&](const Complex& digit) { return algorithm.cell(digit).is_plainly_empty(); });
    std::ranges::stable_sort(digits, {}, [](const Complex& digit) {
        return std::tuple(digit.norm(), digit.y.sign() < 0, digit.y.sign() < 0 ? digit.x : -digit.x);
    });
    return digits;
}

} // namespace arcproof::figures
