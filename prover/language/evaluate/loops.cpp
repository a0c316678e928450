// The evaluator's `for`: its variables, its condition, and the unions over it.
#include "prover/language/document.hpp"
#include "prover/language/evaluate/evaluator.hpp"
#include "prover/language/evaluate/regions/substitution.hpp"
#include "prover/language/evaluate/regions/unions.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/setting.hpp"

namespace arcproof::language {
namespace {

using Slices = std::vector<Slice>;

Slices singles(const std::vector<Index>& members, int variables) {
    Slices slices;
    slices.reserve(members.size());
    for (const auto& [m, n] : members)
        slices.push_back({.fixed = {m, variables == 2 ? std::optional(n) : std::nullopt}});
    return slices;
}

// One slice for each of these values of the variable at `place`. The other variable stays free.
Slices rows_of(Regions& regions, RegionId condition, int place, const IntegerRun& run, Numbering numbering) {
    Slices slices;
    for (Real value = run.first; value <= run.last; value += 1) {
        std::array values{Affine{0, 1, 0}, numbering == Numbering::FromFirst ? Affine{0, 1, 0} : Affine{0, 0, 1}};
        values.at(place) = {value, 0, 0};
        Slice row{.arity = 1, .condition = substituted(regions, condition, values), .numbering = numbering};
        row.fixed.at(place) = value;
        if (row.condition != Regions::none) slices.push_back(std::move(row));
    }
    return slices;
}

// The ways to cover the values with fewer free variables, in the order in which to try them.
std::vector<Slices> finer_slicings(Regions& regions, RegionId condition, int variables, Numbering numbering) {
    if (const auto members = finite_members(regions, condition, variables, limit::finite_family)) {
        return {singles(*members, variables)};
    }
    std::vector<Slices> ways;
    const auto bounds = variable_bounds(regions, condition, limit::finite_family);
    for (const int place : {0, 1}) {
        if (variables == 2 && bounds[place])
            ways.push_back(rows_of(regions, condition, place, *bounds[place], numbering));
    }
    if (ways.size() == 2 && ways[1].size() < ways[0].size()) std::swap(ways[0], ways[1]);
    return ways;
}

// What went wrong, if free variables may be the cause. They can cause an error too: n^2 is no offset, but 3^2 is.
std::exception_ptr failure_of(const std::function<void()>& action) {
    try {
        action();
        return nullptr;
    } catch (const Inexpressible&) {
        return std::current_exception();
    } catch (const InputError&) {
        return std::current_exception();
    }
}

// A `for` with no values needs nothing to be expressible, but an error in its text is still one.
void rethrow_if_error(const std::exception_ptr& failure) {
    try {
        std::rethrow_exception(failure);
    } catch (const Inexpressible&) {
        return;
    }
}

} // namespace

Evaluator::Scope::Scope(Evaluator& evaluator)
    : evaluator_(evaluator), size_(evaluator.variables_.size()), reach_(evaluator.reach_) {}

Evaluator::Scope::Scope(Evaluator& evaluator, const std::string& name, const Real& value) : Scope(evaluator) {
    evaluator.variables_.push_back({name, Surd(value)});
}

Evaluator::Scope::Scope(Evaluator& evaluator, const Node& clause, const Slice& slice) : Scope(evaluator) {
    const bool keeps_places = slice.numbering == Numbering::AsWritten || !slice.fixed[0];
    for (int k = 0; k < clause.variables; ++k) {
        const std::string& name = clause.children[k].text;
        if (const std::optional<Real>& value = slice.fixed.at(k)) {
            evaluator.variables_.push_back({name, Surd(*value)});
            continue;
        }
        const Monomial variable = k == 1 && keeps_places ? monomial::n : monomial::m;
        evaluator.variables_.push_back({name, Piecewise(Polynomial(1, variable))});
        evaluator.reach_ = size_;
    }
}

Evaluator::Scope::~Scope() {
    while (evaluator_.variables_.size() > size_) evaluator_.variables_.pop_back();
    evaluator_.reach_ = reach_;
}

RegionId Evaluator::condition(const Node& clause) {
    if (clause.children.size() == clause.variables) return Regions::all;
    const Scope scope(*this, clause);
    const Setting without_z(has_z_, false);
    const Setting in_condition(in_condition_, true);
    return as_truth(value(clause.children.back()), clause.children.back(), clause.span);
}

RegionId Evaluator::for_all(const Node& clause, const std::function<void(const Slice&)>& visit,
                            const Slicing& slicing) {
    const RegionId allowed = condition(clause);
    warnings_.note_values(clause, allowed);
    const auto visit_in_scope = [&](const Slice& slice) {
        const Scope scope(*this, clause, slice);
        visit(slice);
    };
    const auto few = slicing.always_single == 0
                         ? std::nullopt
                         : finite_members(regions_, allowed, clause.variables, slicing.always_single);
    if (few && !few->empty()) {
        std::ranges::for_each(singles(*few, clause.variables), visit_in_scope);
        return allowed;
    }
    const Slice whole{.arity = clause.variables, .condition = few ? Regions::none : allowed};
    std::exception_ptr failure = failure_of([&] { visit_in_scope(whole); });
    if (!failure) return allowed;
    for (const Slices& slices : finer_slicings(regions_, allowed, clause.variables, slicing.numbering)) {
        if (slices.empty()) {
            rethrow_if_error(failure);
            return allowed;
        }
        // Only the first slice can be tried and given up, since it is the only one with no trace before it.
        failure = failure_of([&] { visit_in_scope(slices.front()); });
        if (failure) continue;
        std::for_each(slices.begin() + 1, slices.end(), visit_in_scope);
        return allowed;
    }
    std::rethrow_exception(failure);
}

Value Evaluator::union_of(const Node& node) {
    const UnionSetting setting{[&](RegionId image) { return uninvert(image, node.span); }, preimages_};
    std::vector<RegionId> parts;
    const auto add = [&](const Slice& slice) {
        const RegionId member = region(node.children[0]);
        if (slice.condition == Regions::none) return;
        const Family family{slice.arity, {}, slice.condition};
        parts.push_back(slice.arity == 0 ? member
                                         : language::union_of(regions_, field_.space(), family, member, setting));
    };
    for_all(node.children[1], add, {.always_single = limit::small_family});
    return Set{regions_.any_of(std::move(parts))};
}

} // namespace arcproof::language
