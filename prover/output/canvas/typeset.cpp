#include "prover/output/canvas/typeset.hpp"

#include <array>
#include <cmath>

#include "prover/language/print/print.hpp"
#include "prover/output/canvas/decimal.hpp"

namespace arcproof::figures {
namespace {

bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

std::size_t span_of(std::string_view text, std::string_view allowed) {
    return std::min(text.find_first_not_of(allowed), text.size());
}

void append(Text& text, std::string_view characters, bool italic, Run::Level level) {
    if (text.runs.empty() || text.runs.back().italic != italic || text.runs.back().level != level) {
        text.runs.push_back({"", italic, level});
    }
    text.runs.back().characters += characters;
}

// Typesets a word or a single byte from the front of the formula, and returns its length.
std::size_t append_token(Text& text, std::string_view formula, Run::Level level) {
    constexpr std::array<std::pair<std::string_view, std::string_view>, 5> signs{
        {{"-", "−"}, {"*", "·"}, {"<=", "≤"}, {">=", "≥"}, {"!=", "≠"}}};
    for (const auto& [typed, shown] : signs) {
        if (!formula.starts_with(typed)) continue;
        append(text, shown, false, level);
        return typed.size();
    }
    std::size_t length = 0;
    while (length < formula.size() && is_letter(formula[length])) ++length;
    const std::string_view token = formula.substr(0, std::max<std::size_t>(length, 1));
    append(text, token, length == 1, level);
    return token.size();
}

// A short decimal and what is left over, which is where a witness near a boundary differs from it.
std::string approximate_formula(const Real& number) {
    if (number.abs() >= 1'000'000'000) return rounded_formula(number);
    const Real near = (number * 10000 + Real(1, 2)).floor() / 10000;
    const Real rest = number - near;
    if (near.is_zero()) return rounded_formula(rest);
    if (rest.is_zero() || rest.abs() > Real(1, 1'000'000)) return decimal(number.to_double(), 6);
    return decimal(near.to_double(), 4) + (rest.sign() < 0 ? " - " : " + ") + rounded_formula(rest.abs());
}

} // namespace

Text math(std::string_view formula) {
    Text text;
    Run::Level level = Run::Level::Base;
    while (!formula.empty()) {
        std::size_t used = 1;
        const std::size_t index = span_of(formula.substr(1), "0123456789");
        if (formula.starts_with("_{") || formula.starts_with("^{")) {
            level = formula.front() == '_' ? Run::Level::Sub : Run::Level::Super;
            used = 2;
        } else if (level != Run::Level::Base && formula.starts_with('}')) {
            level = Run::Level::Base;
        } else if (index > 0 && formula.starts_with('^')) {
            append(text, formula.substr(1, index), false, Run::Level::Super);
            used = index + 1;
        } else if (index > 0 && formula.starts_with('[') && formula.substr(index + 1).starts_with(']')) {
            append(text, formula.substr(1, index), false, Run::Level::Sub);
            used = index + 2;
        } else {
            used = append_token(text, formula, level);
        }
        formula.remove_prefix(used);
    }
    return text;
}

std::string number_formula(const Complex& number) {
    const std::string unit = number.d == 1 ? "i" : "√-" + std::to_string(number.d);
    std::string exact = label_text(number_expression(number));
    if (exact.size() <= 32) return exact;
    if (number.y.is_zero()) return "≈ " + approximate_formula(number.x);
    return "≈ " + approximate_formula(number.x) + " + (" + approximate_formula(number.y) + ")" + unit;
}

std::string digit_formula(const Complex& number) {
    std::string formula = number_formula(number);
    std::erase(formula, ' ');
    return formula;
}

std::string rounded_formula(const Real& number) {
    if (number.is_zero()) return "0";
    constexpr std::int64_t stride = 1'000'000'000'000'000'000;
    Real scaled = number;
    int exponent = 0;
    for (; scaled.abs() > stride; exponent += 18) scaled /= stride;
    for (; scaled.abs() < Real(1, stride); exponent -= 18) scaled *= stride;
    const double value = scaled.to_double();
    const int rest = static_cast<int>(std::floor(std::log10(std::abs(value) * 1.0005)));
    exponent += rest;
    if (exponent >= -3 && exponent <= 4) return decimal(value, std::max(0, 2 - exponent));
    return decimal(value / std::pow(10, rest)) + "×10^{" + std::to_string(exponent) + "}";
}

} // namespace arcproof::figures
