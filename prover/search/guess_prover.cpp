#include "prover/search/guess_prover.hpp"

namespace arcproof {

bool GuessProver::operator()(const DualSets& sets) {
    options_.context.report("proving the pieces and the sets L_i", false);
    try {
        theorem_ = prove_guess(preface_ + sets.text, options_.context);
    } catch (const Undecided& undecided) {
        (sets.exact ? about_exact_ : about_trap_) = undecided.what();
        if (options_.context.is_stopped()) throw;
        return false;
    }
    if (!theorem_) return false;
    about_trap_.reset();
    if (sets.exact) about_exact_.reset();
    return true;
}

} // namespace arcproof
