#include "geometry/shapes/track.hpp"

#include <limits>
#include <numeric>
#include <set>

#include "base/precondition.hpp"
#include "geometry/shapes/form_words.hpp"

namespace arcproof {
namespace {

// The points (x + t·dx, y + t·dy)/w of a line. The factor w keeps integers integers.
struct LineParameter {
    explicit LineParameter(const Form& line)
        : x(-line.p * line.c), y(-line.q * line.c), dx(-line.q), dy(line.p), w(line.p * line.p + line.q * line.q) {}

    Real x, y, dx, dy, w;
};

// For each curve, +1 or −1 if it is a positive or a negative multiple of `own`, and otherwise 0.
std::vector<int> orientations(std::span<const Form> curves, const Form& own) {
    const Form primitive = own.primitive();
    std::vector<int> out;
    for (const Form& curve : curves) {
        const Form other = curve.primitive();
        out.push_back(int{other == primitive} - int{other == -primitive});
    }
    return out;
}

// A long list is first dealt into buckets of equal width, which takes no comparisons.
void sort_by_estimate(std::vector<Track::Crossing>& crossings) {
    const auto is_before = [](const Track::Crossing& a, const Track::Crossing& b) { return a.estimate < b.estimate; };
    const std::size_t count = crossings.size();
    if (count < 64) return std::sort(crossings.begin(), crossings.end(), is_before);
    const auto [least, greatest] = std::ranges::minmax(crossings, is_before);
    const double per_unit = static_cast<double>(count - 1) / std::max(greatest.estimate - least.estimate, 1e-100);
    const auto bucket_of = [&, start = least.estimate](const Track::Crossing& crossing) {
        return static_cast<std::size_t>((crossing.estimate - start) * per_unit);
    };
    std::vector<std::uint32_t> starts(count + 1);
    for (const Track::Crossing& crossing : crossings) ++starts[bucket_of(crossing)];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    std::vector<Track::Crossing> dealt(count);
    for (const Track::Crossing& crossing : crossings) dealt[--starts[bucket_of(crossing)]] = crossing;
    for (std::size_t k = 0; k < count; ++k) {
        if (starts[k + 1] - starts[k] > 1)
            std::sort(dealt.begin() + starts[k], dealt.begin() + starts[k + 1], is_before);
    }
    crossings = std::move(dealt);
}

} // namespace

Track::Track(Form curve, std::span<const Form> circles, const Space& space, int half)
    : curve_(std::move(curve)), circles_(circles), space_(space), half_(half) {
    positive_at_start_.reserve(circles.size());
    crossings_.reserve(circles.size());
    places_.reserve(circles.size());
}

std::vector<Track> Track::along(const Form& curve, std::span<const Form> circles, const Space& space,
                                Tangents tangents) {
    std::vector<Track> tracks;
    if (!curve.is_line()) {
        tracks = along_circle(curve.a.sign() > 0 ? curve : -curve, circles, space, tangents);
    } else if (!curve.is_constant()) {
        tracks.push_back(along_line(curve, circles, space, tangents));
    }
    for (Track& track : tracks) track.sort_into_clusters();
    return tracks;
}

// On the line, a form is a positive multiple of a·t² + b·t + c. The place of a crossing is its t.
Track Track::along_line(const Form& line, std::span<const Form> circles, const Space& space, Tangents tangents) {
    const std::int64_t d = space.stretch();
    const auto [x, y, dx, dy, w] = LineParameter(line);
    Track track(line, circles, space, 0);
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const Form& g = circles[k];
        const Real a = g.a * (dx * dx + dy * dy * d);
        const Real b = g.a * (x * dx + y * dy * d) * 2 + w * (g.p * dx + g.q * dy);
        const Real c = g.a * (x * x + y * y * d) + w * (g.p * x + g.q * y + g.c * w);
        if ((!a.is_zero() ? a.sign() : !b.is_zero() ? -b.sign() : c.sign()) > 0) track.positive_at_start_.push_back(k);
        for (QuadraticSurd& root : real_roots(a, b, c)) {
            const bool touches = !a.is_zero() && root.radicand.is_zero();
            if (!touches || tangents == Tangents::Kept) track.add(k, std::move(root));
        }
    }
    return track;
}

// With X = 2A·x + P and Y = 2Ad·y + Q, the circle is d·X² + Y² = size, and on it a form is a positive multiple of
// α·X + β·Y + γ. The place of a crossing is its X.
std::vector<Track> Track::along_circle(const Form& circle, std::span<const Form> circles, const Space& space,
                                       Tangents tangents) {
    const std::int64_t d = space.stretch();
    const Form& f = circle;
    const Real size = f.p * f.p * d + f.q * f.q - f.a * f.c * 4 * d;
    if (size.sign() <= 0) return {};
    const auto chord = [d](const auto& own, const auto& g, const auto& own_size) {
        const auto alpha = (own.a * g.p - g.a * own.p) * d;
        const auto beta = own.a * g.q - g.a * own.q;
        const auto gamma = (own.a * g.c - g.a * own.c) * own.a * 2 * d - alpha * own.p - beta * own.q;
        const auto norm = alpha * alpha + beta * beta * d;
        const auto level = gamma * gamma * d;
        return std::array{alpha, beta, gamma, norm, norm * own_size - level, level - alpha * alpha * own_size};
    };
    std::vector<Track> halves;
    for (const int half : {-1, 1}) halves.push_back(Track(f, circles, space, half));
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const auto [alpha, beta, gamma, norm, radicand, excess] = in_words<WordInteger>(chord, f, circles[k], size);
        const int alpha_sign = alpha.sign();
        const int beta_sign = beta.sign();
        const int gamma_sign = gamma.sign();
        const bool crosses = radicand.sign() > 0;
        // At the leftmost point the form has the sign of γ√d − α√size. At the crossings Y has that of −βγd ±
        // α√radicand. In each of these, the difference of the squares of the two terms is a positive multiple of the
        // excess.
        const int squares = crosses ? excess.sign() : 1;
        const int at_start = sign_of_sum(gamma_sign, -alpha_sign, [&] { return squares; });
        for (Track& track : halves) {
            // Where the track starts on the other circle, it leaves straight down or up, and then bends to the right.
            const int sign = at_start != 0 ? at_start : beta_sign != 0 ? track.half_ * beta_sign : alpha_sign;
            if (sign > 0) track.positive_at_start_.push_back(k);
        }
        if (!crosses && (tangents == Tangents::Ignored || !radicand.is_zero())) continue;
        const Real middle = -alpha * gamma;
        for (const int side : {-1, 1}) {
            const int half =
                -sign_of_sum(beta_sign * gamma_sign, crosses ? side * alpha_sign : 0, [&] { return squares; });
            if (half != 0) halves[half > 0 ? 1 : 0].add(k, {middle, side > 0 ? beta : -beta, radicand, norm});
        }
    }
    return halves;
}

