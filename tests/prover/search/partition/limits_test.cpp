// What discover keeps, and what it blames, when a limit stops it.
#include <doctest/doctest.h>

#include "certificates/checker/checker.hpp"
#include "prover/proof/mismatch.hpp"
#include "prover/search/discover.hpp"
#include "prover/search/extension/guess_prover.hpp"

using namespace arcproof;

namespace {

const char* const nearest_integer = "space line\ndigit n for n: nearest\n";

// Runs with --dual and ample time, which ends just as the stage with this report begins.
Discovery out_of_time_at(const std::string& stage) {
    DiscoverOptions options{.dual = true};
    options.search.context.deadline = std::chrono::steady_clock::now() + std::chrono::hours(1);
    const Listener listener = [&](const std::string& text, bool) {
        if (text.starts_with(stage)) options.search.context.deadline = std::chrono::steady_clock::now();
    };
    options.search.context.listener = &listener;
    return discover(load_text(nearest_integer), options);
}

bool is_certified(const ProvedTheorem& theorem) {
    const checker::Report report = checker::check(theorem.certificate);
    return report.accepted && mismatch(report, load_text(theorem.text).statement).empty();
}

} // namespace

TEST_CASE("time that ends before the pieces are counted is blamed on that") {
    CHECK_THROWS_WITH_AS(out_of_time_at("closed with"),
                         "cannot count the pieces: the time limit was reached (raise it with --timeout)", LimitReached);
}

TEST_CASE("time that ends in the proof of the pieces is blamed on that, and the circles stay proved") {
    const Discovery found = out_of_time_at("proving the pieces");
    CHECK(found.listed);
    CHECK(found.building == Discovery::Building::Undecided);
    CHECK(found.unfinished.value().text.starts_with("cannot prove \"the pieces are building\": the time limit"));
    CHECK(found.theorem.claims.back() == "the end points cut out a building partition");
    CHECK(is_certified(found.theorem));
}

TEST_CASE("time that ends over the sets L_i is blamed on them, and the pieces stay proved") {
    for (const auto& [stage, reason] :
         {std::pair{"looking for the sets", "cannot finish the search for the sets L_i: the time limit"},
          std::pair{"proving the pieces and the sets", "cannot prove \"natural extension\": the time limit"}}) {
        const Discovery found = out_of_time_at(stage);
        CHECK(found.building == Discovery::Building::Proved);
        CHECK(found.dual == Discovery::Dual::NotFound);
        CHECK(found.unfinished.value().text.starts_with(reason));
        CHECK(found.theorem.claims.back() == "the pieces are building");
        CHECK(is_certified(found.theorem));
    }
}

TEST_CASE("a time limit that is not reached changes nothing") {
    const Discovery timed = out_of_time_at("no such stage");
    const Discovery free = discover(load_text(nearest_integer), {.dual = true});
    CHECK(timed.dual == Discovery::Dual::Bijective);
    CHECK_FALSE(timed.unfinished);
    CHECK(timed.theorem.text == free.theorem.text);
    CHECK(timed.theorem.certificate == free.theorem.certificate);
}

TEST_CASE("claims of `building` make room, one by one, for a later claim that the checker could not finish") {
    Theorem theorem = discover(load_text(nearest_integer), {.dual = true}).theorem.content;
    const auto claims_after = [&](Stop stop) {
        const std::vector<Claim> claims = theorem.load().statement.claims;
        std::vector<Outcome> outcomes(claims.size(), {Verdict::Proved, {}, ""});
        outcomes.back() = {Verdict::Undecided, {}, "a limit", stop};
        make_room(theorem, claims, outcomes);
        return prove_theorem(theorem, {}).claims;
    };
    using Names = std::vector<std::string>;
    const std::string choice = "the digits are a choice function";
    CHECK(claims_after(Stop::Time).size() == 4);
    CHECK(claims_after(Stop::Checker) == Names{choice, "the pieces are building", "natural extension"});
    CHECK(claims_after(Stop::Checker) == Names{choice, "natural extension"});
    CHECK(claims_after(Stop::Checker) == Names{choice, "natural extension"});
}

TEST_CASE("a guess that a limit stops is undecided, with the reason, and one that is false is not") {
    const NamedSets pieces{"K", {{Shape::all(), expression::name("fundamental")}}};
    const Theorem gauss =
        Theorem(load_text("space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n")).define(pieces);
    const auto confirms = [&](GuessProver& prover, bool exact, const std::string& fibre) {
        return prover.confirm(gauss, pieces, std::vector<WrittenSet>{{Shape::all(), expression::read(fibre)}}, exact);
    };
    const Context usual, little{.work = 10};
    GuessProver prover(usual);
    CHECK_FALSE(confirms(prover, true, "interval(inf, -2)"));
    CHECK_FALSE(prover.result().undecided);
    CHECK_FALSE(confirms(prover, true, "interval(inf, -cos(pi/101))"));
    CHECK(confirms(prover, false, "interval(inf, -1)"));
    CHECK(prover.result().undecided.value().text.starts_with("what was found is past the limits of the language"));
    CHECK(confirms(prover, true, "interval(inf, -1)"));
    CHECK_FALSE(prover.result().undecided);

    GuessProver limited(little);
    CHECK_FALSE(confirms(limited, true, "interval(inf, -1)"));
    CHECK(limited.result().undecided.value().text.find("--work") != std::string::npos);
    CHECK(limited.result().undecided.value().stop == Stop::Work);
}
