// The syntax tree of a .cf file, and its parser.
#pragma once

#include <optional>

#include "certificates/statement.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof::language {

enum class Operator : std::uint8_t {
    None,
    Add,
    Subtract,
    Multiply,
    Divide,
    Mod,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
    And,
    Or,
    Minus
};

struct Node {
    enum class Kind : std::uint8_t {
        Number,     // text: the digits
        Imaginary,  // text: the digits before the i
        Name,       // text
        Index,      // text[children...]
        Range,      // first..last
        Call,       // text(children...); also `Re x`, `Im x` and `|x|`, which is "abs"
        Negative,   // -x
        Power,      // base^exponent
        Arithmetic, // children, joined from left to right
        Comparison, // a chain of children
        Not,        // not x
        Boolean,    // children, joined from left to right
        Braces,     // { children... }
        Union,      // union(body For)
        For,        // children: Names of the variables, then the condition if it has one
    };

    Kind kind = Kind::Number;
    Operator joined_by = Operator::None; // to the sibling before it
    std::uint8_t variables = 0;          // of a For
    bool is_grouped = false;             // it stands in brackets, or after a plus sign; so it is one value, and no list
    Span span{};
    std::string text{};
    std::vector<Node> children{};
};

// One statement of a file.
struct Sentence {
    enum class Kind { Space, Inversion, Include, Parameter, Definition, Digit, Domain, Branch, Claim };

    Kind kind = Kind::Space;
    Span span{};
    // Space: "line" or "plane". Include: the file. Parameter, Definition, Claim: the name.
    std::string text{};
    Span text_span{};
    // Inversion: the map. Definition: the value. Digit: the offset, then the region or target. Claim: its arguments.
    // Domain: the region. Branch: the formula. Parameter: the call of `interval`, then the value if it is fixed.
    std::vector<Node> parts{};
    std::optional<Node> index{}; // Definition
    std::optional<Node> loop{};  // Definition: a Range whose text is the variable. Digit, Branch, Claim: a For
    std::optional<Node> source{}, target{}; // Branch: the regions after `on` and `into`
    Digits::Kind rule = Digits::Kind::Regions;
    Claim::Kind claim = Claim::Kind::Equal;
    bool expect_refuted = false;
};

// These throw InputError. The trees point into the source. `tokens` counts towards limit::tokens.
std::vector<Sentence> parse_file(const Source& source, std::size_t& tokens);
Node parse_expression(const Source& source);

// The words or the sign by which a claim states its kind: "building by", "=".
std::string_view claim_word(Claim::Kind kind);

// Whether the name stands anywhere in the expression.
bool mentions(const Node& node, std::string_view name);

// A sentence to add to a message if the text holds something like `0,5`; else nothing.
std::string decimal_comma_advice(const Span& span);

} // namespace arcproof::language
