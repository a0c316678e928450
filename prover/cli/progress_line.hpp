// Shows the stages of base/progress.hpp to a person who is waiting.
#pragma once

#include <condition_variable>
#include <mutex>
#include <thread>

namespace arcproof::cli {

// While one exists, and if standard error is a terminal, one line there shows the stages under way. It appears after
// the first second, and is erased whenever no stage is left, so a command that prints between stages need not know of
// it.
class ProgressLine {
public:
    ProgressLine();
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

private:
    void redraw_until_closed();

    std::mutex mutex_;
    std::condition_variable closing_;
    bool is_closed_ = false;
    std::thread thread_;
};

// Erases that line and keeps it away. Hold one to print whole lines while a stage may be under way.
class ProgressPause {
public:
    ProgressPause();

private:
    std::unique_lock<std::recursive_mutex> lock_;
};

} // namespace arcproof::cli
