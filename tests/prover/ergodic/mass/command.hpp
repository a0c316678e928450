// Runs `arcproof measure` for the tests. The input is saved as input.cf.
#pragma once

#include <doctest/doctest.h>
#include <nlohmann/json.hpp>

#include "tests/support.hpp"

namespace arcproof::measure::testing {

using Json = nlohmann::json;

inline support::Run run_measure(const std::string& arguments, const std::string& input = "") {
    const support::Scratch scratch;
    scratch.write("input.cf", input);
    return scratch.run_capped("arcproof measure " + arguments);
}

// The output of a run with --json, which must end with this exit code.
inline Json measured(const std::string& arguments, const std::string& input = "", int exit = 0) {
    const support::Run run = run_measure(arguments + " --json", input);
    REQUIRE_MESSAGE(run.exit == exit, run.out, run.err);
    return Json::parse(run.out);
}

inline double end_of(const Json& bounds, const char* end) { return std::stod(bounds.at(end).get<std::string>()); }

inline void check_holds(const Json& bounds, double value, double width) {
    CHECK(end_of(bounds, "lower") <= value);
    CHECK(end_of(bounds, "upper") >= value);
    CHECK(end_of(bounds, "upper") - end_of(bounds, "lower") <= 1.001 * width);
}

} // namespace arcproof::measure::testing
