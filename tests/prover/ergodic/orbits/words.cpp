// From digits to a number.
#include <random>

#include <doctest/doctest.h>

#include "tests/prover/ergodic/orbits/expander.hpp"

using namespace expanding;

namespace {

const std::string floor_rules = "space line inversion 1/z digit n for n: interval(0, 1)";

expand::Expansion of_word(Expander& expander, std::vector<Branch> preperiod, std::vector<Branch> period = {},
                          const Context& context = {}) {
    const language::Source source("number", "a word");
    const expand::Word word{std::move(preperiod), std::move(period), 0, {&source, 0, 1}};
    return expand::expansion_of_word(word, expander.document, expander.system, {}, context);
}

std::vector<Branch> letters(const std::vector<int>& digits) {
    std::vector<Branch> out;
    out.reserve(digits.size());
    for (const int digit : digits) out.push_back({0, digit});
    return out;
}

} // namespace

TEST_CASE("known words") {
    Expander regular(floor_rules);
    const auto root = of_word(regular, letters({1}), letters({1, 2}));
    CHECK(root.value->text == "sqrt(3)");
    CHECK(root.value->decimal == "1.7320508075688772935");
    CHECK(root.admissible == true);
    CHECK(of_word(regular, {}, letters({1, 1})).value->text == "(1 + sqrt(5))/2");
    CHECK(of_word(regular, letters({4, 2, 6, 7})).value->text == "415/93");
    // A period with one fixed point.
    Expander backward("space line digit n for n: interval(-1, 0)");
    CHECK(of_word(backward, {}, letters({2})).value->text == "1");
    Expander gauss("literature/gauss.cf");
    CHECK(of_word(gauss, {}, letters({1, 2})).value->text == "-1 + sqrt(3)");
}

TEST_CASE("a word that the map does not give has a value and a note") {
    Expander regular(floor_rules);
    CHECK(of_word(regular, letters({2, 1})).note.ends_with("step 0"));
    CHECK(of_word(regular, letters({1, 2, 3}), letters({4, 0, 1})).note.ends_with("step 3"));
    CHECK(of_word(regular, letters({1}), letters({-1})).admissible == false);
    Expander gauss("literature/gauss.cf");
    const auto outside = of_word(gauss, letters({0, 2}));
    CHECK(outside.value->text == "2");
    CHECK(outside.admissible == false);
    CHECK(outside.steps.empty());
}

TEST_CASE("a limit never calls a word admissible too soon") {
    Expander regular(floor_rules);
    std::vector<int> digits(300, 2);
    digits.push_back(1);
    int unknown = 0;
    for (std::uint64_t work = 500; work < 100'000; work *= 2) {
        const auto expansion = of_word(regular, letters(digits), {}, {.work = work});
        CHECK(expansion.admissible != true);
        unknown += expansion.value && !expansion.admissible ? 1 : 0;
    }
    CHECK(unknown > 0);
}

TEST_CASE("the word of a number leads back to it") {
    std::mt19937 random(8);
    const std::vector<std::string> maps{floor_rules,
                                        "inversion i/conj(z) digit m + n*i for m, n: nearest",
                                        "nearest-integer.cf",
                                        "nearest-even.cf",
                                        "field-d3.cf",
                                        "literature/farey.cf",
                                        "literature/folded-hurwitz.cf",
                                        "literature/nearest.cf",
                                        "literature/schmidt.cf"};
    for (const std::string& rules : maps) {
        Expander expander(rules);
        const Space& space = expander.document.statement.space;
        for (int round = 0; round < 4; ++round) {
            const std::string x = round % 2 == 0 ? std::to_string(5 + random() % 20) + "/61"
                                                 : "1/sqrt(" + std::to_string(5 + random() % 4) + ")";
            const std::string number = space.line ? x : x + " + sqrt(-" + std::to_string(space.d) + ")/3";
            CAPTURE(rules);
            CAPTURE(number);
            const auto forth = expander(number);
            REQUIRE(forth.status != Status::Truncated);
            const auto back = forth.status == Status::Complete ? of_word(expander, forth.steps)
                                                               : of_word(expander, forth.preperiod, forth.period);
            CHECK(back.admissible == true);
            CHECK(back.steps == forth.steps);
            CHECK(Expander(space.line ? floor_rules : maps[2])(back.value->text + " - (" + number + ")").convergents ==
                  std::vector<std::optional<Complex>>{Complex()});
        }
    }
}
