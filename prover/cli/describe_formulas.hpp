// The list "formulas" of `arcproof describe`. Formulas share their parts, so each is written once, after its parts,
// and is known by its position.
#pragma once

#include <map>

#include <nlohmann/json.hpp>

#include "certificates/statement.hpp"
#include "geometry/shapes/shape.hpp"

namespace arcproof::cli {

class FormulaList {
public:
    const nlohmann::ordered_json& json() const { return list_; }

    std::size_t of_shape(const Shape& shape);
    std::size_t of_condition(const Regions& regions, RegionId condition);
    // The intersection of the regions, with the boundaries that language::contains_as_written() gives them.
    std::size_t as_written(const Statement& statement, const std::vector<RegionId>& regions);

private:
    using Positions = std::map<RegionId, std::size_t>;

    std::size_t add(nlohmann::ordered_json formula);
    std::size_t add(const char* kind, const std::vector<std::size_t>& parts);
    // Of the points z for which chart(z) is in the region. `known` is for this chart.
    std::size_t of_region(const Regions& regions, const Mobius& inversion, RegionId id, const Mobius& chart,
                          Positions& known);

    nlohmann::ordered_json list_ = nlohmann::ordered_json::array();
    std::map<std::string, std::size_t> by_text_;
    std::map<const void*, std::pair<Shape, std::size_t>> by_identity_; // keeps each shape alive, and so its identity
};

} // namespace arcproof::cli
