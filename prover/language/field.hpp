// Infers the field of a file. The first point or boundary that fits only one field fixes it. Whatever came before
// has the same coordinates in every field, so it stays right.
#pragma once

#include "geometry/shapes/form.hpp"
#include "prover/language/polynomial.hpp"
#include "prover/language/source.hpp"

namespace arcproof::language {

// These throw InputError, pointing at `at`, if the value does not fit.
class Field {
public:
    explicit Field(Space& space) : space_(space) {}

    bool is_line() const { return space_.line; }
    const Space& space() const { return space_; }
    void require(std::int64_t d, const Span& at);
    Complex point(const Surd& value, const Span& at);
    Offset offset(const Polynomial& value, const Span& at);
    // In the plane: a positive multiple of a·|z|² + p·Re z + q·Im z + c.
    Form form(const Surd& a, const Surd& p, const Surd& q, const Surd& c, const Span& at);

private:
    std::string name(std::int64_t d) const;

    Space& space_;
    std::optional<Span> fixed_at_;
};

} // namespace arcproof::language
