#include "prover/search/trapping/tighten.hpp"

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "prover/dynamics/system.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/search/trapping/holes.hpp"
#include "prover/search/trapping/rounds.hpp"

namespace arcproof {
namespace dual {
namespace {

using Holes = std::vector<std::vector<Shape>>; // over each piece

WrittenSet fibre_without(const std::vector<Shape>& holes, const Space& space) {
    std::vector<WrittenSet> parts;
    parts.reserve(holes.size());
    for (const Shape& hole : holes) parts.push_back({hole, shape_expression(hole, space)});
    WrittenSet fibre = complement_of(parts);
    fibre.formula.children[0].is_grouped = true;
    return fibre;
}

// The proof goes through the holes of a fibre once for each of its holes and each of a dozen or so branches.
void check_size(const Holes& fibres, const Context& context) {
    constexpr std::uint64_t work_per_pair = 12;
    std::uint64_t pairs = 0;
    for (const std::vector<Shape>& holes : fibres) pairs += holes.size() * holes.size();
    if (work_per_pair * pairs > context.work)
        throw LimitReached("a tighter region is past the work limit (raise it with --work)", Stop::Work);
}

// Only the last region needs a proof, and an earlier one is tried if that fails. But once the time is up nothing can be
// proved, so under a time limit each region is proved before the next round begins.
class Tightener {
public:
    // The sets of the trap are those of its file, whose field holds them and the map alike.
    Tightener(const ProvedTheorem& trap, const Context& context)
        : theorem_(trap.content.without_last_paragraph()), statement_(trap.document.statement),
          claim_(statement_.claims.back()), context_(context) {}

    TightenedTrap run(int count) && {
        try {
            make_rounds(count);
        } catch (const Undecided& undecided) {
            result_.unfinished = undecided.reason();
        }
        while (std::ssize(candidates_) > result_.rounds && !confirm_last()) candidates_.pop_back();
        return std::move(result_);
    }

private:
    void make_rounds(int count) {
        Progress progress("tightening the trapping region", static_cast<std::uint64_t>(count));
        System system(statement_, context_);
        const std::vector<Shape> pieces = system.shapes(claim_.sets);
        // No branch brings a point from outside a piece of a building partition into its image. So the region stays
        // trapping without the products K_i × K_i, whose mass is infinite.
        std::vector<Shape> fibres = system.shapes(claim_.duals);
        for (std::size_t k = 0; k < fibres.size(); ++k) fibres[k] = fibres[k] - pieces[k];
        const PointedPartition partition(system.map(), pieces, context_, {statement_.digits.rules});
        const Sources sources(partition, fibres, system.decider());
        const auto rounds = (sources.space().line ? rounds_on_line : rounds_in_plane)(sources, fibres, context_);
        for (int round = 0; round < count && rounds->advance(round); ++round) {
            Holes tighter(pieces.size());
            for (std::size_t piece = 0; piece < pieces.size(); ++piece) tighter[piece] = rounds->holes(piece);
            check_size(tighter, context_);
            candidates_.push_back(theorem_about(tighter, round + 1));
            if (context_.deadline && !confirm_last()) return candidates_.pop_back();
            progress.advance();
        }
    }

    Theorem theorem_about(const Holes& holes, int rounds) const {
        std::vector<WrittenSet> fibres;
        fibres.reserve(holes.size());
        for (const std::vector<Shape>& own : holes) fibres.push_back(fibre_without(own, statement_.space));
        return with_duals(theorem_, theorem_.last_sets(), std::move(fibres), false, rounds);
    }

    // Makes the last candidate the result if it is proved, and otherwise records why it is not.
    bool confirm_last() {
        const auto fail = [&](const Reason& reason) {
            result_.unfinished = reason.prefixed(fmt::format("cannot prove round {}: ", candidates_.size()));
            return false;
        };
        try {
            Trial trial = try_theorem(candidates_.back(), context_);
            for (const Outcome& outcome : trial.outcomes) {
                if (outcome.verdict == Verdict::Undecided) return fail({outcome.reason, outcome.stop});
            }
            if (trial.outcomes.back().verdict == Verdict::Refuted) return fail({"the guess is not trapping"});
            result_.rounds = static_cast<int>(candidates_.size());
            result_.theorem = std::move(trial.file);
            return true;
        } catch (const Undecided& undecided) {
            return fail({"it is past the limits of the language", undecided.stop()});
        }
    }

    Theorem theorem_; // up to the pieces
    const Statement& statement_;
    const Claim& claim_;
    Context context_;
    std::vector<Theorem> candidates_; // one for each round
    TightenedTrap result_;
};

} // namespace
} // namespace dual

TightenedTrap tighten_trap(const ProvedTheorem& trap, int rounds, const Context& context) {
    ARCPROOF_EXPECTS(rounds >= 0);
    return dual::Tightener(trap, context).run(rounds);
}

} // namespace arcproof
