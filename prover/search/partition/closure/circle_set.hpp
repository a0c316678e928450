// A growing list of distinct lines and circles.
#pragma once

#include <unordered_map>
#include <vector>

#include "base/precondition.hpp"
#include "geometry/shapes/form.hpp"

namespace arcproof {

// The length of its longest coefficient.
inline std::size_t bits_of(const Form& form) {
    return std::max({form.a.bits(), form.p.bits(), form.q.bits(), form.c.bits()});
}

// The circles are numbered from 0, in order of first appearance. Every form that is passed in must be unoriented.
class CircleSet {
public:
    CircleSet() = default;
    explicit CircleSet(const std::vector<Form>& circles) {
        for (const Form& circle : circles) add(circle);
    }

    // The number of the circle, whether it is new or not.
    std::uint32_t add(const Form& circle) {
        ARCPROOF_EXPECTS(circle.leading_sign() > 0);
        const auto [place, is_new] = index_.try_emplace(circle, static_cast<std::uint32_t>(list_.size()));
        if (is_new) list_.push_back(circle);
        return place->second;
    }
    std::optional<std::uint32_t> find(const Form& circle) const {
        const auto place = index_.find(circle);
        return place == index_.end() ? std::nullopt : std::optional(place->second);
    }
    const std::vector<Form>& list() const { return list_; }
    std::size_t size() const { return list_.size(); }

private:
    std::vector<Form> list_;
    std::unordered_map<Form, std::uint32_t, Hash> index_;
};

} // namespace arcproof
