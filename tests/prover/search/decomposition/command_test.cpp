#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

const std::vector<std::pair<std::string, int>> equation_counts{
    {"nearest-integer", 12}, {"nearest-even", 16}, {"nearest-odd", 12}, {"diamond", 24}, {"disk", 10},
    {"shifted-hurwitz", 10}, {"real", 13}};

const std::string pdflatex = "pdflatex -interaction=nonstopmode -halt-on-error ";

bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

} // namespace

TEST_CASE("the output for each algorithm of the paper goes back through prove, from another folder") {
    for (const auto& one : equation_counts) {
        INFO(one.first);
        const support::Scratch scratch;
        const auto run = scratch.run("arcproof derive \"$EXAMPLES\"/paper/" + one.first +
                                     ".cf > out.cf && arcproof prove out.cf && arcproof-check proofs/out.cert");
        CHECK(run.exit == 0);
        CHECK(has(run.out, std::to_string(one.second) + " claims: " + std::to_string(one.second) + " proved"));
    }
}

TEST_CASE("the LaTeX for each algorithm of the paper compiles, and fits the page") {
    for (const auto& one : equation_counts) {
        INFO(one.first);
        const support::Scratch scratch;
        const auto run = scratch.run("arcproof derive --latex \"$EXAMPLES\"/paper/" + one.first + ".cf > out.tex && " +
                                     pdflatex + "out.tex");
        INFO(run.out, run.err);
        CHECK(run.exit == 0);
        CHECK(has(run.out, "Output written on out.pdf"));
        CHECK_FALSE(has(run.out, "Overfull"));
    }
}

TEST_CASE("the LaTeX for maps with branches compiles, and fits the page") {
    const auto run = support::Scratch().run(
        "for map in flipped rosen-5 farey; do arcproof derive --latex \"$EXAMPLES\"/literature/$map.cf; done > all.tex "
        "&& "
        R"(echo '\documentclass{article}\usepackage{amsmath,amssymb}\begin{document}\input{all}\end{document}' > out.tex && )" +
        pdflatex + "out.tex");
    INFO(run.out, run.err);
    CHECK(run.exit == 0);
    CHECK_FALSE(has(run.out, "Overfull"));
}

TEST_CASE("the LaTeX can be put into a paper as it is, whatever the file's names") {
    const support::Scratch scratch;
    scratch.write(
        "odd.cf",
        "digit m + n*sqrt(-2) for m, n: nearest\nmy_part[1] = fundamental\nclaim \"$ % \\\": partition my_part[1..1]");
    scratch.write(
        "paper.tex",
        R"(\documentclass{amsart}\usepackage{amssymb}\begin{document}\input{out}\typeout{went on}\end{document})");
    const auto run = scratch.run("arcproof derive odd.cf --latex > out.tex && " + pdflatex + "paper.tex");
    INFO(run.out, run.err);
    CHECK(run.exit == 0);
    CHECK(has(run.out, "went on"));
}

TEST_CASE("a discovered partition with its dual sets can be derived") {
    const auto run = support::Scratch().run("arcproof discover --dual \"$EXAMPLES\"/discover/disk.cf --out . && "
                                            "arcproof derive disk.found.cf > out.cf && arcproof prove out.cf");
    CHECK(run.exit == 0);
    CHECK(has(run.out, "10 claims: 10 proved"));
}

TEST_CASE("derive prints nothing when it has no answer") {
    const support::Scratch scratch;
    const auto bare = scratch.run("arcproof derive \"$EXAMPLES\"/discover/golden.cf");
    CHECK(bare.exit == 2);
    CHECK(has(bare.err, "golden.cf: error: the file has no partition"));
    CHECK(bare.out.empty());
    const auto limited = scratch.run("arcproof derive \"$EXAMPLES\"/paper/disk.cf --work 10");
    CHECK(limited.exit == 3);
    CHECK(limited.out.empty());
}

TEST_CASE("prove shows a correction as text and as JSON") {
    const std::string command = "arcproof prove \"$EXAMPLES\"/paper/nearest-integer.cf --only 'S(K3)*'";
    const std::string claim =
        "S(K[3]) = (1 + i + K[4..7]) or (2 + i + K[1..3, 11]) or (1 + 2i + K[8..11]) or (2 + 2i + K[12])";
    const std::string extra = "(2 + i + K[12]) or (1 + 2i + K[12])";
    const support::Scratch scratch;
    const std::string text = scratch.run(command).out;
    CHECK(has(text, "correct:  " + claim + "\n"));
    CHECK(has(text, "missing:  1 + 2i + K[8]\n"));
    CHECK(has(text, "too many: " + extra + "\n"));
    const auto claims = nlohmann::json::parse(scratch.run(command + " --json").out).at("files").at(0).at("claims");
    CHECK(claims.at(0).at("correction") ==
          nlohmann::json{{"claim", claim}, {"missing", "1 + 2i + K[8]"}, {"extra", extra}});
    CHECK_FALSE(claims.at(1).contains("correction"));
}
