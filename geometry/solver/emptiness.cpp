#include "geometry/solver/emptiness.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"
#include "geometry/solver/tuning.hpp"

namespace arcproof {
namespace {

using FormulaKind = Formulas::Kind;

constexpr unsigned any_literal = Formulas::OnZ | Formulas::OnW;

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

// Walks through the intervals between the roots of a formula's atoms at one point, from left to right.
class RootWalk {
public:
    RootWalk(Formulas& formulas, Formula f, unsigned trait, const Space& space)
        : formulas_(formulas), f_(f), trait_(trait), keeps_signs_(!space.parameter) {
        std::vector<std::pair<Real, Formula>> roots;
        for (const Formula atom : formulas.atoms(f, trait)) {
            for (Real& root : roots_of(form_of(atom), space)) roots.emplace_back(std::move(root), atom);
        }
        std::ranges::sort(roots, std::less<>(), &std::pair<Real, Formula>::first);
        for (auto& [root, atom] : roots) {
            if (cuts_.empty() || root != cuts_.back()) cuts_.push_back(std::move(root));
            crossings_.emplace_back(cuts_.size(), atom);
        }
    }

    const std::vector<Real>& cuts() const { return cuts_; }

    // Goes on to the k-th interval, and returns a point of it.
    const Real& enter(std::size_t k) {
        for (; crossed_ < crossings_.size() && crossings_[crossed_].first <= k; ++crossed_)
            signs_[crossings_[crossed_].second] = {k};
        return point_ = sample(cuts_, k);
    }

    // The formula on all the intervals from the one with this number to the present one. Atoms with a root there stay.
    Formula since(std::size_t first, Budget& budget) {
        return formulas_.substitute(f_, trait_, [&](Formula atom) {
            budget.spend();
            auto& [from, is_positive] = signs_[atom];
            if (from > first) return atom;
            if (!is_positive || !keeps_signs_) is_positive = form_of(atom).at(point_).sign() > 0;
            return arcproof::truth(*is_positive);
        });
    }

private:
    struct Sign {
        std::size_t from = 0; // the first interval after the atom's latest root
        std::optional<bool> is_positive{};
    };

    const Form& form_of(Formula atom) const { return formulas_.forms()[formulas_.literal(atom)]; }

