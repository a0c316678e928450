// The words and formulas in a figure, in a form that SVG, TikZ and PNG can all show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "geometry/numbers/complex.hpp"

namespace arcproof::figures {

// Its characters are never markup: each writer escapes them.
struct Run {
    enum class Level { Base, Sub, Super };

    std::string characters; // UTF-8
    bool italic = false;    // then they are ASCII letters
    Level level = Level::Base;

    // In units of the font size.
    double scale() const { return level == Level::Base ? 1 : 0.7; }
    double rise() const { return level == Level::Sub ? -0.18 : level == Level::Super ? 0.38 : 0; }
};

struct Text {
    std::vector<Run> runs;

    double width() const; // an estimate, in units of the font size
    friend Text operator+(Text a, const Text& b) {
        a.runs.insert(a.runs.end(), b.runs.begin(), b.runs.end());
        return a;
    }
};

// As it is.
Text plain(std::string_view words);
// Typeset: a lone letter is italic, K[3] and K_{3} are subscripts, ^3 and ^{3} are superscripts, and <= is ≤.
Text math(std::string_view formula);

// Formulas for math(). "(3 - 2i)/4", or after "≈" if that would be long.
std::string number_formula(const Complex& number);
// The same without spaces, for where room is short.
std::string digit_formula(const Complex& number);
// To three digits, at any size: "0.25", "4×10^{-60}".
std::string rounded_formula(const Real& number);

// With at most this many decimals, and no zeros at the end.
std::string decimal(double value, int decimals = 2);
// At most this many characters, with an ellipsis if any were left out.
std::string shortened(std::string_view words, std::size_t most);

// Control characters become spaces, and whatever XML does not allow becomes U+FFFD.
std::u32string decode_utf8(std::string_view bytes);
std::string encode_utf8(std::u32string_view characters);
// For the content and the attributes of XML and HTML.
std::string escape_markup(std::string_view words);

} // namespace arcproof::figures
