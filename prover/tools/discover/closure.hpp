// The circles that the Gauss map generates. docs/discover.md gives the argument.
#pragma once

#include <tuple>

#include "prover/proof/model.hpp"
#include "prover/tools/discover/options.hpp"

namespace arcproof {

// A digit a, seen as the map x ↦ S⁻¹(x + a) from its domain to the fundamental set.
struct Letter {
    // On the domain, the sign of circle `source` at the image of x is that of circle `target` at x, or its opposite.
    struct Link {
        std::uint32_t source, target;
        bool opposite;
        bool operator==(const Link&) const = default;
        bool operator<(const Link& other) const {
            return std::tie(source, target, opposite) < std::tie(other.source, other.target, other.opposite);
        }
    };

    Complex digit;
    std::uint32_t domain = 0;
    // In the plane only: every circle that is not linked has, on the whole image, its sign at this point.
    Complex sample{};
    std::vector<Link> links{};
};

// The circles cut the fundamental set into faces that form a building partition.
struct Closure {
    Space space;
    Mobius inversion;
    std::vector<Form> circles;       // primitive, with a positive leading coefficient; on the line, sorted half-lines
    std::vector<std::size_t> growth; // their number at the start, and after each round that found more
    Shape fundamental;               // a formula in the circles
    std::vector<Shape> domains;      // the sets G(⟨a⟩) that are not empty; unions of faces
    // Every other digit acts on the faces as one of these does, or maps its whole domain into one face.
    std::vector<Letter> letters;
};

// Throws NotClosed, or another Undecided.
Closure close_circles(Model& model, const SearchOptions& options = {});

} // namespace arcproof
