#include "prover/language/document.hpp"

#include "prover/language/evaluate/branch_reader.hpp"
#include "prover/language/evaluate/parameter_reader.hpp"
#include "prover/language/evaluate/regions/unions.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/files.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof {
namespace language {
namespace {

using SentenceKind = Sentence::Kind;

bool has_duals(Claim::Kind kind) {
    return kind == Claim::Kind::Trapping || kind == Claim::Kind::System || kind == Claim::Kind::Bijective;
}

std::string sentence_text(const Sentence& sentence) {
    const bool is_fixed = sentence.kind == SentenceKind::Parameter && sentence.parts.size() == 2;
    const bool is_plain = sentence.kind == SentenceKind::Definition && !sentence.index;
    // An override has a source of its own.
    const bool is_replaced =
        sentence.kind == SentenceKind::Definition && sentence.parts[0].span.source != sentence.span.source;
    if (is_fixed || is_plain || is_replaced)
        return replaceable_name(sentence) + " = " + clean_text(sentence.parts.back().span);
    return clean_text(sentence.span);
}

// Carries out the sentences of a file in order.
class Reader {
public:
    Reader(Document& document, bool keep_boundaries)
        : document_(document), statement_(document.statement), regions_(statement_.regions), evaluator_(statement_),
          branches_(statement_, evaluator_) {
        if (keep_boundaries) evaluator_.keep_boundaries();
    }

    void read(const std::vector<Sentence>& sentences) {
        choose_space(sentences);
        survey_parameters(sentences, statement_.space);
        branches_.survey(sentences);
        for (const Sentence& sentence : sentences) {
            try {
                evaluator_.warnings().begin(sentence);
                carry_out(sentence);
                evaluator_.check_limits();
            } catch (const ValueError& error) {
                fail(sentence.span, error.what());
            } catch (const Undecided& error) {
                evaluator_.refuse(sentence.span, error);
            }
            if (sentence.kind == SentenceKind::Parameter) document_.declaration = document_.definitions.size();
            if (sentence.kind != SentenceKind::Claim) document_.definitions += sentence_text(sentence) + "\n";
        }
        branches_.finish();
        if (needs_digits_ && statement_.digits.kind == Digits::Kind::None) {
            fail(*needs_digits_,
                 "this claim is about digits, but the file has no digit rule, such as " +
                     quote(statement_.space.line ? "digit n for n: nearest" : "digit m + n*i for m, n: nearest") +
                     ", and no `domain` with branches");
        }
        for (const auto& [name, value, span] : evaluator_.names().definitions()) {
            document_.defined_names.push_back(name);
            if (const auto* set = std::get_if<Set>(&value)) statement_.names.emplace_back(name, set->id);
            if (const auto* number = std::get_if<Surd>(&value)) document_.numbers.emplace(name, *number);
        }
    }

    void add_warnings() { evaluator_.warnings().finish(document_); }

private:
    void choose_space(const std::vector<Sentence>& sentences) {
        const Sentence* chosen = nullptr;
        for (const Sentence& sentence : sentences) {
            if (sentence.kind != SentenceKind::Space) continue;
            if (chosen && chosen->text != sentence.text)
                fail(sentence.span, "a file has one space", chosen->span, "the other one");
            chosen = &sentence;
        }
        statement_.space.line = chosen && chosen->text == "line";
    }

    void carry_out(const Sentence& sentence) {
        switch (sentence.kind) {
        case SentenceKind::Inversion: return evaluator_.set_inversion(sentence.parts[0]);
        case SentenceKind::Parameter: return declare_parameter(sentence, evaluator_, statement_.space);
        case SentenceKind::Definition: return definition(sentence);
        case SentenceKind::Digit: return digit_rule(sentence);
        case SentenceKind::Domain: return branches_.domain(sentence);
        case SentenceKind::Branch: return branches_.branch(sentence);
        case SentenceKind::Claim: return claim(sentence);
        default: return;
        }
    }

