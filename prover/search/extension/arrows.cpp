#include "prover/search/extension/arrows.hpp"

#include "base/parallel.hpp"

namespace arcproof::dual {
namespace {

// A short rational point may be a pole, or be taken onto a circle.
FloatPoint generic_point_near(FloatPoint rational, const FloatShape& shape, const Space& space) {
    for (int k = 12; k < 48; k += 2) {
        const FloatPoint z =
            rational + std::ldexp(1.0, -k) * FloatPoint(0.7548776662466927, space.line ? 0 : 0.5698402909980532);
        if (shape.contains(z) && shape.contains(rational + (z - rational) * 2.0)) return z;
    }
    return rational;
}

} // namespace

ArrowTable::ArrowTable(const TransitionGraph& table)
    : map_(table.map()), pieces_(table.tiles()), lattice_families_(pieces_.size()) {
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        points_.push_back(table.point_in(piece));
        float_pieces_.emplace_back(pieces_[piece], map_.space);
        samples_.push_back(generic_point_near(to_point(points_.back()), float_pieces_.back(), map_.space));
    }
    for (std::size_t k = 0; k < map_.families.size(); ++k) {
        add_family(table.frame(k));
        if (!families_[k].has_single_digit) note_where_it_applies(k);
    }
}

void ArrowTable::add_family(const Offset& frame) {
    const std::size_t position = families_.size();
    const BranchFamily& exact = map_.families[position];
    families_.push_back({frame, FloatLattice(frame, map_.space), FloatMobius(exact.mobius),
                         FloatMobius(exact.mobius.inverse()), FloatShape(exact.source, map_.space),
                         exact.has_single_digit()});
    FamilyArrows& family = families_.back();
    for (const BranchFamily::Entry& entry : exact.table) {
        const FloatShape target(entry.target, map_.space);
        std::vector<bool>& inside = family.in_target.emplace_back();
        for (const FloatPoint z : samples_) inside.push_back(target.contains(z));
    }
    if (!family.has_single_digit) family.near = map_.space.line ? Site{200, 0} : Site{16, 16};
    const std::int64_t row_length = 2 * family.near[1] + 1;
    family.near_sources.resize((2 * family.near[0] + 1) * row_length);
    parallel_for(family.near_sources.size(), [&](std::size_t place) {
        const auto k = static_cast<std::int64_t>(place);
        SourceSearch branch = cylinder(position, {k / row_length - family.near[0], k % row_length - family.near[1]});
        for (std::size_t piece = 0; piece < pieces_.size(); ++piece)
            family.near_sources[place].push_back(source_in(branch, piece));
    });
}

// A piece that only far digits reach is asked about its own point.
void ArrowTable::note_where_it_applies(std::size_t family) {
    std::vector<bool> applies(pieces_.size(), map_.has_digit_rules());
    for (const std::vector<std::uint32_t>& sources : families_[family].near_sources) {
        for (const std::uint32_t source : sources) {
            if (source != no_source) applies[source] = true;
        }
    }
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
        const std::optional<Branch> own = applies[piece] ? std::nullopt : map_.branch_at(points_[piece]);
        if (applies[piece] || (own && own->family == family)) lattice_families_[piece].push_back(family);
    }
}

ArrowTable::SourceSearch ArrowTable::cylinder(std::size_t family, const Site& site) const {
    const FamilyArrows& arrows = families_[family];
    return {arrows, arrows.lattice.at(site), map_.families[family].entries_of(arrows.frame.at({site[0], site[1]}))};
}

std::uint32_t ArrowTable::source_in(SourceSearch& cylinder, std::size_t piece) const {
    const FamilyArrows& family = cylinder.family;
    if (std::ranges::none_of(cylinder.entries, [&](std::size_t entry) { return family.in_target[entry][piece]; }))
        return no_source;
    const FloatPoint z = family.inverse(samples_[piece] + cylinder.digit);
    if (!family.source.contains(z)) return no_source;
    for (std::uint32_t& source : cylinder.sources) {
        if (!float_pieces_[source].contains(z)) continue;
        std::swap(source, cylinder.sources.front());
        return cylinder.sources.front();
    }
    const auto found = std::ranges::find_if(float_pieces_, [&](const FloatShape& shape) { return shape.contains(z); });
    if (found == float_pieces_.end()) return no_source;
    return cylinder.sources.emplace_back(static_cast<std::uint32_t>(found - float_pieces_.begin()));
}

std::uint32_t ArrowTable::far_source(std::size_t family, std::size_t piece, const Site& site) const {
    const FamilyArrows& arrows = families_[family];
    SourceSearch branch = cylinder(family, site);
    const Site nearest{std::clamp(site[0], -arrows.near[0], arrows.near[0]),
                       std::clamp(site[1], -arrows.near[1], arrows.near[1])};
    if (const std::uint32_t likely = arrows.near_source(piece, nearest); likely != no_source) branch.sources = {likely};
    return source_in(branch, piece);
}

std::vector<Arrow> ArrowTable::onto(std::size_t piece, FloatPoint w, double radius) const {
    std::vector<Arrow> out;
    visit_onto(piece, w, radius, [&](const Arrow& arrow) { out.push_back(arrow); });
    return out;
}

Form ArrowTable::before(const Form& disk, const Arrow& arrow) const {
    const Complex digit = families_[arrow.family].frame.at({arrow.site[0], arrow.site[1]});
    return disk.shifted(-digit).pulled_back(map_.families[arrow.family].mobius).primitive();
}

} // namespace arcproof::dual
