// The values of a typed number's tree: exact, symbolic, and as balls.
#include "prover/ergodic/orbits/number/functions.hpp"
#include "prover/ergodic/orbits/number/number.hpp"

namespace arcproof::expand {
namespace {

using language::fail;
using language::Operator;

ComplexBall constant_ball(const std::string& name, slong precision) {
    if (name == "i") return ComplexBall::i();
    ComplexBall out(0, precision);
    (name == "e" ? arb_const_e : name == "pi" ? arb_const_pi : arb_const_euler)(acb_realref(out.get()), precision);
    return out;
}

} // namespace

Number::Term Number::applied(const std::string& function, std::vector<Term> arguments, const language::Span& span) {
    if (function == "chain" && arguments.size() == 1) return std::move(arguments[0]);
    Term term{.function = function, .arguments = std::move(arguments), .span = span};
    term.exact = exactly(term);
    if (term.exact.is_known()) return term;
    if (function != "chain" && !term.arguments.empty())
        term.arguments[0].is_real = is_real_by_identity(term.arguments[0]);
    std::optional<language::Surd> algebraic;
    try {
        with_field([&](TranscendentalField& field) {
            term.symbolic = symbolically(term, field);
            algebraic = field.reduced(*term.symbolic).constant();
            return true;
        });
    } catch (const Pole&) {
        fail(span, term.arguments.size() == 1 ? language::quote(function) + " has a pole here" : "division by zero");
    }
    if (algebraic) term.exact = arithmetic_.of_surd(*algebraic);
    return term;
}

ExactValue Number::exactly(const Term& term) {
    if (term.function == "i") return arithmetic_.of_surd(language::Surd::i());
    if (term.arguments.empty()) return {};
    ExactValue value = term.arguments[0].exact;
    if (term.arguments.size() == 1) return arithmetic_.function(term.function, value);
    if (term.function == "^") {
        const std::optional<Real> exponent = term.arguments[1].exact.rational();
        if (exponent && exponent->sign() < 0 && value.is_zero()) fail(term.span, "division by zero");
        return exponent ? arithmetic_.power(value, *exponent) : ExactValue{};
    }
    for (const Term& next : std::span(term.arguments).subspan(1)) {
        if (next.joined_by == Operator::Divide && next.exact.is_zero()) fail(next.span, "division by zero");
        value = arithmetic_.combined(value, next.joined_by, next.exact);
    }
    return value;
}

// What the work returns, or false if the field gives it up.
bool Number::with_field(const std::function<bool(TranscendentalField&)>& work) const {
    try {
        if (!field_) field_.emplace();
        const ArithmeticMeter meter([&](std::uint64_t steps) {
            field_budget_.spend(steps);
            budget_.spend();
        });
        return work(*field_);
    } catch (const Interrupted&) {
        throw;
    } catch (const Undecided&) {
        budget_.spend(0); // throws again if it was the user's limit
        return false;
    } catch (const language::ValueError&) {
        return false;
    }
}

Symbolic Number::symbolic_of(const Term& term, TranscendentalField& field) {
    // Nothing is shorter than a rational. Other values are often cheaper as powers of atoms.
    if (term.symbolic && !term.exact.rational()) return *term.symbolic;
    if (!term.exact.is_known()) throw Undecided("a part of the number is known only as a ball");
    if (term.exact.real && term.function == "^") return symbolically(term, field);
    try {
        return language::within_degree([&] { return *term.exact.surd(); });
    } catch (const language::ValueError&) {
        // Such as 2^15000, which is short as a power of exp(log 2).
        if (term.arguments.empty()) throw;
        return symbolically(term, field);
    }
}

Symbolic Number::symbolically(const Term& term, TranscendentalField& field) {
    if (term.function == "i") return language::Surd::i();
    if (term.function == "pi") return TranscendentalField::pi();
    if (term.function == "e") return field.exp(1);
    if (term.arguments.empty())
        return field.constant(term.function, constant_ball(term.function, TranscendentalField::precision));
    Symbolic value = symbolic_of(term.arguments[0], field);
    if (term.arguments.size() == 1) return functions().at(term.function).of_symbolic(field, value);
    if (term.function == "^") return field.power(value, symbolic_of(term.arguments[1], field));
    for (const Term& next : std::span(term.arguments).subspan(1)) {
        value = next.joined_by == Operator::Divide ? field.quotient(value, symbolic_of(next, field))
                                                   : calculated(value, next.joined_by, symbolic_of(next, field));
    }
    return value;
}

bool Number::is_real_by_identity(const Term& term) const {
    return term.symbolic && with_field([&](TranscendentalField& field) { return field.is_real(*term.symbolic); });
}

bool Number::lies_on(const Form& form) const {
    const Form f = form.primitive();
    return with_field([&](TranscendentalField& field) {
        const Symbolic z = symbolic_of(root_, field);
        const Symbolic mirrored = field.conj(z);
        const Symbolic y = (z - mirrored) / 2 / language::Surd::root(-space_.stretch());
        return field.is_zero(z * f.a * mirrored + (z + mirrored) / 2 * f.p + y * f.q + f.c);
    });
}

ComplexBall Number::enclose(slong precision) const {
    ComplexBall value = enclose(root_, precision);
    if (space_.line && value.is_within(0) && acb_is_real(value.get()) == 0) {
        fail(root_.span,
             "this number is not plainly real, but the file has `space line`; write `Re(...)` for its real part");
    }
    return value;
}

ComplexBall Number::enclose(const Term& term, slong precision) const {
    budget_.spend(1 + precision / 16);
    ComplexBall value = term.exact.point  ? ball_around(*term.exact.point, precision)
                        : term.exact.real ? ComplexBall(term.exact.real->real(), precision)
                                          : compute(term, precision);
    if (term.is_real) arb_zero(acb_imagref(value.get()));
    if (value.exceeds(largest_magnitude)) {
        fail(term.span, "this number is too large: the limit is 2^" + std::to_string(largest_magnitude));
    }
    return value;
}

ComplexBall Number::compute(const Term& term, slong precision) const {
    if (term.arguments.empty()) return constant_ball(term.function, precision);
    ComplexBall first = enclose(term.arguments[0], precision);
    if (term.arguments.size() == 1) {
        ComplexBall out;
        functions().at(term.function).of_ball(out.get(), first.get(), precision);
        return out;
    }
    for (std::size_t k = 1; k < term.arguments.size(); ++k) {
        const ComplexBall next = enclose(term.arguments[k], precision);
        switch (term.arguments[k].joined_by) {
        case Operator::Add: acb_add(first.get(), first.get(), next.get(), precision); break;
        case Operator::Subtract: acb_sub(first.get(), first.get(), next.get(), precision); break;
        case Operator::Multiply: acb_mul(first.get(), first.get(), next.get(), precision); break;
        case Operator::Divide: acb_div(first.get(), first.get(), next.get(), precision); break;
        default: acb_pow(first.get(), first.get(), next.get(), precision);
        }
    }
    return first;
}

} // namespace arcproof::expand
