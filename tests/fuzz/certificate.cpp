// libFuzzer target for the checker; scripts/fuzz builds and runs it. No input may crash it, or make its report
// contradict itself.
#include "certificates/checker/checker.hpp"

#include <cstdint>
#include <cstdlib>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    int polls = 0; // an early end keeps the fuzzer quick
    const auto report = arcproof::checker::check({reinterpret_cast<const char*>(data), size},
                                                 {.show = true, .stop = [&polls] { return ++polls > 50; }});
    const bool consistent = report.accepted == report.error.empty() && report.accepted != report.verdicts.empty();
    // These two come from the guards behind the rules, so they mean that a rule is missing.
    const bool slipped = report.error.ends_with("unexpected error") || report.error.ends_with("division by zero");
    if (!consistent || slipped) std::abort();
    return 0;
}
