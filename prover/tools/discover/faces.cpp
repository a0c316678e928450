#include "prover/tools/discover/faces.hpp"

#include <map>

#include "geometry/budget.hpp"

namespace arcproof {

std::uint32_t HashIndex::add(std::uint64_t hash) {
    const std::size_t slot = slot_of(hash);
    if (slots_[slot] != none) return slots_[slot];
    const auto number = static_cast<std::uint32_t>(hashes_.size());
    slots_[slot] = number;
    hashes_.push_back(hash);
    if (2 * hashes_.size() > slots_.size()) {
        slots_.assign(4 * slots_.size(), none);
        for (std::uint32_t k = 0; k < hashes_.size(); ++k) slots_[slot_of(hashes_[k])] = k;
    }
    return number;
}

std::uint32_t Faces::add(const Signs& signs) {
    const std::size_t known = size();
    const std::uint32_t face = index_.add(signs.hash());
    if (face == known) {
        if (face % block == 0) blocks_.emplace_back().reserve(block * words_);
        blocks_.back().insert(blocks_.back().end(), signs.bits().begin(), signs.bits().end());
    } else if (!std::ranges::equal(bits(face), signs.bits())) {
        throw Undecided("two faces have the same 64-bit hash");
    }
    return face;
}

std::uint32_t Faces::find(const Signs& signs) const {
    const std::uint32_t face = with_hash(signs.hash());
    return face != none && std::ranges::equal(bits(face), signs.bits()) ? face : none;
}

std::uint32_t Faces::across(std::uint32_t face, std::uint32_t circle) const {
    const std::uint32_t other = with_hash(index_[face] ^ scramble(circle));
    if (other == none) return none;
    std::vector<std::uint64_t> expected(bits(face).begin(), bits(face).end());
    flip_bit(expected, circle);
    return std::ranges::equal(expected, bits(other)) ? other : none;
}

SignFormula::SignFormula(const Shape& shape, const CircleSet& circles) {
    std::map<const void*, std::uint32_t> compiled;
    const std::function<std::uint32_t(const Shape&)> compile = [&](const Shape& part) {
        if (const auto known = compiled.find(part.identity()); known != compiled.end()) return known->second;
        Gate gate{part.kind(), {}, part.kind() == Shape::Kind::Not};
        if (part.kind() == Shape::Kind::Form) {
            gate.inputs.push_back(circles.find(unoriented(part.form())).value());
            gate.negated = part.form().leading_sign() < 0;
        } else {
            for (const Shape& input : part.parts()) gate.inputs.push_back(compile(input));
        }
        gates_.push_back(std::move(gate));
        return compiled[part.identity()] = static_cast<std::uint32_t>(gates_.size() - 1);
    };
    compile(shape);
    for (const Form& form : shape.forms()) circles_.push_back(circles.find(form).value());
}

bool SignFormula::holds(Bits signs) {
    const auto value = [&](std::uint32_t gate) { return gates_[gate].value; };
    for (Gate& gate : gates_) {
        const bool plain = gate.kind == Shape::Kind::Form ? bit(signs, gate.inputs[0])
                           : gate.kind == Shape::Kind::Or ? std::ranges::any_of(gate.inputs, value)
                                                          : std::ranges::all_of(gate.inputs, value);
        gate.value = plain != gate.negated;
    }
    return gates_.back().value;
}

} // namespace arcproof
