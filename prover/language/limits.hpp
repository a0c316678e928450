// The limits of the language (docs/language.md lists them), and the errors that have no place in the text yet.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "geometry/numbers/meter.hpp"

namespace arcproof::language {

namespace limit {
constexpr std::size_t file_bytes = 16'000'000; // with all includes
constexpr std::size_t tokens = 2'000'000;
constexpr std::size_t include_depth = 32;
constexpr std::size_t files = 1'000;
constexpr int nesting = 200;
constexpr std::size_t number_bits = 10'000;
constexpr std::int64_t field = 1'000'000'000; // the d of the plane
constexpr std::size_t root_degree = 64;
constexpr std::size_t roots_in_a_sum = 32;
constexpr std::int64_t range = 100'000; // of a loop or a list of indices
constexpr std::size_t definitions = 200'000;
constexpr std::size_t regions = 400'000;
constexpr std::uint32_t region_depth = 1'000;
constexpr std::uint64_t region_size = 2'000'000;
constexpr std::size_t cases = 1'024;          // that |...| and mod split a comparison into
constexpr std::size_t small_family = 200;     // is always written out
constexpr std::size_t finite_family = 10'000; // is written out if nothing else works
constexpr std::uint64_t work = 40'000'000;    // steps
} // namespace limit

// An operation is invalid. The evaluator adds the place.
class ValueError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// An expression is valid, but a Statement cannot hold it. The claims that use it are undecided.
class Inexpressible : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// While one exists, spend() counts this thread's steps and throws ValueError past limit::work.
class WorkLimit {
public:
    WorkLimit();
    ~WorkLimit();
    WorkLimit(const WorkLimit&) = delete;
    WorkLimit& operator=(const WorkLimit&) = delete;

private:
    ArithmeticMeter meter_;
};

void spend(std::uint64_t steps);

// "100,000"
std::string with_commas(std::uint64_t count);

} // namespace arcproof::language
