// Splits source text into tokens. Mathematical signs become their plain spellings: ∪ is the word `or`.
#pragma once

#include "prover/language/syntax/source.hpp"

namespace arcproof::language {

struct Token {
    enum class Kind { Word, Sign, Number, Imaginary, String, End };

    Kind kind = Kind::End;
    std::string text; // a String without its quotes, an Imaginary without its i
    Span span;

    bool is(std::string_view spelling) const { return (kind == Kind::Word || kind == Kind::Sign) && text == spelling; }
};

class Lexer {
public:
    explicit Lexer(const Span& span) : source_(span.source), text_(span.source->text), at_(span.begin) {
        text_ = text_.substr(0, span.end);
    }

    Token next();

private:
    char32_t peek(int ahead = 0) const;
    void advance() { next_character(text_, at_); }
    Span since(std::uint32_t begin) const { return {source_, begin, at_}; }
    void skip_space();
    std::string take_while(bool (*accepts)(char32_t));
    Token word();
    Token number();
    Token string();
    Token sign();
    [[noreturn]] void refuse();

    const Source* source_;
    std::string_view text_;
    std::uint32_t at_;
};

Span whole(const Source& source);

// With the italic letters of a typeset formula as plain ones, as the lexer reads them.
std::string upright_text(std::string_view text);

// The same tokens on one line, in plain spelling and without comments.
std::string clean_text(const Span& span);

} // namespace arcproof::language
