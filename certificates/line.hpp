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
        char* first = begin_token(token.size());
        return end_token(first + token.copy(first, token.size()));
    }
    Line& operator<<(const Reference& reference) {
        char* next = begin_token(reference.prefix.size() + longest_word);
        for (const char c : reference.prefix) *next++ = c;
        return end_token(std::to_chars(next, next + longest_word, reference.number).ptr);
    }
    Line& operator<<(const Real& x);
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

    std::string_view text() const { return {buffer_.data(), size_}; }
    void clear() { size_ = 0; }

private:
    static constexpr std::size_t longest_word = 20; // in decimal, with its sign

    // Where a token of at most this length goes.
    char* begin_token(std::size_t length) {
        if (size_ + length >= buffer_.size()) buffer_.resize(2 * (size_ + length) + 64);
        buffer_[size_] = ' ';
        return buffer_.data() + (size_ == 0 ? 0 : size_ + 1);
    }
    Line& end_token(const char* end) {
        size_ = static_cast<std::size_t>(end - buffer_.data());
        return *this;
    }

    std::string buffer_;
    std::size_t size_ = 0;
};

} // namespace arcproof::certificate
