// An equation "a set = a union of translates", and the claim that states it.
#pragma once

#include <string>
#include <vector>

#include "prover/dynamics/theorem.hpp"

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

// The operands of their union; just `empty` if there are no terms.
std::vector<Expression> union_operands(const std::vector<Translates>& terms);

// It is named after the left side.
Assertion as_claim(const Equation& equation);

} // namespace arcproof::derive
