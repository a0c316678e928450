#include "geometry/solver/sweep.hpp"

#include "geometry/solver/each_face.hpp"
#include "geometry/solver/slide.hpp"
#include "geometry/solver/split.hpp"
#include "geometry/solver/tuning.hpp"

namespace arcproof {
namespace {

// The middle one of the inequalities in the variables, if there are very many. They then come from a long range that is
// written out value by value, which has to be halved before anything else is tried.
std::optional<Formula> middle_of_long_range(Solver& solver, std::vector<Formula> atoms) {
    std::erase_if(atoms, [&](Formula atom) { return solver.moving[atom].kind != MovingAtom::Kind::Ge; });
    return atoms.size() > solver_tuning::many_inequalities ? std::optional(atoms[atoms.size() / 2]) : std::nullopt;
}

// Of the atoms that still matter, the one to settle first.
const MovingAtom& most_urgent(Solver& solver, const std::vector<Formula>& atoms) {
    const auto rank = [&](Formula each) {
        const MovingAtom& atom = solver.moving[each];
        return std::tuple(atom.is_loose(), wanders(atom), atom.kind);
    };
    return solver.moving[std::ranges::min(atoms, {}, rank)];
}

bool is_ray_for(const MovingAtom& atom, const DigitSet& set) {
    return atom.is_idle(set, 1) && !set.is_two_sided(0) && !set.range[0].hi;
}

class Sweep {
public:
    Sweep(Solver& solver, Formula windows, Order order, EachFace* faces = nullptr)
        : solver_(solver), windows_(windows), order_(order), faces_(faces) {}

    SweepResult run(Formula f) {
        result_.proof = visit(f, {}, 0, 0);
        return result_;
    }

private:
    std::optional<StepId> close(Formula frozen, std::optional<int> depth_limit = {}) {
        const Formula whole = solver_.formulas.all_of({frozen, windows_});
        const std::optional<StepId> step =
            faces_ ? faces_->refute(whole, order_) : solver_.emptiness.refute(whole, order_, depth_limit);
        if (solver_.on_decided && (step || solver_.emptiness.opening_is_certain()))
            solver_.on_decided(whole, step.has_value());
        return step;
    }

    std::optional<StepId> leaf(Formula frozen, const DigitSet& set) {
        const std::optional<StepId> step = close(frozen);
        if (!step && (!result_.opening || solver_.emptiness.opening_is_certain())) {
            result_.certain = solver_.emptiness.opening_is_certain();
            result_.opening = {set.base, faces_ ? faces_->opening() : solver_.emptiness.opening()};
        }
        return step;
    }

    // Splitting may be endless, or long, over an atom that the geometry makes irrelevant.
    bool worth_trying_first(Formula f, const MovingAtom& atom, const DigitSet& set, int depth) {
        const auto is_long = [&](int axis) { return set.range[axis].hi && *set.range[axis].hi > 200; };
        if (depth > 0) return atom.is_loose() || depth % 32 == 31 || (is_long(0) && is_long(1));
        // Paired obligations come in hundreds, and close at once only outside a window.
        const auto is_loose = [&](Formula other) { return solver_.moving[other].is_loose(); };
        return order_ != Order::Paired || std::ranges::any_of(solver_.formulas.atoms(f, Formulas::Moves), is_loose);
    }

    std::optional<StepId> visit(Formula unsettled, const DigitSet& set, int depth, int loose_splits) {
        const Formula f = solver_.moving.settle(unsettled, set);
        if (f == Formula::False) return Proof::false_step;
        if (!solver_.formulas.has(f, Formulas::Moves)) return leaf(f, set);
        std::vector<Formula> atoms = solver_.formulas.atoms(f, Formulas::Moves);
        // The newest atoms are those of the obligation's own circle, away from which the formula is false.
        if (order_ == Order::Paired) std::ranges::reverse(atoms);
        const bool may_be_long = order_ != Order::Paired && atoms.size() > solver_tuning::many_inequalities;
        const std::optional<Formula> middle = may_be_long ? middle_of_long_range(solver_, atoms) : std::nullopt;
        const MovingAtom& atom = middle ? solver_.moving[*middle] : most_urgent(solver_, atoms);
        if (loose_splits >= solver_tuning::most_loose_splits) return leaf(solver_.moving.freeze(f, set), set);
        if (!middle && worth_trying_first(f, atom, set, depth)) {
            // Under Order::Paired, a try that fails would first branch on every circle.
            const auto depth_limit =
                order_ == Order::Paired ? std::optional(solver_tuning::deepest_paired_try) : std::nullopt;
            if (const std::optional<StepId> step = close(solver_.moving.freeze(f, set), depth_limit)) return step;
        }
        if (wanders(atom) && is_ray_for(atom, set)) return visit_wandering(f, atom, set, depth, loose_splits);
        const Split split = next_split(atom, set, depth, solver_.budget);
        const bool is_endless = atom.is_loose() && (split.rule == Rule::Cone || !set.range[split.axis].hi ||
                                                    *set.range[split.axis].hi > 1000 || result_.opening);
        return visit_parts(f, set, split, depth, loose_splits + (is_endless ? 1 : 0));
    }

