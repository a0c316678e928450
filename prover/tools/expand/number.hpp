// A number that the user typed: an expression of the language, which may also use pi, exp and the like.
#pragma once

#include "geometry/budget.hpp"
#include "prover/language/document.hpp"
#include "prover/language/syntax.hpp"
#include "prover/tools/expand/enclosure.hpp"

namespace arcproof::orbits {

// Throws InputError for a faulty expression, and LimitReached.
class Number {
public:
    // The expression may use the numbers that the document defines.
    Number(std::string_view text, const Document& document, Budget& budget);

    const std::optional<Algebraic>& exact() const { return exact_; } // if arithmetic and a few square roots make it
    ComplexBall enclose(slong precision) const;                      // may be as wide as the plane

private:
    // The tree of the expression. An exact part is a leaf.
    struct Term {
        std::optional<Algebraic> exact{};
        std::string function{}; // or the name of a constant
        std::vector<Term> arguments{};
        language::Operator joined_by = language::Operator::None;
        language::Span span{};
    };

    Term build(const language::Node& node);
    Term named(const language::Node& node);
    std::optional<Algebraic> exactly(const Term& term);
    std::optional<Algebraic> exact_chain(const Term& term) const;
    std::optional<Algebraic> exact_function(const std::string& function, const Algebraic& z);
    std::optional<Algebraic> exact_power(Algebraic base, const Algebraic& exponent, const language::Span& at);
    ComplexBall enclose(const Term& term, slong precision) const;
    ComplexBall compute(const Term& term, slong precision) const;

    const Document& document_;
    Space space_;
    Budget& budget_;
    Tower tower_;
    std::vector<std::unique_ptr<language::Source>> sources_;
    Term root_;
    std::optional<Algebraic> exact_;
};

// No value, and so no digit, may be larger than 2 to this power.
constexpr slong largest_magnitude = 100'000;

} // namespace arcproof::orbits
