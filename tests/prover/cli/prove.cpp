// `prove` and `check`, as a user runs them.
#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

using support::Run;
using support::Scratch;

namespace {

const std::string holds = "claim \"holds\": B(0) subset B(0, 2)\n";
const std::string fails = "claim \"fails\": B(n) subset B(0, 2) for n\n";
const std::string open_claim = "U = union(n + B(0) for n if n > 2)\nclaim \"open\": disjoint U, S(U)\n";

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

int exit_for(const std::string& text) {
    const Scratch folder;
    folder.write("a.cf", text);
    return folder.run("arcproof prove a.cf").exit;
}

} // namespace

TEST_CASE("the examples are proved in one run, and each certificate is accepted and tied to its file") {
    const Scratch folder;
    const Run run = folder.run_capped("arcproof prove \"$EXAMPLES\"paper/*.cf \"$EXAMPLES\"beyond/*.cf");
    CHECK(run.exit == 0);
    CHECK(has(run.out, "147 claims: 115 proved, 32 refuted, 0 undecided; all as expected."));
    CHECK_FALSE(has(run.out, "\x1b"));
    CHECK(folder.run("ls proofs | wc -l").out == "12\n");
    CHECK(folder.run("arcproof-check proofs/*.cert").exit == 0);
    CHECK(folder
              .run("for c in proofs/*; do f=$(basename $c .cert).cf; arcproof check $c --against "
                   "$(ls \"$EXAMPLES\"{paper,beyond}/$f 2>/dev/null) || exit 1; done")
              .exit == 0);
}

TEST_CASE("exit codes") {
    CHECK(exit_for(holds) == 0);
    CHECK(exit_for(fails) == 1);
    CHECK(exit_for("claim \"c\" expect refuted: all = empty") == 0);
    CHECK(exit_for("claim \"c\" expect refuted: all = all") == 1);
    CHECK(exit_for(holds + open_claim) == 3);
    CHECK(exit_for(fails + open_claim) == 1);
    CHECK(exit_for("X = B(0)") == 2);
    CHECK(exit_for("claim") == 2);
    const Scratch folder;
    for (const char* arguments :
         {"", "prove", "prove missing.cf", "frobnicate", "prove --jobs 0 a.cf", "prove --timeout x a.cf"}) {
        const Run run = folder.run(std::string("arcproof ") + arguments);
        CHECK_MESSAGE((run.exit == 2 && run.out.empty() && !run.err.empty()), arguments);
    }
}

TEST_CASE("a mistake on the command line is named, with what would be right") {
    const Scratch folder;
    folder.write("map.cf", "space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n");
    for (const auto& [arguments, advice] :
         {std::pair("proof map.cf", "`proof` is no command. The commands are prove, "),
          std::pair("prove map.cf --work 1e8", "in digits, not `1e8`"),
          std::pair("prove map.cf --timeout 20s", "with no unit, not `20s`"),
          std::pair("prove map.cf", "claim \"a map\": map")}) {
        const Run run = folder.run(std::string("arcproof ") + arguments);
        CHECK(run.exit == 2);
        CHECK_MESSAGE(run.err.find(advice) != std::string::npos, run.err);
    }
}

TEST_CASE("JSON has the verdicts, the witness and the reason") {
    const Scratch folder;
    folder.write("a.cf", holds + fails + open_claim);
    const auto file = nlohmann::json::parse(folder.run("arcproof prove a.cf --json --out here").out).at("files").at(0);
    CHECK(file.at("path") == "a.cf");
    CHECK(file.at("certificate") == "here/a.cert");
    const auto& claims = file.at("claims");
    CHECK(claims.at(0) == nlohmann::json{{"name", "holds"}, {"verdict", "proved"}, {"expected", "proved"}});
    CHECK(claims.at(2).at("verdict") == "undecided");
    CHECK(claims.at(2).contains("reason"));
    // The witness is written in the language, so it can be checked in it.
    const auto& witness = claims.at(1).at("witness");
    const std::string near = "B(" + witness.at("z").get<std::string>() + ", 1/10^9)";
    CHECK(exit_for("claim \"c\": " + near + " subset B(" + witness.at("variables").at("n").get<std::string>() +
                   ") minus B(0, 2)") == 0);
}

