// Finds the piece that holds a point, in floating point.
#pragma once

#include "geometry/shapes/floating.hpp"
#include "prover/output/canvas/panel.hpp"

namespace arcproof::figures {

// Safe to share between threads.
class PieceFinder {
public:
    // It is quick for points in the view.
    PieceFinder(const std::vector<Patch>& pieces, const View& view);

    std::optional<std::size_t> find(FloatPoint z) const;

private:
    static constexpr std::size_t squares = 128; // along each side of the view
    // Of a coordinate in the view.
    static std::size_t square_of(double coordinate);

    FloatPoint centre_;
    double radius_;
    std::vector<FloatShape> pieces_;
    std::vector<std::vector<std::size_t>> candidates_; // for each square
};

} // namespace arcproof::figures
