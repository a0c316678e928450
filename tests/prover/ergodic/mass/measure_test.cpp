// measure_system(), as a caller other than the command line sees it.
#include "prover/ergodic/measure.hpp"

#include <doctest/doctest.h>

namespace arcproof::measure {

TEST_CASE("measuring hands over each claim at once, and keeps it when it is cancelled") {
    std::atomic<bool> cancelled = false;
    System system(load_text(R"(space line
        domain interval(0, 1)
        branch 1/z - n for n
        claim "a map": map
        claim "trap": trapping interval(0, 1), { z < -1 })"),
                  {.cancelled = &cancelled});
    const Measured whole = measure_system(system, {.places = 3});
    CHECK(whole.shortfall.empty());
    CHECK(whole.map.entropy.lower.starts_with("2.37"));

    const Measured cut = measure_system(system, {.on_claim = [&](const MeasuredClaim&) { cancelled = true; }});
    REQUIRE(cut.claims.size() == 1);
    CHECK(cut.claims[0].position == 1);
    CHECK(cut.claims[0].measurement.value().mass.lower == "0.6931471805");
    CHECK(cut.shortfall.stop == Stop::Cancelled);
}

} // namespace arcproof::measure
