// The parameter values of a survey: lists, grids and tables, their product, and shards.
#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace arcproof {

class BadValues : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// For each parameter, the text that replaces its definition.
using Setting = std::map<std::string, std::string>;

constexpr std::size_t max_settings = 1'000'000;

// All of these throw BadValues.

// "c = 0, 1/6, (1 + i)/10".
std::vector<Setting> list_settings(std::string_view text);
// "x = -1/3..1/3": in rising order, every fraction in the closed range with at most this denominator.
std::vector<Setting> grid_settings(std::string_view text, std::int64_t denominator);
// One setting a line, such as "a = -4/5, b = 2/5". `#` starts a comment.
std::vector<Setting> table_settings(std::string_view text);
// Every combination; the second varies faster.
std::vector<Setting> product(const std::vector<Setting>& first, const std::vector<Setting>& second);
// "K/N" keeps the K-th setting and every N-th after it.
std::vector<Setting> shard(std::vector<Setting> settings, std::string_view text);

// "a = -4/5, b = 2/5".
std::string setting_text(const Setting& setting);
// Part of a file name, different for different settings: "a=-4_5,b=2_5".
std::string setting_slug(const Setting& setting);
// 16 hexadecimal digits that notice accidental changes (FNV-1a). The same on every machine.
std::string digest(std::string_view text);

} // namespace arcproof
