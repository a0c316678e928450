#include "prover/ergodic/transfer/graph.hpp"

#include <unordered_map>

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "geometry/shapes/lattice.hpp"
#include "prover/dynamics/images.hpp"

namespace arcproof::transfer {
namespace {

struct SampledPiece {
    Shape shape;
    Complex point; // inside it
    Mobius chart;
};

Mobius bounding_chart(const Shape& piece, Decider& decider) {
    if (decider.bounding_box(piece)) return {};
    const std::optional<Complex> outside = decider.find_point(~piece);
    if (!outside) throw Undecided("a piece is the whole space, so it is bounded in no coordinate");
    return Mobius::inversion(1, false) * Mobius::translation(-*outside);
}

SampledPiece sampled(const Shape& piece, const Space& space, const Context& context) {
    Decider decider(space, context);
    const std::optional<Complex> point = decider.find_point(piece);
    ARCPROOF_EXPECTS(point.has_value());
    return {piece, *point, bounding_chart(piece, decider)};
}

std::vector<SampledPiece> sampled(const std::vector<Shape>& pieces, const Space& space, const Context& context) {
    std::vector<SampledPiece> out(pieces.size());
    parallel_for(pieces.size(), [&](std::size_t k) { out[k] = sampled(pieces[k], space, context); });
    return out;
}

// The digits of one family that take a piece onto the same pieces.
struct DigitGroup {
    Body targets;
    std::vector<InverseBranch> inverses{}; // whose maps do not yet allow for the charts of the targets
    std::optional<Tail> tail{};
};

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

class GraphBuilder {
public:
    GraphBuilder(const PiecewiseMap& map, const std::vector<Shape>& pieces, const Context& context)
        : map_(map), context_(context), pieces_(sampled(pieces, map.space, context)) {
        Decider decider(map.space, context);
        for (BranchFamily& family : map_.families) {
            std::vector<Shape> targets;
            targets.reserve(family.table.size());
            for (const BranchFamily::Entry& entry : family.table) targets.push_back(entry.target);
            const Shape all = Shape::any_of(std::move(targets));
            const bool may_have_tails = !family.has_single_digit() && !decider.is_empty(all);
            domains_.push_back(may_have_tails ? std::optional(enclosing_disk(all, map.space, decider, context))
                                              : std::nullopt);
            if (may_have_tails) family.lattice = centred_lattice(family, *domains_.back());
        }
    }

    PieceGraph build() const {
        PieceGraph graph{map_.space, {}};
        for (const SampledPiece& piece : pieces_) graph.pieces.push_back({piece.chart, piece.shape.image(piece.chart)});
        Progress progress("following the branches", pieces_.size());
        Budget budget(context_);
        std::vector<std::vector<DigitGroup>> groups(pieces_.size());
        parallel_for_in_order(
            pieces_.size(), [&](std::size_t source) { groups[source] = groups_from(source); },
            [&](std::size_t source) {
                for (DigitGroup& group : std::exchange(groups[source], {})) {
                    budget.spend(group.targets.size() * (group.inverses.size() + 1));
                    add_group(graph, std::move(group));
                }
                progress.advance();
            });
        return graph;
    }

private:
    // The image is a union of pieces, so one point of each tells which.
    Body pieces_in(const Shape& image, Decider& decider) const {
        Body body;
        for (std::size_t k = 0; k < pieces_.size(); ++k) {
            const std::optional<bool> inside = image.contains(pieces_[k].point);
            if (inside ? *inside : decider.subset(pieces_[k].shape, image)) body.push_back(k);
        }
        return body;
    }

    Decomposition decompose(const BranchFamily& family, std::size_t source) const {
        Solver solver(map_.space, context_);
        Decider decider(map_.space, context_);
        const std::vector<BranchImage> images = branch_images(family, pieces_[source].shape, solver);
        std::unordered_map<const void*, Body> bodies;
        Decomposition out;
        for (BranchImage image : images) {
            const auto [place, is_new] = bodies.try_emplace(image.image.identity());
            if (is_new) place->second = pieces_in(image.image, decider);
            if (map_.space.line) image.digits.range[1] = Range::point(0); // the second variable means nothing there
            if (!place->second.empty()) out[place->second].push_back(image.digits);
        }
        return out;
    }

