// Inputs and slips that once gave a false "proved", lost a file or overran a limit.
#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

std::string fault(const std::string& name) {
    return support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/" + name + ".cf");
}

void check_ending(const support::Scratch& folder, const std::string& command, int exit, const std::string& words) {
    const support::Run run = folder.run(command);
    INFO(command, ": ", run.out, run.err);
    CHECK(run.exit == exit);
    CHECK((run.out + run.err).find(words) != std::string::npos);
}

} // namespace

TEST_CASE("a file that jumps, or has no meaning, at one value of its parameter is refused") {
    const support::Scratch folder;
    check_ending(folder, "arcproof prove " + fault("cylinder-parameter"), 2, "at `a = 1/2`; split the interval");
    check_ending(folder, "arcproof prove --set a=1/2 " + fault("cylinder-parameter"), 1, "refuted");
    check_ending(folder, "arcproof prove " + fault("hidden-pole"), 2, "is 0 for all z at `a = 1/2`");
}

TEST_CASE("a warning stands beside its verdict and in the JSON, and --strict makes it an error") {
    const support::Scratch folder;
    for (const auto& [name, words] :
         std::map<std::string, std::string>{{"congruence", "is no congruence"},
                                            {"sum-mod", "`m + (n mod 2)`"},
                                            {"im", "`(Im 1)/z`"},
                                            {"hidden-parameter", "hides the `alpha`"},
                                            {"empty-domain", "the domain of the map is empty"},
                                            {"empty-cylinders", "`G(cylinder(n))` is empty"}}) {
        const std::string file = fault("warn-" + name);
        const support::Run run = folder.run("arcproof prove " + file);
        CHECK(run.exit == 0);
        for (const std::string& text : {run.out, run.err}) CHECK_MESSAGE(text.find(words) != std::string::npos, text);
        const auto json = nlohmann::json::parse(folder.run("arcproof prove --json " + file).out).at("files").at(0);
        for (const auto& text : {json.at("warnings").at(0), json.at("claims").at(0).at("warning")})
            CHECK_MESSAGE(text.get<std::string>().find(words) != std::string::npos, text);
        const std::string check = "arcproof check 2>/dev/null proofs/warn-" + name + ".cert --against ";
        check_ending(folder, check + file, 0, words);
        check_ending(folder, "arcproof prove --strict --out strict " + file, 2, words);
    }
    CHECK(!std::filesystem::exists(folder.path("strict")));
    for (const std::string command : {"check proofs/warn-im.cert --against", "export --smt2 s", "discover", "derive",
                                      "survey --values a=1", "measure", "draw", "report"})
        check_ending(folder, "arcproof " + command + " " + fault("warn-empty-cylinders") + " --strict", 2,
                     ":5: error: ");
    check_ending(folder, "arcproof expand --strict " + fault("warn-empty-cylinders") + " 1/3", 2, ":5: error: ");
    check_ending(folder, "arcproof report " + fault("warn-im") + " 2>/dev/null && cat report.html", 0, "Warning:</b>");
}

TEST_CASE("the examples have no warnings") {
    // A run with no claim is refused only after every file has been read.
    check_ending(support::Scratch(), "arcproof prove --strict $EXAMPLES/*/*.cf --only nothing", 2, "no claim is named");
    check_ending(support::Scratch(), "arcproof prove --strict " + fault("congruences"), 0, "all as expected");
}

TEST_CASE("no output replaces a .cf file or a certificate") {
    const support::Scratch folder;
    const std::string source = "space line digit n for n: nearest claim \"c\": choice\n";
    for (const char* name : {"a.cf", "b.cf", "plain", "out/b.cert"}) folder.write(name, source);
    folder.write("UNFINISHED.CF", "space");
    REQUIRE(folder.run("arcproof prove a.cf && cp proofs/a.cert kept && ln -s a.cf link.xml").exit == 0);
    for (const std::string command : {"arcproof prove --junit ", "arcproof report --out "}) {
        for (const char* victim : {"a.cf", "plain", "link.xml", "UNFINISHED.CF"})
            check_ending(folder, command + victim + " b.cf", 2, "which is a .cf file");
        for (const char* victim : {"proofs/a.cert", "kept"})
            check_ending(folder, command + victim + " b.cf", 2, "which is a certificate");
    }
    check_ending(folder, "arcproof prove b.cf --out out", 2, "which is a .cf file");
    check_ending(folder, "arcproof prove b.cf --junit proofs/b.cert", 2, "which is a certificate");
    for (const char* name : {"a.cf", "b.cf", "plain", "out/b.cert"}) CHECK(folder.read(name) == source);
    CHECK(folder.read("kept") == folder.read("proofs/a.cert"));
    check_ending(folder, "for k in 1 2; do arcproof prove a.cf --junit a.xml || exit; done", 0, "proved");
}

