#include "recognise.hpp"

#include <map>
#include <utility>

namespace arcproof::checker {
namespace {

int sign_in(RootField& field, const Polynomial& f) { return f.size() <= 1 ? sgn(f[0]) : field.sign(f); }

// The first ten places of a positive number, which are cut off and not rounded.
std::string decimal_places(RootField& field, const Polynomial& size) {
    constexpr std::size_t places = 10;
    std::string digits = field.floor(size * Polynomial(mpq_class(10'000'000'000))).get_str();
    if (digits.size() <= places) digits.insert(0, places + 1 - digits.size(), '0');
    return digits.insert(digits.size() - places, ".") + "...";
}

// The first linear relation among 1, f, f², …, as a monic polynomial; or 0, if its degree would be above 16. It is the
// minimal polynomial of f(θ) if that of the field is irreducible, and has that root in any case.
Polynomial relation_of_powers(const RootField& field, const Polynomial& f) {
    struct Row {
        Polynomial value, combination; // value = combination(f)
    };
    std::map<std::size_t, Row> pivots; // by the size of the value
    for (Row power{Polynomial(1), Polynomial(1)}; pivots.size() <= 16;) {
        Row row = power;
        for (std::size_t size = 0; pivots.contains(size = row.value.size());) {
            const Row& pivot = pivots.at(size);
            const Polynomial factor(-row.value[size - 1] / pivot.value[size - 1]);
            row = {row.value + pivot.value * factor, row.combination + pivot.combination * factor};
        }
        if (row.value.size() == 0) return row.combination;
        pivots[row.value.size()] = row;
        power = {field.product(power.value, f), power.combination * Polynomial({0, 1}, 1)};
    }
    return {};
}

// The root f(θ) of z² + pz + q is −p/2 ± √(p²/4 − q).
std::string as_surd(RootField& field, const Polynomial& f, const Polynomial& relation) {
    const mpq_class middle = -relation[1] / 2, square = middle * middle - relation[0];
    mpz_class inside = square.get_num() * square.get_den();
    mpq_class outside(sign_in(field, f + Polynomial(-middle)), square.get_den());
    for (long k = 2; k <= 1000 && inside != 0; ++k)
        for (; inside % (k * k) == 0; inside /= k * k) outside *= k;
    return text_in(Polynomial::with_coefficients({middle, outside}), join("sqrt(", inside.get_str(), ")"));
}

// Whether the roots of a monic polynomial become algebraic integers when they are multiplied by this.
bool makes_integral(const mpq_class& scale, const Polynomial& relation) {
    mpq_class power = 1;
    for (std::size_t k = relation.size(); k-- > 0; power *= scale)
        if (mpq_class(relation[k] * power).get_den() != 1) return false;
    return true;
}

// For y = 2·cos(t) with 0 < t < π/2, the numbers c_j = 2·cos(jt) obey c_(j+1) = y·c_j − c_(j−1). If c_q = ±2, then
// qt = kπ, and k is the number of times that they have changed their sign. Returns "cos(k*pi/q)", or nothing.
std::string as_cosine(RootField& field, const Polynomial& y) {
    const Polynomial two(2);
    if (sign_in(field, two + -y) <= 0) return "";
    Polynomial last = two, next = y;
    for (std::size_t q = 1, k = 0; q <= 100; ++q) {
        if (sign_in(field, next) == (k % 2 == 0 ? -1 : 1)) ++k;
        if (next == two || next == -two) return join("cos(", k == 1 ? "" : join(k, "*"), "pi/", q, ")");
        last = std::exchange(next, field.product(y, next) + -last);
    }
    return "";
}

} // namespace

std::string recognise(const std::string& written, RootField& field, const Polynomial& f) {
    const int sign = field.sign(f);
    const Polynomial size = sign > 0 ? f : -f, relation = relation_of_powers(field, f);
    std::string chain = written;
    if (const std::string surd = relation.size() == 3 ? as_surd(field, f, relation) : written; surd != written)
        chain += " = " + surd;
    for (const mpq_class& factor : {mpq_class(1, 2), mpq_class(1), mpq_class(2), mpq_class(4)}) {
        if (relation.size() == 0 || !makes_integral(2 / factor, relation)) continue;
        if (const std::string cosine = as_cosine(field, size * Polynomial(2 / factor)); !cosine.empty())
            chain += " = " + text_in(Polynomial::with_coefficients({0, sign * factor}), cosine);
    }
    chain += join(sign > 0 ? " = " : " = -", decimal_places(field, size));
    const std::string polynomial = text_in(Polynomial(relation.numerators(), 1), "z");
    return relation.size() == 0 || polynomial.size() > 120 ? chain : join(chain, ", a root of ", polynomial);
}

} // namespace arcproof::checker
