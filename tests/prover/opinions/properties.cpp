// Seeded random claims, each decided by the prover and by something else. ARCPROOF_CLAIMS sets how many.
#include <map>
#include <regex>
#include <sstream>

#include <fmt/format.h>

#include "certificates/writer.hpp"
#include "prover/language/document.hpp"
#include "tests/geometry/random.hpp"
#include "tests/prover/opinions/direct.hpp"
#include "tests/support.hpp"

using namespace arcproof;
using support::Direct;
using support::Random;

namespace {

int share(int percent) {
    const char* wanted = std::getenv("ARCPROOF_CLAIMS");
    return (wanted != nullptr ? std::stoi(wanted) : 600) * percent / 100;
}

struct Counts {
    int proved = 0, refuted = 0, other = 0;

    void add(Verdict verdict) {
        ++(verdict == Verdict::Proved ? proved : verdict == Verdict::Refuted ? refuted : other);
    }
    int decided() const { return proved + refuted; }
    void report(const char* what) const {
        fmt::print("{}: {} proved, {} refuted, {} not compared\n", what, proved, refuted, other);
        CHECK(std::min(proved, refuted) * 20 > decided());
    }
};

// A region in the language, and the same in SMT-LIB for the inside and the outside.
struct Described {
    std::string text, inside, outside;
};

std::string smt_number(int value) { return value < 0 ? fmt::format("(- {})", -value) : std::to_string(value); }

Described random_region(Random& random, int d, int depth) {
    if (depth == 0) {
        const std::array k{random.between(-1, 1), random.between(-2, 2), random.between(-2, 2), random.between(-2, 2)};
        if (k[0] == 0 && k[1] == 0 && k[2] == 0) return random_region(random, d, 0);
        const std::string f = fmt::format("(+ (* {} (+ (* x x) (* {} y y))) (* {} x) (* {} y) {})", smt_number(k[0]), d,
                                          smt_number(k[1]), smt_number(k[2]), smt_number(k[3]));
        return {fmt::format("{{ ({})*|z|^2 + ({})*Re z + ({})*Im z/sqrt({}) + ({}) > 0 }}", k[0], k[1], k[2], d, k[3]),
                "(> " + f + " 0)", "(< " + f + " 0)"};
    }
    const Described a = random_region(random, d, depth - 1);
    const Described b = random_region(random, d, random.between(0, depth - 1));
    const auto both = [](const std::string& x, const std::string& y) { return "(and " + x + " " + y + ")"; };
    const auto either = [](const std::string& x, const std::string& y) { return "(or " + x + " " + y + ")"; };
    switch (random.between(0, 3)) {
    case 0: return {"(" + a.text + " or " + b.text + ")", either(a.inside, b.inside), both(a.outside, b.outside)};
    case 1: return {"(" + a.text + " minus " + b.text + ")", both(a.inside, b.outside), either(a.outside, b.inside)};
    default: return {"(" + a.text + " and " + b.text + ")", both(a.inside, b.inside), either(a.outside, b.outside)};
    }
}

std::string random_condition(Random& random, bool two) {
    const auto linear = [&] {
        const int m = random.between(-3, 3);
        return fmt::format("({})*m + ({})*{}", m, random.between(-3, 3), two ? "n" : "m");
    };
    const auto comparison = [&]() -> std::string {
        const std::string left = linear();
        const int right = random.between(-6, 6);
        switch (random.between(0, 3)) {
        case 0: return fmt::format("({}) mod {} != 1", left, random.between(2, 4));
        case 1: return fmt::format("|{}| >= {}", left, right);
        default: return fmt::format("{} {} {}", left, random.pick(std::array{"<=", ">", "!="}), right);
        }
    };
    const std::string first = comparison();
    const char* join = random.coin() ? " and " : " or ";
    return first + join + comparison();
}

std::string random_union(Random& random) {
    const std::string offset = random.pick(
        std::array{"m + n*i", "m + n*i", "m*(1 + i) + n*(1 - i)", "m/2 + n*(i + 1/2)", "m*(1 + i)", "m + i/2"});
    const bool two = offset.find('n') != std::string::npos;
    const char* body = random.pick(
        std::array{"Q", "Q", "B(0)", "B(0, 1/sqrt(2))", "B(0, 1/2)", "{ |Re z| + |Im z| <= 1 }", "(Q minus B(1))"});
    return fmt::format("union({} + {} for {} if {})", offset, body, two ? "m, n" : "m", random_condition(random, two));
}

std::string random_family_claim(Random& random) {
    const std::string left = random_union(random);
    const std::array k{random.between(-3, 3), random.between(1, 3), random.between(-9, 9)};
    const std::string half = fmt::format("{{ ({})*Re z + {}*Im z < {} }}", k[0], k[1], k[2]);
    switch (random.between(0, 4)) {
    case 0: return fmt::format("{} and {} subset {}", left, half, random_union(random));
    case 1: return fmt::format("B({} + {}i, {}) subset {}", k[2], k[1], k[1], left);
    case 2: return fmt::format("disjoint {} and {}, {}", left, half, random_union(random));
    case 3: return fmt::format("S({}) subset B({}/9, {}) or S({})", left, k[0], k[1], random_union(random));
    default:
        return fmt::format("m + n*i + Q subset {} or {} for m, n if {}", left, half, random_condition(random, true));
    }
}

// Nothing on a boundary.
std::optional<bool> fails_at(const Direct& direct, const Claim& claim, const Complex& z, const Complex& w,
                             const Complex& digit, const Index& v) {
    try {
        return direct.fails_at(claim, z, w, digit, v);
    } catch (const Direct::OnBoundary&) {
        return std::nullopt;
    }
}

// A refutation's witness must fail by direct evaluation, and no sample may fail a proved claim.
// Returns the verdict, or Undecided if the two could not be compared.
Verdict compare_with_direct(const Statement& statement, Random& random, int samples) {
    const Claim& claim = statement.claims.at(0);
    const Outcome outcome = prove(statement).outcomes.at(0);
    const Direct direct(statement);
    if (outcome.witness) {
        const Witness& witness = *outcome.witness;
        INFO(witness.explanation);
        Index v;
        std::ranges::copy(witness.variables, v.begin());
        if (!witness.z) return Verdict::Undecided;
        const auto fails = fails_at(direct, claim, *witness.z, witness.w.value_or(0), witness.digit.value_or(0), v);
        if (!fails) return Verdict::Undecided; // a tie between digits that play no part
        REQUIRE(*fails);
    }
    const auto point = [&](int radius) {
        const Real x(random.between(-211 * radius, 211 * radius), 211);
        return Complex(x, statement.space.line ? Real() : Real(random.between(-223 * radius, 223 * radius), 223),
                       statement.space.stretch());
    };
    for (int k = 0; k < samples && outcome.verdict == Verdict::Proved; ++k) {
        const Index v{random.between(-9, 9), random.between(-9, 9)};
        const Complex centre = claim.variables.empty() || statement.space.line ? Complex() : Complex(v[0], v[1], 1);
        const Complex z = centre + point(claim.compares_sets() ? random.pick(std::array{1, 1, 3, 9, 60}) : 1);
        const Complex w = claim.duals.empty() ? z + point(1) / 5 : point(3);
        const Complex digit((v[0] / 3).floor(), statement.space.line ? Real() : (v[1] / 3).floor(), 1);
        REQUIRE_MESSAGE(fails_at(direct, claim, z, w, digit, v) != true, z.str(), ", ", w.str());
    }
    return outcome.verdict;
}

// Changes one number, sign or connective outside the comments and the claims' names.
std::string with_one_token_changed(std::string text, Random& random) {
    static const std::regex token(R"(#.*|"[^"]*"|digit.*|\d+| [-+] |[<>]=?| and | or )");
    std::vector<std::smatch> found(std::sregex_iterator(text.begin(), text.end(), token), {});
    std::erase_if(
        found, [](const std::smatch& match) { return std::string("#\"d").find(match.str()[0]) != std::string::npos; });
    const std::smatch match = random.pick(found);
    const std::map<std::string, std::string> swaps{{" - ", " + "},    {" + ", " - "},   {"<", ">"},
                                                   {">", "<"},        {"<=", ">="},     {">=", "<="},
                                                   {" and ", " or "}, {" or ", " and "}};
    const std::string old = match.str();
    const std::string changed =
        swaps.contains(old) ? swaps.at(old) : std::to_string(std::stoi(old) + (old == "0" || random.coin() ? 1 : -1));
    return text.replace(match.position(), old.size(), changed);
}

// The text of a claim, to tell whether a change has reached it.
std::vector<std::string> meaning(const Statement& statement, std::size_t claim) {
    return statement_lines(statement, {claim});
}

} // namespace

TEST_CASE("random regions agree with Z3") {
    Random random(11);
    std::string script = "(declare-const x Real)(declare-const y Real)\n";
    std::vector<std::pair<std::string, Verdict>> claims;
    for (int k = 0; k < share(50); ++k) {
        const int d = random.pick(std::array{1, 1, 2, 3});
        const Described a = random_region(random, d, random.between(1, 3));
        const Described b = random_region(random, d, random.between(0, 2));
        const std::string text = fmt::format("F = B(sqrt(-{}))\nclaim \"c\": {} subset {}", d, a.text, b.text);
        claims.emplace_back(text, prove(load_text(text).statement).outcomes.at(0).verdict);
        script += fmt::format("(push)(assert (and {} {}))(check-sat-using qfnra-nlsat)(pop)\n", a.inside, b.outside);
    }
    const support::Scratch folder;
    folder.write("random.smt2", script);
    std::istringstream answers(folder.run("z3 random.smt2").out);
    Counts counts;
    for (const auto& claim : claims) {
        const std::string& text = claim.first;
        const Verdict verdict = claim.second;
        std::string answer;
        std::getline(answers, answer);
        REQUIRE_MESSAGE(answer == (verdict == Verdict::Proved    ? "unsat"
                                   : verdict == Verdict::Refuted ? "sat"
                                                                 : "decided"),
                        text);
        counts.add(verdict);
    }
    counts.report("regions against Z3");
}

TEST_CASE("random infinite families agree with brute force") {
    Random random(12);
    Counts counts;
    while (counts.decided() < share(25)) {
        const std::string text = "Q = { |Re z| <= 1/2, |Im z| <= 1/2 }\nclaim \"c\": " + random_family_claim(random);
        INFO(text);
        counts.add(compare_with_direct(load_text(text).statement, random, 150));
        REQUIRE(counts.other * 20 < counts.decided() + 100);
    }
    counts.report("families against brute force");
}

TEST_CASE("the paper's claims, with one token changed, agree with direct evaluation") {
    Random random(13);
    Counts counts;
    while (counts.decided() < share(25)) {
        const char* name = random.pick(
            std::array{"diamond", "disk", "nearest-even", "nearest-integer", "nearest-odd", "real", "shifted-hurwitz"});
        const std::string path = support::example(fmt::format("paper/{}.cf", name));
        const std::string text = with_one_token_changed(support::read_file(path), random);
        Statement statement;
        try {
            statement = load_text(text, path).statement;
        } catch (const InputError&) {
            continue;
        }
        const Statement original = load_file(path).statement;
        std::vector<Claim> changed;
        for (std::size_t k = 0; k < original.claims.size(); ++k) {
            if (meaning(statement, k) != meaning(original, k)) changed.push_back(statement.claims[k]);
        }
        if (changed.empty()) continue;
        statement.claims = {random.pick(changed)};
        INFO(statement.claims[0].name, " in\n", text);
        counts.add(compare_with_direct(statement, random, 60));
        REQUIRE(counts.other * 4 < counts.decided() + 100);
    }
    counts.report("changed claims against direct evaluation");
}

TEST_CASE("Z3 gives the expected answer to a sample of the exported obligations") {
    const support::Scratch folder;
    for (const char* name :
         {"paper/real", "paper/nearest-integer", "beyond/eisenstein", "beyond/geometry", "beyond/golden"}) {
        const support::Run run = folder.run(support::quoted(ARCPROOF_SOURCE_DIR "/scripts/second-opinion") +
                                            " --solver z3 " + support::quoted(support::example(name) + ".cf"));
        INFO(run.out, run.err);
        CHECK(run.exit == 0);
        CHECK(std::regex_search(run.out, std::regex(R"([1-9]\d* agree, 0 disagree, 0 unanswered)")));
    }
}
