#include "prover/language/syntax/lexer.hpp"

#include <algorithm>
#include <array>
#include <map>

namespace arcproof::language {
namespace {

using TokenKind = Token::Kind;
using TokenSpelling = std::pair<std::string_view, std::string_view>;

// A longer sign stands before its prefixes.
constexpr auto signs = std::to_array<TokenSpelling>({
    {"(", "("},        {")", ")"},        {"[", "["},   {"]", "]"},     {"{", "{"},     {"}", "}"},
    {",", ","},        {"+", "+"},        {"-", "-"},   {"*", "*"},     {"/", "/"},     {"^", "^"},
    {"|", "|"},        {":", ":"},        {"..", ".."}, {"<=", "<="},   {">=", ">="},   {"!=", "!="},
    {"=\u0338", "!="}, {"\u0338=", "!="}, {"=", "="},   {"<", "<"},     {">", ">"},     {"∪", "or"},
    {"∨", "or"},       {"∩", "and"},      {"∧", "and"}, {"∖", "minus"}, {"⧵", "minus"}, {"¬", "not"},
    {"⊂", "subset"},   {"⊆", "subset"},   {"∈", "in"},  {"∞", "inf"},   {"∅", "empty"}, {"ℜ", "Re"},
    {"ℑ", "Im"},       {"⋃", "union"},    {"≤", "<="},  {"⩽", "<="},    {"≦", "<="},    {"≥", ">="},
    {"⩾", ">="},       {"≧", ">="},       {"≠", "!="},  {"−", "-"},     {"–", "-"},     {"‐", "-"},
    {"‑", "-"},        {"·", "*"},        {"⋅", "*"},   {"×", "*"},     {"∗", "*"},     {"∕", "/"},
    {"⁄", "/"},        {"∣", "|"},        {"…", ".."},  {"√", "√"},     {"²", "²"},     {"≡\u0338", "≢"},
    {"≡", "≡"},        {"≢", "≢"},
});

bool among(char32_t character, std::u32string_view list) { return list.find(character) != std::u32string_view::npos; }
bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
bool is_ascii_letter(char32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_quote(char32_t c) { return c == '"' || (c > 0x7F && among(c, U"“”„‟")); }

bool is_letter(char32_t c) {
    const bool accented = c >= 0xC0 && c <= 0x17F && c != U'×' && c != U'÷';
    const bool greek = c >= U'Α' && c <= U'ϵ';
    return is_ascii_letter(c) || accented || greek;
}

bool continues_word(char32_t c) { return is_letter(c) || is_digit(c) || c == '_' || c == '\''; }

bool is_blank(char32_t c) {
    return c == ' ' || c == '\t' || (c >= 0x2000 && c <= 0x200A) ||
           (c >= 0xA0 && among(c, U"\u00A0\u202F\u205F\u3000"));
}

bool is_space(char32_t c) {
    return is_blank(c) || (c >= '\n' && c <= '\f') || (c >= 0xAD && among(c, U"\u00AD\u200B\u200C\u200D\u2060\uFEFF"));
}

// The italic letters of a typeset formula as plain ones.
char32_t upright(char32_t c) {
    if (c >= U'𝐴' && c <= U'𝑍') return c - U'𝐴' + 'A';
    if (c >= U'𝑎' && c <= U'𝑧') return c - U'𝑎' + 'a';
    // In the order of the italic alphabet, which starts at 𝛢. Its ∇ and ∂ are no letters, here or there.
    constexpr std::u32string_view greek = U"ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ";
    if (c >= U'𝛢' && c - U'𝛢' < greek.size()) return greek[c - U'𝛢'];
    return c == U'ℎ' ? U'h' : c == U'\u00B5' ? U'μ' : c;
}

std::string advice_for_latex(const std::string& command) {
    static const std::map<std::string, std::string> plain{{"cup", "or"},
                                                          {"cap", "and"},
                                                          {"setminus", "minus"},
                                                          {"backslash", "minus"},
                                                          {"subset", "subset"},
                                                          {"subseteq", "subset"},
                                                          {"le", "<="},
                                                          {"leq", "<="},
                                                          {"ge", ">="},
                                                          {"geq", ">="},
                                                          {"ne", "!="},
                                                          {"neq", "!="},
                                                          {"equiv", "n = 1 (mod 2)"},
                                                          {"pmod", "n = 1 (mod 2)"},
                                                          {"cdot", "*"},
                                                          {"times", "*"},
                                                          {"infty", "inf"},
                                                          {"emptyset", "empty"},
                                                          {"frac", "(a)/(b)"},
                                                          {"tfrac", "(a)/(b)"},
                                                          {"sqrt", "sqrt(2)"},
                                                          {"Re", "Re"},
                                                          {"Im", "Im"},
                                                          {"bar", "conj(a)"},
                                                          {"overline", "conj(a)"},
                                                          {"bigcup", "union(n + X for n)"}};
    if (command.empty()) return "a backslash is no operator; write `minus` for the difference of two regions";
    const auto found = plain.find(command);
    return quote("\\" + command) + " is LaTeX; write " +
           (found == plain.end() ? "plain text, without a backslash" : quote(found->second));
}

std::string advice_for_character(char32_t c) {
    if (among(c, U"'‘’`")) return "; write names and file names in double quotes";
    if (among(c, U"&")) return "; write `and`";
    if (among(c, U"!~")) return "; write `not`, or `!=`";
    if (among(c, U"%")) return "; write `mod` for a remainder, or `#` for a comment";
    if (among(c, U";")) return "; statements need no separator";
    if (among(c, U".")) return "; write a decimal as `0.5` and a range as `1..4`";
    if (among(c, U"½¼¾⅓⅔")) return "; write a fraction as `1/2`";
    if (among(c, U"⊃⊇")) return "; swap the sides and write `subset`";
    if (among(c, U"_₀₁₂₃₄₅₆₇₈₉")) return "; write an index in brackets, as in `K[1]`";
    if (c == 0) return "; this does not look like a text file";
    return "";
}

std::string code_point(char32_t c) {
    std::string digits;
    for (; c != 0 || digits.size() < 4; c /= 16) digits.insert(digits.begin(), "0123456789ABCDEF"[c % 16]);
    return "U+" + digits;
}

} // namespace

char32_t Lexer::peek(int ahead) const {
    if (ahead == 0 && at_ < text_.size() && static_cast<unsigned char>(text_[at_]) < 0x80)
        return static_cast<char32_t>(text_[at_]);
    std::uint32_t at = at_;
    for (; ahead > 0; --ahead) next_character(text_, at);
    return upright(next_character(text_, at));
}

void Lexer::skip_space() {
    for (char32_t c = peek(); c == '#' || is_space(c); c = peek()) {
        if (c == '#') {
            at_ = static_cast<std::uint32_t>(std::min(text_.find('\n', at_), text_.size()));
        } else {
            advance();
        }
    }
}

std::string Lexer::take_while(bool (*accepts)(char32_t)) {
    std::string text;
    for (char32_t c = peek(); accepts(c); c = peek()) {
        append_character(text, c);
        advance();
    }
    return text;
}

Token Lexer::next() {
    const std::uint32_t last_end = at_;
    skip_space();
    if (at_ >= text_.size()) return {TokenKind::End, "", {source_, last_end, last_end}};
    const char32_t c = peek();
    if (is_letter(c)) return word();
    if (is_digit(c) || (c == '.' && is_digit(peek(1)))) return number();
    return is_quote(c) ? string() : sign();
}

Token Lexer::word() {
    const std::uint32_t begin = at_;
    std::string text = take_while(continues_word);
    const std::size_t bar = text.find('_');
    if (bar != std::string::npos && std::all_of(text.begin() + static_cast<long>(bar) + 1, text.end(), is_digit)) {
        const std::string index = bar + 1 == text.size() ? "1" : text.substr(bar + 1);
        fail(since(begin), quote(text) + " has a subscript; write an index in brackets: " +
                               quote(text.substr(0, bar) + "[" + index + "]"));
    }
    return {TokenKind::Word, std::move(text), since(begin)};
}

Token Lexer::number() {
    const std::uint32_t begin = at_;
    std::string text = take_while(is_digit);
    if (peek() == '.' && is_digit(peek(1))) {
        advance();
        text += "." + take_while(is_digit);
        if (peek() == '.' && is_digit(peek(1))) fail(since(begin), "a number has at most one decimal point");
    }
    if (!is_letter(peek())) return {TokenKind::Number, std::move(text), since(begin)};
    if (among(peek(), U"eE") && (is_digit(peek(1)) || (among(peek(1), U"+-") && is_digit(peek(2))))) {
        advance();
        const std::string minus = peek() == '-' ? "-" : "";
        if (!is_digit(peek())) advance();
        const std::string power = text + "*10^" + minus + take_while(is_digit);
        fail(since(begin), "numbers have no exponent part; write " + quote(power));
    }
    const std::string suffix = take_while(continues_word);
    if (suffix != "i") fail(since(begin), "a product needs `*`; write " + quote(text + "*" + suffix));
    return {TokenKind::Imaginary, std::move(text), since(begin)};
}

Token Lexer::string() {
    const std::uint32_t begin = at_;
    const bool straight = peek() == '"';
    advance();
    // Between straight quotes, curly ones are ordinary text.
    const std::size_t stop = text_.find_first_of("\"\n", at_);
    const bool straight_pair = straight && stop != std::string_view::npos && text_[stop] == '"';
    std::string text;
    while (straight_pair ? peek() != '"' : !is_quote(peek())) {
        if (at_ >= text_.size() || peek() == '\n') fail(since(begin), "the closing `\"` is missing on this line");
        const std::uint32_t here = at_;
        const char32_t c = next_character(text_, at_);
        if (is_control(c) && c != '\t') fail(since(here), "a name cannot hold the control character " + code_point(c));
        append_character(text, is_blank(c) ? U' ' : c);
    }
    advance();
    return {TokenKind::String, std::move(text), since(begin)};
}

Token Lexer::sign() {
    const std::uint32_t begin = at_;
    for (const auto& [written, plain] : signs) {
        if (text_[at_] != written[0] || !text_.substr(at_).starts_with(written)) continue;
        at_ += static_cast<std::uint32_t>(written.size());
        if (plain == ".." && peek() == '.') fail(since(begin), "a range has two dots, as in `1..4`");
        return {is_ascii_letter(static_cast<unsigned char>(plain[0])) ? TokenKind::Word : TokenKind::Sign,
                std::string(plain), since(begin)};
    }
    refuse();
}

void Lexer::refuse() {
    const std::uint32_t begin = at_;
    const char32_t c = peek();
    advance();
    if (c == '\\') {
        const std::string command = take_while(is_ascii_letter);
        fail(since(begin), advice_for_latex(command));
    }
    const std::string shown = is_control(c) ? code_point(c)
                              : c < 0x80    ? quote(since(begin).text())
                                            : quote(since(begin).text()) + " (" + code_point(c) + ")";
    fail(since(begin), "unexpected character " + shown + advice_for_character(c));
}

Span whole(const Source& source) { return {&source, 0, static_cast<std::uint32_t>(source.text.size())}; }

std::string upright_text(std::string_view text) {
    std::string out;
    for (std::uint32_t at = 0; at < text.size();) append_character(out, upright(next_character(text, at)));
    return out;
}

std::string clean_text(const Span& span) {
    Lexer lexer(span);
    std::string text;
    std::uint32_t last_end = span.begin;
    bool after_word = false;
    for (Token token = lexer.next(); token.kind != TokenKind::End; token = lexer.next()) {
        const bool word = token.kind != TokenKind::Sign;
        if (!text.empty() && (token.span.begin > last_end || (word && after_word))) text += ' ';
        text += token.is("²") ? "^2" : token.kind == TokenKind::Imaginary ? token.text + "i" : token.text;
        last_end = token.span.end;
        after_word = word;
    }
    return text;
}

} // namespace arcproof::language
