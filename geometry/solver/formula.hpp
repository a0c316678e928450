// Formulas in Kleene's three-valued logic, over the signs of forms at two points. Equal formulas have equal ids.
//
// Only constants are ever folded. "x and not x" stays as it is, because a checker must be able to follow each step
// from the truth tables alone.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "base/context.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof {

// The two points that a formula speaks of.
enum Point : std::uint8_t { Z = 0, W = 1 };

// 4·(the form's number) + 2·point + (1 for its negative side).
using Literal = std::uint32_t;

inline Literal opposite(Literal literal) { return literal ^ 1U; }
inline Literal at_other_point(Literal literal) { return literal ^ 2U; }
inline Point point_of(Literal literal) { return (literal & 2U) != 0 ? W : Z; }

// Numbers the forms, up to a non-zero factor.
class FormTable {
public:
    Literal literal(Point point, const Form& form);
    // The primitive form that is positive where the literal holds. Valid until the next one is added.
    const Form& operator[](Literal literal) const { return sides_[(literal >> 2U) * 2 + (literal & 1U)]; }
    std::size_t size() const { return sides_.size() / 2; }

private:
    std::vector<Form> sides_;
    std::unordered_map<Form, std::uint32_t, Hash> numbers_;
};

// 2·(the node's number) + (1 if negated).
enum class Formula : std::uint32_t { False = 0, True = 1, Unknown = 2 };

inline std::uint32_t id(Formula f) { return static_cast<std::uint32_t>(f); }
inline Formula operator!(Formula f) { return Formula{id(f) ^ 1U}; }
inline bool is_negated(Formula f) { return (id(f) & 1U) != 0; }
inline bool is_constant(Formula f) { return id(f) <= 1; }
inline Formula negated_if(bool negate, Formula f) { return negate ? !f : f; }
inline Formula truth(bool value) { return value ? Formula::True : Formula::False; }

// A set of literals in a few bits, each of which stands for many. If two filters do not meet, their sets are disjoint.
struct LiteralFilter {
    // A literal has one bit in each. The second tells apart long lists of forms, which fill the first.
    std::uint64_t remainders = 0;
    std::uint32_t quotients = 0;

    static LiteralFilter all() { return {UINT64_MAX, UINT32_MAX}; }
    static LiteralFilter of(Literal literal) {
        return {std::uint64_t{1} << (literal / 2 % 64), 1U << (literal / 128 % 32)};
    }

    bool meets(LiteralFilter other) const {
        return (remainders & other.remainders) != 0 && (quotients & other.quotients) != 0;
    }
    void add(LiteralFilter other) {
        remainders |= other.remainders;
        quotients |= other.quotients;
    }
};

class Formulas {
public:
    // A Moving atom depends on the integer variables; moving.hpp knows how. Two is "at least two of".
    enum class Kind : std::uint8_t { Constant, Sign, Moving, And, Two };
    // What occurs in a formula: literals at z, literals at w, moving atoms, unknowns.
    enum Trait : std::uint8_t { OnZ = 1, OnW = 2, Moves = 4, HasUnknown = 8 };

    explicit Formulas(Budget& budget);

    Formula sign(Point point, const Form& form); // form > 0, for a form that is not constant
    Formula of_literal(Literal literal);
    Formula new_moving_atom(std::uint32_t number);
    Formula all_of(std::span<const Formula> parts);
    Formula all_of(std::initializer_list<Formula> parts) { return all_of(std::span(parts)); }
    Formula any_of(std::span<const Formula> parts);
    Formula any_of(std::initializer_list<Formula> parts) { return any_of(std::span(parts)); }
    // These make a shallow tree of many parts, so that setting one literal rebuilds little of it.
    Formula all_of_many(std::vector<Formula> parts);
    Formula any_of_many(std::vector<Formula> parts);
    Formula two_of(std::span<const Formula> parts);
    Formula differ(Formula a, Formula b) { return any_of({all_of({a, !b}), all_of({b, !a})}); }

    Formula of_shape(const Shape& shape, Point point = Z);
    // With each form of the shape replaced by atom(form).
    Formula of_shape(const Shape& shape, const std::function<Formula(const Form&)>& atom);
    Shape to_shape(Formula f) const; // of literals, And and negation alone

    // These look at the node, without its negation.
    Kind kind(Formula f) const { return node(f).kind; }
    bool has(Formula f, unsigned traits) const { return (node(f).traits & traits) != 0; }
    bool is_in_signs_at_z(Formula f) const { return !has(f, OnW | Moves | HasUnknown); }
    std::uint32_t size(Formula f) const { return node(f).size; }
    std::uint32_t number(Formula atom) const { return node(atom).first; }
    std::span<const Formula> parts(Formula f) const { return {parts_.data() + node(f).first, node(f).count}; }
    Literal literal(Formula sign) const { return number(sign) ^ (id(sign) & 1U); }

    // With the literal taken as true.
    Formula assume(Formula f, Literal literal);
    // The same in place, for several formulas and literals at once.
    void assume(std::span<Formula> list, std::span<const Literal> literals);

    // Moves to the end of `lone` some literals that are conjuncts of the formula and occur nowhere else in it.
    Formula without_lone_literals(Formula f, std::vector<Literal>& lone);

