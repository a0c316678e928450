#include "geometry/numbers/algebraic.hpp"

#include <cmath>
#include <numbers>
#include <thread>

#include "geometry/numbers/meter.hpp"
#include "geometry/numbers/number_field.hpp"
#include "tests/geometry/random.hpp"

using namespace arcproof;

namespace {

using Coefficients = std::vector<RealAlgebraic>;

RealAlgebraic root_of(int n) { return RealAlgebraic(n).sqrt(); }
RealAlgebraic cosine(int p, int q) { return RealAlgebraic::cos_pi(Real(p, q)); }
RealAlgebraic plastic_number() { return real_roots(Coefficients{-1, -1, 0, 1}).at(0); }
int degree_of(const RealAlgebraic& x) { return static_cast<int>(x.minimal_polynomial().size()) - 1; }

// An exact number, with the same calculation in floating point.
struct Shadowed {
    Real exact;
    long double rough = 0;
};

Shadowed random_element(support::Random& random, const std::vector<Shadowed>& generators) {
    Shadowed sum;
    for (int terms = random.between(1, 4); terms > 0; --terms) {
        const Real coefficient = random.rational(9, 4);
        Shadowed product{coefficient, coefficient.to_double()};
        for (int factors = random.between(0, 3); factors > 0; --factors) {
            const Shadowed next = random.pick(generators);
            product = {product.exact * next.exact, product.rough * next.rough};
        }
        sum = {sum.exact + product.exact, sum.rough + product.rough};
    }
    return sum;
}

} // namespace

TEST_CASE("arithmetic in a number field obeys the laws, and agrees with floating point") {
    const std::vector<std::vector<std::pair<RealAlgebraic, double>>> fields{
        {{cosine(1, 7), std::cos(std::numbers::pi / 7)}},
        {{plastic_number(), 1.324717957244746}, {root_of(2), std::sqrt(2)}},
        {{root_of(2), std::sqrt(2)},
         {root_of(3), std::sqrt(3)},
         {root_of(5), std::sqrt(5)},
         {root_of(7), std::sqrt(7)}},
    };
    support::Random random(11);
    for (const auto& given : fields) {
        Coefficients numbers;
        for (const auto& pair : given) numbers.push_back(pair.first);
        const auto [field, exact] = in_one_field(numbers);
        std::vector<Shadowed> generators;
        for (std::size_t k = 0; k < given.size(); ++k) generators.push_back({exact[k], given[k].second});
        for (int round = 0; round < 25; ++round) {
            const auto [a, rough_a] = random_element(random, generators);
            const auto [b, rough_b] = random_element(random, generators);
            CHECK((a * b - a).to_double() == doctest::Approx(static_cast<double>(rough_a * rough_b - rough_a)));
            CHECK((a + b) * (a - b) == a * a - b * b);
            CHECK(((a + b) * (a - b)).hash() == (a * a - b * b).hash());
            if (std::abs(rough_a - rough_b) > 1e-9) CHECK((a < b) == (rough_a < rough_b));
            if (!a.is_rational()) CHECK(a.floor() == static_cast<int>(std::floor(rough_a)));
            if (!b.is_zero()) CHECK(a / b * b == a);
            if (round < 3) CHECK(Space::line_over(field).sqrt(a * a) == a.abs());
        }
    }
}

TEST_CASE("signs and floors are right for numbers that nearly cancel") {
    const Real x = plastic_number().real();
    Real tiny = x - 1;
    for (int k = 0; k < 10; ++k) tiny *= tiny; // about 10^-500
    CHECK(tiny.sign() == 1);
    CHECK((3 - tiny).floor() == 2);
    CHECK((3 + tiny).floor() == 3);
    CHECK((1 / tiny).floor() * tiny < 1);
    CHECK(((1 / tiny).floor() + 1) * tiny > 1);
    CHECK(x * x * x - x == 1);
}

TEST_CASE("numbers of two fields are never mixed silently") {
    const Real seventh = cosine(1, 7).real();
    CHECK_THROWS_AS(seventh + plastic_number().real(), std::domain_error);
    CHECK_THROWS_AS(seventh * Real::quadratic(0, 1, 2), std::domain_error);
    CHECK_THROWS_AS(Complex(0, 1, 1) + Complex(0, 1, 3), std::domain_error);
    CHECK_THROWS_AS(Complex(0, 1, 2) * Complex(1, 0, 3), std::domain_error);
    CHECK((Complex(2) * Complex(0, 1, 3)).d == 3);
    // Conjugate roots have the same coordinates and polynomial.
    const std::vector<RealAlgebraic> roots = real_roots(Coefficients{1, -3, 0, 1});
    CHECK(roots[0].real() != roots[1].real());
    CHECK_THROWS_AS(roots[0].real() - roots[1].real(), std::domain_error);
    CHECK(roots[0] + roots[1] + roots[2] == 0);
}