void Track::add(std::uint32_t circle, QuadraticSurd&& place) {
    constexpr QuadraticSurd::Estimate unknown{0, std::numeric_limits<double>::infinity()};
    const auto [value, error] = place.estimate().value_or(unknown);
    error_ = std::max(error_, error);
    crossings_.push_back({value, circle, static_cast<std::uint32_t>(places_.size()), false});
    places_.push_back(std::move(place));
}

void Track::sort_into_clusters() {
    sort_by_estimate(crossings_);
    for (std::size_t k = 1; k < crossings_.size(); ++k) {
        crossings_[k].joined = crossings_[k].estimate - crossings_[k - 1].estimate <= 2 * error_;
    }
}

// Afterwards the cluster is in exact order, and a crossing is joined only to others at the same point.
void Track::settle(std::span<Crossing> cluster) {
    if (cluster.size() < 2) return;
    const auto place = [&](const Crossing& crossing) -> QuadraticSurd& { return places_[crossing.place]; };
    // Nearly every cluster is a single point on many circles, which the normal spelling shows at once.
    for (const Crossing& crossing : cluster) place(crossing) = place(crossing).normalised();
    const auto is_first = [&](const Crossing& crossing) { return place(crossing) == place(cluster[0]); };
    if (std::ranges::all_of(cluster.subspan(1), is_first)) return;
    std::ranges::sort(cluster, [&](const Crossing& a, const Crossing& b) { return place(a) < place(b); });
    for (std::size_t k = 0; k < cluster.size(); ++k) {
        cluster[k].joined = k > 0 && place(cluster[k - 1]) == place(cluster[k]);
    }
}

void Track::for_each_edge(const std::function<void(const Edge&)>& visit) {
    std::vector<bool> positive(circles_.size());
    for (const std::uint32_t circle : positive_at_start_) positive[circle] = true;
    const Crossing* last = nullptr;
    const auto cross = [&](std::span<const Crossing> point) {
        visit({last, point.data(), positive});
        for (const Crossing& crossing : point) positive[crossing.circle].flip();
        last = point.data();
    };
    walk([](std::span<const Crossing>) { return true; }, cross);
    visit({last, nullptr, positive});
}

SurdPoint Track::point_at(const Crossing& crossing) const {
    const std::int64_t d = space_.stretch();
    const QuadraticSurd place = places_[crossing.place].normalised();
    if (half_ == 0) {
        const LineParameter line(curve_);
        const Complex direction(line.dx / line.w, line.dy / line.w, d);
        return {Complex(line.x / line.w, line.y / line.w, d) + direction * place.a, direction * place.b,
                place.radicand};
    }
    const Real x = (place.a - curve_.p) / (curve_.a * 2);
    const Real x_step = place.b / (curve_.a * 2);
    // The line through the common points gives y, unless it is upright. Then x has no root, and the circle gives y.
    const Form& other = circles_[crossing.circle];
    const Form chord = curve_.a * other + -other.a * curve_;
    if (!chord.q.is_zero()) {
        return {{x, -(chord.p * x + chord.c) / chord.q, d}, {x_step, -chord.p * x_step / chord.q, d}, place.radicand};
    }
    const Complex foot(x, curve_.centre(space_).y, d);
    return {foot, {0, half_, d}, -curve_.at(foot) / (curve_.a * d)};
}

SurdPoint Track::extreme_point(int direction) const {
    ARCPROOF_EXPECTS(!curve_.is_line());
    return {curve_.centre(space_), direction, curve_.squared_radius(space_)};
}

std::vector<std::vector<bool>> sign_vectors(std::span<const Form> curves, const Space& space) {
    ARCPROOF_EXPECTS(!space.line);
    std::set<std::vector<bool>> faces;
    for (const Form& curve : curves) {
        const std::vector<int> orientation = orientations(curves, curve);
        for (Track& track : Track::along(curve, curves, space)) {
            track.for_each_edge([&](const Track::Edge& edge) {
                for (const int side : {-1, 1}) {
                    std::vector<bool> signs = edge.positive;
                    for (std::size_t k = 0; k < signs.size(); ++k) signs[k] = signs[k] || orientation[k] == side;
                    faces.insert(std::move(signs));
                }
            });
        }
    }
    if (!faces.empty()) return {faces.begin(), faces.end()};
    // No curve has an edge, so each has one sign almost everywhere.
    std::vector<bool> everywhere;
    for (const Form& curve : curves) everywhere.push_back(curve.leading_sign() > 0);
    return {everywhere};
}

} // namespace arcproof
