#include <sstream>

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

using nlohmann::json;
using support::Run;
using support::Scratch;

namespace {

const std::string squares = "arcproof survey \"$EXAMPLES\"/survey/unit-square.cf --json ";
const std::string pairs = "arcproof survey \"$EXAMPLES\"/survey/a-b.cf --json ";
const std::string pair_grid = pairs + "--grid a=-1..-1/2 --grid b=1/2..1 --denominator 5 ";

std::vector<json> records_of(const Run& run) {
    std::vector<json> records;
    std::istringstream lines(run.out);
    for (std::string line; std::getline(lines, line);) records.push_back(json::parse(line));
    return records;
}

bool says_done_earlier(const Run& run, std::size_t count) {
    return run.err.ends_with("; " + std::to_string(count) + " done earlier\n");
}

} // namespace

TEST_CASE("the survey of unit squares runs to the end, and gives the table in the manual" *
          doctest::test_suite("slow")) {
    const Scratch scratch;
    const Run run = scratch.run(squares + "--grid x=-1/6..1/3 --grid y=0..1/3 --denominator 6");
    REQUIRE_MESSAGE(run.exit == 0, run.err);
    const std::string manual = support::read_file(ARCPROOF_SOURCE_DIR "/docs/survey.md");
    std::size_t proved = 0;
    for (const json& record : records_of(run)) {
        CAPTURE(record);
        // By symmetry, the table has only the centres with x, y >= 0.
        std::string row = "| " + record.at("values").at("x").get<std::string>() + " | ";
        row += record.at("values").at("y").get<std::string>() + " | " + record.at("circles").dump() + " | ";
        row += record.at("pieces").dump() + " |";
        std::erase(row, '-');
        CHECK(manual.find(row) != std::string::npos);
        proved += record.at("status") == "proved" ? 1 : 0;
    }
    CHECK(proved == 16);
    CHECK(scratch.run("set -- proofs/*.cert; test $# = 30 && arcproof-check \"$@\"").exit == 0);
}

TEST_CASE("every value gets a line, whatever becomes of it") {
    const Scratch scratch;
    const std::string command = squares + "--values 'x=0, 1/2, 1/0, 1/4' --max-circles ";
    const Run run = scratch.run(command + "30");
    CHECK(run.exit == 3);
    const std::vector<json> records = records_of(run);
    REQUIRE(records.size() == 4);
    CHECK(records[0].at("pieces") == 12);
    CHECK(records[1].at("status") == "no choice function");
    CHECK(scratch.run("arcproof prove " + records[1].at("file").get<std::string>() + " --out again").exit == 0);
    CHECK(records[2].at("status") == "invalid");
    CHECK(records[3].at("status") == "undecided");
    CHECK(records[3].at("growth").back() > 30);

    CHECK(says_done_earlier(scratch.run(command + "30"), 3));
    const Run raised = scratch.run(command + "100");
    CHECK(raised.exit == 0);
    CHECK(says_done_earlier(raised, 2));
    CHECK(records_of(raised).at(3).at("pieces") == 407);
}

TEST_CASE("digits that are no choice function keep that status, and get the results of discover") {
    const Scratch scratch;
    const std::string command =
        "arcproof survey " + support::quoted(ARCPROOF_SOURCE_DIR "/tests/faults/odd-cover.cf") + " --values alpha=6/5 ";
    const Run cut_short = scratch.run(command + "--json --max-circles 7");
    CHECK(cut_short.exit == 0);
    const json open = records_of(cut_short).at(0);
    CHECK(open.at("status") == "no choice function");
    CHECK(open.at("unfinished").get<std::string>().starts_with("the end points did not close"));
    CHECK(scratch.run("arcproof-check proofs/*.cert").exit == 0);
    CHECK(records_of(scratch.run(command + "--json")).at(0).at("pieces") == 10);

    const Run run = scratch.run(command + "--dual --json");
    CHECK(run.exit == 0);
    const json record = records_of(run).at(0);
    CHECK(record.at("status") == "no choice function");
    CHECK(record.at("reason") == open.at("reason"));
    CHECK(record.at("pieces") == 10);
    CHECK(record.at("dual") == "proved");
    const Run check = scratch.run("arcproof check proofs/*.cert --against proofs/*.cf");
    CHECK(check.exit == 0);
    CHECK(check.out.find("refuted   the digits are a choice function") != std::string::npos);
    CHECK(check.out.find("proved    natural extension") != std::string::npos);

    const Run again = scratch.run(command + "--dual");
    CHECK(says_done_earlier(again, 1));
    CHECK(again.out.ends_with("Proved all the same: 10 pieces, dual sets proved\n"));
}

