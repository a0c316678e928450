// `export --coq`, as far as it can be tested without Coq. tests/certificates/coq/export gives the files to coqc.
#include <doctest/doctest.h>

#include "tests/support.hpp"

TEST_CASE("the export for Coq has a theorem for each decided claim") {
    const support::Scratch folder;
    folder.write("2-disks.cf", "U = union(n + B(0) for n if n > 2)\n"
                               "claim \"in (*\": B(0) subset B(0, 2)\n"
                               "claim \"open\": disjoint U, S(U)\n"
                               "claim \"out\": B(1/2) subset B(0)\n");
    const support::Run run = folder.run("arcproof export 2-disks.cf --coq out");
    CHECK(run.exit == 3);
    CHECK(run.out == "out/cf2_disks.v: 2 theorems\n  undecided, so not all there: open\n");
    CHECK(folder.run("grep -B1 ^Theorem out/cf2_disks.v").out ==
          "(* in (? *)\nTheorem verdict_1_in___ : proved the_statement claim_1.\n--\n"
          "(* out *)\nTheorem verdict_2_out : refuted the_statement claim_2.\n");

    CHECK(folder.run("arcproof export 2-disks.cf --only open --coq none").exit == 3);
    CHECK_FALSE(std::filesystem::exists(folder.path("none")));
}

TEST_CASE("export needs a folder, and gives each file a module of its own") {
    const support::Scratch folder;
    for (const char* name : {"a-b.cf", "a_b.cf"}) folder.write(name, "claim \"c\": all = all\n");
    CHECK(folder.run("arcproof export a-b.cf").exit == 2);
    CHECK(folder.run("arcproof export a-b.cf a_b.cf --coq c --smt2 s >/dev/null; LC_ALL=C ls c; ls s | wc -l").out ==
          "a_b.v\na_b_.v\n2\n");
}
