#include <functional>

#include "prover/language/evaluate/regions/substitution.hpp"
#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

int mod(int a, int k) { return ((a % k) + k) % k; }

Statement claim_with(const std::string& condition) {
    return load_text("claim \"c\": all = all for m, n if " + condition).statement;
}

} // namespace

TEST_CASE("conditions agree with integer arithmetic") {
    using std::abs;
    const std::vector<std::pair<std::string, std::function<bool(int, int)>>> cases{
        {"0 < n < m - 1", [](int m, int n) { return 0 < n && n < m - 1; }},
        {"2*m > 4*n + 1", [](int m, int n) { return 2 * m > 4 * n + 1; }},
        {"m/2 - n/3 < 1/6", [](int m, int n) { return 3 * m - 2 * n < 1; }},
        {"m/2 >= 3/4", [](int m, int) { return m >= 2; }},
        {"m < sqrt(17)", [](int m, int) { return m <= 4; }},
        {"2*m = n + 1", [](int m, int n) { return 2 * m == n + 1; }},
        {"2*m = 1", [](int, int) { return false; }},
        {"m != 3 or not n != -3", [](int m, int n) { return m != 3 || n == -3; }},
        {"|m| + |n| <= 3", [](int m, int n) { return abs(m) + abs(n) <= 3; }},
        {"|m| > |n - 1|", [](int m, int n) { return abs(m) > abs(n - 1); }},
        {"|m| = n", [](int m, int n) { return abs(m) == n; }},
        {"|m| != m", [](int m, int) { return m < 0; }},
        {"||m| - 3| < 2", [](int m, int) { return abs(abs(m) - 3) < 2; }},
        {"(m + n) mod 2 = 1", [](int m, int n) { return mod(m + n, 2) == 1; }},
        {"m + n mod 2 = 1", [](int m, int n) { return m + mod(n, 2) == 1; }},
        {"m mod 5 = 5 or m mod 5 = -1", [](int, int) { return false; }},
        {"m mod 5 != 0", [](int m, int) { return mod(m, 5) != 0; }},
        {"1 < (m - n) mod 5 <= 3", [](int m, int n) { return mod(m - n, 5) == 2 || mod(m - n, 5) == 3; }},
        {"(2*m + 1) mod 6 >= 3/2", [](int m, int) { return mod(2 * m + 1, 6) >= 2; }},
        {"(2*m) mod 6 < 4", [](int m, int) { return mod(2 * m, 6) < 4; }},
        {"-m mod 4 > 2", [](int m, int) { return mod(-m, 4) > 2; }},
        {"m/2 mod 1 = 1/2", [](int m, int) { return mod(m, 2) == 1; }},
        {"m mod 3 = n mod 2", [](int m, int n) { return mod(m, 3) == mod(n, 2); }},
        {"|m| mod 3 = 1", [](int m, int) { return abs(m) % 3 == 1; }},
        {"m mod 5 mod 2 = 0", [](int m, int) { return mod(m, 5) % 2 == 0; }},
        {"|m + n*i| >= 3", [](int m, int n) { return m * m + n * n >= 9; }},
        {"|m + n*i| > 0", [](int m, int n) { return m != 0 || n != 0; }},
        {"|m + n*i| = 5", [](int m, int n) { return m * m + n * n == 25; }},
        {"|m + n*i| + 2 > 2", [](int m, int n) { return m != 0 || n != 0; }},
        {"|m + n*i| < 1 + sqrt(2)", [](int m, int n) { return m * m + n * n <= 5; }},
        {"|m + n*i - 1| <= |m + n*i - 2i|", [](int m, int n) { return 4 * n - 2 * m <= 3; }},
        {"|m + n*(1 + sqrt(-3))/2|^2 < 19", [](int m, int n) { return m * m + m * n + n * n < 19; }},
        {"2*(m - 1/3)^2 + 5*n^2 - 3*m*n <= 70",
         [](int m, int n) { return 2 * (3 * m - 1) * (3 * m - 1) + 45 * n * n - 27 * m * n <= 630; }},
        {"n^2 - n > 6", [](int, int n) { return n * n - n > 6; }},
        {"(2*m - 3*n)^2 + 2*m - 3*n <= 12", [](int m, int n) { return -4 <= 2 * m - 3 * n && 2 * m - 3 * n <= 3; }},
        {"m*n > 0", [](int m, int n) { return m * n > 0; }},
        {"(m + n - 1)*(2*n + 1) != 0", [](int m, int n) { return m + n != 1; }},
        {"(m - 1)^2 >= 4*n^2", [](int m, int n) { return (m - 1) * (m - 1) >= 4 * n * n; }},
        {"m mod 1000000007 > 5", [](int m, int) { return m < 0 || m > 5; }},
    };
    for (const auto& test : cases) {
        CAPTURE(test.first);
        const Statement statement = claim_with(test.first);
        int disagreements = 0;
        for (int m = -9; m <= 9; ++m) {
            for (int n = -9; n <= 9; ++n) {
                if (statement.regions.holds(statement.claims[0].condition, {m, n}) != test.second(m, n))
                    ++disagreements;
            }
        }
        CHECK(disagreements == 0);
    }
}

