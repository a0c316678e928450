#include "prover/tools/figures/refinement.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "prover/tools/figures/cells.hpp"
#include "prover/tools/figures/piece_finder.hpp"

namespace arcproof::figures {

Refinement::Refinement(Subject& subject, const Pieces& pieces) : reach_(subject.image_view().radius) {
    const BranchFamily& algorithm = subject.algorithm();
    const PieceFinder finder(pieces.patches, subject.home_view());
    const Mobius back = algorithm.mobius.inverse();
    std::vector<Complex> samples;
    for (const Patch& piece : pieces.patches) samples.push_back(subject.generic_point(piece.shape));
    const Real furthest = subject.cell_size() * (subject.space().line ? 400 : 10);
    for (;; reach_ *= 2) {
        digits_ = digits_in(algorithm, Box::square(reach_, subject.space()));
        sources_.clear();
        for (const Complex& digit : digits_) {
            subject.check_time();
            const Shape cell = algorithm.target(digit);
            Parts& sources = sources_.emplace_back();
            for (const Complex& z : samples) {
                const std::optional<Complex> source = cell.contains(z) == true ? back.apply(z + digit) : std::nullopt;
                sources.push_back(source ? finder.find(to_point(*source)) : std::nullopt);
            }
        }
        stages_ = {{std::vector<std::size_t>(samples.size())}};
        while (advance()) subject.check_time();
        if (stages_.back().parts == samples.size() || reach_ >= furthest) return;
    }
}

Refinement::Parts Refinement::source_parts(const Stage& stage, std::size_t digit) const {
    Parts parts = sources_[digit];
    for (std::optional<std::size_t>& part : parts) {
        if (part) part = stage.part_of[*part];
    }
    return parts;
}

std::vector<bool> Refinement::unbuildable(const Stage& stage, std::size_t digit) const {
    const Parts sources = source_parts(stage, digit);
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
    for (std::size_t digit = 0; digit < digits_.size(); ++digit) {
        const std::vector<bool> bad = unbuildable(stage, digit);
        const auto first = std::find(bad.begin(), bad.end(), true);
        if (first == bad.end()) continue;
        const Parts sources = source_parts(stage, digit);
        stage.digit = digit;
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
