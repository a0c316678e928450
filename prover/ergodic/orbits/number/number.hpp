// A number that the user typed: an expression of the language, which may also use pi, exp and the like.
#pragma once

#include "base/context.hpp"
#include "prover/ergodic/orbits/enclosure.hpp"
#include "prover/ergodic/orbits/number/exact_arithmetic.hpp"
#include "prover/ergodic/orbits/number/transcendental_field.hpp"
#include "prover/language/document.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {
class Evaluator;
}

namespace arcproof::expand {

// Throws InputError for a faulty expression, and Undecided.
class Number {
public:
    // The expression may use the numbers that the document defines.
    Number(std::string_view text, const Document& document, Budget& budget);
    // The same, for a part of a source that outlives the number.
    Number(const language::Node& node, const Document& document, Budget& budget);
    Number(const ConstructiblePoint& point, const language::Span& span, const Document& document, Budget& budget);

    // The number itself, if it lies in the file's field or a few square roots make it from there.
    const std::optional<ConstructiblePoint>& exact() const { return root_.exact.point; }
    // A ball around it, which may be as wide as the plane.
    ComplexBall enclose(slong precision) const;
    // Whether an identity shows that it lies on this circle or line, as exp(i) does on the unit circle.
    bool lies_on(const Form& form) const;
    const language::Span& span() const { return root_.span; }

private:
    // The tree of the expression.
    struct Term {
        ExactValue exact{};
        std::optional<Symbolic> symbolic{}; // sought only if exact arithmetic has no value
        bool is_real = false;               // by an identity, so that its ball can be kept off a branch cut
        std::string function{};             // or the name of a constant
        std::vector<Term> arguments{};
        language::Operator joined_by = language::Operator::None;
        language::Span span{};
    };

    Number(const Document& document, Budget& budget);
    void read(const language::Node& node);
    Term build(const language::Node& node);
    Term named(const language::Node& node);
    std::string full_name(const language::Node& node);
    const language::Source* definition_of(const std::string& name);
    Term call(const language::Node& node);
    Term chain(const language::Node& node);
    Term multiple_below(const Term& dividend, Term modulus);
    Term applied(const std::string& function, std::vector<Term> arguments, const language::Span& span);
    Term joined(Term left, language::Operator operation, Term right, const language::Span& span);

    ExactValue exactly(const Term& term);
    ExactValue as_in_a_file(const language::Node& call);
    void define_numbers(const language::Node& node, language::Evaluator& evaluator);

    bool with_field(const std::function<bool(TranscendentalField&)>& work) const;
    static Symbolic symbolic_of(const Term& term, TranscendentalField& field);
    static Symbolic symbolically(const Term& term, TranscendentalField& field);
    bool is_real_by_identity(const Term& term) const;

    ComplexBall enclose(const Term& term, slong precision) const;
    ComplexBall compute(const Term& term, slong precision) const;

    const Document& document_;
    Space space_;
    Budget& budget_;
    ExactArithmetic arithmetic_;
    std::vector<std::unique_ptr<language::Source>> sources_;
    bool in_definition_ = false; // the text of a file's number uses none of the file's names
    Term root_;

    mutable std::optional<TranscendentalField> field_;
    // Identities have an allowance of their own. When it is used up, balls take over.
    mutable Budget field_budget_{{.work = 4'000'000}};
};

// No value, and so no digit, may be larger than 2 to this power.
constexpr slong largest_magnitude = 100'000;

} // namespace arcproof::expand
