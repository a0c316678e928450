#include "prover/tools/dual/arrows.hpp"

namespace arcproof::dual {

ArrowTable::ArrowTable(BranchTable& table) : map_(table.map()), pieces_(table.tiles()) {
    for (std::size_t piece = 0; piece < pieces_.size(); ++piece) points_.push_back(table.point_in(piece));
    for (std::size_t k = 0; k < map_.families.size(); ++k) {
        const BranchFamily& exact = map_.families[k];
        FamilyArrows family{table.frame(k), FloatLattice(table.frame(k), map_.space), FloatMobius(exact.mobius),
                            FloatMobius(exact.mobius.inverse())};
        for (const Shape& piece : pieces_) family.images.push_back(table.decompose(k, piece));
        if (table.tiles().size() > table.piece_count()) throw Undecided("the partition is not building");
        if (!exact.has_single_digit()) family.near = map_.space.line ? Site{200, 0} : Site{16, 16};
        for (std::int64_t m = -family.near[0]; m <= family.near[0]; ++m) {
            for (std::int64_t n = -family.near[1]; n <= family.near[1]; ++n)
                family.near_sources.push_back(family.sources_at({m, n}));
        }
        families_.push_back(std::move(family));
    }
}

std::vector<std::uint32_t> ArrowTable::FamilyArrows::sources_at(const Site& site) const {
    std::vector<std::uint32_t> out(images.size(), no_source);
    for (std::uint32_t source = 0; source < images.size(); ++source) {
        for (const auto& [body, digits] : images[source]) {
            if (!holds(digits, site)) continue;
            for (const std::size_t piece : body) out[piece] = source;
            if (body.size() == images.size()) return out;
        }
    }
    return out;
}

std::uint32_t ArrowTable::FamilyArrows::source(std::size_t piece, const Site& site) const {
    if (std::abs(site[0]) > near[0] || std::abs(site[1]) > near[1]) return sources_at(site)[piece];
    return near_sources[(site[0] + near[0]) * (2 * near[1] + 1) + site[1] + near[1]][piece];
}

std::vector<std::size_t> ArrowTable::lattice_families_on(std::size_t piece) const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < families_.size(); ++k) {
        if (!map_.families[k].has_single_digit() && !families_[k].images[piece].empty()) out.push_back(k);
    }
    return out;
}

std::vector<Arrow> ArrowTable::onto(std::size_t piece, FloatPoint w, double radius) const {
    std::vector<Arrow> out;
    out.reserve(16); // the search for edges spends most of its time here
    for (std::size_t k = 0; k < families_.size(); ++k) {
        const FamilyArrows& family = families_[k];
        const auto add = [&](const Site& site) {
            const std::uint32_t source = family.source(piece, site);
            if (source != no_source) out.push_back({k, site, family.lattice.at(site), source});
        };
        if (map_.families[k].has_single_digit()) {
            add({0, 0});
        } else {
            family.lattice.visit_within(-w, radius, add);
        }
    }
    return out;
}

Form ArrowTable::before(const Form& disk, const Arrow& arrow) const {
    const Complex digit = families_[arrow.family].frame.at({arrow.site[0], arrow.site[1]});
    return disk.shifted(-digit).pulled_back(map_.families[arrow.family].mobius).primitive();
}

} // namespace arcproof::dual
