// What a System makes of a file: a partial map, verdicts, and the choice of its sets.
#include "prover/dynamics/system.hpp"

#include <doctest/doctest.h>

using namespace arcproof;

namespace {

// Both `two` and `three` are building for the nearest integer map, and `odd` is only a partition.
Document nearest_integer_with(const std::string& claims) {
    return load_text(R"(space line
        digit n for n: nearest
        A = interval(-1/2, 0)
        two[1] = A    two[2] = interval(0, 1/2)
        three[1] = A    three[2] = interval(0, 1/3)    three[3] = interval(1/3, 1/2)
        odd[1] = interval(-1/2, 1/7)    odd[2] = interval(1/7, 1/2)
        )" + claims);
}

Document gauss_map_with(const std::string& claims) {
    return load_text("space line\ndomain interval(0, 1)\nbranch 1/z - n for n\nK = interval(0, 1)\n" + claims);
}

} // namespace

TEST_CASE("branches that are no map still have a domain and families") {
    System system(load_text("space line\ndomain interval(0, 1)\nbranch 2*z\nbranch z/2"));
    CHECK(system.states_map());
    CHECK_FALSE(system.is_map());
    CHECK_THROWS_AS(system.map(), Undecided);
    CHECK(system.families().size() == 2);
    CHECK(system.domain().contains(Complex(Real(1, 3))) == true);
    CHECK_FALSE(System(load_text("K = B(0)")).states_map());
}

TEST_CASE("a verdict is worked out once, or handed over") {
    const Document document = nearest_integer_with(R"(claim "a": building two[1..2]  claim "b": building odd[1..2])");
    std::atomic<bool> cancelled = false;
    System system(document, {.cancelled = &cancelled});
    const Claim partition = restated(Claim::Kind::Partition, document.statement.claims[1]);
    CHECK(system.outcome(0).verdict == Verdict::Proved);
    CHECK(system.proves(partition));
    cancelled = true;
    CHECK(system.proves(document.statement.claims[0]));
    CHECK(system.proves(partition));
    CHECK(system.outcome(1).stop == Stop::Cancelled);

    System told(document, {.cancelled = &cancelled}, prove(document.statement).outcomes);
    CHECK(told.outcome(1).verdict == Verdict::Refuted);
}

TEST_CASE("the partition is the first that is building, and the building partition the first that is claimed to be") {
    System system(nearest_integer_with(R"(
        claim "a gap": partition three[1..2]
        claim "false": building odd[1..2]
        claim "fine": partition three[1..3]
        claim "coarse": building two[1..2]
        claim "fine too": building three[1..3])"));
    CHECK(system.partition().value().name == "fine");
    CHECK(system.partition("false").value().kind == Claim::Kind::Partition);
    CHECK_FALSE(system.partition("a gap"));
    CHECK(system.building_partition().value().name == "coarse");
    CHECK(system.claims_building(system.statement().claims[2].sets));
    CHECK_FALSE(system.claims_building(system.statement().claims[1].sets));
    CHECK_FALSE(System(nearest_integer_with(R"(claim "a": partition two[1..2])")).building_partition());
}

TEST_CASE("the extension is the strongest that is proved") {
    System system(gauss_map_with(R"(
        claim "wide": trapping K, { z < 0 }
        claim "false": bijective K, { z < -2 }
        claim "same sets": trapping K, { z < -1 }
        claim "true": bijective K, { z < -1 })"));
    CHECK(system.extension().value().name == "true");
    CHECK(system.extension("wide").value().kind == Claim::Kind::Trapping);
    CHECK_FALSE(system.extension("false"));
    const std::vector<Claim> all = system.extensions();
    REQUIRE(all.size() == 2);
    CHECK(all[1].name == "wide");
}
