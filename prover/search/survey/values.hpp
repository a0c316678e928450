// Reads the values of a survey as the user writes them: lists, grids, tables and shards. Everything throws BadValues.
#pragma once

#include <cstdint>

#include "prover/search/survey/settings.hpp"

namespace arcproof {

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
