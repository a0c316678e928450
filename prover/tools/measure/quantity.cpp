#include "prover/tools/measure/quantity.hpp"

#include <algorithm>
#include <map>
#include <memory>

namespace arcproof::measure {

Mass sum(const std::vector<Mass>& terms) {
    if (std::ranges::any_of(terms, [](const Mass& term) { return !term; })) return std::nullopt;
    return [terms, known = std::make_shared<std::map<slong, ComplexBall>>()](slong precision) {
        if (!known->contains(precision)) {
            ComplexBall total;
            for (const Mass& term : terms) total += (*term)(precision);
            known->emplace(precision, total);
        }
        return known->at(precision);
    };
}

} // namespace arcproof::measure
