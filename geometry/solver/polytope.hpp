// The cell that some signs of forms cut from the plane, as a convex polytope.
//
// z lifts to (|z|², x, y, 1). In these homogeneous coordinates the plane is the sphere p0·p3 = p1² + d·p2², and a form
// is a half-space. The cell is not empty exactly if the polytope has points both inside and outside the sphere.
#pragma once

#include "geometry/solver/formula.hpp"

namespace arcproof {

using Vector = std::array<Real, 4>;

Real evaluate(const Form& form, const Vector& v);
// The form that is 0 at three points, up to its sign.
Form form_through(const Vector& u, const Vector& v, const Vector& w);
// Symmetric and bilinear; positive at (v, v) inside the sphere and negative outside.
Real depth(const Vector& v, const Vector& w, std::int64_t d);

struct WeightedLiteral {
    Real weight;
    Literal literal;
};

// Each cut is taken to lie a little further in than all before it, so that exactly three faces meet at every vertex;
// vertices may then coincide.
class Polytope {
public:
    struct Cut;

    Polytope(const FormTable& forms, std::int64_t d); // a cube around the sphere

    // Of a polytope that crosses the sphere or lies inside it.
    Cut cut(Literal literal) const;

    // A rational point of the cell, of a polytope that crosses the sphere.
    Complex find_point(Budget& budget) const;

    std::size_t vertex_count() const { return vertices_.size(); }
    std::vector<Vector> distinct_vertices() const; // primitive
    std::vector<Literal> faces() const;            // without the cube's; some may only touch

private:
    using Face = std::uint32_t; // one of the cube's six, or a literal + 6

    struct Vertex {
        Vector at;
        std::array<Face, 3> faces; // ascending
        int side;                  // +1 inside the sphere, -1 outside
    };

    Polytope(const Polytope& like, std::vector<Vertex> vertices);
    const Form& form(Face face) const;
    Vertex meet(std::array<Face, 3> faces) const;
    std::vector<Vertex> clip(Face face, const std::vector<int>& signs) const;
    bool nowhere_positive(std::span<const Face> faces, std::span<const Real> weights,
                          std::vector<WeightedLiteral>& sum) const;
    bool excludes(Face face, Face other, std::vector<WeightedLiteral>& sum) const;
    bool excludes(const std::array<Face, 3>& faces, std::vector<WeightedLiteral>& sum) const;
    std::vector<WeightedLiteral> beyond_all_vertices(Face face) const;
    Vector point_inside_sphere() const;

    const FormTable* forms_;
    std::int64_t d_;
    std::vector<Vertex> vertices_;
    std::vector<Face> faces_;
};

struct Polytope::Cut {
    enum class Kind {
        Unchanged, // the literal holds throughout
        Crossing,  // `rest` is a cell with points
        Inside,    // `rest` lies inside the sphere
        Excluded,  // `sum` is nowhere positive
    };

    Kind kind = Kind::Unchanged;
    std::optional<Polytope> rest{};
    std::vector<WeightedLiteral> sum{};
};

} // namespace arcproof
