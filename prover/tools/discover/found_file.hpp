// Writes what has been found as a .cf file: the algorithm, the circles, perhaps the pieces, and claims about them.
#pragma once

#include "prover/language/document.hpp"
#include "prover/language/shape_text.hpp"
#include "prover/tools/discover/closure.hpp"
#include "prover/tools/discover/partition.hpp"

namespace arcproof {

// The names that it defines do not clash with the document's.
class FoundFile {
public:
    FoundFile(const Document& document, const Closure& closure, bool is_choice);

    // Defines the pieces, and returns the line that claims that they are building.
    [[nodiscard]] std::string add_pieces(const Partition& partition, Decider& decider);

    const std::string& text() const { return text_; }
    const std::string& piece_name() const { return piece_name_; }

private:
    void add_circles(const std::vector<Form>& circles);

    Space space_;
    std::string circle_name_, piece_name_, variable_;
    FormNames names_;
    std::string text_;
};

} // namespace arcproof
