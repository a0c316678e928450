#include "geometry/solver/cells.hpp"

#include <bit>

#include "base/precondition.hpp"

namespace arcproof {
namespace {

// A plane through the apex that cuts a polytope other than a tetrahedron into simpler ones: each has fewer faces
// away from the apex or, if there is only one such face, fewer vertices.
Form dividing_plane(const Vector& apex, const std::vector<Vector>& vertices, const std::vector<Form>& far_faces) {
    if (far_faces.size() > 1) {
        return evaluate(far_faces[1], apex) * far_faces[0] + -evaluate(far_faces[0], apex) * far_faces[1];
    }
    for (const Vector& v : vertices) {
        for (const Vector& w : vertices) {
            Form plane = form_through(apex, v, w);
            const auto has_side = [&](int side) {
                return std::ranges::any_of(vertices,
                                           [&](const Vector& u) { return evaluate(plane, u).sign() == side; });
            };
            if (has_side(1) && has_side(-1)) return plane;
        }
    }
    throw std::logic_error("a pyramid has no diagonal");
}

struct Tetrahedron {
    std::vector<Vector> vertices;
    std::vector<Literal> faces;
};

// A tetrahedron in the closed ball that four of these faces bound, if there is one and they are not too many to try.
std::optional<Tetrahedron> tetrahedron_in_ball(const std::vector<Literal>& faces, const FormTable& forms,
                                               std::int64_t d) {
    constexpr std::size_t most_faces = 8;
    if (faces.size() > most_faces) return std::nullopt;
    // A set of faces is a number with a bit for each, so it comes after its subsets.
    std::vector<std::optional<Vector>> corners(std::size_t{1} << faces.size()); // where three meet, if in the ball
    for (unsigned set = 0; set < corners.size(); ++set) {
        if (std::popcount(set) != 3 && std::popcount(set) != 4) continue;
        Tetrahedron found;
        for (unsigned rest = set; rest != 0; rest &= rest - 1) {
            const int k = std::countr_zero(rest);
            const std::optional<Vector>& opposite_corner = corners[set ^ (1U << k)];
            found.faces.push_back(faces[k]);
            if (opposite_corner && evaluate(forms[faces[k]], *opposite_corner).sign() > 0)
                found.vertices.push_back(*opposite_corner);
        }
        if (found.vertices.size() == 4) return found;
        if (found.faces.size() == 4) continue;
        Vector corner = point_on(forms[found.faces[0]], forms[found.faces[1]], forms[found.faces[2]]);
        if (depth(corner, corner, d).sign() >= 0) corners[set] = std::move(corner);
    }
    return std::nullopt;
}

} // namespace

Cells::Cells(const Space& space, FormTable& forms, Proof& proof, Budget& budget)
    : d_(space.stretch()), forms_(&forms), proof_(&proof), budget_(&budget) {
    polytopes_.emplace_back(forms, d_);
}

Cells::Side Cells::cut(CellId cell, Literal literal) {
    ARCPROOF_EXPECTS(cell < polytopes_.size() && literal / 4 < forms_->size());
    const std::uint64_t key = word_of(cell, literal);
    if (const std::optional<Side> known = cuts_.find(key)) return *known;
    const Form& form = (*forms_)[literal];
    budget_->spend(4 + (form.a.bits() + form.p.bits() + form.q.bits() + form.c.bits()) / 16);
    Polytope::Cut cut = polytopes_[cell].cut(literal);
    Side side{false, cell};
    if (cut.kind == Polytope::Cut::Kind::Crossing) {
        budget_->spend(cut.rest->vertex_count() * 2);
        side.id = static_cast<CellId>(polytopes_.size());
        polytopes_.push_back(std::move(*cut.rest));
    } else if (cut.is_empty()) {
        side = {true, prove_empty(cut, point_of(literal))};
    }
    return cuts_.set(key, side);
}

Complex Cells::find_point(CellId cell) {
    ARCPROOF_EXPECTS(cell < polytopes_.size());
    return polytopes_[cell].find_point(*budget_);
}

StepId Cells::prove_empty(const Polytope::Cut& cut, Point point, const Vector* apex) {
    if (cut.kind == Polytope::Cut::Kind::Inside) return prove_inside(*cut.rest, point, apex);
    if (cut.kind != Polytope::Cut::Kind::Excluded) throw std::logic_error("a part of an empty cell is not empty");
    std::vector<Real> weights;
    std::vector<Literal> literals;
    for (const WeightedLiteral& term : cut.sum) {
        weights.push_back(term.weight);
        literals.push_back(term.literal);
    }
    return proof_->add({.rule = Rule::Sum, .numbers = weights, .literals = literals});
}

// No sum of forms shows that a polytope inside the sphere has an empty cell, but a sum of products shows it for a
// tetrahedron. So this looks for one around the polytope, and otherwise cuts that into parts that share one apex.
StepId Cells::prove_inside(const Polytope& polytope, Point point, const Vector* apex) {
    budget_->spend(100);
    const std::vector<Vector> vertices = polytope.distinct_vertices();
    std::vector<Literal> faces = polytope.faces();
    std::erase_if(faces, [&](Literal face) {
        return std::ranges::count_if(vertices,
                                     [&](const Vector& v) { return evaluate((*forms_)[face], v).is_zero(); }) < 3;
    });
    if (vertices.size() == 4) return product_step(vertices, faces);
    if (const auto around = tetrahedron_in_ball(faces, *forms_, d_))
        return product_step(around->vertices, around->faces);
    if (apex == nullptr) apex = vertices.data();
    std::vector<Form> far_faces;
    for (const Literal face : faces) {
        if (!evaluate((*forms_)[face], *apex).is_zero()) far_faces.push_back((*forms_)[face]);
    }
    const Literal plane = forms_->literal(point, dividing_plane(*apex, vertices, far_faces));
    const std::array children{prove_empty(polytope.cut(plane), point, apex),
                              prove_empty(polytope.cut(opposite(plane)), point, apex)};
    return proof_->add_branch(plane, children);
}

// The sphere's equation in the barycentric coordinates of a tetrahedron inside it has no negative coefficient.
StepId Cells::product_step(const std::vector<Vector>& vertices, const std::vector<Literal>& faces) {
    ARCPROOF_EXPECTS(vertices.size() == 4);
    std::array<Literal, 4> facing{};
    std::array<Real, 4> height;
    for (std::size_t j = 0; j < 4; ++j) {
        for (const Literal face : faces) {
            const Real value = evaluate((*forms_)[face], vertices[j]);
            if (value.is_zero()) continue;
            facing[j] = face;
            height[j] = value;
        }
    }
    std::vector<Real> weights;
    std::vector<Literal> literals;
    Real common;
    for (std::size_t j = 0; j < 4; ++j) {
        for (std::size_t l = j; l < 4; ++l) {
            const Real weight = depth(vertices[j], vertices[l], d_) * (j == l ? 1 : 2) / (height[j] * height[l]);
            if (weight.is_zero()) continue;
            common = gcd(common, weight);
            weights.push_back(weight);
            literals.insert(literals.end(), {facing[j], facing[l]});
        }
    }
    for (Real& weight : weights) weight /= common;
    return proof_->add({.rule = Rule::Product, .numbers = weights, .literals = literals});
}

} // namespace arcproof
