// The program arcproof-check, its sources, and the example in its specification.
#include "table.hpp"
#include "tests/support.hpp"

#include <doctest/doctest.h>

namespace {

const std::string source_folder = support::quoted(ARCPROOF_SOURCE_DIR "/certificates/checker");

// The fenced block of the specification that starts with these words, after the heading of the example.
std::string example_block(const std::string& start) {
    const std::string page = support::read_file(ARCPROOF_SOURCE_DIR "/docs/certificates.md");
    const auto first = page.find("```text\n" + start, page.find("A worked example"));
    REQUIRE(first != std::string::npos);
    return page.substr(first + 8, page.find("```", first + 8) - first - 8);
}

} // namespace

TEST_CASE("the worked example is valid, and is shown as the page says") {
    const support::Scratch folder;
    folder.write("example.cert", example_block("arcproof-certificate"));
    const auto run = folder.run("arcproof-check example.cert --show");
    CHECK(run.exit == 0);
    CHECK(run.out == example_block("space plane"));
    CHECK(run.err.empty());
}

TEST_CASE("no shorter part of the worked example is accepted") {
    const std::string example = example_block("arcproof-certificate");
    for (std::size_t size = 0; size + 1 < example.size(); ++size)
        CHECK_FALSE(arcproof::checker::check(example.substr(0, size)).accepted);
}

TEST_CASE("exit codes") {
    const support::Scratch folder;
    const std::string example = example_block("arcproof-certificate");
    folder.write("good.cert", example);
    folder.write("-dash.cert", example);
    folder.write("cut.cert", example.substr(0, example.size() - 4));
    folder.write("true.cert",
                 table::expand(R"($plane;digits none;claim subset r0 r0 r0 "a";proof;p0 false;proved 0 p0;end)"));
    struct Use {
        const char* arguments;
        int exit;
        const char* says;
    };
    for (const Use& use : std::initializer_list<Use>{
             {"good.cert good.cert", 0, "good.cert: valid"},
             {"-- -dash.cert", 0, "-dash.cert: valid"},
             {"--help", 0, "Usage: arcproof-check"},
             {"--version", 0, "arcproof-check " ARCPROOF_CHECKED_VERSION " "},
             {"good.cert --all-proved", 1, "good.cert: not every claim is proved"},
             {"--all-proved true.cert", 0, "true.cert: valid"},
             {"--all-proved good.cert true.cert", 1, "true.cert: valid"},
             {"cut.cert good.cert", 1, "cut.cert: REJECTED"},
             {"good.cert cut.cert", 1, "the file is cut short"},
             {"/dev/null", 1, "the file is cut short"},
             {"", 2, "no certificate given"},
             {"good.cert --shwo", 2, "unknown option --shwo"},
             {"missing.cert good.cert", 2, "cannot read missing.cert: No such file"},
             {"cut.cert .", 2, "cannot read .: Is a directory"},
             {"good.cert >/dev/full", 2, "cannot write"},
         }) {
        const auto run = folder.run(std::string("arcproof-check ") + use.arguments);
        INFO(std::string(use.arguments), " printed ", run.out, run.err);
        CHECK(run.exit == use.exit);
        CHECK((run.out + run.err).find(use.says) != std::string::npos);
    }
    CHECK(folder.run("arcproof-check cut.cert").out == "cut.cert: REJECTED\n");
}

TEST_CASE("the checker includes nothing of the prover's, and has no floating point") {
    const support::Scratch folder;
    CHECK(folder.run("grep -rE '#include \"[^\"]*/' " + source_folder).exit == 1);
    CHECK(folder.run("grep -rE 'double|float|<cmath>|mpf_|get_d\\b' " + source_folder).exit == 1);
}
