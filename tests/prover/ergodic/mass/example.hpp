// A natural extension from a file or a text, for the tests.
#pragma once

#include "prover/ergodic/mass/extension.hpp"
#include "prover/language/document.hpp"
#include "tests/prover/ergodic/mass/numbers.hpp"
#include "tests/support.hpp"

namespace arcproof::measure::testing {

// The last `bijective` claim of a file that is expected to hold.
struct Example {
    explicit Example(Document loaded) : document(std::move(loaded)) {}
    explicit Example(const std::string& name) : Example(load_file(support::example(name))) {}

    const Claim& find_claim() const {
        std::size_t k = document.sources.size() - 1;
        while (document.statement.claims.at(k).kind != Claim::Kind::Bijective || document.sources[k].expect_refuted)
            --k;
        return document.statement.claims[k];
    }
    Shape piece(std::size_t k) { return system.shape(claim.sets.at(k)); }
    Shape dual(std::size_t k) { return system.shape(claim.duals.at(k)); }
    ComplexBall mass() const { return value(extension.mass()); }
    ComplexBall density(const Complex& z) const {
        const std::optional<std::size_t> piece = extension.piece_at(z);
        return piece ? value(extension.density(*piece, z)) : 0;
    }

    Document document;
    const Claim& claim = find_claim();
    System system{document.statement};
    Extension extension{system, claim};
};

inline Document on_line(const std::string& text) { return load_text("space line\n" + text); }

} // namespace arcproof::measure::testing
