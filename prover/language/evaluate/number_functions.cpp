#include "prover/language/evaluate/number_functions.hpp"

#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

// A polynomial in one unknown, from the constant term to the last that is not 0.
using Coefficients = std::vector<Surd>;

Coefficients without_leading_zeros(Coefficients p) {
    while (!p.empty() && p.back().is_zero()) p.pop_back();
    return p;
}

Coefficients sum_of(Coefficients a, const Coefficients& b) {
    a.resize(std::max(a.size(), b.size()));
    spend(a.size());
    for (std::size_t k = 0; k < b.size(); ++k) a[k] = a[k] + b[k];
    return without_leading_zeros(std::move(a));
}

[[noreturn]] void polynomial_too_long() {
    throw ValueError("the degree of this polynomial is too high: the limit is " + with_commas(limit::root_degree));
}

Coefficients product_of(const Coefficients& a, const Coefficients& b) {
    if (a.empty() || b.empty()) return {};
    if (a.size() + b.size() - 2 > limit::root_degree) polynomial_too_long();
    spend(a.size() * b.size());
    Coefficients out(a.size() + b.size() - 1);
    for (std::size_t j = 0; j < a.size(); ++j) {
        for (std::size_t k = 0; k < b.size(); ++k) out[j + k] = out[j + k] + a[j] * b[k];
    }
    return out;
}

// Reads an expression as a polynomial in z, or in pi. The evaluator gives the parts that do not hold the unknown.
class UnknownReader {
public:
    // The unknown goes by any of the names. `expected` is the message for what is no polynomial in it.
    UnknownReader(Evaluator& evaluator, std::array<std::string_view, 2> names, std::string expected)
        : evaluator_(evaluator), names_(names), expected_(std::move(expected)) {}

    Coefficients read(const Node& node) {
        if (!holds_unknown(node)) return without_leading_zeros({evaluator_.number(node)});
        switch (node.kind) {
        case Node::Kind::Name: return {0, 1};
        case Node::Kind::Negative: return product_of(read(node.children[0]), {-1});
        case Node::Kind::Power: return power(node);
        case Node::Kind::Arithmetic: return arithmetic(node);
        default: fail(node.span, expected_);
        }
    }

private:
    // An inner `root` has a z of its own, and an inner `cos` or the like uses up its pi.
    bool holds_unknown(const Node& node) const {
        spend(1);
        const bool is_z = names_[0] == "z";
        if (node.kind == Node::Kind::Name) return node.text == names_[0] || node.text == names_[1];
        const bool binds =
            node.kind == Node::Kind::Call && is_number_function(node.text) && (node.text == "root") == is_z;
        const std::span children(node.children);
        return std::ranges::any_of(children.subspan(binds && !children.empty() ? 1 : 0),
                                   [&](const Node& child) { return holds_unknown(child); });
    }

    Coefficients power(const Node& node) {
        if (holds_unknown(node.children[1])) fail(node.span, expected_);
        const Coefficients base = read(node.children[0]);
        const Real exponent = evaluator_.integer(node.children[1]);
        if (base.size() <= 1) return without_leading_zeros({(base.empty() ? Surd() : base[0]).power(exponent)});
        if (exponent.sign() < 0) fail(node.span, expected_);
        Coefficients out{1};
        for (int k = 0; k < exponent; ++k) out = product_of(out, base);
        return out;
    }

    Coefficients arithmetic(const Node& node) {
        Coefficients out = read(node.children[0]);
        for (const Node& child : std::span(node.children).subspan(1)) {
            const Coefficients next = read(child);
            switch (child.joined_by) {
            case Operator::Add: out = sum_of(std::move(out), next); break;
            case Operator::Subtract: out = sum_of(std::move(out), product_of(next, {-1})); break;
            case Operator::Multiply: out = product_of(out, next); break;
            default:
                if (child.joined_by != Operator::Divide || next.size() > 1) fail(node.span, expected_);
                out = product_of(out, {(next.empty() ? Surd() : next[0]).inverse()});
            }
        }
        return out;
    }

    Evaluator& evaluator_;
    std::array<std::string_view, 2> names_;
    std::string expected_;
};