    // With each atom of these traits replaced by replace(atom), which must not substitute in turn.
    template <class Replace>
    Formula substitute(Formula f, unsigned traits, const Replace& replace,
                       LiteralFilter filter = LiteralFilter::all()) {
        substitute(std::span(&f, 1), traits, replace, filter);
        return f;
    }
    // The same in place, with one call of `replace` for an atom that several of the formulas hold.
    template <class Replace>
    void substitute(std::span<Formula> list, unsigned traits, const Replace& replace,
                    LiteralFilter filter = LiteralFilter::all()) {
        ++pass_;
        for (Formula& f : list) {
            if (touches(f, traits, filter)) f = substitute_in(f, traits, filter, replace);
        }
    }

    // The distinct atoms of these traits, not negated.
    std::vector<Formula> atoms(std::span<const Formula> list, unsigned traits);
    std::vector<Formula> atoms(Formula f, unsigned traits) { return atoms(std::span(&f, 1), traits); }

    FormTable& forms() { return forms_; }
    const FormTable& forms() const { return forms_; }
    std::size_t node_count() const { return nodes_.size(); }

private:
    // A larger conjunction stays a part of its own, so that it is shared and not copied.
    static constexpr std::uint32_t most_merged_parts = 8;

    struct Node {
        LiteralFilter filter{};  // of the literals inside
        std::uint32_t first = 0; // in parts_; or an atom's number
        std::uint32_t count = 0;
        std::uint32_t size = 1; // as a tree, capped
        std::uint32_t pass = 0; // the last walk that came here, and its result
        Formula result = Formula::False;
        Kind kind = Kind::Constant;
        std::uint8_t traits = 0;
    };
    struct Slot {
        std::uint32_t hash = 0, node = 0;
    };

    // The parts of the nodes that are being built. Room is asked for once for each node, not once for each part.
    class Stack {
    public:
        void make_room(std::size_t count) {
            if (size_ + count > items_.size()) items_.resize(2 * (size_ + count));
        }
        void push(Formula f) { items_[size_++] = f; }
        void drop_from(std::size_t from) { size_ = from; }
        std::size_t size() const { return size_; }
        std::span<Formula> from(std::size_t first) { return {items_.data() + first, size_ - first}; }

    private:
        std::vector<Formula> items_;
        std::size_t size_ = 0;
    };

    const Node& node(Formula f) const { return nodes_[id(f) >> 1U]; }
    bool touches(Formula f, unsigned traits, LiteralFilter filter) const {
        return has(f, traits) && node(f).filter.meets(filter);
    }
    Formula add(const Node& added);
    // Pushes a part of a conjunction, or that part's own parts. There must be room for `most_merged_parts`.
    void push_conjunct(Formula part) {
        const Node& inner = node(part);
        if (inner.kind == Kind::And && !is_negated(part) && inner.count <= most_merged_parts) {
            for (const Formula each : parts(part)) scratch_.push(each);
        } else if (part != Formula::True) {
            scratch_.push(part == !Formula::Unknown ? Formula::Unknown : part);
        }
    }
    Formula conjunction(std::span<const Formula> parts, bool negate_each);
    // These take the parts from that position of scratch_ on, and remove them. The first needs push_conjunct().
    Formula finish_and(std::size_t from);
    Formula finish_two(std::size_t from);
    Formula intern(Kind kind, std::size_t from);
    void grow_table();

    template <class Replace>
    Formula substitute_in(Formula f, unsigned traits, LiteralFilter filter, const Replace& replace) {
        const std::uint32_t index = id(f) >> 1U;
        if (nodes_[index].pass != pass_) {
            const Formula plain{index << 1U};
            const Formula result =
                node(f).count == 0 ? replace(plain) : substitute_parts(plain, traits, filter, replace);
            nodes_[index].pass = pass_;
            nodes_[index].result = result;
        }
        return negated_if(is_negated(f), nodes_[index].result);
    }

    template <class Replace>
    Formula substitute_parts(Formula f, unsigned traits, LiteralFilter filter, const Replace& replace) {
        const std::uint32_t first = node(f).first;
        const std::uint32_t count = node(f).count;
        const bool is_and = kind(f) == Kind::And;
        const std::size_t from = scratch_.size();
        if ((visits_ += count) > 4096) budget_->spend(std::exchange(visits_, 0) / 32);
        scratch_.make_room(count); // it never shrinks, so the calls below leave this room
        bool changed = false;
        for (std::uint32_t k = 0; k < count; ++k) {
            const Formula part = parts_[first + k];
            const Formula result = touches(part, traits, filter) ? substitute_in(part, traits, filter, replace) : part;
            changed = changed || result != part;
            if (result == part || !is_and) {
                scratch_.push(result);
            } else if (result == Formula::False) {
                scratch_.drop_from(from);
                return result;
            } else {
                scratch_.make_room(count - k + most_merged_parts);
                push_conjunct(result);
            }
        }
        if (changed) return is_and ? finish_and(from) : finish_two(from);
        scratch_.drop_from(from);
        return f;
    }

    Budget* budget_;
    FormTable forms_;
    std::vector<Node> nodes_;
    std::vector<Formula> parts_;
    std::vector<Formula> signs_; // by literal / 2
    std::vector<Slot> table_;    // open addressing, to find equal nodes
    Stack scratch_;
    std::uint32_t pass_ = 0;
    std::uint64_t visits_ = 0;
};

} // namespace arcproof
