// The images G(⟨a⟩) of the cylinders, and which branch has which. Even infinitely many branches have only finitely many
// different images: that is the first step of a finite range structure.
#pragma once

#include "prover/dynamics/system.hpp"

namespace arcproof {

// The image of each branch of one family. A digit is named by its coordinates v in BranchFamily::lattice.
class ImageTable {
public:
    // The digits must not have been added before.
    void add(const DigitSet& digits, std::uint32_t image);

    // Whether no branch of the family applies anywhere.
    bool empty() const { return parts_.empty(); }
    // A position in CylinderImages::shapes; nothing if the digit's cylinder is empty.
    std::optional<std::uint32_t> of(const Index& digit) const;

    // The zero sets of these functions are the walls between the sets of digits that were added.
    std::vector<Affine> walls() const;
    // Along a row v + t·step that crosses no wall, of() repeats with this period in t.
    Real period(const Index& step) const;

private:
    struct Part {
        std::array<Affine, 2> coordinate; // s and t of a digit set, as functions of v
        std::array<Range, 2> range;
        std::uint32_t image;
    };

    std::vector<Part> parts_;
};

struct CylinderImages {
    std::vector<Shape> shapes;      // simplified, and none is empty
    std::vector<ImageTable> tables; // one for each family of the map
};

// Throws Undecided.
CylinderImages cylinder_images(System& system);

} // namespace arcproof
