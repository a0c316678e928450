#include "prover/tools/discover/track.hpp"

#include <cmath>
#include <limits>

namespace arcproof {
namespace {

// A generous bound for the relative error of a few operations on doubles.
constexpr double rounding = 1e-13;
// Integers below this can be multiplied and divided as doubles without overflow or underflow.
constexpr double largest = 1e100;

// The sign of u + v·√m, for m >= 0.
int sign_of(const Real& u, const Real& v, const Real& m) {
    const int second = v.sign() * m.sign();
    if (u.sign() * second >= 0) return u.sign() != 0 ? u.sign() : second;
    return u.sign() * (u * u - v * v * m).sign();
}

// The same for integers, faster.
int sign_of_integers(const Real& u, const Real& v, const Real& m) {
    const double first = u.to_double();
    const double second = v.to_double() * std::sqrt(m.to_double());
    const double size = std::abs(first) + std::abs(second);
    if (size < largest && std::abs(first + second) > rounding * size) return first + second > 0 ? 1 : -1;
    return sign_of(u, v, m);
}

std::optional<Real> whole_root(const Real& integer) {
    const auto small = integer.to_int();
    if (!small || *small >= std::int64_t{1} << 52U) return integer.sqrt();
    const std::int64_t root = std::llround(std::sqrt(static_cast<double>(*small)));
    return root * root == *small ? std::optional<Real>(root) : std::nullopt;
}

// middle ± √|square|, with the sign of `square`. The root is 0 or irrational, so equal numbers look alike.
struct Canonical {
    Real middle, square;

    explicit Canonical(const Root& root) {
        if (const auto whole = whole_root(root.radicand)) {
            middle = (root.p + root.q * *whole) / root.r;
            return;
        }
        const Real factor = root.q / root.r;
        middle = root.p / root.r;
        square = factor * root.radicand * factor.abs();
    }

    int compare(const Canonical& other) const {
        if (square == other.square) return middle == other.middle ? 0 : middle < other.middle ? -1 : 1;
        // The sign of left − right, with left = gap ± √|square| and right = ±√|other.square|.
        const Real gap = middle - other.middle;
        const int left = sign_of(gap, square.sign(), square.abs());
        const int right = other.square.sign();
        if (left != right) return left > right ? 1 : -1;
        return left * sign_of(gap * gap + square.abs() - other.square.abs(), gap * 2 * square.sign(), square.abs());
    }
};

// The line is (x + t·dx, y + t·dy)/w. On it, a form is a positive multiple of a·t² + b·t + c.
Track line_track(const std::vector<Form>& circles, std::uint32_t own, std::int64_t d) {
    const Form& line = circles[own];
    const Real w = line.p * line.p + line.q * line.q;
    const Real x = -line.p * line.c;
    const Real y = -line.q * line.c;
    const Real dx = -line.q;
    const Real& dy = line.p;
    Track track(circles.size());
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const Form& g = circles[k];
        const Real a = g.a * (dx * dx + dy * dy * d);
        const Real b = g.a * (x * dx + y * dy * d) * 2 + w * (g.p * dx + g.q * dy);
        const Real c = g.a * (x * x + y * y * d) + w * (g.p * x + g.q * y + g.c * w);
        if ((!a.is_zero() ? a.sign() : !b.is_zero() ? -b.sign() : c.sign()) > 0) track.start.flip(k);
        if (a.is_zero()) {
            if (!b.is_zero()) track.add(k, {-c * b.sign(), 0, 0, b.abs()});
        } else if (const Real radicand = b * b - a * c * 4; radicand.sign() > 0) {
            for (const int side : {-1, 1}) track.add(k, {-b, side, radicand, a * 2});
        }
    }
    return track;
}

// With X = 2A·x + P and Y = 2Ad·y + Q, the circle is d·X² + Y² = size, and on it a form is a positive multiple of
// α·X + β·Y + γ. Both halves, Y < 0 and Y > 0, are walked by increasing X.
std::vector<Track> circle_tracks(const std::vector<Form>& circles, std::uint32_t own, std::int64_t d) {
    const Form& f = circles[own];
    const Real size = f.p * f.p * d + f.q * f.q - f.a * f.c * 4 * d;
    if (size.sign() <= 0) return {};
    std::vector<Track> halves(2, Track(circles.size()));
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const Form& g = circles[k];
        const Real alpha = (f.a * g.p - g.a * f.p) * d;
        const Real beta = f.a * g.q - g.a * f.q;
        const Real gamma = (f.a * g.c - g.a * f.c) * f.a * 2 * d - alpha * f.p - beta * f.q;
        const Real norm = alpha * alpha + beta * beta * d;
        const Real radicand = norm * size - gamma * gamma * d;
        const bool crosses = radicand.sign() > 0;
        const int at_start = crosses ? sign_of_integers(gamma * d, -alpha, size * d) : gamma.sign();
        for (const int half : {-1, 1}) {
            const int sign = at_start != 0 ? at_start : !beta.is_zero() ? half * beta.sign() : alpha.sign();
            if (sign > 0) halves[half > 0 ? 1 : 0].start.flip(k);
        }
        if (!crosses) continue;
        for (const int side : {-1, 1}) {
            const int half = -sign_of_integers(beta * gamma * d, alpha * side, radicand);
            if (half != 0) halves[half > 0 ? 1 : 0].add(k, {-alpha * gamma, beta * side, radicand, norm});
        }
    }
    return halves;
}

} // namespace

int compare(const Root& a, const Root& b) { return Canonical(a).compare(Canonical(b)); }

void Track::add(std::uint32_t circle, Root position) {
    const double p = position.p.to_double();
    const double root = position.q.to_double() * std::sqrt(position.radicand.to_double());
    const double r = position.r.to_double();
    const double size = std::abs(p) + std::abs(root);
    const bool tame = size < largest && r < largest;
    error_ = tame ? std::max(error_, rounding * size / r) : std::numeric_limits<double>::max();
    crossings.push_back({tame ? (p + root) / r : 0, circle, static_cast<std::uint32_t>(roots_.size()), false});
    roots_.push_back(std::move(position));
}

void Track::sort() {
    std::ranges::sort(crossings, [](const Crossing& a, const Crossing& b) { return a.position < b.position; });
    for (std::size_t k = 1; k < crossings.size(); ++k) {
        crossings[k].joined = crossings[k].position - crossings[k - 1].position <= 2 * error_;
    }
}

void Track::settle(std::span<Crossing> cluster) const {
    if (cluster.size() < 2) return;
    const Canonical first(roots_[cluster[0].root]);
    const auto is_first = [&](const Crossing& crossing) {
        return first.compare(Canonical(roots_[crossing.root])) == 0;
    };
    if (std::ranges::all_of(cluster.subspan(1), is_first)) return;
    const auto order = [&](const Crossing& a, const Crossing& b) { return compare(roots_[a.root], roots_[b.root]); };
    std::ranges::sort(cluster, [&](const Crossing& a, const Crossing& b) { return order(a, b) < 0; });
    for (std::size_t k = 0; k < cluster.size(); ++k)
        cluster[k].joined = k > 0 && order(cluster[k - 1], cluster[k]) == 0;
}

std::vector<Track> tracks_of(const std::vector<Form>& circles, std::uint32_t own, std::int64_t d) {
    std::vector<Track> tracks;
    if (circles[own].is_line()) {
        tracks.push_back(line_track(circles, own, d));
    } else {
        tracks = circle_tracks(circles, own, d);
    }
    for (Track& track : tracks) track.sort();
    return tracks;
}

} // namespace arcproof
