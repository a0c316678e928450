#include "base/threads.hpp"

#include <algorithm>
#include <exception>
#include <new>

#include <pthread.h>
#include <sys/resource.h>

namespace arcproof {

std::optional<std::size_t> address_limit() {
    std::optional<std::size_t> least;
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
        rlimit limit{};
        if (getrlimit(resource, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY) continue;
        least = std::min<std::size_t>(least.value_or(limit.rlim_cur), limit.rlim_cur);
    }
    return least;
}

std::size_t worker_stack_bytes() {
    constexpr std::size_t least_megabytes = 16, usual_megabytes = 64;
    const std::optional<std::size_t> limit = address_limit();
    return (limit ? std::clamp((*limit >> 20U) / 8, least_megabytes, usual_megabytes) : usual_megabytes) << 20U;
}

int affordable_threads(int wanted) {
    const std::optional<std::size_t> limit = address_limit();
    if (!limit) return wanted;
    return static_cast<int>(std::clamp<std::size_t>(*limit / 4 / worker_stack_bytes(), 1, wanted));
}

// std::thread cannot be given the size of its stack.
void run_on_worker_stack(const std::function<void()>& function) {
    struct Call {
        const std::function<void()>& function;
        std::exception_ptr failure{};
    } call{function};
    const auto start = [](void* argument) -> void* {
        Call& own = *static_cast<Call*>(argument);
        try {
            own.function();
        } catch (...) {
            own.failure = std::current_exception();
        }
        return nullptr;
    };
    pthread_attr_t attributes;
    pthread_t thread{};
    pthread_attr_init(&attributes);
    const bool has_started = pthread_attr_setstacksize(&attributes, worker_stack_bytes()) == 0 &&
                             pthread_create(&thread, &attributes, start, &call) == 0;
    pthread_attr_destroy(&attributes);
    if (!has_started) throw std::bad_alloc();
    pthread_join(thread, nullptr);
    if (call.failure) std::rethrow_exception(call.failure);
}

} // namespace arcproof
