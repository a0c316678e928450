#include "prover/language/label.hpp"

#include <charconv>
#include <map>

namespace arcproof::derive {
namespace {

std::string ranges_text(std::vector<std::int64_t> indices) {
    std::ranges::sort(indices);
    std::string out;
    for (std::size_t first = 0; first < indices.size();) {
        std::size_t last = first;
        while (last + 1 < indices.size() && indices[last + 1] - 1 == indices[last]) ++last;
        out += (out.empty() ? "" : ", ") + std::to_string(indices[first]);
        if (last > first) out += (last == first + 1 ? ", " : "..") + std::to_string(indices[last]);
        first = last + 1;
    }
    return out;
}

} // namespace

Label parse_label(const std::string& text) {
    const std::size_t open = text.find('[');
    if (open == std::string::npos || !text.ends_with(']')) return {text};
    std::int64_t index = 0;
    const auto [end, error] = std::from_chars(&text[open + 1], &text.back(), index);
    return error == std::errc() && end == &text.back() ? Label{text.substr(0, open), index} : Label{text};
}

std::vector<std::string> merge_labels(const std::vector<std::string>& labels) {
    std::map<std::string, std::vector<std::int64_t>> by_stem;
    std::vector<std::string> others;
    for (const std::string& text : labels) {
        const Label label = parse_label(text);
        if (label.index) {
            by_stem[label.stem].push_back(*label.index);
        } else {
            others.push_back(text);
        }
    }
    std::vector<std::string> out;
    out.reserve(by_stem.size() + others.size());
    for (const auto& [stem, indices] : by_stem) out.push_back(stem + "[" + ranges_text(indices) + "]");
    out.insert(out.end(), others.begin(), others.end());
    return out;
}

std::string unused_name(const Document& document, std::string wanted) {
    const auto is_taken = [&](const std::string& name) { return parse_label(name).stem == wanted; };
    while (std::ranges::any_of(document.defined_names, is_taken)) wanted += wanted.back();
    return wanted;
}

NamedRegions numbered(const Statement& statement, const std::string& stem) {
    const std::map<std::string, RegionId> by_name(statement.names.begin(), statement.names.end());
    NamedRegions out;
    while (true) {
        const auto found = by_name.find(stem + "[" + std::to_string(out.regions.size() + 1) + "]");
        if (found == by_name.end()) return out;
        out.labels.push_back(found->first);
        out.regions.push_back(found->second);
    }
}

} // namespace arcproof::derive
