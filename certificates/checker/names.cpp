#include "names.hpp"

#include "checker.hpp"

#include <algorithm>
#include <cstdlib>

namespace arcproof::checker {
namespace {

// A Latin letter, or a Greek one that looks like none. Returns its length, or 0.
std::size_t letter_length(std::string_view word) {
    constexpr std::string_view others = "ΓΔΘΛΞΠΣΦΨΩαβγδεζηθκλμξρστφχψωϵϕàáâäçèéêëñóôöüÄÉÖÜ"; // two bytes each
    if ((word[0] >= 'A' && word[0] <= 'Z') || (word[0] >= 'a' && word[0] <= 'z')) return 1;
    return word.size() >= 2 && others.find(word.substr(0, 2)) != others.npos ? 2 : 0;
}

bool is_identifier(std::string_view word) {
    constexpr std::size_t longest = 60;
    if (word.empty() || word.size() > longest || letter_length(word) == 0) return false;
    for (; !word.empty(); word.remove_prefix(std::max<std::size_t>(letter_length(word), 1)))
        if (letter_length(word) == 0 && word.find_first_of("0123456789_'") != 0) return false;
    return true;
}

// An identifier that cannot be read as a word of the language or of the output, or as r12.
bool is_free_word(std::string_view word) {
    constexpr std::string_view words =
        " B G Im Re S all and bijective branch building by cell choice claim conj cos cot cylinder digit disjoint "
        "domain empty for fundamental i if in include inf interval into inversion line map markov minus mod nearest "
        "not on or parameter partition pi plane proved refuted root sin space sqrt subset system tan tiling to "
        "trapping union walk warning weak z ";
    return is_identifier(word) && words.find(join(" ", word, " ")) == words.npos &&
           (word[0] != 'r' || word.size() == 1 || word.find_first_not_of("0123456789", 1) != word.npos);
}

// The K and the 3 of K[3].
std::optional<std::pair<std::string, long>> split_index(const std::string& label) {
    const std::size_t open = label.find('[');
    if (open == label.npos || label.size() - open > 12 || !is_identifier(label.substr(0, open))) return {};
    const long index = std::strtol(&label[open + 1], nullptr, 10);
    if (label.substr(open) != join("[", std::to_string(index), "]")) return {};
    return std::pair(label.substr(0, open), index);
}

// The characters that break a line, reverse the text or cannot be seen.
bool is_layout_mark(unsigned code) {
    constexpr std::array<std::array<unsigned, 2>, 9> ranges = {{{0xAD, 0xAD},
                                                                {0x61C, 0x61C},
                                                                {0x180E, 0x180E},
                                                                {0x200B, 0x200F},
                                                                {0x2028, 0x202E},
                                                                {0x2060, 0x206F},
                                                                {0xFEFF, 0xFEFF},
                                                                {0xFFF9, 0xFFFF},
                                                                {0xE0000, 0xE007F}}};
    return std::ranges::any_of(ranges, [code](const auto& range) { return range[0] <= code && code <= range[1]; });
}

} // namespace

Names::Names(const Statement& statement) : of_regions_(statement.regions.size()) {
    for (const auto& [region, label] : statement.labels) {
        account_.hold(2 * (label.size() + 2 * entry_overhead));
        if (const std::size_t colon = label.find(": "); colon != label.npos)
            suggestions_.emplace(label.substr(0, colon), label.substr(colon + 2));
    }
    taken_ = {{"m", nullptr}, {"n", nullptr}};
    if (root_field) taken_["theta"] = nullptr;
    if (const std::string name = suggestion("parameter"); is_free_word(name) && !taken_.contains(name))
        parameter = name;
    if (statement.parametric) taken_[parameter] = nullptr;
    for (const auto& [region, label] : statement.labels)
        if ((is_free_word(label) || split_index(label)) && taken_.emplace(label, region).second)
            of_regions_.at(region->number).push_back(label);
}

std::string Names::suggestion(const std::string& subject) const {
    return suggestions_.contains(subject) ? suggestions_.at(subject) : "";
}

VariableNames Names::variables(const std::string& subject) const {
    const std::string names = suggestion(subject), first = names.substr(0, names.find(' '));
    const std::string second = first != names ? names.substr(first.size() + 1) : first == "n" ? "m" : "n";
    const auto is_free = [&](const std::string& name) {
        return name == "m" || name == "n" || (is_free_word(name) && !taken_.contains(name));
    };
    return is_free(first) && is_free(second) && first != second ? VariableNames{first, second} : m_and_n;
}

std::vector<std::string> Names::ranges(const Regions& regions) const {
    std::vector<std::string> found;
    for (const std::string& label : of(regions.at(0))) {
        const auto start = split_index(label);
        if (!start) continue;
        long index = start->second;
        const auto is_next = [&](const Region* region) {
            spend(100);
            const auto owner = taken_.find(join(start->first, "[", std::to_string(index++), "]"));
            return owner != taken_.end() && owner->second == region;
        };
        if (std::ranges::all_of(regions, is_next))
            found.push_back(join(label.substr(0, label.size() - 1), "..", std::to_string(index - 1), "]"));
    }
    return found;
}

std::string displayed(std::string_view name) {
    std::string result;
    for (std::size_t start = 0, end = 0; start < name.size(); start = end) {
        unsigned code = static_cast<unsigned char>(name[start]);
        if (code >= 0xC0) code &= code >= 0xF0 ? 0x07U : code >= 0xE0 ? 0x0FU : 0x1FU;
        for (end = start + 1; end < name.size() && (name[end] & 0xC0) == 0x80; ++end)
            code = code << 6U | (name[end] & 0x3F);
        result += is_layout_mark(code) ? "?" : name.substr(start, end - start);
    }
    return result;
}

} // namespace arcproof::checker
