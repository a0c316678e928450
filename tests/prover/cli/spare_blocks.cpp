#include "prover/cli/spare_blocks.hpp"

#include <thread>

#include <doctest/doctest.h>

using arcproof::cli::SpareBlocks;

TEST_CASE("a spare block serves only requests that fit in it, and passes to the next thread") {
    for (std::size_t size = 0; size < 3000; ++size) REQUIRE(SpareBlocks::rounded(size) >= size);
    void* block = std::malloc(SpareBlocks::rounded(30));
    std::thread([&] {
        CHECK(SpareBlocks::take(30) == nullptr);
        CHECK(SpareBlocks::keep(block, 30));
        CHECK(SpareBlocks::take(SpareBlocks::rounded(30) + 1) == nullptr);
    }).join();
    std::thread([&] {
        CHECK(SpareBlocks::take(1) == nullptr);
        CHECK(SpareBlocks::take(SpareBlocks::rounded(30)) == block);
        CHECK(SpareBlocks::take(30) == nullptr);
    }).join();
    std::free(block);
}

TEST_CASE("a thread keeps no large block, and only a few megabytes of small ones") {
    std::thread([] {
        constexpr std::size_t size = 1000;
        CHECK(SpareBlocks::take(size) == nullptr);
        void* block = std::malloc(SpareBlocks::rounded(5 * size));
        CHECK_FALSE(SpareBlocks::keep(block, 5 * size));
        std::size_t kept = 0;
        while (kept < 10'000 && SpareBlocks::keep(block, size)) {
            block = std::malloc(SpareBlocks::rounded(size));
            ++kept;
        }
        std::free(block);
        CHECK(kept < 10'000);
        for (; (block = SpareBlocks::take(size)) != nullptr; --kept) std::free(block);
        CHECK(kept == 0);
    }).join();
}
