// The settings of a survey. A setting gives a value to each parameter, and a survey runs through a list of them.
#pragma once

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

// Throws BadValues if the setting has a value for this name already.
void assign(Setting& setting, const std::string& name, std::string_view value);
// "a = -4/5, b = 2/5".
std::string setting_text(const Setting& setting);
// A part of a file name, which is different for different settings: "a=-4_5,b=2_5".
std::string setting_slug(const Setting& setting);

// Throws BadValues if a survey cannot have this many settings.
void check_setting_count(std::size_t count);
// Every combination; the second varies faster. Throws BadValues.
std::vector<Setting> product(const std::vector<Setting>& first, const std::vector<Setting>& second);

// The part `number` of `count`, where 1 <= number <= count.
struct Shard {
    std::size_t number = 1, count = 1;
};

// The shards take turns, so each gets a fair share of a grid whose hard values lie together.
std::vector<Setting> settings_in(const Shard& shard, std::vector<Setting> settings);

} // namespace arcproof
