#include "prover/search/parameter/values.hpp"

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "prover/dynamics/theorem.hpp"
#include "prover/language/print/notation.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/search/extension/line/exact_ends.hpp"

namespace arcproof::families {
namespace {

std::string with_declaration(const Document& document, const std::string& replacement) {
    const language::Source source("definitions", document.definitions);
    std::size_t tokens = 0;
    const std::vector<language::Sentence> sentences = language::parse_file(source, tokens);
    const auto found = std::ranges::find(sentences, language::Sentence::Kind::Parameter, &language::Sentence::kind);
    ARCPROOF_EXPECTS(found != sentences.end());
    return source.text.substr(0, found->span.begin) + spelled_for(document, replacement) +
           source.text.substr(found->span.end);
}

} // namespace

Range ValueInterval::rational_part() const {
    ARCPROOF_EXPECTS(from < to);
    for (Real scale = 1024;; scale *= 1024) {
        const Real low = (from.real() * scale).ceil();
        const Real high = (to.real() * scale).floor();
        if (high - low >= 1000) return {low / scale, high / scale};
    }
}

Real ValueInterval::rough_length() const {
    const auto [low, high] = rational_part();
    return *high - *low;
}

Real ValueInterval::value_between(const Real& low_share, const Real& high_share) const {
    const auto [low, high] = rational_part();
    return simplest_between(*low + (*high - *low) * low_share, *low + (*high - *low) * high_share);
}

std::vector<Real> ValueInterval::spread_values(int count) const {
    std::vector<Real> values;
    values.reserve(count);
    for (int k = 0; k < count; ++k) values.push_back(value_between((k + Real(1, 4)) / count, (k + Real(3, 4)) / count));
    return values;
}

ValueInterval whole_interval(const Parameter& parameter) { return {parameter.from(), parameter.to()}; }

std::string value_text(const RealAlgebraic& value) { return cf_text(dual::end_expression(value.real())); }

std::string example_option(const Parameter& parameter) {
    return fmt::format("--set {}={}", parameter.name(), simplest_between(parameter.from(), parameter.to()).str());
}

Statement at_value(const Statement& statement, const RealAlgebraic& value) {
    ARCPROOF_EXPECTS(statement.space.parameter != nullptr);
    const ParameterValue fixed(statement.space.real_field(), value);
    return with_numbers(statement, Space::line_over(fixed.adjoined.base.target),
                        [&](const Real& x) { return fixed.of(x); });
}

Document at_value(const Document& document, const RealAlgebraic& value) {
    return read_back(
        with_declaration(document, document.statement.space.parameter->name() + " = " + value_text(value)));
}

std::string definitions_within(const Document& document, const ValueInterval& part) {
    return with_declaration(document,
                            fmt::format("parameter {} in interval({}, {})", document.statement.space.parameter->name(),
                                        value_text(part.from), value_text(part.to)));
}

} // namespace arcproof::families
