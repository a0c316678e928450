// `space line root`: its rules, the polynomials that are reducible, and its arithmetic against GMP's floating point.
#include "certificates/checker/number.hpp"
#include "table.hpp"

#include <doctest/doctest.h>
#include <random>

using table::valid;

namespace {

// 1/∛2, which is θ²/2, is below 4/5.
const std::string cube_root = "arcproof-certificate 2;space line root -2:0:0:1 1 2;inversion -1 0 z;r0 and;"
                              "r1 form 0 -1 0 0:0:1/2;r2 form 0 -5 0 4;digits none;claim subset r0 r1 r2 \"a\";"
                              "proof;p0 false;p1 cuts z 2 0:0:1/2 4/5 p0 p0 p0;proved 0 p1;end";

// The digits are the multiples of 1/2, so no n/4 + θ is one, unless θ is a multiple of 1/4.
const std::string no_such_digit =
    "arcproof-certificate 2;space line root -1:0:0:27/2 1/5 1/2;inversion -1 0 z;r0 and;r1 form 0 1 0 0;"
    "r2 form 0 -2 0 1;r3 and r1 r2;r4 cell 0:1 0 1/4 0 0 0;r5 or;digits regions;rule 1 0 0 1/2 0 0 0 r0 r3;"
    "claim subset r0 r4 r5 \"a\";proof;lattice 1 0 0 1/2 0 0 0 r0;p0 false;p1 cuts z 2 0 1/2 p0 p0 p0;"
    "p2 cuts z 3 -1/4 0 1/4 p0 p0 p0 p0;p3 grid z $id -1/4 1/4 0 0 0 p2;tiles 0 1/2 0 0 p1 p3 p3;"
    "p4 move z $id 0 0 1/4 0 0 0 p0;proved 0 p4;end";

constexpr mp_bitcnt_t float_bits = 4096;

// A number of the checker, and the same in floating point.
struct Paired {
    arcproof::checker::Number exact;
    mpf_class rough{0, float_bits};
};

// Makes a field the running one for as long as it exists.
class RunningField {
public:
    RunningField(const std::vector<mpq_class>& modulus, const mpq_class& low, const mpq_class& high) {
        using namespace arcproof::checker;
        budget.next_poll = UINT64_MAX;
        in_plane = false;
        root_field.emplace(Polynomial::with_coefficients(modulus), low, high);
        const auto sign_at = [&](const mpf_class& x) {
            mpf_class sum(0, float_bits);
            for (std::size_t k = modulus.size(); k-- > 0;) sum = sum * x + mpf_class(modulus[k], float_bits);
            return sgn(sum);
        };
        theta_ = low;
        const int sign_below = sign_at(theta_);
        for (mpf_class step(high - low, float_bits); step > mpf_class(1, float_bits) >> 3000;) {
            step /= 2;
            if (sign_at(theta_ + step) == sign_below) theta_ += step;
        }
    }
    ~RunningField() { arcproof::checker::root_field.reset(); }
    RunningField(const RunningField&) = delete;
    RunningField& operator=(const RunningField&) = delete;

    Paired number(const std::vector<mpq_class>& coefficients) const {
        Paired out{arcproof::checker::Number(arcproof::checker::Polynomial::with_coefficients(coefficients))};
        for (std::size_t k = coefficients.size(); k-- > 0;)
            out.rough = out.rough * theta_ + mpf_class(coefficients[k], float_bits);
        return out;
    }

private:
    mpf_class theta_{0, float_bits};
};

// Whether they agree in their sign and their first 200 binary places.
bool agree(const arcproof::checker::Number& exact, const mpf_class& rough) {
    const mpz_class scale = mpz_class(1) << 200;
    const mpf_class wanted(floor(rough * mpf_class(scale, float_bits)), float_bits);
    const mpq_class found = floor(exact * arcproof::checker::Rational(mpq_class(scale))).exact();
    return (exact <=> 0) == (sgn(rough) <=> 0) && found == mpz_class(wanted);
}

} // namespace

