// What the exact figures of a product domain share with the orbit clouds and the refutations.
#pragma once

#include "prover/tools/figures/subject.hpp"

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
Drawing product_rows(Subject& subject, const Pieces& pieces, std::vector<Drawing> duals, double side);

// The images under Ĝ of the products K_j × L_j, over one point z at a time.
class Fibres {
public:
    Fibres(Subject& subject, std::vector<Patch> pieces, const std::vector<Patch>& duals);

    // The sets T^(−a) S L_j, coloured like K_j, for all a and j such that z is in G(K_j ∩ ⟨a⟩), as far as they meet
    // the box. If some S(L_j) is unbounded, digits far from the box are left out, except for `digit`.
    std::vector<Patch> over(const Complex& z, const Box& box, const std::optional<Complex>& digit = {}) const;

    // Whether every S(L_j) is bounded, so that no digit is left out.
    bool is_complete() const { return complete_; }

private:
    const BranchFamily& algorithm_;
    std::vector<Patch> pieces_, inverted_;
    Box reach_;
    bool complete_ = true;
};

} // namespace arcproof::figures
