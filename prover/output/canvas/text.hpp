// The words and formulas in a figure, in a form that SVG, TikZ and PNG can all show.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace arcproof::figures {

// A stretch of text in one style. Its characters are never markup: each writer escapes them.
struct Run {
    enum class Level { Base, Sub, Super };

    std::string characters; // UTF-8
    bool italic = false;    // then they are ASCII letters
    Level level = Level::Base;

    // In units of the font size.
    double scale() const { return level == Level::Base ? 1 : 0.7; }
    double rise() const { return level == Level::Sub ? -0.18 : level == Level::Super ? 0.38 : 0; }
};

struct Text {
    std::vector<Run> runs;

    double width() const; // an estimate, in units of the font size
    friend Text operator+(Text a, const Text& b) {
        a.runs.insert(a.runs.end(), b.runs.begin(), b.runs.end());
        return a;
    }
};

// The words as they are, upright and on the baseline.
Text plain(std::string_view words);

} // namespace arcproof::figures
