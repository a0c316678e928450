#include "prover/cli/memory.hpp"

#include <algorithm>
#include <cstdio>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/threads.hpp"
#include "geometry/numbers/arb.hpp"
#include "prover/cli/command.hpp"
#include "prover/cli/output.hpp"

namespace arcproof::cli {
namespace {

void* allocated_or_exit(void* block, std::size_t size) {
    if (block != nullptr || size == 0) return block;
    remove_unfinished_output();
    std::fflush(stdout);
    std::fputs(out_of_memory_message, stderr);
    std::_Exit(static_cast<int>(Exit::SomethingUndecided));
}

void* allocate(std::size_t size) { return allocated_or_exit(std::malloc(size), size); }
void* allocate_zeros(std::size_t count, std::size_t size) {
    return allocated_or_exit(std::calloc(count, size), count * size);
}
void* reallocate(void* block, std::size_t size) { return allocated_or_exit(std::realloc(block, size), size); }

} // namespace

void prepare_for_lack_of_memory() {
    const auto resize = [](void* block, std::size_t /*old_size*/, std::size_t size) { return reallocate(block, size); };
    mp_set_memory_functions(allocate, resize, nullptr);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, std::free);
#ifdef __GLIBC__
    // A run touches most of its memory only briefly, so freed memory is kept: that spares most page faults.
    mallopt(M_TOP_PAD, 16 << 20);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TRIM_THRESHOLD, 64 << 20);
    // Each further arena reserves 64 MB, and twice that for a moment.
    if (const auto limit = address_limit())
        mallopt(M_ARENA_MAX, static_cast<int>(std::min<std::size_t>(1 + (*limit >> 29U), 1024)));
#endif
}

} // namespace arcproof::cli