TEST_CASE("a claim's name stays text") {
    const Scratch folder;
    const std::string name = R"(<a b='c'>&amp; \n %s {0} |) (exit) é)";
    folder.write("a.cf", "claim \"" + name + "\": all = empty\n" + holds + open_claim);
    const Run run = folder.run("arcproof prove a.cf --json --junit out/j.xml");
    CHECK(nlohmann::json::parse(run.out).at("files").at(0).at("claims").at(0).at("name") == name);
    const std::string junit = folder.read("out/j.xml");
    CHECK(has(junit, R"(name="&lt;a b='c'&gt;&amp;amp; \n %s {0} |) (exit) é")"));
    CHECK(has(junit, R"(<testsuites tests="3" failures="1" errors="1">)"));
    CHECK(has(folder.run("arcproof-check proofs/a.cert").out, name));
    CHECK(folder.run("arcproof export a.cf --smt2 smt").exit == 3);
    CHECK(folder.run("z3 smt/a.smt2").out.starts_with("sat\nunsat\n"));
}

TEST_CASE("characters that cannot be seen are spelled out, and those that XML forbids are replaced") {
    const Scratch folder;
    // The source text holds no bidirectional character itself.
    const std::string right_to_left = {'\xE2', '\x80', '\xAE'};
    folder.write("a\1.cf", "claim \"a\uFFFFb\u200Bc" + right_to_left + "d\uFFFE\": all = all");
    const Run run = folder.run("arcproof prove a?.cf --junit j.xml && xmllint --noout j.xml");
    CHECK(run.exit == 0);
    CHECK(has(run.out, "a\\u{0001}.cf\n  proved    a\\u{FFFF}b\\u{200B}c\\u{202E}d\\u{FFFE}\n"));
    CHECK(has(folder.read("j.xml"), "name=\"a\uFFFDb"));
    CHECK(has(folder.run("sed 's/b\u200B/\u2028/' proofs/*.cert > b.cert; arcproof check b.cert").out, "\\u{2028}c"));
}

TEST_CASE("brackets and braces in an argument are kept") {
    const Scratch folder;
    folder.write("[a,b]", "claim \"S1\": all = all claim \"{}\": all = all claim \"x] \": all = all");
    for (const std::string only : {"--only '[Ss]*[0-9]'", "--only='[S,][1]'", "--only '{}'", "--only 'x] '"}) {
        CHECK_MESSAGE(has(folder.run("arcproof prove '[a,b]' --out '[c]' " + only).out, "1 claim: 1 proved"), only);
    }
    CHECK(folder.run("arcproof check '[c]/[a,b].cert' --against '[a,b]' --only 'x] '").exit == 0);
}

TEST_CASE("claims are selected by name") {
    const Scratch folder;
    folder.write("a.cf", holds + fails);
    CHECK(has(folder.run("arcproof prove --only 'h*' a.cf").out, "1 claim: 1 proved"));
    CHECK(folder.run("arcproof check proofs/a.cert --against a.cf --only holds").exit == 0);
    CHECK(folder.run("arcproof check proofs/a.cert --against a.cf").exit == 1);
    CHECK(has(folder.run("arcproof prove a.cf --only holds --only fails").out, "2 claims"));
    CHECK(folder.run("arcproof prove a.cf --only holds --only other").exit == 2);
}

TEST_CASE("every command prints a file's warnings, once") {
    const Scratch folder;
    folder.write("a.cf", "space line a = 1 b = Re(a)^2 digit n for n: nearest K[1] = fundamental\n" + holds);
    for (const std::string command : {"prove", "check proofs/a.cert --against", "export --smt2 s", "discover", "derive",
                                      "survey --values a=1,2", "measure", "draw --points 9", "report --points 9"}) {
        CHECK_MESSAGE(folder.run("arcproof " + command + " a.cf 2>&1 >/dev/null | grep -c warning:").out == "1\n",
                      command);
    }
    CHECK(has(folder.run("arcproof expand a.cf 1").err, "a.cf:1:22: warning: "));
}

