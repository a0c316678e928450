// An equation "a set = a union of translates", and its text in the .cf language.
#pragma once

#include <string>
#include <vector>

#include "prover/language/print/expression.hpp"

namespace arcproof::derive {

// union(offset + body for variables if conditions), or just offset + body if there are no variables.
struct Translates {
    std::optional<Expression> offset; // nothing for 0
    Expression body;
    std::vector<std::string> variables{};
    std::vector<Expression> conditions{}; // all of them hold

    Expression member() const; // offset + body
    // The union of the members, if there are variables.
    Expression over_variables(Expression member) const;
};

struct Equation {
    Expression left;
    std::vector<Translates> right{};
    bool is_dual = false;             // it gives an L_i, and each body is the image of an L_j under a Möbius map
    bool is_inclusion = false;        // the right side is only a subset of the left
    std::optional<Expression> over{}; // the part of K_i that an equation for L_i comes from, if it is not all of K_i
};

// The union of the terms; "empty" if there are none.
std::string union_text(const std::vector<Translates>& terms);

// What follows the colon of its claim.
std::string equation_text(const Equation& equation);

// A whole `claim` statement, broken into lines.
std::string claim_text(const Equation& equation);

} // namespace arcproof::derive
