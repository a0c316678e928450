// Builds the syntax trees that notation.hpp prints.
//
// They are the parser's own trees, without places in a source. So whatever the product writes, it first builds as a
// tree, and only the printers know about brackets, signs and spaces.
#pragma once

#include "prover/language/syntax/syntax.hpp"

namespace arcproof {

using Expression = language::Node;
using language::Operator;

namespace expression {

// The tree of a text in the .cf language, such as a piece as the user wrote it. Throws InputError.
Expression read(std::string_view text);

// It is printed as it is, and never put in brackets. So it also serves to quote an argument of a user's claim.
Expression name(std::string text);
Expression rational(const Real& number);                                  // "3", "-3/4"
Expression call(std::string function, std::vector<Expression> arguments); // "abs" is |x|
Expression power(Expression base, int exponent);
Expression negative(Expression operand);
Expression complement(Expression region);
Expression grouped(Expression inside); // in brackets, even where none are needed
Expression braces(std::vector<Expression> conditions);
// union(body for variables if conditions), where all the conditions have to hold.
Expression union_over(Expression body, const std::vector<std::string>& variables, std::vector<Expression> conditions);

// `left OP right`. It makes one chain of a + b + c, a*b/c, 0 <= n <= 3 and the like, where that keeps the meaning.
Expression join(Expression left, Operator operation, Expression right);
// The parts joined from left to right. There is at least one.
Expression join_all(std::vector<Expression> parts, Operator operation);

// Whether it is printed with a minus sign in front.
bool starts_negative(const Expression& tree);

// A sum, in which each term brings its own sign.
class Sum {
public:
    // Adds the terms of a sum one by one, and anything else as one term.
    Sum& add(Expression terms);
    // Adds a rational multiple of the unit, such as "3*n/2"; nothing if the coefficient is 0.
    Sum& add(const Real& coefficient, Expression unit);
    Sum& add_constant(const Real& coefficient);

    Expression tree() const; // 0 if there is no term

private:
    Sum& add_term(bool is_negative, Expression size);

    std::optional<Expression> terms_;
};

} // namespace expression
} // namespace arcproof
