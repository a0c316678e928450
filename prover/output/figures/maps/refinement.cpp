#include "prover/output/figures/maps/refinement.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "prover/dynamics/float_graph.hpp"
#include "prover/output/figures/maps/cylinders.hpp"

namespace arcproof::figures {

namespace {

std::vector<Branch> branches_within(Scene& scene, const Real& reach) {
    const std::vector<BranchFamily>& families = scene.map().families;
    std::vector<Branch> branches;
    for (std::size_t k = 0; k < families.size(); ++k) {
        const DigitWindow window = digit_window(scene, families[k], scene.home_view(), reach);
        for (const Complex& digit : window.digits) branches.push_back({k, digit});
    }
    std::ranges::stable_sort(branches, {}, [](const Branch& branch) { return branch.digit.norm(); });
    return branches;
}

} // namespace

Refinement::Refinement(Scene& scene, const Pieces& pieces) : reach_(scene.image_view().radius) {
    std::vector<Shape> shapes;
    shapes.reserve(pieces.patches.size());
    for (const Patch& piece : pieces.patches) shapes.push_back(piece.shape);
    const FloatGraph graph(PointedPartition(scene.map(), std::move(shapes), scene.context()));
    const Real furthest = scene.cell_size() * (scene.space().line ? 400 : 10);
    for (;; reach_ *= 2) {
        branches_ = branches_within(scene, reach_);
        sources_.clear();
        for (const Branch& branch : branches_) {
            scene.check_time();
            sources_.push_back(graph.sources_under(branch));
        }
        stages_ = {{std::vector<std::size_t>(graph.piece_count())}};
        while (advance()) scene.check_time();
        if (stages_.back().parts == graph.piece_count() || reach_ >= furthest) return;
    }
}

Refinement::Parts Refinement::source_parts(const Stage& stage, std::size_t branch) const {
    Parts parts = sources_[branch];
    for (std::optional<std::size_t>& part : parts) {
        if (part) part = stage.part_of[*part];
    }
    return parts;
}

std::vector<bool> Refinement::unbuildable(const Stage& stage, std::size_t branch) const {
    const Parts sources = source_parts(stage, branch);
    // A set X is unbuildable if it holds one piece of a part and not another.
    std::vector<std::optional<std::size_t>> first_piece(stage.parts);
    std::vector<bool> cuts(stage.parts);
    for (std::size_t k = 0; k < sources.size(); ++k) {
        std::optional<std::size_t>& first = first_piece[stage.part_of[k]];
        if (!first) first = k;
        if (sources[k] == sources[*first]) continue;
        for (const std::size_t piece : {k, *first}) {
            if (sources[piece]) cuts[*sources[piece]] = true;
        }
    }
    std::vector<bool> found(sources.size());
    for (std::size_t k = 0; k < sources.size(); ++k) found[k] = sources[k] && cuts[*sources[k]];
    return found;
}

bool Refinement::advance() {
    Stage& stage = stages_.back();
    for (std::size_t branch = 0; branch < branches_.size(); ++branch) {
        const std::vector<bool> bad = unbuildable(stage, branch);
        const auto first = std::find(bad.begin(), bad.end(), true);
        if (first == bad.end()) continue;
        const Parts sources = source_parts(stage, branch);
        stage.branch = branch;
        for (const auto& source : sources)
            stage.cutter.push_back(source == sources[static_cast<std::size_t>(first - bad.begin())]);

        // The side of each part that is outside X keeps its number, and so its colour.
        std::set<std::size_t> outside;
        for (std::size_t k = 0; k < sources.size(); ++k) {
            if (!stage.cutter[k]) outside.insert(stage.part_of[k]);
        }
        Stage next{stage.part_of, stage.parts};
        std::map<std::size_t, std::size_t> added;
        for (std::size_t k = 0; k < sources.size(); ++k) {
            if (!stage.cutter[k] || !outside.contains(stage.part_of[k])) continue;
            next.part_of[k] = added.emplace(stage.part_of[k], stage.parts + added.size()).first->second;
        }
        next.parts += added.size();
        stages_.push_back(std::move(next));
        return true;
    }
    return false;
}

} // namespace arcproof::figures
