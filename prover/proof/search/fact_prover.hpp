// Finds and proves the facts that claims rest on: the digit table and that it tiles, or the members of each family
// of branches and that they form a map; the fundamental set, the images under G, and boxes around the bodies of unions.
#pragma once

#include "certificates/writer.hpp"
#include "prover/proof/search/searcher.hpp"

namespace arcproof {

// Each need_ does its work once, and throws Undecided, every time, if that failed.
class FactProver {
public:
    FactProver(const Statement& statement, const Context& context);

    void need_families(); // the table of the digit rules is known, or the members of the branches
    void need_map();      // also, the cells tile or the branches form a map, and the fundamental set is known
    void need_region(RegionId region);
    void need_image(RegionId region);
    // Everything that a claim rests on. Returns its reaches, if it has sets L_j.
    std::vector<Reach> need_claim(const Claim& claim);

    // For any region. Nothing if z is on a boundary that matters.
    std::optional<bool> contains(RegionId region, const Complex& z, const Index& variables = {});

    const Facts& facts() const { return facts_; }
    RegionId add_hint(const Shape& shape);
    Solver& fresh_budget(); // the solver, with its budget renewed

    const std::vector<Fact>& lines() const { return lines_; }
    Evidence evidence() const { return {solver_.formulas.forms(), solver_.proof}; }

private:
    enum class Goal { Families, Map, Region, Image };

    void once(Goal goal, RegionId region, const std::function<void()>& work);
    // Nothing if one of them is false; `failure` then says how.
    std::optional<std::vector<StepId>> try_prove(const std::vector<Obligation>& obligations,
                                                 std::string* failure = nullptr);
    std::vector<StepId> prove(const std::vector<Obligation>& obligations, const std::string& otherwise);
    std::optional<StepId> try_step(const Obligation& obligation); // nothing if it is false or undecided
    std::optional<Box> box_around(const std::function<Formula(Translator&)>& formula);
    void find_table();
    Fact find_nearest_table();
    Fact find_walk_table();
    void find_tiling();
    void find_bound(RegionId region);
    void find_image(std::optional<RegionId> region);

    // In branch_facts.cpp.
    void record_members(std::size_t family, Census census, std::optional<StepId> step);
    bool try_members(std::size_t family, const Census& census);
    bool try_listing(std::size_t family);
    void find_members();
    void prove_map();
    std::optional<Reach> find_fibres(const Claim& claim, std::size_t family);
    Reach find_reach(const Claim& claim, std::size_t family);
    std::vector<Reach> need_reaches(const Claim& claim);

    Context context_;
    Facts facts_;
    Solver solver_;
    std::vector<Fact> lines_;
    std::map<std::pair<Goal, RegionId>, std::optional<Reason>> done_; // with the reason, if it failed
    std::map<std::pair<std::vector<RegionId>, std::vector<RegionId>>, std::vector<Reach>>
        reaches_; // by the K_i and L_i
};

} // namespace arcproof
