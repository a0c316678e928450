// Random comparisons, against their direct evaluation at points.
#include <complex>
#include <functional>
#include <random>

#include "tests/prover/language/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

using Point = std::complex<double>;

// A real expression in z and n, as text and as a function.
struct RandomFunction {
    std::string text;
    std::function<double(Point, double)> at;
};

class Generator {
public:
    explicit Generator(const Space& space) : space_(space) {}

    RandomFunction real(int depth) {
        if (depth == 0 || pick(4) == 0) return leaf();
        const RandomFunction a = real(depth - 1);
        const int choice = pick(6);
        if (choice == 0) return {"|" + a.text + "|", [=](Point z, double n) { return std::abs(a.at(z, n)); }};
        if (choice == 1) return {"(" + a.text + ")^2", [=](Point z, double n) { return a.at(z, n) * a.at(z, n); }};
        const RandomFunction b = choice < 4 || pick(3) == 0 ? real(depth - 1) : constant();
        const char sign = "+-*/"[choice - 2];
        return {"(" + a.text + ")" + sign + "(" + b.text + ")", [=](Point z, double n) {
                    const double s = a.at(z, n);
                    const double t = b.at(z, n);
                    if (sign == '/' && std::abs(t) < 1e-9) return std::nan("");
                    return sign == '+' ? s + t : sign == '-' ? s - t : sign == '*' ? s * t : s / t;
                }};
    }

    int pick(unsigned count) { return static_cast<int>(engine_() % count); }

private:
    RandomFunction constant() {
        const int k = pick(7) - 3;
        return {std::to_string(k), [=](Point, double) { return k; }};
    }

    RandomFunction leaf() {
        const int k = pick(5) - 2;
        const int steps = pick(4) == 0 ? 1 : 0;
        const int height = space_.line ? 0 : pick(3) - 1;
        const std::string root = space_.line ? "0" : "sqrt(-" + std::to_string(space_.d) + ")";
        const std::string u =
            "(z + " + std::to_string(k) + (steps == 1 ? " + n + " : " + ") + std::to_string(height) + "*" + root + ")";
        const Point offset(k, height * std::sqrt(static_cast<double>(space_.d)));
        const auto value = [=](Point z, double n) { return z + offset + steps * n; };
        switch (pick(6)) {
        case 0: return {"Re" + u, [=](Point z, double n) { return value(z, n).real(); }};
        case 1: return {"Im" + u, [=](Point z, double n) { return value(z, n).imag(); }};
        case 2: return {"Re(1/" + u + ")", [=](Point z, double n) { return (1.0 / value(z, n)).real(); }};
        case 3: return {"|" + u + "|", [=](Point z, double n) { return std::abs(value(z, n)); }};
        default: return constant();
        }
    }

    Space space_;
    std::mt19937 engine_{11};
};

std::optional<Statement> load_if_expressible(const std::string& text) {
    try {
        Statement statement = load_text(text).statement;
        if (statement.claims[0].unsupported.empty()) return statement;
        return std::nullopt;
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace

TEST_CASE("a comparison that is accepted holds exactly the points that meet it") {
    const std::vector<std::pair<std::string, std::array<bool, 3>>> relations{
        {"<", {true, false, false}}, {"<=", {true, true, false}}, {"=", {false, true, false}},
        {"!=", {true, false, true}}, {">=", {false, true, true}}, {">", {false, false, true}}};
    for (const Space& space : {Space{false, 1}, Space{false, 3}, Space{true, 5}}) {
        const std::string preamble =
            space.line ? "space line F = B(sqrt(5))" : "F = B(sqrt(-" + std::to_string(space.d) + "))";
        std::vector<Complex> points = sample_points(space);
        points.resize(20);
        Generator generator(space);
        int accepted = 0;
        for (int round = 0; round < 4000; ++round) {
            const RandomFunction left = generator.real(3);
            const RandomFunction right = generator.real(1);
            const auto& relation = relations[generator.pick(6)];
            const std::string comparison = left.text + relation.first + right.text;
            const auto statement =
                load_if_expressible((preamble + " claim \"c\": { ").append(comparison) + " } = all for n");
            if (!statement) continue;
            ++accepted;
            const int n = generator.pick(5) - 2;
            CAPTURE(comparison);
            CAPTURE(n);
            CHECK(std::ranges::all_of(points, [&](const Complex& z) {
                const Point point(z.x.to_double(), z.y.to_double() * std::sqrt(static_cast<double>(z.d)));
                const double excess = left.at(point, n) - right.at(point, n);
                const bool expected = relation.second[std::abs(excess) < 1e-9 ? 1 : excess < 0 ? 0 : 2];
                return std::isnan(excess) || contains(*statement, statement->claims[0].sets[0], z, {n, 0}) == expected;
            }));
        }
        CHECK(accepted > 1000);
    }
}
