#include "prover/dynamics/system.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"
#include "prover/proof/search/censuses.hpp"
#include "prover/proof/search/fact_prover.hpp"

namespace arcproof {

struct System::State {
    State(const Statement& statement, const Context& allowed)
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

    BranchFamily family_of_digit_rules(const Shape& domain) {
        const Facts& facts = fact_prover.facts();
        std::vector<BranchFamily::Entry> table;
        table.reserve(facts.table.size());
        for (const DigitRule& entry : facts.table) table.push_back({entry.family, shape(entry.region, {}, {})});
        return {facts.space, facts.inversion,        domain,           std::move(table),
                conditions,  facts.lattice().offset, *facts.cell_box()};
    }

    // A family with unbounded targets becomes one family for each digit. One that applies nowhere is left out.
    void add_families(std::size_t position, PiecewiseMap& map) {
        const Facts& facts = fact_prover.facts();
        const BranchRule& rule = facts.digits.branches[position];
        const KnownFamily& known = facts.families[position];
        const Shape source = decider.simplify(map.domain & shape(rule.source, {}, {}));
        const Shape target = decider.simplify(map.domain & shape(rule.target, {}, {}));
        const auto family_with = [&](const Family& digits) {
            const Offset lattice =
                common_lattice({digits.offset.p, digits.offset.q}, facts.space).value() + digits.offset.base;
            return BranchFamily{facts.space,
                                rule.mobius,
                                source,
                                {{digits, target}},
                                conditions,
                                lattice,
                                known.target_box.value_or(Box::whole(facts.space)),
                                rule};
        };
        if (known.members.lists_all() && known.members.range.is_empty()) return;
        if (known.target_box && rule.digits.arity > 0) {
            map.families.push_back(family_with(rule.digits));
        } else {
            // Infinitely many such branches are no map. The first few are enough to show that.
            const IndexRange range = known.members.lists_all()
                                         ? known.members.range
                                         : range_up_to(rule.digits, rule.digits.arity == 1 ? 5 : 1);
            for (const Index& v : range.all()) {
                const BranchFamily single = family_with({0, rule.digits.offset.at(v)});
                if (facts.regions.holds(rule.digits.condition, v) &&
                    !decider.is_empty(single.cylinder(single.lattice.base)))
                    map.families.push_back(single);
            }
        }
        rules.resize(map.families.size(), position);
    }

    PiecewiseMap with_families(const Shape& domain) {
        const Facts& facts = fact_prover.facts();
        conditions = std::make_shared<const Regions>(facts.regions);
        rules.clear();
        PiecewiseMap map{facts.space, domain, {}};
        if (!facts.has_branches()) map.families.push_back(family_of_digit_rules(domain));
        for (std::size_t k = 0; k < facts.digits.branches.size(); ++k) add_families(k, map);
        return map;
    }

    FactProver fact_prover;
    Decider decider;
    std::shared_ptr<const Regions> conditions;
    std::optional<PiecewiseMap> finished_map;
    std::vector<std::size_t> rules; // for each family of the map, the branch rule that it comes from
};

System::System(const Statement& statement, const Context& context)
    : state_(std::make_unique<State>(statement, context)) {}

System::~System() = default;

Decider& System::decider() { return state_->decider; }

const PiecewiseMap& System::map() {
    if (state_->finished_map) return *state_->finished_map;
    state_->fact_prover.need_map();
    PiecewiseMap map = state_->with_families(shape(*state_->fact_prover.facts().fundamental));
    if (map.families.empty()) throw Undecided("the domain is empty");
    return state_->finished_map.emplace(std::move(map));
}

std::vector<BranchFamily> System::families() {
    const Facts& facts = state_->fact_prover.facts();
    ARCPROOF_EXPECTS(facts.has_branches());
    state_->fact_prover.need_families();
    return state_->with_families(shape(facts.digits.domain)).families;
}

Branch System::branch_of(std::optional<std::size_t> rule, const Complex& digit) {
    const std::vector<BranchFamily>& families = map().families;
    for (std::size_t k = 0; k < families.size(); ++k) {
        if (!rule || (state_->rules.at(k) == *rule && !families[k].entries_of(digit).empty())) return {k, digit};
    }
    throw Undecided("the branch applies nowhere");
}

Shape System::shape(RegionId region, const Index& variables) { return state_->shape(region, {}, variables); }

std::vector<Shape> System::shapes(const std::vector<RegionId>& regions) {
    std::vector<Shape> out;
    out.reserve(regions.size());
    for (const RegionId region : regions) out.push_back(shape(region));
    return out;
}

Shape System::shape_within(RegionId region, const Box& box, const Index& variables, const Mobius& chart) {
    return state_->shape(region, {.map = chart, .window = box}, variables);
}

std::optional<bool> System::contains(RegionId region, const Complex& z, const Index& variables) {
    return state_->fact_prover.contains(region, z, variables);
}

std::vector<BranchImage> System::images(std::size_t family, const Shape& x) {
    const BranchFamily& branches = map().families.at(family);
    return branch_images(branches, x, state_->fact_prover.fresh_budget());
}

} // namespace arcproof
