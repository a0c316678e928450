#include "base/parallel.hpp"
#include "prover/ergodic/transfer/invariant_measure.hpp"
#include "prover/ergodic/transfer/operator/pressure.hpp"
#include "prover/search/building.hpp"
#include "tests/prover/ergodic/transfer/numbers.hpp"
#include "tests/support.hpp"

namespace arcproof::transfer::testing {
namespace {

struct ExampleMap {
    explicit ExampleMap(const std::string& text) : document(load_text(text)) {}

    InvariantMeasure measure() { return {system.map(), pieces}; }

    Document document;
    System system{document};
    std::vector<Shape> pieces = building_partition(system, {}).pieces;
};

std::string on_line(const std::string& text) { return "space line\n" + text + "\n"; }

const std::string gauss = on_line("domain interval(0, 1)\nbranch 1/z - n for n");

ComplexBall log_of(const Real& x) { return log_abs(exact(x)); }
ComplexBall log_golden_mean() { return log_abs((1 + sqrt(exact(5))) / 2); }
ComplexBall gauss_entropy() { return pi() * pi() / (6 * log_of(2)); }

void check_mean(const EnclosedMean& found, const ComplexBall& expected, int places) {
    CHECK(found.shortfall.text == "");
    check_encloses(found.ball, expected, std::pow(10.0, -places));
}

void check_entropy(const std::string& text, const ComplexBall& expected, int places) {
    INFO(text);
    check_mean(ExampleMap(text).measure().entropy(places), expected, places);
}

} // namespace

TEST_CASE("even a coarse operator encloses the image of a function, and bounds the pressure") {
    ExampleMap example(gauss);
    const Covering covering = covering_of(graph_of(example.system.map(), example.pieces, {}), {});
    REQUIRE(covering.disks.size() == 1);
    Series<ComplexBall> one(2);
    one.at(0, 0) = exact(1);
    for (const double tolerance : {0.1, 1e-3}) {
        const TransferOperator op(covering, example.system.map(), {}, Real(1, 16), tolerance, {});
        const Series<ComplexBall> image = op.enclose({one})[0];
        for (const Real& x : {Real(0), Real(1, 3), Real(1)}) {
            const Complex u = *covering.disks[0].disk.chart().inverse().apply(x);
            check_encloses(value_at(image, exact(u)), hurwitz_zeta(exact(Real(15, 8)), exact(x + 1)), 10 * tolerance);
        }
        // The guess is far from the eigenfunction.
        CHECK(upper_end(pressure_bound(op, first_guess(covering), 100)) > upper_end(gauss_entropy() / 16));
    }
}

TEST_CASE("the operator refuses what is outside its range, and a function that is not positive bounds nothing") {
    ExampleMap example(gauss);
    const PiecewiseMap& map = example.system.map();
    const Covering covering = covering_of(graph_of(map, example.pieces, {}), {});
    CHECK_THROWS_AS(TransferOperator(covering, map, {}, Real(1, 2), 0.1, {}), std::logic_error);
    CHECK_THROWS_AS(TransferOperator(covering, map, {}, 0, 0, {}), std::logic_error);
    CHECK_THROWS_AS(example.measure().frequency({{0, 1}, {0, 1}}, 3), std::logic_error);
    Eigenpair<FloatPoint> guess = first_guess(covering);
    guess.function[0].at(1, 0) = 2;
    CHECK(std::isinf(upper_end(pressure_bound(TransferOperator(covering, map, {}, 0, 0.1, {}), guess, 100))));
}

TEST_CASE("the Gauss map has its classical entropy and frequencies, beyond the precision of doubles") {
    ExampleMap example(gauss);
    InvariantMeasure measure = example.measure();
    // The second digit is summed with the tail.
    for (const int digit : {1, 500}) {
        check_mean(measure.frequency({{0, digit}}, 8),
                   log_of(1 + Real(1, std::int64_t{digit} * (digit + 2))) / log_of(2), 8);
    }
    for (const Real& no_digit : {Real(0), Real(-20), Real(41, 2)}) {
        CHECK(acb_is_zero(measure.frequency({{0, no_digit}}, 8).ball.get()) != 0);
    }
    check_mean(measure.entropy(20), gauss_entropy(), 20);
}

TEST_CASE("maps on the line have their known entropies") {
    const ComplexBall nakada = pi() * pi() / (6 * log_golden_mean());
    check_entropy(on_line("domain interval(-3/5, 2/5)\nbranch 1/|z| - n for n"), nakada, 8);
    check_entropy(on_line("digit n for n: nearest"), nakada, 8);
    check_entropy(on_line("domain interval(0, 1)\nbranch (1 + sqrt(5))/2*z - n for n"), log_golden_mean(), 8);
    // Rosen's map for q = 7, over a cubic field.
    check_entropy(support::read_file(support::example("literature/rosen-7.cf")),
                  5 * pi() * pi() / (14 * exact(Real(1454520521587428298, 1000000000000000000))), 8);
}

TEST_CASE("the place and the size of the domain do not matter") {
    check_entropy(on_line("domain interval(10^6, 10^6 + 1)\nbranch 1/(z - 10^6) - n for n"), gauss_entropy(), 6);
    check_entropy(on_line("domain interval(0, 1/10^9)\nbranch 1/(10^18*z) - n/10^9 for n"), gauss_entropy(), 6);
}

TEST_CASE("a piece may be unbounded, and the graph periodic") {
    // Two steps of this map are one of the Gauss map.
    const std::string halved = on_line("domain interval(0, inf)\nbranch 1/z on interval(0, 1)\n"
                                       "branch z - n for n if n > 0 into interval(0, 1)");
    check_entropy(halved, gauss_entropy() / 2, 8);
}

TEST_CASE("pieces that orbits leave for good have no part in the measure") {
    ExampleMap example(on_line("domain interval(0, 2)\nbranch 1/z - n for n on interval(0, 1) into interval(0, 1)\n"
                               "branch 2*z - 2 on interval(1, 2)"));
    InvariantMeasure measure = example.measure();
    check_mean(measure.entropy(6), gauss_entropy(), 6);
    CHECK(acb_is_zero(measure.frequency({{1, 2}}, 6).ball.get()) != 0);
}

TEST_CASE("a piece on which one series would converge slowly gets several disks") {
    // The doubling map, with x = 10z/(9z + 1).
    ExampleMap example(on_line("domain interval(0, 1)\nbranch 2*z/(1 - 9*z)\nbranch (11*z - 1)/(19 - 9*z)"));
    InvariantMeasure measure = example.measure();
    CHECK(measure.disks() > example.pieces.size());
    check_mean(measure.entropy(8), log_of(2), 8);
}

TEST_CASE("in the plane the entropy is twice the mean of log |G'|") {
    const std::string square = "domain { 0 <= Re z <= 1, 0 <= Im z <= 1 }\nbranch 3*conj(z) - m - n*i for m, n\n";
    ExampleMap example(square);
    InvariantMeasure measure = example.measure();
    check_mean(measure.entropy(8), log_of(9), 8);
    check_mean(measure.frequency({{0, Complex(2, -1, 1)}}, 8), exact(Real(1, 9)), 8);
}

TEST_CASE("a mirrored and folded form of Hurwitz's map has its entropy") {
    check_entropy("domain { 0 <= Re z <= 1/2, |Im z| <= 1/2 }\nbranch 1/conj(z) - m - n*i for m, n\n"
                  "branch m + n*i - 1/conj(z) for m, n\n",
                  exact(Real(43725804072, 10000000000)), 2);
}

// Its tails have series of several orders. The two bounds come so close only if no term of the operator is wrong.
TEST_CASE("the nearest Eisenstein integers have narrow bounds" * doctest::test_suite("slow")) {
    ExampleMap example(support::read_file(support::example("discover/field-d3.cf")));
    check_mean(example.measure().entropy(4), exact(Real(458847, 100000)), 4);
}

TEST_CASE("a hypothesis that fails is named") {
    const std::vector<std::pair<std::string, std::string>> cases{
        {"domain interval(0, 1)\nbranch z/(1 - z)\nbranch (1 - z)/z", "uniformly expanding near z = 0"},
        {"domain interval(1/2, 2)\nbranch 1/z", "uniformly expanding"},
        {"domain interval(0, 2)\nbranch 2*z - n for n on interval(0, 1) into interval(0, 1)\n"
         "branch 2*z - n for n on interval(1, 2) into interval(1, 2)",
         "more than one recurrent class"},
        // The second piece covers both, and yet its orbits need not leave it: some tend to a fixed point.
        {"domain interval(0, 2)\nbranch 2*z - n for n on interval(0, 1) into interval(0, 1)\n"
         "branch (8*z - 8)/(3*z - 2) on interval(1, 2)",
         "uniformly expanding"},
    };
    for (const auto& one : cases) {
        ExampleMap example(on_line(one.first));
        CHECK_THROWS_WITH_AS(example.measure(), doctest::Contains(one.second.c_str()), Undecided);
    }
}

TEST_CASE("the bounds do not depend on the number of threads") {
    ExampleMap example(on_line("domain interval(-3/5, 2/5)\nbranch 1/|z| - n for n"));
    std::vector<ComplexBall> balls;
    for (const int threads : {1, 3})
        run_on_threads(threads, [&] { balls.push_back(example.measure().entropy(5).ball); });
    CHECK(acb_equal(balls[0].get(), balls[1].get()) != 0);
}

TEST_CASE("the partition is the file's if that can be proved, and otherwise the coarsest") {
    const auto cut_at = [](const std::string& c) {
        return gauss + "c = " + c + "\nK[1] = interval(0, c)\nK[2] = interval(c, 1)\n" +
               "claim \"b\": building K[1..2]\n";
    };
    CHECK(ExampleMap(cut_at("1/2")).pieces.size() == 2);
    check_entropy(cut_at("1/2"), gauss_entropy(), 6);
    CHECK(ExampleMap(cut_at("2/5")).pieces.size() == 1);
}

} // namespace arcproof::transfer::testing
