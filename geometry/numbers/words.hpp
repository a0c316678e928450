// A quicker way to evaluate a polynomial in several Reals. Nearly all numbers of a run are small, and an operation on
// Reals spends most of its time finding that out. Here the whole polynomial is evaluated in machine words, and only if
// that fails, once more in Reals. The result is the same either way.
#pragma once

#include <array>
#include <tuple>

#include "geometry/numbers/real.hpp"

namespace arcproof {

// An integer in one word. It is lost if it was made from any other number, or by an operation that overflowed or had a
// lost operand.
class WordInteger {
public:
    WordInteger(std::int64_t value) : value_(value) {}
    explicit WordInteger(const Real& x) : value_(x.words().numerator), is_lost_(x.words().denominator != 1) {}

    bool is_lost() const { return is_lost_; }
    Real to_real() const { return value_; } // unless it is lost

    friend WordInteger operator+(WordInteger a, WordInteger b) {
        a.is_lost_ |= __builtin_add_overflow(a.value_, b.value_, &a.value_);
        return a.lost_with(b);
    }
    friend WordInteger operator-(WordInteger a, WordInteger b) {
        a.is_lost_ |= __builtin_sub_overflow(a.value_, b.value_, &a.value_);
        return a.lost_with(b);
    }
    friend WordInteger operator*(WordInteger a, WordInteger b) {
        a.is_lost_ |= __builtin_mul_overflow(a.value_, b.value_, &a.value_);
        return a.lost_with(b);
    }

private:
    WordInteger lost_with(WordInteger other) {
        is_lost_ |= other.is_lost_;
        return *this;
    }

    std::int64_t value_;
    bool is_lost_ = false;
};

// A fraction in two words, which is reduced only when it becomes a Real. It is lost in the same ways, and its
// denominator is then 0.
class WordFraction {
public:
    WordFraction(std::int64_t value) : numerator_(value) {}
    explicit WordFraction(const Real& x) : numerator_(x.words().numerator), denominator_(x.words().denominator) {}

    bool is_lost() const { return denominator_ == 0; }
    Real to_real() const { return denominator_ == 1 ? Real(numerator_) : Real(numerator_, denominator_); }

    friend WordFraction operator+(WordFraction a, WordFraction b) {
        if (a.denominator_ != b.denominator_) expand(a, b);
        if (__builtin_add_overflow(a.numerator_, b.numerator_, &a.numerator_)) a.denominator_ = 0;
        return a;
    }
    friend WordFraction operator-(WordFraction a, WordFraction b) {
        if (a.denominator_ != b.denominator_) expand(a, b);
        if (__builtin_sub_overflow(a.numerator_, b.numerator_, &a.numerator_)) a.denominator_ = 0;
        return a;
    }
    friend WordFraction operator*(WordFraction a, WordFraction b) {
        if (__builtin_mul_overflow(a.numerator_, b.numerator_, &a.numerator_) ||
            __builtin_mul_overflow(a.denominator_, b.denominator_, &a.denominator_))
            a.denominator_ = 0;
        return a;
    }

private:
    // Brings both numerators over one denominator, which `a` is given.
    static void expand(WordFraction& a, WordFraction& b) {
        if (__builtin_mul_overflow(a.numerator_, b.denominator_, &a.numerator_) ||
            __builtin_mul_overflow(b.numerator_, a.denominator_, &b.numerator_) ||
            __builtin_mul_overflow(a.denominator_, b.denominator_, &a.denominator_))
            a.denominator_ = 0;
    }

    std::int64_t numerator_, denominator_ = 1;
};

// The arguments that in_words() takes. A type that is made of Reals may add an overload of its own.
template <class Word>
Word as_words(const Real& x) {
    return Word(x);
}

template <class Word>
std::array<Word, 4> as_words(const std::array<Real, 4>& v) {
    return {Word(v[0]), Word(v[1]), Word(v[2]), Word(v[3])};
}

namespace words {

template <class Word>
bool is_lost(const Word& x) {
    return x.is_lost();
}

template <class Word, std::size_t N>
bool is_lost(const std::array<Word, N>& v) {
    return std::apply([](const auto&... x) { return (x.is_lost() || ...); }, v);
}

template <class Word>
Real to_real(const Word& x) {
    return x.to_real();
}

template <class Word, std::size_t N>
std::array<Real, N> to_real(const std::array<Word, N>& v) {
    return std::apply([](const auto&... x) { return std::array{x.to_real()...}; }, v);
}

template <class Polynomial, class... Arguments>
[[gnu::noinline]] auto in_reals(const Polynomial& polynomial, const Arguments&... arguments) {
    return polynomial(arguments...);
}

} // namespace words

// The value of polynomial(arguments...), tried first with each Real as a Word. The polynomial is a generic function
// that uses only +, − and ·, and returns a number or an array of numbers.
template <class Word, class Polynomial, class... Arguments>
[[gnu::flatten]] auto in_words(const Polynomial& polynomial, const Arguments&... arguments) {
    const auto quick = polynomial(as_words<Word>(arguments)...);
    return words::is_lost(quick) ? words::in_reals(polynomial, arguments...) : words::to_real(quick);
}

} // namespace arcproof
