#include "prover/tools/figures/orbits.hpp"

#include <algorithm>
#include <cmath>
#include <random>
#include <unordered_map>

#include <tbb/enumerable_thread_specific.h>

namespace arcproof::figures {
namespace {

constexpr int settling_steps = 24; // these are not plotted
constexpr int orbit_length = 280;  // short, so that no orbit lingers long at a neutral fixed point

// c/z or c/conj(z).
struct Inversion {
    FloatPoint numerator;
    bool mirror;

    explicit Inversion(const Mobius& map) : numerator(to_point(map.b / map.c)), mirror(map.mirror) {}
    FloatPoint operator()(FloatPoint z) const { return numerator * (mirror ? z : std::conj(z)) / dot(z, z); }
};

// Finds digits in floating point, and remembers which entries of the exact table apply to each. For one thread.
class DigitFinder {
public:
    struct Digit {
        FloatPoint value;
        std::vector<const FloatShape*> regions;

        // Whether value + z has this digit.
        bool holds(FloatPoint z) const {
            return std::ranges::any_of(regions, [&](const FloatShape* region) { return region->contains(z); });
        }
    };

    DigitFinder(const BranchFamily& algorithm, const View& home)
        : algorithm_(algorithm), base_(to_point(algorithm.lattice.base)), p_(to_point(algorithm.lattice.p)),
          q_(to_point(algorithm.lattice.q)), centre_(to_point(home.centre)) {
        for (const BranchFamily::Entry& entry : algorithm.table) regions_.emplace_back(entry.target, algorithm.space);
        const double radius = home.radius.to_double();
        const int rows = algorithm.space.line ? 0 : 1 + static_cast<int>(std::min(100.0, radius / std::abs(q_.imag())));
        const int columns =
            1 + static_cast<int>(std::min(100.0, (radius + std::abs(q_.real()) * (rows + 1)) / p_.real()));
        for (int m = -columns; m <= columns; ++m) {
            for (int n = -rows; n <= rows; ++n) nearby_.emplace_back(m, n);
        }
        std::ranges::stable_sort(nearby_, {},
                                 [&](const auto& step) { return std::norm(along(step.first, step.second)); });
    }

    // Null if rounding has put the point in no cell, or if it is too far out for its remainder to mean anything.
    const Digit* find(FloatPoint point) {
        const FloatPoint relative = point - centre_ - base_;
        const double row = algorithm_.space.line ? 0 : std::round(relative.imag() / q_.imag());
        const double column = std::round((relative.real() - row * q_.real()) / p_.real());
        if (!(std::abs(row) + std::abs(column) < 1e8)) return nullptr;
        for (const auto& [m, n] : nearby_) {
            const Digit& digit = at(static_cast<int>(column) + m, static_cast<int>(row) + n);
            if (digit.holds(point - digit.value)) return &digit;
        }
        return nullptr;
    }

private:
    FloatPoint along(double m, double n) const { return m * p_ + n * q_; }

    const Digit& at(int m, int n) {
        const auto [known, is_new] = digits_.try_emplace(std::int64_t{m} * 1'000'000'007 + n);
        if (is_new) {
            known->second.value = base_ + along(m, n);
            for (const std::size_t entry : algorithm_.entries_of(algorithm_.lattice.at({m, n}))) {
                known->second.regions.push_back(&regions_[entry]);
            }
        }
        return known->second;
    }

    const BranchFamily& algorithm_;
    FloatPoint base_, p_, q_, centre_;
    std::vector<FloatShape> regions_;
    std::vector<std::pair<int, int>> nearby_;
    std::unordered_map<std::int64_t, Digit> digits_;
};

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
    State(Subject& subject, const Pieces& pieces, bool share)
        : home_(subject.home_view()), forth_(subject.statement().inversion),
          back_(subject.statement().inversion.inverse()), pieces_(pieces.patches, home_),
          digits_(
              [this, &algorithm = subject.algorithm()] { return std::make_unique<DigitFinder>(algorithm, home_); }) {
        for (std::size_t k = 0; share && k < pieces.patches.size(); ++k) {
            samples_.push_back(to_point(subject.generic_point(pieces.patches[k].shape)));
        }
    }

    // Follows one orbit from a random z and w = ∞, and returns the number of steps tried.
    int follow(Random& random, const std::function<void(const OrbitPoint&)>& visit) {
        DigitFinder& digits = *digits_.local();
        const double x = random.signed_unit();
        FloatPoint z = to_point(home_.centre) +
                       home_.radius.to_double() * FloatPoint(x, home_.space.line ? 0 : random.signed_unit());
        FloatPoint inverted = 0;
        std::optional<std::size_t> source = pieces_.find(z);
        int step = 1;
        for (; source && step < orbit_length; ++step) {
            const FloatPoint image = forth_(z);
            const DigitFinder::Digit* digit = digits.find(image);
            if (digit == nullptr) break;
            z = image - digit->value;
            const FloatPoint w = inverted - digit->value;
            inverted = forth_(w);
            const std::optional<std::size_t> piece = pieces_.find(z);
            if (piece && step > settling_steps) {
                visit({z, w, inverted, *piece, *source});
                if (const auto other = shared_piece(random, *digit, *source))
                    visit({samples_[*other], w, inverted, *other, *source});
            }
            source = piece;
        }
        return step;
    }

private:
    // A random piece, if the digit's branch reaches it from the source.
    std::optional<std::size_t> shared_piece(Random& random, const DigitFinder::Digit& digit, std::size_t source) const {
        if (samples_.empty()) return std::nullopt;
        const std::size_t other = random.below(samples_.size());
        if (!digit.holds(samples_[other]) || pieces_.find(back_(samples_[other] + digit.value)) != source)
            return std::nullopt;
        return other;
    }

    View home_;
    Inversion forth_, back_;
    PieceFinder pieces_;
    std::vector<FloatPoint> samples_;
    tbb::enumerable_thread_specific<std::unique_ptr<DigitFinder>> digits_;
};

Orbits::Orbits(Subject& subject, const Pieces& pieces, bool share)
    : state_(std::make_unique<State>(subject, pieces, share)) {}

Orbits::~Orbits() = default;

void Orbits::run(std::uint64_t seed, std::uint64_t batch, const std::function<void(const OrbitPoint&)>& visit) const {
    Random random(seed, batch);
    for (std::uint64_t steps = 0; steps < batch_size;)
        steps += static_cast<std::uint64_t>(state_->follow(random, visit));
}

} // namespace arcproof::figures
