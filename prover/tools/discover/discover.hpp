// From a digit rule to a theorem: finds the coarsest building partition, writes it down, and proves what it wrote.
#pragma once

#include "prover/language/document.hpp"
#include "prover/tools/discover/options.hpp"

namespace arcproof {

struct DiscoverOptions {
    static constexpr std::size_t usually_listed = 200; // pieces

    SearchOptions search{};
    bool list_pieces = false; // however many there are
    bool dual = false;        // look for the sets L_i, if the pieces are listed and proved
};

// A .cf file and its certificate. Every claim in it has the verdict that it expects.
struct Theorem {
    std::string text, certificate;
    std::vector<std::string> claims; // their names
};

struct Discovery {
    enum class Dual { NotFound, Trapping, Bijective };

    Space space;
    // Exact. The certificate shows that the faces, and any claimed pieces, are building, but not that none is coarser.
    std::size_t pieces = 0;
    std::vector<std::size_t> growth; // of the number of circles; the last is their number
    bool listed = false;
    std::optional<std::string> unproved{}; // why the listed pieces are not claimed to be building
    Dual dual = Dual::NotFound;
    Theorem theorem{};
};

// The document's own claims are ignored. Throws NotClosed, or another Undecided.
Discovery discover(const Document& document, const DiscoverOptions& options = {});

struct NoChoice {
    std::string explanation;
    Theorem theorem; // refutes `choice`
};

// Nothing if the digit rules are a choice function. Throws Undecided.
std::optional<NoChoice> refute_choice(const Document& document, const Limits& limits = {});

} // namespace arcproof