TEST_CASE("discover replaces its own file only while nobody has changed it") {
    const support::Scratch folder;
    folder.write("a.cf", "space line digit n for n: nearest\n");
    check_ending(folder, "arcproof discover a.cf && arcproof discover a.cf --dual", 0, "wrote");
    const std::string found = folder.read("proofs/a.found.cf");
    for (const std::string& changed : {found + "x = 1\n", "# mine\n" + found, std::string("space line\n")}) {
        folder.write("proofs/a.found.cf", changed);
        check_ending(folder, "arcproof discover a.cf", 2, "has been changed or was not written by arcproof");
        CHECK(folder.read("proofs/a.found.cf") == changed);
    }
    folder.write("proofs/a.found.cf", found.substr(0, found.rfind("# Checksum"))); // as version 1.1.0 wrote it
    check_ending(folder, "arcproof discover a.cf", 0, "wrote");
}

TEST_CASE("long arithmetic stops at the time limit") {
    const support::Scratch folder;
    check_ending(folder, "arcproof prove --timeout 0.1 " + fault("late-reading"), 3, "was read, the time limit");
    check_ending(folder, "arcproof prove --timeout 0.001 " + fault("late-proving"), 3, "the time limit");
    check_ending(folder, "arcproof prove " + fault("wide-parameter"), 3, "limit");
}

TEST_CASE("a deep region needs no large stack of the caller's") {
    const support::Scratch folder;
    folder.write("a.cf", "space line\nX[0] = interval(0, 1)\n"
                         "X[k] = (X[k - 1] or interval(k, k + 1)) and { z < k + 2 } for k in 1..490\n"
                         "claim \"c\": X[490] = interval(0, 491)");
    for (const std::string jobs : {"1", "2"})
        check_ending(folder, "ulimit -s 512; arcproof prove a.cf --jobs " + jobs, 0, "1 proved");
}

#ifndef __SANITIZE_ADDRESS__ // it reserves terabytes of addresses
TEST_CASE("under a limit on addresses the claims are proved, or the run says that memory ran out") {
    const support::Scratch folder;
    const std::string prove = "; arcproof prove --jobs 16 $EXAMPLES/paper/*.cf";
    check_ending(folder, "ulimit -v 1000000" + prove, 0, "0 undecided; all as expected");
    for (int megabytes = 100; megabytes < 200; megabytes += 12) {
        const support::Run run = folder.run("ulimit -v " + std::to_string(megabytes * 1024) + prove);
        const bool says_why = (run.out + run.err).find("memory") != std::string::npos;
        CHECK_MESSAGE((run.exit == 0 || (run.exit == 3 && says_why)), megabytes, " MB: ", run.exit, " ", run.err);
    }
}
#endif

TEST_CASE("a number is decimal, and a wrong option is named") {
    const support::Scratch folder;
    folder.write("a.cf", "space line digit n for n: nearest\n");
    CHECK(folder.run("arcproof expand a.cf pi --digits 010").out ==
          folder.run("arcproof expand a.cf pi --digits 10").out);
    CHECK(folder.run("arcproof expand a.cf pi --digits 09").exit == 0);
    check_ending(folder, "arcproof measure --digts 3 a.cf", 2,
                 "`--digts` is no option of `arcproof measure`; did you mean `--digits`?");
    check_ending(folder, "arcproof expand a.cf pi --digts=3", 2, "did you mean `--digits`?");
    check_ending(folder, "arcproof prove a.cf -json", 2, "did you mean `--json`?");
    check_ending(folder, "arcproof prove --colour", 2,
                 "`--colour` is no option of `arcproof prove`; --help lists them");
    check_ending(folder, "arcproof discover a.cf b.cf", 2, "`b.cf` is one argument too many");
}
