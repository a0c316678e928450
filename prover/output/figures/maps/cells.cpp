#include "prover/output/figures/maps/cells.hpp"

#include <algorithm>

#include "prover/output/canvas/typeset.hpp"

namespace arcproof::figures {
namespace {

constexpr const char* too_many_digits = "there are too many digits in view to draw";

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
        throw Undecided(too_many_digits);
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

struct Member {
    Complex digit;
    Index parities; // for its colour
};

// The digits of a rule that lie in the box, and maybe some more.
std::vector<Member> members_in(const Statement& statement, const Family& family, const Box& box) {
    std::vector<Member> members;
    const auto [m, n] = reach(family.offset, family.arity, box, statement.space);
    for (Index v{m[0], n[0]}; v[0] <= m[1]; v[0] += 1) {
        for (v[1] = n[0]; v[1] <= n[1]; v[1] += 1) {
            if (!statement.regions.holds(family.condition, v)) continue;
            const Complex digit = family.offset.at(v);
            members.push_back({digit, family.arity == 2 ? v : Index{digit.x, digit.y}});
        }
    }
    return members;
}

std::vector<Patch> cells_from_regions(Scene& scene, const Box& box) {
    std::vector<Patch> cells;
    for (const DigitRule& rule : scene.statement().digits.rules) {
        const Shape region = scene.system().shape(rule.region);
        const std::optional<Box> around = scene.system().decider().bounding_box(region);
        if (!around && rule.family.arity > 0) throw Undecided("a digit's cell is not bounded");
        for (const Member& member : members_in(scene.statement(), rule.family, box + -around.value_or(box))) {
            cells.push_back(cell_patch(region, member.digit, member.parities));
        }
    }
    return cells;
}

// The digits of all rules within this distance of the centre, each once.
std::vector<Member> members_near(const Statement& statement, const Complex& centre, const Real& distance) {
    constexpr std::size_t most = 400;
    std::vector<Member> near;
    for (const DigitRule& rule : statement.digits.rules) {
        for (const Member& member :
             members_in(statement, rule.family, View{statement.space, centre, distance * 2}.box())) {
            const bool is_new = std::ranges::find(near, member.digit, &Member::digit) == near.end();
            if (is_new && (member.digit - centre).norm() <= distance * distance) near.push_back(member);
            if (near.size() > most) throw Undecided(too_many_digits);
        }
    }
    return near;
}

// For `nearest` and `nearest to`, as far as they are within distance 1 of their digits.
std::vector<Patch> cells_from_distances(const Statement& statement, const Box& box) {
    const View view = View::around(box, statement.space);
    const std::vector<Member> members = members_near(statement, view.centre, view.radius * Real(3, 2) + 1);
    const Complex target = statement.digits.kind == Digits::Kind::NearestTo ? statement.digits.target : 0;
    const auto in_reach = [](const Complex& digit) { return Shape(Form::disk(digit, 1)); };
    std::vector<Patch> cells;
    for (const Member& member : members) {
        std::vector<Shape> conditions{in_reach(0)};
        for (const Member& rival : members) {
            const Complex step = rival.digit - member.digit;
            if (step.is_zero() || step.norm() >= 4) continue;
            conditions.push_back(Shape(Form::disk(target, 0) + -Form::disk(target + step, 0)) | ~in_reach(step));
        }
        cells.push_back(cell_patch(Shape::all_of(std::move(conditions)), member.digit, member.parities));
    }
    return cells;
}

std::vector<Patch> tiling_cells(const BranchFamily& family, const Box& box) {
    const Offset& lattice = family.lattice;
    std::vector<Patch> cells;
    for (const Complex& digit : digits_in(family, box)) {
        const Complex step = digit - lattice.base;
        const Real n = family.space.line ? 0 : step.y / lattice.q.y;
        cells.push_back(cell_patch(family.target(digit), digit, {(step.x - n * lattice.q.x) / lattice.p.x, n}));
    }
    return cells;
}

} // namespace

std::vector<Patch> cells_in(Scene& scene, const Box& box) {
    try {
        return tiling_cells(scene.digit_family(), box);
    } catch (const Undecided&) {
        const Digits& digits = scene.statement().digits;
        if (digits.rules.empty() || !digits.unsupported.empty()) throw;
        return digits.kind == Digits::Kind::Regions ? cells_from_regions(scene, box)
                                                    : cells_from_distances(scene.statement(), box);
    }
}

std::vector<Complex> digits_in(const BranchFamily& family, const Box& box) {
    if (family.has_single_digit()) return {family.lattice.base};
    reach(family.lattice, family.space.line ? 1 : 2, box + -family.target_box, family.space);
    std::vector<Complex> digits = family.digits_near(box);
    std::erase_if(digits, [&](const Complex& digit) { return family.target(digit).is_plainly_empty(); });
    std::ranges::stable_sort(digits, {}, [](const Complex& digit) {
        return std::tuple(digit.norm(), digit.y.sign() < 0, digit.y.sign() < 0 ? digit.x : -digit.x);
    });
    return digits;
}

} // namespace arcproof::figures
