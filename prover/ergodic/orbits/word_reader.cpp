#include "prover/ergodic/orbits/word_reader.hpp"

#include "prover/ergodic/mass/symbols.hpp"
#include "prover/ergodic/orbits/expansion.hpp"
#include "prover/ergodic/orbits/number/number.hpp"
#include "prover/language/evaluate/in_document.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/syntax/expression_parser.hpp"

namespace arcproof::expand {
namespace {

int bracket_step(const language::Token& token) {
    if (token.is("(") || token.is("[") || token.is("{")) return 1;
    return token.is(")") || token.is("]") || token.is("}") ? -1 : 0;
}

// The commas that belong to no call, index or braces.
std::vector<language::Span> free_commas(const language::Source& source) {
    using language::Token;
    std::vector<language::Span> commas;
    language::Lexer lexer(language::whole(source));
    int depth = 0; // within a call
    for (Token previous, token = lexer.next(); token.kind != Token::Kind::End;
         previous = std::exchange(token, lexer.next())) {
        if (depth > 0 || previous.kind == Token::Kind::Word || token.is("{"))
            depth = std::max(depth + bracket_step(token), 0);
        if (depth == 0 && token.is(",")) commas.push_back(token.span);
    }
    return commas;
}

class WordReader {
public:
    WordReader(const language::Source& source, System& system, const Context& context)
        : parser_(source, tokens_), system_(system), map_(system.map()),
          budget_(context), word_{.span = language::whole(source)} {}

    // With `has_integer_part`, the first comma stands for a semicolon.
    Word read(bool has_integer_part) {
        const bool is_wrapped = parser_.accept("[");
        // Under digit rules, the integer part is just the first digit.
        if (has_integer_part && !map_.has_digit_rules()) {
            word_.integer_part = digit(parser_.expression());
            parser_.expect(",", "after the integer part");
        }
        do {
            if (is_at_period()) {
                read_period();
                break;
            }
            read_letter(word_.preperiod);
        } while (parser_.accept(","));
        if (is_wrapped) parser_.expect("]", "to close the word");
        if (parser_.current().kind != language::Token::Kind::End)
            parser_.unexpected(word_.period.empty() ? "`,` or the end of the word" : "the word to end with its period");
        return word_;
    }

private:
    // Whether a bracket opens here that holds a list, or closes at the end of the word.
    bool is_at_period() const {
        const language::Token& opening = parser_.current();
        if (!opening.is("(")) return opening.is("[");
        language::Lexer lexer({opening.span.source, opening.span.end, word_.span.end});
        for (int depth = 1; depth > 0;) {
            const language::Token token = lexer.next();
            if (token.kind == language::Token::Kind::End || (depth == 1 && token.is(","))) return true;
            depth += bracket_step(token);
        }
        const language::Token next = lexer.next();
        return next.kind == language::Token::Kind::End || next.is("]");
    }

    void read_period() {
        const bool is_round = parser_.take().is("(");
        do {
            read_letter(word_.period);
        } while (parser_.accept(","));
        parser_.expect(is_round ? ")" : "]", "to close the period");
    }

    void read_letter(std::vector<Branch>& letters) {
        const language::Node node = parser_.expression();
        if (word_.preperiod.size() + word_.period.size() == Expansion::most_digits)
            language::fail(node.span, "this word is too long: the limit is 10,000 digits");
        const std::string text = language::clean_text(node.span);
        if (!known_.contains(text)) known_.emplace(text, letter(node));
        letters.push_back(known_.at(text));
    }

    Branch letter(const language::Node& node) {
        if (language::has_free_z(node)) return branch_with_formula(node);
        const Complex value = digit(node);
        if (map_.families.size() == 1) return {0, value};
        std::vector<Branch> found;
        std::string formulas;
        for (std::size_t k = 0; k < map_.families.size(); ++k) {
            if (!applies({k, value}) || is_repeated({k, value}, found)) continue;
            formulas += (found.empty() ? "" : " or ") + language::quote(branch_formula(map_.families[k].mobius, value));
            found.push_back({k, value});
        }
        if (found.size() == 1) return found[0];
        language::fail(node.span, found.empty() ? "no branch that applies anywhere has this digit"
                                                : "several branches have this digit; write the formula: " + formulas);
    }

    bool applies(const Branch& branch) { return !system_.decider().is_empty(map_.cylinder(branch)); }

    bool is_repeated(const Branch& branch, const std::vector<Branch>& earlier) const {
        return std::ranges::any_of(earlier,
                                   [&](const Branch& one) { return map_.mobius_of(one) == map_.mobius_of(branch); });
    }

    Complex digit(const language::Node& node) {
        if (const std::optional<Complex> z = Number(node, system_.document(), budget_).in_field()) return *z;
        language::fail(node.span, "a digit must lie in the field of the file");
    }

    Branch branch_with_formula(const language::Node& node) {
        if (map_.has_digit_rules()) language::fail(node.span, "this file has digit rules, so a word holds only digits");
        const std::vector<Branch> branches = measure::branches_of(map_, mobius(node));
        if (branches.empty()) language::fail(node.span, "the map has no branch with this formula");
        return branches[0];
    }

    Mobius mobius(const language::Node& node) {
        budget_.spend(256 + system_.document().numbers.size());
        try {
            return language::branch_in(system_.document(), node);
        } catch (const InputError&) {
            language::fail(node.span, "this is not the formula of one branch, as `1/z - 2` is");
        }
    }

    std::size_t tokens_ = 0;
    language::ExpressionParser parser_;
    System& system_;
    const PiecewiseMap& map_;
    Budget budget_;
    Word word_;
    std::map<std::string, Branch> known_; // by the text of the letter
};

} // namespace

bool is_word(const std::string& text) {
    if (text.find(';') != std::string::npos) return true;
    const language::Source source("number", text);
    if (language::Lexer(language::whole(source)).next().is("[")) return true;
    const std::vector<language::Span> commas = free_commas(source);
    const auto advice = [&](const language::Span& comma) {
        const auto end = std::min<std::uint32_t>(comma.end + 1, source.text.size());
        return comma.begin == 0 ? "" : language::decimal_comma_advice({&source, comma.begin - 1, end});
    };
    if (commas.empty()) return false;
    if (std::ranges::any_of(commas, [&](const language::Span& comma) { return advice(comma).empty(); })) return true;
    const bool has_only_integers = text.find_first_not_of("0123456789,-() ") == std::string::npos;
    if (has_only_integers && (commas.size() > 1 || text.starts_with('('))) return true;
    language::fail(commas[0], "this comma is ambiguous" + language::decimal_comma_advice(language::whole(source)) +
                                  "; for a list of digits put a space after it, or add --word");
}

Word read_word(std::string text, std::optional<language::Source>& source, System& system, const Context& context) {
    const StopScope scope(context);
    // The language has no semicolon.
    const std::size_t first = text.find_first_of(",;");
    const bool has_integer_part = first != std::string::npos && std::exchange(text[first], ',') == ';';
    if (text.find(';') != std::string::npos) throw InputError({}, "in a word, only the first digit may end with `;`");
    return WordReader(source.emplace("number", text), system, context).read(has_integer_part);
}

} // namespace arcproof::expand
