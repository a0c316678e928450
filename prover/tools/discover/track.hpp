// The order in which other circles cross a line, or half of a circle.
#pragma once

#include "geometry/shapes/form.hpp"
#include "prover/tools/discover/sign_vector.hpp"

namespace arcproof {

// (p + q·√radicand)/r, in integers, with r > 0 and radicand >= 0.
struct Root {
    Real p, q, radicand, r;
};

// Exact: −1, 0 or 1.
int compare(const Root& a, const Root& b);

// A curve that is walked from one end to the other. A circle that touches it without crossing is left out.
// Floating point puts the crossings into clusters that are certainly in order; settle() orders a cluster exactly.
class Track {
public:
    struct Crossing {
        double position;
        std::uint32_t circle;
        std::uint32_t root : 31;
        bool joined : 1; // in the same cluster as the one before it; after settle(), at the same point
    };

    explicit Track(std::size_t circles) : start(circles) {}
    void add(std::uint32_t circle, Root position);
    void sort();
    void settle(std::span<Crossing> cluster) const;

    Signs start; // before the first crossing; the track's own circle counts as negative
    std::vector<Crossing> crossings;

private:
    std::vector<Root> roots_;
    double error_ = 0; // of every position
};

// The sorted tracks that make up circles[own] in the plane Q(√−d). The forms are distinct and unoriented.
std::vector<Track> tracks_of(const std::vector<Form>& circles, std::uint32_t own, std::int64_t d);

} // namespace arcproof
