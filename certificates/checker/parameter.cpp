#include "parameter.hpp"

namespace arcproof::checker {
namespace {

// The polynomials have no common factor, and the second is monic.
Number reduced_function(Coefficients top, Coefficients bottom) {
    if (top.empty()) return 0;
    if (top.size() == 1 && bottom.size() == 1) return top[0];
    return Number(Symbolic(RationalFunction{std::move(top), std::move(bottom)}));
}

Number function_with(Coefficients top, Coefficients bottom) {
    if (top.empty()) return 0;
    if (const Coefficients common = common_factor(top, bottom); common.size() > 1) {
        top = divide(top, common);
        bottom = divide(bottom, common);
    }
    const Coefficients scale{1 / bottom.back()};
    return reduced_function(top * scale, bottom * scale);
}

Coefficients top_of(const Number& x) { return x.in_parameter() ? x.in_parameter()->top : trimmed({x}); }
Coefficients bottom_of(const Number& x) { return x.in_parameter() ? x.in_parameter()->bottom : Coefficients{1}; }

std::string as_token(const Coefficients& p) {
    std::string token;
    for (const Number& c : p) {
        token += token.empty() ? "" : ",";
        if (!c.in_root()) token += join(Number(c.a), ":", Number(c.b));
        for (std::size_t k = 0; c.in_root() && k < c.in_root()->polynomial.size(); ++k)
            token += (k == 0 ? "" : ":") + c.in_root()->polynomial[k].get_str();
    }
    return token;
}

// Their brackets overlap.
bool are_equal(const Root& a, const Root& b) {
    const RootCounter common(common_factor(a.polynomial(), b.polynomial()));
    return common.count(Number(std::max(a.low(), b.low())), Number(std::min(a.high(), b.high()))) > 0;
}

} // namespace

ParameterInterval::ParameterInterval(Root from, Root to) : from_(std::move(from)), to_(std::move(to)) {
    for (std::size_t halvings = 0; halvings < 8 || from_.high() >= to_.low(); ++halvings) {
        const bool is_last = halvings == limits::halvings;
        ENSURE(from_.low() < to_.high() && !(is_last && are_equal(from_, to_)),
               "the interval of the parameter is empty");
        limit(!is_last, "the halvings that tell the ends of the parameter apart");
        narrow();
    }
    sample_ = to_.low();
}

void ParameterInterval::narrow() {
    from_.bisect();
    to_.bisect();
}

std::size_t ParameterInterval::HashCoefficients::operator()(const Coefficients& p) const {
    std::size_t state = 0;
    for (const Number& coefficient : p) state = hash_all(state, coefficient);
    return state;
}

// The bounds of the two ends close in until either the ends are the only roots between the outer bounds, or there is a
// root between the inner ones.
int ParameterInterval::sign(const Coefficients& p) {
    if (p.size() == 1) return p[0] > 0 ? 1 : -1;
    if (const auto known = signs_.find(p); known != signs_.end()) return known->second;
    const RootCounter roots(p);
    for (const int at_ends = int{from_.is_root_of(p)} + int{to_.is_root_of(p)};
         roots.count(from_.low(), to_.high()) != at_ends; narrow()) {
        if (roots.count(from_.high(), to_.low()) > 0) culprit_ = as_token(p);
        ENSURE(culprit_.empty(), "the sign of ", text_in(p, "alpha"), " is needed, but it has a root in the interval");
    }
    account_.hold(p.size() * sizeof(Number) + 2 * entry_overhead);
    return signs_[p] = value_at(p, sample_) > 0 ? 1 : -1;
}

Number the_parameter() { return function_with({0, 1}, {1}); }

const Number& ParameterInterval::remembered(char operation, const Number& x, const Number& y,
                                            const std::function<Number()>& compute) {
    constexpr std::size_t most = 50'000;
    spend(50);
    Calculation key{operation, x, y};
    if (const auto known = results_.find(key); known != results_.end()) return known->second;
    if (results_.size() == most) results_.clear();
    return results_.emplace(std::move(key), compute()).first->second;
}

// Adding a polynomial, or multiplying by a constant, brings in no common factor.
Number sum_of_functions(const Number& x, const Number& y) {
    if (x.is_zero() || y.is_zero()) return x.is_zero() ? y : x;
    return parameter_interval.value().remembered('+', x, y, [&] {
        const Coefficients first = bottom_of(x), second = bottom_of(y);
        if (first == second) return function_with(top_of(x) + top_of(y), first);
        const auto make = first.size() == 1 || second.size() == 1 ? reduced_function : function_with;
        return make(top_of(x) * second + top_of(y) * first, first * second);
    });
}

Number product_of_functions(const Number& x, const Number& y) {
    if (x == 1 || y == 1) return x == 1 ? y : x;
    return parameter_interval.value().remembered('*', x, y, [&] {
        const auto make = x.in_parameter() && y.in_parameter() ? function_with : reduced_function;
        return make(top_of(x) * top_of(y), bottom_of(x) * bottom_of(y));
    });
}

Number inverse(const RationalFunction& f) {
    sign(f);
    const Coefficients scale{1 / f.top.back()};
    return reduced_function(f.bottom * scale, f.top * scale);
}

int sign(const RationalFunction& f) {
    return parameter_interval.value().sign(f.top) * parameter_interval.value().sign(f.bottom);
}

Rational floor_of_function(const Number& x) {
    const Number& sample = parameter_interval.value().sample();
    Rational whole = floor(value_at(top_of(x), sample) / value_at(bottom_of(x), sample));
    // These have signs, so they are nowhere 0, and x stays between the same integers as at the sample.
    sign(*(x - whole).in_parameter());
    sign(*(x - whole - 1).in_parameter());
    return whole;
}

} // namespace arcproof::checker