    // A slide covers the most values of the parameter, but it forgets how the moving point is tied to the others.
    std::optional<StepId> visit_wandering(Formula f, const MovingAtom& atom, const DigitSet& set, int depth,
                                          int loose_splits) {
        if (const std::optional<StepId> step = Sweep(solver_, windows_, order_).slide_all(f, set, depth)) return step;
        const MovingAtom* nearest = &atom;
        std::optional<Real> least;
        for (const Formula each : solver_.formulas.atoms(f, Formulas::Moves)) {
            const MovingAtom& other = solver_.moving[each];
            const std::optional<Real> change = wanders(other) ? last_change(other, solver_.space) : std::nullopt;
            if (!change || (least && *least <= *change)) continue;
            least = change;
            nearest = &other;
        }
        if (least) return visit_parts(f, set, next_split(*nearest, set, depth, solver_.budget), depth, loose_splits);
        return visit_parts(f, set, {Rule::Cut, 0, 1}, depth, loose_splits + solver_tuning::most_loose_splits / 3);
    }

    std::optional<StepId> slide_all(Formula f, const DigitSet& set, int depth) {
        if (!solver_.formulas.has(f, Formulas::Moves)) return visit(f, set, depth, 0);
        const MovingAtom& atom = most_urgent(solver_, solver_.formulas.atoms(f, Formulas::Moves));
        if (!wanders(atom)) return visit(f, set, depth, 0);
        Slide found = slide(solver_, f, atom, set);
        std::vector<StepId> children;
        for (const Formula part : found.parts) {
            const std::optional<StepId> child = slide_all(part, set, depth + 1);
            if (!child) return std::nullopt;
            children.push_back(*child);
        }
        found.cuts.insert(found.cuts.begin(), {atom.shift.p.x, 0, atom.shift.q.x, 0});
        return solver_.proof.add(
            {.rule = Rule::Slide, .which = atom.point, .numbers = found.cuts, .children = children});
    }

    std::optional<StepId> visit_parts(Formula f, const DigitSet& set, const Split& split, int depth, int loose_splits) {
        std::vector<StepId> children;
        bool complete = true;
        for (const DigitSet& part : split.parts(set)) {
            // After an unknown, the rest is still searched, for a true opening.
            const std::optional<StepId> child = visit(f, part, depth + 1, loose_splits);
            if (result_.certain) return std::nullopt;
            complete = complete && child;
            children.push_back(child.value_or(Proof::false_step));
        }
        if (!complete) return std::nullopt;
        return split.add_to(solver_.proof, children);
    }

    Solver& solver_;
    Formula windows_;
    Order order_;
    EachFace* faces_;
    SweepResult result_;
};

void collect_positions(Solver& solver, Formula unsettled, const DigitSet& set, int depth,
                       std::vector<std::pair<DigitSet, Formula>>& out) {
    const Formula f = solver.moving.settle(unsettled, set);
    if (f == Formula::False) return;
    if (!solver.formulas.has(f, Formulas::Moves)) {
        solver.budget.spend(8);
        out.emplace_back(set, f);
        return;
    }
    const MovingAtom& atom = most_urgent(solver, solver.formulas.atoms(f, Formulas::Moves));
    if (wanders(atom) && is_ray_for(atom, set) && !last_change(atom, solver.space)) {
        out.emplace_back(set, solver.moving.freeze(f, set));
        return;
    }
    for (const DigitSet& part : next_split(atom, set, depth, solver.budget).parts(set)) {
        collect_positions(solver, f, part, depth + 1, out);
    }
}

} // namespace

SweepResult sweep(Solver& solver, Formula f, Formula windows, Order order, EachFace* faces) {
    return Sweep(solver, windows, order, faces).run(f);
}

std::vector<std::pair<DigitSet, Formula>> positions(Solver& solver, Formula f) {
    std::vector<std::pair<DigitSet, Formula>> out;
    collect_positions(solver, f, {}, 0, out);
    return out;
}

} // namespace arcproof
