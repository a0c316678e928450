#include "prover/output/figures/orbits/piece_finder.hpp"

#include <algorithm>

namespace arcproof::figures {

PieceFinder::PieceFinder(const std::vector<Patch>& pieces, const View& view)
    : centre_(to_point(view.centre)), radius_(view.radius.to_double()), candidates_(squares * squares) {
    constexpr double slack = 1e-3;
    for (std::size_t k = 0; k < pieces.size(); ++k) {
        pieces_.emplace_back(pieces[k].shape, view.space);
        Bounds bounds = bounds_in(pieces[k].shape, view);
        if (bounds.is_empty()) bounds = {{-1, -1}, {1, 1}}; // it is too small to trace
        for (std::size_t x = square_of(bounds.low.real() - slack); x <= square_of(bounds.high.real() + slack); ++x) {
            for (std::size_t y = square_of(bounds.low.imag() - slack); y <= square_of(bounds.high.imag() + slack);
                 ++y) {
                candidates_[x * squares + y].push_back(k);
            }
        }
    }
}

std::size_t PieceFinder::square_of(double coordinate) {
    const double place = (coordinate + 1) / 2 * squares;
    return place > 0 ? static_cast<std::size_t>(std::min(place, squares - 1.0)) : 0;
}

std::optional<std::size_t> PieceFinder::find(FloatPoint z) const {
    const FloatPoint place = (z - centre_) / radius_;
    if (!(std::max(std::abs(place.real()), std::abs(place.imag())) <= 1)) {
        const auto piece = std::ranges::find_if(pieces_, [&](const FloatShape& shape) { return shape.contains(z); });
        return piece == pieces_.end() ? std::nullopt : std::optional<std::size_t>(piece - pieces_.begin());
    }
    for (const std::size_t k : candidates_[square_of(place.real()) * squares + square_of(place.imag())]) {
        if (pieces_[k].contains(z)) return k;
    }
    return std::nullopt;
}

} // namespace arcproof::figures
