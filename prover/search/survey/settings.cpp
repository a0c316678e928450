#include "prover/search/survey/settings.hpp"

#include <algorithm>
#include <charconv>
#include <numeric>

#include <fmt/format.h>

#include "base/digest.hpp"
#include "base/precondition.hpp"
#include "geometry/numbers/real.hpp"
#include "prover/language/syntax/source.hpp"

namespace arcproof {
namespace {

void assign(Setting& setting, const std::string& name, std::string_view value) {
    if (!setting.emplace(name, value).second) throw BadValues(fmt::format("{} is given twice", name));
}

void check_setting_count(std::size_t count) {
    constexpr std::size_t most = 1'000'000;
    if (count > most) throw BadValues(fmt::format("a survey takes at most {} values", most));
}

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view blank = " \t\r\n";
    text.remove_prefix(std::min(text.find_first_not_of(blank), text.size()));
    return text.substr(0, text.find_last_not_of(blank) + 1);
}

// At the commas outside brackets.
std::vector<std::string_view> items_of(std::string_view text) {
    std::vector<std::string_view> items;
    std::size_t start = 0;
    int depth = 0;
    for (std::size_t k = 0; k < text.size(); ++k) {
        if (text[k] == '(' || text[k] == '[' || text[k] == '{') ++depth;
        if (text[k] == ')' || text[k] == ']' || text[k] == '}') --depth;
        if (text[k] != ',' || depth != 0) continue;
        items.push_back(trimmed(text.substr(start, k - start)));
        start = k + 1;
    }
    items.push_back(trimmed(text.substr(start)));
    return items;
}

std::pair<std::string, std::string_view> name_and_value(std::string_view text) {
    const std::size_t sign = text.find('=');
    const std::string_view name = trimmed(text.substr(0, sign));
    if (sign == std::string_view::npos || name.empty() || trimmed(text.substr(sign + 1)).empty()) {
        throw BadValues(fmt::format("expected NAME=VALUE, but found \"{}\"", text));
    }
    return {std::string(name), trimmed(text.substr(sign + 1))};
}

std::optional<std::int64_t> integer(std::string_view text) {
    text = trimmed(text);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}

// "-2", "1/3" or "0.25", of modest size.
Real fraction(std::string_view text) {
    text = trimmed(text);
    std::string above(text.substr(0, text.find('/')));
    std::string below(above.size() < text.size() ? text.substr(above.size() + 1) : "1");
    if (const std::size_t point = above.find('.'); point != std::string::npos) {
        above.erase(point, 1);
        below.append(above.size() - point, '0');
    }
    const auto numerator = integer(above);
    const auto denominator = integer(below);
    if (!numerator || !denominator || *denominator <= 0 || Real(*numerator).abs() > Real(*denominator) * 1'000'000) {
        throw BadValues(
            fmt::format("the ends of a grid are fractions between -10^6 and 10^6, but one is \"{}\"", text));
    }
    return Real(*numerator) / *denominator;
}

} // namespace

std::vector<Setting> list_settings(std::string_view text) {
    const auto [name, list] = name_and_value(text);
    std::vector<Setting> settings;
    for (const std::string_view value : items_of(list)) {
        if (value.empty()) throw BadValues(fmt::format("the list for {} has an empty value", name));
        assign(settings.emplace_back(), name, value);
    }
    return settings;
}

std::vector<Setting> grid_settings(std::string_view text, std::int64_t denominator) {
    const auto [name, range] = name_and_value(text);
    const std::size_t dots = range.find("..");
    if (dots == std::string_view::npos) throw BadValues(fmt::format("expected NAME=LOW..HIGH, but found \"{}\"", text));
    const Real low = fraction(range.substr(0, dots));
    const Real high = fraction(range.substr(dots + 2));
    std::vector<Real> values;
    for (std::int64_t below = 1; below <= denominator; ++below) {
        const std::int64_t last = (high * below).floor().to_int().value();
        for (std::int64_t above = (low * below).ceil().to_int().value(); above <= last; ++above) {
            if (std::gcd(above, below) == 1) values.emplace_back(above, below);
            check_setting_count(values.size());
        }
    }
    if (values.empty()) throw BadValues(fmt::format("the grid \"{}\" holds no fraction", text));
    std::ranges::sort(values);
    std::vector<Setting> settings;
    for (const Real& value : values) assign(settings.emplace_back(), name, value.str());
    return settings;
}

std::vector<Setting> table_settings(std::string_view bytes) {
    const language::Source source("", bytes);
    std::string_view text = source.text;
    std::vector<Setting> settings;
    for (int number = 1; !text.empty(); ++number) {
        const std::string_view whole = text.substr(0, text.find('\n'));
        text.remove_prefix(std::min(whole.size() + 1, text.size()));
        const std::string_view line = trimmed(whole.substr(0, whole.find('#')));
        if (line.empty()) continue;
        check_setting_count(settings.size() + 1);
        Setting& setting = settings.emplace_back();
        try {
            for (const std::string_view item : items_of(line)) {
                const auto [name, value] = name_and_value(item);
                assign(setting, name, value);
            }
        } catch (const BadValues& error) {
            throw BadValues(fmt::format("line {}: {}", number, error.what()));
        }
    }
    if (settings.empty()) throw BadValues("there are no values");
    return settings;
}

Setting one_setting(const std::vector<std::string>& items) {
    Setting setting;
    for (const std::string& item : items) {
        const auto [name, value] = name_and_value(item);
        assign(setting, name, value);
    }
    return setting;
}

Shard parse_shard(std::string_view text) {
    const std::size_t slash = text.find('/');
    const auto own = integer(text.substr(0, slash));
    const auto count = slash == std::string_view::npos ? std::nullopt : integer(text.substr(slash + 1));
    if (!own || !count || *own < 1 || *own > *count) {
        throw BadValues(fmt::format("a shard is K/N with K from 1 to N, but this is \"{}\"", text));
    }
    return {static_cast<std::size_t>(*own), static_cast<std::size_t>(*count)};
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
