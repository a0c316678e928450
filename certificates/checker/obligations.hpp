// The obligations of facts and claims (section 4 of the specification).
#pragma once

#include "translator.hpp"

namespace arcproof::checker {

// The points and variables for which an obligation's formula is built, and the parts that the formulas share.
class Scene {
public:
    // Under a `grid` the variables number the boxes, and the obligation gets none.
    Scene(Translator& translator, Term first, Term second, std::optional<Variables> variables)
        : t(translator), f(translator.formulas), z(first), w(second), variables_(std::move(variables)) {}

    const Variables& v() const;
    Affine digit(const Variables& at) const { return substitute(t.facts.lattice->offset, at); }
    Affine a() const { return digit(v()); }

    Term preimage(const Affine& a, Term x) const { return t.uninverted(t.plus(x, a)); } // S⁻¹(x + a)
    Formula branch(const Region* region, const Affine& a, Term x) const;                // A(X; a; x)
    Formula in_fundamental(Term x) const { return t.in(t.facts.fundamental, x); }
    Formula uses(const Affine& a, Term x) const { return branch(t.facts.fundamental, a, x); } // A(K; a; x)
    std::vector<Formula> each(const Regions& regions, Term x) const;
    Formula any_product(const Regions& first, Term x, const Regions& second, Term y) const;

    Translator& t;
    Formulas& f;
    Term z, w;

private:
    std::optional<Variables> variables_;
};

struct Obligation {
    const char* meaning; // of a point in it, for messages
    std::function<Formula(const Scene&)> build;
    bool inhabited = false;
};
using Obligations = std::vector<Obligation>;

// The results refer to the regions and claims that are passed in.
Obligations bound_obligations(const Region* family_union, const Box& box);
Obligations table_obligations(Digits digits, const Rational& radius);
Obligations tiles_obligations(const Box& box);
// Of `image`, or of `fundamental` if there is no source.
Obligations image_obligations(const Region* source, const Region* image, const std::vector<Number>& digits);
Obligations reach_obligations(const Claim& claim, const Box& box);
Obligations claim_obligations(const Claim& claim, const Statement& statement, const Facts& facts);

} // namespace arcproof::checker
