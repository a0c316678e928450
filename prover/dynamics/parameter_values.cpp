#include "prover/dynamics/parameter_values.hpp"

#include <fmt/format.h>

#include "base/precondition.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof {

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

Expression value_expression(const Real& value) {
    return number_expression(value.is_parametric() ? value : RealAlgebraic(value).quadratic().value_or(value));
}

std::string value_text(const RealAlgebraic& value) { return cf_text(value_expression(value.real())); }

std::string example_option(const Parameter& parameter) {
    return fmt::format("--set {}={}", parameter.name(), simplest_between(parameter.from(), parameter.to()).str());
}

Statement at_value(const Statement& statement, const RealAlgebraic& value) {
    ARCPROOF_EXPECTS(statement.space.parameter != nullptr);
    const ParameterValue fixed(statement.space.real_field(), value);
    return with_numbers(statement, Space::line_over(fixed.adjoined.base.target),
                        [&](const Real& x) { return fixed.of(x); });
}

} // namespace arcproof
