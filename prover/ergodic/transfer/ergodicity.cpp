#include "prover/ergodic/transfer/ergodicity.hpp"

#include "base/progress.hpp"
#include "prover/ergodic/transfer/covering.hpp"
#include "prover/search/building.hpp"

namespace arcproof::transfer {

Ergodicity Ergodicity::shown() { return {true, "the theorem on expanding maps"}; }

Ergodicity Ergodicity::after(const Undecided& failure) {
    if (dynamic_cast<const NotErgodic*>(&failure) == nullptr) return {.reason = failure.reason()};
    return {false, "the theorem on recurrent classes", failure.reason()};
}

Ergodicity ergodicity_of(System& system) {
    // The answer only comes beside other numbers, so it should not take much longer than they do.
    constexpr std::uint64_t most_work = 1'000'000;
    constexpr std::size_t most_pieces = 200;
    const Context& context = system.context();
    const Context brief = context.with_work_at_most(most_work);
    const char* const too_long = "a short search did not settle it; --operator searches for longer";
    const Progress progress("deciding ergodicity");
    try {
        System hurried(system.document(), brief);
        const std::vector<Shape> pieces = building_partition(hurried, {{brief}, most_pieces}).pieces;
        if (pieces.empty()) return {.reason = {too_long, Stop::Size}};
        require_ergodic(graph_of(system.map(), pieces, brief), brief);
        return Ergodicity::shown();
    } catch (const LimitReached& limit) {
        return {.reason = context.is_stopped() || context.work <= most_work ? limit.reason()
                                                                            : Reason{too_long, limit.stop()}};
    } catch (const Undecided& failure) {
        return Ergodicity::after(failure);
    }
}

} // namespace arcproof::transfer
