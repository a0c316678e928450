// Prints an expression: in the .cf language, as LaTeX, or as the label of a figure.
#pragma once

#include "prover/language/print/expression.hpp"

namespace arcproof {

// It reads back as an expression with the same value.
std::string cf_text(const Expression& tree);

// For math mode, with amsmath and amssymb. It uses ASCII only, so that pdflatex can set it.
std::string latex_text(const Expression& tree);

// The sign of a union in LaTeX, with its variables and conditions under it. The clause is the union's `for`.
std::string latex_union_sign(const Expression& clause);

// Unicode text in which _{...} is a subscript and ^{...} a superscript: "3√2", "K_{3} ∪ K_{4}".
std::string label_text(const Expression& tree);

// The small Greek letter that a name spells, such as α for "alpha". It is 0 for any other name.
char32_t spelled_letter(std::string_view name);

// How tightly an expression holds together, the loosest first. docs/language.md gives the same order.
enum class Binding { Union, Intersection, Complement, Relation, Sum, Product, Prefix, Power, Atom };

Binding binding_of(Operator operation);
Binding binding_of(const Expression& tree); // a grouped one is an Atom

// The walk that the three printers share. On its own it writes the .cf language, and it is what places the brackets.
class Notation {
public:
    Notation() = default;
    Notation(const Notation&) = delete;
    Notation& operator=(const Notation&) = delete;
    virtual ~Notation() = default;

    // In brackets if it is grouped, or binds less tightly than `least`.
    std::string print(const Expression& tree, Binding least = Binding::Union) const;

protected:
    std::string bare(const Expression& tree) const; // without brackets of its own
    std::string listed(const std::vector<Expression>& items) const;

    virtual std::string name(const std::string& text) const { return text; }
    virtual std::string indexed(const Expression& tree) const;
    virtual std::string call(const Expression& tree) const;
    virtual std::string power(const Expression& tree) const;
    virtual std::string chain(const Expression& tree) const;
    virtual std::string link(const Expression& left, const Expression& right) const; // between two parts of a chain
    virtual std::string complement(const Expression& tree) const;
    virtual std::string braces(const Expression& tree) const;
    virtual std::string union_over(const Expression& tree) const;
};

} // namespace arcproof
