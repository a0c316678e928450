#include "prover/ergodic/mass/quantity.hpp"

#include <algorithm>
#include <map>
#include <memory>
#include <numeric>

#include "base/parallel.hpp"

namespace arcproof::measure {

Mass sum(const std::vector<Mass>& terms) {
    if (std::ranges::any_of(terms, [](const Mass& term) { return !term; })) return std::nullopt;
    return [terms, known = std::make_shared<std::map<slong, Ball>>()](slong precision) {
        if (!known->contains(precision)) {
            std::vector<Ball> balls(terms.size());
            parallel_for(terms.size(), [&](std::size_t k) { balls[k] = (*terms[k])(precision); });
            known->emplace(precision, std::accumulate(balls.begin(), balls.end(), Ball()));
        }
        return known->at(precision);
    };
}

Quantity times_log_scale(const Real& squared_scale, Quantity quantity) {
    return [squared_scale, quantity = std::move(quantity)](slong precision) {
        return log_abs(Ball(squared_scale, precision)) / 2 * quantity(precision);
    };
}

} // namespace arcproof::measure
