#include "geometry/solver/emptiness.hpp"

#include "geometry/precondition.hpp"
#include "geometry/shapes/intervals.hpp"

namespace arcproof {
namespace {

using FormulaKind = Formulas::Kind;

constexpr unsigned any_literal = Formulas::OnZ | Formulas::OnW;
constexpr int deepest_branch = 2200;

// A rational strictly inside the k-th of the intervals that the sorted cuts leave.
Real sample(const std::vector<Real>& cuts, std::size_t k) {
    if (cuts.empty()) return 0;
    // A point that moves with the cuts stays between them for as many values of the parameter as possible.
    const Real low = k == 0 ? cuts[0] - 2 : cuts[k - 1];
    const Real high = k == cuts.size() ? low + 2 : cuts[k];
    if (low.is_parametric() || high.is_parametric()) return (low + high) / 2;
    if (k == 0) return cuts[0].floor() - 1;
    if (k == cuts.size()) return cuts[k - 1].floor() + 1;
    const Real scale = (2 / (cuts[k] - cuts[k - 1])).ceil();
    return ((cuts[k - 1] * scale).floor() + 1) / scale;
}

} // namespace

Emptiness::Emptiness(const Space& space, Formulas& formulas, Proof& proof, Budget& budget)
    : space_(space), formulas_(&formulas), proof_(&proof), budget_(&budget),
      cells_(space, formulas.forms(), proof, budget) {}

std::optional<StepId> Emptiness::refute(Formula f, Order order, std::optional<int> depth_limit) {
    ARCPROOF_EXPECTS(!formulas_->has(f, Formulas::Moves));
    order_ = order;
    depth_limit_ = depth_limit;
    open_points_ = {};
    const std::optional<StepId> step =
        space_.line ? on_line(f) : in_plane(f, {Cells::whole_plane, Cells::whole_plane}, std::nullopt, 0);
    has_opening_ = !step;
    return step;
}

std::array<Complex, 2> Emptiness::opening() {
    ARCPROOF_EXPECTS(has_opening_);
    if (space_.line) return open_points_;
    return {cells_.find_point(open_cells_[Z]), cells_.find_point(open_cells_[W])};
}

std::optional<StepId> Emptiness::in_plane(Formula f, const CellPair& cells, std::optional<Literal> last, int depth) {
    if (f == Formula::False) return Proof::false_step;
    if (!formulas_->has(f, any_literal) || depth == depth_limit_) {
        certain_ = f == Formula::True;
        open_cells_ = cells;
        return std::nullopt;
    }
    if (depth > deepest_branch) throw LimitReached("a formula has too many lines and circles that matter at once");
    // The cell of a point that no longer occurs does not matter.
    const Key key{{formulas_->has(f, Formulas::OnZ) ? cells[Z] : Cells::whole_plane,
                   formulas_->has(f, Formulas::OnW) ? cells[W] : Cells::whole_plane},
                  f};
    if (const auto found = proved_.find(key); found != proved_.end()) return found->second;
    budget_->spend(2);
    const std::optional<StepId> step = branch(f, cells, choose(f, last), depth);
    if (step) proved_.emplace(key, *step);
    return step;
}

std::optional<StepId> Emptiness::branch(Formula f, const CellPair& cells, Choice choice, int depth) {
    const Point point = point_of(choice.literal);
    const std::array literals{choice.literal, opposite(choice.literal)};
    const std::size_t open_sides = choice.forced ? 1 : 2;
    std::array<Cells::Side, 2> sides{};
    std::array<StepId, 2> children{Proof::false_step, Proof::false_step};
    for (std::size_t k = 0; k < open_sides; ++k) {
        // If one side is empty the other is the whole cell, which then need not be cut.
        sides[k] =
            k == 1 && sides[0].is_empty ? Cells::Side{false, cells[point]} : cells_.cut(cells[point], literals[k]);
    }
    if (sides[1].is_empty) sides[0].id = cells[point];
    for (std::size_t k = 0; k < open_sides; ++k) {
        CellPair smaller = cells;
        smaller[point] = sides[k].id;
        const std::optional<StepId> child =
            sides[k].is_empty ? sides[k].id
                              : in_plane(formulas_->assume(f, literals[k]), smaller, literals[k], depth + 1);
        if (!child) return std::nullopt;
        children[k] = *child;
    }
    return proof_->add_branch(choice.literal, children);
}

// Goes down into the smallest part each time, so that a part is finished before the next is begun.
Emptiness::Choice Emptiness::choose(Formula f, std::optional<Literal> last) {
    if (order_ == Order::Paired) {
        if (const std::optional<Literal> unit = paired_unit(f, last)) return {*unit, true};
    }
    const unsigned first = order_ == Order::ZFirst ? Formulas::OnZ : Formulas::OnW;
    const unsigned wanted = order_ != Order::Paired && formulas_->has(f, first) ? first : any_literal;
    bool forced = true;
    while (formulas_->kind(f) != FormulaKind::Sign) {
        forced = forced && formulas_->kind(f) == FormulaKind::And && !is_negated(f);
        std::optional<Formula> smallest;
        for (const Formula part : formulas_->parts(f)) {
            if (formulas_->has(part, wanted) && (!smallest || formulas_->size(part) < formulas_->size(*smallest))) {
                smallest = part;
            }
        }
        f = *smallest;
    }
    return {formulas_->literal(f), forced};
}

// A conjunct that puts z and w on different sides of one circle.
std::optional<Literal> Emptiness::paired_unit(Formula f, std::optional<Literal> last) {
    if (formulas_->kind(f) != FormulaKind::And || is_negated(f)) return std::nullopt;
    const auto is_conjunct = [&](Literal literal) {
        const Formula unit = formulas_->of_literal(literal);
        return std::ranges::binary_search(formulas_->parts(f), unit);
    };
    if (last && is_conjunct(opposite(at_other_point(*last)))) return opposite(at_other_point(*last));
    for (const Formula part : formulas_->parts(f)) {
        if (formulas_->kind(part) != FormulaKind::Sign) continue;
        if (is_conjunct(opposite(at_other_point(formulas_->literal(part))))) return formulas_->literal(part);
    }
    return std::nullopt;
}

std::optional<StepId> Emptiness::on_line(Formula f) {
    if (f == Formula::False) return Proof::false_step;
    certain_ = f == Formula::True;
    if (!formulas_->has(f, any_literal)) return std::nullopt;
    const Key key{{}, f};
    if (const auto found = proved_.find(key); found != proved_.end()) return found->second;
    const Point point = formulas_->has(f, Formulas::OnZ) ? Z : W;
    const unsigned trait = point == Z ? Formulas::OnZ : Formulas::OnW;
    const auto form_of = [&](Formula atom) -> const Form& { return formulas_->forms()[formulas_->literal(atom)]; };
    std::vector<Real> cuts;
    for (const Formula atom : formulas_->atoms(f, trait)) {
        std::ranges::move(roots_of(form_of(atom), space_), std::back_inserter(cuts));
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    std::vector<StepId> children;
    for (std::size_t k = 0; k <= cuts.size(); ++k) {
        const Complex x = open_points_[point] = sample(cuts, k);
        const std::optional<StepId> child = on_line(formulas_->substitute(f, trait, [&](Formula atom) {
            budget_->spend();
            return truth(form_of(atom).at(x).sign() > 0);
        }));
        if (!child) return std::nullopt;
        children.push_back(*child);
    }
    return proved_[key] = proof_->add({.rule = Rule::Cuts, .which = point, .numbers = cuts, .children = children});
}

} // namespace arcproof
