#include "base/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <numeric>
#include <stdexcept>
#include <string>
#include <vector>

#include <doctest/doctest.h>
#include <tbb/task_group.h>

using namespace arcproof;

namespace {

void on_one_thread_and_on_all(const std::function<void()>& test) {
    for (const int threads : {1, 0}) run_on_threads(threads, test);
}

bool loop_visits_everything() {
    std::vector<int> visits(2000);
    parallel_for(visits.size(), [&](std::size_t k) { ++visits[k]; });
    return std::ranges::all_of(visits, [](int count) { return count == 1; });
}

} // namespace

TEST_CASE("a loop throws what its least failing index threw") {
    on_one_thread_and_on_all([] {
        const auto body = [](std::size_t k) {
            if (k >= 400) throw std::runtime_error(std::to_string(k));
        };
        CHECK_THROWS_WITH(parallel_for(1'000'000'000'000, [](std::size_t) { throw std::runtime_error("each"); }),
                          "each");
        for (int round = 0; round < 50; ++round) CHECK_THROWS_WITH(parallel_for(1000, body), "400");
        CHECK_NOTHROW(parallel_for(0, body));
    });
}

TEST_CASE("a failure in an outer loop cuts no inner loop short") {
    on_one_thread_and_on_all([] {
        std::atomic<int> cut_short = 0;
        const auto body = [&](std::size_t k) {
            if (k >= 4) throw std::runtime_error("failed");
            if (!loop_visits_everything()) ++cut_short;
        };
        for (int round = 0; round < 50; ++round) CHECK_THROWS_WITH(parallel_for(8, body), "failed");
        CHECK(cut_short == 0);
    });
}

TEST_CASE("a cancelled group of the caller cuts no loop short") {
    tbb::task_group group;
    bool whole = false;
    group.run_and_wait([&] {
        group.cancel();
        whole = loop_visits_everything();
    });
    CHECK(whole);
}

TEST_CASE("an ordered loop finishes exactly the indices before the failure") {
    on_one_thread_and_on_all([] {
        std::vector<std::size_t> finished, expected(37);
        std::iota(expected.begin(), expected.end(), 0);
        const auto work = [](std::size_t k) {
            if (k >= 37) throw std::runtime_error(std::to_string(k));
        };
        const auto finish = [&](std::size_t k) { finished.push_back(k); };
        CHECK_THROWS_WITH(parallel_for_in_order(100, work, finish), "37");
        CHECK(finished == expected);
        finished.clear();
        parallel_for_in_order(37, work, finish);
        CHECK(finished == expected);
    });
}

TEST_CASE("speculative work runs once, started or not, and its failure comes out at the finish") {
    on_one_thread_and_on_all([] {
        for (const bool start : {false, true}) {
            int runs = 0;
            SpeculativeTask task([&] {
                ++runs;
                throw std::runtime_error("failed");
            });
            if (start) task.start();
            CHECK_THROWS_WITH(task.finish(), "failed");
            CHECK(runs == 1);
        }
    });
}

TEST_CASE("speculative work that is dropped has run whole or not at all") {
    on_one_thread_and_on_all([] {
        bool whole = true;
        for (int round = 0; round < 200; ++round) SpeculativeTask([&] { whole &= loop_visits_everything(); }).start();
        CHECK(whole);
    });
}
