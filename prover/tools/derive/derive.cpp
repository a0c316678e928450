#include "prover/tools/derive/derive.hpp"

#include "prover/proof/prove.hpp"
#include "prover/tools/derive/partition_choice.hpp"
#include "prover/tools/derive/writer.hpp"

namespace arcproof::derive {
namespace {

constexpr std::size_t most_parts_of_a_piece = 1000; // of one piece

// An equation whose right side is still to be written.
struct Draft {
    Equation equation;
    std::vector<Summand> summands;
};

// A part of a piece that every tile either holds or misses.
struct Part {
    Shape shape;
    Body tiles; // those that hold it
};

std::vector<Part> parts_of(std::size_t piece, const BranchTable& table, Decider& decider) {
    std::vector<Part> parts{{table.tiles()[piece], {piece}}};
    for (std::size_t tile = table.piece_count(); tile < table.tiles().size(); ++tile) {
        const Shape& cut = table.tiles()[tile];
        for (std::size_t k = parts.size(); k-- > 0;) {
            const Shape shape = parts[k].shape;
            if (decider.is_empty(shape & cut)) continue;
            if (!decider.subset(shape, cut)) parts.push_back({decider.simplify(shape - cut), parts[k].tiles});
            parts[k].shape = decider.simplify(shape & cut);
            parts[k].tiles.push_back(tile);
        }
        if (parts.size() > most_parts_of_a_piece)
            throw Undecided("the partition is too far from building to derive the sets L_i");
    }
    return parts;
}

// The digits whose branches cover the part.
DigitSets digits_onto(const Part& part, const Decomposition& image) {
    DigitSets out;
    for (const auto& [body, digits] : image) {
        if (std::ranges::find_first_of(body, part.tiles) != body.end())
            out.insert(out.end(), digits.begin(), digits.end());
    }
    return out;
}

// Over each part of K_i, the set L_i is the union of −a + S(L_j) over the branches that cover this part.
void add_dual_drafts(const Claim& claim, const std::vector<Decomposition>& images, const BranchTable& table,
                     const Writer& writer, Decider& decider, std::vector<Draft>& drafts) {
    for (std::size_t i = 0; i < images.size(); ++i) {
        const std::vector<Part> parts = parts_of(i, table, decider);
        for (const Part& part : parts) {
            Draft draft{{claim.dual_labels[i], {}, true, claim.kind == Claim::Kind::Trapping}, {}};
            if (parts.size() > 1) draft.equation.over = writer.part_text(part.shape);
            for (std::size_t j = 0; j < images.size(); ++j) {
                DigitSets digits = digits_onto(part, images[j]);
                if (!digits.empty()) draft.summands.push_back({std::move(digits), "S(" + claim.dual_labels[j] + ")"});
            }
            drafts.push_back(std::move(draft));
        }
    }
}

// Writes the drafts in this style, and returns those that could not be proved, with the outcome of one of them.
std::vector<Draft*> settle(const std::vector<Draft*>& drafts, Style style, const Writer& writer,
                           const Document& document, const Limits& limits, Outcome& failure) {
    std::string text = document.definitions;
    for (std::size_t k = 0; k < drafts.size(); ++k) {
        Equation& equation = drafts[k]->equation;
        equation.right = writer.terms(drafts[k]->summands, style, equation.is_dual);
        text += "\nclaim \"" + std::to_string(k) + "\": " + equation_text(equation);
        if (limits.expired()) throw LimitReached("the time limit was reached (raise it with --timeout)");
    }
    const Result result = prove(load_text(text).statement, limits);
    std::vector<Draft*> open;
    for (std::size_t k = 0; k < drafts.size(); ++k) {
        if (result.outcomes[k].verdict == Verdict::Proved) continue;
        open.push_back(drafts[k]);
        failure = result.outcomes[k];
    }
    return open;
}

void prove_drafts(std::vector<Draft>& drafts, const Writer& writer, const Document& document, const Limits& limits) {
    std::vector<Draft*> open;
    open.reserve(drafts.size());
    for (Draft& draft : drafts) open.push_back(&draft);
    Outcome failure;
    for (const Style style : {Style::Short, Style::Exact}) {
        open = settle(open, style, writer, document, limits, failure);
        if (open.empty()) return;
    }
    const std::string subject = "the equation for " + open.back()->equation.left;
    if (failure.verdict == Verdict::Refuted) throw InternalFault(subject + " was derived and then refuted");
    throw Undecided(subject + " could not be proved: " + failure.reason);
}

} // namespace

Derivation derive_equations(const Document& document, const std::string& claim_name, const Limits& limits) {
    const auto [claim, notes] = choose_partition(document.statement, claim_name, limits);
    Model model(document.statement, limits);
    BranchTable table(model.map(), model.shapes(claim.sets), model.decider(), limits, document.statement.digits.rules);
    const Writer writer(document, model, table, claim.set_labels);

    std::vector<Decomposition> images;
    std::vector<Draft> drafts;
    for (std::size_t i = 0; i < claim.sets.size(); ++i) {
        images.push_back(table.decompose(0, model.shape(claim.sets[i])));
        drafts.push_back({{"S(" + claim.set_labels[i] + ")"}, writer.summands(images.back())});
    }
    if (!claim.duals.empty()) add_dual_drafts(claim, images, table, writer, model.decider(), drafts);
    prove_drafts(drafts, writer, document, limits);

    Derivation out{{}, notes};
    if (table.tiles().size() > table.piece_count()) {
        out.notes.emplace_back("The partition is not building, so some translates are of parts of pieces.");
    }
    for (Draft& draft : drafts) out.equations.push_back(std::move(draft.equation));
    return out;
}

std::string file_text(const Document& document, const Derivation& derivation) {
    std::string out = document.definitions;
    if (!out.ends_with('\n')) out += "\n";
    out += "\n";
    for (const std::string& note : derivation.notes) out += "# " + note + "\n";
    out += "# Each point of a term a + X has the digit a.\n";
    bool in_duals = false;
    for (const Equation& equation : derivation.equations) {
        if (equation.is_dual && !in_duals)
            out += "\n# A term -a + S(X) is the image of X under the branch of the digit a.\n";
        in_duals = equation.is_dual;
        out += claim_text(equation);
    }
    return out;
}

} // namespace arcproof::derive