TEST_CASE("the root must be the only one of its interval") {
    table::run(cube_root, {
                              {"certificate 2", "certificate 1", "`root` needs version 2"},
                              {"space line", "space plane", "expected a number"},
                              {"-2:0:0:1 1 2", "1:0:0:-1/2:0 5/4 13/10", valid},
                              {"-2:0:0:1 1 2", "2:0:0:1 -2 -1", valid},
                              {"-2:0:0:1 1 2", "-3:0:0:1 1 2", "cuts"},
                              {"-2:0:0:1 1 2", "-5:4:0 1 2", "degree of 2 or more"},
                              {"-2:0:0:1 1 2", "-2:0:0:1 2 1", "LOW < HIGH"},
                              {"-2:0:0:1 1 2", "-2:0:0:1 -1 2", "must not have 0 inside"},
                              {"-2:0:0:1 1 2", "-2:0:0:1 3/2 2", "must change its sign"},
                              {"-2:0:0:1 1 2", "-1:0:0:1 1 2", "must change its sign"},
                              {"-2:0:0:1 1 2", "-6:11:-6:1 1/2 7/2", "not seen to be monotone"},
                              {"-2:0:0:1 1 2", "-2:0:0:1 1:0 2", "expected a number"},
                              {"-2:0:0:1 1 2", "-2::0:1 1 2", "expected a number"},
                          });
}

TEST_CASE("a number is a polynomial in the root, of a lower degree") {
    table::run(cube_root, {
                              {"0 -5 0 4", "0 -5:0 0 4:0:0", valid},
                              {"0 -5 0 4", "0 -5 0 4:0:0:0", "at most 3 coefficients"},
                              {"0 -5 0 4", "0 -5 0 4:", "expected a number"},
                              {"0 -5 0 4", "0 -5 0 3:1/2", "the formula is"},
                              {"root -2:0:0:1 1 2", "2", "expected a number"},
                          });
    std::string too_long = "-2";
    for (int k = 0; k < 65; ++k) too_long += ":1";
    CHECK(arcproof::checker::check(table::expand(table::replace_once(cube_root, "-2:0:0:1", too_long))).over_limit);
    const std::string shown = arcproof::checker::check(table::expand(cube_root), {.show = true}).shown;
    CHECK(shown.find("theta = root(-2 + z^3, 1, 2)\n") != std::string::npos);
    CHECK(shown.find("{ z < 1/2*theta^2 }") != std::string::npos);
}

TEST_CASE("a reducible polynomial is accepted only while no number depends on that") {
    // (z³ − 2)·(z + 1)
    const std::string reducible = table::replace_once(cube_root, "-2:0:0:1", "-2:-2:0:1:1");
    table::run(table::replace_once(reducible, ":1 1 2", ":1 5/4 4/3"),
               {
                   {"inversion -1 0", "inversion -2:0:0:1 0", "reducible"}, // it is 0
                   {"0 -5 0 4", "0 -5:-5 0 4:4", "reducible"},              // it divides by θ + 1
               });
    // (4z − 1)·(z² + 1) makes the claim false, and (3z − 1)·(z² + 1) leaves it true.
    table::run(no_such_digit, {{"-1:0:0:27/2", "-1:4:-1:4", "reducible"}, {"-1:0:0:27/2", "-1:3:-1:3", valid}});
}

TEST_CASE("arithmetic with a root agrees with floating point of 4,096 bits") {
    std::mt19937 random(5);
    const auto compare = [&](const std::vector<mpq_class>& modulus, const mpq_class& low, const mpq_class& high) {
        const RunningField field(modulus, low, high);
        const auto draw = [&] {
            std::vector<mpq_class> coefficients(2 + random() % (modulus.size() - 2));
            for (mpq_class& c : coefficients)
                c = mpq_class(2 * static_cast<int>(random() % 40) - 39) / (1 + random() % 6);
            return field.number(coefficients);
        };
        for (int round = 0; round < 20; ++round) {
            const Paired x = draw(), y = draw();
            CHECK(agree(x.exact - y.exact, x.rough - y.rough));
            CHECK(agree(x.exact * y.exact + 7, x.rough * y.rough + 7));
            CHECK(agree(-x.exact / y.exact, -x.rough / y.rough));
            CHECK((x.exact / y.exact * y.exact == x.exact));
        }
    };
    compare({1, -4, -4, 8}, mpq_class(3, 4), 1);
    compare({720, 0, -60, 0, 1}, mpq_class(-17, 4), -4);
    compare({-1, 1, -2, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1}, mpq_class(3, 4), 1);
}

TEST_CASE("signs and floors with a root are exact next to an integer") {
    const RunningField field({-1, -1, 0, 1}, 1, 2);
    const arcproof::checker::Number step = field.number({1, -1}).exact; // about −0.32
    arcproof::checker::Number power = 1;
    for (int k = 1; k <= 400; ++k) {
        power = power * step;
        CHECK((power > 0) == (k % 2 == 0));
        CHECK((floor(power + 7) == (k % 2 == 0 ? 7 : 6)));
        CHECK_FALSE((power + 7).is_integer());
    }
}
