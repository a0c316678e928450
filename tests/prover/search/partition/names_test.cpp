// What the commands write must read back, whichever words the file has defined.
#include <doctest/doctest.h>

#include "tests/support.hpp"

namespace {

// The other words that written files use.
std::string other_words() {
    std::string text;
    for (const std::string word :
         {"cos",  "sin", "sqrt", "root",  "interval", "B",        "S",      "G",        "K",         "L",
          "W",    "C",   "D",    "P",     "Q",        "j",        "k",      "t",        "m",         "n",
          "conj", "by",  "map",  "union", "cell",     "cylinder", "choice", "building", "bijective", "trapping"})
        text += word + " = 3\n";
    return text;
}

// A map, followed by definitions that hide `pi`, or both of its spellings.
std::vector<std::string> files_hiding_pi(const std::string& map) {
    const std::string start = "space line\nlam = 2*cos(pi/7)\n" + map;
    return {start + "pi = 0\n", start + "pi = 3\nπ = 3\n" + other_words()};
}

void check_commands(const std::string& file, const std::vector<std::string>& commands) {
    INFO(file);
    const support::Scratch scratch;
    scratch.write("map.cf", file);
    for (const std::string& command : commands) {
        const support::Run run = scratch.run(command);
        REQUIRE_MESSAGE(run.exit == 0, command, "\n", run.out, run.err);
    }
}

const std::vector<std::string> discover_and_derive{
    "arcproof discover map.cf --dual --out . && grep bijective map.found.cf",
    "arcproof check map.found.cert --against map.found.cf",
    "arcproof derive map.found.cf > derived.cf && arcproof prove derived.cf"};

} // namespace

TEST_CASE("discover and derive read their own output, whatever the file defines") {
    for (const std::string& file : files_hiding_pi("domain interval(0, lam)\nbranch lam^2/z - v*lam for v\n"))
        check_commands(file, discover_and_derive);
    check_commands("digit u + v*i for u, v if (u + v) mod 2 = 0: nearest\n" + other_words(), discover_and_derive);
}

TEST_CASE("so do --refine and survey") {
    for (const std::string& file :
         files_hiding_pi("a = 2/3\ndomain lam*interval(a - 1, a)\nbranch lam^2/z - v*lam for v\n")) {
        check_commands(file, {"arcproof discover map.cf --dual --refine 1 | grep 'tightened in 1 round'",
                              "arcproof survey map.cf --values a=1/2,1 --dual"});
    }
}

TEST_CASE("a parameter may be called pi") {
    check_commands("space line\nlam = 2*cos(π/7)\nparameter pi in interval(3/4, 4/5)\n"
                   "domain lam*interval(pi - 1, pi)\nbranch lam^2/|z| - v*lam for v\n",
                   {"arcproof discover map.cf --dual --out .",
                    "arcproof derive map.part-1.found.cf > derived.cf && arcproof prove derived.cf",
                    "! grep 'No one list' derived.cf"});
}
