// A run touches most of its memory only briefly, so the first touch of each page is much of its cost: above all in
// a virtual machine. Keeping freed memory, and asking for huge pages, avoids most of those page faults.
#include "prover/cli/heap.hpp"

#include <cstdint>
#include <cstdlib>

// AddressSanitizer has a heap and an operator new of its own.
#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ARCPROOF_HAS_OTHER_HEAP
#endif
#endif

#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__) && !defined(ARCPROOF_HAS_OTHER_HEAP)

#include <array>
#include <atomic>
#include <new>

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include "prover/cli/spare_blocks.hpp"

namespace arcproof::cli {
namespace {

constexpr std::size_t megabyte = std::size_t{1} << 20U;
constexpr std::size_t huge_page = 2 * megabyte;
constexpr std::size_t bytes_between_advice = 4 * megabyte;

bool is_tuned = false;

// It is only advice, so a failure does not matter.
void advise_huge_pages(void* block, std::size_t size) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t skipped = (page - reinterpret_cast<std::uintptr_t>(block) % page) % page;
    madvise(static_cast<char*>(block) + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
}

// Grows this thread's heap in one step, and advises the part that its next allocations will come from.
[[gnu::noinline]] void advise_own_heap(bool is_first_time) {
    constexpr std::size_t size = 3 * bytes_between_advice;
    void* block = std::malloc(size);
    if (block == nullptr) return;
    advise_huge_pages(block, size);
    // A heap begins with small pages, so the first few threads leave its beginning unused.
    static std::atomic<std::size_t> threads = 0;
    static std::array<void* volatile, 3> unused{};
    const std::size_t k = is_first_time ? threads++ : unused.size();
    if (k >= unused.size()) return std::free(block);
    unused.at(k) = std::realloc(block, huge_page - reinterpret_cast<std::uintptr_t>(block) % huge_page);
}

[[gnu::noinline]] void* fresh_block(std::size_t size) {
    thread_local constinit std::size_t allocated = 0;
    thread_local constinit std::size_t next_advice = 0;
    if (is_tuned && allocated >= next_advice) {
        advise_own_heap(next_advice == 0);
        next_advice = allocated + bytes_between_advice;
    }
    allocated += size;
    void* block = std::malloc(size);
    if (block == nullptr) throw std::bad_alloc();
    // A large block may be mapped apart from the heaps, so it needs advice of its own.
    if (size >= huge_page) advise_huge_pages(block, size);
    return block;
}

} // namespace

void tune_heap() {
    mallopt(M_TOP_PAD, 16 * megabyte);
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 64 * megabyte);
    is_tuned = true;
}

} // namespace arcproof::cli

[[gnu::noinline]] void* operator new(std::size_t size) {
    using arcproof::cli::SpareBlocks;
    void* spare = SpareBlocks::take(size);
    return spare != nullptr ? spare : arcproof::cli::fresh_block(SpareBlocks::rounded(size));
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t size) noexcept {
    if (!arcproof::cli::SpareBlocks::keep(block, size)) std::free(block);
}

#else

void arcproof::cli::tune_heap() {}

#endif
