// Reads a certificate line by line and token by token (section 1 of the specification).
#pragma once

#include "algebra.hpp"
#include "roots.hpp"

#include <span>

namespace arcproof::checker {

// What the parameter stands for, if there is one; and the root θ of the statement's field, if that is read in another.
struct Symbols {
    std::optional<Number> theta = {}, alpha = {};
};

// A copy goes on from the same place in the text.
class Reader {
public:
    explicit Reader(std::string_view certificate);

    void next_line();   // the current line must be used up
    void finish_file(); // and so must the whole file, but for blank lines
    std::size_t line_number() const { return line_number_; }
    std::string single_spaced_line() const;

    bool line_ended() const { return rest_.empty(); }
    bool next_starts_with(char letter) const { return rest_.starts_with(letter); }
    bool next_is_numbered(char letter) const; // as in r12
    bool accept(std::string_view keyword);
    void expect(std::string_view keyword);
    std::size_t one_of(std::span<const std::string_view> keywords, std::string_view what);

    // A token such as r12 for the prefix "r": a reference to one of `count` earlier items, or the label of the next.
    std::size_t reference(std::string_view prefix, std::size_t count);
    void label(std::string_view prefix, std::size_t count);

    Rational rational();
    Rational integer();
    std::vector<mpq_class> coefficients(); // as in 1:0:-2/3
    Number real();
    Number point();
    Affine offset();
    Box box();
    Form form();
    Map map();
    bool mirrored(); // `z` or `conj`
    std::string name();
    Root root(); // an END

    Symbols symbols;

private:
    Number constant(std::string_view word) const;
    Coefficients polynomial(std::string_view word) const;
    std::string_view peek() const;
    std::string_view token();
    std::string found() const; // the next token, for a message

    std::string_view unread_, line_, rest_;
    std::size_t line_number_ = 0;
};

} // namespace arcproof::checker
