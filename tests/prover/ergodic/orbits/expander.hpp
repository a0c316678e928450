// Expands numbers under the rules of a text, or of an example.
#pragma once

#include "prover/ergodic/orbits/expansion.hpp"
#include "prover/language/print/print.hpp"
#include "tests/support.hpp"

namespace expanding {

using namespace arcproof;
using Status = expand::Expansion::Status;

// It is 1, by an identity that expand does not find.
inline const std::string hidden_one = "(((1 + pi)^3)^(1/3) - pi)";

struct WithDigits : expand::Expansion {
    std::vector<Complex> digits;
};

inline std::vector<Complex> digits_of(const std::vector<Branch>& steps) {
    std::vector<Complex> digits;
    digits.reserve(steps.size());
    for (const Branch& step : steps) digits.push_back(step.digit);
    return digits;
}

struct Expander {
    // The name of an example without a folder is one of discover/.
    explicit Expander(const std::string& rules) : document(load(rules)), system(document.statement) {}

    WithDigits operator()(const std::string& number, std::optional<std::size_t> count = {},
                          const Context& context = {}) {
        const expand::Expansion expansion = expand::expansion_of_number(number, document, system, count, context);
        return {expansion, digits_of(expansion.steps)};
    }

    static Document load(const std::string& rules) {
        const LoadOptions options{.overrides = {}, .keep_boundaries = true};
        if (!rules.ends_with(".cf")) return load_text(rules, "input.cf", options);
        return load_file(support::example(rules.find('/') == std::string::npos ? "discover/" + rules : rules), options);
    }

    Document document;
    System system;
};

inline std::string listed(const std::vector<Complex>& numbers) {
    std::string text;
    for (const Complex& number : numbers) text += (text.empty() ? "" : ", ") + number_text(number);
    return text;
}

inline std::string listed(const std::vector<Branch>& steps) { return listed(digits_of(steps)); }

} // namespace expanding
