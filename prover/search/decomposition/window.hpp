// A finite sample of Z² (or Z) that shows the whole pattern of some infinite sets of digits.
// It serves for guessing only: whatever is read off it must still be proved.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "prover/dynamics/digit_family.hpp"

namespace arcproof::derive {

inline std::int64_t length(const Site& v) { return std::abs(v[0]) + std::abs(v[1]); }

// Where the sets may change: their corners, the directions of their edges, and their period.
struct PatternBounds {
    std::set<std::int64_t> distances{1}; // of corners from the two axes
    std::set<Site> normals{{1, 0}, {0, 1}, {1, 1}, {1, -1}};
    std::int64_t period = 1;
    bool too_large = false; // a number did not fit, so no window will do

    void add_corner(const Index& v);
    void add_step(const Index& v);
    void add_period(const Real& length);
    void add(const DigitSet& set);
};

// A subset of a window's sites.
class Sites {
public:
    explicit Sites(std::size_t size = 0) : words_((size + 63) / 64) {}

    bool has(std::size_t k) const { return ((words_[k / 64] >> (k % 64)) & 1U) != 0; }
    void add(std::size_t k) { words_[k / 64] |= std::uint64_t{1} << (k % 64); }
    bool meets(const Sites& other) const;
    bool empty() const { return !meets(*this); }
    std::vector<std::size_t> list() const;

    Sites& operator&=(const Sites& other);
    friend Sites operator&(Sites a, const Sites& b) { return a &= b; }
    friend Sites operator-(Sites a, const Sites& b);
    bool operator==(const Sites&) const = default;

private:
    std::vector<std::uint64_t> words_;
};

// normal·v >= value; or, with a modulus, normal·v mod modulus = value (or != value).
struct Constraint {
    Site normal{};
    std::int64_t value = 0;
    std::int64_t modulus = 0;
    bool unequal = false;

    std::int64_t left_side(const Site& v) const;
    bool passes(const Site& v) const;
    bool operator<(const Constraint& other) const {
        return std::tie(normal, value, modulus, unequal) <
               std::tie(other.normal, other.value, other.modulus, other.unequal);
    }
};

class Window {
public:
    // Nothing if it would be too large.
    static std::optional<Window> around(const PatternBounds& bounds, bool line);

    bool is_line() const { return line_; }
    const std::vector<Site>& sites() const { return sites_; } // the nearest to 0 first
    const Sites& all() const { return all_; }
    Sites where(const std::function<bool(const Site&)>& holds) const;
    const Sites& passing(const Constraint& constraint);

    // A site with a coordinate beyond this stands for all those farther out.
    std::int64_t extent() const { return extent_; }
    // The left sides of the constraints that the sets may need.
    const std::vector<Constraint>& functionals() const { return functionals_; }

private:
    Window() = default;

    bool line_ = false;
    std::int64_t extent_ = 0;
    std::vector<Site> sites_;
    Sites all_;
    std::vector<Constraint> functionals_;
    std::map<Constraint, Sites> passing_;
};

} // namespace arcproof::derive
