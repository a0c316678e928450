#include "geometry/solver/face_tree.hpp"

#include <numeric>
#include <random>
#include <unordered_set>

#include "base/precondition.hpp"

namespace arcproof {
namespace {

// The domain's walls come first. The others are shuffled, in a way that does not depend on the standard library.
std::vector<Literal> walls_in_order(Formulas& formulas, Formula domain, std::span<const Formula> pieces,
                                    std::span<const Literal> further) {
    std::vector<Literal> walls;
    std::unordered_set<Literal> seen;
    const auto add = [&](Literal literal) {
        if (seen.insert(literal & ~1U).second) walls.push_back(literal & ~1U);
    };
    for (const Formula atom : formulas.atoms(domain, Formulas::OnZ)) add(formulas.literal(atom));
    const std::size_t fixed = walls.size();
    for (const Formula atom : formulas.atoms(pieces, Formulas::OnZ)) add(formulas.literal(atom));
    for (const Literal literal : further) add(literal);
    std::minstd_rand random;
    for (std::size_t k = fixed + 1; k < walls.size(); ++k)
        std::swap(walls[k], walls[fixed + random() % (k + 1 - fixed)]);
    return walls;
}

class FaceCutter {
public:
    FaceCutter(Solver& solver, FaceTree& tree, Formula domain, std::span<const Formula> pieces,
               const std::function<void()>& on_face)
        : solver_(solver), tree_(tree), domain_(domain), pieces_(pieces), on_face_(on_face),
          cells_(solver.space, solver.formulas.forms(), solver.proof, solver.budget),
          sides_(solver.formulas.forms().size(), Formula::Unknown), values_(solver.formulas.node_count()) {}

    // `walls` are those that are not set yet, and `possible` holds every piece that is not false yet.
    StepId visit(const Polytope& cell, std::span<const Literal> walls, std::vector<std::size_t> possible) {
        ++round_;
        const Formula in_domain = value(domain_);
        if (in_domain == Formula::False) return Proof::false_step;
        if (in_domain != Formula::True) return split(cell, walls, possible);

        std::vector<Literal> cutting;
        std::vector<std::pair<Literal, StepId>> empty_sides;
        for (const Literal wall : walls) {
            const std::optional<std::pair<Literal, StepId>> empty = empty_side(cell, wall);
            empty ? empty_sides.push_back(*empty) : cutting.push_back(wall);
            if (empty) set(opposite(empty->first));
        }
        ++round_;
        solver_.budget.spend(possible.size() / 8);
        std::erase_if(possible, [&](std::size_t piece) { return value(pieces_[piece]) == Formula::False; });
        StepId step = cutting.empty() ? add_face(possible) : split(cell, cutting, possible);
        for (const auto& [side, proof] : empty_sides) {
            sides_[side / 4] = Formula::Unknown;
            step = solver_.proof.add_branch(side, {proof, step});
        }
        return step;
    }

private:
    void set(Literal literal) { sides_[literal / 4] = negated_if(literal % 2 != 0, Formula::True); }

    // True, False or Unknown, with the walls as they are set in this round.
    Formula value(Formula f) {
        const Formulas& formulas = solver_.formulas;
        if (is_constant(f)) return f;
        Formula result = Formula::True;
        if (formulas.kind(f) == Formulas::Kind::Sign) {
            result = sides_[formulas.literal(f) / 4];
        } else if (auto& [round, known] = values_[id(f) / 2]; round == round_) {
            result = known;
        } else {
            for (const Formula part : formulas.parts(f)) {
                if (const Formula each = value(part); each != Formula::True) result = each;
                if (result == Formula::False) break;
            }
            values_[id(f) / 2] = {round_, result};
        }
        return is_constant(result) ? negated_if(is_negated(f), result) : result;
    }

    Polytope::Cut cut(const Polytope& cell, Literal literal) {
        solver_.budget.spend(2 + cell.vertex_count() / 4);
        return cell.cut(literal);
    }

    // The side of the wall that misses the cell, if there is one, with the proof.
    std::optional<std::pair<Literal, StepId>> empty_side(const Polytope& cell, Literal wall) {
        for (const Literal side : {wall, opposite(wall)}) {
            const Polytope::Cut part = cut(cell, side);
            if (part.is_empty()) return std::pair(side, cells_.prove_empty(part, Z));
        }
        return std::nullopt;
    }

    // By the first of the walls.
    StepId split(const Polytope& cell, std::span<const Literal> walls, const std::vector<std::size_t>& possible) {
        const Literal wall = walls.front();
        std::array<StepId, 2> children{};
        for (const Literal side : {wall, opposite(wall)}) {
            const Polytope::Cut part = cut(cell, side);
            set(side);
            children[side % 2] = part.is_empty() ? cells_.prove_empty(part, Z)
                                                 : visit(part.rest ? *part.rest : cell, walls.subspan(1), possible);
        }
        sides_[wall / 4] = Formula::Unknown;
        return solver_.proof.add_branch(wall, children);
    }

    StepId add_face(const std::vector<std::size_t>& pieces) {
        const std::vector<Literal>& walls = tree_.walls;
        solver_.budget.spend(walls.size() / 64);
        tree_.table.faces.add(walls.size(), [&](std::size_t k) { return sides_[walls[k] / 4] == Formula::True; });
        tree_.piece_of.push_back(pieces.size() == 1 ? std::optional(pieces[0]) : std::nullopt);
        if (on_face_) on_face_();
        return Proof::false_step;
    }

    Solver& solver_;
    FaceTree& tree_;
    Formula domain_;
    std::span<const Formula> pieces_;
    const std::function<void()>& on_face_;
    Cells cells_;
    std::vector<Formula> sides_;                            // by the number of the form
    std::vector<std::pair<std::uint64_t, Formula>> values_; // by node, with the round in which each was found
    std::uint64_t round_ = 0;
};

} // namespace

FaceTree cut_into_faces(Solver& solver, Formula domain, std::span<const Formula> pieces,
                        std::span<const Literal> further_walls, const std::function<void()>& on_face) {
    const auto is_fixed = [&](Formula f) { return solver.formulas.is_in_signs_at_z(f); };
    ARCPROOF_EXPECTS(!solver.space.line && is_fixed(domain) && std::ranges::all_of(pieces, is_fixed));
    FaceTree tree;
    tree.walls = walls_in_order(solver.formulas, domain, pieces, further_walls);
    for (const Literal wall : tree.walls) tree.table.walls.push_back(solver.formulas.forms()[wall]);
    std::vector<std::size_t> numbers(pieces.size());
    std::iota(numbers.begin(), numbers.end(), 0);
    const Polytope plane(solver.formulas.forms(), solver.space.stretch());
    tree.step = FaceCutter(solver, tree, domain, pieces, on_face).visit(plane, tree.walls, std::move(numbers));
    return tree;
}

} // namespace arcproof
