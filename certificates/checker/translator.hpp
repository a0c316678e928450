// Turns "this term lies in this region" into a formula (section 3 of the specification).
#pragma once

#include "atoms.hpp"
#include "statement.hpp"

#include <map>

namespace arcproof::checker {

// The integers m, n between these bounds, which are included.
struct Range {
    Rational first_m = 1, last_m = 0, first_n = 1, last_n = 0;

    bool is_empty() const { return first_m > last_m || first_n > last_n; }
};

// Which branches of a family can matter at a point: those in a range, and those near the point. The default says
// nothing.
struct Census {
    Range range = {};
    std::optional<Box> box = {}; // without one, no branch outside the range matters
    const Region* support = nullptr;
    bool proved = false;

    bool lists_all() const { return proved && !box; }
};

// The facts that are known so far.
struct Facts {
    std::map<const Region*, Box> bounds;
    std::deque<Rule> table;
    std::deque<BranchFamily> families; // under digit rules there is one, once the lattice is known
    std::deque<Census> members;        // for each family
    bool table_known = false;
    bool is_map = false; // by `tiles` or `map`
    const Region* fundamental = nullptr;
    std::map<const Region*, const Region*> images;
    std::map<std::pair<const Claim*, std::size_t>, Census> reaches; // by the claim and the family
};

// M(u + t(v)), scaled so that γ = 1, or else γ = 0 and δ = 1. In a `point` step α = γ = 0: the term is the constant β.
struct TermValue {
    Point point = point_z;
    const Box* window = nullptr;
    Map map;
    Affine drift; // t

    bool is_affine() const { return map.gamma.is_zero(); }
    bool is_constant() const { return is_affine() && map.alpha.is_zero(); }
    bool operator==(const TermValue&) const = default;
};
inline std::size_t hash(const TermValue& x) { return hash_all(std::size_t{x.point}, x.window, x.map, x.drift); }
// Null stands for a term that cannot be formed. Whatever needs it is unknown.
using Term = const TermValue*;

// What a formula was built from. It is valid only while the facts stay the same.
struct Origin {
    const void *subject, *first, *second;
    bool operator==(const Origin&) const = default;
};
inline std::size_t hash(const Origin& origin) { return hash_all(origin.subject, origin.first, origin.second); }

class Translator {
public:
    Translator(const Statement& claimed, const Facts& known) : statement(claimed), facts(known) {}

    // map(u + offset), for the coordinate u of the point.
    Term place(Point point, const Box* window, Map map, const Affine& offset);
    Term plus(Term x, const Affine& offset);
    Term mapped(Term x, const Map& map);

    Formula in(const Region* region, Term x, const Variables& v = {});
    Formula in(const Box& box, Term x);
    // The same as atoms.literal, but quick when asked again. The literal must outlive the translator.
    Formula literal(const Literal& kept) {
        return remember({&kept, &kept, nullptr}, [&] { return atoms.literal(kept); });
    }
    Formula positive(const Form& form, Term x);
    Formula in_gauss(const Region* source, Term x);
    Formula nonnegative(const Affine& function) { return atoms.atom({Atom::Kind::ge, function}); }
    Formula is_zero(const Affine& function) { return nonnegative(function) & nonnegative(-function); }
    Formula admits(const Family& family, const Variables& v);
    Formula is_member(const Affine& a, const Family& family);
    Formula has_digit(const Affine& a, Term x); // C(a; x)
    // "g and body(v′)" for each (v′, g) in near(x, family, box). Two unknowns stand for a list that cannot be made.
    List near(Term x, const Family& family, const Box& box, const std::function<Formula(const Variables&)>& body);

    template <class Build>
    Formula remember(const Origin& origin, const Build& build) {
        descend(10);
        if (const auto found = built_.find(origin); found != built_.end()) return found->second;
        account_.hold(sizeof(Origin) + entry_overhead);
        return built_.emplace(origin, build()).first->second;
    }

    const Statement& statement;
    const Facts& facts;
    Formulas formulas;
    Atoms atoms{formulas};

private:
    Term keep(TermValue x);
    Formula translate(const Region* region, Term x, const Variables* v);
    Formula connective(const Region& region, Term x, const Variables* v);
    Formula other_shape(const Region& region, Term x, const Variables& v);
    Formula in_union(const Region& region, Term x);
    Formula in_cell(const Affine& a, Term x);

    Pool<Box> windows_;
    Pool<TermValue> terms_;
    Pool<Variables> variables_;
    std::unordered_map<Origin, Formula, Hash> built_;
    Account account_;
};

} // namespace arcproof::checker
