// An equation "a set = a union of translates", with its parts as text in the .cf language.
#pragma once

#include <string>
#include <vector>

namespace arcproof::derive {

// union(offset + body for variables if conditions), or just offset + body if there are no variables.
struct Translates {
    std::string offset; // empty for 0
    std::string body;
    std::string variables{};
    std::vector<std::string> conditions{}; // all of them hold
};

struct Equation {
    std::string left;
    std::vector<Translates> right{};
    bool is_dual = false;      // it gives an L_i, and each body is an S(L_j)
    bool is_inclusion = false; // the right side is only a subset of the left
    std::string over{};        // the part of K_i that an equation for L_i comes from, if it is not all of K_i
};

// The union of the terms, with `separator` before each "or".
std::string union_text(const std::vector<Translates>& terms, const std::string& separator = " ");

// What follows the colon of its claim.
std::string equation_text(const Equation& equation, const std::string& separator = " ");

// A whole `claim` statement, broken into lines.
std::string claim_text(const Equation& equation);

} // namespace arcproof::derive
