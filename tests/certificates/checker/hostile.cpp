// Certificates that are built to be costly. The program runs under a cap on memory and time.
#include "table.hpp"
#include "tests/support.hpp"

#include <doctest/doctest.h>

namespace {

// The lines for k = first … last, with k for `@` and k − 1 for `<`.
std::string repeat(int last, const std::string& pattern, int first = 1) {
    std::string lines;
    for (int k = first; k <= last; ++k)
        for (const char c : pattern)
            lines += c == '@'   ? std::to_string(k)
                     : c == '<' ? std::to_string(k - 1)
                                : std::string(1, c == ';' ? '\n' : c);
    return lines;
}

std::string one_subset(const std::string& regions, const std::string& arguments, const std::string& proof) {
    return "$plane;" + regions + "digits none;claim subset " + arguments + R"( "a";proof;p0 false;)" + proof + "end";
}

void expect(const std::string& certificate, const std::string& limit) {
    const support::Scratch folder;
    folder.write("a.cert", table::expand(certificate));
    const auto run = folder.run_capped("arcproof-check --show a.cert >/dev/null");
    INFO(run.err);
    CHECK(run.exit == (limit.empty() ? 0 : 1));
    if (!limit.empty()) CHECK(run.err.find("over the checker's limit on " + limit) != std::string::npos);
}
const std::string accepted;

} // namespace

