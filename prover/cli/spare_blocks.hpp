// Small blocks from malloc() that a thread has finished with, kept for its next requests of the same size. glibc keeps
// only seven of each size, and a search frees and takes them by the thousand. mimalloc and tbbmalloc avoid that cost
// too, but lose more in touching fresh pages.
#pragma once

#include <array>
#include <cstdlib>
#include <mutex>
#include <utility>

namespace arcproof::cli {

class SpareBlocks {
public:
    // The size to ask malloc() for, so that the block can later serve for any size of its list.
    static std::size_t rounded(std::size_t size) { return size > largest ? size : list_of(size) * 16 + 8; }

    // Null if there is none.
    static void* take(std::size_t size) {
        if (size > largest) return nullptr;
        Block*& first = own.lists[list_of(size)];
        if (first == nullptr) return own.has_begun ? nullptr : begin();
        own.room += rounded(size);
        __builtin_prefetch(first->next);
        return std::exchange(first, first->next);
    }

    // If it returns false, the block is still the caller's.
    static bool keep(void* block, std::size_t size) {
        if (size > largest || own.room < rounded(size) || block == nullptr) return false;
        own.room -= rounded(size);
        Block*& first = own.lists[list_of(size)];
        first = new (block) Block{first};
        return true;
    }

private:
    static constexpr std::size_t largest = 1024 + 8;
    static constexpr std::size_t most_bytes = std::size_t{4} << 20U; // for one thread

    struct Block {
        Block* next;
    };
    struct Store {
        std::array<Block*, largest / 16 + 1> lists;
        std::size_t room; // in bytes
        bool has_begun;
    };
    // Each check runs on a new thread, so a thread that ends leaves its blocks to the next that begins.
    struct Bequest {
        ~Bequest() {
            const Store store = std::exchange(own, {{}, 0, true});
            const std::scoped_lock lock(mutex);
            if (left_count < left.size()) {
                left.at(left_count++) = store;
                return;
            }
            for (Block* block : store.lists) {
                while (block != nullptr) std::free(std::exchange(block, block->next));
            }
        }
    };

    static std::size_t list_of(std::size_t size) { return (size + 7) / 16; }

    [[gnu::noinline]] static void* begin() {
        thread_local const Bequest bequest;
        const std::scoped_lock lock(mutex);
        own = left_count > 0 ? left.at(--left_count) : Store{{}, most_bytes, true};
        return nullptr;
    }

    static inline thread_local constinit Store own{};
    static inline constinit std::array<Store, 4> left{};
    static inline constinit std::size_t left_count = 0;
    static inline constinit std::mutex mutex;
};

} // namespace arcproof::cli
