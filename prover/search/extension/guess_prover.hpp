// Proves the guesses of a search for the sets L_i, and remembers what became of them.
#pragma once

#include "prover/dynamics/theorem.hpp"

namespace arcproof {

// What a search for the sets L_i ends with.
struct DualSets {
    // The theorem that the search was given, with the sets and a claim about them at its end. Nothing if none was
    // found.
    std::optional<ProvedTheorem> theorem{};
    // Whether that claim is `bijective`. Otherwise no exact sets were found, and it is `trapping`.
    bool exact = false;
    // Why a guess was neither proved nor refuted, unless one at least as strong was proved after it.
    std::optional<Reason> undecided{};

    // These two need the theorem. On the line, the ends of the sets L_i may lie in a larger field than the map does.
    const NamedSets& duals() const { return theorem.value().content.last_sets(); }
    // If that defines them, and not the document.
    const NamedSets& pieces() const { return theorem.value().content.last_sets(1); }
};

// The theorem, with these sets over the pieces, and the claim that they are a natural extension or a trapping region.
// The sets are called L, or LL if that name is taken. `rounds` are those by which a trapping region was tightened.
Theorem with_duals(Theorem theorem, const NamedSets& pieces, std::vector<WrittenSet> duals, bool exact, int rounds = 0);

// Each guess is proved as a part of the whole theorem, so the one that succeeds needs no second proof.
class GuessProver {
public:
    // The context must outlive it.
    explicit GuessProver(const Context& context) : context_(context) {}

    // Whether the guess, as with_duals() states it, is proved. It throws Undecided only if the time is up, so that the
    // search goes on otherwise.
    bool confirm(const Theorem& theorem, const NamedSets& pieces, std::optional<std::vector<WrittenSet>> duals,
                 bool exact);
    // With the theorem about the last guess, if that was proved.
    DualSets result() const { return {proved_, exact_, about_exact_ ? about_exact_ : about_trap_}; }

private:
    const Context& context_;
    std::optional<ProvedTheorem> proved_;
    bool exact_ = false;
    std::optional<Reason> about_exact_, about_trap_;
};

} // namespace arcproof
