// The tokens of a certificate's line: section 1 of docs/certificates.md.
#pragma once

#include <charconv>
#include <span>

#include "certificates/census.hpp"
#include "geometry/numbers/field_polynomial.hpp"

namespace arcproof::certificate {

// Such as r12, or a plain count.
struct Reference {
    std::string_view prefix;
    std::size_t number;
};

std::string token_of(const Real& x);
std::string list_token(const std::vector<Real>& numbers, const char* separator);
// The inverse of list_token(polynomial, ","), for a polynomial over this field.
FieldPolynomial read_polynomial(const std::string& token, const FieldHandle& field);

// Tokens, with a space between them.
class Line {
public:
    Line& operator<<(std::string_view token) {
        if (!text_.empty()) text_ += ' ';
        text_ += token;
        return *this;
    }
    Line& operator<<(const Reference& reference) {
        std::array<char, 24> digits{};
        const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), reference.number).ptr;
        if (!text_.empty()) text_ += ' ';
        for (const char c : reference.prefix) text_ += c;
        text_.append(digits.data(), static_cast<std::size_t>(end - digits.data()));
        return *this;
    }
    Line& operator<<(const Real& x) { return *this << token_of(x); }
    Line& operator<<(const IsolatedRoot& end) {
        return *this << list_token(end.polynomial, ",") << end.low << end.high;
    }
    Line& operator<<(const Complex& z) { return *this << z.x << z.y; }
    Line& operator<<(const Offset& offset) { return *this << offset.base << offset.p << offset.q; }
    Line& operator<<(const Affine& f) { return *this << f.c << f.dm << f.dn; }
    Line& operator<<(const Form& f) { return *this << f.a << f.p << f.q << f.c; }
    Line& operator<<(const Box& box) { return *this << *box.x.lo << *box.x.hi << *box.y.lo << *box.y.hi; }
    Line& operator<<(const IndexRange& range) {
        return *this << range.first[0] << range.last[0] << range.first[1] << range.last[1];
    }
    Line& operator<<(const Mobius& map) {
        return *this << map.a << map.b << map.c << map.d << (map.mirror ? "conj" : "z");
    }
    template <class T>
    Line& operator<<(std::span<const T> items) {
        for (const T& item : items) *this << item;
        return *this;
    }

    const std::string& text() const { return text_; }
    void clear() { text_.clear(); }

private:
    std::string text_;
};

} // namespace arcproof::certificate
