#include "prover/cli/describe_formulas.hpp"

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;

Json form_json(const Form& f) {
    return {{"kind", "form"}, {"coefficients", Json::array({f.a.str(), f.p.str(), f.q.str(), f.c.str()})}};
}

Json condition_json(const Region& region) {
    const Affine& f = region.affine;
    Json json{{"kind", "condition"}, {"coefficients", Json::array({f.c.str(), f.dm.str(), f.dn.str()})}};
    if (region.kind == Region::Kind::Frac) json["bound"] = region.bound.str();
    return json;
}

// The form f, if the region joins f > 0 with not (−f > 0). That is how a statement records `<` and `<=`.
std::optional<Form> written_side(const Regions& regions, const Region& region) {
    if (region.children.size() != 2) return std::nullopt;
    const Region& side = regions[region.children[0]];
    const Region& negated = regions[region.children[1]];
    const bool is_one = side.kind == Region::Kind::Form && negated.kind == Region::Kind::Not &&
                        regions[negated.children[0]].form == -side.form;
    return is_one ? std::optional(side.form) : std::nullopt;
}

} // namespace

std::size_t FormulaList::add(Json formula) {
    const auto [entry, is_new] = by_text_.try_emplace(formula.dump(), list_.size());
    if (is_new) list_.push_back(std::move(formula));
    return entry->second;
}

std::size_t FormulaList::add(const char* kind, const std::vector<std::size_t>& parts) {
    return add(Json{{"kind", kind}, {"parts", parts}});
}

std::size_t FormulaList::of_shape(const Shape& shape) {
    if (const auto known = by_identity_.find(shape.identity()); known != by_identity_.end())
        return known->second.second;
    std::vector<std::size_t> parts;
    parts.reserve(shape.parts().size());
    for (const Shape& part : shape.parts()) parts.push_back(of_shape(part));
    const Shape::Kind kind = shape.kind();
    const std::size_t position = kind == Shape::Kind::Form ? add(form_json(shape.form()))
                                                           : add(kind == Shape::Kind::And  ? "and"
                                                                 : kind == Shape::Kind::Or ? "or"
                                                                                           : "not",
                                                                 parts);
    by_identity_.try_emplace(shape.identity(), shape, position);
    return position;
}

std::size_t FormulaList::of_condition(const Regions& regions, RegionId condition) {
    Positions known;
    return of_region(regions, {}, condition, {}, known);
}

std::size_t FormulaList::as_written(const Statement& statement, const std::vector<RegionId>& regions) {
    Positions known;
    std::vector<std::size_t> parts;
    parts.reserve(regions.size());
    for (const RegionId id : regions) parts.push_back(of_region(statement.regions, statement.inversion, id, {}, known));
    return add("and", parts);
}

std::size_t FormulaList::of_region(const Regions& regions, const Mobius& inversion, RegionId id, const Mobius& chart,
                                   Positions& known) {
    if (const auto found = known.find(id); found != known.end()) return found->second;
    const Region& region = regions[id];
    const auto joined = [&](const char* kind) {
        if (const std::optional<Form> side = written_side(regions, region)) {
            Json json = form_json(side->pulled_back(chart));
            json["closed"] = region.kind == Region::Kind::Or;
            return add(std::move(json));
        }
        std::vector<std::size_t> parts;
        parts.reserve(region.children.size());
        for (const RegionId child : region.children)
            parts.push_back(of_region(regions, inversion, child, chart, known));
        return add(kind, parts);
    };
    const auto image = [&](const Mobius& map) {
        Positions in_new_chart;
        return of_region(regions, inversion, region.children[0], map.inverse() * chart, in_new_chart);
    };
    switch (region.kind) {
    case Region::Kind::Form: return known[id] = add(form_json(region.form.pulled_back(chart)));
    case Region::Kind::Ge:
    case Region::Kind::Frac: return known[id] = add(condition_json(region));
    case Region::Kind::And: return known[id] = joined("and");
    case Region::Kind::Or: return known[id] = joined("or");
    case Region::Kind::Not: return known[id] = joined("not");
    case Region::Kind::Shift: return known[id] = image(Mobius::translation(region.family.offset.base));
    case Region::Kind::Scale: return known[id] = image(Mobius::scaling(region.family.offset.base));
    case Region::Kind::Conj: return known[id] = image(Mobius::conjugation());
    case Region::Kind::Invert: return known[id] = image(inversion);
    default: return add(Json{{"kind", "unknown"}});
    }
}

} // namespace arcproof::cli
