#include "geometry/solver/each_face.hpp"

#include <unordered_set>

#include "geometry/solver/tuning.hpp"

namespace arcproof {
namespace {

// The nodes from the atom up to the formula, or nothing if the formula does not hold the atom.
bool find_path(const Formulas& formulas, Formula f, Formula atom, std::unordered_set<std::uint32_t>& seen,
               std::vector<Formula>& path) {
    if (!formulas.has(f, Formulas::OnZ) || !seen.insert(id(f) / 2).second) return false;
    const auto leads_there = [&](Formula part) { return find_path(formulas, part, atom, seen, path); };
    const bool is_atom = formulas.kind(f) == Formulas::Kind::Sign;
    if (is_atom ? id(f) / 2 != id(atom) / 2 : std::ranges::none_of(formulas.parts(f), leads_there)) return false;
    path.push_back(f);
    return true;
}

} // namespace

EachFace::EachFace(Solver& solver, const FaceTable& table)
    : solver_(&solver), table_(&table), values_(table.walls, solver.formulas, solver.budget),
      cells_(solver.space, solver.formulas.forms(), solver.proof, solver.budget) {}

std::optional<StepId> EachFace::refute(Formula f, Order order) {
    open_z_.reset();
    if (const auto found = proved_.find(f); found != proved_.end()) return found->second;
    if (solver_->formulas.atoms(f, Formulas::OnZ).size() > solver_tuning::few_forms) {
        path_.clear();
        if (const std::optional<StepId> step = visit(f, Cells::whole_plane)) return proved_[f] = *step;
        const Complex z = table_->point_in(open_face_, solver_->space, solver_->budget);
        if (is_open_at(f, z)) {
            open_z_ = z;
            return std::nullopt;
        }
    }
    return solver_->emptiness.refute(f, order);
}

std::array<Complex, 2> EachFace::opening() {
    std::array<Complex, 2> points = solver_->emptiness.opening();
    if (open_z_) points[Z] = *open_z_;
    return points;
}

// A form that is no wall may cut the face, so the formula need not fail at this very point of it.
bool EachFace::is_open_at(Formula f, const Complex& z) {
    Formulas& formulas = solver_->formulas;
    bool is_on_boundary = false;
    const Formula rest = formulas.substitute(f, Formulas::OnZ, [&](Formula atom) {
        const int sign = formulas.forms()[formulas.literal(atom)].at(z).sign();
        is_on_boundary = is_on_boundary || sign == 0;
        return truth(sign > 0);
    });
    return !is_on_boundary && !solver_->is_empty(rest);
}

// Rids the formula of the forms that are no walls. Each of them comes with a branch of the map, and misses the set
// where that branch lands. So it has one sign once the cell has been cut by that set's edges.
std::optional<StepId> EachFace::visit(Formula f, CellId cell) {
    Formulas& formulas = solver_->formulas;
    if (f == Formula::False) return Proof::false_step;
    std::vector<std::pair<Literal, StepId>> empty_sides;
    std::vector<Literal> holding;
    std::optional<Formula> cutting;
    for (const Formula atom : formulas.atoms(f, Formulas::OnZ)) {
        const Literal literal = formulas.literal(atom);
        if (values_.wall_of(literal)) continue;
        const Literal side = cells_.cut(cell, literal).is_empty ? literal : opposite(literal);
        if (const Cells::Side part = cells_.cut(cell, side); part.is_empty) {
            empty_sides.emplace_back(side, part.id);
            holding.push_back(opposite(side));
        } else if (!cutting) {
            cutting = atom;
        }
    }
    if (holding.empty())
        return cutting ? branch(f, cell, guard_above(f, *cutting).value_or(formulas.literal(*cutting))) : look_up(f);
    formulas.assume(std::span(&f, 1), holding);
    std::optional<StepId> step = visit(f, cell);
    for (const auto& [side, proof] : empty_sides) {
        if (step) step = solver_->proof.add_branch(side, {proof, *step});
    }
    return step;
}

// A literal of the highest small conjunct that speaks of z alone and stands beside the atom.
std::optional<Literal> EachFace::guard_above(Formula f, Formula atom) {
    Formulas& formulas = solver_->formulas;
    std::unordered_set<std::uint32_t> seen;
    std::vector<Formula> path;
    find_path(formulas, f, atom, seen, path);
    solver_->budget.spend(seen.size() / 8);
    for (std::size_t k = path.size(); k-- > 1;) {
        if (formulas.kind(path[k]) != Formulas::Kind::And) continue;
        std::optional<Formula> smallest;
        for (const Formula part : formulas.parts(path[k])) {
            const bool is_guard =
                formulas.is_in_signs_at_z(part) && formulas.size(part) <= solver_tuning::largest_guard;
            if (is_guard && (!smallest || formulas.size(part) < formulas.size(*smallest))) smallest = part;
        }
        if (smallest) return formulas.literal(formulas.atoms(*smallest, Formulas::OnZ).front());
    }
    return std::nullopt;
}

std::optional<StepId> EachFace::branch(Formula f, CellId cell, Literal literal) {
    std::array<StepId, 2> children{};
    for (const Literal side : {literal, opposite(literal)}) {
        const Formula rest = solver_->formulas.assume(f, side);
        const Cells::Side part = rest == Formula::False ? Cells::Side{true, Proof::false_step} : cells_.cut(cell, side);
        const std::size_t depth = path_.size();
        if (values_.wall_of(side)) path_.push_back(side);
        const std::optional<StepId> child = part.is_empty ? part.id : visit(rest, part.id);
        path_.resize(depth);
        if (!child) return std::nullopt;
        children[side == literal ? 0 : 1] = *child;
    }
    return solver_->proof.add_branch(literal, children);
}

std::optional<StepId> EachFace::look_up(Formula f) {
    Formulas& formulas = solver_->formulas;
    std::vector<Formula> conjuncts;
    conjuncts.reserve(path_.size());
    for (const Literal literal : path_) conjuncts.push_back(formulas.of_literal(literal));
    values_.load(std::array{f, formulas.all_of(conjuncts)});
    std::vector<StepId> children;
    for (std::size_t face = 0; face < table_->faces.size(); ++face) {
        if (face % FaceList::block_size == 0) values_.evaluate(table_->faces.block_of(face));
        if (values_.where_false(1)[face % FaceList::block_size]) continue;
        solver_->budget.spend();
        const std::optional<StepId> child = solver_->emptiness.refute(values_.rest(0, face));
        if (!child) {
            open_face_ = face;
            return std::nullopt;
        }
        children.push_back(*child);
    }
    return solver_->proof.add({.rule = Rule::Each, .literals = path_, .children = children});
}

} // namespace arcproof
