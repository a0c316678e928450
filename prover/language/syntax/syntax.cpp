#include "prover/language/syntax/syntax.hpp"

#include "prover/language/syntax/expression_parser.hpp"

namespace arcproof::language {
namespace {

using SentenceKind = Sentence::Kind;

constexpr auto claim_words = std::to_array<std::pair<std::string_view, Claim::Kind>>({
    {"disjoint", Claim::Kind::Disjoint},
    {"choice", Claim::Kind::Choice},
    {"partition", Claim::Kind::Partition},
    {"building", Claim::Kind::Building},
    {"weak", Claim::Kind::WeakBuilding},
    {"tiling", Claim::Kind::Tiling},
    {"markov", Claim::Kind::Markov},
    {"trapping", Claim::Kind::Trapping},
    {"system", Claim::Kind::System},
    {"bijective", Claim::Kind::Bijective},
});

constexpr auto infix_words = std::to_array<std::string_view>({"and", "or", "minus", "mod", "subset"});

class SentenceParser : private ExpressionParser {
public:
    using ExpressionParser::ExpressionParser;

    std::vector<Sentence> file() {
        std::vector<Sentence> sentences;
        while (current().kind != Token::Kind::End) {
            const Span first = current().span;
            sentences.push_back(sentence());
            sentences.back().span = since(first);
        }
        return sentences;
    }

private:
    Sentence sentence() {
        if (accept("space")) {
            if (!current().is("plane") && !current().is("line")) unexpected("`plane` or `line`");
            return titled(SentenceKind::Space, take());
        }
        if (accept("inversion")) {
            Sentence inversion{.kind = SentenceKind::Inversion};
            inversion.parts.push_back(sum());
            return inversion;
        }
        if (accept("include")) return titled(SentenceKind::Include, string("a file name in double quotes"));
        if (accept("digit")) return digit_rule();
        if (accept("claim")) return claim();
        if (accept_word("domain")) return {.kind = SentenceKind::Domain, .parts = {expression()}};
        if (accept_word("branch")) return branch();
        if (accept_word("parameter")) return parameter();
        if (current().kind == Token::Kind::Word && (following().is("=") || following().is("["))) return definition();
        unexpected(starts_line() ? "a statement (`NAME = ...`, `digit`, `domain`, `branch`, `claim`, `include`, "
                                   "`parameter`, `space` or `inversion`)"
                                 : "an operator or a new statement");
    }

    static Sentence titled(SentenceKind kind, const Token& title) {
        return {.kind = kind, .text = title.text, .text_span = title.span};
    }

    Token string(const std::string& wanted) {
        if (current().kind != Token::Kind::String || current().text.empty()) unexpected(wanted);
        return take();
    }

    // Takes a word that has a meaning here only, unless it starts the next definition.
    bool accept_word(std::string_view word) {
        return current().is(word) && !following().is("=") && !following().is("[") && accept(word);
    }

    Sentence definition() {
        Sentence sentence = titled(SentenceKind::Definition, new_name("defined"));
        if (const Span bracket = current().span; accept("[")) {
            sentence.index = sum();
            const bool takes_region = sentence.text == "domain" || sentence.text == "on" || sentence.text == "into";
            if (takes_region && current().is(",")) refuse_paper_interval(bracket, *sentence.index);
            if (current().is("..")) fail(current().span, "define several pieces with `K[j] = ... for j in 1..4`");
            expect("]", "after the index");
        }
        expect("=", "in this definition");
        sentence.parts.push_back(expression());
        if (current().is("for")) sentence.loop = loop(sentence.index.has_value());
        return sentence;
    }

    Sentence parameter() {
        Sentence sentence = titled(SentenceKind::Parameter, new_name("the name of a parameter"));
        const std::string example = quote("parameter " + sentence.text + " in interval(1/2, 1)");
        expect("in", "as in " + example);
        const Node& values = sentence.parts.emplace_back(expression());
        if (values.kind != Node::Kind::Call || values.text != "interval" || values.children.size() != 2)
            fail(values.span, "a parameter ranges over one interval, as in " + example);
        return sentence;
    }

    Node loop(bool has_index) {
        const Span first = take().span;
        if (!has_index) {
            fail(first, "a loop defines indexed names, as in `K[j] = ... for j in 1..4`; "
                        "for a union write `union(... for n)`");
        }
        Node range{.kind = Node::Kind::Range, .text = new_name("the name of a variable").text};
        expect("in", "as in `for j in 1..4`");
        range.children.push_back(sum());
        expect("..", "as in `for j in 1..4`");
        range.children.push_back(sum());
        range.span = since(range.children[0].span);
        return range;
    }

