// The transition graph and the floating-point map, against the exact map at single points.
#include <doctest/doctest.h>

#include <random>

#include "prover/dynamics/float_graph.hpp"
#include "prover/dynamics/float_map.hpp"
#include "prover/dynamics/system.hpp"
#include "prover/dynamics/transition_graph.hpp"
#include "prover/language/print/label.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

Statement example_statement(const std::string& name) { return load_file(support::example(name + ".cf")).statement; }

// Their denominator is a large prime, which keeps them off all boundaries.
std::vector<Complex> random_points_in(const PiecewiseMap& map, std::size_t count) {
    std::mt19937 random(5);
    const auto coordinate = [&] { return Real(static_cast<std::int64_t>(random() % 400'000) - 200'000, 100'003); };
    std::vector<Complex> out;
    while (out.size() < count) {
        const Real x = coordinate();
        const Complex z(x, map.space.line ? 0 : coordinate(), map.space.stretch());
        if (map.domain.contains(z) == true) out.push_back(z);
    }
    return out;
}

bool is_close(FloatPoint a, FloatPoint b) { return std::abs(a - b) < 1e-9; }

} // namespace

TEST_CASE("a floating-point Möbius map agrees with the exact one, on the whole sphere") {
    const Complex i(0, 1, 1);
    const Complex z(Real(2, 3), Real(-1, 5), 1);
    for (const Mobius& exact : {Mobius{2, i, 1 + i, 3}, Mobius{2, i, 1 + i, 3, true}, Mobius{i, 1, 0, 2, true}}) {
        const FloatMobius map(exact);
        const FloatPoint image = map(to_point(z));
        CHECK(is_close(image, to_point(exact.apply(z).value())));
        CHECK(map.magnification(to_point(z)) == doctest::Approx(std::abs(map(to_point(z) + 1e-7) - image) / 1e-7));
        CHECK(is_infinite(map(map.pole())));
        CHECK((exact.is_affine() ? is_infinite(map(point_at_infinity))
                                 : is_close(map(point_at_infinity), to_point(exact.a / exact.c))));
    }
}

TEST_CASE("a floating-point lattice lists exactly the points in a disk") {
    const FloatLattice lattice({Real(1, 3), 1, Complex(Real(7, 2), Real(1, 2), 3)}, {false, 3});
    const FloatPoint centre(-2.3, 1.1);
    std::vector<Site> expected;
    for (std::int64_t m = -40; m <= 40; ++m) {
        for (std::int64_t n = -10; n <= 10; ++n) {
            if (std::abs(lattice.at({m, n}) - centre) <= 3) expected.push_back({m, n});
        }
    }
    CHECK(expected.size() > 20);
    std::vector<Site> visited;
    lattice.visit_within(centre, 3, [&](const Site& site) { visited.push_back(site); });
    CHECK(visited == expected);
}

TEST_CASE("the floating-point map takes the exact branch") {
    for (const std::string name : {"discover/field-d3", "literature/folded-hurwitz", "literature/schmidt",
                                   "literature/rosen-5", "literature/slow"}) {
        INFO(name);
        const Statement statement = example_statement(name);
        System system(statement);
        const PiecewiseMap& map = system.map();
        FloatMap rough(map);
        for (const Complex& z : random_points_in(map, 40)) {
            const Branch exact = map.branch_at(z).value();
            const FloatMap::Branch branch = rough.branch_at(to_point(z)).value();
            const FloatPoint image = rough.apply(branch, to_point(z));
            CHECK(branch.family == exact.family);
            CHECK(is_close(image, to_point(map.mobius_of(exact).apply(z).value())));
            CHECK(is_close(rough.apply_inverse(branch, image), to_point(z)));
        }
    }
}

TEST_CASE("the transition graph lists each point's branch, with the piece that it lands in") {
    for (const std::string name : {"literature/folded-hurwitz", "literature/schmidt", "literature/rosen-5"}) {
        INFO(name);
        const Statement statement = example_statement(name);
        System system(statement);
        const PiecewiseMap& map = system.map();
        const std::vector<Shape> pieces = system.shapes(numbered(statement, "K").regions);
        const auto piece_of = [&](const Complex& z) {
            const auto holds_it = [&](const Shape& piece) { return piece.contains(z) == true; };
            return static_cast<std::size_t>(std::ranges::find_if(pieces, holds_it) - pieces.begin());
        };
        const TransitionGraph graph(map, pieces, {});
        const FloatGraph floating(graph);
        for (const Complex& z : random_points_in(map, 12)) {
            const Branch branch = map.branch_at(z).value();
            const Offset& frame = graph.frame(branch.family);
            const Index v = coordinates(branch.digit - frame.base, frame, map.space.line ? 1 : 2).value();
            const std::size_t target = piece_of(map.mobius_of(branch).apply(z).value());
            int found = 0;
            for (const Transition& edge : graph.edges_from(piece_of(z))) {
                CHECK(!edge.has_remainder);
                if (edge.family != branch.family || !holds(edge.digits, {v[0].to_int().value(), v[1].to_int().value()}))
                    continue;
                ++found;
                CHECK(std::ranges::count(edge.covered, target) == 1);
            }
            CHECK(found == 1);
            CHECK(floating.sources_under(branch).at(target) == piece_of(z));
        }
    }
}
