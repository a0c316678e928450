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

#include <new>
#include <system_error>
#include <thread>

#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

namespace arcproof::cli {
namespace {

constexpr std::size_t megabyte = std::size_t{1} << 20U;
constexpr std::size_t huge_page = 2 * megabyte;

// It is only advice, so a failure does not matter.
void advise_huge_pages(void* block, std::size_t size) {
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t skipped = (page - reinterpret_cast<std::uintptr_t>(block) % page) % page;
    madvise(static_cast<char*>(block) + skipped, (size - skipped) / page * page, MADV_HUGEPAGE);
}

// Advises the part of this thread's heap that its next allocations will come from.
void advise_own_heap() {
    constexpr std::size_t size = 31 * megabyte; // a larger block would not come from the heap
    void* block = std::malloc(size);
    if (block != nullptr) advise_huge_pages(block, size);
    std::free(block);
}

// Threads that live at the same time have a heap each, and later threads inherit those of threads that have ended.
void advise_heaps(int others) {
    advise_own_heap();
    if (others == 0) return;
    try {
        std::thread(advise_heaps, others - 1).join();
    } catch (const std::system_error&) {
        return;
    }
}

} // namespace

void tune_heap() {
    mallopt(M_TOP_PAD, 16 * megabyte);
    mallopt(M_MMAP_THRESHOLD, 32 * megabyte);
    mallopt(M_TRIM_THRESHOLD, 64 * megabyte);
    advise_heaps(2); // for a worker and the checker
}

} // namespace arcproof::cli

// A large block is mapped apart from the heaps, so it needs advice of its own.
[[gnu::noinline]] void* operator new(std::size_t size) {
    void* block = std::malloc(size == 0 ? 1 : size);
    if (block == nullptr) throw std::bad_alloc();
    if (size >= arcproof::cli::huge_page) arcproof::cli::advise_huge_pages(block, size);
    return block;
}

[[gnu::noinline]] void operator delete(void* block) noexcept { std::free(block); }
[[gnu::noinline]] void operator delete(void* block, std::size_t /*size*/) noexcept { std::free(block); }

#else

void arcproof::cli::tune_heap() {}

#endif
