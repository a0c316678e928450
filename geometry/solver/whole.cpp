#include "geometry/solver/whole.hpp"

#include <numeric>

#include "geometry/solver/face_values.hpp"
#include "geometry/solver/split.hpp"

namespace arcproof {
namespace {

// Circles come before lines: they confine the digits to a rectangle, inside which cuts serve all the atoms at once.
const MovingAtom& first_to_settle(Solver& solver, const std::vector<Formula>& atoms) {
    const auto rank = [&](Formula each) {
        using Kind = MovingAtom::Kind;
        const Kind kind = solver.moving[each].kind;
        return kind == Kind::Ge ? 0 : kind == Kind::Circle ? 1 : kind == Kind::Line ? 2 : 3;
    };
    return solver.moving[std::ranges::min(atoms, {}, rank)];
}

// Each face of a piece but the first, after that first one.
std::vector<std::size_t> faces_in_pairs(const FaceTree& tree) {
    std::unordered_map<std::size_t, std::size_t> first_faces;
    std::vector<std::size_t> faces;
    for (std::size_t face = 0; face < tree.piece_of.size(); ++face) {
        const auto [first, is_new] = first_faces.try_emplace(tree.piece_of[face].value(), face);
        if (!is_new) faces.insert(faces.end(), {first->second, face});
    }
    return faces;
}

// The first even bit that differs from the next.
std::optional<std::size_t> first_split_pair(const FaceList::Block& bits) {
    static const FaceList::Block even = [] {
        FaceList::Block block;
        for (std::size_t bit = 0; bit < block.size(); bit += 2) block.set(bit);
        return block;
    }();
    const FaceList::Block split = (bits ^ (bits >> 1U)) & even;
    if (split.none()) return std::nullopt;
    std::size_t bit = 0;
    while (!split[bit]) ++bit;
    return bit;
}

} // namespace

void WholeSweep::Items::drop_false_ones() {
    std::size_t kept = 0;
    for (std::size_t k = 0; k < formulas.size(); ++k) {
        if (formulas[k] == Formula::False) continue;
        numbers[kept] = numbers[k];
        formulas[kept++] = formulas[k];
    }
    numbers.resize(kept);
    formulas.resize(kept);
}

StepId WholeSweep::run(Formula guard, std::span<const Formula> items) {
    Items all{std::vector<std::size_t>(items.size()), {items.begin(), items.end()}};
    std::iota(all.numbers.begin(), all.numbers.end(), 0);
    return visit(guard, std::move(all), {}, 0);
}

void WholeSweep::keep_latest(std::size_t enough) {
    auto first = positions_.end();
    while (first != positions_.begin() && walls_->size() <= enough) add_walls((--first)->sets.formulas);
    positions_.erase(positions_.begin(), first);
}

void WholeSweep::add_walls(std::span<const Formula> list) {
    for (const Formula atom : solver_->formulas.atoms(list, Formulas::OnZ))
        walls_->insert(solver_->formulas.literal(atom));
}

StepId WholeSweep::visit(Formula guard, Items items, const DigitSet& set, int depth) {
    Solver& solver = *solver_;
    guard = solver.moving.settle(guard, set);
    if (guard == Formula::False) return Proof::false_step;
    solver.budget.spend(items.formulas.size() / 8);
    solver.moving.settle(items.formulas, set);
    items.drop_false_ones();
    std::vector<Formula> atoms = solver.formulas.atoms(items.formulas, Formulas::Moves);
    std::ranges::copy(solver.formulas.atoms(guard, Formulas::Moves), std::back_inserter(atoms));
    if (atoms.empty()) return look_up(solver.formulas.all_of({guard, window_}), std::move(items), set);

    const MovingAtom& atom = first_to_settle(solver, atoms);
    if (atom.is_loose() && !(set.range[0].hi && (set.range[1].hi || atom.is_idle(set, 1))))
        throw Undecided("infinitely many digits have an unbounded target");
    const Split split = next_split(atom, set, depth, solver.budget);
    std::vector<StepId> children;
    for (const DigitSet& part : split.parts(set)) children.push_back(visit(guard, items, part, depth + 1));
    return split.add_to(solver.proof, children);
}

// The literals of the items that are no walls, and hold wherever the guard does.
std::vector<Literal> WholeSweep::implied_literals(Formula guard, const Items& items) {
    std::vector<Literal> implied;
    for (const Formula atom : solver_->formulas.atoms(items.formulas, Formulas::OnZ)) {
        if (walls_->contains(solver_->formulas.literal(atom))) continue;
        for (const Formula side : {atom, !atom}) {
            if (solver_->is_empty({guard, !side})) implied.push_back(solver_->formulas.literal(side));
        }
    }
    return implied;
}

StepId WholeSweep::look_up(Formula guard, Items items, const DigitSet& set) {
    Formulas& formulas = solver_->formulas;
    std::vector<Formula> key = items.formulas;
    key.push_back(guard);
    if (const auto found = looked_up_.find(key); found != looked_up_.end()) return found->second;
    if (const std::optional<StepId> empty = solver_->emptiness.refute(guard)) return *empty;
    if (!std::ranges::all_of(key, [&](Formula f) { return formulas.is_in_signs_at_z(f); }))
        throw Undecided("an image of a piece is not bounded by finitely many circles");

    add_walls(std::array{guard});
    const std::vector<Literal> implied = implied_literals(guard, items);
    std::vector<Formula> conjuncts;
    conjuncts.reserve(implied.size());
    for (const Literal literal : implied) conjuncts.push_back(formulas.of_literal(literal));
    const StepId implication = solver_->emptiness.refute(formulas.all_of({guard, !formulas.all_of(conjuncts)})).value();
    formulas.assume(items.formulas, implied);
    items.drop_false_ones();
    add_walls(items.formulas);

    for (Formula& item : items.formulas) item = formulas.all_of({item, guard});
    positions_.push_back({set.base, std::move(items)});
    if (walls_->size() > most_walls_) throw Undecided("the images of the pieces have too many circles");
    return looked_up_[key] =
               solver_->proof.add({.rule = Rule::Whole, .literals = implied, .children = std::array{implication}});
}

// The items cover the guard, so the guard splits a piece only if one of their sets does.
std::optional<WholeSweep::SplitPiece> WholeSweep::find_split_piece(const FaceTree& tree) {
    const std::vector<std::size_t> faces = faces_in_pairs(tree);
    FaceList pairs;
    for (const std::size_t face : faces)
        pairs.add(tree.walls.size(), [&](std::size_t wall) { return tree.table.faces.is_positive(face, wall); });
    FaceValues values(tree.table.walls, solver_->formulas, solver_->budget);
    for (const auto& [variables, sets] : positions_) {
        values.load(sets.formulas);
        for (std::size_t start = 0; start < pairs.size(); start += FaceList::block_size) {
            values.evaluate(pairs.block_of(start));
            for (std::size_t k = 0; k < sets.numbers.size(); ++k) {
                const std::optional<std::size_t> bit = first_split_pair(values.where_true(k));
                if (!bit) continue;
                const std::size_t inside = start + *bit + (values.where_true(k)[*bit] ? 0 : 1);
                return SplitPiece{variables, sets.numbers[k], {faces[inside], faces[inside ^ 1U]}};
            }
        }
    }
    return std::nullopt;
}

} // namespace arcproof
