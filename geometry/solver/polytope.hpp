// An intersection of open disks and half-planes, called a cell, represented by a convex polytope in three dimensions.
//
// Stereographic projection lifts z = x + y·√−d to the homogeneous coordinates (|z|², x, y, 1). The plane becomes the
// sphere p0·p3 = p1² + d·p2², and a form becomes a linear function, so a disk is the part of the sphere in a
// half-space. A cell is thus the part of the sphere inside a polytope. The polytope is convex, so the cell has points
// exactly if the polytope has points both inside and outside the sphere. This needs no square roots, unlike crossing
// two circles.
#pragma once

#include "geometry/solver/formula.hpp"

namespace arcproof {

// Homogeneous coordinates of a point of that space. Positive multiples stand for the same point.
using Vector = std::array<Real, 4>;

// The form as a linear function. At the lift of z it is form.at(z).
Real evaluate(const Form& form, const Vector& v);
// The point on three planes, with p0 + p3 >= 0. It is 0 if they share a line.
Vector point_on(const Form& f, const Form& g, const Form& h);
// The plane through three points, up to a factor of either sign. It is the zero form if they lie on one line.
Form form_through(const Vector& u, const Vector& v, const Vector& w);
// The symmetric bilinear form of the sphere: depth(v, v) is positive inside it, 0 on it, and negative outside.
Real depth(const Vector& v, const Vector& w, std::int64_t d);

// A term of a sum of forms. The weight is positive.
struct WeightedLiteral {
    Real weight;
    Literal literal;
};

// An immutable polytope, stored by its vertices. Degenerate cuts are handled by symbolic perturbation: each cut is
// taken to lie a little further in than all before it. So exactly three faces meet at every vertex, but vertices may
// coincide.
class Polytope {
public:
    struct Cut;

    // A cube around the sphere, whose cell is the whole plane. The table must outlive it and all that is cut from it.
    Polytope(const FormTable& forms, std::int64_t d);

    // Keeps the side on which the literal holds. The literal must come from the table.
    Cut cut(Literal literal) const;

    // A rational point of the cell. The polytope must cross the sphere. Throws LimitReached.
    Complex find_point(Budget& budget) const;

    // Vertices that coincide are counted apart.
    std::size_t vertex_count() const { return vertices_.size(); }
    // Each is given in coprime integers.
    std::vector<Vector> distinct_vertices() const;
    // The literals that bound it, without the cube's faces. Some may touch it only at a vertex or along an edge.
    std::vector<Literal> faces() const;

private:
    using Face = std::uint32_t; // one of the cube's six, or a literal + 6
    static constexpr Face cube_faces = 6;

    struct Vertex {
        Vector at;
        std::array<Face, 3> faces; // ascending
        int side;                  // +1 inside the sphere, 0 on it, -1 outside

        bool is_on(Face face) const { return faces[0] == face || faces[1] == face || faces[2] == face; }
    };

    Polytope(const Polytope& like, std::vector<Vertex> vertices);
    const Form& form(Face face) const { return face < cube_faces ? cube_[face] : (*forms_)[face - cube_faces]; }
    Vertex meet(std::array<Face, 3> faces) const;
    bool has_middle_inside(std::span<const Vertex> vertices) const;
    std::vector<Vertex> clip(Face face, const std::vector<int>& signs) const;
    bool nowhere_positive(std::span<const Face> faces, std::span<const Real> weights,
                          std::vector<WeightedLiteral>& sum) const;
    bool excludes(Face face, Face other, std::vector<WeightedLiteral>& sum) const;
    bool excludes(const std::array<Face, 3>& faces, std::vector<WeightedLiteral>& sum) const;
    std::vector<WeightedLiteral> beyond_all_vertices(Face face) const;
    Vector point_inside_sphere() const;

    const FormTable* forms_;
    const Form* cube_;
    std::int64_t d_;
    std::vector<Vertex> vertices_;
    std::vector<Face> faces_;
};

// What a cut leaves. The smaller cell has points if the kind is Crossing, and none if it is Inside or Excluded.
struct Polytope::Cut {
    enum class Kind {
        Unchanged, // the literal holds almost everywhere on the polytope
        Crossing,  // `rest` crosses the sphere
        Inside,    // `rest` lies in the closed ball, so it meets the sphere at vertices at most
        Excluded,  // `sum`, whose literals are the new one and faces, is nowhere positive in the plane
    };

    Kind kind = Kind::Unchanged;
    std::optional<Polytope> rest{};
    std::vector<WeightedLiteral> sum{};

    bool is_empty() const { return kind == Kind::Inside || kind == Kind::Excluded; }
};

} // namespace arcproof
