#include "prover/language/syntax/congruence.hpp"

namespace arcproof::language {
namespace {

Node as_operand(Node node, Operator joined_by) {
    node.joined_by = joined_by;
    node.is_grouped = node.is_grouped || node.kind == Node::Kind::Arithmetic;
    return node;
}

Node pair_of(Node::Kind kind, const Span& span, Node left, Operator operation, Node right) {
    left.joined_by = Operator::None;
    return {.kind = kind, .span = span, .children = {std::move(left), as_operand(std::move(right), operation)}};
}

} // namespace

const Node* final_modulus(const Node& node) {
    if (node.kind != Node::Kind::Arithmetic || node.is_grouped) return nullptr;
    const Node& last = node.children.back();
    return last.joined_by == Operator::Mod ? &last : final_modulus(last);
}

std::optional<Node> detach_modulus(Node& node) {
    if (!final_modulus(node)) return std::nullopt;
    if (node.children.back().joined_by != Operator::Mod) return detach_modulus(node.children.back());
    Node modulus = std::move(node.children.back());
    node.children.pop_back();
    if (node.children.size() == 1) node = as_operand(std::move(node.children[0]), node.joined_by);
    return modulus;
}

Node congruences(const Node& chain, const Node& modulus) {
    const Span& span = chain.span;
    Node all{.kind = Node::Kind::Boolean, .span = span};
    for (std::size_t k = 1; k < chain.children.size(); ++k) {
        const Operator relation = chain.children[k].joined_by;
        if (relation != Operator::Equal && relation != Operator::Unequal)
            fail(span, "`(mod ...)` follows `=`, `!=` or `≡`; to compare a remainder, write `n mod 4 < 2`");
        const Node gap = pair_of(Node::Kind::Arithmetic, span, as_operand(chain.children[k - 1], Operator::None),
                                 Operator::Subtract, chain.children[k]);
        const Node rest =
            pair_of(Node::Kind::Arithmetic, span, as_operand(gap, Operator::None), Operator::Mod, modulus);
        all.children.push_back(pair_of(Node::Kind::Comparison, span, rest, relation, {.span = span, .text = "0"}));
        all.children.back().joined_by = k == 1 ? Operator::None : Operator::And;
    }
    return all.children.size() == 1 ? std::move(all.children[0]) : std::move(all);
}

} // namespace arcproof::language
