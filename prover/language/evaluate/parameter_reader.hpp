// Carries out the `parameter` statement of a file.
#pragma once

#include "prover/language/evaluate/evaluator.hpp"

namespace arcproof::language {

// Everything throws InputError.

// Comes first. A file has at most one parameter, and only on the line.
void survey_parameters(const std::vector<Sentence>& sentences, const Space& space);

// Defines the name. It becomes the parameter of the space, unless the sentence has been given a value for it.
void declare_parameter(const Sentence& sentence, Evaluator& evaluator, Space& space);

} // namespace arcproof::language