TEST_CASE("a survey resumes after a kill and loses nothing") {
    const Scratch whole;
    const Run expected = whole.run(pair_grid);
    REQUIRE(records_of(expected).size() == 36);

    // A pipe in place of the tenth certificate holds the run there, until it is killed.
    const Scratch scratch;
    const std::string tenth = records_of(expected).at(9).at("certificate");
    const Run killed =
        scratch.run("mkdir proofs; mkfifo " + tenth + " lines; " + pair_grid + "> lines & exec 3< lines; " +
                    "for k in {1..9}; do read -r <&3; done; kill -KILL $!; wait $!");
    CHECK(killed.exit == 137);
    const Run resumed = scratch.run("rm " + tenth + "; " + pair_grid);
    CHECK(says_done_earlier(resumed, 9));
    CHECK(resumed.out == expected.out);
    CHECK(scratch.run("diff -r proofs " + support::quoted(whole.path("proofs"))).exit == 0);
}

TEST_CASE("a value is done again if its files are damaged, or the rule or the options have changed") {
    const Scratch scratch;
    scratch.write("rule.cf", "space line\nc = 0\ndigit n for n: interval(c - 1, c)\n");
    scratch.write("values.txt", "c = 1/2\nc = 1/3\nc = 2/5\nc = 3/7\nc = 4/9\n");
    const std::string command = "arcproof survey rule.cf --from values.txt";
    const Run first = scratch.run(command);
    CHECK(first.out.starts_with("c = 1/2                   proved: 2 pieces\n"));
    const Run repaired = scratch.run("truncate -s -5 proofs/rule-c=1_2.found.cert proofs/rule-c=1_3.json; "
                                     "rm proofs/rule-c=2_5.found.cf; "
                                     "sed -i 's/\"pieces\":/&1/' proofs/rule-c=3_7.json; " +
                                     command);
    CHECK(says_done_earlier(repaired, 1));
    CHECK(repaired.out == first.out);
    CHECK(says_done_earlier(scratch.run("mv proofs moved; " + command + " --out moved; mv moved proofs"), 5));
    CHECK(says_done_earlier(scratch.run(command + " --pieces"), 0));
    CHECK(says_done_earlier(scratch.run("sed -i '1a inversion 1/z' rule.cf; " + command + " --pieces"), 0));
}

TEST_CASE("shards under GNU parallel do each value once") {
    const Scratch scratch;
    const Run expected = scratch.run(pair_grid + "> all; mv proofs whole; cat all");
    const Run shards =
        scratch.run("HOME=$PWD parallel --will-cite -q -j 3 " + pair_grid + "--shard {}/3 ::: 1 2 3 > parts");
    REQUIRE_MESSAGE(shards.exit == 0, shards.err);
    CHECK(scratch.run("diff <(sort all) <(sort parts) && diff -r whole proofs").exit == 0);
    const Run gathered = scratch.run(pair_grid);
    CHECK(says_done_earlier(gathered, 36));
    CHECK(gathered.out == expected.out);
}

TEST_CASE("a survey in format 1 is still resumed, and its fields are still written") {
    const Scratch scratch;
    const std::string frozen = support::quoted(ARCPROOF_SOURCE_DIR "/tests/prover/search/partition/survey-format-1");
    const std::string command =
        "arcproof survey rule.cf --json --values c=1/2,2,5/13,1/0 --max-circles 4 --work 1000000 --out results";
    const Run resumed = scratch.run("cp -r " + frozen + "/. .; " + command);
    CHECK(says_done_earlier(resumed, 3));
    const std::vector<json> old = records_of(scratch.run("cat lines.jsonl"));
    for (std::size_t k = 0; k < 3; ++k) CHECK(records_of(resumed).at(k) == old.at(k));

    const std::vector<json> fresh = records_of(scratch.run("rm -r results; " + command));
    REQUIRE(fresh.size() == old.size());
    for (std::size_t k = 0; k < old.size(); ++k) {
        for (const auto& field : old[k].items()) {
            CAPTURE(field.key());
            REQUIRE(fresh[k].contains(field.key()));
            if (field.key() != "reason" && field.key() != "digest") CHECK(fresh[k].at(field.key()) == field.value());
        }
    }
}

TEST_CASE("survey refuses bad usage before it does anything") {
    const Scratch scratch;
    for (const std::string options :
         {"", "--values q=1", "--grid x=0..1", "--values x=0 --denominator 3", "--values x=0 --shard 3/2",
          "--from missing.txt", "--from .", "--from /dev/zero"}) {
        CAPTURE(options);
        const Run run = scratch.run_capped(squares + options);
        CHECK(run.exit == 2);
        CHECK(run.err.starts_with("arcproof: "));
    }
    CHECK_FALSE(std::filesystem::exists(scratch.path("proofs")));
}
