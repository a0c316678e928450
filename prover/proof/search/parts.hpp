// Decides the parts of claims, each once, however many claims share it and whichever thread asks first.
#pragma once

#include <mutex>

#include "prover/proof/obligations/claims.hpp"
#include "prover/proof/search/explain.hpp"

namespace arcproof {

struct PartResult {
    std::size_t size = 0;              // how many obligations the part has
    std::optional<std::size_t> failed; // the one that is false
    std::optional<Witness> witness;    // for that one
    std::string reason;                // if none is false and one is undecided
    std::vector<StepRef> steps;        // for each obligation, or for the false one
    std::vector<std::unique_ptr<Evidence>> evidence;
};

class Parts {
public:
    Parts(const Statement& statement, const Facts& facts, const Limits& limits);

    // Announce every part first. After that, result() is safe to call from several threads.
    std::size_t announce(Part part, const Claim& claim, const std::vector<Reach>& reaches);
    const PartResult& result(std::size_t number);

private:
    struct Task {
        Task(Part which, const Claim* of, std::vector<Reach> within)
            : part(which), claim(of), reaches(std::move(within)) {}

        Part part;
        const Claim* claim;
        std::vector<Reach> reaches;
        std::once_flag started{};
        PartResult result{};
    };

    PartResult decide(const Task& task) const;
    PartResult decide_run(std::span<const Obligation> run, const Claim& claim) const;

    const Facts* facts_;
    Limits limits_;
    PieceNames pieces_;
    std::deque<Task> tasks_;
    std::map<std::vector<std::string>, std::size_t> numbers_;
};

} // namespace arcproof
