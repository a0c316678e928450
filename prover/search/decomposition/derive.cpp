#include "prover/search/decomposition/derive.hpp"

#include "prover/dynamics/transition_graph.hpp"
#include "prover/search/decomposition/partition_choice.hpp"
#include "prover/search/decomposition/term_writer.hpp"

namespace arcproof::derive {
namespace {

constexpr std::size_t most_parts_of_a_piece = 1000; // each gets an equation of its own

// An equation whose right side is still to be written.
struct Draft {
    Equation equation;
    std::vector<DigitsAndBody> summands;
};

// A part of a piece that every tile either holds or misses.
struct TilePart {
    Shape shape;
    TileSet tiles; // those that hold it
};

std::vector<TilePart> parts_of(std::size_t piece, const Tiles& table, Decider& decider) {
    std::vector<TilePart> parts{{table.tiles()[piece], {piece}}};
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
DigitSets digits_onto(const TilePart& part, const Decomposition& image) {
    DigitSets out;
    for (const auto& [body, digits] : image) {
        if (std::ranges::find_first_of(body, part.tiles) != body.end())
            out.insert(out.end(), digits.begin(), digits.end());
    }
    return out;
}

// Drafts the equations for a partition.
class EquationFinder {
public:
    EquationFinder(const Claim& claim, System& system, Tiles& table, const TermWriter& writer)
        : claim_(claim), system_(system), table_(table), writer_(writer), groups_(branch_groups(system.map())) {}

    std::vector<Draft> run(const TransitionGraph& graph) {
        for (std::size_t i = 0; i < claim_.sets.size(); ++i) {
            std::vector<Decomposition>& images = images_.emplace_back();
            for (std::size_t family = 0; family < system_.map().families.size(); ++family) {
                images.push_back(table_.decompose(family, graph.edges_from(i)));
            }
            for (const BranchGroup& group : groups_) add_image(i, group);
        }
        for (std::size_t i = 0; i < claim_.duals.size(); ++i) add_duals(i);
        return std::move(drafts_);
    }

private:
    // What the group's branches make of K_i, unless none of them applies there.
    void add_image(std::size_t i, const BranchGroup& group) {
        std::vector<DigitsAndBody> summands;
        for (const std::size_t family : group.families) {
            std::ranges::move(writer_.summands(family, images_[i][family]), std::back_inserter(summands));
        }
        if (summands.empty()) return;
        if (!group.digit) {
            drafts_.push_back({{writer_.image(group, part_under(i, group))}, std::move(summands)});
            return;
        }
        const Expression piece = expression::read(claim_.set_labels[i]);
        Equation equation{expression::call("G", {expression::join(piece, Operator::And, writer_.cylinder(group))})};
        for (const DigitsAndBody& summand : summands) equation.right.push_back({{}, summand.body});
        drafts_.push_back({std::move(equation), {}});
    }

    // The part of K_i on which the group applies, in the plainest words that describe it.
    Expression part_under(std::size_t i, const BranchGroup& group) {
        Expression piece = expression::read(claim_.set_labels[i]);
        const std::vector<BranchFamily>& families = system_.map().families;
        Shape own;
        Shape others;
        for (std::size_t k = 0; k < families.size(); ++k) {
            Shape& sources = std::ranges::binary_search(group.families, k) ? own : others;
            if (!images_[i][k].empty()) sources = sources | families[k].source;
        }
        if (others.is_plainly_empty()) return piece;
        const bool by_source = system_.decider().is_empty(own & others & system_.shape(claim_.sets[i]));
        return expression::join(std::move(piece), Operator::And,
                                by_source ? writer_.part(own) : writer_.cylinder(group));
    }

    // Over each part of K_i, the set L_i is the union of −a + M(L_j) over the branches of K_j that cover this part.
    void add_duals(std::size_t i) {
        const std::vector<TilePart> parts = parts_of(i, table_, system_.decider());
        for (const TilePart& part : parts) {
            Draft draft{{expression::read(claim_.dual_labels[i]), {}, true, claim_.kind == Claim::Kind::Trapping}, {}};
            if (parts.size() > 1) draft.equation.over = writer_.part(part.shape);
            for (std::size_t j = 0; j < images_.size(); ++j) {
                for (const BranchGroup& group : groups_) add_dual_summands(draft, part, j, group);
            }
            drafts_.push_back(std::move(draft));
        }
    }

    void add_dual_summands(Draft& draft, const TilePart& part, std::size_t j, const BranchGroup& group) const {
        for (const std::size_t family : group.families) {
            DigitSets digits = digits_onto(part, images_[j][family]);
            if (digits.empty()) continue;
            draft.summands.push_back(
                {family, std::move(digits), writer_.image(group, expression::read(claim_.dual_labels[j]))});
        }
    }

    const Claim& claim_;
    System& system_;
    Tiles& table_;
    const TermWriter& writer_;
    std::vector<BranchGroup> groups_;
    std::vector<std::vector<Decomposition>> images_; // by piece, and then by family
    std::vector<Draft> drafts_;
};

// Writes the drafts in this style, and returns those that could not be proved, with the outcome of one of them.
std::vector<Draft*> settle(const std::vector<Draft*>& drafts, Style style, const TermWriter& writer,
                           const Document& document, const Context& context, Outcome& failure) {
    Theorem theorem(document);
    for (std::size_t k = 0; k < drafts.size(); ++k) {
        Equation& equation = drafts[k]->equation;
        if (!drafts[k]->summands.empty()) equation.right = writer.terms(drafts[k]->summands, style, equation.is_dual);
        Assertion claim = as_claim(equation);
        claim.name = std::to_string(k); // two may have the same left side
        theorem.claim(std::move(claim));
        context.throw_if_stopped();
    }
    const Trial result = try_theorem(std::move(theorem), context);
    std::vector<Draft*> open;
    for (std::size_t k = 0; k < drafts.size(); ++k) {
        if (result.outcomes[k].verdict == Verdict::Proved) continue;
        open.push_back(drafts[k]);
        failure = result.outcomes[k];
    }
    return open;
}

void prove_drafts(std::vector<Draft>& drafts, const TermWriter& writer, const Document& document,
                  const Context& context) {
    std::vector<Draft*> open;
    open.reserve(drafts.size());
    for (Draft& draft : drafts) open.push_back(&draft);
    Outcome failure;
    for (const Style style : {Style::Short, Style::Exact}) {
        open = settle(open, style, writer, document, context, failure);
        if (open.empty()) return;
    }
    const std::string subject = "the equation for " + cf_text(open.back()->equation.left);
    if (failure.verdict == Verdict::Refuted) throw InternalFault(subject + " was derived and then refuted");
    throw Undecided(subject + " could not be proved: " + failure.reason, failure.stop);
}

Theorem theorem_of(const Document& document, const Derivation& derivation) {
    Theorem theorem(document);
    theorem.paragraph();
    for (const std::string& note : derivation.notes) theorem.comment(note);
    theorem.comment(derivation.has_digit_rules
                        ? "Each point of a term a + X has the digit a."
                        : "A term a + X of the image under M says that the branch M(z) - a goes onto X.");
    bool in_duals = false;
    for (const Equation& equation : derivation.equations) {
        if (equation.is_dual && !in_duals) {
            theorem.paragraph(derivation.has_digit_rules
                                  ? "A term -a + S(X) is the image of X under the branch of the digit a."
                                  : "Each term is the image of one of these sets under a branch.");
        }
        in_duals = equation.is_dual;
        theorem.claim(as_claim(equation));
    }
    return theorem;
}

} // namespace

Derivation derive_equations(const Document& document, const std::string& claim_name, const Context& context) {
    System system(document, context);
    if (document.statement.space.parameter) {
        const ExplicitDomain domain = explicit_domain(system, claim_name);
        return {{}, {}, document.statement.digits.kind != Digits::Kind::Branches, domain, theorem_of(document, domain)};
    }
    const auto [claim, notes] = choose_partition(system, claim_name);
    const TransitionGraph graph(system.map(), system.shapes(claim.sets), context, {document.statement.digits.rules});
    Tiles table(graph, system.decider());
    const TermWriter writer(document, system, table, claim.set_labels);

    std::vector<Draft> drafts = EquationFinder(claim, system, table, writer).run(graph);
    prove_drafts(drafts, writer, document, context);

    Derivation out{{}, notes, system.map().has_digit_rules()};
    if (table.tiles().size() > table.piece_count()) {
        out.notes.emplace_back("The partition is not building, so some translates are of parts of pieces.");
    }
    for (Draft& draft : drafts) out.equations.push_back(std::move(draft.equation));
    out.theorem = theorem_of(document, out);
    return out;
}

} // namespace arcproof::derive
