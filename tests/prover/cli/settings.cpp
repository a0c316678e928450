// `--set`, and what each command does with a parameter.
#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace {

// A folder in which a.cf is Nakada's theorem for g < alpha < 1.
struct WithFamily : support::Scratch {
    WithFamily() { write("a.cf", support::read_file(support::example("families/nakada-large.cf"))); }

    void check_refused(const std::string& command, const std::string& words) const {
        const support::Run result = run("arcproof " + command);
        INFO(command, ": ", result.err);
        CHECK(result.exit == 2);
        CHECK(result.err.find(words) != std::string::npos);
    }
};

} // namespace

TEST_CASE_FIXTURE(WithFamily, "a witness gives a value that --set takes, and a certificate is tied to its values") {
    const auto whole = nlohmann::json::parse(run("arcproof prove a.cf --json --out all").out)["files"][0];
    const std::string value = whole["claims"][2]["witness"]["parameter"];
    const std::string setting = " --set " + support::quoted("alpha = " + value);
    const auto one = nlohmann::json::parse(run("arcproof prove --json --out one" + setting + " a.cf").out)["files"][0];
    CHECK(one["set"]["alpha"] == value);
    CHECK(one["claims"][2]["verdict"] == "refuted");
    CHECK(!one["claims"][2]["witness"].contains("parameter"));

    CHECK(run("arcproof check all/a.cert --against a.cf").exit == 0);
    CHECK(run("arcproof check one/a.cert --against a.cf" + setting).exit == 0);
    CHECK(run("arcproof check one/a.cert --against a.cf").exit == 1);
    CHECK(run("arcproof check one/a.cert --against a.cf --set alpha=0.99").exit == 1);
    CHECK(run("arcproof check all/a.cert --against a.cf" + setting).exit == 1);
}

TEST_CASE_FIXTURE(WithFamily, "--set replaces definitions, and refuses what it cannot use") {
    const support::Run changed = run("arcproof prove a.cf --only 'natural*' --set alpha=3/4 --set 'L[1]=L2' ");
    CHECK(changed.err.find("unknown name `L2`") != std::string::npos);
    const support::Run refuted = run("arcproof prove a.cf --only 'natural*' --set alpha=3/4 --set 'L[2]=L[1]'");
    CHECK(refuted.exit == 1);
    CHECK(refuted.out.starts_with("a.cf with L[2] = L[1], alpha = 3/4\n"));
    check_refused("prove a.cf --set alpha", "NAME=VALUE");
    check_refused("prove a.cf --set =1", "NAME=VALUE");
    check_refused("prove a.cf --set alpha=", "NAME=VALUE");
    check_refused("prove a.cf --set alpha=2/3 --set alpha=3/4", "alpha is given twice");
    check_refused("prove a.cf --set alfa=2/3", "no definition `alfa = ...`");
    check_refused("prove a.cf --set alpha=1", "is an end of the parameter's interval");
    check_refused("prove a.cf --set alpha=1/2", "is outside the parameter's interval");
    check_refused("check a.cf --set alpha=2/3", "--against");
}

TEST_CASE_FIXTURE(WithFamily, "a command that needs one value asks for --set, and works with it") {
    write("b.cf", "space line parameter alpha in interval(1/2, 1) domain interval(0, alpha)\n"
                  "branch alpha^2/z - n*alpha for n K[1] = fundamental claim \"c\": building K[1]");
    for (const std::string command : {"expand a.cf 1/3", "measure a.cf --digits 3", "export a.cf --smt2 smt",
                                      "discover a.cf", "derive b.cf", "draw a.cf --only partition"}) {
        CAPTURE(command);
        check_refused(command, "--set alpha=2/3");
        CHECK(run("arcproof " + command + " --set alpha=2/3").exit == 0);
    }
}

TEST_CASE_FIXTURE(WithFamily, "a survey gives values to the parameter") {
    const support::Run grid = run("arcproof survey a.cf --grid alpha=2/3..1 --denominator 4");
    CHECK(grid.err.starts_with("3 values, 1 invalid, 2 proved"));
    write("b.cf", "space line c = 1 parameter t in interval(0, 1) digit c*n for n: interval(t - 1, t)");
    CHECK(run("arcproof survey b.cf --values c=1 --set t=1/2").out.starts_with("c = 1, t = 1/2 "));
    check_refused("survey b.cf --values c=1", "--values t=");
    check_refused("survey b.cf --values t=1/2 --set t=1/3", "t is given twice");
}

TEST_CASE_FIXTURE(WithFamily, "a report says for which values it holds") {
    CHECK(run("arcproof report a.cf").exit == 0);
    const std::string page = read("report.html");
    CHECK(page.find("&lt; alpha &lt; 1</code>") != std::string::npos);
    CHECK(page.find("<dt>alpha</dt>") != std::string::npos);
    CHECK(run("arcproof report a.cf --set alpha=2/3 --only partition").exit == 0);
    CHECK(read("report.html").find("--against a.cf --set ") != std::string::npos);
}
