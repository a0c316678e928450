// A claim as two sets to compare, with the place where they fail to do what it says.
#pragma once

#include <functional>

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

// The two sides of a claim. They are right within one box, and may be anything outside it.
struct Sides {
    std::vector<Patch> left, right;
    Shape fault;      // where the claim fails
    Shape unlisted{}; // where the left side has too many patches to list
};

struct Comparison {
    struct Spot {
        std::string name;
        Complex at;
        bool in_fault = true; // otherwise it lies in both sides
    };

    // Formulas for math().
    std::string left, right, fault;
    std::string remark; // which branch or which values of the variables

    std::function<Sides(const Box&)> sides_within;
    std::vector<Spot> spots;
    std::optional<View> view; // if there is a natural one
    bool label_left = false;  // with the names of its patches

    // For a claim about Ω, the sides are fibres over this point of these pieces.
    std::optional<Complex> base;
    std::vector<Patch> pieces;
};

// For a refuted claim, or any claim that compares two sets. The result refers to the scene.
Comparison comparison_of(Scene& scene, std::size_t claim);

// Views in which a comparison can be seen (zoom.cpp).

// It holds the spots and, if it can, some boundary of the two sides.
View overview_of(const Comparison& comparison, const Space& space);

// Nothing if the part of the sides around the spot is plain to see in the overview. Otherwise the widest view, centred
// on the spot, in which it is.
std::optional<View> closer_view(const Comparison& comparison, const Comparison::Spot& spot, const View& overview);

inline constexpr Colour left_colour = colours::sky, right_colour = colours::yellow;

} // namespace arcproof::figures
