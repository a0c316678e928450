#include "prover/ergodic/mass/cylinder_runs.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"

namespace arcproof::measure {

Shape CylinderRun::hull() const {
    const Mobius back = family->branch(first).inverse();
    if (is_single()) return image.image(back);
    const std::vector<Range> parts = intervals_of(image, family->space);
    const Range reach = Range{parts.front().lo, parts.back().hi} + step * Range{0, last};
    Shape arc = Shape::all();
    if (reach.lo) arc = arc & Shape(Form{0, 1, 0, -*reach.lo});
    if (reach.hi) arc = arc & Shape(Form{0, -1, 0, *reach.hi});
    return arc.image(back);
}

std::array<CylinderRun, 2> CylinderRun::halves() const {
    ARCPROOF_EXPECTS(!is_single());
    // An endless run is cut at about twice its first digit, so that a few cuts bring its rest very close to the pole.
    const Real head_last = (last ? (*last - 1) / 2 : (first / step).abs()).floor();
    std::array<CylinderRun, 2> parts{*this, *this};
    parts[0].last = head_last;
    parts[1].first += step * (head_last + 1);
    if (last) parts[1].last = *last - head_last - 1;
    return parts;
}

std::vector<CylinderRun> cylinder_runs(System& system, const Shape& x) {
    const PiecewiseMap& map = system.map();
    ARCPROOF_EXPECTS(map.space.line);
    std::vector<CylinderRun> runs;
    for (std::size_t k = 0; k < map.families.size(); ++k) {
        const BranchFamily& family = map.families[k];
        for (const auto& [digits, image] : system.images(k, x)) {
            if (surd_intervals_of(image).empty()) continue;
            // On the line the second variable does not move the digit, so digit sets differ in the first alone.
            for (const DigitSet& set : digits.is_two_sided(0) ? digits.halves(0) : std::vector{digits}) {
                runs.push_back({&family, family.lattice.at(set.base).x, family.lattice.along(set.step[0]).x,
                                set.range[0].hi, image});
            }
        }
    }
    return runs;
}

} // namespace arcproof::measure
