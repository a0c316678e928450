// The walk along a circle or line: the exact order in which other circles and lines cross it.
//
// Between two crossings no form changes its sign. So the walks along all the curves of an arrangement meet each of its
// edges, and each of its faces. The boundary of a shape, its intervals on the line, and the faces of a partition are
// all found this way.
#pragma once

#include <functional>
#include <span>
#include <utility>

#include "geometry/shapes/meeting.hpp"

namespace arcproof {

// A whole line, walked with its negative side on the left; or the lower or the upper half of a circle, walked from left
// to right. The other forms are called circles, though any may be a line or have no points, and each is known by its
// position in their list. Forms with integer coefficients are much the fastest.
class Track {
public:
    // Whether a circle that touches the track is ignored, or crosses it twice at one point.
    enum class Tangents { Ignored, Kept };

    // A place strictly between the ends of the track, at which a circle changes its sign.
    struct Crossing {
        double estimate; // of the place
        std::uint32_t circle;
        std::uint32_t place : 31; // where the track keeps the exact one
        bool joined : 1;          // it is not known to come after the crossing before it
    };

    // The part of the track between two neighbouring points with crossings. Null stands for an end of the track.
    struct Edge {
        const Crossing* from;
        const Crossing* to;
        const std::vector<bool>& positive; // for each circle; one that holds the whole track is not positive
    };

    // The tracks that make up the curve: a line, or the lower and then the upper half of a circle, or none if the form
    // has one sign almost everywhere. The circles must outlive them, and may include the curve.
    static std::vector<Track> along(const Form& curve, std::span<const Form> circles, const Space& space,
                                    Tangents tangents = Tangents::Ignored);

    // It is −1 for the lower half of a circle, +1 for the upper half, and 0 for a line.
    int half() const { return half_; }
    // The circles that are positive on the first edge.
    const std::vector<std::uint32_t>& positive_at_start() const { return positive_at_start_; }

    // Calls cross(crossings) for each point that has some, in order. Floating point has only sorted the crossings into
    // clusters that are certainly in order. If matters(cluster) is false, the exact work on that cluster is saved, and
    // it is crossed as if it were one point.
    template <class Matters, class Cross>
    void walk(const Matters& matters, const Cross& cross) {
        for (std::span<Crossing> rest = crossings_; !rest.empty();) {
            const std::span<Crossing> cluster = take_joined(rest);
            if (matters(cluster)) settle(cluster);
            for (std::span<Crossing> points = cluster; !points.empty();) cross(take_joined(points));
        }
    }
    // Visits every edge, in order.
    void for_each_edge(const std::function<void(const Edge&)>& visit);

    // The exact ends of an edge. They must be finite.
    SurdPoint start_of(const Edge& edge) const { return edge.from ? point_at(*edge.from) : extreme_point(-1); }
    SurdPoint end_of(const Edge& edge) const { return edge.to ? point_at(*edge.to) : extreme_point(1); }

private:
    Track(Form curve, std::span<const Form> circles, const Space& space, int half);

    static Track along_line(const Form& line, std::span<const Form> circles, const Space& space, Tangents tangents);
    static std::vector<Track> along_circle(const Form& circle, std::span<const Form> circles, const Space& space,
                                           Tangents tangents);
    static std::span<Crossing> take_joined(std::span<Crossing>& rest) {
        std::size_t count = 1;
        while (count < rest.size() && rest[count].joined) ++count;
        return std::exchange(rest, rest.subspan(count)).first(count);
    }

    void add(std::uint32_t circle, QuadraticSurd&& place);
    void sort_into_clusters();
    void settle(std::span<Crossing> cluster);
    SurdPoint point_at(const Crossing& crossing) const;
    SurdPoint extreme_point(int direction) const;

    Form curve_;
    std::span<const Form> circles_;
    Space space_;
    int half_;
    std::vector<std::uint32_t> positive_at_start_;
    std::vector<Crossing> crossings_;
    std::vector<QuadraticSurd> places_; // values of a coordinate that grows along the track
    double error_ = 0;                  // of every estimate
};

// The faces into which the curves cut the plane, each as the list of which curves are positive on it, in lexicographic
// order. Parts of the plane with the same signs count as one face.
std::vector<std::vector<bool>> sign_vectors(std::span<const Form> curves, const Space& space);

} // namespace arcproof
