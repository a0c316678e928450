// Which side a boundary belongs to, as the file wrote it: `<` leaves it out and `<=` takes it in, while `B` and
// `interval` do not say. Claims are up to measure zero and never ask. The orbit of a single point does.
#pragma once

#include <functional>

#include "prover/language/evaluate/regions/condition.hpp"

namespace arcproof::language {

// The same set up to measure zero, in a form that records its boundary. `positive` is where some polynomial in z is
// positive, and the result is where that polynomial passes the test.
RegionId with_written_boundary(Regions& regions, RegionId positive, Test test);

// Whether a point is in a region without variables, of a statement that was loaded with LoadOptions::keep_boundaries.
// `sign` gives the sign of a form at the point, if it is known. The result is nothing if the file does not say, if a
// sign that matters is not known, or if an infinite union matters.
std::optional<bool> contains_as_written(const Statement& statement, RegionId region,
                                        const std::function<std::optional<int>(const Form&)>& sign);

} // namespace arcproof::language
