#include "reader.hpp"

#include <algorithm>
#include <charconv>

namespace arcproof::checker {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool all_digits(std::string_view word) {
    return !word.empty() && std::ranges::all_of(word, [](char c) { return c >= '0' && c <= '9'; });
}

std::string_view without_end_spaces(std::string_view words) {
    while (words.starts_with(' ')) words.remove_prefix(1);
    while (words.ends_with(' ')) words.remove_suffix(1);
    return words;
}

// A token as a message may show it: short, and in printable ASCII.
std::string quote(std::string_view word) {
    std::string shown(word.substr(0, 40));
    std::ranges::replace_if(
        shown, [](char c) { return c < ' ' || c > '~'; }, '?');
    return word.empty() ? "nothing" : join("`", shown, word.size() > shown.size() ? "...`" : "`");
}

// The number after the prefix, or `nowhere`.
std::size_t number_after(std::string_view prefix, std::string_view word) {
    if (!word.starts_with(prefix)) return nowhere;
    std::size_t number = nowhere; // from_chars() leaves it so unless there are digits, and they fit
    const char* end = word.data() + word.size();
    return std::from_chars(word.data() + prefix.size(), end, number).ptr == end ? number : nowhere;
}

Rational parse_natural(std::string_view digits, std::string_view word) {
    ENSURE(all_digits(digits), "expected a number, found ", quote(word));
    long small = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), small).ec == std::errc{}) return small;
    limit(digits.size() <= limits::number_bits, "the size of a number");
    return Rational(mpq_class(mpz_class(std::string(digits), 10)));
}

Rational parse_rational(std::string_view word) {
    const std::size_t start = word.starts_with('-') ? 1 : 0, slash = word.find('/');
    const Rational top = parse_natural(word.substr(0, slash).substr(start), word);
    const Rational bottom = slash == nowhere ? 1 : parse_natural(word.substr(slash + 1), word);
    ENSURE(!bottom.is_zero(), "the denominator of ", quote(word), " is 0");
    return (start == 0 ? top : -top) / bottom;
}

std::vector<mpq_class> parse_coefficients(std::string_view word) {
    for (std::vector<mpq_class> list;; word.remove_prefix(word.find(':') + 1)) {
        limit(list.size() <= limits::field_degree, "the degree of the field");
        list.push_back(parse_rational(word.substr(0, word.find(':'))).exact());
        if (word.find(':') == nowhere) return list;
    }
}

// Whether the text is UTF-8 with no control characters.
bool is_printable(std::string_view words) {
    constexpr std::array<unsigned, 4> least = {0x20, 0xA0, 0x800, 0x10000}; // by the number of further bytes
    for (std::size_t i = 0; i < words.size();) {
        unsigned code = static_cast<unsigned char>(words[i++]);
        if ((code >= 0x7F && code < 0xC0) || code >= 0xF8) return false;
        const unsigned further = code >= 0xF0 ? 3 : code >= 0xE0 ? 2 : code >= 0xC0 ? 1 : 0;
        if (further > 0) code &= 0x3FU >> further;
        for (unsigned k = 0; k < further; ++k, ++i) {
            if (i == words.size() || (words[i] & 0xC0) != 0x80) return false;
            code = code << 6U | (words[i] & 0x3F);
        }
        if (code < least.at(further) || code > 0x10FFFF || (code >= 0xD800 && code < 0xE000)) return false;
    }
    return true;
}

} // namespace

Reader::Reader(std::string_view certificate) : unread_(certificate) {
    if (unread_.starts_with("\xEF\xBB\xBF")) unread_.remove_prefix(3);
}

void Reader::next_line() {
    ENSURE(line_ended(), "expected the end of the line, found ", found());
    ENSURE(!unread_.empty(), "the file is cut short: its last line must be `end`");
    line_ = unread_.substr(0, unread_.find('\n'));
    unread_.remove_prefix(std::min(line_.size() + 1, unread_.size()));
    if (line_.ends_with('\r')) line_.remove_suffix(1);
    rest_ = line_ = without_end_spaces(line_);
    ++line_number_;
    spend(1 + line_.size());
}

void Reader::finish_file() {
    ENSURE(line_ended() && unread_.find_first_not_of(" \r\n") == nowhere, "there is text after `end`");
}

std::string Reader::single_spaced_line() const {
    const std::size_t name_start = line_.find('"');
    std::string result;
    for (std::size_t i = 0; i < line_.size(); ++i)
        if (i > name_start || line_[i] != ' ' || line_[i - 1] != ' ') result += line_[i];
    return result;
}

std::string_view Reader::peek() const { return {rest_.begin(), std::ranges::find(rest_, ' ')}; }
std::string Reader::found() const { return quote(peek()); }

std::string_view Reader::token() {
    const std::string_view word = peek();
    rest_ = without_end_spaces(rest_.substr(word.size()));
    return word;
}

bool Reader::next_is_numbered(char letter) const { return next_starts_with(letter) && all_digits(rest_.substr(1, 1)); }

bool Reader::accept(std::string_view keyword) {
    if (!rest_.starts_with(keyword) || peek() != keyword) return false;
    token();
    return true;
}

