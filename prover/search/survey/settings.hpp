// The settings of a survey. A setting gives a value to each parameter, and a survey runs through a list of them.
#pragma once

#include <cstdint>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

namespace arcproof {

// The user's values make no survey; what() says why.
class BadValues : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// For each parameter, the text that replaces its definition.
using Setting = std::map<std::string, std::string>;

// "a = -4/5, b = 2/5".
std::string setting_text(const Setting& setting);
// A part of a file name, which is different for different settings: "a=-4_5,b=2_5".
std::string setting_slug(const Setting& setting);

// Every combination; the second varies faster. Throws BadValues.
std::vector<Setting> product(const std::vector<Setting>& first, const std::vector<Setting>& second);

// The part `number` of `count`, where 1 <= number <= count.
struct Shard {
    std::size_t number = 1, count = 1;
};

// The shards take turns, so each gets a fair share of a grid whose hard values lie together.
std::vector<Setting> settings_in(const Shard& shard, std::vector<Setting> settings);

// These read settings as the user writes them, and throw BadValues.

// "c = 0, 1/6, (1 + i)/10".
std::vector<Setting> list_settings(std::string_view text);
// "x = -1/3..1/3": in rising order, every fraction in the closed range with at most this denominator.
std::vector<Setting> grid_settings(std::string_view text, std::int64_t denominator);
// One setting a line, such as "a = -4/5, b = 2/5". `#` starts a comment. The bytes are decoded as a .cf file's are.
std::vector<Setting> table_settings(std::string_view bytes);
// One setting, from items such as "a = -4/5".
Setting one_setting(const std::vector<std::string>& items);
// "2/3".
Shard parse_shard(std::string_view text);

} // namespace arcproof
