// The steps of proofs that a formula is empty or inhabited. Section 5 of docs/certificates.md defines each rule.
#pragma once

#include <span>

#include "geometry/solver/formula.hpp"

namespace arcproof {

using StepId = std::uint32_t;

enum class Rule : std::uint8_t {
    False,
    Branch,
    Sum,
    Product,
    Cuts,
    Halves,
    Cut,
    Mod,
    Cone,
    Slide,
    Move,
    Grid,
    Window,
    Case,
    Point,
    Each,
    Whole
};

// A step, as a view of its contents.
struct Step {
    Rule rule = Rule::False;
    std::uint8_t which = 0;          // the point or the axis
    bool mirror = false;             // of the map in Move and Grid
    std::span<const Real> numbers{}; // of a Case: the id of its region
    std::span<const Literal> literals{};
    std::span<const StepId> children{};
};

class Proof {
public:
    static constexpr StepId false_step = 0;

    Proof() { add({}); }

    StepId add(const Step& step) {
        records_.push_back({step.rule, step.which, step.mirror, append(numbers_, step.numbers),
                            append(references_, step.literals), append(references_, step.children)});
        return static_cast<StepId>(records_.size() - 1);
    }
    // The first child is for the side on which the literal holds.
    StepId add_branch(Literal literal, const std::array<StepId, 2>& children) {
        return add({.rule = Rule::Branch, .literals = std::array{literal}, .children = children});
    }

    // Valid until the next step is added.
    Step operator[](StepId id) const {
        const Record& record = records_[id];
        return {record.rule,
                record.which,
                record.mirror,
                view(numbers_, record.numbers),
                view(references_, record.literals),
                view(references_, record.children)};
    }
    std::size_t size() const { return records_.size(); }

private:
    struct Slice {
        std::uint32_t first, count;
    };
    struct Record {
        Rule rule;
        std::uint8_t which;
        bool mirror;
        Slice numbers, literals, children;
    };

    template <class T>
    static Slice append(std::vector<T>& pool, std::span<const T> items) {
        const Slice slice{static_cast<std::uint32_t>(pool.size()), static_cast<std::uint32_t>(items.size())};
        for (const T& item : items) pool.push_back(item);
        return slice;
    }
    template <class T>
    static std::span<const T> view(const std::vector<T>& pool, Slice slice) {
        return std::span(pool).subspan(slice.first, slice.count);
    }

    std::vector<Record> records_;
    std::vector<Real> numbers_;
    std::vector<std::uint32_t> references_;
};

} // namespace arcproof
