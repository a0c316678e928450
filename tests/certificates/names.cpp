// The names of a .cf file reach --show, through the labels that the writer adds.
#include "certificates/checker/checker.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/mismatch.hpp"
#include "prover/proof/prove.hpp"

#include <doctest/doctest.h>

TEST_CASE("a certificate keeps the names of the file, and states the same without them") {
    const arcproof::Statement statement = arcproof::load_text(R"(space line
        parameter t in interval(1/2, 1)
        unit = interval(0, 1)
        domain unit
        branch 1/z - k for k
        claim "far": disjoint j + interval(0, t), unit for j if j >= 1)")
                                              .statement;
    const std::string certificate = arcproof::prove(statement).certificate;
    const std::string shown = arcproof::checker::check(certificate, {.show = true}).shown;
    INFO(shown);
    for (const char* part : {"\nparameter t in interval(1/2, 1)\n", "\ndomain unit\nbranch 1/z - k for k\n",
                             "{ z < (t) }", ", unit for j if { j - 1 >= 0 }\n"})
        CHECK(shown.find(part) != std::string::npos);
    const auto unnamed = arcproof::checker::check(certificate.substr(0, certificate.find("\nname ")) +
                                                  certificate.substr(certificate.find("\ndigits ")));
    CHECK(unnamed.accepted);
    CHECK(arcproof::mismatch(unnamed, statement).empty());
}