void Reader::expect(std::string_view keyword) { ENSURE(accept(keyword), "expected `", keyword, "`, found ", found()); }

std::size_t Reader::one_of(std::span<const std::string_view> keywords, std::string_view what) {
    const std::string_view word = token();
    const auto place = std::ranges::find(keywords, word);
    ENSURE(place != keywords.end(), "expected ", what, ", found ", quote(word));
    return place - keywords.begin();
}

std::size_t Reader::reference(std::string_view prefix, std::size_t count) {
    const std::string_view word = token();
    const std::size_t number = number_after(prefix, word);
    ENSURE(number < count, "expected ", prefix, "N with N below ", count, ", found ", quote(word));
    return number;
}

void Reader::label(std::string_view prefix, std::size_t count) {
    const std::string_view word = token();
    ENSURE(number_after(prefix, word) == count, "expected the label ", prefix, count, ", found ", quote(word));
}

Rational Reader::rational() { return parse_rational(token()); }

Rational Reader::integer() {
    Rational value = rational();
    ENSURE(value.is_integer(), "expected an integer, found ", Number(value));
    return value;
}

std::vector<mpq_class> Reader::coefficients() { return parse_coefficients(token()); }

Number Reader::constant(std::string_view word) const {
    const std::size_t colon = word.find(':');
    if (colon == nowhere) return parse_rational(word);
    const std::vector<mpq_class> list = parse_coefficients(word);
    if (symbols.theta) {
        Coefficients in_theta;
        for (const mpq_class& coefficient : list) in_theta.emplace_back(Rational(coefficient));
        return value_at(in_theta, *symbols.theta);
    }
    if (root_field) {
        ENSURE(list.size() <= root_field->degree(), "a number has at most ", root_field->degree(),
               " coefficients in this field, not ", list.size());
        return Number(Polynomial::with_coefficients(list));
    }
    ENSURE(!in_plane && radicand != 1, quote(word), " needs `space line D` with D above 1");
    return {parse_rational(word.substr(0, colon)), parse_rational(word.substr(colon + 1))};
}

Coefficients Reader::polynomial(std::string_view word) const {
    for (Coefficients list;; word.remove_prefix(word.find(',') + 1)) {
        limit(list.size() <= limits::field_degree, "the degree in the parameter");
        list.push_back(constant(word.substr(0, word.find(','))));
        if (word.find(',') == nowhere) return trimmed(list);
    }
}

Number Reader::real() {
    const std::string_view word = token();
    if (word.find_first_of(",|") == nowhere) return constant(word);
    ENSURE(symbols.alpha, quote(word), " depends on the parameter, and there is none here");
    const std::size_t bar = word.find('|');
    const Number top = value_at(polynomial(word.substr(0, bar)), symbols.alpha.value());
    const Number bottom = bar == nowhere ? 1 : value_at(polynomial(word.substr(bar + 1)), symbols.alpha.value());
    ENSURE(bottom.is_nonzero(), "the denominator of ", quote(word), " is 0");
    return top / bottom;
}

Root Reader::root() { return {polynomial(token()), rational(), rational()}; }

Number Reader::point() {
    const Number x = real(), y = real();
    ENSURE(in_plane || y.is_zero(), "on the line a point has y = 0, not ", y);
    return x + y * omega();
}

// Braces evaluate their items from left to right.
Affine Reader::offset() { return {point(), point(), point()}; }

Box Reader::box() {
    const Number x0 = real(), x1 = real(), y0 = real(), y1 = real();
    ENSURE(x0 < x1, "a box needs x0 < x1, not ", x0, " and ", x1);
    ENSURE(!in_plane || y0 < y1, "a box needs y0 < y1, not ", y0, " and ", y1);
    ENSURE(in_plane || (y0.is_zero() && y1.is_zero()), "on the line a box has y0 = y1 = 0");
    return {{x0, x1}, {y0, y1}};
}

Form Reader::form() {
    const Number a = real(), p = real(), q = real(), c = real();
    ENSURE(in_plane || q.is_zero(), "on the line a form has Q = 0, not ", q);
    ENSURE(a.is_nonzero() || p.is_nonzero() || q.is_nonzero() || c.is_nonzero(), "the form is 0");
    return make_form(a, p, q, c);
}

Map Reader::map() {
    Map result{point(), point(), point(), point(), mirrored()};
    ENSURE((result.alpha * result.delta - result.beta * result.gamma).is_nonzero(), "the map has determinant 0");
    return result;
}

bool Reader::mirrored() {
    constexpr std::array<std::string_view, 2> keywords = {"z", "conj"};
    return one_of(keywords, "`z` or `conj`") == 1;
}

std::string Reader::name() {
    ENSURE(rest_.size() >= 2 && rest_.front() == '"' && rest_.back() == '"', "expected a name in quotes, found ",
           found());
    const std::string_view inside = std::exchange(rest_, {}).substr(1);
    ENSURE(is_printable(inside), "a name must be UTF-8 with no control characters");
    return std::string(inside.substr(0, inside.size() - 1));
}

} // namespace arcproof::checker
