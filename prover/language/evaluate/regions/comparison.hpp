// Turns comparisons into regions: exactly in the integer variables, and up to measure zero in z.
#pragma once

#include "prover/language/evaluate/algebra/field.hpp"
#include "prover/language/evaluate/regions/condition.hpp"

namespace arcproof::language {

// Throws ValueError if a boundary is no circle or line, and Inexpressible if the variables do more than shift it.
class Comparer {
public:
    // It sets `inversion_fixed_at` if it makes use of the statement's inversion.
    Comparer(Statement& statement, Field& field, std::optional<Span>& inversion_fixed_at, const Span& at)
        : regions_(statement.regions), null_sets_(statement.null_sets), inversion_(statement.inversion),
          inversion_fixed_at_(inversion_fixed_at), field_(field), at_(at) {}
    // From now on the regions record their boundaries, as written_boundaries.hpp describes.
    void keep_boundaries() { keeps_boundaries_ = true; }

    RegionId compare(const Piecewise& left, Operator relation, const Piecewise& right);
    bool is_always(const Piecewise& number, Test test) { return where(number, test) == Regions::all; }
    RegionId disk(const Surd& centre, const Surd& radius); // empty where the radius is negative; it is not 0
    Polynomial z() const;

private:
    RegionId where(const Piecewise& value, Test test);
    RegionId where(const Quotient& value, Test test);
    RegionId where(const RootSum& value, Test test);
    RegionId where(const Polynomial& value, Test test);
    RegionId where_moving(const Polynomial& value, Test test);
    RegionId positive_in_plane(const Surd& a, const Surd& p, const Surd& q, const Surd& c);
    RegionId positive_on_line(const Surd& a, const Surd& p, const Surd& c);
    RegionId side_of(const Surd& point, int side);
    void note_null_set(const Polynomial& value);

    // parametric_comparison.cpp
    static RegionId where_number(const Piecewise& number, Test test);
    static void require_not_identically_zero(const Polynomial& value);
    RegionId positive_through_infinity(const Surd& p, const Surd& c);
    RegionId within_root_of(const Surd& centre, const Surd& square);

    Regions& regions_;
    std::vector<Form>& null_sets_;
    const Mobius& inversion_;
    std::optional<Span>& inversion_fixed_at_;
    Field& field_;
    Span at_;
    bool keeps_boundaries_ = false;
};

} // namespace arcproof::language
