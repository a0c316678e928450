// A number that the user typed: an expression of the language, which may also use pi, exp and the like.
#pragma once

#include "geometry/budget.hpp"
#include "prover/language/document.hpp"
#include "prover/language/syntax.hpp"
#include "prover/tools/expand/enclosure.hpp"
#include "prover/tools/expand/exact_arithmetic.hpp"

namespace arcproof::expand {

// Throws InputError for a faulty expression, and LimitReached.
class Number {
public:
    // The expression may use the numbers that the document defines.
    Number(std::string_view text, const Document& document, Budget& budget);

    // The number itself, if it lies in the file's field or a few square roots make it from there.
    const std::optional<ConstructiblePoint>& exact() const { return root_.exact.point; }
    // A ball around it, which may be as wide as the plane.
    ComplexBall enclose(slong precision) const;
    const language::Span& span() const { return root_.span; }

private:
    // The tree of the expression.
    struct Term {
        ExactValue exact{};
        std::string function{}; // or the name of a constant
        std::vector<Term> arguments{};
        language::Operator joined_by = language::Operator::None;
        language::Span span{};
    };

    Term build(const language::Node& node);
    Term named(const language::Node& node);
    Term imaginary_unit(const language::Span& span);
    ExactValue exactly(const Term& term);
    ExactValue as_in_a_file(const language::Node& call);
    ComplexBall enclose(const Term& term, slong precision) const;
    ComplexBall compute(const Term& term, slong precision) const;

    const Document& document_;
    Space space_;
    Budget& budget_;
    ExactArithmetic arithmetic_;
    std::vector<std::unique_ptr<language::Source>> sources_;
    Term root_;
};

// No value, and so no digit, may be larger than 2 to this power.
constexpr slong largest_magnitude = 100'000;

} // namespace arcproof::expand
