// Writes what has been found as a .cf file: the map, the circles, perhaps the pieces, and claims about them.
#pragma once

#include "prover/language/document.hpp"
#include "prover/language/shape_text.hpp"
#include "prover/tools/discover/closure.hpp"
#include "prover/tools/discover/partition.hpp"

namespace arcproof {

// The names that it defines do not clash with the document's.
class FoundFile {
public:
    // The document's definitions, a line with a claim (or none, if it is empty), and the circles with `building by`.
    FoundFile(const Document& document, const std::string& opening_claim, const Closure& closure);

    // Defines the pieces, and returns the line that claims that they are building. Throws Undecided.
    [[nodiscard]] std::string add_pieces(const Partition& partition, Decider& decider);

    const std::string& text() const { return text_; }
    const std::string& piece_name() const { return piece_name_; }

private:
    // Each returns the number of regions that it has defined.
    std::size_t define_circles(const std::vector<Form>& circles);
    std::size_t define_intervals(const Closure& closure);

    Space space_;
    std::string circle_name_, piece_name_, variable_;
    FormNames names_;
    std::string text_;
};

} // namespace arcproof