// The r of an angle r·π.
Real half_turns(Evaluator& evaluator, const Node& call, TakenNames taken) {
    const std::string expected = quote(call.text) + " takes a rational multiple of `pi`, as in " +
                                 quote(call.text + "(2*pi/7)") +
                                 (taken.latin ? "; but this file gives `pi` a meaning of its own" : "");
    const Node& angle = call.children[0];
    const Coefficients p =
        UnknownReader(evaluator, {taken.latin ? "" : "pi", taken.greek ? "" : "π"}, expected).read(angle);
    if (p.empty()) return 0;
    const auto r = p.size() == 2 && p[0].is_zero() ? p[1].rational() : std::nullopt;
    if (!r) fail(angle.span, expected);
    return *r;
}

Surd trigonometric_of_half_turns(const std::string& function, const Real& r) {
    // The sine and the tangent are the cosine and the cotangent of the complementary angle.
    const Real angle = function == "cos" || function == "cot" ? r : Real(1, 2) - r;
    if (function == "cos" || function == "sin") return Surd(RealAlgebraic::cos_pi(angle));
    if (angle.is_integer()) throw ValueError(quote(function) + " has a pole at this angle");
    return Surd(RealAlgebraic::cos_pi(angle)) / Surd(RealAlgebraic::cos_pi(Real(1, 2) - angle));
}

RealAlgebraic real_value(const Surd& number, const Node& node) {
    if (number.is_parametric()) fail(node.span, "`root` cannot take a number that depends on the parameter");
    if (!number.is_real()) fail(node.span, "`root` takes real numbers, but " + quote(number.str()) + " is not real");
    return number.algebraic();
}

Surd only_root(Evaluator& evaluator, const Node& call) {
    const Node& polynomial = call.children[0];
    const std::string expected =
        "`root` takes a polynomial in `z` that is not constant, as in `root(z^3 - z - 1, 1, 2)`";
    std::vector<RealAlgebraic> p;
    for (const Surd& coefficient : UnknownReader(evaluator, {"z", ""}, expected).read(polynomial)) {
        p.push_back(real_value(coefficient, polynomial));
    }
    if (p.size() < 2) fail(polynomial.span, expected);
    const RealAlgebraic low = real_value(evaluator.number(call.children[1]), call.children[1]);
    const RealAlgebraic high = real_value(evaluator.number(call.children[2]), call.children[2]);
    if (high < low) fail(call.children[1].span.to(call.children[2].span), "the lower bound of `root` must come first");
    const auto [count, only] = roots_between(p, low, high);
    if (only) return Surd(*only);
    const std::string bounds =
        " between " + quote(call.children[1].span.text()) + " and " + quote(call.children[2].span.text());
    throw ValueError(count == 0 ? "this polynomial has no root" + bounds
                                : "this polynomial has " + std::to_string(count) + " roots" + bounds +
                                      "; narrow the bounds until they hold only one");
}

} // namespace

Surd fractional_power(const Surd& base, const Real& exponent) {
    if (base.is_parametric()) throw ValueError("a number that depends on the parameter takes only integer exponents");
    if (!base.is_real() || base.sign() < 0) {
        throw ValueError("a fractional power needs a base that is real and not negative, but this is " +
                         quote(base.str()) + "; write `sqrt(-3)` or `-(2^(1/3))` for the root that you mean");
    }
    if (base.is_zero()) return base.power(exponent.numerator());
    if (exponent.denominator() > static_cast<std::int64_t>(limit::root_degree))
        throw ValueError("the denominator of an exponent is too large: the limit is " +
                         with_commas(limit::root_degree));
    // Square roots are much the cheaper, and are printed as such.
    Surd root = base;
    auto degree = static_cast<std::size_t>(*exponent.denominator().to_int());
    for (; degree % 2 == 0; degree /= 2) root = root.sqrt();
    if (degree == 1) return root.power(exponent.numerator());
    return within_degree([&] {
        std::vector<RealAlgebraic> p(degree + 1);
        p.front() = -root.algebraic();
        p.back() = 1;
        return Surd(real_roots(p).at(0)).power(exponent.numerator());
    });
}

bool is_number_function(std::string_view name) {
    return name == "cos" || name == "sin" || name == "tan" || name == "cot" || name == "root";
}

Surd call_number_function(Evaluator& evaluator, const Node& call, TakenNames taken) {
    return within_degree([&] {
        if (call.text == "root") return only_root(evaluator, call);
        return trigonometric_of_half_turns(call.text, half_turns(evaluator, call, taken));
    });
}

} // namespace arcproof::language
