// The rounds of tighten.hpp. Nothing here is known to be trapping until prove() says so.
#pragma once

#include <memory>

#include "prover/search/trapping/sources.hpp"

namespace arcproof::dual {

// A trapping region, as one set over each piece. These sets are called its fibres.
class Rounds {
public:
    Rounds() = default;
    Rounds(const Rounds&) = delete;
    Rounds& operator=(const Rounds&) = delete;
    virtual ~Rounds() = default;

    // Does the round with this number, counted from 0. False if it finds nothing to take away. Throws Undecided.
    virtual bool advance(int round) = 0;
    // The fibre over the piece is the complement of the union of these shapes.
    virtual std::vector<Shape> holes(std::size_t piece) const = 0;
};

// Each fibre must be disjoint from its piece. The sources must outlive the result.
std::unique_ptr<Rounds> rounds_on_line(const Sources& sources, const std::vector<Shape>& fibres,
                                       const Context& context);
std::unique_ptr<Rounds> rounds_in_plane(const Sources& sources, const std::vector<Shape>& fibres,
                                        const Context& context);

} // namespace arcproof::dual
