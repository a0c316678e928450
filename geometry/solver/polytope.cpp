#include "geometry/solver/polytope.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/form_words.hpp"

namespace arcproof {
namespace {

// Opposite faces come in pairs. Each form is >= 0 on the whole plane.
const std::array<Form, 6>& cube() {
    static const std::array faces{Form{1, 0, 0, 0},  Form{0, 0, 0, 1}, Form{1, 2, 0, 1},
                                  Form{1, -2, 0, 1}, Form{1, 0, 2, 1}, Form{1, 0, -2, 1}};
    return faces;
}

// The point at which three planes meet: the cross product in four dimensions.
Vector cross(const Form& first, const Form& second, const Form& third) {
    const auto minors = [](const auto& f, const auto& g, const auto& h) {
        const auto ap = f.a * g.p - f.p * g.a;
        const auto aq = f.a * g.q - f.q * g.a;
        const auto ac = f.a * g.c - f.c * g.a;
        const auto pq = f.p * g.q - f.q * g.p;
        const auto pc = f.p * g.c - f.c * g.p;
        const auto qc = f.q * g.c - f.c * g.q;
        return std::array{h.q * pc - h.p * qc - h.c * pq, h.a * qc - h.q * ac + h.c * aq,
                          h.p * ac - h.a * pc - h.c * ap, h.a * pq - h.p * aq + h.q * ap};
    };
    return in_words<WordInteger>(minors, first, second, third);
}

Form as_form(const Vector& v) { return {v[0], v[1], v[2], v[3]}; }
Vector as_vector(const Form& f) { return {f.a, f.p, f.q, f.c}; }

Vector combine(const Real& s, const Vector& v, const Real& t, const Vector& w) {
    return {s * v[0] + t * w[0], s * v[1] + t * w[1], s * v[2] + t * w[2], s * v[3] + t * w[3]};
}

// Positive at every point of the cube.
Real height(const Vector& v) { return v[0] + v[3]; }

// The inversive product. At (f, f) it is positive exactly if f takes both signs.
template <class Coefficients>
auto inversive_product(const Coefficients& f, const Coefficients& g, std::int64_t d) {
    return (f.p * g.p - (f.a * g.c + f.c * g.a) * 2) * d + f.q * g.q;
}

Real product(const Form& first, const Form& second, std::int64_t d) {
    return in_words<WordInteger>([d](const auto& f, const auto& g) { return inversive_product(f, g, d); }, first,
                                 second);
}

} // namespace

Real evaluate(const Form& form, const Vector& v) {
    const auto value = [](const auto& f, const auto& u) { return f.a * u[0] + f.p * u[1] + f.q * u[2] + f.c * u[3]; };
    return in_words<WordInteger>(value, form, v);
}

Vector point_on(const Form& f, const Form& g, const Form& h) {
    Vector at = cross(f, g, h);
    if (height(at).sign() < 0) {
        for (Real& coordinate : at) coordinate = -coordinate;
    }
    return at;
}

Form form_through(const Vector& u, const Vector& v, const Vector& w) {
    return as_form(cross(as_form(u), as_form(v), as_form(w)));
}

Real depth(const Vector& v, const Vector& w, std::int64_t d) {
    const auto value = [d](const auto& s, const auto& t) {
        return s[0] * t[3] + s[3] * t[0] - (s[1] * t[1] + s[2] * t[2] * d) * 2;
    };
    return in_words<WordInteger>(value, v, w);
}

Polytope::Polytope(const FormTable& forms, std::int64_t d)
    : forms_(&forms), cube_(cube().data()), d_(d), faces_{0, 1, 2, 3, 4, 5} {
    ARCPROOF_EXPECTS(d > 0);
    for (Face corner = 0; corner < 8; ++corner)
        vertices_.push_back(meet({corner % 2, 2 + corner / 2 % 2, 4 + corner / 4}));
}

Polytope::Polytope(const Polytope& like, std::vector<Vertex> vertices)
    : forms_(like.forms_), cube_(like.cube_), d_(like.d_), vertices_(std::move(vertices)) {
    faces_.reserve(vertices_.size() / 2 + 2);
    for (const Vertex& vertex : vertices_) {
        for (const Face face : vertex.faces) {
            if (std::ranges::find(faces_, face) == faces_.end()) faces_.push_back(face);
        }
    }
}

Polytope::Vertex Polytope::meet(std::array<Face, 3> faces) const {
    Vector at = point_on(form(faces[0]), form(faces[1]), form(faces[2]));
    const int side = depth(at, at, d_).sign();
    return {std::move(at), faces, side};
}

// The vertices that stay, then a new one on each edge from one that goes to one that stays.
std::vector<Polytope::Vertex> Polytope::clip(Face face, const std::vector<int>& signs) const {
    std::vector<Vertex> out;
    out.reserve(vertices_.size() + 2);
    for (std::size_t k = 0; k < vertices_.size(); ++k) {
        if (signs[k] > 0) out.push_back(vertices_[k]);
    }
    const std::size_t kept = out.size();
    for (std::size_t k = 0; k < vertices_.size(); ++k) {
        if (signs[k] > 0) continue;
        const Vertex& gone = vertices_[k];
        for (std::size_t j = 0; j < kept; ++j) {
            const std::array shared{out[j].is_on(gone.faces[0]), out[j].is_on(gone.faces[1])};
            if (!shared[0] && !shared[1]) continue;
            if (shared[0] != shared[1] && !out[j].is_on(gone.faces[2])) continue;
            std::array<Face, 3> faces = gone.faces;
            faces[!shared[0] ? 0 : !shared[1] ? 1 : 2] = face;
            if (faces[0] > faces[1]) std::swap(faces[0], faces[1]);
            if (faces[1] > faces[2]) std::swap(faces[1], faces[2]);
            if (faces[0] > faces[1]) std::swap(faces[0], faces[1]);
            out.push_back(signs[k] == 0 ? Vertex{gone.at, faces, gone.side} : meet(faces));
        }
    }
    return out;
}

// The cube's faces are left out of the sum: they are nowhere negative, so that keeps it nowhere positive.
bool Polytope::nowhere_positive(std::span<const Face> faces, std::span<const Real> weights,
                                std::vector<WeightedLiteral>& sum) const {
    if (std::ranges::any_of(weights, [](const Real& weight) { return weight.sign() < 0; })) return false;
    const auto add_multiple = [](const auto& v, const auto& weight, const auto& f) {
        return std::array{v[0] + weight * f.a, v[1] + weight * f.p, v[2] + weight * f.q, v[3] + weight * f.c};
    };
    Vector coefficients;
    for (std::size_t k = 0; k < faces.size(); ++k) {
        if (faces[k] >= cube_faces)
            coefficients = in_words<WordInteger>(add_multiple, coefficients, weights[k], form(faces[k]));
    }
    const Form total = as_form(coefficients);
    if (total.a.sign() > 0 || total.c.sign() > 0 || product(total, total, d_).sign() > 0) return false;
    Real common;
    for (std::size_t k = 0; k < faces.size(); ++k) {
        if (faces[k] >= cube_faces) common = gcd(common, weights[k]);
    }
    if (common.is_zero()) return false;
    for (std::size_t k = 0; k < faces.size(); ++k) {
        if (faces[k] >= cube_faces && !weights[k].is_zero())
            sum.push_back({weights[k] / common, faces[k] - cube_faces});
    }
    return true;
}

// If two disks are disjoint, the combination that is orthogonal to the first shows it.
bool Polytope::excludes(Face face, Face other, std::vector<WeightedLiteral>& sum) const {
    const Real mixed = product(form(face), form(other), d_);
    if (mixed.sign() >= 0) return false;
    const Real own = product(form(face), form(face), d_);
    if (mixed * mixed < own * product(form(other), form(other), d_)) return false;
    return nowhere_positive(std::array{face, other}, std::array{-mixed, own}, sum);
}

// If three disks have no common point although any two do, a column of their Gram matrix's adjugate shows it.
bool Polytope::excludes(const std::array<Face, 3>& faces, std::vector<WeightedLiteral>& sum) const {
    const auto column = [d = d_](const auto& f, const auto& g, const auto& h) {
        const auto fg = inversive_product(f, g, d);
        const auto fh = inversive_product(f, h, d);
        const auto gg = inversive_product(g, g, d);
        const auto gh = inversive_product(g, h, d);
        const auto hh = inversive_product(h, h, d);
        return std::array{gg * hh - gh * gh, fh * gh - fg * hh, fg * gh - fh * gg};
    };
    return nowhere_positive(faces, in_words<WordInteger>(column, form(faces[0]), form(faces[1]), form(faces[2])), sum);
}

// Farkas's lemma: at the vertex where the form is greatest, the three faces there outweigh it.
std::vector<WeightedLiteral> Polytope::beyond_all_vertices(Face face) const {
    const Form positive{1, 0, 0, 1};
    std::vector<WeightedLiteral> sum;
    for (const Vertex& vertex : vertices_) {
        const std::array<Face, 4> faces{vertex.faces[0], vertex.faces[1], vertex.faces[2], face};
        // By Cramer's rule. The determinant is the same for each edge, so it serves as the weight of the form.
        std::array<Real, 4> weights;
        for (std::size_t k = 0; k < 3; ++k) {
            const Vector edge = cross(form(faces[(k + 1) % 3]), form(faces[(k + 2) % 3]), positive);
            if (k == 0) weights[3] = evaluate(form(faces[0]), edge);
            weights[k] = -evaluate(form(face), edge);
        }
        if (weights[3].sign() < 0) {
            for (Real& weight : weights) weight = -weight;
        }
        if (nowhere_positive(faces, weights, sum)) return sum;
    }
    throw std::logic_error("an empty polytope has no sum proof");
}

Polytope::Cut Polytope::cut(Literal literal) const {
    ARCPROOF_EXPECTS(literal / 4 < forms_->size());
    const Face face = literal + cube_faces;
    Cut out{.kind = Cut::Kind::Excluded};
    if (product(form(face), form(face), d_).sign() <= 0) { // it has one sign
        return nowhere_positive(std::array{face}, std::array{Real(1)}, out.sum) ? out : Cut{};
    }
    std::vector<int> signs;
    signs.reserve(vertices_.size());
    for (const Vertex& vertex : vertices_) signs.push_back(evaluate(form(face), vertex.at).sign());
    if (std::ranges::min(signs) >= 0) return {};
    // Two disjoint disks give the shortest sum.
    const auto is_disjoint = [&](Face other) { return other >= cube_faces && excludes(face, other, out.sum); };
    if (std::ranges::max(signs) <= 0) {
        if (std::ranges::none_of(faces_, is_disjoint)) out.sum = beyond_all_vertices(face);
        return out;
    }
    std::vector<Vertex> rest = clip(face, signs);
    const auto [outermost, innermost] = std::ranges::minmax_element(rest, {}, &Vertex::side);
    const bool plainly_crosses = outermost->side < 0 && (innermost->side > 0 || has_middle_inside(rest));
    if (!plainly_crosses) {
        if (std::ranges::any_of(faces_, is_disjoint)) return out;
        if (outermost->side >= 0) return {Cut::Kind::Inside, Polytope(*this, std::move(rest))};
        // If it misses the sphere, its point nearest the centre is on the new face.
        for (const Vertex& vertex : rest) {
            if (vertex.is_on(face) && excludes(vertex.faces, out.sum)) return out;
        }
    }
    return {Cut::Kind::Crossing, Polytope(*this, std::move(rest))};
}

// True only if the mean of the vertices is inside the sphere. At height 1 no coordinate exceeds 1, so the margin is far
// more than all the rounding errors.
bool Polytope::has_middle_inside(std::span<const Vertex> vertices) const {
    std::array<double, 4> sum{};
    for (const Vertex& vertex : vertices) {
        const std::array at{vertex.at[0].to_double(), vertex.at[1].to_double(), vertex.at[2].to_double(),
                            vertex.at[3].to_double()};
        if (!(at[0] + at[3] > 1e-100 && at[0] + at[3] < 1e100)) return false;
        const double weight = 1 / ((at[0] + at[3]) * static_cast<double>(vertices.size()));
        for (std::size_t k = 0; k < 4; ++k) sum[k] += at[k] * weight;
    }
    const auto d = static_cast<double>(d_);
    return sum[0] * sum[3] - sum[1] * sum[1] - sum[2] * sum[2] * d > 1e-9 * d;
}

std::vector<Vector> Polytope::distinct_vertices() const {
    std::vector<Vector> out;
    for (const Vertex& vertex : vertices_) {
        Vector at = as_vector(as_form(vertex.at).primitive());
        if (std::ranges::find(out, at) == out.end()) out.push_back(std::move(at));
    }
    return out;
}

std::vector<Literal> Polytope::faces() const {
    std::vector<Literal> out;
    for (const Face face : faces_) {
        if (face >= cube_faces) out.push_back(face - cube_faces);
    }
    return out;
}

// A point of the closed polytope: a vertex, the deepest point between two, the middle of a face's disk, or the centre.
Vector Polytope::point_inside_sphere() const {
    const Vector centre{1, 0, 0, 1};
    std::vector<Vector> candidates{centre};
    for (const Literal literal : faces()) {
        const Form& f = (*forms_)[literal];
        const Vector pole{f.c * d_ * -2, f.p * d_, f.q, f.a * d_ * -2};
        candidates.push_back(combine(evaluate(f, pole), centre, -evaluate(f, centre), pole));
    }
    const auto fits = [&](const Vector& v) {
        const auto within = [&](Face face) { return evaluate(form(face), v).sign() >= 0; };
        return height(v).sign() > 0 && depth(v, v, d_).sign() > 0 && std::ranges::all_of(faces_, within);
    };
    for (const Vertex& v : vertices_) {
        if (v.side > 0) return v.at;
        for (const Vertex& w : vertices_) {
            Vector between = v.side == 0 && w.side == 0
                                 ? combine(1, v.at, 1, w.at)
                                 : combine(depth(v.at, w.at, d_), v.at, -depth(v.at, v.at, d_), w.at);
            if (fits(between)) return between;
        }
    }
    const auto found = std::ranges::find_if(candidates, fits);
    if (found == candidates.end()) throw std::logic_error("a cell's polytope does not enter the sphere");
    return *found;
}

Complex Polytope::find_point(Budget& budget) const {
    ARCPROOF_EXPECTS(std::ranges::min_element(vertices_, {}, &Vertex::side)->side < 0);
    const auto level = [](const Vector& v) { return combine(1 / height(v), v, 0, v); };
    Vector middle;
    for (const Vertex& vertex : vertices_) middle = combine(1, middle, 1, vertex.at);
    // Interior points on either side of the sphere; the segment between them meets it in a point of the cell.
    const auto interior = [&](const Vector& toward, int side) {
        Vector v = level(middle);
        for (Real pull = 1; depth(v, v, d_).sign() != side; pull *= pull + 1)
            v = combine(1, level(middle), pull, level(toward));
        return level(v);
    };
    Vector inner = interior(point_inside_sphere(), 1);
    Vector outer = interior(std::ranges::min_element(vertices_, {}, &Vertex::side)->at, -1);
    while (true) {
        const Vector v = combine(Real(1, 2), inner, Real(1, 2), outer);
        budget.spend(8 + v[3].bits() / 16);
        Complex z(v[1] / v[3], v[2] / v[3], d_);
        const auto holds = [&](Face face) { return face < cube_faces || form(face).at(z).sign() > 0; };
        if (std::ranges::all_of(faces_, holds)) return z;
        (depth(v, v, d_).sign() > 0 ? inner : outer) = v;
    }
}

} // namespace arcproof
