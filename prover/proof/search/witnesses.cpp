#include "prover/proof/search/witnesses.hpp"

#include <random>

#include "geometry/shapes/rounding.hpp"

namespace arcproof {

bool WitnessFinder::confirms(const Sample& sample) {
    // G is not defined at 0, so a reader could not follow such a witness.
    if (obligation_->has_w() && (sample.points[Z].is_zero() || sample.points[W].is_zero())) return false;
    Translator quick(*solver_, *facts_, sample);
    if (obligation_->formula(quick) != Formula::True || quick.touched_boundary()) return false;
    if (obligation_->inhabited) return true; // nobody reads these
    Translator thorough(*solver_, *facts_, sample, true);
    obligation_->formula(thorough);
    return !thorough.touched_boundary();
}

Sample WitnessFinder::shortened(Sample sample) {
    if (facts_->space.parameter) return sample; // it has to move with the parameter
    const auto short_point = obligation_->inhabited ? roughly_shorten : shorten;
    for (const Point point : {Z, W}) {
        if (point == W && !obligation_->has_w()) break;
        const auto accept = [&](const Complex& candidate) {
            Sample changed = sample;
            changed.points[point] = candidate;
            return confirms(changed);
        };
        sample.points[point] = short_point(sample.points[point], facts_->space, accept).value_or(sample.points[point]);
    }
    return sample;
}

std::optional<Sample> WitnessFinder::near(const Sample& opening, bool certain, const Frames& frames) {
    const auto moved_by = [&](const Real& size) -> std::optional<Sample> {
        Sample sample{obligation_->has_variables ? opening.variables : Index{}};
        for (const Point point : {Z, W}) {
            if (point == W && !obligation_->has_w()) break;
            const Complex u = nudged(opening.points[point], point == Z ? size : size * Real(-5, 7), facts_->space);
            const std::optional<Complex> at = frames[point].map.apply(u + frames[point].shift.along(opening.variables));
            if (!at) return std::nullopt;
            sample.points[point] = *at;
        }
        return confirms(sample) ? std::optional(shortened(sample)) : std::nullopt;
    };
    // As a parameter varies, a set may become narrower than any nudge. A point that nobody reads needs none.
    if (facts_->space.parameter || obligation_->inhabited) {
        if (std::optional<Sample> sample = moved_by(0)) return sample;
    }
    // The opening may lie on a boundary that did not matter to the search, or at a pole.
    for (Real size(1, 64); (certain && !facts_->space.parameter) || size.bits() < 64; size *= size) {
        solver_->budget.spend(size.bits());
        if (std::optional<Sample> sample = moved_by(size)) return sample;
    }
    return std::nullopt;
}

std::optional<Sample> WitnessFinder::scatter() {
    constexpr int attempts = 1500;
    constexpr std::array<std::int64_t, 6> radii{1, 1, 2, 4, 12, 100};
    std::minstd_rand random; // the standard fixes its sequence
    const auto integer = [&](std::int64_t radius) {
        return Real(static_cast<std::int64_t>(random()) % (2 * radius + 1) - radius);
    };
    const Space& space = facts_->space;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        Sample sample;
        for (Real& value : sample.variables) value = obligation_->has_variables ? integer(radii.at(random() % 6)) : 0;
        for (const Point point : {Z, W}) {
            if (point == W && !obligation_->has_w()) break;
            const std::int64_t radius = 1009 * radii.at(random() % 6);
            const Real x = integer(radius) / 1009;
            sample.points[point] = Complex(x, space.line ? Real() : integer(radius) / 1013, space.stretch());
        }
        if (confirms(sample)) return shortened(sample);
    }
    return std::nullopt;
}

} // namespace arcproof
