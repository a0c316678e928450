// Makes larger real number fields: by adjoining a root, or by joining two fields.
#pragma once

#include "geometry/numbers/number_field.hpp"

namespace arcproof {

// Maps the numbers of a field to the same numbers in a field that contains it.
struct Embedding {
    FieldHandle target;
    Real image; // of the smaller field's θ

    Real operator()(const Real& x) const;
};

// The functions that make a field throw DegreeTooHigh if it would pass NumberField::largest_degree.

// A root of a polynomial over the base, as a number of the field that it generates over the base. That is the base
// itself if the root lies in it. `name` gives the root's text and radicand, and is called for a new field only.
struct Adjunction {
    Embedding base;
    Real root;
};
Adjunction adjoin(const FieldHandle& base, const IsolatedRoot& root,
                  const std::function<NumberField::Generator()>& name);

// The smallest field that contains both. It is one of the two if it can be, and the first if it can be either.
struct Compositum {
    Embedding first, second;
};
Compositum compositum(const FieldHandle& first, const FieldHandle& second);

// A root of a polynomial over the field, if it lies in the field.
std::optional<Real> root_in(const FieldHandle& field, const IsolatedRoot& root);

// The square root of a positive number of the field, if it lies in the field. Recent answers are remembered.
std::optional<Real> sqrt_in(const FieldHandle& field, const Real& x);

// The root of y² − x that is positive, for x > 0.
IsolatedRoot positive_root(const Real& x);

// Of a number over Q, with coprime integer coefficients.
RationalPolynomial minimal_polynomial(const Real& x);

} // namespace arcproof
