// The functions of the public interface other than prove and check.
#include <arcproof/arcproof.hpp>

#include <functional>
#include <thread>

#include <doctest/doctest.h>

#include "tests/support.hpp"

namespace api = arcproof::api;

namespace {

api::Problem gauss_map() { return api::load_text("space line\ndomain interval(0, 1)\nbranch 1/z - n for n\n"); }

bool encloses(const api::Bounds& bounds, double value) {
    return std::stod(bounds.lower) <= value && value <= std::stod(bounds.upper) &&
           std::stod(bounds.upper) - std::stod(bounds.lower) < 1e-8;
}

api::Problem gauss_extension() { return api::discover(gauss_map(), {.dual = true}).theorems.at(0).problem; }

} // namespace

TEST_CASE("a discovered theorem is a problem that can be checked and measured") {
    const api::Discovery found = api::discover(gauss_map(), {.dual = true});
    CHECK(found.stop == api::Stop::None);
    CHECK(found.pieces == 1);
    const api::Theorem& theorem = found.theorems.at(0);
    CHECK(theorem.bijective);
    CHECK(theorem.pieces.size() == 1);
    CHECK(theorem.fibres == std::vector<std::string>{"interval(inf, -1)"});
    CHECK(api::check(theorem.certificate, theorem.problem).valid);

    const api::Measurement measured = api::measure(theorem.problem, {.frequencies = {"1"}, .densities = {"1/2"}});
    CHECK(measured.stop == api::Stop::None);
    CHECK(encloses(measured.mass.value(), 0.6931471805599453));       // log 2
    CHECK(encloses(measured.entropy.value(), 2.373138220831251));     // π²/(6 log 2)
    CHECK(encloses(measured.levy.value(), 1.1865691104156255));       // half of that
    CHECK(encloses(measured.frequencies.at(0), 0.41503749927884376)); // log(4/3)/log 2
    CHECK(encloses(measured.densities.at(0), 0.9617966939259756));    // 1/(3/2 log 2)
    CHECK(measured.ergodic == true);
    CHECK(!measured.ergodic_by.empty());
}

TEST_CASE("a free parameter gives a theorem for each part, and a survey one result for each value") {
    const api::Problem family = api::load_text("space line\nparameter a in interval(2/3, 1)\n"
                                               "domain interval(a - 1, a)\nbranch 1/|z| - n for n");
    const api::Discovery parts = api::discover(family, {.dual = true});
    CHECK(parts.stop == api::Stop::None);
    CHECK(parts.theorems.at(0).pieces.size() == 2);
    CHECK_THROWS_AS(api::discover(family), api::InputError);

    const api::Problem rule = api::load_text("space line\nr = 1/2\ndigit n for n: interval(-1/2, r)");
    const std::vector<api::Discovery> results = api::survey(rule, {{{"r", "1/2"}}, {{"r", "1/3"}}});
    CHECK(results.at(0).pieces == 2);
    CHECK(results.at(0).refutation.empty());
    CHECK(!results.at(1).refutation.empty());
    CHECK(api::prove(results.at(1).theorems.at(0).problem).claims.at(0).verdict == api::Verdict::Refuted);
}

TEST_CASE("describe, derive and expand give the mathematics of a map") {
    const api::Description golden =
        api::describe(api::load_text("space line\ndomain interval(0, 1)\nbranch (1 + sqrt(5))/2*z - n for n"));
    CHECK(golden.successors == std::vector<std::vector<std::size_t>>{{0, 1}, {0}});
    CHECK(golden.recurrent_classes == std::vector<std::vector<std::size_t>>{{0, 1}});

    const api::Derivation derived = api::derive(gauss_extension());
    CHECK(api::prove(api::load_text(derived.text)).as_expected());
    CHECK(derived.latex.find("\\bigcup") != std::string::npos);
    CHECK_THROWS_AS(api::derive(gauss_map()), api::InputError);

    const api::Expansion finite = api::expand(gauss_map(), "3/7");
    CHECK(finite.digits == std::vector<std::string>{"2", "3"});
    CHECK(finite.convergents.back() == "3/7");
    CHECK(finite.complete);
    CHECK(api::expand(gauss_map(), "sqrt(3) - 1").period == 2);
    CHECK_THROWS_AS(api::expand(gauss_map(), "2pi"), api::InputError);
    CHECK_THROWS_AS(api::measure(api::load_text("X = all")), api::InputError);
}

TEST_CASE("draw, report and export return the contents of their files") {
    const api::Problem problem = gauss_extension();
    CHECK(api::draw(problem, {"rectangles"}).figures.at(0).svg.starts_with("<svg"));
    CHECK_THROWS_AS(api::draw(problem, {"no such kind"}), std::invalid_argument);
    const api::Problem disks = api::load_text("claim \"inside\": B(0) subset B(0, 2)");
    CHECK(api::report(disks).text.find("inside") != std::string::npos);
    CHECK(api::export_smt2(disks).text.find("(check-sat") != std::string::npos);
    CHECK(api::export_coq(disks).text.find("Theorem verdict_1_inside") != std::string::npos);
}

TEST_CASE("every function says by a code that it was cancelled") {
    const api::Problem problem = gauss_extension();
    const std::atomic<bool> cancel = true;
    const api::Options options{.cancel = &cancel};
    const std::vector<api::Stop> stops{api::prove(problem, options).claims.back().stop,
                                       api::discover(problem, {}, options).stop,
                                       api::survey(problem, {{}}, {}, options).at(0).stop,
                                       api::describe(problem, options).stop,
                                       api::derive(problem, "", options).stop,
                                       api::expand(problem, "1/pi", 0, options).stop,
                                       api::measure(problem, {}, options).stop,
                                       api::draw(problem, {}, options).stop,
                                       api::report(problem, options).stop,
                                       api::export_smt2(problem, options).stop,
                                       api::export_coq(problem, options).stop};
    for (std::size_t k = 0; k < stops.size(); ++k) CHECK_MESSAGE(stops[k] == api::Stop::Cancelled, "call ", k);
    CHECK(api::discover(problem, {}, {.work = 1}).stop == api::Stop::Work);
    CHECK(api::discover(problem, {}, {.timeout = 1e-9}).stop == api::Stop::Time);
}

TEST_CASE("another thread can cancel a call that would take very long") {
    const api::Problem hurwitz = api::load(support::example("discover/nearest-integer.cf"));
    std::atomic<bool> cancel = false;
    std::thread canceller([&] {
        std::this_thread::sleep_for(std::chrono::milliseconds(200));
        cancel = true;
    });
    const api::Discovery found =
        api::discover(hurwitz, {.dual = true, .refine = 1000}, {.work = 1'000'000'000, .cancel = &cancel});
    canceller.join();
    CHECK(found.stop == api::Stop::Cancelled);
}
