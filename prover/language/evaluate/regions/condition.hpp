// Conditions on the integer variables: their atoms, and the members of the finite ones.
#pragma once

#include "prover/language/evaluate/algebra/piecewise.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

// What is asked of a real value.
enum class Test { Positive, Nonnegative, Zero };

bool passes(int sign, Test test);

// The condition that a real polynomial in the variables alone passes the test. Throws Inexpressible.
RegionId integer_test(Regions& regions, const Polynomial& value, Test test);
RegionId integer_test(Regions& regions, const Affine& value, Test test);

// |value|, for a complex polynomial in the variables alone.
Piecewise modulus(Regions& regions, const Polynomial& value);

// `dividend mod modulus`. It is split into cases only when it must be.
struct Residue {
    Piecewise dividend;
    Real modulus; // a positive rational

    Piecewise split(Regions& regions) const;
    // residue `relation` bound, if the dividend has one case.
    std::optional<RegionId> compare(Regions& regions, Operator relation, const Real& bound) const;
};

// All values of the first `arity` variables that meet the condition, if it plainly leaves at most `most`.
std::optional<std::vector<Index>> finite_members(const Regions& regions, RegionId condition, int arity,
                                                 std::size_t most);

// The integers from `first` to `last`.
struct IntegerRun {
    Real first, last;

    bool operator==(const IntegerRun&) const = default;
};

// For m and for n, a run that holds all its values, if the condition plainly leaves it at most `most`.
std::array<std::optional<IntegerRun>, 2> variable_bounds(const Regions& regions, RegionId condition, std::size_t most);

// Small values that meet the condition, if there are any.
std::optional<Index> small_member(const Regions& regions, RegionId condition, int reach = 40);

// The condition that f is an integer. Throws Inexpressible if a slope is irrational.
RegionId integrality(Regions& regions, const Affine& f);

// The condition on the variables of `digit` under which it is a member of the regular family. Throws Inexpressible.
RegionId membership(Regions& regions, const Space& space, const Family& family, const Offset& digit);

} // namespace arcproof::language
