#include "prover/search/trapping/tighten.hpp"

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/shape_text.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/trapping/rounds.hpp"

namespace arcproof {
namespace dual {
namespace {

using Holes = std::vector<std::vector<Shape>>; // over each piece

// One hole to a line.
std::string fibre_text(const std::vector<Shape>& holes, const Space& space) {
    std::string text;
    for (const Shape& hole : holes) text += (text.empty() ? "" : "\n    or ") + shape_text(hole, space);
    return "not (" + text + ")";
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
    Tightener(const std::string& preface, const DualSets& trap, const Context& context)
        : preface_(preface), document_(load_text(preface + trap.text)), claim_(document_.statement.claims.back()),
          context_(context) {}

    TightenedTrap run(int count) && {
        try {
            make_rounds(count);
        } catch (const Undecided& undecided) {
            result_.unfinished = undecided.what();
        }
        while (std::ssize(texts_) > result_.rounds && !confirm_last()) texts_.pop_back();
        return std::move(result_);
    }

private:
    void make_rounds(int count) {
        Progress progress("tightening the trapping region", static_cast<std::uint64_t>(count));
        System system(document_.statement, context_);
        const std::vector<Shape> pieces = system.shapes(claim_.sets);
        // No branch brings a point from outside a piece of a building partition into its image. So the region stays
        // trapping without the products K_i × K_i, whose mass is infinite.
        std::vector<Shape> fibres = system.shapes(claim_.duals);
        for (std::size_t k = 0; k < fibres.size(); ++k) fibres[k] = fibres[k] - pieces[k];
        const PointedPartition partition(system.map(), pieces, context_, {document_.statement.digits.rules});
        const Sources sources(partition, fibres, system.decider());
        const auto rounds = (sources.space().line ? rounds_on_line : rounds_in_plane)(sources, fibres, context_);
        for (int round = 0; round < count && rounds->advance(round); ++round) {
            Holes tighter(pieces.size());
            for (std::size_t piece = 0; piece < pieces.size(); ++piece) tighter[piece] = rounds->holes(piece);
            check_size(tighter, context_);
            texts_.push_back(text_of(tighter, round + 1));
            if (context_.deadline && !confirm_last()) return texts_.pop_back();
            progress.advance();
        }
    }

    std::string text_of(const Holes& fibres, int rounds) const {
        std::string text =
            fmt::format("{}# No exact sets were found. The natural extension maps the union of the products "
                        "into itself.\n# Rounds of tightening: {}.\n",
                        preface_, rounds);
        for (std::size_t k = 0; k < fibres.size(); ++k) {
            const std::string fibre = fibre_text(fibres[k], document_.statement.space);
            text += fmt::format("{} = {}\n", claim_.dual_labels[k], spelled_for(document_, fibre));
        }
        return text + fmt::format("claim \"{0}\": trapping {1}[1..{3}], {2}[1..{3}]\n", claim_.name,
                                  parse_label(claim_.set_labels[0]).stem, parse_label(claim_.dual_labels[0]).stem,
                                  fibres.size());
    }

    // Makes the last text the result if it is proved, and otherwise records why it is not.
    bool confirm_last() {
        const auto fail = [&](const std::string& reason) {
            result_.unfinished = fmt::format("cannot prove round {}: {}", texts_.size(), reason);
            return false;
        };
        try {
            Result proof = prove(load_text(texts_.back()).statement, context_);
            for (const Outcome& outcome : proof.outcomes) {
                if (outcome.verdict == Verdict::Undecided) return fail(outcome.reason);
            }
            if (proof.outcomes.back().verdict == Verdict::Refuted) return fail("the guess is not trapping");
            result_ = {static_cast<int>(texts_.size()), texts_.back(), std::move(proof.certificate),
                       result_.unfinished};
            return true;
        } catch (const InputError&) {
            return fail("it is past the limits of the language");
        }
    }

    const std::string& preface_;
    Document document_;
    const Claim& claim_;
    Context context_;
    std::vector<std::string> texts_; // one for each round
    TightenedTrap result_;
};

} // namespace
} // namespace dual

TightenedTrap tighten_trap(const std::string& preface, const DualSets& trap, int rounds, const Context& context) {
    ARCPROOF_EXPECTS(!trap.exact && rounds >= 0);
    return dual::Tightener(preface, trap, context).run(rounds);
}

} // namespace arcproof
