#include "prover/language/print/print.hpp"

#include <random>

#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

struct Random {
    Real rational() {
        const std::int64_t scale = engine() % 8 == 0 ? 1'000'003 : 1;
        return {(static_cast<std::int64_t>(engine() % 9) - 4) * scale,
                engine() % 2 == 0 ? 1 : 1 + static_cast<std::int64_t>(engine() % 6)};
    }
    Real real(const Space& space) { return space.line ? Real::quadratic(rational(), rational(), space.d) : rational(); }
    Complex point(const Space& space) { return {real(space), space.line ? 0 : rational(), space.stretch()}; }

    std::mt19937 engine{7};
};

const std::vector<Space> spaces{{false, 1}, {false, 3}, {true, 5}};

std::string preamble(const Space& space) {
    return space.line ? "space line F = B(sqrt(5))\n" : "F = B(sqrt(-" + std::to_string(space.d) + "))\n";
}

} // namespace

TEST_CASE("numbers, offsets and forms are written as a person would") {
    const Complex i(0, 1, 1);
    const Complex half(Real(1, 2), Real(1, 2), 1);
    CHECK(number_text({2, 2, 1}) == "2 + 2i");
    CHECK(number_text(half) == "(1 + i)/2");
    CHECK(number_text({0, Real(-3, 2), 1}) == "-3i/2");
    CHECK(number_text(Real::quadratic(Real(-1, 2), Real(1, 2), 5)) == "(-1 + sqrt(5))/2");
    CHECK(cf_text(offset_expression({0, 1, i})) == "m + n*i");
    CHECK(cf_text(offset_expression({{1, -1, 1}, {1, 1, 1}, 0}, {"n", ""})) == "n + 1 + (n - 1)*i");
    CHECK(cf_text(offset_expression({0, 1, {Real(1, 2), Real(1, 2), 3}})) == "m + n*(1 + sqrt(-3))/2");
    CHECK(cf_text(condition_expression(Form::disk(half, Real(1, 2)), {})) == "|z - (1 + i)/2| <= 1/sqrt(2)");
    CHECK(cf_text(condition_expression({0, -2, 0, 1}, {})) == "Re z <= 1/2");
    CHECK(cf_text(condition_expression({0, 1, 1, -1}, {})) == "Re z + Im z >= 1");
    CHECK(region_text(Form::disk({1, 1, 1}, 1), {}) == "B(1 + i)");
    CHECK(region_text(-Form::disk(0, 1), {}) == "not B(0)");
    CHECK(region_text({1, -3, 0, 2}, {true, 1}) == "interval(2, 1)");
}

TEST_CASE("numbers and offsets read back exactly") {
    Random random;
    for (const Space& space : spaces) {
        for (int round = 0; round < 300; ++round) {
            const Offset offset(random.point(space), random.point(space), random.point(space));
            const std::string claim =
                "cell(" + cf_text(offset_expression(offset)) + ") = cell(" + number_text(offset.base) + ")";
            CAPTURE(claim);
            const Statement statement =
                load_text(preamble(space) + "digit 0: all claim \"c\": " + claim + " for m, n").statement;
            CHECK(statement.regions[statement.claims[0].sets[0]].family.offset == offset);
            CHECK(statement.regions[statement.claims[0].sets[1]].family.offset == Offset(offset.base));
        }
    }
}

TEST_CASE("forms read back exactly") {
    Random random;
    for (const Space& space : spaces) {
        for (int round = 0; round < 300; ++round) {
            Form form{round % 2 == 0 ? 0 : random.rational(), random.real(space), random.point(space).y,
                      random.real(space)};
            if (space.line && !form.is_line()) {
                const Real radius = random.real(space);
                form = form.a * Form::disk(random.point(space), radius * radius);
            }
            const std::string text =
                "X = " + region_text(form, space) + " Y = { " + cf_text(condition_expression(form, space)) + " }";
            CAPTURE(text);
            const Document document = load_text(preamble(space) + text);
            for (const std::string name : {"X", "Y"}) {
                const Region& region = document.statement.regions[named(document, name)];
                if (region.kind == Region::Kind::Form) {
                    CHECK(region.form == form.primitive());
                    continue;
                }
                CHECK(std::ranges::all_of(sample_points(space), [&](const Complex& z) {
                    return contains(document.statement, named(document, name), z) == (form.at(z).sign() > 0);
                }));
            }
        }
    }
}
