// One theorem about natural extensions: for as long an interval of the parameter as one formula serves, or for one
// value. The searches ignore the document's claims, and throw Undecided, with the reason, if they find nothing.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/search/extension/line/exact_ends.hpp"
#include "prover/search/parameter/values.hpp"

namespace arcproof::families {

// A proved `bijective` claim about the union of this many products.
struct ExtensionTheorem {
    std::size_t pieces = 0;
    Theorem theorem;
};

// The document has no free parameter. The result has one claim, `bijective`, which has been proved.
Document with_natural_extension(const Document& document, const Context& context);

ExtensionTheorem discover_at(const Document& document, const RealAlgebraic& value, const Context& context);

// A formula for the natural extension, which is not proved yet.
struct PartGuess {
    Real value;                      // of the parameter; the formula was found there
    std::vector<dual::LineSet> sets; // the pieces, and then the sets L_i
    ValueInterval values;            // around `value`, as far as the ends of the sets stay in order

    std::size_t pieces() const { return sets.size() / 2; }
};

// At the generic value of `window`. Its values do not reach beyond `within`, which must contain the window.
PartGuess guess_part(const Document& document, const ValueInterval& window, const ValueInterval& within,
                     const Context& context);

// Proves the guess for as many of its values as it holds for.
std::pair<ValueInterval, ExtensionTheorem> prove_part(const Document& document, const PartGuess& guess,
                                                      const Context& context);

} // namespace arcproof::families
