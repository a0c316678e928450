#include "prover/language/branch_text.hpp"

#include "geometry/shapes/lattice.hpp"
#include "prover/language/print.hpp"

namespace arcproof {
namespace {

bool is_sum_text(const std::string& text) {
    return text.find(" + ") != std::string::npos || text.find(" - ") != std::string::npos;
}

std::string operand_text(const std::string& text) { return is_sum_text(text) ? "(" + text + ")" : text; }

// term + rest, where a leading minus sign is avoided if it can be.
std::string plus_offset(const std::string& term, const Offset& rest, const std::array<std::string, 2>& names) {
    if (rest == Offset()) return term;
    const std::string text = offset_text(rest, names);
    if (text.starts_with('-')) return term + " - " + operand_text(offset_text(-rest, names));
    return term.starts_with('-') ? text + " - " + term.substr(1) : term + " + " + text;
}

std::string linear_text(const Complex& slope, const std::string& w, const Offset& rest,
                        const std::array<std::string, 2>& names = {}) {
    if (slope.is_zero()) return offset_text(rest, names);
    const std::string factor = slope == 1 ? "" : slope == -1 ? "-" : operand_text(number_text(slope)) + "*";
    return plus_offset(factor + w, rest, names);
}

} // namespace

std::string branch_formula(const Mobius& mobius, const Offset& digit, const std::vector<std::string>& variables) {
    std::array<std::string, 2> names{"m", "n"};
    std::copy_n(variables.begin(), std::min<std::size_t>(variables.size(), 2), names.begin());
    const std::string w = mobius.mirror ? "conj(z)" : "z";
    const Mobius m = Mobius() * mobius;
    if (m.is_affine()) return linear_text(m.a, w, Offset(m.b) + -digit, names);
    const Offset rest = Offset(m.a) + -digit;
    const Complex residue = m.b - m.a * m.d;
    if (m.d.is_zero() || !rest.is_constant()) {
        return plus_offset(operand_text(number_text(residue)) + "/" + operand_text(linear_text(1, w, m.d)), rest,
                           names);
    }
    const Complex sign = linear_text(rest.base, w, residue + rest.base * m.d).starts_with('-') ? -1 : 1;
    return operand_text(linear_text(sign * rest.base, w, sign * (residue + rest.base * m.d))) + "/" +
           operand_text(linear_text(sign, w, sign * m.d));
}

std::string branch_name(const BranchRule& rule, const Complex& digit, const Space& space) {
    std::vector<std::pair<std::string, Real>> values = rule.values;
    const Index coordinates = Basis(rule.digits.offset, space).coordinates(digit - rule.digits.offset.base);
    for (std::size_t k = 0; k < rule.variables.size(); ++k) values.emplace_back(rule.variables[k], coordinates.at(k));
    std::string text = "the branch on line " + std::to_string(rule.line);
    for (std::size_t k = 0; k < values.size(); ++k) {
        text += (k == 0 ? " with " : ", ") + values[k].first + " = " + values[k].second.str();
    }
    return text;
}

} // namespace arcproof
