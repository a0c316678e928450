// Decides the parts of claims, each once, however many claims share it and whichever thread asks first.
#pragma once

#include <mutex>

#include "prover/proof/obligations/claims.hpp"
#include "prover/proof/search/many_pieces.hpp"
#include "prover/proof/search/strategy.hpp"

namespace arcproof {

class Parts {
public:
    Parts(const Statement& statement, const Facts& facts, const Context& context, const Strategy& strategy);

    // Announce every part first. After that, result() is safe to call from several threads.
    std::size_t announce(Part part, const Claim& claim, const std::vector<Reach>& reaches);
    const PartResult& result(std::size_t number);
    // The fact that the steps of the claim's parts rely on, if any. All of its parts must hold.
    const FacesFact* faces_fact(const Claim& claim);

private:
    struct Task {
        Task(Part which, const Claim* of, std::vector<Reach> within)
            : part(which), claim(of), reaches(std::move(within)) {}

        Part part;
        const Claim* claim;
        std::vector<Reach> reaches;
        std::once_flag started{};
        PartResult result{};
        std::optional<ByFaces> by_faces{}; // of Part::Partition
    };

    PartResult decide(Task& task);
    bool has_many_pieces(const Claim& claim) const;
    const ByFaces* faces_of(const Claim& claim);

    const Statement* statement_;
    Strategy strategy_;
    Runs runs_;
    std::deque<Task> tasks_;
    std::map<std::vector<std::string>, std::size_t> numbers_;
};

} // namespace arcproof
