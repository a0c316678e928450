// The words in which obligations are written (section 3 of the specification): the points z and w, the variables,
// and what the branches of the map do to a point.
#pragma once

#include "translator.hpp"

namespace arcproof::checker {

// The branch x ↦ M(x) − a of a family. The digit a may depend on the variables.
struct Branch {
    const BranchFamily& family;
    Affine digit;
};

// Its formulas are all for one placement of z and w.
class Setting {
public:
    using OfBranch = std::function<Formula(const Branch&)>;

    // Under a `grid` the variables number the boxes, and the obligation gets none.
    Setting(Translator& used, Term first, Term second, std::optional<Variables> variables)
        : translator(used), statement(used.statement), facts(used.facts), z(first), w(second),
          variables_(std::move(variables)) {}

    const Variables& v() const;
    Branch any_branch(const BranchFamily& family) const;                  // that of the digit a(v)
    Branch any_digit() const { return any_branch(facts.families.at(0)); } // under digit rules

    Term plus(Term x, const Affine& offset) const { return translator.plus(x, offset); }
    Term preimage(const Branch& branch, Term x) const; // M⁻¹(x + a)

    Formula in(const Region* region, Term x, const Variables& at = {}) const { return translator.in(region, x, at); }
    Formula in(const Box& box, Term x) const { return translator.in(box, x); }
    Formula in_fundamental(Term x) const { return in(facts.fundamental, x); }
    List in_each(const Regions& regions, Term x) const;
    Formula in_some_product(const Regions& first, Term x, const Regions& second, Term y) const;

    Formula in_range(const Branch& branch, const Range& range) const;
    Formula in_target(const Branch& branch, Term x) const;                      // C(a; x)
    Formula lands(const Branch& branch, Term x) const;                          // B(a; x)
    Formula in_image(const Branch& branch, const Region* region, Term x) const; // A(X; a; x)
    Formula in_whole_image(const Branch& branch, Term x) const { return in_image(branch, facts.fundamental, x); }

    // holds(branch) for every branch of the family for which it can be true, given a census that says this: if it is
    // true for a digit a outside the census's range, then x + sign·a is in the box, and z in the support. `possible`
    // follows from holds(branch) for any branch.
    List list_branches(const BranchFamily& family, const Census& census, Term x, long sign, Formula possible,
                       const OfBranch& holds) const;

    Translator& translator;
    const Statement& statement;
    const Facts& facts;
    Term z, w;

private:
    std::optional<Variables> variables_;
};

} // namespace arcproof::checker
