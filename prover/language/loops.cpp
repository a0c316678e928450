// The evaluator's `for`: its variables, its condition, and the unions over it.
#include "prover/language/document.hpp"
#include "prover/language/evaluator.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/setting.hpp"
#include "prover/language/substitution.hpp"
#include "prover/language/unions.hpp"

namespace arcproof::language {
namespace {

Slice single(const Index& member, int variables) {
    return {.fixed = {member[0], variables == 2 ? std::optional(member[1]) : std::nullopt}};
}

std::vector<Slice> singles(const std::vector<Index>& members, int variables) {
    std::vector<Slice> slices;
    slices.reserve(members.size());
    for (const Index& member : members) slices.push_back(single(member, variables));
    return slices;
}

// One slice for each value of a variable that has few values. The other variable stays free.
std::optional<std::vector<Slice>> rows_of(Regions& regions, RegionId condition, Numbering numbering) {
    const auto bounded = bounded_variable(regions, condition, limit::finite_family);
    if (!bounded) return std::nullopt;
    const bool renumber = numbering == Numbering::FromFirst;
    std::vector<Slice> slices;
    for (Real value = bounded->first; value <= bounded->last; value += 1) {
        std::array values{Affine{0, 1, 0}, renumber ? Affine{0, 1, 0} : Affine{0, 0, 1}};
        values.at(bounded->place) = {value, 0, 0};
        Slice row{.arity = 1, .condition = substituted(regions, condition, values), .numbering = numbering};
        row.fixed.at(bounded->place) = value;
        if (row.condition != Regions::none) slices.push_back(std::move(row));
    }
    return slices;
}

// The ways to take fewer free variables, if there is one.
std::optional<std::vector<Slice>> smaller_slices(Regions& regions, RegionId condition, int variables,
                                                 Numbering numbering) {
    if (const auto members = finite_members(regions, condition, variables, limit::finite_family)) {
        return singles(*members, variables);
    }
    return variables == 2 ? rows_of(regions, condition, numbering) : std::nullopt;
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
    const auto visit_in_scope = [&](const Slice& slice) {
        const Scope scope(*this, clause, slice);
        visit(slice);
    };
    const auto few = slicing.always_single == 0
                         ? std::nullopt
                         : finite_members(regions_, allowed, clause.variables, slicing.always_single);
    std::optional<std::vector<Slice>> slices;
    if (few && !few->empty()) {
        slices = singles(*few, clause.variables);
    } else {
        try {
            visit_in_scope({.arity = clause.variables, .condition = few ? Regions::none : allowed});
            return allowed;
        } catch (const Inexpressible&) {
            slices = smaller_slices(regions_, allowed, clause.variables, slicing.numbering);
            if (!slices) throw;
        } catch (const InputError&) {
            // What is wrong for free variables, such as n^2 in an offset, may be right for each of their values.
            slices = smaller_slices(regions_, allowed, clause.variables, slicing.numbering);
            if (!slices || slices->empty()) throw;
        }
    }
    for (const Slice& slice : *slices) visit_in_scope(slice);
    return allowed;
}

Value Evaluator::union_of(const Node& node) {
    const UnionContext context{[&](RegionId image) { return uninvert(image, node.span); }, preimages_};
    std::vector<RegionId> parts;
    const auto add = [&](const Slice& slice) {
        const RegionId member = region(node.children[0]);
        if (slice.condition == Regions::none) return;
        const Family family{slice.arity, {}, slice.condition};
        parts.push_back(slice.arity == 0 ? member
                                         : language::union_of(regions_, field_.space(), family, member, context));
    };
    for_all(node.children[1], add, {.always_single = limit::small_family});
    return Set{regions_.any_of(std::move(parts))};
}

} // namespace arcproof::language
