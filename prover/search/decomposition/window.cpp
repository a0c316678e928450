#include "prover/search/decomposition/window.hpp"

#include <bit>
#include <numeric>

namespace arcproof::derive {
namespace {

// A window only guides a guess, so past these the equations are merely written in their long form.
constexpr std::int64_t farthest_corner = std::int64_t{1} << 40; // so that a constraint's left side fits a word
constexpr std::int64_t longest_period = 60;                     // a window has a whole period around each corner
constexpr std::int64_t steepest_edge = 12; // a coefficient of a constraint; larger ones make no short form
constexpr std::int64_t dense_radius = 32;  // up to here, no site is left out
constexpr std::size_t most_sites = 40'000; // each constraint that is tried takes a bit for each site

// The values that each coordinate takes: those around 0, around each corner, and some beyond all corners.
std::set<std::int64_t> coordinates_for(const PatternBounds& bounds, std::int64_t extent) {
    std::int64_t slope = 1;
    for (const Site& normal : bounds.normals) slope = std::max({slope, normal[0], std::abs(normal[1])});
    const std::int64_t margin = 2 * slope * bounds.period;
    std::set<std::int64_t> out;
    const auto add = [&](std::int64_t from, std::int64_t to) {
        for (std::int64_t x = from; x <= to; ++x) out.insert({x, -x});
    };
    add(0, std::min(2 * extent + margin, dense_radius));
    for (const std::int64_t distance : bounds.distances) add(distance - margin, distance + margin);
    add(2 * extent, 2 * extent + margin);
    return out;
}

std::vector<Constraint> functionals_for(const PatternBounds& bounds, bool line) {
    std::vector<Constraint> out;
    for (const Site& normal : bounds.normals) {
        if (line && normal[1] != 0) continue;
        out.push_back({normal});
        out.push_back({{-normal[0], -normal[1]}});
    }
    for (std::int64_t modulus = 2; modulus <= bounds.period; ++modulus) {
        if (bounds.period % modulus != 0) continue;
        out.push_back({{1, 0}, 0, modulus});
        if (line) continue;
        out.push_back({{0, 1}, 0, modulus});
        for (std::int64_t k = 1; k < modulus && modulus <= steepest_edge; ++k) {
            out.push_back({{1, 2 * k > modulus ? k - modulus : k}, 0, modulus});
        }
    }
    return out;
}

} // namespace

void PatternBounds::add_corner(const Index& v) {
    for (const Real& x : v) {
        if (x.abs() > farthest_corner) {
            too_large = true;
        } else {
            distances.insert(*x.abs().ceil().to_int());
        }
    }
}

void PatternBounds::add_step(const Index& v) {
    if (!v[0].is_rational() || !v[1].is_rational()) return;
    const Real common = gcd(v[0], v[1]);
    if (common.is_zero()) return;
    add_period(common);
    const Real a = v[1] / common;
    const Real b = -v[0] / common;
    if (a.abs() > steepest_edge || b.abs() > steepest_edge) return;
    const int sign = (a.is_zero() ? b : a).sign();
    normals.insert({sign * *a.to_int(), sign * *b.to_int()});
}

void PatternBounds::add_period(const Real& length) {
    const Real whole = length.is_rational() ? length.numerator().abs() : 1;
    if (whole.is_zero() || whole > longest_period) return;
    const std::int64_t longer = std::lcm(period, *whole.to_int());
    if (longer <= longest_period) period = longer;
}

void PatternBounds::add(const DigitSet& set) {
    for (const Real& s : {Real(0), set.range[0].hi.value_or(0)}) {
        for (const Real& t : {Real(0), set.range[1].hi.value_or(0)}) add_corner(set.at(s, t));
    }
    for (int axis = 0; axis < 2; ++axis) {
        if (!set.is_single(axis)) add_step(set.step[axis]);
    }
    if (set.is_single(0) || set.is_single(1)) return;
    const auto& [p, q] = set.step;
    add_period((p[0] * q[1] - p[1] * q[0]) / gcd(gcd(p[0], p[1]), gcd(q[0], q[1])));
}

bool Sites::meets(const Sites& other) const {
    for (std::size_t k = 0; k < words_.size(); ++k) {
        if ((words_[k] & other.words_[k]) != 0) return true;
    }
    return false;
}

std::vector<std::size_t> Sites::list() const {
    std::vector<std::size_t> out;
    for (std::size_t k = 0; k < words_.size(); ++k) {
        for (std::uint64_t word = words_[k]; word != 0; word &= word - 1)
            out.push_back(64 * k + std::countr_zero(word));
    }
    return out;
}

Sites& Sites::operator&=(const Sites& other) {
    for (std::size_t k = 0; k < words_.size(); ++k) words_[k] &= other.words_[k];
    return *this;
}

Sites operator-(Sites a, const Sites& b) {
    for (std::size_t k = 0; k < a.words_.size(); ++k) a.words_[k] &= ~b.words_[k];
    return a;
}

std::int64_t Constraint::left_side(const Site& v) const {
    const std::int64_t product = normal[0] * v[0] + normal[1] * v[1];
    return modulus == 0 ? product : (product % modulus + modulus) % modulus;
}

bool Constraint::passes(const Site& v) const {
    return modulus == 0 ? left_side(v) >= value : (left_side(v) == value) != unequal;
}

std::optional<Window> Window::around(const PatternBounds& bounds, bool line) {
    if (bounds.too_large) return std::nullopt;
    Window out;
    out.line_ = line;
    out.extent_ = *bounds.distances.rbegin() + bounds.period;
    const std::set<std::int64_t> columns = coordinates_for(bounds, out.extent_);
    const std::set<std::int64_t> rows = line ? std::set<std::int64_t>{0} : columns;
    if (columns.size() * rows.size() > most_sites) return std::nullopt;
    for (const std::int64_t m : columns) {
        for (const std::int64_t n : rows) out.sites_.push_back({-m, -n});
    }
    std::ranges::stable_sort(out.sites_, {}, length);
    out.all_ = out.where([](const Site&) { return true; });
    out.functionals_ = functionals_for(bounds, line);
    return out;
}

Sites Window::where(const std::function<bool(const Site&)>& holds) const {
    Sites out(sites_.size());
    for (std::size_t k = 0; k < sites_.size(); ++k) {
        if (holds(sites_[k])) out.add(k);
    }
    return out;
}

const Sites& Window::passing(const Constraint& constraint) {
    const auto [place, is_new] = passing_.try_emplace(constraint);
    if (is_new) place->second = where([&](const Site& v) { return constraint.passes(v); });
    return place->second;
}

} // namespace arcproof::derive
