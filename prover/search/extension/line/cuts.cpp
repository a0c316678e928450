#include "prover/search/extension/line/cuts.hpp"

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/dynamics/images.hpp"

namespace arcproof::dual {

OrbitCuts::OrbitCuts(const PiecewiseMap& map, const Context& context) : map_(map), budget_(context) {
    ARCPROOF_EXPECTS(map.space.line);
    add_ends(map.domain);
    Solver solver(map.space, context);
    for (const BranchFamily& family : map.families) {
        for (const BranchImage& branch : branch_images(family, map.domain, solver)) add_ends(branch.image);
    }
}

void OrbitCuts::add(const Real& cut) {
    budget_.spend(cut.bits());
    if (cuts_.insert(cut).second) newest_.push_back(cut);
}

void OrbitCuts::add_ends(const Shape& shape) {
    for (const Range& interval : intervals_of(shape, map_.space)) {
        if (interval.lo) add(*interval.lo);
        if (interval.hi) add(*interval.hi);
    }
}

bool OrbitCuts::advance() {
    for (const Real& cut : std::exchange(newest_, {})) {
        for (const BranchFamily& family : map_.families) {
            const std::optional<Complex> image = family.mobius.apply(cut);
            if (!image || family.source.contains(cut) == false) continue;
            for (const Complex& digit : family.digits_near(Box::point(*image))) {
                if (family.target(digit).contains(*image - digit) != false) add((*image - digit).x);
            }
        }
    }
    return !newest_.empty();
}

std::vector<Range> OrbitCuts::pieces() const {
    std::vector<Range> out;
    for (const Range& part : intervals_of(map_.domain, map_.space)) {
        out.push_back(part);
        for (const Real& cut : cuts_) {
            if ((part.lo && cut <= *part.lo) || (part.hi && cut >= *part.hi)) continue;
            out.back().hi = cut;
            out.push_back({cut, part.hi});
        }
    }
    return out;
}

} // namespace arcproof::dual
