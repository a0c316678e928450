// The closure, its faces and their automaton on the line, where a circle is a point and a face an interval.
#pragma once

#include "prover/tools/discover/arrangement.hpp"
#include "prover/tools/discover/automaton.hpp"
#include "prover/tools/discover/closure.hpp"

namespace arcproof {

Closure close_end_points(Model& model, const SearchOptions& options);
// From left to right.
Arrangement line_arrangement(const Closure& closure, const CircleSet& circles);
Automaton line_automaton(const Closure& closure, const Arrangement& arrangement, const Limits& limits);

} // namespace arcproof
