// Decides whether a formula over the signs of forms is true on a set of positive measure.
//
// In the plane this is a DPLL search. It assumes one literal after another, and closes a branch when the formula has
// become false or the assumed literals leave an empty cell. On the line it sorts the roots of the forms, and tries each
// interval between them. Either way, a search that closes every branch is the proof.
#pragma once

#include "geometry/solver/cells.hpp"
#include "geometry/solver/lemmas.hpp"

namespace arcproof {

// The order in which a search in the plane assumes literals. It changes the size of the proof, but not the answer.
enum class Order {
    ZFirst, // all of z's literals, then w's: what is left for w is often the same, and is proved once
    WFirst, // the other way round
    Paired, // both together: for formulas that say that z and w are on the same side of many circles
};

// It remembers what it has proved, so related formulas share steps. Not for several threads at once.
class Emptiness {
public:
    // The last three must outlive it.
    Emptiness(const Space& space, Formulas& formulas, Proof& proof, Budget& budget);

    // A proof that the formula is false almost everywhere, or nothing if it is true or unknown on some open set. The
    // formula must have no moving atoms. With `depth_limit`, a search in the plane also gives up where it would need
    // more nested branches than that. Throws Undecided.
    std::optional<StepId> refute(Formula f, Order order = Order::ZFirst, std::optional<int> depth_limit = {});

    // Rational z and w in that open set, or where the search gave up. The last refute() must have returned nothing.
    std::array<Complex, 2> opening();
    // Whether the formula is true there, and not merely unknown.
    bool opening_is_certain() const { return certain_; }

private:
    using CellPair = std::array<CellId, 2>;

    std::optional<StepId> in_plane(Formula f, const CellPair& cells, std::optional<Literal> last, int depth);
    std::optional<StepId> branch(Formula f, const CellPair& cells, Literal literal, bool is_forced, int depth);
    std::optional<StepId> with_lone_literals(Formula rest, CellPair cells, std::size_t first, int depth);
    std::optional<StepId> on_side(Formula rest, CellPair cells, Literal literal, int depth);
    std::pair<Literal, bool> choose(Formula f) const;
    std::optional<Literal> paired_unit(Formula f, std::optional<Literal> last);
    std::optional<StepId> on_line(Formula f);

    Space space_;
    Formulas* formulas_;
    Proof* proof_;
    Budget* budget_;
    Cells cells_;
    Lemmas lemmas_;
    std::vector<Literal> lone_literals_; // a stack
    WordMap<StepId> proved_;             // on the line, by the formula
    Order order_ = Order::ZFirst;
    std::optional<int> depth_limit_;
    bool has_opening_ = false;
    bool certain_ = false;
    CellPair open_cells_{};
    std::array<Complex, 2> open_points_; // on the line
};

} // namespace arcproof
