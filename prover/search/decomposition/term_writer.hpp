// Writes sets of digits and unions of tiles in a document's own names.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/language/document.hpp"
#include "prover/search/decomposition/branch_groups.hpp"
#include "prover/search/decomposition/equation.hpp"
#include "prover/search/decomposition/tiles.hpp"
#include "prover/search/decomposition/window.hpp"

namespace arcproof::derive {

// The union of a + body over some digits a of the family at this position in the map.
struct DigitsAndBody {
    std::size_t family = 0;
    DigitSets digits;
    Expression body;
};

// Short forms are guesses. The exact ones copy the digit sets, one term each.
enum class Style { Short, Exact };

class TermWriter {
public:
    // There is one label, such as "K[3]", for each piece of the table.
    TermWriter(const Document& document, System& system, const Tiles& table, std::vector<std::string> labels);

    Expression part(const Shape& part) const; // of the domain
    Expression body(const TileSet& tiles) const;
    std::vector<DigitsAndBody> summands(std::size_t family, const Decomposition& decomposition) const;

    // The image of a region under the group's Möbius map, which is S for digit rules.
    Expression image(const BranchGroup& group, const Expression& region) const;
    // Where a branch of the group applies. Not for digit rules.
    Expression cylinder(const BranchGroup& group) const;

    // With `negated`, each term has the offset −a.
    std::vector<Translates> terms(const std::vector<DigitsAndBody>& summands, Style style, bool negated = false) const;
    // Of sets of one family's digits that are known on a window only. Nothing if one has no short form.
    std::optional<std::vector<Translates>> terms(std::size_t family, Window& window,
                                                 const std::map<TileSet, Sites>& members) const;

private:
    using Term = std::pair<DigitFamily, Expression>;
    std::vector<DigitFamily> closed_form(const DigitsAndBody& summand, Style style) const;
    std::vector<std::string> variables(int arity) const;
    std::vector<Translates> written(std::vector<Term> terms, bool negated) const;

    System& system_;
    const Tiles& table_;
    std::vector<std::string> labels_;
    Expression whole_; // the name of the union of all pieces
    std::string m_, n_;
};

} // namespace arcproof::derive
