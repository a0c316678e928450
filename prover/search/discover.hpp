// From a map to a theorem: finds the coarsest building partition, writes it down, and proves what it wrote.
#pragma once

#include "prover/dynamics/theorem.hpp"
#include "prover/search/partition/options.hpp"

namespace arcproof {

struct DiscoverOptions {
    static constexpr std::size_t usually_listed = 200; // pieces

    SearchOptions search{};
    bool list_pieces = false;   // however many there are
    bool dual = false;          // look for the sets L_i, if the pieces are listed and proved
    bool refute_choice = false; // if the digits are no choice function, say so in the theorem
    int refine = 0;             // rounds of tightening, if the search for the sets L_i gives only a trapping region
};

struct Discovery {
    enum class Building {
        NotTried, // there are too many pieces to list
        Proved,
        Undecided, // a limit was reached
        NotFound,  // the end points did not close; the pieces are only those of a natural extension
    };
    enum class Dual { NotFound, Trapping, Bijective };

    Space space;
    // Exact. The certificate shows that the faces, and any claimed pieces, are building, but not that none is coarser.
    std::size_t pieces = 0;
    std::size_t circles = 0;           // that cut out the building partition
    std::vector<std::size_t> growth{}; // of the closure, whether it ended or not
    bool listed = false;               // whether the theorem defines the pieces
    Building building = Building::NotTried;
    Dual dual = Dual::NotFound;
    int rounds = 0; // by which the trapping region was tightened
    // What a limit cut short, if anything: the pieces if `building` is undecided, and otherwise the sets L_i.
    std::optional<Reason> unfinished{};
    bool is_tightening_unfinished = false; // whether that is only about the rounds
    ProvedTheorem theorem{};

    // These need `listed`, and a `dual` that was found. The pieces lie in the map's field. On the line the sets L_i may
    // need a larger one, which is then that of theorem.document.
    const NamedSets& piece_sets() const { return theorem.content.last_sets(dual == Dual::NotFound ? 0 : 1); }
    const NamedSets& dual_sets() const { return theorem.content.last_sets(); }
};

// The document's own claims are ignored. Once the circles are proved and the pieces counted, a limit only leaves the
// result unfinished. Before that, it throws NotClosed, or another Undecided that names the stage that failed.
Discovery discover(const Document& document, const DiscoverOptions& options = {});

} // namespace arcproof
