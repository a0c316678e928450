#include "prover/search/partition/closure/closure.hpp"

#include "prover/search/partition/closure/line_closure.hpp"
#include "prover/search/partition/closure/plane_closure.hpp"

namespace arcproof {

Closure close_circles(System& system, const SearchOptions& options) {
    const PiecewiseMap& map = system.map();
    const CylinderImages images = cylinder_images(system);
    if (images.shapes.empty()) throw Undecided("the domain is empty, so it has no partition");
    Closure closure{map.space, {}, {}, {}, map.domain, images.shapes};
    for (const BranchFamily& family : map.families) closure.inverses.push_back(family.mobius.inverse());
    if (map.space.line) {
        close_on_line(closure, map, images.tables, options);
    } else {
        close_in_plane(closure, map, images.tables, system.decider(), options);
    }
    return closure;
}

} // namespace arcproof