    void definition(const Sentence& sentence) {
        const auto define = [&] {
            const std::string name =
                sentence.index ? indexed_name(sentence.text, evaluator_.integer(*sentence.index)) : sentence.text;
            evaluator_.names().define(name, evaluator_.value(sentence.parts[0]), sentence.text_span);
        };
        try {
            if (!sentence.loop) return define();
            for (const Real& value : evaluator_.range(*sentence.loop)) {
                const Evaluator::Scope scope(evaluator_, sentence.loop->text, value);
                define();
            }
        } catch (const Inexpressible&) {
            throw ValueError("an index must be an integer");
        }
    }

    void digit_rule(const Sentence& sentence) {
        Digits& digits = statement_.digits;
        if (first_rule_ && (digits.kind != sentence.rule || digits.kind == Digits::Kind::Walk)) {
            fail(sentence.text_span,
                 digits.kind == sentence.rule
                     ? "a file has at most one `walk` rule"
                     : "the digit rules of a file are of one kind: regions, `nearest`, `nearest to` or `walk`",
                 *first_rule_, "the first rule");
        }
        digits.kind = sentence.rule;
        try {
            if (sentence.rule == Digits::Kind::NearestTo) target(sentence.parts[1]);
            if (sentence.rule == Digits::Kind::Walk) {
                walk(sentence);
            } else if (sentence.loop) {
                evaluator_.for_all(*sentence.loop,
                                   [&](const Slice& slice) { add_rule(sentence, slice.arity, slice.condition); });
            } else {
                add_rule(sentence, 0, Regions::all);
            }
        } catch (const Inexpressible& error) {
            digits.unsupported =
                "in the digit rule on line " + std::to_string(sentence.span.line()) + ", " + error.what();
        }
        first_rule_ = first_rule_.value_or(sentence.span);
    }

    void target(const Node& node) {
        const Complex point = evaluator_.field().point(evaluator_.number(node), node.span);
        if (first_rule_ && point != statement_.digits.target) {
            fail(node.span, "all `nearest to` rules of a file need the same target", *first_rule_, "the first rule");
        }
        statement_.digits.target = point;
    }

    void walk(const Sentence& sentence) {
        const auto refuse = [&] {
            fail(sentence.parts[0].span,
                 "`walk` steps through all Gaussian integers; write `digit m + n*i for m, n: walk REGION`");
        };
        if (!sentence.loop || statement_.space.line || evaluator_.condition(*sentence.loop) != Regions::all) refuse();
        const Evaluator::Scope scope(evaluator_, *sentence.loop);
        const Offset digits = evaluator_.offset(sentence.parts[0]);
        const Complex i(0, 1, 1);
        if (statement_.space.d != 1 || (digits != Offset(0, 1, i) && digits != Offset(0, i, 1))) refuse();
        statement_.digits.home = plain_region(sentence.parts[1]);
    }

    void add_rule(const Sentence& sentence, int arity, RegionId condition) {
        DigitRule rule{{arity, evaluator_.offset(sentence.parts[0]), condition}};
        if (sentence.rule == Digits::Kind::Regions) rule.region = plain_region(sentence.parts[1]);
        rule.family = made_regular(regions_, {rule.family}).family;
        require_steps(rule.family);
        spend(200);
        statement_.digits.rules.push_back(rule);
    }

    RegionId plain_region(const Node& node) {
        const RegionId region = evaluator_.region(node);
        if (regions_[region].uses_digits) {
            fail(node.span, "the region of a digit rule cannot use `fundamental`, `cell`, `cylinder` or `G`, which "
                            "depend on the digit rules");
        }
        if (regions_[region].closed) return region;
        fail(node.span, "the region of a digit rule cannot depend on the variables; it is moved by the digit already");
    }

