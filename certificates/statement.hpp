// What a .cf file means and a certificate states: the space, the digit rules, the regions and the claims.
// Section 2 of docs/certificates.md gives the meaning and the preconditions of each part.
#pragma once

#include <functional>
#include <string>
#include <unordered_map>
#include <vector>

#include "geometry/shapes/form.hpp"

namespace arcproof {

using RegionId = std::uint32_t;

// The values of `offset` over the integers that meet `condition`. Only the first `arity` variables are used.
struct Family {
    int arity = 0;
    Offset offset;
    RegionId condition = 0; // Regions::all

    // Whether the steps that it uses are independent, as a certificate requires.
    bool is_regular() const;
    bool operator==(const Family&) const = default;
};

struct Region {
    enum class Kind {
        Form,
        Ge,
        Frac,
        And,
        Or,
        Not,
        Shift,
        Scale,
        Conj,
        Invert,
        Union,
        Fundamental,
        Cell,
        Cylinder,
        Gauss
    };

    Kind kind = Kind::And;
    std::vector<RegionId> children{};
    Form form{};     // Form
    Affine affine{}; // Ge: affine >= 0. Frac: the fractional part of affine is <= bound
    Real bound{};
    Family family{}; // Union: all of it. Shift, Cell, Cylinder: the offset. Scale: the offset's base is the factor

    // Filled in by Regions::add.
    bool closed = true;       // no free variable
    bool uses_digits = false; // holds fundamental, cell, cylinder or gauss
    bool has_union = false;
    std::uint32_t depth = 1;
};

// Regions form a DAG: equal regions have equal ids, and children come before their parents.
class Regions {
public:
    static constexpr RegionId all = 0;
    static constexpr RegionId none = 1;

    Regions();
    const Region& operator[](RegionId id) const { return nodes_[id]; } // valid until the next region is added
    std::size_t size() const { return nodes_.size(); }

    // These fold constants and merge nested shifts.
    RegionId form(const Form& form);
    RegionId ge(const Affine& affine);
    RegionId frac(const Affine& affine, const Real& bound);
    RegionId all_of(std::vector<RegionId> children);
    RegionId any_of(std::vector<RegionId> children);
    RegionId negate(RegionId child);
    RegionId shift(const Offset& offset, RegionId child);
    RegionId scale(const Complex& factor, RegionId child); // factor != 0
    RegionId conj(RegionId child);
    RegionId invert(RegionId child);
    RegionId union_over(const Family& family, RegionId body); // the union of offset + body
    RegionId fundamental();
    RegionId cell(const Offset& digit);
    RegionId cylinder(const Offset& digit);
    RegionId gauss(RegionId child); // child is closed

    // The value of a condition.
    bool holds(RegionId condition, const Index& variables) const;

    // With each coordinate x replaced by value(x). Every region keeps its id, even if it becomes equal to another.
    Regions with_numbers(const std::function<Real(const Real&)>& value) const;

private:
    RegionId add(Region region);
    RegionId combine(Region::Kind kind, std::vector<RegionId> children);

    std::vector<Region> nodes_;
    std::unordered_multimap<std::size_t, RegionId> by_hash_;
};

struct DigitRule {
    Family family;
    RegionId region = Regions::none; // for Digits::Kind::Regions only
};

// The branches z ↦ mobius(z) − a, one for each digit a of the family. That of a applies at z if z is in the domain and
// in `source`, and mobius(z) − a is in the domain and in `target`. Both regions are closed and do not use the digits.
struct BranchRule {
    Mobius mobius; // it takes ∞ to 0, or is linear; any constant term is part of the digit
    Family digits;
    RegionId source = Regions::all;
    RegionId target = Regions::all;

    // For messages only. One statement may give several rules: one for each sign of a |...|, or for each value.
    int line = 0;
    std::vector<std::string> variables{};               // the names of the family's variables
    std::vector<std::pair<std::string, Real>> values{}; // of the statement's variables that this rule fixes
};

// One branch of a map.
struct Branch {
    std::size_t family = 0; // a position in a list of families of branches
    Complex digit;

    bool operator==(const Branch&) const = default;
};

// How the map is given: by digit rules and the statement's inversion, or by a domain and branches.
struct Digits {
    enum class Kind { None, Regions, Nearest, NearestTo, Walk, Branches };

    Kind kind = Kind::None;
    std::vector<DigitRule> rules;    // empty for Walk and Branches
    RegionId domain = Regions::none; // Branches; it is closed and does not use the digits
    std::vector<BranchRule> branches;
    Complex target;                // NearestTo
    RegionId home = Regions::none; // Walk
    std::string unsupported;       // if not empty: why no claim about these digits can be decided
};

struct Claim {
    enum class Kind {
        Equal,
        Subset,
        Disjoint,
        Choice,
        Partition,
        Building,
        WeakBuilding,
        BuildingBy,
        Tiling,
        Markov,
        Trapping,
        System,
        Bijective,
        Map
    };

    std::string name;
    Kind kind = Kind::Equal;
    RegionId condition = Regions::all; // of a trailing `for`
    std::vector<RegionId> sets;        // X and Y; or the pieces K_i; or the W_j
    std::vector<RegionId> duals;       // the L_i
    std::string unsupported;           // if not empty: why it is outside what can be decided

    // For messages only.
    std::vector<std::string> variables;  // the names in the trailing `for`
    std::vector<std::string> set_labels; // "K[3]", one for each of `sets`; source text for X and Y
    std::vector<std::string> dual_labels;

    bool compares_sets() const { return kind == Kind::Equal || kind == Kind::Subset || kind == Kind::Disjoint; }
};

struct Statement {
    Space space;
    Mobius inversion = Mobius::inversion(-1, false);
    Regions regions;
    Digits digits;
    std::vector<Claim> claims;
    std::vector<std::pair<std::string, RegionId>> names; // every named region ("K", "K[3]"), in order of definition
    // The file's comparisons vanish where these forms do, though no region is bounded by them: the puncture of
    // { 0 < |z| < 1 } is an example. They mean nothing, but a witness stays off them.
    std::vector<Form> null_sets;
};

// The same statement in another space, with each coordinate x replaced by value(x), as when its parameter is given a
// value. The ids of its regions stay the same.
Statement with_numbers(Statement statement, const Space& space, const std::function<Real(const Real&)>& value);

} // namespace arcproof
