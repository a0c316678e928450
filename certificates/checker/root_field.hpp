// The numbers of `space line root P LOW HIGH`: polynomials in the only root θ of P between LOW and HIGH.
//
// P is not known to be irreducible, so a polynomial of lower degree may still be 0, or rational, at θ. Every answer
// here is therefore about the value at θ, and where that cannot be established the certificate is rejected.
#pragma once

#include "polynomial.hpp"
#include "pool.hpp"

#include <unordered_map>

namespace arcproof::checker {

class RootField {
public:
    RootField(Polynomial modulus, mpq_class low, mpq_class high);

    std::size_t degree() const { return modulus_.size() - 1; }
    const std::string& definition() const { return definition_; } // of θ, in the .cf language

    // These take polynomials of a lower degree than P. The last three take only those that are not constant.
    Polynomial product(const Polynomial& f, const Polynomial& g) const;
    const Polynomial& inverse(const Polynomial& f);
    int sign(const Polynomial& f);        // 1 or −1
    mpz_class floor(const Polynomial& f); // the k with k < f(θ) < k + 1

private:
    template <class Bound>
    struct Bounds {
        Bound low, high;
    };

    Bounds<mpq_class> range(const Polynomial& f, const Bounds<mpq_class>& interval) const;
    Bounds<mpz_class> scaled_value(const Polynomial& f) const;
    void narrow();

    Polynomial modulus_, slope_; // P and P′
    Bounds<mpq_class> theta_;
    std::string definition_;
    std::size_t precision_ = 128;           // in bits
    std::vector<Bounds<mpz_class>> powers_; // of θ, times 2^precision
    std::unordered_map<Polynomial, Polynomial, Hash> inverses_;
    Account account_;
};

} // namespace arcproof::checker
