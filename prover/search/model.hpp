// A statement's algorithm and regions as plain shapes, for everything that is not a proof: discovery, figures, orbits.
// The answers are exact and cover all digits, but no checker has seen them: only prove() may say "proved".
#pragma once

#include "certificates/statement.hpp"
#include "geometry/decide.hpp"
#include "geometry/digit_set.hpp"

namespace arcproof {

// The digit rules as a finite table, whatever their kind. The cells tile. Safe to share between threads.
struct Algorithm {
    struct Entry {
        Family family; // its condition is in `regions`
        Shape region;  // for each a of the family, a + region has the digit a
    };

    Space space;
    Mobius inversion;
    Regions regions;
    std::vector<Entry> table;
    Offset lattice; // holds every digit, and maybe more; p is a positive real, and q is 0 on the line
    Box cell_box;   // around every cell(a) − a
    Shape fundamental;

    // The positions in `table` of the families that hold the digit.
    std::vector<std::size_t> entries_of(const Complex& digit) const;
    // The points with this digit, minus the digit. Plainly empty if it is in no family.
    Shape cell(const Complex& digit) const;
    // Every digit whose cell may meet the bounded box, and maybe a few more.
    std::vector<Complex> digits_near(const Box& box) const;
};

// For each v in `digits`, the branch of the digit a = lattice.at(v) has this image.
struct Branch {
    DigitSet digits;
    Shape image;
};

// Not for several threads at once. Everything throws Undecided if it has no answer.
class Model {
public:
    explicit Model(const Statement& statement, const Limits& limits = {});
    ~Model();
    Model(const Model&) = delete;
    Model& operator=(const Model&) = delete;

    Decider& decider();
    // Undecided if there are no digit rules, or their cells do not tile.
    const Algorithm& algorithm();

    // Undecided if the region holds an infinite union.
    Shape shape(RegionId region, const Index& variables = {});
    // A shape that agrees with the points u for which chart(u) is in the region, for u in the bounded box.
    // Undecided if an infinite union appears inverted in this chart.
    Shape shape_within(RegionId region, const Box& box, const Index& variables = {}, const Mobius& chart = {});
    // For any region. Nothing if z is on a boundary that matters.
    std::optional<bool> contains(RegionId region, const Complex& z, const Index& variables = {});

    // The images (S(x) ∩ cell(a)) − a of all branches at once: the digit sets cover Z² exactly once, except that
    // those with a plainly empty image are left out. Images with the same identity() are equal; others may be too,
    // or be empty. x is not cut down to the fundamental set first.
    std::vector<Branch> branches(const Shape& x);

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof
