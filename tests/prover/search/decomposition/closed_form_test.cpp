#include <doctest/doctest.h>

#include <random>

#include "prover/search/decomposition/closed_form.hpp"

using namespace arcproof;
using namespace arcproof::derive;

namespace {

using Predicate = std::function<bool(const Site&)>;

const Offset gaussian{0, 1, Complex(0, 1, 1)};

bool meets(const Relation& relation, const Index& v) {
    Real left = relation.absolute ? relation.left.at(v).abs() : relation.left.at(v);
    if (!relation.modulus.is_zero()) left -= (left / relation.modulus).floor() * relation.modulus;
    if (relation.least && left < relation.least->at(v)) return false;
    const Real right = relation.right.at(v);
    switch (relation.op) {
    case Relation::Op::AtMost: return left <= right;
    case Relation::Op::AtLeast: return left >= right;
    case Relation::Op::Equal: return left == right;
    default: return left != right;
    }
}

bool meets(const Clause& clause, const Index& v) {
    return std::ranges::any_of(clause, [&](const Relation& relation) { return meets(relation, v); });
}

bool has(const DigitFamily& family, const Site& site) {
    const auto v = coordinates(gaussian.at({site[0], site[1]}) - family.offset.base, family.offset, family.arity);
    return is_integral(v) && std::ranges::all_of(family.condition, [&](const Clause& c) { return meets(c, *v); });
}

// The first site up to this distance that is not in exactly one family if it is in the set, and in none otherwise.
std::optional<Site> mismatch(const std::vector<DigitFamily>& families, const Predicate& set, std::int64_t radius) {
    for (std::int64_t m = -radius; m <= radius; ++m) {
        for (std::int64_t n = -radius; n <= radius; ++n) {
            const auto count = std::ranges::count_if(families, [&](const DigitFamily& f) { return has(f, {m, n}); });
            if (count != (set({m, n}) ? 1 : 0)) return Site{m, n};
        }
    }
    return std::nullopt;
}

std::optional<std::vector<DigitFamily>> guess(const Predicate& set, const PatternBounds& bounds) {
    Window window = Window::around(bounds, false).value();
    return guess_closed_form(window, window.where(set), gaussian);
}

DigitSet random_digit_set(std::mt19937& random) {
    const auto pick = [&](const std::vector<DigitSet>& parts) { return parts[random() % parts.size()]; };
    DigitSet set = pick(pick(DigitSet().halves(0)).halves(1));
    if (random() % 2 == 0) set = pick(set.cones());
    if (random() % 3 == 0) set = pick(set.residues(0, 2));
    for (int axis = 0; axis < 2; ++axis) {
        if (random() % 2 == 0) set = pick(set.cut(axis, static_cast<int>(1 + random() % 3)));
    }
    return set;
}

} // namespace

TEST_CASE("sets that have a short form get it, and it holds far outside the window") {
    struct Case {
        const char* name;
        Predicate set;
        std::vector<int> arities;
    };
    const std::vector<Case> cases{
        {"nothing", [](const Site&) { return false; }, {}},
        {"everything", [](const Site&) { return true; }, {2}},
        {"two digits", [](const Site& v) { return v[0] == 2 && std::abs(v[1]) == 1; }, {0, 0}},
        {"a ray", [](const Site& v) { return v[0] == v[1] + 1 && v[1] <= -2; }, {1}},
        {"a whole row", [](const Site& v) { return v[1] == 3; }, {1}},
        {"two rays", [](const Site& v) { return v[0] == std::abs(v[1]) + 1; }, {1, 1}},
        {"an even wedge", [](const Site& v) { return (v[0] + v[1]) % 2 == 0 && std::abs(v[1]) <= v[0] - 2; }, {2}},
        {"a quadrant less a corner",
         [](const Site& v) { return v[0] > 0 && v[1] > 0 && std::max(v[0], v[1]) > 2; },
         {2}},
        {"all but a square", [](const Site& v) { return std::max(std::abs(v[0]), std::abs(v[1])) > 1; }, {2}},
    };
    PatternBounds bounds;
    bounds.add_corner({3, 3});
    bounds.add_period(2);
    for (const Case& one : cases) {
        INFO(std::string(one.name));
        const auto families = guess(one.set, bounds).value();
        std::vector<int> arities;
        std::ranges::transform(families, std::back_inserter(arities), &DigitFamily::arity);
        CHECK(arities == one.arities);
        CHECK_FALSE(mismatch(families, one.set, 40));
    }
}

TEST_CASE("a pattern that the bounds do not allow for gets no guess") {
    CHECK_FALSE(guess([](const Site& v) { return v[0] % 2 == 0; }, {}));
}

TEST_CASE("there is no window for a corner too far out") {
    PatternBounds bounds;
    bounds.add_corner({Real::parse("1000000000000000000000000"), 0});
    CHECK_FALSE(Window::around(bounds, true));
}

TEST_CASE("random digit sets keep their members in both the exact and the guessed form") {
    std::mt19937 random(1);
    for (int trial = 0; trial < 100; ++trial) {
        CAPTURE(trial);
        const DigitSet set = random_digit_set(random);
        const Predicate members = [&](const Site& v) { return holds(set, {v[0], v[1]}); };
        REQUIRE(holds(set, set.base));
        CHECK_FALSE(mismatch({family_of(set, gaussian)}, members, 15));
        PatternBounds bounds;
        bounds.add(set);
        CHECK_FALSE(mismatch(guess(members, bounds).value(), members, 40));
    }
}

TEST_CASE("paired bounds and their negation mean what the bounds do") {
    std::mt19937 random(2);
    const auto small = [&] { return static_cast<int>(random() % 5) - 2; };
    for (int trial = 0; trial < 1000; ++trial) {
        CAPTURE(trial);
        std::vector<Affine> bounds;
        while (bounds.size() < 3) {
            const Affine f{small(), small(), small()};
            if (!f.is_constant()) bounds.push_back(f);
        }
        const std::vector<Relation> relations = relations_of(bounds);
        int wrong = 0;
        for (int k = 0; k < 81; ++k) {
            const Index v{k / 9 - 4, k % 9 - 4};
            const bool inside = std::ranges::all_of(bounds, [&](const Affine& f) { return f.at(v).sign() >= 0; });
            const bool related = std::ranges::all_of(relations, [&](const Relation& r) { return meets(r, v); });
            if (related != inside || meets(negation(relations), v) == inside) ++wrong;
        }
        CHECK(wrong == 0);
    }
}
