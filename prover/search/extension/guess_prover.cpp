#include "prover/search/extension/guess_prover.hpp"

#include "prover/language/print/label.hpp"

namespace arcproof {

Theorem with_duals(Theorem theorem, const NamedSets& pieces, std::vector<WrittenSet> duals, bool exact, int rounds) {
    NamedSets named{unused_name(theorem.taken_names(), "L"), std::move(duals), {}, rounds > 0};
    Assertion claim{exact ? "natural extension" : "trapping region",
                    exact ? Claim::Kind::Bijective : Claim::Kind::Trapping,
                    {pieces.list()},
                    {named.list()}};
    theorem.paragraph(exact ? "The natural extension is bijective on the union of the products."
                            : "No exact sets were found. The natural extension maps the union of the products into "
                              "itself.");
    if (rounds > 0) theorem.comment("Rounds of tightening: " + std::to_string(rounds) + ".");
    theorem.define(std::move(named)).claim(std::move(claim));
    return theorem;
}

bool GuessProver::confirm(const Theorem& theorem, const NamedSets& pieces, std::optional<std::vector<WrittenSet>> duals,
                          bool exact) {
    if (!duals || std::ranges::all_of(*duals, &Shape::is_plainly_empty, &WrittenSet::shape)) return false;
    context_.report("proving the pieces and the sets L_i", false);
    try {
        proved_ = prove_guess(with_duals(theorem, pieces, std::move(*duals), exact), context_);
    } catch (const Undecided& undecided) {
        (exact ? about_exact_ : about_trap_) = undecided.reason();
        if (context_.is_stopped()) throw;
        return false;
    }
    if (!proved_) return false;
    exact_ = exact;
    about_trap_.reset();
    if (exact) about_exact_.reset();
    return true;
}

} // namespace arcproof
