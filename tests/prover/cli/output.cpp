// Nothing is lost or half written.
#include <doctest/doctest.h>

#include "tests/support.hpp"

using support::Run;
using support::Scratch;

namespace {

const char* const claim = "claim \"c\": B(0) subset B(0, 2)\n";
const std::string prove_disk = "arcproof prove \"$EXAMPLES\"paper/disk.cf";

} // namespace

TEST_CASE("the same input gives the same bytes") {
    const Scratch folder;
    CHECK(
        folder.run(prove_disk + " --out a -j1 && " + prove_disk + " --out b -j4 && cmp a/disk.cert b/disk.cert").exit ==
        0);
}

TEST_CASE("inputs with the same stem keep their own certificates") {
    const Scratch folder;
    for (const char* name : {"x/a.cf", "y/a.cf", "deep/x/a.cf", "x-a.cf"})
        folder.write(name, "claim \"" + std::string(name) + "\": all = all");
    REQUIRE(folder.run("arcproof prove x/a.cf y/a.cf deep/x/a.cf x-a.cf").exit == 0);
    CHECK(folder.run("cat proofs/* | grep '^claim' | sort -u | wc -l").out == "4\n");
    CHECK(
        folder.run("arcproof check proofs/y-a.cert --against y/a.cf && arcproof check proofs/x-a.cert --against x-a.cf")
            .exit == 0);
}

TEST_CASE("a full disk leaves the older certificate whole, and nothing else") {
    const Scratch folder;
    folder.write("proofs/disk.cert", "older");
    const Run run = folder.run("ulimit -f 8; " + prove_disk);
    CHECK(run.exit == 2);
    CHECK(run.err.find("cannot write proofs/disk.cert") != std::string::npos);
    CHECK(folder.read("proofs/disk.cert") == "older");
    CHECK(folder.run("ls -A proofs").out == "disk.cert\n");
}

TEST_CASE("an output that cannot be written is an error") {
    const Scratch folder;
    folder.write("a.cf", claim);
    folder.write("file", "kept");
    for (const char* arguments : {"--out file", "--out /proc/arcproof", "--junit /dev/full", "> /dev/full",
                                  "--json > /dev/full", "--junit a.cf"}) {
        CHECK_MESSAGE(folder.run(std::string("arcproof prove a.cf ") + arguments).exit == 2, arguments);
    }
    CHECK(folder.read("file") == "kept");
    CHECK(folder.read("a.cf") == claim);
}

TEST_CASE("Ctrl-C at any moment leaves the older certificate or the whole new one") {
    const Scratch folder;
    REQUIRE(folder.run(prove_disk + " --out whole").exit == 0);
    for (const char* delay : {"0.001", "0.01", "0.02", "0.04", "0.08"}) {
        folder.write("proofs/disk.cert", "older");
        const Run run = folder.run(std::string("timeout --preserve-status -s INT ") + delay + " " + prove_disk);
        const std::string left = folder.read("proofs/disk.cert");
        CHECK((left == folder.read("whole/disk.cert") || (left == "older" && run.exit != 0)));
        CHECK(folder.run("ls -A proofs").out == "disk.cert\n");
    }
}

TEST_CASE("a file that the shell has opened is added to, and not replaced") {
    const Scratch folder;
    folder.write("a.cf", claim);
    for (const std::string redirected :
         {"/dev/stdout >> log", "/dev/stderr 2>> log", "/dev/fd/3 3>> log", "log >> log"}) {
        CAPTURE(redirected);
        folder.write("log", "older\n");
        const Run run = folder.run("arcproof prove a.cf --junit " + redirected);
        const std::string log = folder.read("log");
        CHECK(run.exit == 0);
        CHECK(log.starts_with("older\n"));
        CHECK(log.find("</testsuites>") != std::string::npos);
        CHECK((log + run.out).ends_with("all as expected.\n"));
    }
}

TEST_CASE("a replaced file keeps its permissions, and a link stays a link") {
    const Scratch folder;
    folder.write("a.cf", claim);
    for (const std::string mode : {"600", "640", "666", "755"}) {
        folder.write("proofs/a.cert", "older");
        CHECK(folder.run("chmod " + mode + " proofs/a.cert; umask 022; arcproof prove a.cf >&2; stat -c %a proofs/*")
                  .out == mode + "\n");
        CHECK(folder.read("proofs/a.cert") != "older");
    }
    const std::string through_link = "arcproof prove a.cf --junit link && test -L link -a -s proofs/j.xml";
    CHECK(folder.run("ln -s proofs/j.xml link && " + through_link + " && " + through_link).exit == 0);
    CHECK(folder.run("ln -s loop loop; arcproof prove a.cf --junit loop").exit == 2);
}

TEST_CASE("output that is lost is an error, however long it is") {
    const Scratch folder;
    folder.write("a.cf", "space line digit n for n: nearest");
    CHECK(folder.run("arcproof expand a.cf pi --digits 300 > /dev/full").exit == 2);
    CHECK(folder.run("arcproof expand a.cf pi --digits 300 >&-").exit == 2);
}
