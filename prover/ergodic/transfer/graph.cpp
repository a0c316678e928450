#include "prover/ergodic/transfer/graph.hpp"

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "geometry/shapes/lattice.hpp"

namespace arcproof::transfer {
namespace {

Mobius bounding_chart(const Shape& piece, const Space& space, const Context& context) {
    Decider decider(space, context);
    if (decider.bounding_box(piece)) return {};
    const std::optional<Complex> outside = decider.find_point(~piece);
    if (!outside) throw Undecided("a piece is the whole space, so it is bounded in no coordinate");
    return Mobius::inversion(1, false) * Mobius::translation(-*outside);
}

// The digits from this size on are summed together. Their series then converge about as fast as that of a piece does.
// On the line there are few digits below it, so it can be larger.
Real tail_radius(const BranchFamily& family, const RationalDisk& domain, const Complex& residue) {
    const Offset& lattice = family.lattice;
    const Real spacing =
        family.space.line ? lattice.p.x : (lattice.p.x * (lattice.q - lattice.q.x).norm().sqrt_above()).sqrt_above();
    const Real contracting = domain.radius + 2 * residue.norm().sqrt_above().sqrt_above();
    return std::max({7 * domain.radius, (family.space.line ? 12 : Real(9, 2)) * spacing, contracting});
}

// The sets of digits are cut at the origin of the lattice, and a cone is the harder to sum over the further its apex is
// from the digits that take 0 to the domain. So the origin is moved there.
Offset centred_lattice(const BranchFamily& family, const RationalDisk& domain) {
    const Index v = Basis(family.lattice, family.space).coordinates(-domain.centre - family.lattice.base);
    return family.lattice + family.lattice.along({(v[0] + Real(1, 2)).floor(), (v[1] + Real(1, 2)).floor()});
}

// A disk around all the targets of the family, if it has several digits.
std::optional<RationalDisk> disk_around_targets(const BranchFamily& family, const Context& context) {
    std::vector<Shape> targets;
    targets.reserve(family.table.size());
    for (const BranchFamily::Entry& entry : family.table) targets.push_back(entry.target);
    const Shape all = Shape::any_of(std::move(targets));
    Decider decider(family.space, context);
    if (family.has_single_digit() || decider.is_empty(all)) return std::nullopt;
    return enclosing_disk(all, family.space, decider, context);
}

// The inverses along one edge.
struct EdgeInverses {
    PieceSet targets;
    std::vector<InverseBranch> inverses{}; // whose maps do not yet allow for the charts of the targets
    std::optional<Tail> tail{};
};

// `domain` is the disk around the targets of the edge's family.
EdgeInverses inverses_along(const Transition& edge, std::size_t source, const Mobius& chart,
                            const TransitionGraph& graph, std::optional<RationalDisk> domain, Budget& budget) {
    const BranchFamily& branches = graph.map().families[edge.family];
    const Offset& frame = graph.frame(edge.family);
    // The inverse of the digit a is z ↦ back(z + a). Unless it is affine, back(y) is back.a + residue/(y + back.d).
    const Mobius back = chart * branches.mobius.inverse();
    const Complex residue = back.b - back.a * back.d;
    if (back.is_affine()) domain.reset();
    const Complex shift = domain ? domain->centre - *back.pole() : 0;
    const auto radius = domain ? std::optional(tail_radius(branches, *domain, residue)) : std::nullopt;
    auto [near, far] = divide_by_size(edge.digits, frame + shift, radius, budget);
    EdgeInverses out{edge.covered};
    for (const Complex& point : near) {
        out.inverses.push_back({{edge.family, point - shift}, source, back * Mobius::translation(point - shift)});
    }
    if (far.is_empty()) return out;
    const Real distance = far.distance();
    out.tail = {edge.family, source,      frame,   edge.digits,    back.a,
                residue,     back.mirror, *domain, std::move(far), distance};
    return out;
}

void add_inverses(PieceGraph& graph, EdgeInverses edge) {
    for (const InverseBranch& inverse : edge.inverses) {
        const std::size_t shared = graph.inverses.size();
        graph.inverses.push_back(inverse);
        for (const std::size_t target : edge.targets) {
            GraphPiece& piece = graph.pieces[target];
            piece.inverses.push_back(piece.chart.is_affine() ? shared : graph.inverses.size());
            if (piece.chart.is_affine()) continue;
            graph.inverses.push_back({inverse.branch, inverse.source, inverse.map * piece.chart.inverse()});
        }
    }
    if (!edge.tail) return;
    for (const std::size_t target : edge.targets) graph.pieces[target].tails.push_back(graph.tails.size());
    graph.tails.push_back(std::move(*edge.tail));
}

// Whether just one branch leads into each piece of the recurrent class from within it. The class then has as many edges
// as pieces, and as it is strongly connected, it is a cycle. A tail counts as several branches.
bool is_single_cycle(const PieceGraph& graph, const std::vector<bool>& recurrent) {
    const auto inverse_is_within = [&](std::size_t k) { return recurrent[graph.inverses[k].source]; };
    const auto tail_is_within = [&](std::size_t k) { return recurrent[graph.tails[k].source]; };
    for (std::size_t k = 0; k < recurrent.size(); ++k) {
        const GraphPiece& piece = graph.pieces[k];
        if (recurrent[k] && (std::ranges::count_if(piece.inverses, inverse_is_within) != 1 ||
                             std::ranges::any_of(piece.tails, tail_is_within)))
            return false;
    }
    return true;
}

} // namespace

Real Tail::clearance() const {
    ARCPROOF_EXPECTS(distance > domain.radius);
    return distance - domain.radius;
}

PieceGraph graph_of(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Context& context) {
    PiecewiseMap centred = map;
    std::vector<std::optional<RationalDisk>> domains;
    for (BranchFamily& family : centred.families) {
        domains.push_back(disk_around_targets(family, context));
        if (domains.back()) family.lattice = centred_lattice(family, *domains.back());
    }
    const TransitionGraph transitions(std::move(centred), pieces, context, {.is_building = true});
    PieceGraph graph{map.space, transitions.recurrent_classes(), std::vector<GraphPiece>(pieces.size())};
    parallel_for(pieces.size(), [&](std::size_t k) {
        const Mobius chart = bounding_chart(pieces[k], map.space, context);
        graph.pieces[k] = {chart, pieces[k].image(chart)};
    });
    std::vector<std::vector<EdgeInverses>> found(pieces.size());
    const auto invert = [&](std::size_t source) {
        Budget own(context);
        std::vector<Transition> edges = transitions.edges_from(source);
        std::ranges::sort(edges, {}, [](const Transition& edge) { return std::tie(edge.family, edge.covered); });
        const Mobius& chart = graph.pieces[source].chart;
        for (const Transition& edge : edges)
            found[source].push_back(inverses_along(edge, source, chart, transitions, domains[edge.family], own));
    };
    Budget budget(context);
    parallel_for_in_order(pieces.size(), invert, [&](std::size_t source) {
        for (EdgeInverses& edge : std::exchange(found[source], {})) {
            budget.spend(edge.targets.size() * (edge.inverses.size() + 1));
            add_inverses(graph, std::move(edge));
        }
    });
    return graph;
}

std::vector<bool> recurrent_pieces(const PieceGraph& graph) {
    if (graph.classes.size() > 1) {
        throw NotErgodic("the graph of the pieces has more than one recurrent class, so G is not ergodic");
    }
    std::vector<bool> marked(graph.pieces.size());
    for (const std::size_t piece : graph.classes.at(0).pieces) marked[piece] = true;
    if (is_single_cycle(graph, marked)) {
        throw NotErgodic("an iterate of G is one Möbius map of a piece onto itself, so G is neither uniformly "
                         "expanding nor ergodic");
    }
    return marked;
}

} // namespace arcproof::transfer
