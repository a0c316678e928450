#include "prover/proof/model.hpp"

#include "prover/proof/search/fact_prover.hpp"

namespace arcproof {

struct Model::State {
    State(const Statement& statement, const Limits& allowed)
        : fact_prover(statement, allowed), decider(statement.space, allowed) {}

    Shape shape(RegionId region, const Frame& frame, const Index& variables) {
        fact_prover.need_region(region);
        Solver& solver = fact_prover.fresh_budget();
        Translator translator(solver, fact_prover.facts(), {frame, {}}, variables);
        return to_shape(solver, translator.in(region, translator.point(Z)));
    }

    static Shape to_shape(const Solver& solver, Formula f) {
        if (solver.formulas.has(f, Formulas::HasUnknown)) throw Undecided("a region has infinitely many sides here");
        return solver.formulas.to_shape(f);
    }

    FactProver fact_prover;
    Decider decider;
    std::optional<PiecewiseMap> map;
};

Model::Model(const Statement& statement, const Limits& limits) : state_(std::make_unique<State>(statement, limits)) {}

Model::~Model() = default;

Decider& Model::decider() { return state_->decider; }

const PiecewiseMap& Model::map() {
    if (state_->map) return *state_->map;
    state_->fact_prover.need_map();
    const Facts& facts = state_->fact_prover.facts();
    std::vector<BranchFamily::Entry> table;
    table.reserve(facts.table.size());
    for (const DigitRule& entry : facts.table) table.push_back({entry.family, shape(entry.region)});
    const Shape domain = shape(*facts.fundamental);
    BranchFamily family{
        facts.space,          facts.inversion, domain, std::move(table), std::make_shared<const Regions>(facts.regions),
        facts.lattice.offset, *facts.cell_box};
    return state_->map.emplace(PiecewiseMap{facts.space, domain, {std::move(family)}});
}

Shape Model::shape(RegionId region, const Index& variables) { return state_->shape(region, {}, variables); }

std::vector<Shape> Model::shapes(const std::vector<RegionId>& regions) {
    std::vector<Shape> out;
    out.reserve(regions.size());
    for (const RegionId region : regions) out.push_back(shape(region));
    return out;
}

Shape Model::shape_within(RegionId region, const Box& box, const Index& variables, const Mobius& chart) {
    return state_->shape(region, {.map = chart, .window = box}, variables);
}

std::optional<bool> Model::contains(RegionId region, const Complex& z, const Index& variables) {
    state_->fact_prover.need_region(region);
    Translator translator(state_->fact_prover.fresh_budget(), state_->fact_prover.facts(), Sample{variables, {z, 0}});
    const Formula value = translator.in(region, translator.point(Z));
    if (!is_constant(value)) return std::nullopt;
    return value == Formula::True;
}

std::vector<BranchImage> Model::images(std::size_t family, const Shape& x) {
    const BranchFamily& branches = map().families.at(family);
    return branch_images(branches, x, state_->fact_prover.fresh_budget());
}

} // namespace arcproof