TEST_CASE("colour is for a terminal") {
    const Scratch folder;
    folder.write("a.cf", holds);
    const std::string on_terminal = "script -qec 'arcproof prove a.cf' /dev/null";
    CHECK(has(folder.run("env -u NO_COLOR TERM=xterm " + on_terminal).out, "\x1b[32mproved"));
    CHECK_FALSE(has(folder.run("NO_COLOR=1 TERM=xterm " + on_terminal).out, "\x1b["));
}

TEST_CASE("check --against refuses another statement") {
    const Scratch folder;
    const std::string digits = "digit m + n*i for m, n: nearest\n";
    folder.write("a.cf", digits + holds);
    REQUIRE(folder.run("arcproof prove a.cf").exit == 0);
    const auto against = [&](const std::string& text) {
        folder.write("b.cf", text);
        return folder.run("arcproof check proofs/a.cert --against b.cf").exit;
    };
    CHECK(against("# Only the names differ.\nD = B(0)\n" + digits + "claim \"holds\": D subset B(0, 4/2)") == 0);
    CHECK(against(digits + "claim \"holds\": B(0) subset B(0, 3)") == 1);
    CHECK(against(digits + "claim \"holds\": B(0) = B(0, 2)") == 1);
    CHECK(against(digits + "claim \"other\": B(0) subset B(0, 2)") == 1);
    CHECK(against(digits + "claim \"holds\" expect refuted: B(0) subset B(0, 2)") == 1);
    CHECK(against(digits + holds + fails) == 1);
    CHECK(against("inversion 1/z\n" + digits + holds) == 1);
    CHECK(against("digit m + 2*n*i for m, n: nearest\n" + holds) == 1);
    CHECK(folder.run("head -c -5 proofs/a.cert > cut.cert; arcproof check cut.cert --against a.cf").exit == 1);
    CHECK(folder.run("arcproof check missing.cert --against a.cf").exit == 2);
}

TEST_CASE("a claim too large for the limits is undecided, never a hang" * doctest::test_suite("slow")) {
    const Scratch folder;
    folder.write("a.cf", "Q = { |Re z| <= 1/2, |Im z| <= 1/2 }\n"
                         "claim \"c\": union(m + n*i + Q for m, n if (m + 7*n) mod 100003 != 5) or\n"
                         "    union(m + n*i + B(0) for m, n if (2*m + 14*n) mod 100003 = 10) = all\n");
    const Run timed = folder.run_capped("arcproof prove a.cf --timeout 0.2 --work 1000000000");
    CHECK((timed.exit == 3 && has(timed.out, "time limit")));
    const Run counted = folder.run_capped("arcproof prove a.cf");
    CHECK((counted.exit == 3 && has(counted.out, "work limit")));
}

TEST_CASE("the files and certificates of version 1 still belong together") {
    const Scratch folder;
    for (const char* name : {"plane", "line"}) {
        const std::string stem =
            support::quoted(std::string(ARCPROOF_SOURCE_DIR "/tests/prover/cli/version-1/") + name);
        CHECK(folder.run(std::string("f=").append(stem).append("; arcproof check \"$f.cert\" --against \"$f.cf\""))
                  .exit == 0);
        CHECK(folder.run("arcproof prove " + stem + ".cf").exit == 0);
    }
}

TEST_CASE("a claim about an empty domain gets a warning, and keeps its verdict") {
    const support::Scratch folder;
    folder.write("a.cf", "space line\ndigit n for n: nearest\nK[1] = fundamental\nL[1] = empty\n"
                         "claim \"c\": bijective K[1..1], L[1..1]");
    const support::Run run = folder.run("arcproof prove a.cf --json");
    CHECK(run.exit == 0);
    CHECK(run.err.starts_with("a.cf:5: warning: claim \"c\": every set L is empty"));
    CHECK(run.out.find("\"warning\"") != std::string::npos);
}
