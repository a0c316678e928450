#include "base/progress.hpp"

#include <algorithm>
#include <mutex>
#include <vector>

namespace arcproof {
namespace {

std::mutex stages_mutex;
std::vector<const Progress*> stages_under_way;
std::atomic<void (*)()> idle_function = nullptr;

struct StageCount {
    std::string stage;
    std::uint64_t done = 0, total = 0;

    std::string text() const {
        if (total > 0) return stage + ": " + std::to_string(done) + " of " + std::to_string(total);
        return done > 0 ? stage + ": " + std::to_string(done) : stage;
    }
};

} // namespace

Progress::Progress(std::string stage, std::uint64_t total) : stage_(std::move(stage)), total_(total) {
    const std::scoped_lock lock(stages_mutex);
    stages_under_way.push_back(this);
}

Progress::~Progress() {
    {
        const std::scoped_lock lock(stages_mutex);
        std::erase(stages_under_way, this);
        if (!stages_under_way.empty()) return;
    }
    if (const auto function = idle_function.load()) function();
}

std::string Progress::summary() {
    std::vector<StageCount> counts;
    const std::scoped_lock lock(stages_mutex);
    for (const Progress* progress : stages_under_way) {
        auto count = std::ranges::find(counts, progress->stage_, &StageCount::stage);
        if (count == counts.end()) count = counts.insert(count, {progress->stage_});
        count->done += progress->done_.load(std::memory_order_relaxed);
        count->total += progress->total_;
    }
    std::string text;
    for (const StageCount& count : counts) text += (text.empty() ? "" : "; ") + count.text();
    return text;
}

void Progress::when_idle(void (*function)()) { idle_function = function; }

} // namespace arcproof
