// Numbers that are rational functions of the parameter α, which ranges over an open interval (section 7 of the
// specification). A sign must be the same for all these α, and so must the sign of a divisor: otherwise the certificate
// is rejected. Hence no such number has a pole there, and every comparison holds for each α.
#pragma once

#include "roots.hpp"

#include <unordered_map>

namespace arcproof::checker {

// It is not constant. The two polynomials have no common factor, and `bottom` is monic.
struct RationalFunction {
    Coefficients top, bottom;
};

class ParameterInterval {
public:
    ParameterInterval(Root from, Root to);

    const Number& sample() const { return sample_; } // one of its points
    int sign(const Coefficients& p);                 // of a polynomial other than 0
    // The polynomial that was found to have a root inside, as a certificate would write it.
    const std::string& culprit() const { return culprit_; }
    // The same few sums and products are needed again and again.
    const Number& remembered(char operation, const Number& x, const Number& y, const std::function<Number()>& compute);

private:
    struct Calculation {
        char operation;
        Number x, y;

        bool operator==(const Calculation&) const = default;
        friend std::size_t hash(const Calculation& c) { return hash_all(c.x, c.y); }
    };
    struct HashCoefficients {
        std::size_t operator()(const Coefficients& p) const;
    };

    void narrow();

    Root from_, to_;
    Number sample_;
    std::unordered_map<Coefficients, int, HashCoefficients> signs_;
    std::unordered_map<Calculation, Number, Hash> results_;
    std::string culprit_;
    Account account_;
};

// That of the running check, while it is at a statement with a parameter or in a section for an interval.
inline thread_local std::optional<ParameterInterval> parameter_interval;

Number the_parameter();

// For Number's operations, where an operand depends on the parameter.
Number sum_of_functions(const Number& x, const Number& y);
Number product_of_functions(const Number& x, const Number& y);
Number inverse(const RationalFunction& f);
int sign(const RationalFunction& f);
Rational floor_of_function(const Number& x); // the k with k < x < k + 1

} // namespace arcproof::checker
