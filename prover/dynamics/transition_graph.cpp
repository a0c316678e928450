#include "prover/dynamics/transition_graph.hpp"

#include <numeric>
#include <set>

#include "base/parallel.hpp"
#include "base/progress.hpp"

namespace arcproof {
namespace {

using Neighbours = std::vector<PieceSet>;
using Depths = std::vector<std::optional<std::int64_t>>;

// A breadth-first search through the pieces that have no depth yet. It gives them one, and returns them.
PieceSet explore(const Neighbours& neighbours, std::size_t start, Depths& depths) {
    depths[start] = 0;
    PieceSet found{start};
    for (std::size_t k = 0; k < found.size(); ++k) {
        for (const std::size_t next : neighbours[found[k]]) {
            if (depths[next]) continue;
            depths[next] = *depths[found[k]] + 1;
            found.push_back(next);
        }
    }
    std::ranges::sort(found);
    return found;
}

// The length of a cycle is the sum of depth(from) + 1 − depth(to) over its edges. Each such term is also the difference
// of the lengths of two cycles through the start, so the period is their greatest common divisor.
RecurrentClass class_of(const Neighbours& targets, std::size_t start) {
    Depths depths(targets.size());
    RecurrentClass out{explore(targets, start, depths), 0};
    for (const std::size_t from : out.pieces) {
        for (const std::size_t to : targets[from]) out.period = std::gcd(out.period, *depths[from] + 1 - *depths[to]);
    }
    return out;
}

// Backward searches from one root after another divide up the pieces. A root leads to no piece of an earlier search. So
// if it leads to no later root, then all that it leads to leads back to it.
std::vector<RecurrentClass> classes_of(const Neighbours& targets) {
    Neighbours sources(targets.size());
    for (std::size_t from = 0; from < targets.size(); ++from) {
        for (const std::size_t to : targets[from]) sources[to].push_back(from);
    }
    PieceSet roots;
    Depths seen(targets.size());
    for (std::size_t piece = 0; piece < targets.size(); ++piece) {
        if (!seen[piece]) explore(sources, roots.emplace_back(piece), seen);
    }
    std::vector<RecurrentClass> classes;
    for (Depths leads_to_later(targets.size()); !roots.empty(); roots.pop_back()) {
        if (leads_to_later[roots.back()]) continue;
        explore(sources, roots.back(), leads_to_later);
        if (!targets[roots.back()].empty()) classes.push_back(class_of(targets, roots.back()));
    }
    std::ranges::reverse(classes);
    return classes;
}

} // namespace

TransitionGraph::TransitionGraph(PiecewiseMap map, std::vector<Shape> pieces, const Context& context,
                                 const PartitionHints& hints)
    : PointedPartition(std::move(map), std::move(pieces), context, hints), edges_(piece_count()) {
    Progress progress("following the branches", piece_count());
    Budget budget(context);
    Neighbours targets;
    const auto follow = [&](std::size_t source) {
        for (std::size_t family = 0; family < this->map().families.size(); ++family)
            std::ranges::move(transitions(family, piece(source), context), std::back_inserter(edges_[source]));
    };
    parallel_for_in_order(piece_count(), follow, [&](std::size_t source) {
        std::set<std::size_t> met;
        for (const Transition& edge : edges_[source]) {
            budget.spend(edge.covered.size() + edge.cut.size());
            met.insert(edge.covered.begin(), edge.covered.end());
            met.insert(edge.cut.begin(), edge.cut.end());
        }
        targets.emplace_back(met.begin(), met.end());
        progress.advance();
    });
    classes_ = classes_of(targets);
}

} // namespace arcproof
