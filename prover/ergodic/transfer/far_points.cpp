#include "prover/ergodic/transfer/far_points.hpp"

#include "base/precondition.hpp"
#include "prover/ergodic/transfer/operator/arithmetic.hpp"

namespace arcproof::transfer {
namespace {

// A point is stored, and summed over many times, so it counts for more than a step of a proof.
constexpr std::uint64_t work_per_point = 16;

// A layer from which on the cone keeps its distance. Let c be the component along the cone's bisector, which is
// positive at each step. By the Cauchy–Schwarz inequality, a point b of the layer n or a later one has
//
//     |b|  >=  c(b)  >=  c(apex) + n·min c(step).
std::int64_t first_distant_layer(const LatticeCone& cone) {
    constexpr slong precision = 64;
    constexpr double most_layers = 1e9; // far past any limit on work
    ComplexBall bisector;
    for (const Complex& step : cone.steps) bisector += ComplexBall(step, precision) / abs(ComplexBall(step, precision));
    const auto component = [&](const Complex& z) {
        return re(ComplexBall(z, precision) * conj(bisector)) / abs(bisector);
    };
    const ComplexBall missing = ComplexBall(cone.distance, precision) - component(cone.apex);
    double layer = 1;
    for (const Complex& step : cone.steps) layer = std::max(layer, upper_end(missing / component(step)));
    if (layer > most_layers) throw LimitReached("the digits are too far apart from the poles to be summed over");
    return static_cast<std::int64_t>(std::ceil(layer));
}

class Divider {
public:
    Divider(const Offset& lattice, const std::optional<Real>& radius, Budget& budget)
        : lattice_(lattice), radius_(radius), budget_(budget) {}

    void add(const DigitSet& set) {
        for (const int axis : {0, 1}) {
            if (set.is_two_sided(axis)) {
                for (const DigitSet& half : set.halves(axis)) add(half);
                return;
            }
        }
        std::vector<Complex> steps;
        for (const int axis : {0, 1}) {
            if (!set.range[axis].hi) steps.push_back(lattice_.along(set.step[axis]));
        }
        for (Real s = 0; s <= set.range[0].hi.value_or(0); s += 1) {
            for (Real t = 0; t <= set.range[1].hi.value_or(0); t += 1) {
                const Complex point = lattice_.at(set.at(s, t));
                steps.empty() ? add_point(point) : add_cone({point, steps});
            }
        }
    }

    NearAndFar result;

private:
    void add_point(const Complex& point) {
        budget_.spend(work_per_point);
        (!radius_ || point.norm() < *radius_ * *radius_ ? result.near : result.far.points).push_back(point);
    }

    void add_cone(LatticeCone cone) {
        ARCPROOF_EXPECTS(radius_.has_value());
        cone.distance = *radius_;
        for (const Complex& shift : cone.doubling_shifts()) {
            cone.distance = std::max(cone.distance, LatticeCone::shifts_in_distance * shift.norm().sqrt_above());
        }
        cone.start = first_distant_layer(cone);
        cone.visit_layers(0, cone.start, [&](const Complex& point) { add_point(point); });
        result.far.cones.push_back(std::move(cone));
    }

    const Offset& lattice_;
    const std::optional<Real>& radius_;
    Budget& budget_;
};

} // namespace

void LatticeCone::visit_layers(std::int64_t from, std::int64_t to,
                               const std::function<void(const Complex&)>& visit) const {
    for (std::int64_t n = 0; n < (steps.size() == 2 ? to : 1); ++n) {
        const Complex first = apex + steps.back() * Real(n);
        for (std::int64_t m = n < from ? from : 0; m < to; ++m) visit(first + steps.front() * Real(m));
    }
}

std::vector<Complex> LatticeCone::doubling_shifts() const {
    std::vector<Complex> shifts;
    visit_layers(0, 2, [&](const Complex& point) { shifts.push_back(point * Real(1, 2) - apex); });
    return shifts;
}

bool LatticeCone::is_far() const {
    const auto is_small = [&](const Complex& shift) {
        return (shift * Real(shifts_in_distance)).norm() <= distance * distance;
    };
    return distance.sign() > 0 && std::ranges::all_of(doubling_shifts(), is_small) &&
           start >= first_distant_layer(*this);
}

Real FarPoints::distance() const {
    ARCPROOF_EXPECTS(!is_empty());
    Real least = cones.empty() ? points[0].norm() : cones[0].distance * cones[0].distance;
    for (const Complex& point : points) least = std::min(least, point.norm());
    for (const LatticeCone& cone : cones) least = std::min(least, cone.distance * cone.distance);
    ARCPROOF_EXPECTS(least.sign() > 0);
    return 1 / (1 / least).sqrt_above(); // at most √least
}

NearAndFar divide_by_size(const DigitSets& sets, const Offset& lattice, const std::optional<Real>& radius,
                          Budget& budget) {
    ARCPROOF_EXPECTS(!radius || radius->sign() > 0);
    Divider divider(lattice, radius, budget);
    for (const DigitSet& set : sets) divider.add(set);
    return std::move(divider.result);
}

} // namespace arcproof::transfer
