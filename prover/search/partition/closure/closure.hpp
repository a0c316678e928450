// The closure of a map: the edges of its domain and of its cylinders' images, and every circle that the branches make
// of these. If there are finitely many, their faces are a building partition. docs/discover.md gives the argument.
#pragma once

#include <tuple>

#include "prover/dynamics/system.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

// A letter of the automaton on the faces: an inverse branch h, which takes the image of a cylinder back to the
// cylinder.
struct Letter {
    // For x in that image, circle `source` has at h(x) the sign that circle `target` has at x, or else its opposite.
    struct Link {
        std::uint32_t source, target;
        bool opposite;
        bool operator==(const Link&) const = default;
        bool operator<(const Link& other) const {
            return std::tie(source, target, opposite) < std::tie(other.source, other.target, other.opposite);
        }
    };

    Branch branch;
    std::uint32_t image = 0; // a position in Closure::images

    // In the plane only. A circle that is the source of no link has one sign on the whole cylinder: its sign at the
    // sample, which is ∞ if there is none.
    std::optional<Complex> sample{};
    std::vector<Link> links{}; // sorted
};

struct Closure {
    Space space;
    std::vector<Mobius> inverses;    // of the Möbius map of each family
    std::vector<Form> circles;       // unoriented; on the line, the half-lines z > x by rising x
    std::vector<std::size_t> growth; // their number at the start, and after each round that found more
    Shape domain;                    // a formula in the circles
    std::vector<Shape> images;       // of the cylinders; formulas in the circles too, and none is empty
    // Every other branch acts on the faces as one of these does, or has its whole cylinder in one face.
    std::vector<Letter> letters{};
    // On the line only: the domain passes through ∞, which is no end point, so the two unbounded intervals are one
    // face.
    bool wraps_around = false;

    // Where the letter takes x; nothing if that is ∞.
    std::optional<Complex> preimage(const Letter& letter, const Complex& x) const {
        return inverses[letter.branch.family].apply(x + letter.branch.digit);
    }
};

// Throws NotClosed, or another Undecided.
Closure close_circles(System& system, const SearchOptions& options = {});

} // namespace arcproof
