// Quadratic conditions on the integer variables, such as m² + n² >= 9, as Boolean combinations of linear ones.
#pragma once

#include "prover/language/evaluate/regions/condition.hpp"

namespace arcproof::language {

// As integer_test(), for a real polynomial of degree 2. Its zeros must form an ellipse, which has finitely many
// integer points inside, or a pair of lines. Otherwise this throws Inexpressible.
RegionId quadratic_test(Regions& regions, const Polynomial& value, Test test);

} // namespace arcproof::language
