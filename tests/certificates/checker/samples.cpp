// Certificates as the prover once wrote them. They are never written again: they must stay valid.
#include "table.hpp"
#include "tests/support.hpp"

#include <doctest/doctest.h>

TEST_CASE("the frozen samples keep their verdicts") {
    for (const auto& [name, wanted] :
         std::initializer_list<std::pair<std::string, std::string>>{{"plane", "+++++"},
                                                                    {"line", "+++++++++++"},
                                                                    {"walk", "++"},
                                                                    {"quartic", "++-"},
                                                                    {"branches", "+++-"},
                                                                    {"parameter", "++-"},
                                                                    {"faces", "+++"},
                                                                    {"nearest", "++"},
                                                                    {"refutations", "----"}}) {
        const auto report = arcproof::checker::check(
            support::read_file(ARCPROOF_SOURCE_DIR "/tests/certificates/samples/" + name + ".cert"));
        std::string verdicts;
        for (const auto& verdict : report.verdicts) verdicts += verdict.proved ? '+' : '-';
        const std::string context = name + ": " + report.error;
        CHECK_MESSAGE(verdicts == wanted, context);
    }
}
