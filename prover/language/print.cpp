#include "prover/language/print.hpp"

namespace arcproof {
namespace {

// A sum of rational multiples of named things.
class Sum {
public:
    // An empty unit stands for 1.
    Sum& add(const Real& coefficient, const std::string& unit) {
        if (coefficient.is_zero()) return *this;
        const Real size = coefficient.abs();
        const std::string count = size.numerator().str();
        text_ += coefficient.sign() < 0 ? (terms_ == 0 ? "-" : " - ") : (terms_ == 0 ? "" : " + ");
        text_ += unit.empty() ? count : count == "1" ? unit : unit == "i" ? count + unit : count + "*" + unit;
        if (!size.is_integer()) text_ += "/" + size.denominator().str();
        ++terms_;
        return *this;
    }

    Sum& add(const Complex& number) {
        for (const auto& [coefficient, unit] : number.x.summands()) add(coefficient, unit);
        return add(number.y, root_text(-number.d));
    }

    static std::string root_text(std::int64_t d) { return d == -1 ? "i" : "sqrt(" + std::to_string(d) + ")"; }
    std::string text() const { return terms_ == 0 ? "0" : text_; }
    std::string factor() const { return terms_ > 1 ? "(" + text_ + ")" : text(); }
    int terms() const { return terms_; }

private:
    std::string text_;
    int terms_ = 0;
};

Real common_denominator(const Complex& number) {
    Real unit = gcd(number.y, 1);
    for (const Summand& summand : number.x.summands()) unit = gcd(unit, summand.coefficient);
    return unit.denominator();
}

// The text of a number, in brackets if it is a sum.
std::string factor_text(const Complex& number) {
    return common_denominator(number) == 1 ? Sum().add(number).factor() : number_text(number);
}

bool looks_negative(const Complex& number) {
    const auto is_negative = [](const Summand& summand) { return summand.coefficient.sign() < 0; };
    return std::ranges::all_of(number.x.summands(), is_negative) && number.y.sign() <= 0;
}

// Adds variable·step.
void add_step(Sum& sum, const std::string& variable, const Complex& step) {
    if (step.y.is_zero() && step.x.is_rational()) {
        sum.add(step.x, variable);
    } else if (step.x.is_zero()) {
        sum.add(step.y, variable + "*" + Sum::root_text(-step.d));
    } else {
        const int sign = looks_negative(step) ? -1 : 1;
        sum.add(sign, variable + "*" + factor_text(step * sign));
    }
}

// The root of a rational, unless the language would find its radicand too large.
std::optional<std::string> radius_text(const Real& square) {
    if (const auto root = square.sqrt()) return root->str();
    if (square.bits() > 29) return std::nullopt;
    const Real above = square.numerator();
    const Real below = square.denominator();
    if (const auto root = below.sqrt()) return "sqrt(" + above.str() + ")" + (below == 1 ? "" : "/" + root->str());
    if (const auto root = above.sqrt()) return root->str() + "/sqrt(" + below.str() + ")";
    return "sqrt(" + square.str() + ")";
}

std::string distance_text(const Complex& centre) {
    if (centre.is_zero()) return "|z|";
    return looks_negative(centre) ? "|z + " + factor_text(-centre) + "|" : "|z - " + factor_text(centre) + "|";
}

std::string half_plane_text(const Form& form, const Space& space) {
    const std::string relation = form.leading_sign() > 0 ? " >= " : " <= ";
    if (form.q.is_zero()) return (space.line ? "z" : "Re z") + relation + number_text(-form.c / form.p);
    // y is Im z/√d.
    const std::string root = space.d == 1 ? "" : Sum::root_text(space.d);
    if (form.p.is_zero()) return "Im z" + relation + Sum().add(-form.c / form.q, root).text();
    const Real scale = gcd(form.p, form.q / space.d) * form.leading_sign();
    const Sum left =
        Sum().add(form.p / scale, "Re z").add(form.q / space.d / scale, root.empty() ? "Im z" : root + "*Im z");
    return left.text() + relation + number_text(-form.c / scale);
}

// Whether the form has one sign almost everywhere.
bool is_trivial(const Form& form, const Space& space) {
    return form.is_line() ? form.is_constant() : form.squared_radius(space).sign() <= 0;
}

} // namespace

std::string number_text(const Complex& number) {
    const Real below = common_denominator(number);
    const Sum above = Sum().add(number * below);
    return below == 1 ? above.text() : above.factor() + "/" + below.str();
}

std::string offset_text(const Offset& offset, const std::array<std::string, 2>& variables) {
    if (offset.is_constant()) return number_text(offset.base);
    const auto gaussian = [](const Complex& c) {
        return c.x.is_integer() && c.y.is_integer() && (c.d == 1 || c.y.is_zero());
    };
    Sum sum;
    if (!gaussian(offset.base) || !gaussian(offset.p) || !gaussian(offset.q)) {
        add_step(sum, variables[0], offset.p);
        add_step(sum, variables[1], offset.q);
        return sum.add(offset.base).text();
    }
    sum.add(offset.p.x, variables[0]).add(offset.q.x, variables[1]).add(offset.base.x, "");
    const Real& lead = offset.p.y.is_zero() ? offset.q.y : offset.p.y;
    if (lead.is_zero()) return sum.add(offset.base.y, "i").text();
    const int sign = lead.sign();
    const Sum height =
        Sum().add(offset.p.y * sign, variables[0]).add(offset.q.y * sign, variables[1]).add(offset.base.y * sign, "");
    return sum.add(sign, height.factor() + "*i").text();
}

std::string condition_text(const Form& form, const Space& space) {
    if (is_trivial(form, space)) return form.leading_sign() > 0 ? "0 < 1" : "1 < 0";
    if (form.is_line()) return half_plane_text(form, space);
    const std::string distance = distance_text(form.centre(space));
    const std::string relation = form.a.sign() < 0 ? " <= " : " >= ";
    const Real square = form.squared_radius(space);
    if (const auto root = space.sqrt(square)) return distance + relation + number_text(*root);
    const auto radius = square.is_rational() ? radius_text(square) : std::nullopt;
    return radius ? distance + relation + *radius : distance + "^2" + relation + number_text(square);
}

std::string region_text(const Form& form, const Space& space) {
    if (is_trivial(form, space)) return form.leading_sign() > 0 ? "all" : "empty";
    const auto interval = [&](const std::string& low, const std::string& high, bool inside) {
        return "interval(" + (inside ? low + ", " + high : high + ", " + low) + ")";
    };
    if (space.line && form.is_line()) return interval(number_text(-form.c / form.p), "inf", form.p.sign() > 0);
    if (!form.is_line()) {
        const Complex centre = form.centre(space);
        const Real square = form.squared_radius(space);
        if (const auto root = space.line ? space.sqrt(square) : std::nullopt) {
            return interval(number_text(centre - *root), number_text(centre + *root), form.a.sign() < 0);
        }
        if (const auto radius = space.line ? std::nullopt : radius_text(square)) {
            return (form.a.sign() < 0 ? "B(" : "not B(") + number_text(centre) + (square == 1 ? "" : ", " + *radius) +
                   ")";
        }
    }
    return "{ " + condition_text(form, space) + " }";
}

} // namespace arcproof
