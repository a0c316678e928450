#include "prover/language/evaluate/branch_reader.hpp"

#include "prover/language/evaluate/regions/substitution.hpp"
#include "prover/language/evaluate/regions/unions.hpp"
#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

const Sentence* first_of(const std::vector<Sentence>& sentences, Sentence::Kind kind) {
    const auto found = std::ranges::find(sentences, kind, &Sentence::kind);
    return found == sentences.end() ? nullptr : &*found;
}

// The region after `on` or `into` moves with variables that have too many values.
struct MovingBranchRestriction : Inexpressible {
    MovingBranchRestriction(const std::string& word, const Span& region)
        : Inexpressible("the region after " + quote(word) + " depends on the variables"), span(region) {}

    Span span;
};

// For a file that lacks the statement which starts with this word.
void refuse_definition_in_place_of_statement(const std::vector<Sentence>& sentences, const std::string& word) {
    const auto found = std::ranges::find_if(sentences, [&](const Sentence& sentence) {
        return sentence.kind == Sentence::Kind::Definition && sentence.text == word && !sentence.index;
    });
    if (found == sentences.end()) return;
    fail(found->span, "this only defines a name, so the map has no " + word + "; drop the `=` after " + quote(word));
}

[[noreturn]] void refuse_family(const Sentence& sentence, const Inexpressible& error) {
    fail(sentence.span, std::string("this family of branches is not supported: ") + error.what() +
                            "; infinitely many branches, or more than " + with_commas(limit::finite_family) +
                            ", may differ only by an offset that is affine in the variables, as in "
                            "`branch 1/z - n for n`");
}

void name_variables(BranchRule& rule, const Node& clause, const Slice& slice) {
    for (int k = 0; k < clause.variables; ++k) {
        if (const std::optional<Real>& value = slice.fixed.at(k)) {
            rule.values.emplace_back(clause.children[k].text, *value);
        } else {
            rule.variables.push_back(clause.children[k].text);
        }
    }
}

} // namespace

void BranchReader::survey(const std::vector<Sentence>& sentences) {
    const Sentence* domain = first_of(sentences, Sentence::Kind::Domain);
    const Sentence* branch = first_of(sentences, Sentence::Kind::Branch);
    if (!domain && !branch) return;
    if (const Sentence* digit = first_of(sentences, Sentence::Kind::Digit)) {
        const Sentence* other = branch ? branch : domain;
        fail(std::max(digit, other)->span,
             std::string(branch ? "branches" : "a domain") +
                 " cannot be mixed with digit rules; a file has either digit rules, or a `domain` with branches",
             std::min(digit, other)->span, digit < other ? "the first digit rule" : "this does not use digit rules");
    }
    if (!domain || !branch) refuse_definition_in_place_of_statement(sentences, domain ? "branch" : "domain");
    if (!domain) fail(branch->span, "these branches have no domain; say where the map acts with `domain REGION`");
    if (!branch) fail(domain->span, "this domain has no branches; give them as in `branch 1/z - n for n`");
    for (const Sentence& sentence : sentences) {
        if (sentence.kind == Sentence::Kind::Domain && &sentence != domain) {
            fail(sentence.span, "a file has one domain; join its parts with `or`", domain->span, "the first one");
        }
    }
    digits_.kind = Digits::Kind::Branches;
    first_branch_ = branch->span;
}

void BranchReader::domain(const Sentence& sentence) {
    try {
        domain_ = digits_.domain = fixed_region(sentence.parts[0]);
    } catch (const Inexpressible& error) {
        digits_.unsupported = "in the domain on line " + std::to_string(sentence.span.line()) + ", " + error.what();
    }
}

void BranchReader::branch(const Sentence& sentence) {
    if (const auto& cylinder = evaluator_.first_cylinder()) {
        fail(*cylinder, "`cylinder` needs all the branches; give them before it", sentence.span, "a later branch");
    }
    try {
        sentence.loop ? family(sentence) : add_rules(sentence, {});
    } catch (const Inexpressible& error) {
        digits_.unsupported = "in the branch on line " + std::to_string(sentence.span.line()) + ", " + error.what();
    }
}

