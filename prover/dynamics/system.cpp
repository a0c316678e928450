#include "prover/dynamics/system.hpp"

#include <deque>
#include <numeric>

#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"
#include "prover/dynamics/parameter_values.hpp"
#include "prover/language/print/label.hpp"
#include "prover/proof/search/censuses.hpp"
#include "prover/proof/search/fact_prover.hpp"

namespace arcproof {
namespace {

bool claim_implies_building(const Claim& claim) {
    return claim.kind == Claim::Kind::Building || claim.kind == Claim::Kind::Tiling ||
           claim.kind == Claim::Kind::Markov;
}

// All that an outcome depends on. The labels are in the explanation of a witness.
auto content_of(const Claim& claim) {
    return std::tie(claim.kind, claim.sets, claim.duals, claim.condition, claim.unsupported, claim.variables,
                    claim.set_labels, claim.dual_labels);
}

} // namespace

void require_one_value(const Document& document, const std::string& path) {
    const auto& parameter = document.statement.space.parameter;
    if (!parameter) return;
    throw InputError({}, path + " has the parameter " + parameter->name() +
                             ", but this command needs one value of it; give one, as in " + example_option(*parameter));
}

void require_map(const Document& document, const std::string& path) {
    if (document.statement.digits.kind != Digits::Kind::None || !document.statement.digits.unsupported.empty()) return;
    throw InputError({},
                     path + " has no digit rule and no branch; add a line such as `digit m + n*i for m, n: nearest`");
}

bool lists_pieces(const Claim& claim) {
    return !claim.compares_sets() && !claim.sets.empty() && claim.kind != Claim::Kind::BuildingBy;
}

Claim restated(Claim::Kind kind, Claim claim) {
    claim.kind = kind;
    if (kind != Claim::Kind::Trapping && kind != Claim::Kind::System && kind != Claim::Kind::Bijective) {
        claim.duals.clear();
        claim.dual_labels.clear();
    }
    return claim;
}

std::vector<Claim> stated_partitions(const Statement& statement, const std::string& name) {
    std::vector<Claim> stated;
    std::ranges::copy_if(statement.claims, std::back_inserter(stated), [&](const Claim& claim) {
        return lists_pieces(claim) && claim.unsupported.empty() && (name.empty() || claim.name == name);
    });
    if (!name.empty()) return stated.empty() ? stated : std::vector{stated.front()};
    const NamedRegions pieces = numbered(statement, "K");
    const NamedRegions duals = numbered(statement, "L");
    if (pieces.regions.empty()) return stated;
    Claim named;
    named.name = "by name";
    named.sets = pieces.regions;
    named.set_labels = pieces.labels;
    named.duals = duals.regions;
    named.dual_labels = duals.labels;
    const bool has_duals = duals.regions.size() == pieces.regions.size();
    stated.push_back(restated(has_duals ? Claim::Kind::System : Claim::Kind::Partition, named));
    return stated;
}

std::vector<Claim> stated_extensions(const Statement& statement, const std::string& name) {
    std::vector<Claim> stated;
    for (const Claim::Kind kind : {Claim::Kind::Bijective, Claim::Kind::System, Claim::Kind::Trapping}) {
        std::ranges::copy_if(statement.claims, std::back_inserter(stated), [&](const Claim& claim) {
            return claim.kind == kind && (name.empty() || claim.name == name);
        });
    }
    return stated;
}

struct System::State {
    State(Document loaded, const Context& allowed)
        : document(std::move(loaded)), context(allowed), fact_prover(document.statement, allowed),
          decider(document.statement.space, allowed), outcomes(document.statement.claims.size()) {}

    std::vector<Outcome> prove_only(std::vector<Claim> claims) const {
        Statement statement = document.statement;
        statement.claims = std::move(claims);
        return prove(statement, context).outcomes;
    }

    // Only branches have a domain and families before they are known to be a map.
    bool may_be_partial() const {
        const Digits& digits = document.statement.digits;
        return digits.kind == Digits::Kind::Branches && digits.unsupported.empty();
    }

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

