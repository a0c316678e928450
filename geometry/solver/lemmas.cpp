#include "geometry/solver/lemmas.hpp"

#include "geometry/solver/tuning.hpp"

namespace arcproof {
namespace {

template <class T>
void make_room_for(std::vector<T>& list, std::size_t index) {
    if (index >= list.size()) list.resize(index + index / 2 + 64);
}

} // namespace

void Lemmas::assume(Literal literal) {
    make_room_for(is_assumed_, literal);
    is_assumed_[literal] = 1;
    path_.push_back(literal);
}

void Lemmas::retract() {
    is_assumed_[path_.back()] = 0;
    path_.pop_back();
}

void Lemmas::clear_path() {
    while (!path_.empty()) retract();
}

void Lemmas::add(Index& index, std::uint32_t key, StepId step) {
    make_room_for(index, key);
    entries_.push_back({step, std::exchange(index[key], static_cast<std::uint32_t>(entries_.size()))});
}

bool Lemmas::applies(StepId step) {
    auto [next, last] = premises_of(step);
    while (next < last && premises_[next] < is_assumed_.size() && is_assumed_[premises_[next]] != 0) ++next;
    return next == last;
}

bool Lemmas::has_premise(StepId step, Literal literal) {
    const auto [first, last] = premises_of(step);
    return std::find(premises_.begin() + first, premises_.begin() + last, literal) != premises_.begin() + last;
}

std::optional<StepId> Lemmas::find(const Index& index, std::uint32_t key) {
    std::uint32_t position = key < index.size() ? index[key] : 0;
    for (int tried = 0; position != 0 && tried < solver_tuning::most_lemmas_tried; ++tried) {
        const auto [step, earlier] = entries_[position];
        if (applies(step)) return step;
        position = earlier;
    }
    return std::nullopt;
}

Lemmas::Slice Lemmas::premises_of(StepId id) {
    make_room_for(slices_, id);
    if (slices_[id].first != Slice().first) return slices_[id];
    const Step step = (*proof_)[id];
    std::array<Slice, 2> of_children{};
    for (std::size_t k = 0; k < step.children.size(); ++k) of_children.at(k) = premises_of(step.children[k]);
    const auto first = static_cast<std::uint32_t>(premises_.size());
    const auto add_once = [&](Literal literal) {
        if (std::find(premises_.begin() + first, premises_.end(), literal) == premises_.end())
            premises_.push_back(literal);
    };
    if (step.rule != Rule::Branch) std::ranges::for_each(step.literals, add_once);
    for (const auto& [from, to] : of_children) {
        for (std::uint32_t k = from; k < to; ++k) {
            if (premises_[k] / 2 != step.literals[0] / 2) add_once(premises_[k]);
        }
    }
    return slices_[id] = {first, static_cast<std::uint32_t>(premises_.size())};
}

} // namespace arcproof
