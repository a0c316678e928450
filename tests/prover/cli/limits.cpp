// Every command is stopped at many different moments, and must still end with its own exit code and message.
// ARCPROOF_SEED=N and ARCPROOF_ROUNDS=N in the environment try other moments, and more of them.
#include <cmath>
#include <random>
#include <vector>

#include <doctest/doctest.h>

#include "tests/support.hpp"

namespace {

struct Invocation {
    std::string arguments;     // with $e for the folder of the examples
    std::string output_option; // empty if the command writes no file
};

const std::vector<Invocation> invocations{
    {"prove $e/paper/{disk,real,shifted-hurwitz}.cf $e/beyond/*.cf", "--out"},
    {"check $tests/prover/cli/version-1/plane.cert", ""},
    {"export $e/paper/real.cf $e/beyond/golden.cf", "--smt2"},
    {"discover $e/discover/square-10-10.cf", "--out"},
    {"discover $e/discover/nearest-even.cf --dual", "--out"},
    {"discover $e/discover/square-6.cf --pieces", "--out"},
    {"discover $e/discover/nearest-integer.cf --dual --refine 1", "--out"},
    {"survey $e/survey/a-b.cf --values a=-4/5,-1/2 --values b=2/5 --dual", "--out"},
    {"derive $e/paper/nearest-even.cf", ""},
    {"expand $e/paper/disk.cf 'exp(1 + 2i)' --digits 300", ""},
    {"expand $e/literature/rosen-5.cf 'pi - 3' --digits 100", ""},
    {"prove $e/literature/{gauss,farey,nakada,overlap}.cf", "--out"},
    {"discover $e/literature/folded-nearest.cf --dual", "--out"},
    {"measure $e/literature/gauss.cf", ""},
    {"measure $e/paper/real.cf", ""},
    {"measure $e/discover/golden.cf --frequency 3", ""},
    {"draw $e/paper/real.cf --points 20000", "--out"},
    {"report $e/beyond/golden.cf --points 20000", "--out"},
};

unsigned long from_environment(const char* name, unsigned long otherwise) {
    const char* text = std::getenv(name);
    return text != nullptr ? std::stoul(text) : otherwise;
}

support::Run run_in_scratch(const std::string& arguments) {
    const support::Scratch folder;
    folder.write("file", "not a folder");
    folder.write("fifth.cf", "digit m + n*i for m, n: 1/5 + { |Re z| <= 1/2, |Im z| <= 1/2 }");
    return folder.run_capped("ln -s \"$EXAMPLES\" e; ln -s e/../tests; e=e tests=tests; arcproof " + arguments);
}

void check_done_or_undecided(const std::string& arguments) {
    const support::Run run = run_in_scratch(arguments);
    CHECK_MESSAGE((run.exit == 0 || run.exit == 3), "arcproof ", arguments, " exited with ", run.exit, ": ", run.err);
}

// Calls the test with the arguments of each invocation, on one thread and on several.
template <class Test>
void for_each_invocation(const std::string& output, const Test& test) {
    for (const Invocation& invocation : invocations) {
        const bool writes = !invocation.output_option.empty();
        const std::string arguments =
            invocation.arguments + (writes ? " " + invocation.output_option + " " + output : "");
        for (const char* jobs : {" --jobs 1", " --jobs 4"}) test(arguments + jobs, writes);
    }
}

} // namespace

TEST_CASE("no limit on work or time ends a command with a signal or a fault") {
    std::mt19937 random(from_environment("ARCPROOF_SEED", 9));
    const unsigned long rounds = from_environment("ARCPROOF_ROUNDS", 2);
    for_each_invocation("out", [&](const std::string& arguments, bool /*writes*/) {
        for (unsigned long round = 0; round < rounds; ++round) {
            // Each round draws from its own part of the range, so that early and late stages are both met.
            const double part = (static_cast<double>(round) + std::ldexp(random(), -32)) / static_cast<double>(rounds);
            check_done_or_undecided(arguments + " --work " + std::to_string(std::lround(std::pow(1e6, part))));
            check_done_or_undecided(arguments + " --timeout " + std::to_string(1e-3 * std::pow(100, part)));
        }
    });
}

TEST_CASE("an unwritable path ends every command with the exit code 2") {
    for_each_invocation("file/x", [](const std::string& arguments, bool writes) {
        const support::Run run = run_in_scratch(arguments + (writes ? "" : " > /dev/full"));
        CHECK_MESSAGE(run.exit == 2, "arcproof ", arguments, ": ", run.err);
        CHECK_MESSAGE(run.err.find("cannot write") != std::string::npos, "arcproof ", arguments, ": ", run.err);
    });
}

TEST_CASE("a limit may be reached while a proof runs on another thread" * doctest::test_suite("slow")) {
    check_done_or_undecided("survey $e/survey/unit-square.cf --values x=2/13 --values y=1/11");
    check_done_or_undecided("discover fifth.cf --work 100000");
}
