// The fast paths against plain ones: words against GMP, and the formula graph against Kleene's tables.
#include "certificates/checker/formula.hpp"
#include "certificates/checker/number.hpp"

#include <algorithm>
#include <climits>
#include <doctest/doctest.h>
#include <random>

using namespace arcproof::checker;

namespace {

// Stands in for the setting up that a check does.
struct Unlimited {
    Unlimited() { budget.next_poll = UINT64_MAX; }
};

std::vector<mpq_class> awkward_rationals() {
    const mpz_class most = LONG_MAX;
    const std::vector<mpz_class> sizes = {1,        2,    6,        3037000499, 3037000500, 4294967296, most / 2 + 1,
                                          most - 1, most, most + 1, most * most};
    std::vector<mpq_class> values = {0};
    for (const mpz_class& top : sizes)
        for (const mpz_class& bottom : sizes) {
            const mpq_class value = mpq_class(top) / bottom;
            values.insert(values.end(), {value, -value});
        }
    return values;
}

enum Value : std::uint8_t { no, maybe, yes };

} // namespace

TEST_CASE_FIXTURE(Unlimited, "rationals agree with GMP around the end of a word, and have one representation") {
    const auto values = awkward_rationals();
    const auto same = [](const Rational& got, const mpq_class& wanted) {
        return got.exact() == wanted && got == Rational(wanted) && hash(got) == hash(Rational(wanted));
    };
    for (const mpq_class& x : values) {
        const Rational a(x);
        const mpq_class whole = floor(a).exact();
        CHECK((whole.get_den() == 1 && whole <= x && x < whole + 1));
        CHECK(a.is_integer() == (x.get_den() == 1));
        CHECK(same(a.denominator(), x.get_den()));
        CHECK(std::ranges::all_of(values, [&](const mpq_class& y) {
            const Rational b(y);
            return same(a + b, x + y) && same(a - b, x - y) && same(a * b, x * y) && (y == 0 || same(a / b, x / y)) &&
                   (a <=> b) == (cmp(x, y) <=> 0) && (a == b) == (x == y);
        }));
    }
}

TEST_CASE_FIXTURE(Unlimited, "signs and floors on the line are exact next to an integer") {
    in_plane = false;
    radicand = 2;
    Number power = 1; // (1 − √2)^k alternates in sign and tends to 0
    for (int k = 1; k <= 120; ++k) {
        power = power * Number(1, -1);
        CHECK((power > 0) == (k % 2 == 0));
        CHECK((floor(power + 7) == (k % 2 == 0 ? 7 : 6)));
        CHECK((floor(power + Number(-1) / 2 * 3) == -2));
        CHECK((power / power == 1));
    }
}

TEST_CASE_FIXTURE(Unlimited, "formulas keep their Kleene values") {
    std::mt19937 random(1);
    for (int round = 0; round < 300; ++round) {
        Formulas formulas;
        std::vector<std::pair<Formula, Value>> known = {{never, no}, {always, yes}, {unknown, maybe}};
        for (std::size_t k = 0; k < 5; ++k) // the numbers share a bit of the mask
            known.emplace_back(formulas.leaf(Formulas::Kind::literal, 256 * k), static_cast<Value>(random() % 3));
        const auto literals = std::vector(known.begin() + 3, known.end());
        for (int k = 0; k < 30; ++k) {
            std::vector<Formula> parts;
            std::vector<Value> values = {no, no};
            for (auto count = random() % 5; count > 0; --count) {
                const auto [part, value] = known[random() % known.size()];
                const bool negate = random() % 2 == 0;
                parts.push_back(negate ? !part : part);
                values.push_back(negate ? static_cast<Value>(yes - value) : value);
            }
            std::ranges::sort(values, std::greater{});
            known.emplace_back(any(parts), values[0]);
            known.emplace_back(two(parts), values[1]);
            known.emplace_back(all(parts), parts.empty() ? yes : values[parts.size() - 1]);
        }
        CHECK(std::ranges::all_of(known, [&](const auto& entry) {
            Formula f = entry.first;
            for (const auto& [literal, value] : literals)
                if (value != maybe) f = formulas.assume(f, value == yes ? literal : !literal);
            return (f == always ? yes : f == never ? no : maybe) == entry.second;
        }));
    }
}
