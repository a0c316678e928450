#include "prover/cli/progress_line.hpp"

#include <algorithm>
#include <cstdio>
#include <functional>
#include <utility>

#include "base/progress.hpp"
#include "prover/cli/terminal.hpp"

namespace arcproof::cli {
namespace {

constexpr std::chrono::milliseconds first_redraw{1000}, next_redraw{200};

std::recursive_mutex progress_line_mutex;
bool is_progress_line_drawn = false;

// A line that wraps could not be erased. A stage may quote the user's text, and so hold any bytes.
std::string fitted_to_terminal(std::string text) {
    const auto is_plain = [](char c) { return c >= ' ' && c <= '~'; };
    std::erase_if(text, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80U; });
    std::ranges::replace_if(text, std::not_fn(is_plain), '?');
    text.resize(std::min(text.size(), error_columns() - 1));
    return text;
}

void redraw_progress_line() {
    const ProgressPause pause;
    const std::string text = fitted_to_terminal(Progress::summary());
    std::fputs(text.c_str(), stderr);
    is_progress_line_drawn = !text.empty();
}

} // namespace

ProgressLine::ProgressLine() {
    if (!error_is_terminal()) return;
    thread_ = std::thread([this] { redraw_until_closed(); });
    Progress::when_idle([] { const ProgressPause pause; });
}

ProgressLine::~ProgressLine() {
    if (!thread_.joinable()) return;
    {
        const std::scoped_lock lock(mutex_);
        is_closed_ = true;
    }
    closing_.notify_one();
    thread_.join();
    Progress::when_idle(nullptr);
    const ProgressPause pause;
}

void ProgressLine::redraw_until_closed() {
    std::unique_lock lock(mutex_);
    for (auto wait = first_redraw; !closing_.wait_for(lock, wait, [&] { return is_closed_; }); wait = next_redraw) {
        if (is_in_foreground()) redraw_progress_line();
    }
}

ProgressPause::ProgressPause() : lock_(progress_line_mutex) {
    if (std::exchange(is_progress_line_drawn, false)) std::fputs("\r\033[K", stderr);
}

} // namespace arcproof::cli
