// Polynomials in one variable with rational coefficients, held as integers over one denominator.
// A value is always reduced and has no leading zeros, so each has one representation.
#pragma once

#include <gmpxx.h>
#include <string>
#include <string_view>
#include <vector>

namespace arcproof::checker {

class Polynomial {
public:
    Polynomial() = default;
    // The numerators start with the constant term. The denominator is not 0.
    Polynomial(std::vector<mpz_class> numerators, mpz_class denominator);
    explicit Polynomial(const mpq_class& constant) : Polynomial({constant.get_num()}, constant.get_den()) {}
    static Polynomial with_coefficients(const std::vector<mpq_class>& coefficients);

    std::size_t size() const { return numerators_.size(); } // the degree plus 1, and 0 for the polynomial 0
    const std::vector<mpz_class>& numerators() const { return numerators_; }
    const mpz_class& denominator() const { return denominator_; } // positive
    mpq_class operator[](std::size_t power) const;
    std::size_t bits() const; // of the longest of these integers
    bool operator==(const Polynomial&) const = default;

private:
    std::vector<mpz_class> numerators_;
    mpz_class denominator_ = 1;
};

Polynomial operator+(const Polynomial& f, const Polynomial& g);
Polynomial operator-(const Polynomial& f);
Polynomial operator*(const Polynomial& f, const Polynomial& g);
Polynomial derivative(const Polynomial& f);

// f = quotient·g + remainder, where the remainder has a lower degree than g, which is not 0.
struct Division {
    Polynomial quotient, remainder;
};
Division divide(const Polynomial& f, const Polynomial& g);

std::string text_in(const Polynomial& f, std::string_view variable); // as in the .cf language
std::size_t hash(const Polynomial& f);

// Pays for this many products of integers with these numbers of bits.
void spend_on_products(std::size_t count, std::size_t first_bits, std::size_t second_bits);

} // namespace arcproof::checker
