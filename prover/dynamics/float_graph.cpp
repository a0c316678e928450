#include "prover/dynamics/float_graph.hpp"

#include "base/parallel.hpp"
#include "geometry/shapes/rounding.hpp"

namespace arcproof {

FloatGraph::FloatGraph(PointedPartition partition)
    : PointedPartition(std::move(partition)), lattice_families_(piece_count()) {
    for (std::size_t k = 0; k < piece_count(); ++k) {
        float_pieces_.emplace_back(piece(k), map().space);
        samples_.push_back(to_point(generic_point(piece(k), point_in(k), map().space)));
    }
    for (std::size_t k = 0; k < map().families.size(); ++k) {
        add_family(k);
        if (!families_[k].has_single_digit) note_where_it_applies(k);
    }
}

void FloatGraph::add_family(std::size_t position) {
    const BranchFamily& exact = map().families[position];
    families_.push_back({FloatLattice(frame(position), map().space), FloatMobius(exact.mobius),
                         FloatMobius(exact.mobius.inverse()), FloatShape(exact.source, map().space),
                         exact.has_single_digit()});
    FamilyArrows& family = families_.back();
    for (const BranchFamily::Entry& entry : exact.table) {
        const FloatShape target(entry.target, map().space);
        std::vector<bool>& inside = family.in_target.emplace_back();
        for (const FloatPoint z : samples_) inside.push_back(target.contains(z));
    }
    if (!family.has_single_digit) family.near = map().space.line ? Site{200, 0} : Site{16, 16};
    const std::int64_t row_length = 2 * family.near[1] + 1;
    family.near_sources.resize((2 * family.near[0] + 1) * row_length);
    parallel_for(family.near_sources.size(), [&](std::size_t place) {
        const auto k = static_cast<std::int64_t>(place);
        SourceSearch branch = cylinder(position, {k / row_length - family.near[0], k % row_length - family.near[1]});
        for (std::size_t piece = 0; piece < piece_count(); ++piece)
            family.near_sources[place].push_back(source_in(branch, piece));
    });
}

// A piece that only far digits reach is asked about its own point.
void FloatGraph::note_where_it_applies(std::size_t family) {
    std::vector<bool> applies(piece_count(), map().has_digit_rules());
    for (const std::vector<std::uint32_t>& sources : families_[family].near_sources) {
        for (const std::uint32_t source : sources) {
            if (source != no_source) applies[source] = true;
        }
    }
    for (std::size_t piece = 0; piece < piece_count(); ++piece) {
        const std::optional<Branch> own = applies[piece] ? std::nullopt : map().branch_at(point_in(piece));
        if (applies[piece] || (own && own->family == family)) lattice_families_[piece].push_back(family);
    }
}

FloatGraph::SourceSearch FloatGraph::cylinder(std::size_t family, const Site& site) const {
    const FamilyArrows& arrows = families_[family];
    return {arrows, arrows.lattice.at(site), map().families[family].entries_of(frame(family).at({site[0], site[1]}))};
}

std::uint32_t FloatGraph::source_in(SourceSearch& cylinder, std::size_t piece) const {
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

std::uint32_t FloatGraph::far_source(std::size_t family, std::size_t piece, const Site& site) const {
    const FamilyArrows& arrows = families_[family];
    SourceSearch branch = cylinder(family, site);
    const Site nearest{std::clamp(site[0], -arrows.near[0], arrows.near[0]),
                       std::clamp(site[1], -arrows.near[1], arrows.near[1])};
    if (const std::uint32_t likely = arrows.near_source(piece, nearest); likely != no_source) branch.sources = {likely};
    return source_in(branch, piece);
}

std::vector<Arrow> FloatGraph::onto(std::size_t piece, FloatPoint w, double radius) const {
    std::vector<Arrow> out;
    visit_onto(piece, w, radius, [&](const Arrow& arrow) { out.push_back(arrow); });
    return out;
}

std::vector<std::optional<std::size_t>> FloatGraph::sources_under(const Branch& branch) const {
    SourceSearch search{families_[branch.family], to_point(branch.digit),
                        map().family_of(branch).entries_of(branch.digit)};
    std::vector<std::optional<std::size_t>> out(piece_count());
    for (std::size_t piece = 0; piece < out.size(); ++piece) {
        if (const std::uint32_t source = source_in(search, piece); source != no_source) out[piece] = source;
    }
    return out;
}

Form FloatGraph::before(const Form& disk, const Arrow& arrow) const {
    return disk.shifted(-digit(arrow)).pulled_back(map().families[arrow.family].mobius).primitive();
}

} // namespace arcproof
