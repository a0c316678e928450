// Solves a linear system in floating point, given only the product of its matrix with a vector.
#pragma once

#include <functional>
#include <vector>

namespace arcproof::transfer {

using LinearMap = std::function<std::vector<double>(const std::vector<double>&)>;

// An x for which |map(x) − b| is at most reduction·|b|, or else the best one that `most_steps` products give. This is
// the generalised minimal residual method, which needs few steps if the map is the identity plus a compact operator.
std::vector<double> solve_by_gmres(const LinearMap& map, const std::vector<double>& b, double reduction,
                                   std::size_t most_steps);

} // namespace arcproof::transfer
