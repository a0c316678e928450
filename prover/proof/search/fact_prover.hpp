// Finds and proves the facts that claims rest on: the digit table, that it tiles, the fundamental set, the images
// under G, and boxes around the bodies of unions.
#pragma once

#include "certificates/writer.hpp"
#include "prover/proof/search/searcher.hpp"

namespace arcproof {

// Each need_ does its work once, and throws Undecided, every time, if that failed.
class FactProver {
public:
    FactProver(const Statement& statement, const Limits& limits);

    void need_table();
    void need_map(); // the table tiles, and the fundamental set is known
    void need_region(RegionId region);
    void need_image(RegionId region);
    Reach need_reach(const std::vector<RegionId>& duals);
    // Everything that a claim rests on. Returns its reach, if it has sets L_j.
    std::optional<Reach> need_claim(const Claim& claim);

    const Facts& facts() const { return facts_; }
    RegionId add_hint(const Shape& shape);
    Solver& fresh_budget(); // the solver, with its budget renewed

    const std::vector<Fact>& lines() const { return lines_; }
    Evidence evidence() const { return {solver_.formulas.forms(), solver_.proof}; }

private:
    enum class Goal { Table, Algorithm, Region, Image };

    void once(Goal goal, RegionId region, const std::function<void()>& work);
    // Nothing if one of them is false; `failure` then says how.
    std::optional<std::vector<StepId>> try_prove(const std::vector<Obligation>& obligations,
                                                 std::string* failure = nullptr);
    std::vector<StepId> prove(const std::vector<Obligation>& obligations, const std::string& otherwise);
    std::optional<Box> box_around(const std::function<Formula(Translator&)>& formula);
    Fact find_nearest_table();
    Fact find_walk_table();
    void find_tiling();
    void find_bound(RegionId region);
    void find_image(std::optional<RegionId> region);

    Limits limits_;
    Facts facts_;
    Solver solver_;
    std::vector<Fact> lines_;
    std::map<std::pair<Goal, RegionId>, std::optional<std::string>> done_; // with the reason, if it failed
    std::map<std::vector<RegionId>, Reach> reaches_;
};

} // namespace arcproof
