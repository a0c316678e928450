// Decides whether a formula over the signs of forms holds anywhere, by branching on its literals.
#pragma once

#include "geometry/solver/cells.hpp"

namespace arcproof {

// The order of the branches.
enum class Order {
    ZFirst, // all of z's literals, then w's: what is left for w is often the same, and is proved once
    WFirst, // the other way round
    Paired, // both together: for formulas that say that z and w are on the same side of many circles
};

class Emptiness {
public:
    Emptiness(const Space& space, Formulas& formulas, Proof& proof, Budget& budget);

    // A proof that the formula, which has no moving atoms, is false almost everywhere.
    // With `depth_limit`, it also fails, with no opening, where it would need more nested branches than that.
    std::optional<StepId> refute(Formula f, Order order = Order::ZFirst, std::optional<int> depth_limit = {});

    // After refute() has failed: rational z and w near which the formula is true, or else unknown.
    std::array<Complex, 2> opening();
    bool opening_is_certain() const { return certain_; }

private:
    using CellPair = std::array<CellId, 2>;
    struct Key {
        CellPair cells;
        Formula formula;

        std::size_t hash() const {
            return hash_combine(std::size_t{cells[0]} << 32U | cells[1], std::size_t{id(formula)} << 7U);
        }
        bool operator==(const Key&) const = default;
    };
    struct Choice {
        Literal literal;
        bool forced; // the formula is false without it
    };

    std::optional<StepId> in_plane(Formula f, const CellPair& cells, std::optional<Literal> last, int depth);
    std::optional<StepId> branch(Formula f, const CellPair& cells, Choice choice, int depth);
    Choice choose(Formula f, std::optional<Literal> last);
    std::optional<Literal> paired_unit(Formula f, std::optional<Literal> last);
    std::optional<StepId> on_line(Formula f);

    Space space_;
    Formulas* formulas_;
    Proof* proof_;
    Budget* budget_;
    Cells cells_;
    std::unordered_map<Key, StepId, Hash> proved_;
    Order order_ = Order::ZFirst;
    std::optional<int> depth_limit_;
    bool certain_ = false;
    CellPair open_cells_{};
    std::array<Complex, 2> open_points_; // on the line
};

} // namespace arcproof
