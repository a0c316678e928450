// Writes sets of digits and unions of tiles in a document's own names.
#pragma once

#include "prover/dynamics/branch_table.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/model.hpp"
#include "prover/tools/derive/equation.hpp"
#include "prover/tools/derive/window.hpp"

namespace arcproof::derive {

// The union of a + body over some digits a.
struct Summand {
    DigitSets digits;
    std::string body;
};

// Short forms are guesses. The exact ones copy the digit sets, one term each.
enum class Style { Short, Exact };

class Writer {
public:
    // There is one label, such as "K[3]", for each piece of the table.
    Writer(const Document& document, Model& model, const BranchTable& table, std::vector<std::string> labels);

    std::string part_text(const Shape& part) const; // of the fundamental set
    std::string body_text(const Body& body) const;
    std::vector<Summand> summands(const Decomposition& decomposition) const;

    // With `negated`, each term has the offset −a.
    std::vector<Translates> terms(const std::vector<Summand>& summands, Style style, bool negated = false) const;
    // Of sets that are known on a window only. Nothing if one has no short form.
    std::optional<std::vector<Translates>> terms(Window& window, const std::map<Body, Sites>& members) const;

private:
    using Term = std::pair<DigitFamily, std::string>;
    std::vector<Translates> written(std::vector<Term> terms, bool negated) const;

    Model& model_;
    const BranchTable& table_;
    std::vector<std::string> labels_;
    std::string whole_; // the name of the union of all pieces
    std::string m_, n_;
};

} // namespace arcproof::derive
