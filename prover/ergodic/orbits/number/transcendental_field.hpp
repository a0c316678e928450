// Exact arithmetic with exp and log, in the manner of Calcium: a value is a rational function of a few atoms.
//
// Every result equals the true value. The atoms are treated as independent, so if they cancel, as in log(16)/log(2),
// the value is the algebraic number that is left. A relation between them that is missed only hides such a value.
// Balls choose signs and branches and show that divisors are not 0. They suggest relations, which algebra then proves.
#pragma once

#include <deque>

#include "geometry/numbers/complex_ball.hpp"
#include "prover/ergodic/orbits/number/symbolic.hpp"

namespace arcproof::expand {

// An operation is certain to be undefined.
class Pole : public std::domain_error {
public:
    Pole() : std::domain_error("a pole") {}
};

// Operations throw Pole; or if they cannot give the value, Undecided or language::ValueError.
class TranscendentalField {
public:
    static constexpr slong precision = 2048; // of all its balls

    TranscendentalField();

    static Symbolic pi() { return Symbolic::atom(0); }
    // A positive number of which nothing else is known. Each name stands for one number.
    Symbolic constant(const std::string& name, const ComplexBall& value);

    Symbolic quotient(const Symbolic& x, const Symbolic& y);
    Symbolic conj(const Symbolic& x) const;
    Symbolic abs(const Symbolic& x);
    Symbolic exp(const Symbolic& x);
    // The principal values.
    Symbolic log(const Symbolic& x);
    Symbolic power(const Symbolic& x, const Symbolic& y);

    // The same value, with x in place of exp(log x), and with roots as algebraic numbers where their degree allows.
    Symbolic reduced(Symbolic x);
    // False means "not known to be".
    bool is_zero(const Symbolic& x) { return x.is_zero() || (ball(x).overlaps(0) && reduced(x).is_zero()); }
    bool is_real(const Symbolic& x) { return is_zero(x - conj(x)); }
    ComplexBall ball(const Symbolic& x) const;

private:
    enum class Axis { Real, Imaginary };

    // exp(L) for an L other than 0 on one of the axes. Its q-th power is exp(q·L).
    struct Atom {
        ComplexBall ball; // of L
        Axis axis = Axis::Real;
        std::optional<Symbolic> logarithm{}; // L in earlier atoms; without it, the atom is a new positive number
        std::optional<Symbolic> value{};     // exp(L) in earlier atoms, if L was made as its principal logarithm
        std::map<Real, Symbolic> powers{};   // the answers of reduced_power()
    };

    Symbolic add_atom(Atom atom);
    Symbolic add_positive(const ComplexBall& value);
    void require_nonzero(const Symbolic& x);
    Symbolic exp_on_axis(const Symbolic& x, Axis axis);
    Symbolic log_of_positive(const Symbolic& x);
    Symbolic log_of_constant(const language::Surd& x);
    Symbolic log_on_axis(const Symbolic& x, const ComplexBall& logarithm, Axis axis);
    std::optional<Symbolic> principal_root(const Symbolic& x);
    const Symbolic& reduced_power(std::size_t index, const Real& exponent);
    std::optional<language::Surd> algebraic_power(std::size_t index, const Real& fraction) const;

    // A guess that `times`·L is `logarithm`, the logarithm of `product`, which is made of the atoms so far.
    struct Relation {
        Real times;
        Symbolic logarithm = 0, product = 1;
        Symbolic root = 1; // exp(logarithm/times)
    };
    std::optional<Relation> guess_relation(const ComplexBall& logarithm, Axis axis) const;

    std::deque<Atom> atoms_;
    std::map<std::string, Symbolic> constants_;
    std::vector<std::pair<Symbolic, Symbolic>> logarithms_; // each x that log() was given, with its result
};

} // namespace arcproof::expand