    Document document;
    Context context;
    FactProver fact_prover;
    Decider decider;
    std::shared_ptr<const Regions> conditions;
    std::optional<PiecewiseMap> finished_map;
    std::vector<std::size_t> rules; // for each family of the map, the branch rule that it comes from
    std::optional<bool> is_map;
    std::optional<Shape> written_domain;
    std::optional<std::vector<BranchFamily>> written_families;
    std::vector<std::optional<Outcome>> outcomes;         // of the file's claims
    std::deque<std::pair<Claim, Outcome>> other_outcomes; // references to them stay valid
};

System::System(Document document, const Context& context, const std::vector<Outcome>& outcomes)
    : state_(std::make_unique<State>(std::move(document), context)) {
    ARCPROOF_EXPECTS(outcomes.empty() || outcomes.size() == state_->outcomes.size());
    std::ranges::copy(outcomes, state_->outcomes.begin());
}

System::System(const Statement& statement, const Context& context, const std::vector<Outcome>& outcomes)
    : System(Document{statement, std::vector<ClaimSource>(statement.claims.size()), {}, {}}, context, outcomes) {}

System::~System() = default;

const Document& System::document() const { return state_->document; }

const Context& System::context() const { return state_->context; }

Decider& System::decider() { return state_->decider; }

bool System::states_map() const {
    return statement().digits.kind != Digits::Kind::None || !statement().digits.unsupported.empty();
}

const PiecewiseMap& System::map() {
    if (state_->finished_map) return *state_->finished_map;
    state_->fact_prover.need_map();
    PiecewiseMap map = state_->with_families(shape(*state_->fact_prover.facts().fundamental));
    if (map.families.empty()) throw Undecided("the domain is empty");
    return state_->finished_map.emplace(std::move(map));
}

bool System::is_map() {
    if (state_->is_map) return *state_->is_map;
    try {
        map();
        return state_->is_map.emplace(true);
    } catch (const Undecided&) {
        context().throw_if_stopped();
        return state_->is_map.emplace(false);
    }
}

const Shape& System::domain() {
    if (!state_->may_be_partial()) return map().domain;
    if (!state_->written_domain) state_->written_domain = shape(statement().digits.domain);
    return *state_->written_domain;
}

const std::vector<BranchFamily>& System::families() {
    if (!state_->may_be_partial() || is_map()) return map().families;
    if (!state_->written_families) {
        state_->fact_prover.need_families();
        state_->written_families = state_->with_families(domain()).families;
    }
    return *state_->written_families;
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

void System::decide(const std::vector<std::size_t>& positions) {
    std::vector<std::size_t> open;
    std::vector<Claim> claims;
    for (const std::size_t k : positions) {
        if (state_->outcomes.at(k)) continue;
        open.push_back(k);
        claims.push_back(statement().claims[k]);
    }
    if (open.empty()) return;
    std::vector<Outcome> found = state_->prove_only(std::move(claims));
    for (std::size_t k = 0; k < open.size(); ++k) state_->outcomes[open[k]] = std::move(found[k]);
}

void System::decide_all() {
    std::vector<std::size_t> all(statement().claims.size());
    std::iota(all.begin(), all.end(), 0);
    decide(all);
}

const Outcome& System::outcome(std::size_t position) {
    decide({position});
    return state_->outcomes[position].value();
}

const Outcome& System::outcome(const Claim& claim) {
    for (std::size_t k = 0; k < statement().claims.size(); ++k) {
        if (content_of(statement().claims[k]) == content_of(claim)) return outcome(k);
    }
    for (const auto& [other, known] : state_->other_outcomes) {
        if (content_of(other) == content_of(claim)) return known;
    }
    return state_->other_outcomes.emplace_back(claim, state_->prove_only({claim}).front()).second;
}

std::optional<Claim> System::partition(const std::string& name) {
    const std::vector<Claim> stated = stated_partitions(statement(), name);
    std::vector<Claim> proved;
    const auto keep_if_proved = [&](Claim::Kind kind, const Claim& claim) {
        if (proves(restated(kind, claim))) proved.push_back(restated(kind, claim));
    };
    for (const Claim& claim : stated) {
        const bool traps = claim.kind == Claim::Kind::Trapping;
        if (!claim.duals.empty() && !(traps && name.empty()))
            keep_if_proved(traps ? Claim::Kind::Trapping : Claim::Kind::System, claim);
    }
    if (proved.empty()) {
        for (const Claim& claim : stated) keep_if_proved(Claim::Kind::Partition, claim);
    }
    if (proved.empty()) return std::nullopt;
    if (std::ranges::all_of(proved, [&](const Claim& claim) { return claim.sets == proved[0].sets; })) return proved[0];
    const auto building = std::ranges::find_if(
        proved, [&](const Claim& claim) { return proves(restated(Claim::Kind::Building, claim)); });
    return building == proved.end() ? proved[0] : *building;
}

bool System::claims_building(const std::vector<RegionId>& pieces) {
    return std::ranges::any_of(statement().claims, [&](const Claim& claim) {
        return claim_implies_building(claim) && claim.sets == pieces && proves(claim);
    });
}

std::optional<Claim> System::building_partition() {
    for (const Claim& claim : statement().claims) {
        if (claim_implies_building(claim) && proves(claim)) return claim;
    }
    return std::nullopt;
}

std::vector<Claim> System::extensions() {
    std::vector<Claim> proved;
    for (const Claim& claim : stated_extensions(statement())) {
        const auto is_same = [&](const Claim& other) { return other.sets == claim.sets && other.duals == claim.duals; };
        if (std::ranges::none_of(proved, is_same) && proves(claim)) proved.push_back(claim);
    }
    return proved;
}

std::optional<Claim> System::extension(const std::string& name) {
    for (const Claim& claim : stated_extensions(statement(), name)) {
        if (proves(claim)) return claim;
    }
    return std::nullopt;
}

} // namespace arcproof
