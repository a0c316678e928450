#include "prover/language/syntax/misreadings.hpp"

#include "prover/language/syntax/congruence.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {
namespace {

bool is_part(const Node& node) { return node.kind == Node::Kind::Call && (node.text == "Re" || node.text == "Im"); }

const Node& without_signs(const Node& node) {
    return node.kind == Node::Kind::Negative && !node.is_grouped ? without_signs(node.children[0]) : node;
}

// Long texts are shortened in a message anyway, and a long sum may have a warning for each of its terms.
std::string brief_text(const Span& span) { return span.end - span.begin > 400 ? "..." : clean_text(span); }

// The first `mod` of a product that stands in no brackets.
const Node* modulus_in(const Node& term) {
    if (term.kind != Node::Kind::Arithmetic || term.is_grouped) return nullptr;
    const auto found = std::ranges::find(term.children, Operator::Mod, &Node::joined_by);
    return found == term.children.end() ? nullptr : &*found;
}

class MisreadingFinder {
public:
    MisreadingFinder(const std::unordered_set<std::string>& defined,
                     const std::function<void(const Span&, std::string)>& warn)
        : defined_(defined), warn_(warn) {}

    void visit(const Sentence& sentence) {
        if (sentence.loop && sentence.kind == Sentence::Kind::Definition) {
            visit(*sentence.loop);
            check_hiding(sentence.loop->text, sentence.loop->span);
            counter_ = sentence.loop->text;
        } else if (sentence.loop) {
            enter(*sentence.loop);
        }
        for (const Node& part : sentence.parts) visit(part);
        for (const auto* clause : {&sentence.index, &sentence.source, &sentence.target}) {
            if (*clause) visit(**clause);
        }
    }

private:
    void visit(const Node& node) {
        if (node.kind == Node::Kind::Union) {
            const std::size_t outer = variables_.size();
            enter(node.children[1]);
            visit(node.children[0]);
            return variables_.resize(outer);
        }
        if (is_part(node)) check_power_of_part(node);
        if (node.kind == Node::Kind::Comparison) check_congruence(node);
        if (node.kind == Node::Kind::Arithmetic) {
            check_sum_before_mod(node);
            check_factor_after_mod(node);
        }
        for (const Node& child : node.children) visit(child);
    }

    void enter(const Node& clause) {
        for (int k = 0; k < clause.variables; ++k) {
            check_hiding(clause.children[k].text, clause.span.to(clause.children[k].span));
            variables_.push_back(clause.children[k].text);
        }
        visit(clause);
    }

    void check_hiding(const std::string& name, const Span& at) const {
        const bool is_variable = name == counter_ || std::ranges::find(variables_, name) != variables_.end();
        if (!is_variable && !defined_.contains(name)) return;
        warn_(at, "this `for` makes " + quote(name) + " a new integer variable, which hides the " + quote(name) +
                      (is_variable ? " of the outer `for`" : " that the file has defined") +
                      "; give the variable another name");
    }

    // `Re(a)^2` reads as the square of the real part, but `^` binds more tightly than `Re`.
    void check_power_of_part(const Node& node) const {
        const Node& power = node.children[0];
        if (power.kind != Node::Kind::Power || power.is_grouped || !power.children[0].is_grouped) return;
        const std::string base = brief_text(power.children[0].span);
        const Node& raised_to = power.children[1];
        const std::string exponent = "^" + (raised_to.span.text() == "²" ? raised_to.text : brief_text(raised_to.span));
        const std::string part = node.text == "Re" ? "real" : "imaginary";
        warn_(node.span, quote(node.text + base + exponent) + " is the " + part + " part of " + quote(base + exponent) +
                             "; write " + quote("(" + node.text + base + ")" + exponent) + " for the power of the " +
                             part + " part");
    }

    bool varies(const Node& node) const {
        return std::ranges::any_of(variables_, [&](const std::string& name) { return mentions(node, name); });
    }

