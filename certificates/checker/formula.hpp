// Three-valued formulas (section 3 of the specification), as a graph of binary `and`s with negation on the edges.
// Equal nodes are stored once. Only laws of Kleene's logic simplify: "x and not x" stays as it is.
#pragma once

#include "pool.hpp"

#include <bitset>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace arcproof::checker {

struct Formula {
    std::uint32_t edge = 0; // twice the node's index, plus 1 if negated
    bool operator==(const Formula&) const = default;
};
constexpr Formula never{0}, always{1}, unknown{2};
constexpr Formula truth(bool value) { return value ? always : never; }
constexpr Formula operator!(Formula f) { return f == unknown ? f : Formula{f.edge ^ 1U}; }

// The store of nodes. A thread has at most one at a time, and the connectives below build their formulas in it.
class Formulas {
public:
    Formulas() { current = this; }
    static inline thread_local constinit Formulas* current = nullptr;

    // A leaf stands for a literal, or for an atom that waits for the digits to be split. Its owner numbers them.
    enum class Kind : std::uint8_t { conjunction, literal, atom };
    using Replacement = std::function<Formula(Formula leaf, std::uint32_t number)>;

    Formula leaf(Kind kind, std::size_t number);
    Formula both(Formula x, Formula y) {
        if (x.edge < y.edge) std::swap(x, y); // so a constant is y, and the newer part is rewritten first
        return y == never ? never : y == always || y == x ? x : conjunction(x, y);
    }

    Formula assume(Formula f, Formula literal); // sets a literal, or the negation of one, to true
    Formula replace(Formula f, Kind kind, const Replacement& replacement);
    std::vector<Formula> replace(std::vector<Formula> list, Kind kind, const Replacement& replacement);
    // The two parts of its node, without the negation; nothing for a leaf or a constant.
    std::optional<std::pair<Formula, Formula>> conjuncts(Formula f) const;

private:
    struct Node {
        std::bitset<256> literals; // a bit for each literal below, by its number modulo 256
        Formula left, right;       // a leaf has its number in `left`
        std::uint32_t next = 0;    // in its bucket
        Formula result;            // of the last rewriting that came here
        std::uint64_t rewriting = 0;
        std::uint32_t depth = 0;
        Kind kind = Kind::conjunction;
        bool has_atoms = false;
    };

    Formula add(const Node& node);
    Formula conjunction(Formula x, Formula y);
    std::uint32_t& bucket(Formula left, Formula right);
    Formula replace(Formula f, std::uint64_t rewriting, Kind kind, const Replacement& replacement);
    template <class Affects, class AtLeaf>
    Formula rewrite(Formula f, std::uint64_t rewriting, const Affects& affects, const AtLeaf& at_leaf);
    template <class Affects, class AtLeaf>
    [[gnu::noinline]] Formula rewrite_node(std::uint32_t index, std::uint64_t rewriting, const Affects& affects,
                                           const AtLeaf& at_leaf);

    std::vector<Node> nodes_ = std::vector<Node>(2); // the constants come first
    std::vector<std::uint32_t> buckets_ = std::vector<std::uint32_t>(64);
    std::uint64_t last_rewriting_ = std::uint64_t{1} << 32U; // `assume` uses the numbers below this
    Account account_;
};

using List = std::vector<Formula>;

inline Formula operator&(Formula x, Formula y) { return Formulas::current->both(x, y); }
inline Formula operator|(Formula x, Formula y) { return !((!x) & (!y)); }
inline Formula operator^(Formula x, Formula y) { return (x & !y) | (y & !x); }
Formula all(std::span<const Formula> list);
Formula any(std::span<const Formula> list);
Formula two(std::span<const Formula> list);

} // namespace arcproof::checker