    Formulas& formulas_;
    Formula f_;
    unsigned trait_;
    bool keeps_signs_; // with a parameter, each sign that is taken bounds the values for which the proof holds
    std::vector<Real> cuts_;
    std::vector<std::pair<std::size_t, Formula>> crossings_; // an interval, and an atom with a root at its left end
    std::size_t crossed_ = 0;
    std::unordered_map<Formula, Sign> signs_;
    Real point_;
};

} // namespace

Emptiness::Emptiness(const Space& space, Formulas& formulas, Proof& proof, Budget& budget)
    : space_(space), formulas_(&formulas), proof_(&proof), budget_(&budget),
      cells_(space, formulas.forms(), proof, budget), lemmas_(proof) {}

std::optional<StepId> Emptiness::refute(Formula f, Order order, std::optional<int> depth_limit) {
    ARCPROOF_EXPECTS(!formulas_->has(f, Formulas::Moves));
    order_ = order;
    depth_limit_ = depth_limit;
    open_points_ = {};
    lemmas_.clear_path();
    lone_literals_.clear();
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
    if (depth > solver_tuning::deepest_branch)
        throw LimitReached("a formula has too many lines and circles that matter at once");
    if (const std::optional<StepId> known = depth == 0 ? lemmas_.refutation(f) : std::nullopt) return known;
    budget_->spend(2);
    const std::optional<Literal> paired = order_ == Order::Paired ? paired_unit(f, last) : std::nullopt;
    const std::size_t first_lone = lone_literals_.size();
    const Formula rest = paired ? f : formulas_->without_lone_literals(f, lone_literals_);
    const int deeper = depth + static_cast<int>(lone_literals_.size() - first_lone);
    std::optional<StepId> step;
    if (rest != f && deeper <= depth_limit_.value_or(solver_tuning::deepest_branch)) {
        step = with_lone_literals(rest, cells, first_lone, deeper);
    } else {
        lone_literals_.resize(first_lone);
        const auto [literal, is_forced] = paired ? std::pair(*paired, true) : choose(f);
        step = branch(f, cells, literal, is_forced, depth);
    }
    if (step) lemmas_.add_refutation(f, *step);
    return step;
}

// Such a literal changes nothing else in the formula, so the proof branches on it only if it is a premise.
std::optional<StepId> Emptiness::with_lone_literals(Formula rest, CellPair cells, std::size_t first, int depth) {
    const std::size_t last = lone_literals_.size();
    for (std::size_t k = first; k < last; ++k) lemmas_.assume(lone_literals_[k]);
    std::optional<StepId> step = lemmas_.refutation(rest);
    for (std::size_t k = first; k < last && !step; ++k) {
        CellId& cell = cells[point_of(lone_literals_[k])];
        const Cells::Side side = cells_.cut(cell, lone_literals_[k]);
        if (side.is_empty) step = side.id;
        cell = side.id;
    }
    if (!step) step = in_plane(rest, cells, std::nullopt, depth);
    if (!step) return std::nullopt;
    const StepId inner = *step;
    for (; lone_literals_.size() > first; lone_literals_.pop_back()) {
        lemmas_.retract();
        if (lemmas_.has_premise(inner, lone_literals_.back()))
            step = proof_->add_branch(lone_literals_.back(), {*step, Proof::false_step});
    }
    return step;
}

std::optional<StepId> Emptiness::branch(Formula f, const CellPair& cells, Literal literal, bool is_forced, int depth) {
    std::array<StepId, 2> children{Proof::false_step, Proof::false_step};
    for (const Literal side : {literal, opposite(literal)}) {
        if (side != literal && is_forced) break;
        lemmas_.assume(side);
        std::optional<StepId> child = lemmas_.conflict(side);
        if (!child) child = on_side(formulas_->assume(f, side), cells, side, depth + 1);
        if (!child) return std::nullopt;
        lemmas_.retract();
        children[side == literal ? 0 : 1] = *child;
    }
    return proof_->add_branch(literal, children);
}

// Cutting a cell is the dearest part of the search, so it comes last.
std::optional<StepId> Emptiness::on_side(Formula rest, CellPair cells, Literal literal, int depth) {
    if (rest == Formula::False) return Proof::false_step;
    if (const std::optional<StepId> known = lemmas_.refutation(rest)) return known;
    const Cells::Side side = cells_.cut(cells[point_of(literal)], literal);
    if (side.is_empty) {
        lemmas_.add_conflict(literal, side.id);
        return side.id;
    }
    cells[point_of(literal)] = side.id;
    return in_plane(rest, cells, literal, depth);
}

// The literal to branch on, and whether the formula is false without it. It goes down into the smallest part each
// time, so that a part is finished before the next is begun.
std::pair<Literal, bool> Emptiness::choose(Formula f) const {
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
    if (const std::optional<StepId> known = proved_.find(id(f))) return known;
    const Point point = formulas_->has(f, Formulas::OnZ) ? Z : W;
    RootWalk walk(*formulas_, f, point == Z ? Formulas::OnZ : Formulas::OnW, space_);
    // The checker goes through every atom on every interval, so neighbours on which the formula is false for the same
    // reason are joined.
    const bool joins = walk.cuts().size() > solver_tuning::few_cuts && !space_.parameter;
    std::vector<Real> cuts;
    std::vector<StepId> children;
    for (std::size_t k = 0, first = 0; k <= walk.cuts().size(); ++k) {
        open_points_[point] = walk.enter(k);
        if (joins && k > 0 && children.back() == Proof::false_step && walk.since(first, *budget_) == Formula::False)
            continue;
        first = k;
        const std::optional<StepId> child = on_line(walk.since(k, *budget_));
        if (!child) return std::nullopt;
        if (k > 0) cuts.push_back(walk.cuts()[k - 1]);
        children.push_back(*child);
    }
    return proved_.set(id(f), proof_->add({.rule = Rule::Cuts, .which = point, .numbers = cuts, .children = children}));
}

} // namespace arcproof
