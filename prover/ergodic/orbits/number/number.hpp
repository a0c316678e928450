// A number that the user typed: an expression of the language, which may also use pi, exp and the like.
#pragma once

#include "base/context.hpp"
#include "prover/ergodic/orbits/enclosure.hpp"
#include "prover/ergodic/orbits/number/exact_arithmetic.hpp"
#include "prover/ergodic/orbits/number/transcendental_field.hpp"
#include "prover/language/document.hpp"
#include "prover/language/syntax/syntax.hpp"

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
    std::optional<Complex> in_field() const { return exact() ? exact()->in_field() : std::nullopt; }
    // A ball around it, which may be as wide as the plane.
    ComplexBall enclose(slong precision) const;
    // Whether an identity shows that it lies on this circle or line, as exp(i) does on the unit circle.
    bool lies_on(const Form& form) const;
    const language::Span& span() const { return root_.span; }

private:
    // The tree of the expression.
    struct Expression {
        ExactValue exact{};
        std::optional<Symbolic> symbolic{}; // sought only if exact arithmetic has no value
        bool is_real = false;               // by an identity, so that its ball can be kept off a branch cut
        std::string function{};             // or the name of a constant
        std::vector<Expression> arguments{};
        language::Operator joined_by = language::Operator::None;
        language::Span span{};
    };

    Number(const Document& document, Budget& budget);
    void read(const language::Node& node);
    Expression build(const language::Node& node);
    Expression named(const language::Node& node);
    std::string full_name(const language::Node& node);
    Expression defined(const language::Surd& value, const language::Span& span);
    Expression call(const language::Node& node);
    Expression chain(const language::Node& node);
    Expression multiple_below(const Expression& dividend, Expression modulus);
    Expression applied(const std::string& function, std::vector<Expression> arguments, const language::Span& span);
    Expression joined(Expression left, language::Operator operation, Expression right, const language::Span& span);

    ExactValue exactly(const Expression& part);
    ExactValue as_in_a_file(const language::Node& call);

    bool with_field(const std::function<bool(TranscendentalField&)>& work) const;
    static Symbolic symbolic_of(const Expression& part, TranscendentalField& field);
    static Symbolic symbolically(const Expression& part, TranscendentalField& field);
    bool is_real_by_identity(const Expression& part) const;

    ComplexBall enclose(const Expression& part, slong precision) const;
    ComplexBall compute(const Expression& part, slong precision) const;

    const Document& document_;
    Space space_;
    Budget& budget_;
    ExactArithmetic arithmetic_;
    std::unique_ptr<language::Source> source_;
    Expression root_;

    mutable std::optional<TranscendentalField> field_;
    // Identities have an allowance of their own. When it is used up, balls take over.
    mutable Budget field_budget_{{.work = identity_work}};
};

} // namespace arcproof::expand