    std::vector<DigitGroup> groups_from(std::size_t source) const {
        Budget budget(context_);
        std::vector<DigitGroup> groups;
        for (std::size_t family = 0; family < map_.families.size(); ++family) {
            for (const auto& [targets, digits] : decompose(map_.families[family], source)) {
                add_digits(groups.emplace_back(DigitGroup{targets}), family, source, digits, budget);
            }
        }
        return groups;
    }

    void add_digits(DigitGroup& group, std::size_t family, std::size_t source, const DigitSets& digits,
                    Budget& budget) const {
        const BranchFamily& branches = map_.families[family];
        // The inverse of the digit a is z ↦ back(z + a). Unless it is affine, back(y) is back.a + residue/(y + back.d).
        const Mobius back = pieces_[source].chart * branches.mobius.inverse();
        const Complex residue = back.b - back.a * back.d;
        const std::optional<RationalDisk> domain = back.is_affine() ? std::nullopt : domains_[family];
        const Complex shift = domain ? domain->centre - *back.pole() : 0;
        const auto radius = domain ? std::optional(tail_radius(branches, *domain, residue)) : std::nullopt;
        auto [near, far] = divide_by_size(digits, branches.lattice + shift, radius, budget);
        for (const Complex& point : near) {
            group.inverses.push_back({{family, point - shift}, source, back * Mobius::translation(point - shift)});
        }
        if (far.is_empty()) return;
        const Real distance = far.distance();
        group.tail = {family,  source,      branches.lattice, digits,         back.a,
                      residue, back.mirror, *domain,          std::move(far), distance};
    }

    static void add_group(PieceGraph& graph, DigitGroup group) {
        for (const InverseBranch& inverse : group.inverses) {
            const std::size_t shared = graph.inverses.size();
            graph.inverses.push_back(inverse);
            for (const std::size_t target : group.targets) {
                GraphPiece& piece = graph.pieces[target];
                piece.inverses.push_back(piece.chart.is_affine() ? shared : graph.inverses.size());
                if (piece.chart.is_affine()) continue;
                graph.inverses.push_back({inverse.branch, inverse.source, inverse.map * piece.chart.inverse()});
            }
        }
        if (!group.tail) return;
        for (const std::size_t target : group.targets) graph.pieces[target].tails.push_back(graph.tails.size());
        graph.tails.push_back(std::move(*group.tail));
    }

    PiecewiseMap map_; // with centred lattices
    Context context_;
    std::vector<SampledPiece> pieces_;
    std::vector<std::optional<RationalDisk>> domains_; // around the targets of each family that has several digits
};

using Neighbours = std::vector<std::vector<std::size_t>>;

// Marks all that can be reached from the start without passing a marked vertex.
void mark_reachable(const Neighbours& neighbours, std::size_t start, std::vector<bool>& marked) {
    marked[start] = true;
    for (std::vector<std::size_t> open{start}; !open.empty();) {
        const std::size_t vertex = open.back();
        open.pop_back();
        for (const std::size_t next : neighbours[vertex]) {
            if (!marked[next]) open.push_back(next);
            marked[next] = true;
        }
    }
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
    return GraphBuilder(map, pieces, context).build();
}

std::vector<bool> recurrent_pieces(const PieceGraph& graph) {
    const std::size_t count = graph.pieces.size();
    Neighbours sources(count);
    Neighbours targets(count);
    for (std::size_t k = 0; k < count; ++k) {
        for (const std::size_t inverse : graph.pieces[k].inverses) sources[k].push_back(graph.inverses[inverse].source);
        for (const std::size_t tail : graph.pieces[k].tails) sources[k].push_back(graph.tails[tail].source);
        for (const std::size_t source : sources[k]) targets[source].push_back(k);
    }
    // If G leads to some piece from every piece, it does so to the last one at which a backward search has to begin.
    std::vector<bool> marked(count);
    std::size_t last = 0;
    for (std::size_t k = 0; k < count; ++k) {
        if (marked[k]) continue;
        last = k;
        mark_reachable(sources, last, marked);
    }
    marked.assign(count, false);
    mark_reachable(sources, last, marked);
    if (std::ranges::count(marked, false) > 0) {
        throw NotErgodic("the graph of the pieces has more than one recurrent class, so G is not ergodic");
    }
    marked.assign(count, false);
    mark_reachable(targets, last, marked);
    if (is_single_cycle(graph, marked)) {
        throw NotErgodic("an iterate of G is one Möbius map of a piece onto itself, so G is neither uniformly "
                         "expanding nor ergodic");
    }
    return marked;
}

} // namespace arcproof::transfer
