// The process of Proposition 3.8, replayed on a partition that is known to be building.
// Every set that the process makes is a union of that partition's pieces, so it is enough to group them.
#pragma once

#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

class Refinement {
public:
    struct Stage {
        std::vector<std::size_t> part_of; // for each piece, the part of this stage that holds it
        std::size_t parts = 1;
        std::optional<std::size_t> branch{}; // the position of the branch whose set X makes the next stage
        std::vector<bool> cutter{};          // which pieces make up that X
    };

    // Takes the branch with the smallest digit that cuts at each stage. It looks further out until the parts are the
    // pieces themselves, or the digits are too many; so it may stop early only for digits beyond reach().
    Refinement(Scene& scene, const Pieces& pieces);

    const std::vector<Stage>& stages() const { return stages_; }
    const std::vector<Branch>& branches() const { return branches_; }
    const Real& reach() const { return reach_; }
    // Which pieces lie in a set X of this branch that is not a union of the stage's parts.
    std::vector<bool> unbuildable(const Stage& stage, std::size_t branch) const;

private:
    using Parts = std::vector<std::optional<std::size_t>>;
    // For each piece, the part from which the branch brings it.
    Parts source_parts(const Stage& stage, std::size_t branch) const;
    bool advance();

    Real reach_;
    std::vector<Branch> branches_;
    std::vector<Parts> sources_; // for each branch and piece, the piece from which the branch brings it
    std::vector<Stage> stages_;
};

} // namespace arcproof::figures
