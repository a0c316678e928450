// A statement's map and regions as plain shapes, for everything that is not a proof: discovery, figures, orbits.
// The answers are exact and cover all digits, but no checker has seen them: only prove() may say "proved".
#pragma once

#include "certificates/statement.hpp"
#include "geometry/solver/decide.hpp"
#include "prover/dynamics/images.hpp"

namespace arcproof {

// Not for several threads at once. Everything throws Undecided if it has no answer.
class System {
public:
    explicit System(const Statement& statement, const Context& context = {});
    ~System();
    System(const System&) = delete;
    System& operator=(const System&) = delete;

    Decider& decider();
    // Undecided if the statement has no map, or if its cells do not tile or its branches are no map.
    const PiecewiseMap& map();
    // The families of a statement that has branches, whether or not they are a map. If they are, these are those of
    // map(). If they are not, a family with unbounded targets may be cut short.
    std::vector<BranchFamily> families();
    // The branch that a witness names: that of this digit, from this one of the statement's branch rules.
    // Without a rule, that of the digit rules.
    Branch branch_of(std::optional<std::size_t> rule, const Complex& digit);

    // Undecided if the region holds an infinite union.
    Shape shape(RegionId region, const Index& variables = {});
    std::vector<Shape> shapes(const std::vector<RegionId>& regions);
    // A shape that agrees with the points u for which chart(u) is in the region, for u in the bounded box.
    // Undecided if an infinite union appears inverted in this chart.
    Shape shape_within(RegionId region, const Box& box, const Index& variables = {}, const Mobius& chart = {});
    // For any region. Nothing if z is on a boundary that matters.
    std::optional<bool> contains(RegionId region, const Complex& z, const Index& variables = {});

    // As branch_images(), for the family at this position in map().families.
    std::vector<BranchImage> images(std::size_t family, const Shape& x);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof
