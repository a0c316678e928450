// The coarsest building partition of a map. A partition of the domain is building if each branch takes each piece to a
// union of pieces. The result is exact, but no checker has seen it: discover.hpp turns it into a theorem.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

struct Closure;

// Immutable and cheap to copy. Pieces are numbered from 0, in an order that depends on the map alone; on the
// line, by their left ends.
class Partition {
public:
    // Uses no System, so it may run beside other work. Throws Undecided.
    Partition(const Closure& closure, const SearchOptions& options);

    std::size_t size() const;
    // The lines and circles that cut the domain into faces, its own edges included. On the line, half-lines.
    const std::vector<Form>& circles() const;
    std::size_t faces() const;

    // As a short formula in circles(). A piece may be disconnected or unbounded. Throws Undecided.
    Shape piece(std::size_t index, const Decider& decider) const;
    std::vector<Shape> pieces(const Decider& decider) const;
    // Where a symmetry sends each piece; nothing unless it permutes both the circles and the pieces.
    std::optional<std::vector<std::size_t>> permutation(const Mobius& map) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

// Throws NotClosed, or another Undecided.
Partition coarsest_partition(System& system, const SearchOptions& options = {});

} // namespace arcproof
