#include "prover/language/evaluate/algebra/parametric.hpp"

#include <algorithm>

#include "base/precondition.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof::language {
namespace {

FieldHandle field_of_coefficients(const Real& x) {
    if (!x.is_parametric()) return x.field();
    for (const FieldPolynomial* p : {&x.function().top, &x.function().bottom}) {
        const auto irrational = std::ranges::find_if_not(*p, &Real::is_rational);
        if (irrational != p->end()) return irrational->field();
    }
    return NumberField::rationals();
}

std::vector<IsolatedRoot> isolated_zeros(const Real& x) {
    if (!x.is_parametric() || x.function().top.size() == 1) return {};
    return x.function().parameter->roots_inside(x.function().top);
}

std::vector<RealAlgebraic> zeros_of(const Real& x) {
    std::vector<RealAlgebraic> zeros;
    std::ranges::transform(isolated_zeros(x), std::back_inserter(zeros), root_value);
    return zeros;
}

int sign_for(const Real& x, const RealAlgebraic& value) {
    return x.is_parametric() ? sign_at(x.function().top, value) * sign_at(x.function().bottom, value) : x.sign();
}

std::string setting_text(const Parameter& parameter, const RealAlgebraic& value) {
    return quote(parameter.name() + " = " + value.str());
}

std::string place_text(const Parameter& parameter, IsolatedRoot root) {
    try {
        return "at " + setting_text(parameter, root_value(root));
    } catch (const DegreeTooHigh&) {
        while (root.high - root.low > Real(1, 10'000'000)) root.bisect();
        return "near " + quote(parameter.name() + " = " + std::to_string(root.low.to_double()));
    }
}

} // namespace

Real with_coefficients(const Real& x, const std::function<Real(const Real&)>& embed) {
    if (!x.is_parametric()) return embed(x);
    RationalFunction f = x.function();
    for (FieldPolynomial* p : {&f.top, &f.bottom}) std::ranges::transform(*p, p->begin(), embed);
    return Real::of_parameter(std::move(f));
}

std::pair<Real, Real> over_one_field(const Real& a, const Real& b) {
    const FieldHandle first = field_of_coefficients(a);
    const FieldHandle second = field_of_coefficients(b);
    if (first->degree() == 1 || second->degree() == 1 || *first == *second) return {a, b};
    const Compositum joined = compositum(first, second);
    return {with_coefficients(a, joined.first), with_coefficients(b, joined.second)};
}

std::size_t length_of(const Real& x) {
    return x.is_parametric() ? x.function().top.size() + x.function().bottom.size() : 1;
}

bool has_zero(const Real& x) { return !isolated_zeros(x).empty(); }

// The root is taken before the first zero, where it has a sign.
std::optional<Real> monic_root(const Real& x) {
    const Parameter& whole = *x.function().parameter;
    const std::vector<RealAlgebraic> zeros = zeros_of(x);
    RationalFunction start = x.function();
    start.parameter = std::make_shared<Parameter>(whole.name(), whole.from(), zeros.empty() ? whole.to() : zeros[0]);
    const std::optional<Real> root = start.sqrt([](const Real& one) { return one; });
    return root ? std::optional(with_parameter(*root, whole.value())) : std::nullopt;
}

// The signs are constant between two neighbouring zeros, so one value of each gap stands for it.
bool uniform_truth(const std::vector<Real>& numbers, const std::function<bool(const std::vector<int>&)>& truth) {
    const Parameter& parameter = *std::ranges::find_if(numbers, &Real::is_parametric)->function().parameter;
    const auto truth_at = [&](const RealAlgebraic& value) {
        std::vector<int> signs;
        signs.reserve(numbers.size());
        for (const Real& x : numbers) signs.push_back(sign_for(x, value));
        return truth(signs);
    };
    std::vector<RealAlgebraic> cuts{parameter.from(), parameter.to()};
    for (const Real& x : numbers) std::ranges::copy(zeros_of(x), std::back_inserter(cuts));
    std::sort(cuts.begin(), cuts.end());
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    const bool first = truth_at(simplest_between(cuts[0], cuts[1]));
    for (std::size_t k = 1; k + 1 < cuts.size(); ++k) {
        if (truth_at(cuts[k]) != first || truth_at(simplest_between(cuts[k], cuts[k + 1])) != first)
            throw SignVaries(parameter.name(), cuts[k]);
    }
    return first;
}

void require_nowhere_zero(const Real& x, const std::string& problem) {
    if (x.is_parametric()) require_no_common_zero({x}, problem);
}

std::vector<IsolatedRoot> common_zeros(const std::vector<Real>& numbers) {
    const Parameter* parameter = nullptr;
    FieldPolynomial common;
    for (const Real& x : numbers) {
        if (x.is_zero()) continue;
        if (!x.is_parametric() || x.function().top.size() == 1) return {};
        const auto polynomial = [&](const FieldPolynomial& p) {
            return Real::of_parameter({p, {1}, x.function().parameter});
        };
        if (parameter == nullptr) {
            common = x.function().top;
        } else {
            const auto [a, b] = over_one_field(polynomial(common), polynomial(x.function().top));
            common = greatest_common_divisor(a.function().top, b.function().top);
        }
        parameter = x.function().parameter.get();
        if (common.size() == 1) return {};
    }
    ARCPROOF_EXPECTS(parameter != nullptr);
    return parameter->roots_inside(common);
}

void require_no_common_zero(const std::vector<Real>& numbers, const std::string& problem) {
    const std::vector<IsolatedRoot> zeros = common_zeros(numbers);
    if (zeros.empty()) return;
    const Parameter& parameter = *std::ranges::find_if(numbers, &Real::is_parametric)->function().parameter;
    throw ValueError(problem + " " + place_text(parameter, zeros[0]) +
                     ", which is inside the interval of the parameter; end the interval there");
}

std::string split_advice(const std::string& problem, const Parameter& parameter, const RealAlgebraic& value) {
    const auto part = [&](const RealAlgebraic& from, const RealAlgebraic& to) {
        return quote("interval(" + from.str() + ", " + to.str() + ")");
    };
    return problem + " at " + setting_text(parameter, value) + "; split the interval of the parameter into " +
           part(parameter.from(), value) + " and " + part(value, parameter.to()) +
           ", and take the value itself with `--set`";
}

} // namespace arcproof::language
