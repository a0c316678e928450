// What a certificate claims (section 2 of the specification). Reading it checks that it is well formed.
#pragma once

#include "reader.hpp"

#include <deque>

namespace arcproof::checker {

struct Region;

struct Family {
    std::size_t rank = 0; // k
    Affine offset;
    const Region* condition = nullptr;
    std::array<Number, 2> dual; // κ_i(x) = Re(dual[i]·x)

    Variables coordinates(const Affine& x) const { return {re(x * dual[0]), re(x * dual[1])}; }
};

// In the order of their keywords in statement.cpp.
enum class Shape : std::uint8_t {
    form,
    ge,
    frac,
    all_of,
    any_of,
    complement,
    shift,
    scale,
    mirror,
    invert,
    family_union,
    fundamental,
    cell,
    cylinder,
    gauss
};
enum class Digits : std::uint8_t { none, branches, regions, nearest, nearest_to, walk };
enum class ClaimKind : std::uint8_t {
    equal,
    subset,
    disjoint,
    choice,
    map,
    partition,
    building,
    weak_building,
    tiling,
    markov,
    building_by,
    trapping,
    system,
    bijective
};

using Regions = std::vector<const Region*>;

struct Region {
    std::size_t number = 0, depth = 0;
    Shape shape = Shape::form;
    Regions parts;
    Form form;
    Affine function; // of `ge` and `frac`, or the offset
    Number constant; // the r of `frac`, or the factor of `scale`
    Family family;
    bool is_condition = false, closed = true;
    bool uses_digits = false; // holds `fundamental`, `cell`, `cylinder` or `gauss`
};

// A `name` line.
struct Label {
    const Region* region = nullptr;
    std::string text;
};

// A `rule` or an `entry`.
struct Rule {
    Family family;
    const Region* region = nullptr;
};

// The branches x ↦ map(x) − a for the digits a of a family: a `branch` line, or S with the lattice of the digit rules.
struct BranchFamily {
    std::size_t number = 0;
    Map map;
    Family digits;
    const Region *source = nullptr, *target = nullptr; // of a `branch` line
};

struct Claim {
    ClaimKind kind = ClaimKind::choice;
    Regions regions; // rC rX rY, or the K_i, or the W_j
    Regions duals;   // the L_i
    std::string name;
};

// θ is the only root of the polynomial with low < θ <= high.
struct FieldDefinition {
    std::vector<Rational> polynomial;
    Rational low, high;
};

// Reads what follows `space plane` or `space line`, and makes it the field of the running check.
FieldDefinition read_field(Reader& in);

// The places in the text of a statement with a parameter from which its sections read it again.
struct ParametricText {
    FieldDefinition field;
    Reader space, from, to, body;
};

class Statement {
public:
    // Reads from the first line to `proof`, and adds the lines that carry meaning to `lines`.
    Statement(Reader& in, std::vector<std::string>& lines);
    // Reads the body of a statement with a parameter again, from `inversion` to `proof`.
    explicit Statement(Reader& body);

    void read_region(Reader& in);
    const Region* reference(Reader& in) const;
    const Region* plain_reference(Reader& in) const;
    Family read_family(Reader& in) const;

    void ensure_version_2(std::string_view feature) const;

    int version = 1;
    std::optional<ParametricText> parametric;
    Map inversion; // S
    std::deque<Region> regions;
    std::deque<Label> labels;
    Digits digits = Digits::none;
    Number target; // of `nearest-to`, and otherwise 0
    const Region* walk_region = nullptr;
    std::deque<Rule> rules;
    const Region* domain = nullptr; // of `digits branches`
    std::deque<BranchFamily> branches;
    std::deque<Claim> claims;

private:
    void read_parameter(Reader& in, const Reader& space, const FieldDefinition& field);
    void read_body(Reader& in, const std::function<void()>& keep_line);
    void read_arguments(Reader& in, Region& region) const;
    void read_digits(Reader& in);
    void read_rule(Reader& in);
    void read_branch(Reader& in);
    void read_claim(Reader& in);

    Account account_;
};

} // namespace arcproof::checker
