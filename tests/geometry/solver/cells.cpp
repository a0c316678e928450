#include "geometry/solver/cells.hpp"

#include <set>

#include "tests/geometry/solver/near_degenerate.hpp"

using namespace arcproof;
using support::hair;
using support::half_plane;

namespace {

// Cuts cells, and replays the proofs of emptiness by the rules of docs/certificates.md.
struct CellBench {
    explicit CellBench(std::int64_t field = 1) : d(field), cells({false, field}, table, proof, budget) {}

    // Whether the sides have common points. Either answer is confirmed.
    bool has_points(const std::vector<Form>& sides) {
        CellId cell = Cells::whole_plane;
        std::set<Literal> assumed;
        for (const Form& form : sides) {
            const Literal literal = table.literal(Z, form);
            assumed.insert(literal);
            const Cells::Side side = cells.cut(cell, literal);
            if (side.is_empty) {
                replay(side.id, assumed);
                return false;
            }
            cell = side.id;
        }
        REQUIRE(support::is_in_all(sides, cells.find_point(cell)));
        return true;
    }

    void replay(StepId id, const std::set<Literal>& assumed) {
        const Step step = proof[id];
        rules.insert(step.rule);
        if (step.rule == Rule::Branch) {
            for (const std::size_t k : {0, 1}) {
                std::set<Literal> more = assumed;
                more.insert(k == 0 ? step.literals[0] : opposite(step.literals[0]));
                replay(step.children[k], more);
            }
            return;
        }
        REQUIRE_FALSE(step.numbers.empty());
        for (const Real& weight : step.numbers) REQUIRE(weight.sign() > 0);
        for (const Literal literal : step.literals) REQUIRE(assumed.contains(literal));
        REQUIRE((step.rule == Rule::Sum ? is_valid_sum(step) : is_valid_product(step)));
    }

    bool is_valid_sum(const Step& step) const {
        Form total;
        for (std::size_t k = 0; k < step.numbers.size(); ++k) total = total + step.numbers[k] * table[step.literals[k]];
        return support::is_nowhere_positive(total, d);
    }

    // A polynomial of degree 4 is 0 if it vanishes on a grid of 5 by 5 points.
    bool is_valid_product(const Step& step) const {
        for (int point = 0; point < 25; ++point) {
            const Complex z(point % 5, point / 5, d);
            Real total;
            for (std::size_t k = 0; k < step.numbers.size(); ++k) {
                total += step.numbers[k] * table[step.literals[2 * k]].at(z) * table[step.literals[2 * k + 1]].at(z);
            }
            if (!total.is_zero()) return false;
        }
        return step.rule == Rule::Product;
    }

    std::int64_t d;
    FormTable table;
    Proof proof;
    Budget budget;
    Cells cells;
    std::set<Rule> rules; // that have been replayed
};

} // namespace

TEST_CASE("disks with no common point are refuted by a sum") {
    CellBench bench;
    CHECK(bench.has_points(support::three_disks(hair())));
    CHECK_FALSE(bench.has_points(support::three_disks(0)));
    CHECK_FALSE(bench.has_points(support::three_disks(-hair())));
    CHECK(bench.rules == std::set{Rule::Sum});
}

TEST_CASE("a triangle in a disk is refuted by a product") {
    CellBench bench;
    CHECK(bench.has_points(support::triangle_less_disk(-hair())));
    CHECK_FALSE(bench.has_points(support::triangle_less_disk(0)));
    CHECK_FALSE(bench.has_points(support::triangle_less_disk(hair())));
    CHECK(bench.rules == std::set{Rule::Product});
}

TEST_CASE("a square in a disk is first cut into tetrahedra, in every order of its sides") {
    for (const int sign : {-1, 0, 1}) {
        const std::array sides{half_plane(1, 0, 1), half_plane(-1, 0, 1), half_plane(0, 1, 1), half_plane(0, -1, 1),
                               -Form::disk(0, 2 + hair() * sign)};
        std::array order{0, 1, 2, 3, 4};
        CellBench bench;
        do {
            std::vector<Form> ordered(order.size());
            std::ranges::transform(order, ordered.begin(), [&](int k) { return sides.at(k); });
            CAPTURE(sign);
            REQUIRE(bench.has_points(ordered) == (sign < 0));
        } while (std::next_permutation(order.begin() + (sign == 0 ? 0 : 2), order.end()));
        CHECK(bench.rules.contains(Rule::Branch) == (sign >= 0));
    }
}

TEST_CASE("every random cell has a point or a valid proof") {
    support::Random random(23);
    for (const std::int64_t d : {1, 2, 3}) {
        CellBench bench(d);
        for (int trial = 0; trial < 300; ++trial) {
            std::vector<Form> sides;
            while (sides.size() < 7) {
                const Form form = random.form();
                if (form.is_line() || form.squared_radius({false, d}).sign() > 0) sides.push_back(form);
            }
            CAPTURE(trial);
            bench.has_points(sides);
        }
        CHECK(bench.rules.contains(Rule::Product));
    }
}

TEST_CASE("a cut is made once, and only of a cell that exists") {
    CellBench bench;
    REQUIRE_FALSE(bench.has_points(support::triangle_less_disk(0)));
    const auto before = std::pair(bench.proof.size(), bench.budget.spent());
    REQUIRE_FALSE(bench.has_points(support::triangle_less_disk(0)));
    CHECK(std::pair(bench.proof.size(), bench.budget.spent()) == before);
    CHECK_THROWS_AS(bench.cells.cut(99, 0), std::logic_error);
    CHECK_THROWS_AS(bench.cells.find_point(99), std::logic_error);
}
