#include "prover/ergodic/mass/integrals/product.hpp"
#include "tests/prover/ergodic/mass/example.hpp"

using namespace arcproof;
using namespace arcproof::measure;
using namespace arcproof::measure::testing;

namespace {

const std::vector<std::string> plane_examples{"paper/nearest-even.cf", "paper/diamond.cf", "paper/disk.cf"};

} // namespace

TEST_CASE("the real examples have their known masses, and the entropy pi^2/(3 mass)") {
    const Example real("paper/real.cf");
    check_equal(real.mass(), log_abs(exact(Real(14, 5))));
    check_equal(value(real.extension.entropy()), pi() * pi() / 3 / real.mass());
    const Example golden("beyond/golden.cf");
    check_equal(golden.mass(), 2 * log_abs((1 + sqrt(exact(5))) / 2));
    check_equal(value(golden.extension.entropy()), pi() * pi() / 3 / golden.mass());
}

TEST_CASE("the regular continued fraction has the laws of Gauss, Kuzmin and Levy, at any scale") {
    for (const int scale : {1, 3}) {
        const Example gauss(on_line("s = " + std::to_string(scale) + R"(
            inversion s^2/z
            digit n*s for n: interval(0, s)
            claim "c": bijective interval(0, s), interval(inf, -s))"));
        check_equal(gauss.mass(), log_abs(exact(2)));
        check_equal(value(gauss.extension.entropy()), pi() * pi() / 6 / log_abs(exact(2)));
        check_equal(gauss.density(Real(scale, 2)), exact(Real(2, 3) / scale));
        for (const int n : {1, 2, 1000000}) {
            check_equal(value(gauss.extension.cylinder_mass(n * scale)), log_abs(exact(1 + 1 / (Real(n) * (n + 2)))));
        }
        check_equal(value(gauss.extension.cylinder_mass(-scale)), 0);
        check_equal(value(gauss.extension.cylinder_mass(Real(1, 2))), 0);
    }
}

TEST_CASE("the even continued fraction has an infinite mass, and finite parts") {
    const Example even(on_line("digit 2*n for n: nearest\nclaim \"c\": bijective interval(-1, 1), interval(1, -1)"));
    CHECK_FALSE(even.extension.mass());
    CHECK_FALSE(even.extension.has_entropy());
    CHECK_FALSE(even.extension.cylinder_mass(2));
    check_equal(value(even.extension.cylinder_mass(4)), log_abs(exact(Real(4, 3))));
    check_equal(even.density(Real(1, 2)), exact(Real(8, 3)));
}

TEST_CASE("a point on a boundary belongs to the piece on its right") {
    const Example golden("beyond/golden.cf");
    CHECK(golden.extension.piece_at(0) == 1);
    CHECK(golden.extension.piece_at(Real(-1, 2)) == 0);
    CHECK_FALSE(golden.extension.piece_at(Real(1, 2)));
    const Example even("paper/nearest-even.cf");
    CHECK(even.extension.piece_at(0) == 4);
    CHECK(even.extension.piece_at(-1) == 0);
    CHECK_FALSE(even.extension.density(0, -1));
}

TEST_CASE("the nearest even and disk algorithms, which are dual to each other, have the mass pi^2/2") {
    check_equal(Example("paper/nearest-even.cf").mass(), pi() * pi() / 2);
    check_equal(Example("paper/disk.cf").mass(), pi() * pi() / 2);
}

TEST_CASE("the diamond's mass agrees with its Monte Carlo estimate and with a closed form") {
    const ComplexBall mass = Example("paper/diamond.cf").mass();
    CHECK(std::abs(rough(mass) - 1.176) < 0.001);
    const ComplexBall clausen = im(dilog(exp(ComplexBall::i() * pi() / 3)));
    check_equal(mass, pi() * pi() / 6 + pi() / 2 * log_abs(2 + sqrt(exact(3))) - 5 * clausen / 2);
}

TEST_CASE("the mass at cusps is the limit of masses without them") {
    for (const std::string& name : plane_examples) {
        Example example(name);
        Shape holes;
        for (const Complex& unit : {Complex(1), Complex(-1), Complex(0, 1, 1), Complex(0, -1, 1)}) {
            holes = holes | Shape(Form::disk(unit, Real(1, 1'000'000'000'000)));
        }
        std::vector<Mass> parts;
        for (std::size_t k = 0; k < example.claim.sets.size(); ++k) {
            parts.push_back(product_mass(example.piece(k) - holes, example.dual(k), {}));
        }
        const double lost = rough(example.mass() - value(sum(parts)));
        CHECK(lost > 0);
        CHECK(lost < 1e-4);
    }
}

TEST_CASE("each branch of the natural extension keeps the mass") {
    for (const std::string& name : plane_examples) {
        Example example(name);
        const BranchFamily& algorithm = example.system.map().families[0];
        const Complex digit(1, 1, 1);
        const Mobius branch = Mobius::translation(-digit) * algorithm.mobius;
        std::vector<Mass> images;
        for (std::size_t k = 0; k < example.claim.sets.size(); ++k) {
            images.push_back(product_mass(example.piece(k).image(branch) & algorithm.target(digit),
                                          example.dual(k).image(branch), algorithm.space));
        }
        CHECK(rough(value(sum(images))) > 0.01);
        check_equal(value(sum(images)), value(example.extension.cylinder_mass(digit)));
    }
}

TEST_CASE("the frequencies of the digits add up to 1") {
    Example even("paper/nearest-even.cf");
    // The cells of the digits with |m| + |n| <= 4 fill a square. The cylinders of all others lie near 0.
    Shape near = Shape::all();
    for (const int p : {-1, 1}) {
        for (const int q : {-1, 1}) near = near & Shape(Form{0, p, q, 5});
    }
    std::vector<Mass> parts;
    for (int m = -4; m <= 4; ++m) {
        for (int n = std::abs(m) - 4; n <= 4 - std::abs(m); ++n)
            parts.push_back(even.extension.cylinder_mass({m, n, 1}));
    }
    const Shape rest = (~near).image(even.document.statement.inversion);
    for (std::size_t k = 0; k < even.claim.sets.size(); ++k) {
        parts.push_back(product_mass(even.piece(k) & rest, even.dual(k), {}));
    }
    check_equal(value(even.extension.normalised(sum(parts))), 1);
}

TEST_CASE("the density is fixed by the transfer operator, up to the tail of its series") {
    const Complex z(Real(1, 3), Real(1, 7), 1);
    for (const std::string& name : plane_examples) {
        Example example(name);
        const BranchFamily& algorithm = example.system.map().families[0];
        ComplexBall series;
        for (const Complex& digit : algorithm.digits_near(Box::square(8, algorithm.space))) {
            if (algorithm.target(digit).contains(z) != true) continue;
            const Real norm = (z + digit).norm();
            series += example.density(algorithm.mobius.apply(z + digit).value()) / exact(norm * norm);
        }
        const double share = rough(series / example.density(z));
        CHECK(share < 1);
        CHECK(share > 0.95);
    }
}

TEST_CASE("the density is the derivative of the mass") {
    Example diamond("paper/diamond.cf");
    const Complex z(Real(2, 3), Real(1, 7), 1);
    const Real squared_radius(1, 1'000'000'000'000);
    const Shape dual = diamond.dual(diamond.extension.piece_at(z).value());
    const ComplexBall mass = value(product_mass(Shape(Form::disk(z, squared_radius)), dual, {}));
    CHECK(std::abs(rough(mass / (pi() * exact(squared_radius) * diamond.density(z)) - 1)) < 1e-9);
}