TEST_CASE("eliminating a variable agrees with a search") {
    for (const char* text : {"3*n >= m and 3*n <= m + 1", "(m + 2*n) mod 6 = 1 and n <= m", "|m + n*i| < 4 and n != 0",
                             "2*m + 5*n = 7 or m < -6 and not 4*n >= m", "n mod 4 = 1 and 0 <= 2*n - m <= 3"}) {
        CAPTURE(text);
        Statement statement = claim_with(text);
        const RegionId condition = statement.claims[0].condition;
        const RegionId projected = language::for_some_n(statement.regions, condition);
        for (int m = -12; m <= 12; ++m) {
            bool found = false;
            for (int n = -25; n <= 25; ++n) found = found || statement.regions.holds(condition, {m, n});
            CHECK(statement.regions.holds(projected, {m, 0}) == found);
        }
    }
}

TEST_CASE("a union with a variable too many runs over the same translates") {
    CHECK(same_points("", "union(B(n, 1/2) for m, n if m >= 0)", "union(B(n, 1/2) for n)"));
    CHECK(same_points("", "union(B(n, 1/2) for m, n if 0 <= m < n)", "union(B(n, 1/2) for n if n >= 1)"));
    CHECK(same_points("space line", "union(2*m + 3*n - 3 + interval(0, 1) for m, n if m >= 0 and n >= 0)",
                      "interval(-3, -2) or { z > -1 }"));
    CHECK(same_points("", "union(B(0) for n if n mod 2 = 0 and n mod 4 = 1)", "empty"));
    CHECK(same_points("", "union(B(0) for m, n if m > 100 and n mod 3 = 1)", "B(0)"));
}

TEST_CASE("a variable with few values may do anything beside one with infinitely many") {
    CHECK(same_points("", "union(i^k * B(n, 1/2) for k, n if 0 <= k <= 1 and n > k)",
                      "union(B(n, 1/2) for n if n > 0) or union(B(n*i, 1/2) for n if n > 1)"));
    const Statement statement = load_text("claim \"c\": B(n, k) = all for k, n if 1 <= k <= 2").statement;
    CHECK(contains(statement, statement.claims[0].sets[0], Real(17, 2), {2, 7}));
    CHECK_FALSE(contains(statement, statement.claims[0].sets[0], Real(17, 2), {1, 7}));
    CHECK(load_text("claim \"c\": B(m, n) = all for m, n if |m| <= 50 and 1 <= n <= 150")
              .statement.claims[0]
              .unsupported.empty());
    const Digits digits = load_text("domain B(0) branch i^k/z - n for k, n if 0 <= k <= 3 and n >= k").statement.digits;
    REQUIRE(digits.branches.size() == 4);
    CHECK(digits.branches[3].values.at(0).second == 3);
    CHECK(digits.branches[3].variables == std::vector<std::string>{"n"});
}

TEST_CASE("a residue compared with a constant is one atom") {
    const Statement statement = claim_with("(m + 3*n) mod 10^30 = 7");
    CHECK(statement.regions[statement.claims[0].condition].kind == Region::Kind::Frac);
}

TEST_CASE("the first variable is m, whatever its name") {
    const Statement statement = load_text("claim \"c\": n + 2*m*i + B(0) = all for n, m if n > 0").statement;
    const Claim& claim = statement.claims[0];
    CHECK(claim.variables == std::vector<std::string>{"n", "m"});
    CHECK(statement.regions[claim.condition].affine == Affine{-1, 1, 0});
    CHECK(statement.regions[claim.sets[0]].family.offset == Offset(0, 1, {0, 2, 1}));
}

TEST_CASE("the regions of a claim follow its variables") {
    const auto agree = [](const std::string& claim) {
        const Statement statement = load_text("K[j] = B(j) for j in 1..3 claim \"c\": " + claim).statement;
        const Claim& c = statement.claims[0];
        return c.unsupported.empty() && std::ranges::all_of(sample_points({}), [&](const Complex& z) {
                   return contains(statement, c.sets[0], z, {2, -1}) == contains(statement, c.sets[1], z, {2, -1});
               });
    };
    CHECK(agree("{ Re z + 2*Im z <= m + 3*n } = { Re z + 2*Im z <= -1 } for m, n"));
    CHECK(agree("{ |z - m - 1| <= 2*|z - m - i| } = { |z - 3| <= 2*|z - 2 - i| } for m"));
    CHECK(agree("B(m + n*i + 1, 2) = B(3 - i, 2) for m, n"));
    CHECK(agree("K[m] = B(2) for m if 1 <= m <= 3"));
    CHECK_FALSE(agree("K[m] = B(1) for m if 1 <= m <= 3"));
}
