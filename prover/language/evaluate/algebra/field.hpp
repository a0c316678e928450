// Infers the field of a file. In the plane, the first point or boundary that fits only one field fixes it; whatever
// came before has the same coordinates in every field, so it stays right. On the line, the field grows to hold each
// point.
#pragma once

#include "geometry/shapes/form.hpp"
#include "prover/language/evaluate/algebra/polynomial.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof::language {

// Thrown when a point of the line needs a larger field than the irrational points before it. Their coordinates are
// then out of date, so the file must be read again, in this space from the start. Each time the degree at least
// doubles.
struct FieldGrows {
    Space space;
};

// These throw InputError, pointing at `at`, if the value does not fit.
class Field {
public:
    explicit Field(Space& space) : space_(space) {}

    bool is_line() const { return space_.line; }
    const Space& space() const { return space_; }
    Complex point(const Surd& value, const Span& at);
    Offset offset(const Polynomial& value, const Span& at);
    // In the plane: a positive multiple of a·|z|² + p·Re z + q·Im z + c.
    Form form(const Surd& a, const Surd& p, const Surd& q, const Surd& c, const Span& at);

private:
    void require(std::int64_t d, const Span& at);
    Space over(const FieldHandle& field) const;
    Real on_line(const RealAlgebraic& x, const Span& at);

    Space& space_;
    std::optional<Span> fixed_at_;
};

} // namespace arcproof::language
