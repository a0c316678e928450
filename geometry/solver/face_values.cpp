#include "geometry/solver/face_values.hpp"

#include "base/precondition.hpp"

namespace arcproof {

FaceValues::FaceValues(const std::vector<Form>& walls, Formulas& formulas, Budget& budget)
    : formulas_(&formulas), budget_(&budget) {
    for (std::size_t k = 0; k < walls.size(); ++k) walls_.emplace(formulas.forms().literal(Z, walls[k]), k);
}

std::optional<std::size_t> FaceValues::wall_of(Literal literal) const {
    const auto found = walls_.find(literal & ~1U);
    return found == walls_.end() ? std::nullopt : std::optional(found->second);
}

void FaceValues::load(std::span<const Formula> list) {
    items_.clear();
    parts_.clear();
    loaded_.clear();
    positions_.resize(formulas_->node_count());
    for (const Formula f : list) loaded_.push_back(link_to(f));
    values_.assign(items_.size(), {});
    budget_->spend(items_.size() / 4);
}

FaceValues::Link FaceValues::link_to(Formula f) {
    ARCPROOF_EXPECTS(!formulas_->has(f, Formulas::Moves));
    Item item{Formula{id(f) & ~1U}};
    std::uint32_t& position = positions_[id(f) / 2];
    if (position < items_.size() && items_[position].whole == item.whole) return position * 2 + id(f) % 2;
    if (formulas_->kind(f) == Formulas::Kind::Sign) {
        item.wall = wall_of(formulas_->literal(f));
    } else if (formulas_->has(f, Formulas::OnZ)) {
        std::vector<Link> links;
        for (const Formula part : formulas_->parts(f)) links.push_back(link_to(part));
        if (std::ranges::any_of(links, [&](Link link) { return items_[link / 2].has_walls(); })) {
            item.is_two = formulas_->kind(f) == Formulas::Kind::Two;
            item.first_part = static_cast<std::uint32_t>(parts_.size());
            item.part_count = static_cast<std::uint32_t>(links.size());
            parts_.insert(parts_.end(), links.begin(), links.end());
        }
    }
    position = static_cast<std::uint32_t>(items_.size());
    items_.push_back(item);
    return position * 2 + id(f) % 2;
}

void FaceValues::evaluate(const std::vector<FaceList::Block>& positive) {
    budget_->spend(1 + parts_.size() / 64);
    for (std::size_t k = 0; k < items_.size(); ++k) {
        const Item& item = items_[k];
        auto& [is_false, is_true] = values_[k];
        if (item.wall) {
            is_true = positive[*item.wall];
            is_false = ~is_true;
        } else if (item.has_walls() && !item.is_two) {
            is_true.set();
            is_false.reset();
            for (const Link part : parts(item)) {
                is_true &= where(part, true);
                is_false |= where(part, false);
            }
        } else if (item.whole == Formula::False) {
            is_false.set();
        }
    }
}

Formula FaceValues::rest_of(Link link, std::size_t face) {
    const std::size_t bit = face % FaceList::block_size;
    if (where(link, true)[bit]) return Formula::True;
    if (where(link, false)[bit]) return Formula::False;
    Item& item = items_[link / 2];
    if (!item.has_walls()) return negated_if(link % 2 != 0, item.whole);
    if (item.face != face) {
        std::vector<Formula> rests;
        for (const Link part : parts(item)) {
            if (item.is_two || !where(part, true)[bit]) rests.push_back(rest_of(part, face));
        }
        item.face = face;
        item.rest = item.is_two ? formulas_->two_of(rests) : formulas_->all_of(rests);
    }
    return negated_if(link % 2 != 0, item.rest);
}

} // namespace arcproof
