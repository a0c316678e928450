// What the exact figures of a product domain share with the orbit clouds and the refutations.
#pragma once

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

// How to lay out one panel, or one pair of panels, for each piece.
struct Sheet {
    std::size_t shown;          // the first so many pieces
    std::size_t pairs, singles; // in a row
    double side;

    explicit Sheet(std::size_t pieces);
    // A sentence for the caption if some are left out, with a space in front.
    std::string remark(std::size_t pieces) const;
};

// Each piece K_i inside the outline of K, then "×", then the given panel.
Drawing product_rows(Scene& scene, const Pieces& pieces, std::vector<Drawing> duals, double side);

// The images under Ĝ of the products K_j × L_j, over one point z at a time.
class Fibres {
public:
    Fibres(Scene& scene, std::vector<Patch> pieces, std::vector<Patch> duals);

    // The image of one set L_j under one branch. Under digit rules it is T^(−a) S L_j.
    struct Tile {
        Branch branch;
        Patch patch; // it is coloured like K_j
    };

    // The tiles of all j and all branches that take a point of K_j to z, as far as they meet the box. Unless
    // is_complete(), digits far from the box are left out, except for that of `wanted`.
    std::vector<Tile> over(const Complex& z, const Box& box, const std::optional<Branch>& wanted = {}) const;

    // Whether only finitely many tiles can meet a box, so that none is left out.
    bool is_complete() const { return complete_; }

private:
    // Where the Möbius map of one family takes the sets L_j, or else K if only that is bounded.
    struct Reach {
        Box box;
        bool of_domain = false;
    };
    Reach reach_of(Scene& scene, const BranchFamily& family);
    Patch tile(const Branch& branch, std::size_t dual) const;

    const PiecewiseMap& map_;
    std::vector<Patch> pieces_, duals_;
    std::vector<Reach> reaches_; // one for each family
    bool complete_ = true;
};

} // namespace arcproof::figures
