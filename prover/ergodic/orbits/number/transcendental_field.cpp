#include "prover/ergodic/orbits/number/transcendental_field.hpp"

#include "prover/ergodic/orbits/number/exact_arithmetic.hpp"
#include "prover/ergodic/orbits/number/integer_relation.hpp"
#include "prover/ergodic/orbits/tuning.hpp"

#include <flint/ulong_extras.h>

namespace arcproof::expand {
namespace {

using language::Surd;

constexpr std::size_t half_turn = 1; // the atom exp(iπ)
constexpr std::int64_t most_parts_of_an_angle = 8;
constexpr slong field_precision = TranscendentalField::precision;

[[noreturn]] void too_close_to_tell() { throw Undecided("a value is too close to 0 or to a branch cut"); }

// Nothing if a number on the way is too long, or of too high a degree.
template <class Calculation>
auto if_short(Calculation calculation) -> decltype(calculation()) {
    try {
        return language::within_degree(calculation);
    } catch (const language::ValueError&) {
        return std::nullopt;
    }
}

int certain_sign(const Ball& ball) {
    if (ball.contains_zero()) too_close_to_tell();
    return ball.sign() == 1 ? 1 : -1;
}

ComplexBall real_ball(const Real& x) { return {x, field_precision}; }

ComplexBall surd_ball(const Surd& z) {
    if (z.terms().empty())
        return real_ball(z.re().algebraic().real()) + real_ball(z.im().algebraic().real()) * ComplexBall::i();
    ComplexBall sum;
    for (const auto& [radicand, coefficient] : z.terms()) sum += real_ball(coefficient) * sqrt(real_ball(radicand));
    return sum;
}

// cos(θ/n) for 0 < θ < π: from cos(π/n) to 1, the Chebyshev polynomial T_n takes each value once.
std::optional<RealAlgebraic> cosine_of_part(const RealAlgebraic& cosine, std::int64_t n) {
    FieldPolynomial earlier{1};
    FieldPolynomial chebyshev{0, 1};
    for (std::int64_t k = 1; k < n; ++k)
        earlier = std::exchange(chebyshev, sum_of(product_of(chebyshev, {0, 2}), multiple_of(earlier, -1)));
    std::vector<RealAlgebraic> equation(chebyshev.begin(), chebyshev.end());
    equation[0] = equation[0] - cosine;
    return roots_between(equation, RealAlgebraic::cos_pi(Real(1, n)), 1).only;
}

} // namespace

TranscendentalField::TranscendentalField() {
    const ComplexBall value = ComplexBall::pi(precision);
    add_positive(value);
    add_atom({value * ComplexBall::i(), Axis::Imaginary, pi() * Surd::i(), -1});
}

Symbolic TranscendentalField::add_atom(Atom atom) {
    if (atoms_.size() == most_atoms) throw Undecided("the number has too many transcendental parts");
    atoms_.push_back(std::move(atom));
    return Symbolic::atom(atoms_.size() - 1);
}

Symbolic TranscendentalField::add_positive(const ComplexBall& value) { return add_atom({log_abs(value)}); }

Symbolic TranscendentalField::constant(const std::string& name, const ComplexBall& value) {
    if (!constants_.contains(name)) constants_.emplace(name, add_positive(value));
    return constants_.at(name);
}

ComplexBall TranscendentalField::ball(const Symbolic& x) const {
    const auto total = [&](const std::vector<Symbolic::Term>& terms) {
        ComplexBall sum;
        for (const auto& [coefficient, exponents] : terms) {
            ArithmeticMeter::charge(16, 0);
            ComplexBall logarithm;
            for (std::size_t k = 0; k < exponents.size(); ++k) {
                if (!exponents[k].is_zero()) logarithm += atoms_[k].ball * real_ball(exponents[k]);
            }
            acb_exp(logarithm.get(), logarithm.get(), precision);
            sum += surd_ball(coefficient) * logarithm;
        }
        return sum;
    };
    return total(x.numerator()) / total(x.denominator());
}

void TranscendentalField::require_nonzero(const Symbolic& x) {
    if (x.single_term() || !ball(x).overlaps(0)) return;
    if (is_zero(x)) throw Pole();
    too_close_to_tell();
}

Symbolic TranscendentalField::quotient(const Symbolic& x, const Symbolic& y) {
    require_nonzero(y);
    return x / y;
}

Symbolic TranscendentalField::conj(const Symbolic& x) const {
    return x.substituted([&](Symbolic::Term term) {
        for (std::size_t k = 0; k < term.exponents.size(); ++k) {
            if (atoms_[k].axis == Axis::Imaginary) term.exponents[k] = -term.exponents[k];
        }
        return Symbolic::Term{term.coefficient.conj(), std::move(term.exponents)};
    });
}

Symbolic TranscendentalField::abs(const Symbolic& x) {
    if (is_zero(x)) return 0;
    return is_real(x) ? x * certain_sign(ball(x).real()) : power(x * conj(x), Real(1, 2));
}

std::optional<TranscendentalField::Relation> TranscendentalField::guess_relation(const ComplexBall& logarithm,
                                                                                 Axis axis) const {
    std::vector<std::size_t> known;
    std::vector<ComplexBall> balls{logarithm};
    for (std::size_t k = 0; k < atoms_.size(); ++k) {
        if (!atoms_[k].logarithm || atoms_[k].axis != axis) continue;
        known.push_back(k);
        balls.push_back(atoms_[k].ball);
    }
    const auto weights = known.empty() ? std::nullopt : integer_relation(balls);
    if (!weights) return std::nullopt;
    Relation relation{weights->front()};
    for (std::size_t k = 0; k < known.size(); ++k) {
        const Real weight = -(*weights)[k + 1];
        relation.logarithm = relation.logarithm + *atoms_[known[k]].logarithm * weight;
        relation.product = relation.product * Symbolic::atom(known[k], weight);
        relation.root = relation.root * Symbolic::atom(known[k], weight / relation.times);
    }
    return relation;
}

// The terms of each axis get atoms of their own, so that exp(1 + log 2) is 2·exp(1).
Symbolic TranscendentalField::exp(const Symbolic& x) {
    for (const auto& [argument, logarithm] : logarithms_) {
        if ((x - logarithm).is_zero()) return argument;
    }
    const Symbolic mirrored = conj(x);
    Symbolic product = 1;
    for (const Axis axis : {Axis::Real, Axis::Imaginary}) {
        const int sign = axis == Axis::Real ? 1 : -1;
        Symbolic rest = reduced((x + mirrored * sign) / 2);
        for (const Symbolic::Term& term : rest.is_sum() ? rest.numerator() : std::vector<Symbolic::Term>()) {
            if (!(conj(term) - Symbolic(term) * sign).is_zero()) continue;
            product = product * exp_on_axis(term, axis);
            rest = rest - term;
        }
        if (!rest.is_zero()) product = product * exp_on_axis(rest, axis);
    }
    return product;
}

Symbolic TranscendentalField::exp_on_axis(const Symbolic& x, Axis axis) {
    for (std::size_t k = 0; k < atoms_.size(); ++k) {
        if (!atoms_[k].logarithm || atoms_[k].axis != axis) continue;
        if (const auto ratio = (x / *atoms_[k].logarithm).rational()) return Symbolic::atom(k, *ratio);
    }
    const ComplexBall enclosure = ball(x);
    if (enclosure.overlaps(0)) too_close_to_tell();
    const std::optional<Relation> relation = guess_relation(enclosure, axis);
    if (relation && is_zero(x * relation->times - relation->logarithm)) return relation->root;
    return add_atom({enclosure, axis, x});
}

Symbolic TranscendentalField::log(const Symbolic& x) {
    require_nonzero(x);
    const Symbolic z = reduced(x);
    Symbolic logarithm;
    if (is_real(z)) {
        const int sign = certain_sign(ball(z).real());
        logarithm = log_of_positive(z * sign) + (sign < 0 ? *atoms_[half_turn].logarithm : 0);
    } else {
        const Symbolic norm = reduced(z * conj(z));
        const Symbolic direction = reduced(z / power(norm, Real(1, 2)));
        logarithm = log_of_positive(norm) / 2;
        logarithm = logarithm + log_on_axis(direction, arg(ball(z)) * ComplexBall::i(), Axis::Imaginary);
    }
    logarithms_.emplace_back(x, logarithm);
    return logarithm;
}

Symbolic TranscendentalField::log_of_positive(const Symbolic& x) {
    const std::optional<Symbolic::Term> term = x.single_term();
    if (!term) return log_on_axis(x, log_abs(ball(x)), Axis::Real);
    Symbolic sum = log_of_constant(term->coefficient.abs());
    for (std::size_t k = 0; k < term->exponents.size(); ++k) {
        const Atom& atom = atoms_[k];
        if (term->exponents[k].is_zero() || atom.axis == Axis::Imaginary) continue;
        const Symbolic own = atom.logarithm ? *atom.logarithm : log_on_axis(Symbolic::atom(k), atom.ball, Axis::Real);
        sum = sum + own * term->exponents[k];
    }
    return sum;
}

// A power of a rational is taken apart, since the proof of a relation between two high powers would be too long.
Symbolic TranscendentalField::log_of_constant(const Surd& x) {
    const std::optional<Real> rational = x.rational();
    if (rational == Real(1)) return 0;
    for (ulong prime = 2; rational && prime <= rational->bits(); prime = n_nextprime(prime, 1)) {
        const auto degree = static_cast<std::int64_t>(prime);
        ArithmeticMeter::charge(1, rational->bits());
        if (const auto root = rational_root(*rational, degree)) return log_of_constant(*root) * Real(degree);
    }
    return log_on_axis(x, log_abs(surd_ball(x)), Axis::Real);
}

// If the powers agree, the two sides of the relation differ by a multiple of 2πi, and its balls leave only 0.
Symbolic TranscendentalField::log_on_axis(const Symbolic& x, const ComplexBall& logarithm, Axis axis) {
    if (!logarithm.is_within(1)) too_close_to_tell();
    const int sign = certain_sign(axis == Axis::Real ? logarithm.real() : logarithm.imag());
    const std::optional<Symbolic> related = if_short([&]() -> std::optional<Symbolic> {
        const std::optional<Relation> relation = guess_relation(logarithm, axis);
        if (!relation || !reduced(x.power(relation->times) - relation->product).is_zero()) return std::nullopt;
        return relation->logarithm / relation->times;
    });
    if (related) return *related;
    Symbolic own = add_positive(logarithm) * (axis == Axis::Real ? Surd(sign) : Surd::i() * sign);
    add_atom({logarithm, axis, own, x});
    return own;
}

Symbolic TranscendentalField::power(const Symbolic& x, const Symbolic& y) {
    const std::optional<Real> exponent = reduced(y).rational();
    if (exponent && exponent->is_zero()) return 1;
    if (is_zero(x) && ball(y).real().sign() == 1) return 0;
    if (is_zero(x) && !exponent) too_close_to_tell();
    if (!exponent || exponent->sign() < 0) require_nonzero(x);
    const std::optional<Symbolic> direct = if_short([&]() -> std::optional<Symbolic> {
        if (!exponent || exponent->denominator() > 2) return std::nullopt;
        const std::optional<Symbolic> root = exponent->is_integer() ? x : principal_root(reduced(x));
        return root ? std::optional(root->power(exponent->numerator())) : std::nullopt;
    });
    return direct ? *direct : exp(y * log(x));
}

std::optional<Symbolic> TranscendentalField::principal_root(const Symbolic& x) {
    const std::optional<Symbolic> root = x.square_root();
    if (!root) return std::nullopt;
    const ComplexBall principal = sqrt(is_real(x) ? re(ball(x)) : ball(x));
    const ComplexBall found = ball(*root);
    if (found.overlaps(principal) == (-found).overlaps(principal)) too_close_to_tell();
    return found.overlaps(principal) ? *root : -*root;
}

// The value of an atom holds only earlier atoms, so one pass from the last to the first is enough.
Symbolic TranscendentalField::reduced(Symbolic x) {
    for (std::size_t k = atoms_.size(); k-- > 0;) {
        if (!atoms_[k].value || !x.has_atom(k)) continue;
        x = x.substituted([&](Symbolic::Term term) -> Symbolic {
            if (k >= term.exponents.size()) return term;
            const Real exponent = std::exchange(term.exponents[k], 0);
            return Symbolic(term) * reduced_power(k, exponent);
        });
    }
    return x;
}

const Symbolic& TranscendentalField::reduced_power(std::size_t index, const Real& exponent) {
    Atom& atom = atoms_[index];
    if (const auto known = atom.powers.find(exponent); known != atom.powers.end()) return known->second;
    const std::optional<Symbolic> power = if_short([&]() -> std::optional<Symbolic> {
        const std::optional<Symbolic::Term> term = atom.value->single_term();
        if (atom.axis == Axis::Real && term && term->coefficient == Surd(1))
            return Symbolic::Term{1, exponents_of_product({}, term->exponents, exponent)};
        const Real fraction = exponent - exponent.floor();
        const std::optional<Surd> root = if_short([&] { return algebraic_power(index, fraction); });
        return atom.value->power(exponent.floor()) * (root ? Symbolic(*root) : Symbolic::atom(index, fraction));
    });
    return atom.powers.emplace(exponent, power.value_or(Symbolic::atom(index, exponent))).first->second;
}

std::optional<Surd> TranscendentalField::algebraic_power(std::size_t index, const Real& fraction) const {
    if (fraction.is_zero()) return Surd(1);
    if (index == half_turn) return Surd(RealAlgebraic::cos_pi(fraction), RealAlgebraic::cos_pi(Real(1, 2) - fraction));
    const Atom& atom = atoms_[index];
    const std::optional<Surd> value = atom.value->constant();
    const std::optional<std::int64_t> degree = fraction.denominator().to_int();
    if (!value || !degree) return std::nullopt;
    if (atom.axis == Axis::Real) {
        const std::optional<RealAlgebraic> root = positive_real_root(value->algebraic(), *degree);
        return root ? std::optional(Surd(*root).power(fraction.numerator())) : std::nullopt;
    }
    if (*degree > most_parts_of_an_angle) return std::nullopt;
    const std::optional<RealAlgebraic> cosine = cosine_of_part(value->re().algebraic(), *degree);
    if (!cosine) return std::nullopt;
    const RealAlgebraic sine = (1 - *cosine * *cosine).sqrt() * value->im().sign();
    return Surd(*cosine, sine).power(fraction.numerator());
}

} // namespace arcproof::expand
