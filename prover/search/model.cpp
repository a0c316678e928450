#include "prover/search/model.hpp"

#include "geometry/lattice.hpp"
#include "geometry/simplify.hpp"
#include "prover/claims/digits.hpp"
#include "prover/search/groundwork.hpp"

namespace arcproof {

std::vector<std::size_t> Algorithm::entries_of(const Complex& digit) const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < table.size(); ++k) {
        const Family& family = table[k].family;
        const Index v = Basis(family.offset, space).coordinates(digit - family.offset.base);
        const auto fits = [&](int axis) { return axis < family.arity ? v[axis].is_integer() : v[axis].is_zero(); };
        if (fits(0) && fits(1) && regions.holds(family.condition, v)) out.push_back(k);
    }
    return out;
}

Shape Algorithm::cell(const Complex& digit) const {
    std::vector<Shape> parts;
    for (const std::size_t entry : entries_of(digit)) parts.push_back(table[entry].region);
    return Shape::any_of(std::move(parts));
}

std::vector<Complex> Algorithm::digits_near(const Box& box) const {
    const Box around = box + -cell_box + Box::point(-lattice.base);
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

struct Model::State {
    State(const Statement& statement, const Limits& allowed)
        : groundwork(statement, allowed), decider(statement.space, allowed) {}

    Shape shape(RegionId region, const Frame& frame, const Index& variables) {
        groundwork.need_region(region);
        Solver& solver = groundwork.fresh_budget();
        Scene scene(solver, groundwork.facts(), {frame, {}}, variables);
        return to_shape(solver, scene.in(region, scene.point(Z)));
    }

    static Shape to_shape(const Solver& solver, Formula f) {
        if (solver.formulas.has(f, Formulas::HasUnknown)) throw Undecided("a region has infinitely many sides here");
        return solver.formulas.to_shape(f);
    }

    Groundwork groundwork;
    Decider decider;
    std::optional<Algorithm> algorithm;
};

Model::Model(const Statement& statement, const Limits& limits) : state_(std::make_unique<State>(statement, limits)) {}

Model::~Model() = default;

Decider& Model::decider() { return state_->decider; }

const Algorithm& Model::algorithm() {
    if (state_->algorithm) return *state_->algorithm;
    state_->groundwork.need_algorithm();
    const Facts& facts = state_->groundwork.facts();
    std::vector<Algorithm::Entry> table;
    table.reserve(facts.table.size());
    for (const DigitRule& entry : facts.table) table.push_back({entry.family, shape(entry.region)});
    return state_->algorithm.emplace(Algorithm{facts.space, facts.inversion, facts.regions, std::move(table),
                                               facts.lattice.offset, *facts.cell_box, shape(*facts.fundamental)});
}

Shape Model::shape(RegionId region, const Index& variables) { return state_->shape(region, {}, variables); }

Shape Model::shape_within(RegionId region, const Box& box, const Index& variables, const Mobius& chart) {
    return state_->shape(region, {.map = chart, .window = box}, variables);
}

std::optional<bool> Model::contains(RegionId region, const Complex& z, const Index& variables) {
    state_->groundwork.need_region(region);
    Scene scene(state_->groundwork.fresh_budget(), state_->groundwork.facts(), Sample{variables, {z, 0}});
    const Formula value = scene.in(region, scene.point(Z));
    if (!is_constant(value)) return std::nullopt;
    return value == Formula::True;
}

std::vector<Branch> Model::branches(const Shape& x) {
    Groundwork& groundwork = state_->groundwork;
    groundwork.need_algorithm();
    const RegionId region = groundwork.add_hint(x);
    const Facts& facts = groundwork.facts();
    Solver& solver = groundwork.fresh_budget();
    Scene scene(solver, facts, Frames{Frame{.window = facts.cell_box}, {}});
    const Formula window = solver.inside(Z, *facts.cell_box);
    std::unordered_map<Formula, Shape> shapes;
    std::vector<Branch> out;
    for (const auto& [digits, image] : positions(solver, in_branch(scene, region, scene.digit(), scene.point(Z)))) {
        const auto [entry, is_new] = shapes.try_emplace(image);
        // An image is right only inside the window, so it keeps those sides of the window that it would cross.
        if (is_new)
            entry->second = State::to_shape(solver, solver.formulas.all_of({image, simplify(solver, window, image)}));
        out.push_back({digits, entry->second});
    }
    return out;
}

} // namespace arcproof
