// How a check ends badly: by a broken rule (ENSURE), or at a limit on size, memory or work.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace arcproof::checker {

struct Rejection {
    std::string message;
    bool over_limit = false;
};

inline std::string text(std::string_view words) { return std::string(words); }
inline std::string text(std::size_t count) { return std::to_string(count); }
template <class... Parts>
std::string join(const Parts&... parts) {
    return (text(parts) + ...);
}

#ifdef ARCPROOF_SWITCH_OFF_CHECKS // only scripts/switch-off-checks builds with this; the tests define the function
bool enforced(std::string_view file, int line);
#else
constexpr bool enforced(std::string_view /*file*/, int /*line*/) { return true; }
#endif

// Every rule of the specification is one ENSURE. The message is put together only on failure.
#define ENSURE(condition, ...)                                                                                         \
    (static_cast<bool>(condition) || !enforced(__FILE__, __LINE__) ? void() : throw Rejection{join(__VA_ARGS__)})

namespace limits {
constexpr std::size_t file_bytes = std::size_t{1} << 28;
constexpr std::size_t memory_bytes = std::size_t{1} << 30;
constexpr std::size_t number_bits = std::size_t{1} << 18;
constexpr std::size_t field_degree = 64;
constexpr std::size_t precision_bits = std::size_t{1} << 16; // of the root that generates the field
constexpr std::size_t region_depth = 4'000;
constexpr std::size_t step_depth = 20'000;
constexpr std::size_t formula_depth = 60'000;
constexpr std::size_t list_length = 1'000'000; // items on one line
constexpr std::size_t halvings = 10'000;       // to tell two ends of the parameter apart
constexpr long neighbours = 1'000'000;
constexpr std::uint64_t work = 2'000'000'000; // a unit is about one visit to a formula node
constexpr std::uint64_t work_per_byte = 500;
constexpr std::uint64_t further_work_per_byte_with_parameter = 20'000; // each number is then a rational function
} // namespace limits

inline void limit(bool within, const char* what) {
    if (!within) throw Rejection{join("over the checker's limit on ", what), true};
}

template <class List>
void append(List& list, typename List::value_type item) {
    limit(list.size() < limits::list_length, "the length of a list");
    list.push_back(std::move(item));
}

// What the running check has used. Each check has a thread of its own.
struct Budget {
    std::uint64_t work = 0, work_limit = 0, next_poll = 0;
    std::size_t memory = 0;
    std::uintptr_t stack_floor = 0; // the lowest address at which a recursion may go on
    std::size_t hash_seed = 0;      // differs from run to run, so that no file can aim at collisions
    const std::function<bool()>* stop = nullptr;
};
inline thread_local constinit Budget budget;

[[gnu::noinline]] inline void poll_limits() {
    budget.next_poll = budget.work + 100'000;
    limit(budget.work <= budget.work_limit, "work");
    limit(!*budget.stop || !(*budget.stop)(), "time");
}

inline void spend(std::uint64_t units) {
    budget.work += units;
    if (budget.work >= budget.next_poll) poll_limits();
}

struct StackFull {};

// Every function that calls itself, as deeply as the certificate says, pays with this in place of spend().
inline void descend(std::uint64_t units) {
    if (reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < budget.stack_floor) throw StackFull{};
    spend(units);
}

// Counts the memory of its owner against the limit, for as long as the owner lives.
class Account {
public:
    Account() = default;
    Account(const Account&) = delete;
    Account& operator=(const Account&) = delete;
    ~Account() { budget.memory -= bytes_; }

    void hold(std::size_t bytes) {
        bytes_ += bytes;
        budget.memory += bytes;
        limit(budget.memory <= limits::memory_bytes, "memory");
    }

private:
    std::size_t bytes_ = 0;
};

} // namespace arcproof::checker
