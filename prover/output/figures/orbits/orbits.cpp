#include "prover/output/figures/orbits/orbits.hpp"

#include <algorithm>
#include <cmath>
#include <random>

#include <tbb/enumerable_thread_specific.h>

#include "prover/dynamics/float_map.hpp"

namespace arcproof::figures {
namespace {

constexpr int settling_steps = 24; // at least; these are not plotted
constexpr int orbit_length = 280;  // short, so that no orbit lingers long at a neutral fixed point
constexpr double jitter = 1e-13;

// Whether the two points are within about a pixel of each other on the sphere.
bool have_merged(FloatPoint a, FloatPoint b) {
    return std::norm(a - b) < 1e-6 * (1 + std::norm(a)) * (1 + std::norm(b));
}

// The standard fixes this generator's output, but not that of its distributions.
class Random {
public:
    Random(std::uint64_t seed, std::uint64_t batch) : engine_(hash_combine(hash_combine(1, seed), batch)) {}
    double signed_unit() { return std::ldexp(static_cast<double>(engine_() >> 11U), -52) - 1; }
    std::size_t below(std::size_t count) { return engine_() % count; }

private:
    std::mt19937_64 engine_;
};

} // namespace

class Orbits::State {
public:
    State(Scene& scene, const Pieces& pieces, Kind kind)
        : kind_(kind), home_(scene.home_view()), has_digit_rules_(scene.has_digit_rules()),
          chart_(scene.inverted_chart().map), pieces_(pieces.patches, home_),
          maps_([&map = scene.map()] { return std::make_unique<FloatMap>(map); }) {
        for (std::size_t k = 0; kind == Kind::Shared && k < pieces.patches.size(); ++k) {
            samples_.push_back(to_point(scene.generic_point(pieces.patches[k].shape)));
        }
    }

    // Follows one orbit from a random z and w = ∞, and returns the number of steps tried.
    int follow(Random& random, const std::function<void(const OrbitPoint&)>& visit) {
        FloatMap& map = *maps_.local();
        const double radius = home_.radius.to_double();
        const double x = random.signed_unit();
        FloatPoint z = to_point(home_.centre) + radius * FloatPoint(x, home_.space.line ? 0 : random.signed_unit());
        // Near a neutral fixed point, w is slow to forget where it started. It has done so once its twin has joined it.
        FloatPoint w = point_at_infinity, twin = z + 3 * radius;
        bool settled = false;
        std::optional<std::size_t> source = pieces_.find(z);
        int step = 1;
        for (; source && step < orbit_length; ++step) {
            const std::optional<FloatMap::Branch> branch = map.branch_at(z);
            if (!branch) break;
            z = map.apply(*branch, z);
            // A map such as doubling uses up the bits of z, and would end on the same few points.
            if (kind_ == Kind::OfBase)
                z += radius * jitter * FloatPoint{random.signed_unit(), home_.space.line ? 0 : random.signed_unit()};
            w = map.apply(*branch, w);
            if (!settled) twin = map.apply(*branch, twin);
            settled = settled || (step > settling_steps && (kind_ == Kind::OfBase || have_merged(w, twin)));
            const std::optional<std::size_t> piece = pieces_.find(z);
            if (piece && settled) {
                const FloatPoint inverted = chart_(w);
                visit({z, w, inverted, *piece, *source});
                if (const auto other = shared_piece(random, map, *branch, *source))
                    visit({samples_[*other], w, inverted, *other, *source});
            }
            source = piece;
        }
        return step;
    }

private:
    // A random piece, if the branch reaches it from the source.
    std::optional<std::size_t> shared_piece(Random& random, FloatMap& map, const FloatMap::Branch& branch,
                                            std::size_t source) const {
        if (samples_.empty()) return std::nullopt;
        const std::size_t other = random.below(samples_.size());
        const FloatPoint start = map.apply_inverse(branch, samples_[other]);
        if (!map.in_target(branch, samples_[other]) || pieces_.find(start) != source) return std::nullopt;
        if (has_digit_rules_) return other;
        // The family's own source may hold only a part of the piece.
        const std::optional<FloatMap::Branch> there = map.branch_at(start);
        return there && there->family == branch.family ? std::optional(other) : std::nullopt;
    }

    Kind kind_;
    View home_;
    bool has_digit_rules_;
    FloatMobius chart_;
    PieceFinder pieces_;
    std::vector<FloatPoint> samples_;
    tbb::enumerable_thread_specific<std::unique_ptr<FloatMap>> maps_;
};

Orbits::Orbits(Scene& scene, const Pieces& pieces, Kind kind) : state_(std::make_unique<State>(scene, pieces, kind)) {}

Orbits::~Orbits() = default;

void Orbits::run(std::uint64_t seed, std::uint64_t batch, const std::function<void(const OrbitPoint&)>& visit) const {
    Random random(seed, batch);
    for (std::uint64_t steps = 0; steps < batch_size;)
        steps += static_cast<std::uint64_t>(state_->follow(random, visit));
}

} // namespace arcproof::figures