    void claim(const Sentence& sentence) {
        const auto [earlier, fresh] = claim_names_.emplace(sentence.text, sentence.text_span);
        if (!fresh)
            fail(sentence.text_span, "two claims have this name; give each its own", earlier->second, "the first one");
        Claim claim;
        claim.name = sentence.text;
        claim.kind = sentence.claim;
        check_arguments(sentence, claim);
        try {
            claim.compares_sets() ? compared_sets(sentence, claim) : listed_pieces(sentence, claim);
        } catch (const Inexpressible& error) {
            claim.unsupported = error.what();
            claim.set_labels.resize(claim.compares_sets() ? 2 : 1);
            claim.dual_labels.assign(has_duals(claim.kind) ? 1 : 0, "");
            claim.sets.assign(claim.set_labels.size(), Regions::none);
            claim.duals.assign(claim.dual_labels.size(), Regions::none);
        }
        if (!needs_digits_ && is_about_map(claim, regions_)) needs_digits_ = sentence.span;
        document_.sources.push_back({.expect_refuted = sentence.expect_refuted,
                                     .file = sentence.span.source->name,
                                     .line = sentence.span.line(),
                                     .subjects = subjects_of(sentence, claim)});
        statement_.claims.push_back(std::move(claim));
    }

    // They are the sides of `disjoint`, and otherwise the left side. But `X and Y = empty` is meant to be empty: it is
    // another way to say `disjoint X, Y`.
    Evaluator::Pieces subjects_of(const Sentence& sentence, const Claim& claim) const {
        if (!claim.compares_sets() || !claim.unsupported.empty()) return {};
        const auto is_called_empty = [&](std::size_t k) {
            const Node::Kind kind = sentence.parts[k].kind;
            return claim.sets[k] == Regions::none && (kind == Node::Kind::Name || kind == Node::Kind::Index);
        };
        Evaluator::Pieces subjects;
        if (!is_called_empty(0) && !is_called_empty(1)) {
            for (std::size_t k = 0; k < (claim.kind == Claim::Kind::Disjoint ? 2U : 1U); ++k)
                subjects.emplace_back(claim.set_labels[k], claim.sets[k]);
            return subjects;
        }
        const std::size_t other = is_called_empty(0) ? 1 : 0;
        const std::vector<Node>& operands = sentence.parts[other].children;
        const Region& side = regions_[claim.sets[other]];
        const auto is_met = [](const Node& operand) { return operand.joined_by == Operator::And; };
        if (side.kind != Region::Kind::And || side.children.size() != operands.size() || operands.size() < 2 ||
            !std::all_of(operands.begin() + 1, operands.end(), is_met))
            return {};
        for (std::size_t k = 0; k < operands.size(); ++k)
            subjects.emplace_back(clean_text(operands[k].span), side.children[k]);
        return subjects;
    }

    void check_arguments(const Sentence& sentence, const Claim& claim) const {
        if (claim.kind == Claim::Kind::Choice && statement_.digits.kind == Digits::Kind::Branches) {
            fail(sentence.span, "`choice` is about digit rules; for branches, claim `map`");
        }
        if (sentence.loop && !claim.compares_sets())
            fail(sentence.loop->span, "only `=`, `subset` and `disjoint` take a `for`");
        if (sentence.parts.size() == 2) return;
        if (claim.compares_sets()) fail(sentence.parts.back().span, "`disjoint` takes two regions: `disjoint X, Y`");
        if (has_duals(claim.kind))
            fail(sentence.parts.back().span, "this claim takes two lists, as in `K[1..8], L[1..8]`");
    }

    void compared_sets(const Sentence& sentence, Claim& claim) {
        for (const Node& side : sentence.parts) claim.set_labels.push_back(clean_text(side.span));
        const auto sides = [&] {
            // An inexpressible left side must not hide an error on the right.
            if (std::holds_alternative<Unsupported>(evaluator_.value(sentence.parts[0])))
                evaluator_.value(sentence.parts[1]);
            return std::vector{evaluator_.region(sentence.parts[0]), evaluator_.region(sentence.parts[1])};
        };
        if (!sentence.loop) {
            claim.sets = sides();
            return;
        }
        for (int k = 0; k < sentence.loop->variables; ++k) claim.variables.push_back(sentence.loop->children[k].text);
        std::array<std::vector<RegionId>, 2> cases;
        const auto add_case = [&](const Slice& slice) {
            const RegionId guard = only(slice.fixed);
            const std::vector<RegionId> sets = sides();
            for (const int k : {0, 1}) cases[k].push_back(regions_.all_of({guard, sets[k]}));
        };
        claim.condition = evaluator_.for_all(*sentence.loop, add_case, {.numbering = Numbering::AsWritten});
        claim.sets = {regions_.any_of(cases[0]), regions_.any_of(cases[1])};
    }