void BranchReader::finish() const {
    if (first_branch_ && digits_.branches.empty() && digits_.unsupported.empty()) {
        fail(*first_branch_, "the map has no branch: its conditions or the signs in its `|...|` leave none");
    }
}

void BranchReader::family(const Sentence& sentence) {
    try {
        evaluator_.for_all(*sentence.loop, [&](const Slice& slice) { add_rules(sentence, slice); });
    } catch (const MovingBranchRestriction& error) {
        try_one_member(sentence);
        require_supported_formula(sentence);
        fail(error.span, error.what() + (", which `if` does not bound to " + with_commas(limit::finite_family)) +
                             " values; it can usually be dropped, since a branch applies only where it lands in "
                             "the domain");
    } catch (const Inexpressible& error) {
        try_one_member(sentence);
        refuse_family(sentence, error);
    }
}

// The advice to drop `on` or `into` is good only if the rest of the statement would then be accepted.
void BranchReader::require_supported_formula(const Sentence& sentence) {
    const Sentence unrestricted{.span = sentence.span, .parts = sentence.parts, .loop = sentence.loop};
    try {
        evaluator_.for_all(*sentence.loop, [&](const Slice& slice) { add_rules(unrestricted, slice); });
    } catch (const Inexpressible& error) {
        refuse_family(sentence, error);
    }
}

// A formula that is wrong for one value of the variables is the plainer cause, so that is reported first.
void BranchReader::try_one_member(const Sentence& sentence) {
    if (const auto member = small_member(regions_, evaluator_.condition(*sentence.loop))) {
        const Slice single{.fixed = {(*member)[0], (*member)[1]}};
        const Evaluator::Scope scope(evaluator_, *sentence.loop, single);
        add_rules(sentence, single);
    }
}

void BranchReader::add_rules(const Sentence& sentence, const Slice& slice) {
    const RegionId source = restriction(sentence, sentence.source, "on");
    const RegionId target = restriction(sentence, sentence.target, "into");
    std::vector<BranchRule> rules;
    for (const BranchCase& one :
         evaluator_.branch_cases(sentence.parts[0], regions_.all_of({domain_.value_or(Regions::all), source}))) {
        BranchRule rule{.mobius = one.mobius,
                        .digits = {slice.arity, one.digit, regions_.all_of({slice.condition, one.condition})},
                        .source = regions_.all_of({source, one.source}),
                        .target = regions_.all_of({target, one.target}),
                        .line = sentence.span.line()};
        if (rule.digits.condition == Regions::none) continue;
        if (!rule.digits.is_regular())
            throw Inexpressible("its digit does not take an independent step in each variable");
        require_steps(rule.digits);
        if (sentence.loop) name_variables(rule, *sentence.loop, slice);
        spend(200);
        rules.push_back(std::move(rule));
    }
    digits_.branches.insert(digits_.branches.end(), rules.begin(), rules.end());
}

RegionId BranchReader::restriction(const Sentence& sentence, const std::optional<Node>& node, const std::string& word) {
    try {
        return fixed_region(node);
    } catch (const Inexpressible&) {
        for (int k = 0; sentence.loop && k < sentence.loop->variables; ++k) {
            if (mentions(*node, sentence.loop->children[k].text)) throw MovingBranchRestriction(word, node->span);
        }
        throw;
    }
}

RegionId BranchReader::fixed_region(const std::optional<Node>& node) {
    if (!node) return Regions::all;
    const bool had_cylinder = evaluator_.first_cylinder().has_value();
    RegionId region = evaluator_.region(*node);
    if (domain_) region = with_domain(regions_, region, *domain_);
    if (regions_[region].uses_digits || (!had_cylinder && evaluator_.first_cylinder())) {
        fail(node->span, "the regions that define a map cannot use `cylinder` or `G`, which depend on the map, nor "
                         "`fundamental` before the domain is given");
    }
    if (!regions_[region].closed) throw Inexpressible("the region depends on the variables");
    return region;
}

} // namespace arcproof::language
