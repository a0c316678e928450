// Names of regions, such as K and K[3], and the numbered families that they form.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "prover/language/document.hpp"
#include "prover/language/print/expression.hpp"

namespace arcproof {

struct IndexedName {
    std::string stem;
    std::optional<std::int64_t> index{};
};

// "K[3]" gives K and 3. Any text that is not just one indexed name is its own stem.
IndexedName parse_label(const std::string& text);

// The same union in fewer words: K[1], K[2], K[3], K[8], V gives K[1..3, 8] and V. Each label is a region in the .cf
// language.
std::vector<Expression> merge_labels(const std::vector<std::string>& labels);

// `wanted`, with its last letter repeated until it differs from the names.
std::string unused_name(const std::vector<std::string>& defined_names, std::string wanted);

struct NamedRegions {
    std::vector<RegionId> regions;
    std::vector<std::string> labels;
};

// STEM[1], STEM[2], ... for as long as they are defined.
NamedRegions numbered(const Statement& statement, const std::string& stem);

} // namespace arcproof
