#include "prover/ergodic/mass/symbols.hpp"

namespace arcproof::measure {

std::vector<Branch> branches_of(const PiecewiseMap& map, const Symbol& symbol) {
    std::vector<Branch> branches;
    for (std::size_t family = 0; family < map.families.size(); ++family) {
        if (const Complex* digit = std::get_if<Complex>(&symbol)) {
            branches.push_back({family, *digit});
            continue;
        }
        Mobius shift = std::get<Mobius>(symbol) * map.families[family].mobius.inverse();
        if (map.space.line) shift.mirror = false;
        if (shift == Mobius::translation(shift.b)) branches.push_back({family, -shift.b});
    }
    return branches;
}

} // namespace arcproof::measure
