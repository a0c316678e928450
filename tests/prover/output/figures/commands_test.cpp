#include "tests/prover/output/figures/helpers.hpp"

using namespace arcproof::figures::testing;

namespace {

const std::string awkward_file = "claim \"" + awkward_name + "\" expect refuted: B(0) subset B(1)\n";

// The page as a browser has built it.
std::string open_in_browser(const support::Scratch& scratch, const std::string& page) {
    const support::Run run = scratch.run(
        "timeout 300 chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
        "--disable-component-update --disable-sync --user-data-dir=\"$PWD/profile\" "
        "$([ \"$(id -u)\" = 0 ] && echo --no-sandbox) --dump-dom \"file://$PWD/" +
        page + "\"");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    return run.out;
}

std::string query(const support::Scratch& scratch, const std::string& page, const std::string& xpath) {
    std::string answer = scratch.run("xmllint --html --huge --xpath " + support::quoted(xpath) + " " + page).out;
    if (answer.ends_with('\n')) answer.pop_back();
    return answer;
}

} // namespace

TEST_CASE("draw writes SVG and TikZ, the same each time, and the TikZ compiles") {
    const support::Scratch scratch;
    const std::string draw = "arcproof draw $EXAMPLES/paper/real.cf --points 40000 --out ";
    const support::Run run = scratch.run(draw + "a && " + draw + "b -j 1 && diff -r a b");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    CHECK(has(run.out, "a/real-rectangles.svg"));
    scratch.write("paper.tex",
                  "\\documentclass{article}\\usepackage{tikz}\\begin{document}\\input{all}\\end{document}");
    const support::Run latex =
        scratch.run("printf '\\\\input{%s}\\\\par\\n' a/*.tex > all.tex && pdflatex -halt-on-error paper.tex");
    CHECK_MESSAGE(latex.exit == 0, latex.out);
}

TEST_CASE("the report names the branch of a witness") {
    const support::Scratch scratch;
    const support::Run run =
        scratch.run("arcproof report $EXAMPLES/literature/gauss.cf $EXAMPLES/literature/overlap.cf");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    CHECK(query(scratch, "report.html", "string(//dt[. = 'branch']/following::dd)") == "1/z - 1, on line 4");
    CHECK(query(scratch, "report.html", "string(//td[span = 'a map']/code)") == "map");
    CHECK(query(scratch, "report.html", "count(//article//svg)") == "2");
}

TEST_CASE("a claim's name does not steer a path") {
    const support::Scratch scratch;
    scratch.write("x.cf", awkward_file);
    CHECK(scratch.run("arcproof draw x.cf --out a/b/c").exit == 0);
    CHECK(scratch.run("find . -type f | sort").out == "./a/b/c/x-claim-1.svg\n./a/b/c/x-claim-1.tex\n./x.cf\n");
}

TEST_CASE("draw and report explain what they cannot do") {
    const support::Scratch scratch;
    scratch.write("none.cf", "a = 1\n");
    scratch.write("x.cf", awkward_file);
    scratch.write("bad.cf", "K = B(\n");
    struct Case {
        const char* command;
        int exit;
        const char* message;
    };
    for (const Case& test : std::vector<Case>{{"draw none.cf", 2, "nothing to draw"},
                                              {"draw missing.cf", 2, "missing.cf"},
                                              {"draw bad.cf", 2, "bad.cf:"},
                                              {"draw x.cf --only cells,pies", 2, "the kinds are cells, "},
                                              {"draw x.cf --only cells", 2, "no digit rule"},
                                              {"draw x.cf --out none.cf", 2, "cannot write"},
                                              {"draw x.cf --timeout 1e-9", 3, "time limit"},
                                              {"report none.cf", 2, "no claim"},
                                              {"report x.cf bad.cf", 2, "bad.cf:"},
                                              {"report x.cf --out x.cf", 2, "would replace"}}) {
        const support::Run run = scratch.run_capped(std::string("arcproof ") + test.command);
        INFO(std::string(test.command), ": ", run.err);
        CHECK(run.exit == test.exit);
        CHECK(has(run.err, test.message));
    }
    CHECK(scratch.run("ls").out == "bad.cf\nnone.cf\nx.cf\n");
}

TEST_CASE("report exits as prove does, and writes its page all the same") {
    const support::Scratch scratch;
    scratch.write("0.cf", awkward_file);
    scratch.write("1.cf", "claim \"false\": B(0) = B(1)\nclaim \"true\" expect refuted: B(0) = B(0)\n");
    scratch.write("3.cf", "digit m + n*i for m, n: B(0)\nclaim \"no tiling\": fundamental = B(0)\n");
    for (const int code : {0, 1, 3}) {
        const std::string file = std::to_string(code) + ".cf";
        CHECK(scratch.run("arcproof prove " + file).exit == code);
        CHECK(scratch.run("arcproof report " + file).exit == code);
        CHECK(query(scratch, "report.html", "count(//b[starts-with(., 'Not as expected: 2')])") ==
              (code == 1 ? "1" : "0"));
    }
    CHECK(has(query(scratch, "report.html", "string(//tr[td = 'undecided'])"), "tile"));
}

TEST_CASE("the report opens offline in Chromium, and its instructions work" * doctest::test_suite("slow")) {
    const support::Scratch scratch;
    scratch.write("it's <odd>/nearest-odd.cf", awkward_file);
    const support::Run run =
        scratch.run("arcproof report $EXAMPLES/paper/nearest-odd.cf it*/*.cf --points 40000 --out 'my page.html'");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    scratch.write("built.html", open_in_browser(scratch, "my page.html"));
    const auto ask = [&](const std::string& xpath) { return query(scratch, "built.html", xpath); };

    CHECK(ask("string(//*[@id = 'summary'])") == "7 proved, 3 refuted, 0 undecided. Every verdict is as expected.");
    CHECK(ask("count(//td[@class = 'verdict proved'])") == "7");
    CHECK(ask("string(//td[span = 'Proposition 4.6']/code)") == "building K[1] … K[12]");
    CHECK(ask("count(//article[dl/dt = 'z']//svg)") == "3");
    CHECK(ask("count(//img[starts-with(@src, 'data:image/png')])") == "3");
    CHECK(has(ask("string(//pre[@class = 'correction'])"), "S(K[1]) = "));

    CHECK(ask("string(//*[@id = 'file-2']//span[@class = 'name'])") == awkward_name);
    CHECK(ask("string(/html/head/title)") == "arcproof report");
    CHECK(ask("count(//script | //*[@id = 'x'])") == "0");
    CHECK(ask("count((//@href | //@src)[not(starts-with(., 'data:') or starts-with(., '#'))])") == "0");
    CHECK(ask("count(//a[starts-with(@href, '#') and not(substring(@href, 2) = //@id)])") == "0");

    REQUIRE(ask("count(//pre[@class = 'commands'])") == "4");
    for (int block = 1; block <= 4; ++block) {
        const std::string commands = ask("string((//pre[@class = 'commands'])[" + std::to_string(block) + "])");
        const support::Run check = scratch.run("set -eo pipefail\n" + commands + "\n");
        CHECK_MESSAGE(check.exit == 0, commands, check.err);
    }
    CHECK(scratch.run("ls -- *.cert | wc -l").out == "2\n");
}
