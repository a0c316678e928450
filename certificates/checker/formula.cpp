#include "formula.hpp"

#include <algorithm>

namespace arcproof::checker {

Formula Formulas::add(const Node& node) {
    limit(node.depth <= limits::formula_depth, "the depth of a formula");
    account_.hold(2 * sizeof(Node)); // room for the vector to grow
    nodes_.push_back(node);
    return {static_cast<std::uint32_t>(2 * (nodes_.size() - 1))};
}

std::uint32_t& Formulas::bucket(Formula left, Formula right) {
    return buckets_[hash_all(std::size_t{left.edge}, std::size_t{right.edge}) & (buckets_.size() - 1)];
}

Formula Formulas::leaf(Kind kind, std::size_t number) {
    Node node;
    node.kind = kind;
    node.left.edge = static_cast<std::uint32_t>(number);
    node.has_atoms = kind == Kind::atom;
    node.literals[number % node.literals.size()] = kind == Kind::literal;
    return add(node);
}

Formula Formulas::conjunction(Formula x, Formula y) {
    spend(8);
    if (nodes_.size() > buckets_.size()) {
        buckets_.assign(4 * buckets_.size(), 0);
        for (std::uint32_t i = 2; i < nodes_.size(); ++i)
            if (Node& node = nodes_[i]; node.kind == Kind::conjunction)
                node.next = std::exchange(bucket(node.left, node.right), i);
    }
    std::uint32_t& first = bucket(x, y);
    for (std::uint32_t i = first; i != 0; i = nodes_[i].next)
        if (nodes_[i].left == x && nodes_[i].right == y) return {2 * i};
    const Node &left = nodes_[x.edge / 2], &right = nodes_[y.edge / 2];
    Node node;
    node.literals = left.literals | right.literals;
    node.left = x;
    node.right = y;
    node.next = std::exchange(first, static_cast<std::uint32_t>(nodes_.size()));
    node.depth = std::max(left.depth, right.depth) + 1;
    node.has_atoms = left.has_atoms || right.has_atoms;
    return add(node);
}

// Lists become balanced trees, so that a change to one item makes few new nodes.
Formula all(std::span<const Formula> list) {
    if (list.size() <= 1) return list.empty() ? always : list[0];
    return all(list.first(list.size() / 2)) & all(list.subspan(list.size() / 2));
}

Formula any(std::span<const Formula> list) {
    if (list.size() <= 1) return list.empty() ? never : list[0];
    return any(list.first(list.size() / 2)) | any(list.subspan(list.size() / 2));
}

// "At least one" and "at least two". Neither negates an item, so they have the Kleene values that `or` and `two` ask.
static std::pair<Formula, Formula> one_and_two(std::span<const Formula> list) {
    if (list.size() <= 1) return {any(list), never};
    const auto [left_one, left_two] = one_and_two(list.first(list.size() / 2));
    const auto [right_one, right_two] = one_and_two(list.subspan(list.size() / 2));
    return {left_one | right_one, left_two | right_two | (left_one & right_one)};
}

Formula two(std::span<const Formula> list) { return one_and_two(list).second; }

// Replaces the leaves, skipping the nodes that cannot be affected. One number always means the same rewriting.
template <class Affects, class AtLeaf>
inline Formula Formulas::rewrite(Formula f, std::uint64_t rewriting, const Affects& affects, const AtLeaf& at_leaf) {
    const Node& node = nodes_[f.edge / 2];
    if (!affects(node)) return f;
    const Formula result =
        node.rewriting == rewriting ? node.result : rewrite_node(f.edge / 2, rewriting, affects, at_leaf);
    return f.edge % 2 == 0 ? result : !result;
}

template <class Affects, class AtLeaf>
Formula Formulas::rewrite_node(std::uint32_t index, std::uint64_t rewriting, const Affects& affects,
                               const AtLeaf& at_leaf) {
    descend(2);
    const Formula left = nodes_[index].left, right = nodes_[index].right;
    Formula result{2 * index};
    if (nodes_[index].kind == Kind::conjunction) {
        const Formula new_left = rewrite(left, rewriting, affects, at_leaf);
        const Formula new_right = new_left == never ? never : rewrite(right, rewriting, affects, at_leaf);
        if (new_left != left || new_right != right) result = both(new_left, new_right);
    } else {
        result = at_leaf(result, left.edge);
    }
    nodes_[index].rewriting = rewriting;
    return nodes_[index].result = result;
}

Formula Formulas::assume(Formula f, Formula literal) {
    const Node& target = nodes_[literal.edge / 2];
    const std::size_t bit = target.left.edge % target.literals.size();
    const auto affects = [bit](const Node& node) { return node.literals[bit]; };
    return rewrite(f, literal.edge, affects, [literal](Formula leaf, std::uint32_t) {
        return leaf == literal ? always : leaf == !literal ? never : leaf;
    });
}

Formula Formulas::replace(Formula f, std::uint64_t rewriting, Kind kind, const Replacement& replacement) {
    const auto affects = [kind](const Node& node) { return kind == Kind::atom ? node.has_atoms : node.literals.any(); };
    return rewrite(f, rewriting, affects, replacement);
}

Formula Formulas::replace(Formula f, Kind kind, const Replacement& replacement) {
    return replace(f, ++last_rewriting_, kind, replacement);
}

List Formulas::replace(List list, Kind kind, const Replacement& replacement) {
    spend(list.size());
    const std::uint64_t rewriting = ++last_rewriting_;
    for (Formula& f : list) f = replace(f, rewriting, kind, replacement);
    return list;
}

std::optional<std::pair<Formula, Formula>> Formulas::conjuncts(Formula f) const {
    const Node& node = nodes_[f.edge / 2];
    if (node.depth == 0) return {};
    return std::pair(node.left, node.right);
}

} // namespace arcproof::checker
