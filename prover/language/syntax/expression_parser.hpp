// Parses expressions by recursive descent, one function for each level of binding.
#pragma once

#include <span>

#include "prover/language/syntax/lexer.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

class ExpressionParser {
public:
    ExpressionParser(const Source& source, std::size_t& tokens);

    Node expression();
    Node sum();
    Node for_clause();                       // at `for`
    Token new_name(const std::string& role); // a word that is not reserved

    const Token& current() const { return current_; }
    const Token& following();
    Token take();
    bool accept(std::string_view spelling);
    void expect(std::string_view spelling, const std::string& purpose);
    Span since(const Span& first) const { return first.to(previous_.span); }
    bool starts_line() const;
    // Fails at the current token, with advice if the slip is a common one.
    [[noreturn]] void unexpected(const std::string& wanted) const;
    // Fails at an interval that is written as on paper. The parser is at the comma after its lower end.
    [[noreturn]] void refuse_paper_interval(const Span& bracket, const Node& lower);
    Node condition(); // after `if`

private:
    using Level = Node (ExpressionParser::*)();
    using Operators = std::span<const std::pair<std::string_view, Operator>>;

    void count_tokens(std::size_t count);
    bool at_modulus(); // at `(mod`
    Node chain(Node::Kind kind, Operators operators, Level operand);
    Node nested(Level level);
    Node wrap(Node::Kind kind, const Span& first, std::string text, Node child) const;
    Node with_comparisons(bool allowed, Level level);
    Node conjunction();
    Node negation();
    Node comparison();
    Node product();
    Node prefixed();
    Node power();
    Node primary();
    Node bracketed();
    Node named();
    Node index_item();
    Node list(Node node, Level item, std::string_view closing);
    Node braces();
    std::string advice() const;
    void refuse_power_of_function(const Node& function, const Node& exponent);
    void refuse_word_after_variables(const Node& clause);
    [[noreturn]] void refuse_range_of_variables(const Node& clause);
    [[noreturn]] void refuse_condition_without_if(const Node& clause);

    Lexer lexer_;
    Token previous_, current_;
    std::optional<Token> following_;
    std::size_t& tokens_;
    int depth_ = 0;
    bool on_line_ = false;             // after `space line` in this source; it only chooses the advice
    bool comparisons_ = false;         // in braces and after `if`; elsewhere `=` belongs to the statement
    bool has_congruence_sign_ = false; // in the comparison that is being read
};

bool is_reserved(std::string_view word);

} // namespace arcproof::language
