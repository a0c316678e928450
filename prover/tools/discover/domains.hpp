// The finitely many sets G(⟨a⟩), called domains, and which digit has which.
#pragma once

#include "prover/proof/model.hpp"

namespace arcproof {

// A digit is named by its coordinates v in BranchFamily::lattice.
class Domains {
public:
    explicit Domains(Model& model);

    // Simplified, and none is empty.
    const std::vector<Shape>& shapes() const { return shapes_; }
    // A position in shapes(); nothing if G does not use the digit.
    std::optional<std::uint32_t> of(const Index& digit) const;

    // Along a row v + t·step that crosses no wall (the zero set of one of these), of() has the period period(step).
    std::vector<Affine> walls() const;
    Real period(const Index& step) const;

private:
    struct Part {
        std::array<Affine, 2> coordinate; // s and t of a digit set, as functions of v
        std::array<Range, 2> range;
        std::uint32_t shape;
    };

    std::vector<Shape> shapes_;
    std::vector<Part> parts_;
};

} // namespace arcproof
