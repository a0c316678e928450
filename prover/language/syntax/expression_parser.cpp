#include "prover/language/syntax/expression_parser.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "prover/language/limits.hpp"
#include "prover/language/syntax/congruence.hpp"
#include "prover/language/syntax/setting.hpp"

namespace arcproof::language {
namespace {

using NodeKind = Node::Kind;
using Spelling = std::pair<std::string_view, Operator>;

constexpr auto disjunctions = std::to_array<Spelling>({{"or", Operator::Or}, {"minus", Operator::Minus}});
constexpr auto conjunctions = std::to_array<Spelling>({{"and", Operator::And}});
constexpr auto relations = std::to_array<Spelling>({{"<", Operator::Less},
                                                    {"<=", Operator::AtMost},
                                                    {">", Operator::Greater},
                                                    {">=", Operator::AtLeast},
                                                    {"=", Operator::Equal},
                                                    {"!=", Operator::Unequal},
                                                    {"≡", Operator::Equal},
                                                    {"≢", Operator::Unequal}});
constexpr auto sums = std::to_array<Spelling>({{"+", Operator::Add}, {"-", Operator::Subtract}});
constexpr auto products =
    std::to_array<Spelling>({{"*", Operator::Multiply}, {"/", Operator::Divide}, {"mod", Operator::Mod}});

constexpr auto keywords =
    std::to_array<std::string_view>({"space", "inversion", "include", "digit", "claim", "for", "if", "in", "and", "or",
                                     "minus", "not", "mod", "subset", "Re", "Im"});
constexpr auto constants = std::to_array<std::string_view>({"i", "z", "inf", "all", "empty", "fundamental"});

bool is_keyword(std::string_view word) { return std::ranges::find(keywords, word) != keywords.end(); }

// `2i` or `-2i`, without brackets.
bool is_bare_imaginary(const Node& node) {
    if (node.span.text().ends_with(')')) return false;
    return node.kind == NodeKind::Imaginary || (node.kind == NodeKind::Negative && is_bare_imaginary(node.children[0]));
}

[[noreturn]] void refuse_quotient(const Node& dividend, const Node& imaginary) {
    const std::string above = clean_text(dividend.span) + "/";
    const std::string below = clean_text(imaginary.span);
    fail(imaginary.span, quote(above + below) + " is ambiguous; write " +
                             quote(above + below.substr(0, below.size() - 1) + "*i") + " or " +
                             quote(above + "(" + below + ")"));
}

Node grouped(Node node, const Span& whole) {
    node.span = whole;
    node.is_grouped = true;
    return node;
}

bool is_operand(const Token& token) {
    return token.kind == Token::Kind::Number || token.kind == Token::Kind::Imaginary ||
           (token.kind == Token::Kind::Word && !is_keyword(token.text));
}

// Whether the word is one that a region follows.
bool introduces_region(const Token& token) {
    return token.is("in") || token.is("on") || token.is("into") || token.is("domain");
}

constexpr auto functions_on_paper = std::to_array<std::string_view>(
    {"sqrt", "conj", "cos", "sin", "tan", "cot", "log", "ln", "exp", "abs", "root", "interval", "cell", "cylinder"});

bool is_function_on_paper(std::string_view word) {
    return std::ranges::find(functions_on_paper, word) != functions_on_paper.end();
}

// Words of ordinary prose, which are no factors of a product.
std::string advice_for_prose(const Token& word) {
    const auto is_any = [&](std::initializer_list<std::string_view> words) {
        return std::ranges::any_of(words, [&](std::string_view other) { return word.is(other); });
    };
    if (is_any({"where", "when", "whenever", "with", "such", "forall"}))
        return "; variables and their condition are written `for n if n >= 1`";
    if (is_any({"even", "odd", "is", "divides", "modulo"}))
        return "; write a condition as in `n = 1 (mod 2)`, and a claim as in `X = empty`";
    if (is_any({"contains", "subseteq", "supset", "equals"})) return "; regions are compared with `subset` or `=`";
    if (is_any({"cup", "cap", "setminus", "without", "except", "xor"}))
        return "; regions are joined with `or`, `and` and `minus`";
    return "";
}

// "for m, n"
std::string for_with_its_variables(const Node& clause) {
    return "for " + clause.children[0].text + (clause.variables == 2 ? ", " + clause.children[1].text : "");
}

std::string variable_between_bounds(const std::string& name, const std::string& first, const std::string& last) {
    if (last == "inf") return name + " >= " + first;
    return (first == "-inf" ? "" : first + " <= ") + name + " <= " + last;
}

} // namespace

bool mentions(const Node& node, std::string_view name) {
    return (node.kind == NodeKind::Name && node.text == name) ||
           std::ranges::any_of(node.children, [&](const Node& child) { return mentions(child, name); });
}

bool is_reserved(std::string_view word) {
    return is_keyword(word) || std::ranges::find(constants, word) != constants.end();
}

std::string decimal_comma_advice(const Span& span) {
    const std::string_view text = span.text();
    const std::string_view digits = "0123456789";
    for (std::size_t comma = text.find(',', 1); comma < text.size() - 1; comma = text.find(',', comma + 1)) {
        const std::size_t begin = text.find_last_not_of(digits, comma - 1) + 1;
        const std::size_t end = std::min(text.find_first_not_of(digits, comma + 1), text.size());
        if (begin == comma || end == comma + 1) continue;
        std::string number(text.substr(begin, end - begin));
        number[comma - begin] = '.';
        return "; for a decimal number write a point, not a comma: " + quote(number);
    }
    return "";
}

ExpressionParser::ExpressionParser(const Source& source, std::size_t& tokens)
    : lexer_(whole(source)), current_(lexer_.next()), tokens_(tokens) {
    previous_.span = {&source, 0, 0};
}

const Token& ExpressionParser::following() {
    if (!following_) following_ = lexer_.next();
    return *following_;
}

void ExpressionParser::count_tokens(std::size_t count) {
    tokens_ += count;
    if (tokens_ > limit::tokens) {
        fail(current_.span, "the input is too long: the limit is " + with_commas(limit::tokens) + " words and signs");
    }
}

Token ExpressionParser::take() {
    count_tokens(1);
    if (current_.is("≡") || current_.is("≢")) has_congruence_sign_ = true;
    if (previous_.is("space")) on_line_ = current_.is("line");
    previous_ = std::exchange(current_, following_ ? std::move(*following_) : lexer_.next());
    following_.reset();
    return previous_;
}

bool ExpressionParser::accept(std::string_view spelling) {
    if (!current_.is(spelling)) return false;
    take();
    return true;
}

void ExpressionParser::expect(std::string_view spelling, const std::string& purpose) {
    if (!accept(spelling)) unexpected(quote(spelling) + " " + purpose);
}

bool ExpressionParser::starts_line() const {
    return previous_.kind == Token::Kind::End || previous_.span.line() < current_.span.line();
}

Token ExpressionParser::new_name(const std::string& role) {
    if (current_.kind != Token::Kind::Word) unexpected(role);
    if (current_.is("i")) fail(current_.span, "`i` is the imaginary unit, so it cannot be " + role + "; use `j`");
    if (is_reserved(current_.text)) fail(current_.span, quote(current_.text) + " is reserved, so it cannot be " + role);
    return take();
}

std::string ExpressionParser::advice() const {
    if (current_.kind == Token::Kind::End) return "";
    if (current_.is(",") && previous_.kind == Token::Kind::Number) {
        Lexer rest = lexer_;
        return decimal_comma_advice(previous_.span.to(following_ ? following_->span : rest.next().span));
    }
    if (previous_.is("re") || previous_.is("RE")) return "; names are case-sensitive: write `Re z`";
    if (previous_.is("im") || previous_.is("IM")) return "; names are case-sensitive: write `Im z`";
    if (previous_.is("Rez") || previous_.is("Imz")) return "; write `Re z` and `Im z` with a space";
    if (previous_.kind == Token::Kind::Word && is_function_on_paper(previous_.text))
        return "; a function needs brackets around its argument: write " + quote(previous_.text + "(...)");
    if (std::string prose = advice_for_prose(current_); !prose.empty()) return prose;
    if (current_.is("≡")) return "; a congruence stands after `if`, and regions are compared with `=`";
    if (current_.is("=") && previous_.is("=")) return "; write a single `=`";
    if (current_.is("*") && previous_.is("*")) return "; write `^` for a power";
    if (current_.is("/") && previous_.is("/")) return "; a comment starts with `#`";
    if (current_.is("not")) return "; write `and not`, or put `not X` in brackets";
    if (current_.is("union") || current_.is("U")) return "; write `or` for the union of two regions";
    if (current_.is("intersect")) return "; write `and` for an intersection";
    if (!comparisons_ && (current_.is("<") || current_.is("<=") || current_.is(">") || current_.is(">="))) {
        return "; a comparison stands in braces, as in `{ |z| <= 1 }`, and regions are compared with `subset`";
    }
    const bool ends_operand = is_operand(previous_) || previous_.is(")") || previous_.is("]");
    const bool starts_operand = is_operand(current_) || current_.is("(") || current_.is("√") || current_.is("|") ||
                                current_.is("Re") || current_.is("Im");
    return ends_operand && starts_operand && !starts_line() ? "; a product needs `*`" : "";
}

void ExpressionParser::unexpected(const std::string& wanted) const {
    const std::string found = current_.kind == Token::Kind::End ? "the end of the input" : quote(current_.span.text());
    fail(current_.span, "expected " + wanted + ", but found " + found + advice());
}

void ExpressionParser::refuse_paper_interval(const Span& bracket, const Node& lower) {
    take();
    const Node upper = nested(&ExpressionParser::sum);
    const Span pair = current_.is(")") || current_.is("]") ? bracket.to(current_.span) : since(bracket);
    fail(pair, "brackets alone make no interval; write " +
                   quote("interval(" + clean_text(lower.span) + ", " + clean_text(upper.span) + ")"));
}

Node ExpressionParser::chain(NodeKind kind, Operators operators, Level operand) {
    const auto next_operator = [&] {
        const auto found = std::ranges::find_if(operators, [&](const Spelling& op) { return current_.is(op.first); });
        return found == operators.end() ? Operator::None : found->second;
    };
    Node first = (this->*operand)();
    if (next_operator() == Operator::None) return first;
    const Span start = first.span;
    Node node = wrap(kind, start, "", std::move(first));
    for (Operator op = next_operator(); op != Operator::None; op = next_operator()) {
        take();
        Node& child = node.children.emplace_back((this->*operand)());
        child.joined_by = op;
        if (op == Operator::Divide && is_bare_imaginary(child)) refuse_quotient(node.children.end()[-2], child);
    }
    node.span = since(start);
    return node;
}

Node ExpressionParser::nested(Level level) {
    if (++depth_ > limit::nesting) {
        fail(current_.span,
             "the expression is nested too deeply: the limit is " + with_commas(limit::nesting) + " levels");
    }
    Node node = (this->*level)();
    --depth_;
    return node;
}

Node ExpressionParser::wrap(NodeKind kind, const Span& first, std::string text, Node child) const {
    Node node{.kind = kind, .span = since(first), .text = std::move(text)};
    node.children.push_back(std::move(child));
    return node;
}

Node ExpressionParser::with_comparisons(bool allowed, Level level) {
    const bool outer = std::exchange(comparisons_, allowed);
    Node node = nested(level);
    comparisons_ = outer;
    return node;
}

Node ExpressionParser::expression() { return chain(NodeKind::Boolean, disjunctions, &ExpressionParser::conjunction); }
Node ExpressionParser::conjunction() { return chain(NodeKind::Boolean, conjunctions, &ExpressionParser::negation); }

Node ExpressionParser::condition() { return with_comparisons(true, &ExpressionParser::expression); }

Node ExpressionParser::negation() {
    const Span first = current_.span;
    return accept("not") ? wrap(NodeKind::Not, first, "", nested(&ExpressionParser::negation)) : comparison();
}

Node ExpressionParser::comparison() {
    if (!comparisons_) return sum();
    const std::size_t tokens_before = tokens_;
    const Setting own_signs(has_congruence_sign_, false);
    Node node = chain(NodeKind::Comparison, relations, &ExpressionParser::sum);
    if (node.kind != NodeKind::Comparison || node.is_grouped) return node;
    std::optional<Node> modulus;
    if (at_modulus()) {
        take();
        take();
        modulus = nested(&ExpressionParser::sum);
        expect(")", "after the modulus");
    } else if (has_congruence_sign_) {
        modulus = detach_modulus(node.children.back());
        if (!modulus) fail(node.span, "a congruence needs its modulus, as in `n ≡ 1 (mod 2)`");
    }
    if (!modulus) return node;
    node.span = since(node.span);
    // Each link of a chain gets copies, which count towards the size of the input.
    count_tokens((tokens_ - tokens_before) * (node.children.size() - 2));
    return congruences(node, *modulus);
}

bool ExpressionParser::at_modulus() { return current_.is("(") && following().is("mod"); }

Node ExpressionParser::sum() { return chain(NodeKind::Arithmetic, sums, &ExpressionParser::product); }
Node ExpressionParser::product() { return chain(NodeKind::Arithmetic, products, &ExpressionParser::prefixed); }

Node ExpressionParser::prefixed() {
    if (!current_.is("-") && !current_.is("+") && !current_.is("Re") && !current_.is("Im")) return power();
    const Token sign = take();
    Node operand = nested(&ExpressionParser::prefixed);
    if (sign.is("+")) return grouped(std::move(operand), since(sign.span));
    return wrap(sign.is("-") ? NodeKind::Negative : NodeKind::Call, sign.span, sign.text, std::move(operand));
}

Node ExpressionParser::power() {
    Node base = primary();
    if (!current_.is("^") && !current_.is("²")) return base;
    if (is_bare_imaginary(base)) {
        fail(base.span, "a power of " + quote(base.span.text()) + " is ambiguous; write " +
                            quote("(" + base.text + "i)^2") + " or " + quote(base.text + "*i^2"));
    }
    const Token sign = take();
    Node exponent = sign.is("^") ? nested(&ExpressionParser::prefixed) : Node{.span = sign.span, .text = "2"};
    if (current_.is("^") || current_.is("²")) fail(current_.span, "a power of a square needs brackets");
    if (base.kind == NodeKind::Name && !base.is_grouped &&
        (is_function_on_paper(base.text) || base.text == "G" || base.text == "S"))
        refuse_power_of_function(base, exponent);
    const Span first = base.span;
    Node node = wrap(NodeKind::Power, first, "", std::move(base));
    node.children.push_back(std::move(exponent));
    return node;
}

// For `cos^2(x)` and `cos^2 x`. Without an argument after it, the word may be a name of the file's own.
void ExpressionParser::refuse_power_of_function(const Node& function, const Node& exponent) {
    const bool is_map = !is_function_on_paper(function.text);
    const bool has_bare_argument = !is_map && (current_.is("pi") || current_.is("π")) && !following().is("=");
    if ((!current_.is("(") || at_modulus()) && !has_bare_argument) return;
    const std::string& name = function.text;
    const std::string power = exponent.kind == NodeKind::Number ? exponent.text : clean_text(exponent.span);
    fail(since(function.span), is_map
                                   ? "a map is repeated by writing it out, as in " + quote(name + "(" + name + "(X))")
                                   : "a power stands after the argument; write " + quote(name + "(...)^" + power));
}

Node ExpressionParser::primary() {
    const Span first = current_.span;
    if (current_.kind == Token::Kind::Number || current_.kind == Token::Kind::Imaginary) {
        const NodeKind kind = current_.kind == Token::Kind::Number ? NodeKind::Number : NodeKind::Imaginary;
        return {.kind = kind, .span = first, .text = take().text};
    }
    if (is_operand(current_)) return named();
    if (current_.is("{")) return with_comparisons(true, &ExpressionParser::braces);
    if (accept("√")) {
        Node radicand = nested(current_.is("-") ? &ExpressionParser::prefixed : &ExpressionParser::primary);
        if (is_bare_imaginary(radicand)) fail(since(first), "this root is ambiguous; write it as `sqrt(3)*i`");
        return wrap(NodeKind::Call, first, "sqrt", std::move(radicand));
    }
    if (accept("|")) {
        Node inside = nested(&ExpressionParser::sum);
        expect("|", "to close the absolute value");
        return wrap(NodeKind::Call, first, "abs", std::move(inside));
    }
    return bracketed();
}

Node ExpressionParser::bracketed() {
    const Span first = current_.span;
    const bool may_be_interval = !comparisons_ && (on_line_ || introduces_region(previous_));
    const bool is_square = may_be_interval && accept("[");
    if (!is_square && !accept("(")) unexpected("a number or a region");
    Node inside = nested(&ExpressionParser::expression);
    if (may_be_interval && current_.is(",") && !mentions(inside, "z")) refuse_paper_interval(first, inside);
    if (is_square) fail(first, "expected a number or a region, but found `[`; only round brackets group");
    expect(")", "to close the bracket");
    return grouped(std::move(inside), since(first));
}

Node ExpressionParser::named() {
    Token name = take();
    Node node{.kind = NodeKind::Name, .span = name.span, .text = std::move(name.text)};
    if (accept("[")) {
        node.kind = NodeKind::Index;
        return list(std::move(node), &ExpressionParser::index_item, "]");
    }
    if (at_modulus() || !accept("(")) return node;
    if (node.text != "union") {
        node.kind = NodeKind::Call;
        return list(std::move(node), &ExpressionParser::expression, ")");
    }
    node.kind = NodeKind::Union;
    node.children.push_back(with_comparisons(false, &ExpressionParser::expression));
    if (!current_.is("for")) unexpected("`for`, as in `union(n + X for n if n >= 1)`");
    node.children.push_back(for_clause());
    expect(")", "to close the union");
    node.span = since(node.span);
    return node;
}

Node ExpressionParser::index_item() {
    Node first = sum();
    if (!accept("..")) return first;
    Node last = sum();
    const Span start = first.span;
    Node range = wrap(NodeKind::Range, start, "", std::move(first));
    range.children.push_back(std::move(last));
    return range;
}

Node ExpressionParser::list(Node node, Level item, std::string_view closing) {
    do {
        node.children.push_back(nested(item));
        if (node.kind == NodeKind::Braces && node.children[0].text == "z" && node.children.size() == 1 &&
            (current_.is(":") || current_.is("|") || current_.is("in"))) {
            fail(current_.span, "braces hold only the conditions on z; write `{ |z| <= 1 }`");
        }
    } while (accept(","));
    if (!accept(closing)) unexpected("`,` or " + quote(closing));
    node.span = since(node.span);
    return node;
}

Node ExpressionParser::braces() {
    Node node{.kind = NodeKind::Braces, .span = take().span};
    if (current_.is("}")) fail(node.span, "these braces hold no condition; write `empty` or `all`");
    return list(std::move(node), &ExpressionParser::expression, "}");
}

Node ExpressionParser::for_clause() {
    Node node{.kind = NodeKind::For, .span = take().span};
    do {
        const Token name = new_name("the name of a variable");
        if (node.variables == 2) {
            fail(name.span, "`for` takes one or two variables; if a third is bounded, write one statement, or one "
                            "`union`, for each of its values");
        }
        if (node.variables == 1 && node.children[0].text == name.text)
            fail(name.span, "the two variables need two names");
        node.children.push_back({.kind = NodeKind::Name, .span = name.span, .text = name.text});
        ++node.variables;
    } while (accept(","));
    if (current_.is("in") || current_.is("=")) refuse_range_of_variables(node);
    if (std::ranges::any_of(relations, [&](const Spelling& relation) { return current_.is(relation.first); }))
        refuse_condition_without_if(node);
    refuse_word_after_variables(node);
    if (accept("if")) node.children.push_back(condition());
    node.span = since(node.span);
    return node;
}

// As in `for n where n > 0` or `for each n`. A word that may go on with the statement, or start the next, is left.
void ExpressionParser::refuse_word_after_variables(const Node& clause) {
    if (current_.kind != Token::Kind::Word || !is_operand(current_) || starts_line()) return;
    if (introduces_region(current_) || current_.is("branch") || current_.is("parameter")) return;
    if (following().is("=") || following().is("[")) return;
    if (advice_for_prose(current_).empty())
        fail(current_.span, "`for` takes only the names of its variables, as in `for n` or `for m, n if m < n`");
    const bool is_parity = current_.is("even") || current_.is("odd");
    const std::string parity = clause.children.back().text + (current_.is("odd") ? " = 1" : " = 0") + " (mod 2)";
    fail(current_.span, "a condition on the variables follows `if`; write " +
                            quote(for_with_its_variables(clause) + " if " + (is_parity ? parity : "...")));
}

void ExpressionParser::refuse_range_of_variables(const Node& clause) {
    const Span word = take().span;
    const std::string cause = "this `for` runs over all integers, and `if` restricts it";
    const std::string start = for_with_its_variables(clause) + " if ";
    if (!accept("[")) accept("{");
    const bool has_bound = is_operand(current_) || current_.is("-");
    const Node range = has_bound ? index_item() : Node{};
    if (range.kind != NodeKind::Range)
        fail(word, cause + ", as in " + quote(start + clause.children[0].text + " >= 1"));
    const auto bounds = [&](int k) {
        return variable_between_bounds(clause.children[k].text, clean_text(range.children[0].span),
                                       clean_text(range.children[1].span));
    };
    fail(word, cause + "; write " + quote(start + bounds(0) + (clause.variables == 2 ? " and " + bounds(1) : "")));
}

void ExpressionParser::refuse_condition_without_if(const Node& clause) {
    const Token relation = take();
    const std::string text = clause.children.back().text + " " + relation.text + " " + clean_text(condition().span);
    fail(relation.span,
         "a condition on the variables follows `if`; write " + quote(for_with_its_variables(clause) + " if " + text));
}

} // namespace arcproof::language
