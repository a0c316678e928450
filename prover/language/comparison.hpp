// Turns comparisons into regions: exactly in the integer variables, and up to measure zero in z.
#pragma once

#include "prover/language/condition.hpp"
#include "prover/language/field.hpp"

namespace arcproof::language {

// Throws ValueError if a boundary is no circle or line, and Inexpressible if the variables do more than shift it.
class Comparer {
public:
    Comparer(Statement& statement, Field& field, const Span& at)
        : regions_(statement.regions), null_sets_(statement.null_sets), field_(field), at_(at) {}

    RegionId compare(const Piecewise& left, Operator relation, const Piecewise& right);
    RegionId disk(const Surd& centre, const Surd& radius); // the radius is positive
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

    Regions& regions_;
    std::vector<Form>& null_sets_;
    Field& field_;
    Span at_;
};

} // namespace arcproof::language