    Sentence digit_rule() {
        Sentence sentence{.kind = SentenceKind::Digit};
        sentence.parts.push_back(sum());
        if (current().is("for")) sentence.loop = for_clause();
        expect(":", "after the digits");
        sentence.text_span = current().span;
        if (accept("nearest")) {
            sentence.rule = accept_word("to") ? Digits::Kind::NearestTo : Digits::Kind::Nearest;
            if (sentence.rule == Digits::Kind::NearestTo) sentence.parts.push_back(sum());
            return sentence;
        }
        if (accept("walk")) sentence.rule = Digits::Kind::Walk;
        sentence.parts.push_back(expression());
        return sentence;
    }

    Sentence branch() {
        Sentence sentence{.kind = SentenceKind::Branch};
        sentence.parts.push_back(sum());
        while (true) {
            const Span word = current().span;
            if (current().is("for")) {
                set_once(sentence.loop, for_clause(), word);
            } else if (accept_word("on")) {
                set_once(sentence.source, expression(), word);
            } else if (accept_word("into")) {
                set_once(sentence.target, expression(), word);
            } else if (accept("if")) {
                refuse_branch_condition(word, condition());
            } else {
                return sentence;
            }
        }
    }

    [[noreturn]] static void refuse_branch_condition(const Span& word, const Node& test) {
        if (!mentions(test, "z")) fail(word, "`if` stands right after the variables, as in `for n if n >= 1`");
        const std::string text = clean_text(test.span);
        fail(word, "a branch is restricted to a region with `on`; write " +
                       quote(test.kind == Node::Kind::Braces ? "on " + text : "on { " + text + " }"));
    }

    static void set_once(std::optional<Node>& clause, Node node, const Span& word) {
        if (clause) fail(word, "a branch takes " + quote(word.text()) + " only once");
        clause = std::move(node);
    }

    Sentence claim() {
        Sentence sentence = titled(SentenceKind::Claim, string("the claim's name in double quotes"));
        if (accept("expect")) {
            sentence.expect_refuted = !accept("proved");
            if (sentence.expect_refuted) expect("refuted", "after `expect`");
        }
        expect(":", "after the claim's name");
        sentence.claim = claim_kind();
        if (sentence.claim == Claim::Kind::Choice || sentence.claim == Claim::Kind::Map) return sentence;
        sentence.parts.push_back(expression());
        if (sentence.claim == Claim::Kind::Equal) {
            if (accept("subset")) {
                sentence.claim = Claim::Kind::Subset;
            } else if (!accept("=")) {
                no_relation(sentence.parts[0]);
            }
            sentence.parts.push_back(expression());
        } else {
            while (accept(",")) sentence.parts.push_back(expression());
        }
        if (current().is("for")) sentence.loop = for_clause();
        return sentence;
    }

    [[noreturn]] void no_relation(const Node& left) {
        if (left.kind == Node::Kind::Name && current().kind == Token::Kind::Word && !starts_line()) {
            std::string known = ", `map`";
            for (const auto& [word, kind] : claim_words) known += ", " + quote(word == "weak" ? "weak building" : word);
            fail(left.span, quote(left.text) + " is no kind of claim; write `X = Y`, `X subset Y`" + known);
        }
        unexpected("`=` or `subset`");
    }

    // `map` is a name if an expression goes on after it, and the claim if the next statement starts there.
    bool accept_map() {
        if (!current().is("map")) return false;
        const Token& next = following();
        const auto is_next = [&](std::string_view word) { return next.is(word); };
        const bool goes_on = next.kind == Token::Kind::Sign || std::ranges::any_of(infix_words, is_next);
        return !goes_on && accept("map");
    }

    Claim::Kind claim_kind() {
        if (accept_map()) return Claim::Kind::Map;
        for (const auto& [word, kind] : claim_words) {
            if (!accept_word(word)) continue;
            if (kind == Claim::Kind::WeakBuilding) expect("building", "after `weak`");
            return kind == Claim::Kind::Building && accept_word("by") ? Claim::Kind::BuildingBy : kind;
        }
        return Claim::Kind::Equal;
    }
};

} // namespace

std::string_view claim_word(Claim::Kind kind) {
    switch (kind) {
    case Claim::Kind::Equal: return "=";
    case Claim::Kind::Subset: return "subset";
    case Claim::Kind::Map: return "map";
    case Claim::Kind::WeakBuilding: return "weak building";
    case Claim::Kind::BuildingBy: return "building by";
    default: return std::ranges::find(claim_words, kind, [](const auto& word) { return word.second; })->first;
    }
}

std::vector<Sentence> parse_file(const Source& source, std::size_t& tokens) {
    return SentenceParser(source, tokens).file();
}

Node parse_expression(const Source& source) {
    std::size_t tokens = 0;
    ExpressionParser parser(source, tokens);
    Node node = parser.expression();
    if (parser.current().kind != Token::Kind::End) parser.unexpected("an operator or the end of the expression");
    return node;
}

} // namespace arcproof::language
