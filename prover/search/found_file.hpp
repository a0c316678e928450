// Writes what has been found as a .cf file: the map, the circles, perhaps the pieces, and claims about them.
#pragma once

#include "prover/language/document.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/search/partition/closure/closure.hpp"
#include "prover/search/partition/partition.hpp"

namespace arcproof {

// The names that it defines do not clash with the document's.
class FoundFile {
public:
    // It starts with the definitions of the document, which must outlive it.
    explicit FoundFile(const Document& document);

    void add_claim(const std::string& line) { text_ += "\n" + line; }
    // Defines the circles, and claims that they cut out a building partition.
    void add_circles(const Closure& closure);
    // Both define the pieces, and return the line that claims that they are building. They throw Undecided.
    [[nodiscard]] std::string add_pieces(const Partition& partition, const Decider& decider);
    [[nodiscard]] std::string add_pieces(const std::vector<Shape>& pieces);

    const std::string& text() const { return text_; }
    const std::string& piece_name() const { return piece_name_; }

private:
    // These two return the number of regions that they have defined.
    std::size_t define_circles(const std::vector<Form>& circles);
    std::size_t define_intervals(const Closure& closure);
    std::string define_pieces(const std::string& lines, std::size_t count);

    const Document& document_;
    Space space_;
    bool has_branches_;
    std::string circle_name_, piece_name_, variable_;
    FormNames names_;
    std::string text_;
};

} // namespace arcproof
