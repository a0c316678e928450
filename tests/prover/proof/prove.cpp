#include <tbb/global_control.h>

#include "certificates/checker/checker.hpp"
#include "prover/dynamics/system.hpp"
#include "tests/prover/proof/decided.hpp"
#include "tests/support.hpp"

using namespace arcproof;

namespace {

std::size_t decide_folder(const std::string& folder) {
    std::size_t claims = 0;
    for (const auto& entry : std::filesystem::directory_iterator(support::example(folder))) {
        const Document document = load_file(entry.path());
        const Result result = prove(document.statement);
        for (std::size_t k = 0; k < result.outcomes.size(); ++k, ++claims) {
            INFO(entry.path().string(), ": ", document.statement.claims[k].name);
            CHECK(result.outcomes[k].verdict ==
                  (document.sources[k].expect_refuted ? Verdict::Refuted : Verdict::Proved));
        }
        if (!result.outcomes.empty())
            CHECK(checker::check(result.certificate).verdicts.size() == result.outcomes.size());
    }
    return claims;
}

} // namespace

TEST_CASE("the paper's 115 claims are decided as expected") { CHECK(decide_folder("paper") == 115); }

TEST_CASE("the 32 claims beyond the paper are decided as expected") { CHECK(decide_folder("beyond") == 32); }

TEST_CASE("the certificate is the same for any number of threads") {
    const Document document = load_file(support::example("paper/disk.cf"));
    const std::string first = prove(document.statement).certificate;
    const tbb::global_control one(tbb::global_control::max_allowed_parallelism, 1);
    CHECK(prove(document.statement).certificate == first);
}

TEST_CASE("a limit makes a claim undecided, and leaves it out of the certificate") {
    const Document document =
        load_text(support::hurwitz + "claim \"hard\": building K[1..12] claim \"easy\": Q subset B(0)");
    const Result result = prove(document.statement, {.work = 1000});
    CHECK(result.outcomes[0].verdict == Verdict::Undecided);
    CHECK(result.outcomes[0].reason.find("work limit") != std::string::npos);
    CHECK(result.outcomes[1].verdict == Verdict::Proved);
    CHECK(checker::check(result.certificate).verdicts.size() == 1);

    const Result late = prove(document.statement, {.deadline = std::chrono::steady_clock::now()});
    CHECK(late.outcomes[1].reason.find("time limit") != std::string::npos);
    CHECK(late.certificate.empty());
}

TEST_CASE("the system gives cells, shapes and branches") {
    const Document document = load_text(support::hurwitz + "U = union(n + Q for n if n >= 2)");
    const auto& names = document.statement.names;
    System system(document.statement);
    const BranchFamily& algorithm = system.map().families[0];
    const Shape square = system.shape(names.front().second);
    CHECK(system.decider().equal(algorithm.target(Complex(3, -2, 1)), square));
    CHECK(algorithm.target(Real(1, 2)).is_plainly_empty());
    CHECK(algorithm.digits_near(Box::point(Complex(Real(7, 3), 1, 1))) == std::vector{Complex(2, 1, 1)});

    const RegionId strip = names.back().second;
    CHECK_THROWS_AS(system.shape(strip), Undecided);
    CHECK(system.contains(strip, 1000) == true);
    CHECK(system.contains(strip, 1) == false);
    CHECK(system.shape_within(strip, Box::square(3, {})).contains(Real(7, 4)) == true);

    for (const BranchImage& branch : system.images(0, square)) {
        const Complex digit = algorithm.lattice.at(branch.digits.base);
        CHECK(system.decider().equal(branch.image, square & square.image(algorithm.mobius).translated(-digit)));
    }
}