TEST_CASE("deep regions") {
    expect(one_subset(repeat(4000, "r@ shift 1 0 0 0 0 0 r<;"), "r0 r0 r4000", "proved 0 p0;"), accepted);
    expect(one_subset(repeat(200'000, "r@ not r<;"), "r0 r0 r200000", "proved 0 p0;"), "the depth of a region");
}

TEST_CASE("the deepest unions, inside many windows") {
    std::string regions = "r1 or;", bounds;
    for (int k = 2; k <= 4000; k += 2) {
        regions += repeat(k, "r@ and r< r1;", k) + repeat(k + 1, "r@ union 0 0 0 0 0 0 0 r0 r<;", k + 1);
        bounds += repeat(k + 1, "bound r@ 0 1 0 1 p0;", k + 1);
    }
    const std::string steps = "p1 window z 0 1 0 1 p0 p0;" + repeat(300, "p@ window w @ 30000 0 1 p0 p<;", 2);
    expect(one_subset(regions, "r0 r4001 r0", bounds + steps + "proved 0 p300;"), accepted);
}

TEST_CASE("deep proofs") {
    const std::string start = "f0 z 0 1 0 0;";
    expect(
        one_subset("", "r0 r0 r0", repeat(19'999, "p@ cut s 1 p0 p<;") + "p20000 halves s p19999 p0;proved 0 p20000;"),
        accepted);
    expect(one_subset("", "r0 r0 r0", start + repeat(200'000, "p@ branch f0 p< p<;") + "proved 0 p200000;"),
           "the depth of a proof");
}

TEST_CASE("sharing is not unfolded") {
    expect(one_subset(repeat(500, "r@ and r< r<;"), "r0 r0 r500", "proved 0 p0;"), accepted);
    const std::string twice = "f0 z 0 1 0 0;f1 z 0 0 1 0;p1 branch f0 p0 p0;" + repeat(500, "p@ branch f1 p< p<;", 2);
    expect(one_subset("r1 form 0 1 0 0;", "r0 r1 r1", twice + "proved 0 p500;"), accepted);
}

TEST_CASE("large numbers") {
    const std::string tiny = "1/1" + std::string(400, '0');
    expect(one_subset(repeat(10, "r@ scale " + tiny + " 1 r<;"), "r0 r0 r10", "proved 0 p0;"), accepted);
    expect(one_subset(repeat(500, "r@ scale " + tiny + " 0 r<;"), "r0 r0 r500", "proved 0 p0;"),
           "the size of a number");
    expect(one_subset("r1 form 0 0 0 " + std::string(5'000'000, '9') + ";", "r0 r0 r1", "proved 0 p0;"),
           "the size of a number");
}

TEST_CASE("too many neighbours") {
    const std::string start = "r1 or;r2 union $Zi r1;";
    const std::string proof = "bound r2 0 1 0 1 p0;p1 window z 0 SIZE p0 p0;proved 0 p1;";
    for (const char* size : {"1000000000000000000000000 0 1", "100000 0 100000"})
        expect(one_subset(start, "r0 r2 r0", table::replace_once(proof, "SIZE", size)), "neighbours");
    for (const std::string radius : {"10000", "1000000000000"})
        expect(R"($plane;digits nearest;rule $Zi;claim choice "a";proof;p0 false;lattice $Zi;table )" + radius +
                   " p0;end",
               "neighbours");
}

TEST_CASE("long lists") {
    expect(one_subset("r1 and" + repeat(1'000'001, " r0") + ";", "r0 r0 r1", "proved 0 p0;"), "the length of a list");
}

TEST_CASE("a proof that doubles 60 times runs out of work") {
    const std::string large = std::string(20'000, '7'); // makes each part costly, so that the limit comes soon
    expect(one_subset("", "r0 r0 r0",
                      repeat(60, "p@ mod s p< p<;") + "p61 cut s " + large +
                          " p60 p60;p62 halves s p61 p61;proved 0 p62;"),
           "work");
}

TEST_CASE("terms that double 60 times run out of work") {
    std::string regions = "r1 form 0 1 0 0;r2 shift " + std::string(20'000, '7') + " 0 0 0 0 0 r1;";
    for (int k = 3; k <= 121; k += 2) {
        regions += repeat(k, "r@ scale @ 1 r<;", k);
        regions += repeat(k + 1, "r@ or r< r" + std::to_string(k - 1) + ";", k + 1);
    }
    expect(one_subset(regions, "r0 r122 r0", "proved 0 p0;"), "work");
}

TEST_CASE("long lists of neighbours inside each other run out of memory") {
    std::string regions = "r1 or;", bounds;
    for (int k = 2; k <= 200; k += 2) {
        regions += repeat(k, "r@ and r< r1;", k);
        regions += repeat(k + 1, "r@ union $Z r<;", k + 1);
        bounds += repeat(k + 1, "bound r@ 0 1 0 0 p0;", k + 1);
    }
    const std::string plane = one_subset(regions, "r0 r201 r0", bounds + "p1 window z 0 530000 0 0 p0 p0;proved 0 p1;");
    expect(table::replace_once(plane, "$plane", "$line"), "memory");
}

TEST_CASE("a deep proof that splits the space") {
    const std::string literal = "r1 form 0 1 0 0;", last = "p1 branch f0 p0 p0;";
    expect(
        one_subset(literal, "r0 r1 r1",
                   "f0 z 0 1 0 0;f1 z 0 0 1 0;" + last + repeat(19'999, "p@ branch f1 p< p1;", 2) + "proved 0 p19999;"),
        accepted);
}

// The sanitizers need far more addresses than these tests allow.
#ifndef __SANITIZE_ADDRESS__

namespace {

support::Run check_within(int kilobytes, const std::string& certificate, const std::string& arguments = "a.cert") {
    const support::Scratch folder;
    folder.write("a.cert", table::expand(certificate));
    return folder.run("ulimit -v " + std::to_string(kilobytes) + "; arcproof-check " + arguments);
}

void expect_unchecked(const support::Run& run, const std::string& reason) {
    INFO(run.out, run.err);
    CHECK(run.exit == 3);
    CHECK(run.out.ends_with(": NOT CHECKED\n"));
    CHECK(run.err.find("could not check it: out of memory" + reason) != std::string::npos);
}

} // namespace

TEST_CASE("an ordinary certificate needs only a few megabytes of addresses") {
    const std::string samples = support::quoted(ARCPROOF_SOURCE_DIR "/tests/certificates/samples") + "/*.cert";
    CHECK(check_within(20'000, "", "--show " + samples).exit == 0);
}

TEST_CASE("a lack of memory is no rejection") {
    const std::string deep =
        one_subset("", "r0 r0 r0", repeat(19'999, "p@ cut s 1 p0 p<;") + "p20000 halves s p19999 p0;proved 0 p20000;");
    expect_unchecked(check_within(24'000, deep), ": a thread with a stack of");
    expect_unchecked(check_within(30'000, one_subset(repeat(200'000, "r@ and;"), "r0 r0 r0", "proved 0 p0;")), "\n");
    expect_unchecked(check_within(30'000, "", "/dev/zero"), "\n");
    // Each of these terms has long numbers of its own, so it is GMP that runs out.
    const std::string terms = "r1 form 0 1 0 0;r2 shift " + std::string(70'000, '7') + " 0 0 0 0 0 r1;" +
                              repeat(3000, "r@ shift 1 0 0 0 0 0 r<;", 3) + "r3001 shift " + std::string(70'000, '7') +
                              " 0 0 0 0 0 r3000;";
    expect_unchecked(check_within(30'000, one_subset(terms, "r0 r3001 r0", "proved 0 p0;")), ", which ends");
    CHECK(check_within(30'000, "", "/dev/null /dev/zero").exit == 1);
}

#endif

TEST_CASE("an endless file") {
    const auto run = support::Scratch().run_capped("arcproof-check /dev/zero");
    CHECK(run.exit == 1);
    CHECK(run.err.find("the size of the file") != std::string::npos);
}
