#include "prover/search/survey/settings.hpp"

#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/precondition.hpp"

namespace arcproof {

void assign(Setting& setting, const std::string& name, std::string_view value) {
    if (!setting.emplace(name, value).second) throw BadValues(fmt::format("{} is given twice", name));
}

std::string setting_text(const Setting& setting) {
    std::string text;
    for (const auto& [name, value] : setting) text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", name, value);
    return text;
}

std::string setting_slug(const Setting& setting) {
    constexpr std::size_t longest = 80;
    constexpr std::string_view kept = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-./";
    std::string slug;
    bool is_faithful = true;
    const auto append = [&](const std::string& text) {
        for (const char c : text) {
            if (kept.find(c) == std::string_view::npos) {
                is_faithful = false;
            } else {
                slug += c == '/' ? '_' : c;
            }
        }
    };
    for (const auto& [name, value] : setting) {
        if (!slug.empty()) slug += ',';
        append(name);
        slug += '=';
        append(value);
    }
    return is_faithful && slug.size() <= longest ? slug : slug.substr(0, longest) + "," + digest(setting_text(setting));
}

void check_setting_count(std::size_t count) {
    constexpr std::size_t most = 1'000'000;
    if (count > most) throw BadValues(fmt::format("a survey takes at most {} values", most));
}

std::vector<Setting> product(const std::vector<Setting>& first, const std::vector<Setting>& second) {
    check_setting_count(first.size() * second.size());
    std::vector<Setting> settings;
    for (const Setting& outer : first) {
        for (const Setting& inner : second) {
            Setting& both = settings.emplace_back(outer);
            for (const auto& [name, value] : inner) assign(both, name, value);
        }
    }
    return settings;
}

std::vector<Setting> settings_in(const Shard& shard, std::vector<Setting> settings) {
    ARCPROOF_EXPECTS(1 <= shard.number && shard.number <= shard.count);
    std::vector<Setting> kept;
    for (std::size_t k = shard.number - 1; k < settings.size(); k += shard.count)
        kept.push_back(std::move(settings[k]));
    return kept;
}

} // namespace arcproof
