// What a search in the plane has proved, in a form that other paths of the search can use.
//
// A proof rests on few of the literals that were assumed on the way to it: those in its sums and products, which are
// its premises. So it serves on every path that assumes these, whatever else the path assumes, and in whatever order.
#pragma once

#include "geometry/solver/proof.hpp"

namespace arcproof {

// Not for several threads at once.
class Lemmas {
public:
    // The proof must outlive it.
    explicit Lemmas(const Proof& proof) : proof_(&proof) {}

    // The path is a stack of literals, each of which may be on it once.
    void assume(Literal literal);
    void retract();
    void clear_path();

    // The step shows that the formula is false wherever the step's premises hold.
    void add_refutation(Formula f, StepId step) { add(refutations_, id(f), step); }
    // The step shows that its premises, which include this literal, leave no point.
    void add_conflict(Literal literal, StepId step) { add(conflicts_, literal, step); }
    // Whether all the premises of a step in the plane are on the path.
    bool applies(StepId step);
    bool has_premise(StepId step, Literal literal);
    // Each gives one of the latest such steps that applies, if there is one.
    std::optional<StepId> refutation(Formula f) { return find(refutations_, id(f)); }
    std::optional<StepId> conflict(Literal literal) { return find(conflicts_, literal); }

private:
    using Index = std::vector<std::uint32_t>; // for each key, the position of its latest entry, or 0
    struct Entry {
        StepId step;
        std::uint32_t earlier; // with the same key
    };
    struct Slice {
        std::uint32_t first = UINT32_MAX, last = 0;
    };

    void add(Index& index, std::uint32_t key, StepId step);
    std::optional<StepId> find(const Index& index, std::uint32_t key);
    Slice premises_of(StepId step);

    const Proof* proof_;
    std::vector<Literal> path_;
    std::vector<char> is_assumed_; // by literal
    Index refutations_, conflicts_;
    std::vector<Entry> entries_{Entry{}};
    std::vector<Slice> slices_; // of premises_, by step; each is worked out when it is first needed
    std::vector<Literal> premises_;
};

} // namespace arcproof
