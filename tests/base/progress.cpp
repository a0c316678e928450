// The counts that a program shows during a long run.
#include "base/progress.hpp"

#include <doctest/doctest.h>

#include "base/parallel.hpp"

using namespace arcproof;

TEST_CASE("the summary has the stages under way, oldest first, with the steps of all threads") {
    CHECK(Progress::summary().empty());
    const Progress outer("proving");
    {
        Progress inner("pieces", 2000);
        parallel_for(1000, [&](std::size_t) { inner.advance(); });
        CHECK(Progress::summary() == "proving; pieces: 1000 of 2000");
        Progress same("pieces", 10), open("rounds");
        same.advance(3);
        open.advance();
        CHECK(Progress::summary() == "proving; pieces: 1003 of 2010; rounds: 1");
    }
    CHECK(Progress::summary() == "proving");
}

TEST_CASE("only the end of the last stage is announced") {
    static int calls = 0;
    Progress::when_idle([] { ++calls; });
    {
        const Progress outer("outer");
        { const Progress inner("inner"); }
        CHECK(calls == 0);
    }
    Progress::when_idle(nullptr);
    { const Progress later("later"); }
    CHECK(calls == 1);
}