TEST_CASE("a root that the field has is found in it, and any other extends it") {
    CHECK((root_of(2) * root_of(3)).quadratic() == Real::quadratic(0, 1, 6));
    CHECK((5 + 2 * root_of(6)).sqrt() == root_of(2) + root_of(3));
    CHECK((root_of(2) + root_of(3)).minimal_polynomial() == std::vector<Real>{1, 0, -10, 0, 1});
    CHECK((2 + root_of(2)).sqrt() == 2 * cosine(1, 8));
    CHECK(degree_of((1 + cosine(1, 7)).sqrt()) == 6);
    CHECK(cosine(1, 7) - cosine(2, 7) + cosine(3, 7) == RealAlgebraic(Real(1, 2)));
    CHECK(cosine(1, 17) * cosine(1, 17) + cosine(15, 34) * cosine(15, 34) == 1);
    CHECK(cosine(1, 5).real() == Real::quadratic(Real(1, 4), Real(1, 4), 5));
    CHECK(cosine(-7, 3).real() == Real(1, 2));
    CHECK(cosine(5, 1).real() == -1);

    const FieldHandle twelfth = cosine(1, 12).real().field();
    CHECK(RealAlgebraic(root_of(6).in(twelfth).value()) == root_of(6));
    CHECK_FALSE(root_of(5).in(twelfth));
    CHECK_FALSE(Space::line_over(twelfth).sqrt(5));
    const RealAlgebraic roundabout = cosine(1, 7) + root_of(2) - root_of(2);
    CHECK(roundabout.in(cosine(1, 7).real().field()) == cosine(1, 7).real());
    CHECK(roundabout.hash() == cosine(1, 7).hash());
}

TEST_CASE("real roots are found once each, in order, over any field") {
    // (z − 1)²·(z² − 2)·z
    const std::vector<RealAlgebraic> roots = real_roots(Coefficients{0, -2, 4, -1, -2, 1});
    CHECK(roots == Coefficients{-root_of(2), 0, 1, root_of(2)});
    CHECK(real_roots(Coefficients{1, 0, 1}).empty());
    CHECK(real_roots(Coefficients{3, 0}).empty());
    const RealAlgebraic x = real_roots(Coefficients{-root_of(2), 1, 0, 1}).at(0);
    CHECK(x * x * x + x == root_of(2));
    CHECK(degree_of(x) == 6);

    const Coefficients cubic{0, -2, 0, 1};
    CHECK(roots_between(cubic, 1, 2).only == root_of(2));
    CHECK(roots_between(cubic, root_of(2), root_of(2)).count == 1);
    CHECK(roots_between(cubic, 0, 2).count == 2);
    CHECK(roots_between(cubic, Real(1, 9), cosine(1, 7)).count == 0);
}

TEST_CASE("numbers are written in terms of what they were made from") {
    CHECK((root_of(2) * root_of(5) - root_of(5) / 2).str() == "-1/2*sqrt(5) + sqrt(10)");
    CHECK(cosine(2, 7).str() == "-1 + 2*cos(pi/7)^2");
    CHECK(((5 - root_of(5)) / 8).sqrt().str() == "1/4*sqrt(10 - 2*sqrt(5))");
    CHECK((1 / plastic_number()).str() == "-1 + root(z^3 - z - 1, 1, 2)^2");
    CHECK((cosine(1, 7) * root_of(3)).str() == "sqrt(3)*cos(pi/7)");
    CHECK((cosine(1, 8) * cosine(1, 8)).str() == "1/2 + 1/4*sqrt(2)");
}

TEST_CASE("the degree and the work are limited") {
    CHECK(degree_of(cosine(1, 64)) == NumberField::largest_degree);
    CHECK_THROWS_AS(cosine(1, 67), DegreeTooHigh);
    CHECK_THROWS_AS(cosine(1, 1'000'000'007), DegreeTooHigh);
    CHECK_THROWS_AS(cosine(1, 13) + cosine(1, 17), DegreeTooHigh);
    const auto steps = [] {
        std::uint64_t spent = 0;
        const ArithmeticMeter meter([&](std::uint64_t more) { spent += more; });
        CHECK(root_of(2) + cosine(1, 7) > 2);
        return spent;
    };
    const std::uint64_t first = steps();
    CHECK(first > 1000);
    CHECK(steps() == first);
}

TEST_CASE("threads share a field") {
    const Real x = plastic_number().real();
    std::array<Real, 3> floors;
    std::vector<std::thread> threads;
    threads.reserve(floors.size());
    for (Real& floor : floors) {
        threads.emplace_back([&] {
            Real power = x;
            for (int k = 0; k < 12; ++k) power *= power;
            floor = power.floor();
        });
    }
    for (std::thread& thread : threads) thread.join();
    CHECK(floors[0].bits() == 1662);
    CHECK(floors[1] == floors[0]);
    CHECK(floors[2] == floors[0]);
}
