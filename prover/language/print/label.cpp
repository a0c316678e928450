#include "prover/language/print/label.hpp"

#include <charconv>
#include <map>

namespace arcproof {
namespace {

// Three or more indices in a row make a range.
Expression indexed_by(const std::string& stem, std::vector<std::int64_t> indices) {
    std::ranges::sort(indices);
    Expression tree{.kind = Expression::Kind::Index, .text = stem};
    for (std::size_t first = 0; first < indices.size();) {
        std::size_t last = first;
        while (last + 1 < indices.size() && indices[last + 1] - 1 == indices[last]) ++last;
        if (last == first + 1) last = first;
        const Expression from = expression::rational(indices[first]);
        const Expression range{.kind = Expression::Kind::Range,
                               .children = {from, expression::rational(indices[last])}};
        tree.children.push_back(last == first ? from : range);
        first = last + 1;
    }
    return tree;
}

} // namespace

IndexedName parse_label(const std::string& text) {
    const std::size_t open = text.find_first_of("[ +-*/(");
    if (open == std::string::npos || text[open] != '[' || !text.ends_with(']')) return {text};
    std::int64_t index = 0;
    const auto [end, error] = std::from_chars(&text[open + 1], &text.back(), index);
    return error == std::errc() && end == &text.back() ? IndexedName{text.substr(0, open), index} : IndexedName{text};
}

std::vector<Expression> merge_labels(const std::vector<std::string>& labels) {
    std::map<std::string, std::vector<std::int64_t>> by_stem;
    std::vector<Expression> out;
    for (const std::string& text : labels) {
        const IndexedName label = parse_label(text);
        if (label.index) {
            by_stem[label.stem].push_back(*label.index);
        } else {
            out.push_back(expression::read(text));
        }
    }
    auto place = out.begin();
    for (const auto& [stem, indices] : by_stem) place = out.insert(place, indexed_by(stem, indices)) + 1;
    return out;
}

std::string unused_name(const std::vector<std::string>& defined_names, std::string wanted) {
    const auto is_taken = [&](const std::string& name) { return parse_label(name).stem == wanted; };
    while (std::ranges::any_of(defined_names, is_taken)) wanted += wanted.back();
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

} // namespace arcproof