    // The condition that the fixed variables have these values.
    RegionId only(const std::array<std::optional<Real>, 2>& values) {
        std::vector<RegionId> parts;
        if (values[0]) parts.push_back(integer_test(regions_, Affine{-*values[0], 1, 0}, Test::Zero));
        if (values[1]) parts.push_back(integer_test(regions_, Affine{-*values[1], 0, 1}, Test::Zero));
        return regions_.all_of(std::move(parts));
    }

    void listed_pieces(const Sentence& sentence, Claim& claim) {
        for (std::size_t k = 0; k < sentence.parts.size(); ++k) {
            const bool dual = k == 1 && has_duals(claim.kind);
            for (auto& [label, region] : evaluator_.pieces(sentence.parts[k])) {
                (dual ? claim.duals : claim.sets).push_back(region);
                (dual ? claim.dual_labels : claim.set_labels).push_back(std::move(label));
            }
        }
        if (has_duals(claim.kind) && claim.sets.size() != claim.duals.size()) {
            fail(sentence.parts[1].span, "the two lists must have the same length, but they have " +
                                             std::to_string(claim.sets.size()) + " and " +
                                             std::to_string(claim.duals.size()) + " pieces");
        }
    }

    Document& document_;
    Statement& statement_;
    Regions& regions_;
    Evaluator evaluator_;
    BranchReader branches_;
    std::optional<Span> first_rule_, needs_digits_;
    std::unordered_map<std::string, Span> claim_names_;
};

Document read_in_one_field(const std::vector<Sentence>& sentences, bool keep_boundaries) {
    std::optional<WorkLimit> work_limit(std::in_place);
    for (Space space;;) {
        Document document;
        document.statement.space = space;
        try {
            Reader reader(document, keep_boundaries);
            reader.read(sentences);
            work_limit.emplace(); // so that looking for warnings never takes a file past the limit
            reader.add_warnings();
            return document;
        } catch (const FieldGrows& growth) {
            space = growth.space;
        }
    }
}

// Keeping the boundaries takes more regions, and an equation then needs a field, so it can fail for a valid file.
Document read_document(const std::vector<Sentence>& sentences, bool keep_boundaries) {
    try {
        return read_in_one_field(sentences, keep_boundaries);
    } catch (const InputError&) {
        if (!keep_boundaries) throw;
        return read_in_one_field(sentences, false);
    }
}

} // namespace
} // namespace language

bool is_about_map(const Claim& claim, const Regions& regions) {
    const auto uses_digits = [&](RegionId set) { return regions[set].uses_digits; };
    return !claim.compares_sets() || std::ranges::any_of(claim.sets, uses_digits);
}

Document load_text(std::string_view text, const std::filesystem::path& path, const LoadOptions& options) {
    const auto files = std::make_shared<const language::Files>(text, path, options);
    Document document;
    try {
        const StopScope scope(options.context);
        document = language::read_document(files->sentences(), options.keep_boundaries);
    } catch (const Interrupted& error) {
        throw Interrupted(error.reason().prefixed("while " + path.string() + " was read, "));
    }
    document.overrides = options.overrides;
    if (document.statement.space.parameter) document.syntax = files;
    return document;
}

std::string read_source(const std::filesystem::path& path) {
    try {
        return language::read_bytes(path);
    } catch (const language::ValueError& error) {
        throw InputError({path.string()}, std::string("cannot read the file: ") + error.what());
    }
}

Document load_file(const std::filesystem::path& path, const LoadOptions& options) {
    return load_text(read_source(path), path, options);
}

} // namespace arcproof
