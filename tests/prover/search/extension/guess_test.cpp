#include <doctest/doctest.h>

#include <random>
#include <set>

#include "prover/dynamics/system.hpp"
#include "prover/language/print/label.hpp"
#include "prover/search/extension/backward_orbits.hpp"
#include "prover/search/extension/circle_fit.hpp"
#include "tests/support.hpp"

using namespace arcproof;
using namespace arcproof::dual;

TEST_CASE("backward orbits agree with the proved sets at random points") {
    const Statement statement = load_file(support::example("paper/diamond.cf")).statement;
    System system(statement);
    const PointedPartition branches(system.map(), system.shapes(numbered(statement, "K").regions), {});
    const FloatGraph arrows(branches);
    const BackwardOrbits orbits(arrows, {});
    const std::vector<Shape> duals = system.shapes(numbered(statement, "M").regions);
    std::mt19937 random(3);
    const auto coordinate = [&] {
        return Real(static_cast<std::int64_t>(random() % 2'400'000) - 1'200'000, 1'000'003);
    };
    int inside = 0;
    for (std::size_t trial = 0; trial < 600; ++trial) {
        const std::size_t piece = trial % duals.size();
        const Real x = coordinate();
        const Complex v(x, coordinate(), 1);
        const bool truth = duals[piece].contains(orbits.view(piece).chart.inverse().apply(v).value()).value();
        CHECK(orbits.contains(piece, to_point(v)) == std::optional(truth));
        inside += truth ? 1 : 0;
    }
    CHECK(inside > 100);
}

TEST_CASE("the arrows are those of the exact decomposition, for near digits and for far ones") {
    const Statement statement = load_file(support::example("paper/disk.cf")).statement;
    System system(statement);
    const PointedPartition branches(system.map(), system.shapes(numbered(statement, "K").regions), {});
    const FloatGraph arrows(branches);
    const std::size_t count = arrows.piece_count();
    using Found = std::set<std::tuple<std::size_t, Site, std::size_t>>; // the source, the digit and the target
    for (const FloatPoint centre : {FloatPoint(0, 0), FloatPoint(-15, 14), FloatPoint(1000, 1)}) {
        Found guessed;
        Found exact;
        for (std::size_t piece = 0; piece < count; ++piece) {
            for (const Arrow& arrow : arrows.onto(piece, centre, 4.5)) guessed.emplace(arrow.source, arrow.site, piece);
            for (const Transition& edge : branches.transitions(0, arrows.piece(piece), {})) {
                arrows.lattice(0).visit_within(-centre, 4.5, [&](const Site& site) {
                    if (!holds(edge.digits, site)) return;
                    for (const std::size_t target : edge.covered) exact.emplace(piece, site, target);
                });
            }
        }
        CHECK(exact.size() > count);
        CHECK((guessed == exact));
    }
}

TEST_CASE("a circle is recognised only if its coefficients are small integers") {
    const Space space{false, 3};
    const Complex centre(Real(1, 2), Real(-1, 6), 3);
    const auto fit_of = [&](double squared_radius) {
        std::vector<FloatPoint> points(8);
        for (int k = 0; k < 8; ++k) points[k] = to_point(centre) + std::polar(std::sqrt(squared_radius), 0.1 * k);
        CircleFit fit(space, {});
        fit.add(points);
        return fit;
    };
    const CircleFit simple = fit_of(0.75);
    REQUIRE(simple.circles().size() == 1);
    CHECK(simple.circles()[0].centre(space) == centre);
    CHECK(simple.circles()[0].squared_radius(space) == Real(3, 4));
    CHECK(simple.outliers().empty());
    CHECK(fit_of(0.750001).outliers().size() == 8);
}
