// What the language's tests share: loading a snippet, and testing points against regions directly.
#pragma once

#include <doctest/doctest.h>

#include "prover/language/document.hpp"

namespace arcproof::testing {

RegionId named(const Document& document, const std::string& name);

// For regions that use no digit rules and no G. A union runs over a small window. The point must lie on no boundary.
bool contains(const Statement& statement, RegionId region, const Complex& z, const Index& variables = {});

// Points in general position around the origin.
std::vector<Complex> sample_points(const Space& space);

// Whether the two expressions, after the preamble, hold the same sample points.
bool same_points(const std::string& preamble, const std::string& left, const std::string& right);

// Whether they give the very same region.
bool same_region(const std::string& preamble, const std::string& left, const std::string& right);

// The message of the InputError, or "accepted".
std::string error_of(std::string_view text);

inline bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

} // namespace arcproof::testing
