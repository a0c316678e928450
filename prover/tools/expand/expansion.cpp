#include "prover/tools/expand/expansion.hpp"

#include "prover/tools/expand/orbit.hpp"

namespace arcproof {
namespace {

using orbits::Algebraic;
using Status = Expansion::Status;

// How many digits to look through for an end or a period. The period of a long number is mostly out of reach anyway.
std::size_t reach(const Algebraic& point) {
    constexpr std::size_t usual_bits = 200;
    if (point.is_in_field()) return Expansion::most_digits;
    return Expansion::most_digits * usual_bits / std::max(point.bits(), usual_bits);
}

// Takes at least `wanted` digits, and goes on for as long as an end or a period is in sight.
void follow(orbits::Orbit& orbit, std::size_t wanted, Expansion& expansion) {
    std::vector<Complex>& digits = expansion.digits;
    std::unordered_map<Algebraic, std::size_t, Hash> seen;
    while (true) {
        const Algebraic* point = orbit.short_point();
        if (point && !seen.emplace(*point, digits.size()).second) {
            const auto start = digits.begin() + static_cast<std::ptrdiff_t>(seen.at(*point));
            expansion.preperiod.assign(digits.begin(), start);
            expansion.period.assign(start, digits.end());
            expansion.status = Status::Periodic;
            return;
        }
        if (digits.size() >= std::max(wanted, point ? reach(*point) : 0)) return;
        digits.push_back(orbit.digit());
        if (orbit.is_at(digits.back())) {
            expansion.status = Status::Complete;
            return;
        }
        orbit.advance(digits.back());
    }
}

void cut_to_length(Expansion& expansion, std::optional<std::size_t> count) {
    std::vector<Complex>& digits = expansion.digits;
    std::size_t length = count.value_or(Expansion::usual_digits);
    if (!count && (expansion.status == Status::Complete || expansion.status == Status::Periodic)) {
        length = std::max(length, digits.size());
    }
    while (expansion.status == Status::Periodic && digits.size() < length) {
        digits.push_back(digits[digits.size() - expansion.period.size()]);
    }
    if (digits.size() <= length) return;
    digits.resize(length);
    if (expansion.status == Status::Complete) expansion.status = Status::Truncated;
}

// A convergent is the point whose orbit reaches ∞ after its digits.
void add_convergents(Expansion& expansion, const Mobius& inversion, Budget& budget) {
    Mobius map;
    for (const Complex& digit : expansion.digits) {
        map = orbits::followed_by_step(map, digit, inversion);
        budget.spend(1 + (map.d.x.bits() + map.d.y.bits()) / 64);
        if (map.c.is_zero()) {
            expansion.convergents.emplace_back();
        } else {
            const Complex pole = -map.d / map.c;
            expansion.convergents.emplace_back(map.mirror ? pole.conj() : pole);
        }
    }
}

} // namespace

Expansion expand(const Document& document, const BranchFamily& algorithm, std::string_view number,
                 std::optional<std::size_t> count, const Limits& limits) {
    Expansion expansion;
    const std::size_t wanted = count.value_or(Expansion::usual_digits);
    const auto give_up = [&](const char* part, std::size_t index, const Undecided& error) {
        expansion.status = Status::Undecided;
        expansion.reason = std::string(part) + " " + std::to_string(index) + " is not known: " + error.what();
    };
    try {
        Budget budget(limits);
        const orbits::Number value(number, document, budget);
        orbits::Orbit orbit(value, algorithm, budget);
        follow(orbit, wanted, expansion);
    } catch (const Undecided& error) {
        if (expansion.digits.size() < wanted) give_up("digit", expansion.digits.size(), error);
    }
    cut_to_length(expansion, count);
    try {
        // The digits found in time deserve their convergents, so these get a moment of their own.
        Limits rest = limits;
        if (rest.deadline)
            rest.deadline = std::max(*rest.deadline, std::chrono::steady_clock::now() + std::chrono::seconds(1));
        Budget budget(rest);
        add_convergents(expansion, algorithm.mobius, budget);
    } catch (const Undecided& error) {
        give_up("convergent", expansion.convergents.size(), error);
        expansion.digits.resize(expansion.convergents.size());
    }
    return expansion;
}

} // namespace arcproof