    // `1 = n mod 2` and `m mod 2 = n mod 2` mean what they seem to.
    void check_congruence(const Node& node) const {
        const Node& left = node.children.end()[-2];
        const Node& right = node.children.back();
        if (right.joined_by != Operator::Equal && right.joined_by != Operator::Unequal) return;
        const Node* modulus = final_modulus(right);
        const bool is_remainder =
            left.kind == Node::Kind::Arithmetic && left.children.back().joined_by == Operator::Mod;
        if (!modulus || is_remainder || (!varies(left) && varies(right))) return;
        const std::string whole = brief_text(left.span.to(modulus->span));
        const std::size_t split = whole.rfind("mod");
        warn_(node.span, quote(whole) + " is no congruence: it compares " + quote(brief_text(left.span)) +
                             " with the one number " + quote(brief_text(right.span)) + "; write " +
                             quote(whole.substr(0, split) + "(mod " + brief_text(modulus->span) + ")"));
    }

    // `m mod 2 + n mod 2` means what it seems to.
    void check_sum_before_mod(const Node& sum) const {
        const Operator operation = sum.children[1].joined_by;
        if (operation != Operator::Add && operation != Operator::Subtract) return;
        const auto plain = std::ranges::find(sum.children, nullptr, modulus_in);
        const auto term = std::find_if(plain, sum.children.end(), modulus_in);
        if (term == sum.children.end()) return;
        const Node* modulus = modulus_in(*term);
        const Span first = sum.children[0].span;
        const std::string before = brief_text(first.to(std::prev(term)->span));
        const std::string sign = term->joined_by == Operator::Add ? " + " : " - ";
        warn_(first.to(term->span),
              quote(brief_text(first.to(term->span))) + " is read as " +
                  quote(before + sign + "(" + brief_text(term->span) + ")") + "; write that, or " +
                  quote("(" + brief_text(first.to(std::prev(modulus)->span)) + ") mod " + brief_text(modulus->span)));
    }

    void check_factor_after_mod(const Node& product) const {
        const auto modulus = std::ranges::find(product.children, Operator::Mod, &Node::joined_by);
        if (product.children.end() - modulus < 2 || std::next(modulus)->joined_by == Operator::Mod) return;
        const Span first = product.children[0].span;
        const Node& factor = *std::next(modulus);
        const std::string rest = (factor.joined_by == Operator::Multiply ? "*" : "/") + brief_text(factor.span);
        warn_(first.to(factor.span), quote(brief_text(first.to(factor.span))) + " is read as " +
                                         quote("(" + brief_text(first.to(modulus->span)) + ")" + rest) +
                                         "; write that, or " + quote("mod (" + brief_text(modulus->span) + rest + ")"));
    }

    const std::unordered_set<std::string>& defined_;
    const std::function<void(const Span&, std::string)>& warn_;
    std::vector<std::string> variables_; // of the `for` clauses around the node
    std::string counter_;                // of a loop of definitions
};

} // namespace

void find_misreadings(const Sentence& sentence, const std::unordered_set<std::string>& defined,
                      const std::function<void(const Span&, std::string)>& warn) {
    MisreadingFinder(defined, warn).visit(sentence);
}

bool is_bare_part(const Node& node) {
    const Node& part = without_signs(node);
    if (!is_part(part) || part.is_grouped) return false;
    const Node& argument = part.children[0];
    const char before = argument.span.source->text[argument.span.begin - 1];
    return !argument.is_grouped || before == ' ';
}

std::string factor_after_part(const Node& part, const Node& product) {
    const Node& call = without_signs(part);
    const Span& last = product.children.back().span;
    const Span rest{last.source, call.span.end, last.end};
    return quote(brief_text(call.span.to(last))) + " is read as " +
           quote("(" + brief_text(call.span) + ")" + brief_text(rest)) + "; write that, or " +
           quote(call.text + "(" + brief_text(call.children[0].span.to(last)) + ")");
}

} // namespace arcproof::language
