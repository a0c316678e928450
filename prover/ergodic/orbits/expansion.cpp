#include "prover/ergodic/orbits/expansion.hpp"

#include <algorithm>
#include <unordered_map>

#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/orbits/orbit.hpp"
#include "prover/ergodic/orbits/word_reader.hpp"

namespace arcproof::expand {
namespace {

using Status = Expansion::Status;

constexpr const char* outside_the_domain = "this number is outside the map's domain";

// How many steps to look through for an end or a period. The period of a long number is mostly out of reach anyway.
std::size_t reach(const ConstructiblePoint& point) {
    constexpr std::size_t usual_bits = 200;
    if (point.is_in_field()) return Expansion::most_digits;
    return Expansion::most_digits * usual_bits / std::max(point.bits(), usual_bits);
}

// The point after all the steps is the one after the first `start` of them.
void close_period(Expansion& expansion, std::size_t start) {
    std::vector<Branch>& steps = expansion.steps;
    // Under digit rules the number itself has no state, so the cycle may have begun one step sooner.
    if (start == 1 && steps.front() == steps.back()) {
        start = 0;
        steps.pop_back();
    }
    const auto turn = steps.begin() + static_cast<std::ptrdiff_t>(start);
    expansion.preperiod.assign(steps.begin(), turn);
    expansion.period.assign(turn, steps.end());
    expansion.status = Status::Periodic;
}

// Takes more than `wanted` steps, which shows that asking for more can help, and goes on for as long as an end or a
// period is in sight. Returns false if the number is outside the domain.
bool follow(Orbit& orbit, std::size_t wanted, Expansion& expansion) {
    std::vector<Branch>& steps = expansion.steps;
    std::unordered_map<ConstructiblePoint, std::size_t, Hash> seen;
    while (true) {
        const ConstructiblePoint* state = orbit.state();
        if (state && !seen.emplace(*state, steps.size()).second) {
            close_period(expansion, seen.at(*state));
            return true;
        }
        if (steps.size() > std::max(wanted, state ? reach(*state) : 0)) return true;
        const OrbitStep step = orbit.advance();
        if (step.kind != OrbitStep::Kind::Taken) {
            expansion.status = Status::Complete;
            return step.kind == OrbitStep::Kind::AtPole;
        }
        steps.push_back(step.branch);
    }
}

void cut_to_length(Expansion& expansion, std::optional<std::size_t> count) {
    std::vector<Branch>& steps = expansion.steps;
    std::size_t length = count.value_or(Expansion::usual_digits);
    if (!count && (expansion.status == Status::Complete || expansion.status == Status::Periodic)) {
        length = std::max(length, steps.size());
    }
    while (expansion.status == Status::Periodic && steps.size() < length) {
        steps.push_back(steps[steps.size() - expansion.period.size()]);
    }
    if (steps.size() <= length) return;
    steps.resize(length);
    if (expansion.status == Status::Periodic) return;
    expansion.status = Status::Truncated;
    expansion.reason =
        length < Expansion::most_digits ? Reason{} : Reason{"no more than 10,000 digits can be given", Stop::Size};
}

void add_convergents(Expansion& expansion, const PiecewiseMap& map, const Complex& pole, Budget& budget) {
    Mobius all_steps;
    for (const Branch& branch : expansion.steps) {
        all_steps = unscaled_product(step_mobius(map, branch, expansion.convergents.size()), all_steps);
        budget.spend(1 + bits_of(all_steps) / 64);
        const auto& [a, b, c, d, mirror] = all_steps;
        const std::optional<Complex> start = Mobius{d, -b, -c, a}.apply(pole);
        expansion.convergents.push_back(start && mirror ? start->conj() : start);
    }
}

// The digits found in time deserve their convergents, so these get a moment of their own.
Context with_time_for_convergents(Context context) {
    if (context.deadline)
        context.deadline = std::max(*context.deadline, std::chrono::steady_clock::now() + std::chrono::seconds(1));
    return context;
}

Reason unknown_part(const char* part, std::size_t index, const Undecided& error) {
    return error.reason().prefixed(std::string(part) + " " + std::to_string(index) + " is not known: ");
}

void stop_at(const Undecided& error, std::size_t wanted, Expansion& expansion) {
    if (expansion.steps.size() < wanted) expansion.status = Status::Undecided;
    expansion.reason = unknown_part("digit", expansion.steps.size(), error);
}

void finish(Expansion& expansion, std::optional<std::size_t> count, const PiecewiseMap& map, const Context& context) {
    cut_to_length(expansion, count);
    try {
        Budget budget(with_time_for_convergents(context));
        if (const std::optional<Complex> pole = common_pole(map)) add_convergents(expansion, map, *pole, budget);
    } catch (const Undecided& error) {
        expansion.status = Status::Undecided;
        expansion.reason = unknown_part("convergent", expansion.convergents.size(), error);
        expansion.steps.resize(expansion.convergents.size());
    }
}

// The point that a finite word leads to: the common pole, or else the only pole at which an orbit ends.
Complex end_of_orbits(const Word& word, const Document& document, System& system, Budget& budget) {
    const PiecewiseMap& map = system.map();
    if (const std::optional<Complex> pole = common_pole(map)) return *pole;
    std::vector<Complex> ends;
    for (const BranchFamily& family : map.families) {
        const std::optional<Complex> pole = family.mobius.pole();
        if (!pole || std::ranges::find(ends, *pole) != ends.end()) continue;
        const Number start(ConstructiblePoint::from(*pole, map.space), word.span, document, budget);
        if (Orbit(document.statement, system, {start, map.space, budget}).advance().kind == OrbitStep::Kind::AtPole)
            ends.push_back(*pole);
    }
    if (ends.size() == 1) return ends[0];
    language::fail(word.span, std::string("a finite word has no value under this map, whose orbits ") +
                                  (ends.empty() ? "never end" : "end at several poles") +
                                  "; put a tail that repeats in brackets");
}

// If the steps agree with the word through one whole turn, the orbit is back at the fixed point, and they agree for
// ever. Two `branch` statements may have the same formula, so letters are compared as maps.
void compare_with(const Word& word, const PiecewiseMap& map, Expansion& expansion) {
    const auto formula = [&](const std::optional<Branch>& letter) {
        return letter ? std::optional(map.mobius_of(*letter)) : std::nullopt;
    };
    const Word own =
        expansion.status == Status::Periodic ? Word{expansion.preperiod, expansion.period} : Word{expansion.steps};
    expansion.admissible = true;
    for (std::size_t k = 0; k <= word.preperiod.size() + word.period.size() && expansion.note.empty(); ++k) {
        if (!own.letter(k) && expansion.status != Status::Complete) {
            expansion.admissible = std::nullopt;
            expansion.note = "a limit was reached before the word was compared with what the map gives";
        } else if (formula(own.letter(k)) != formula(word.letter(k))) {
            expansion.admissible = false;
            expansion.note =
                "the word is not what the map gives for this number; they part at step " + std::to_string(k);
        }
    }
    if (word.integer_part.is_zero()) return;
    expansion.note += (expansion.note.empty() ? "" : "; ") + std::string("the steps are those of the part after `;`");
}

} // namespace

Expansion expansion_of_number(std::string_view number, const Document& document, System& system,
                              std::optional<std::size_t> count, const Context& context) {
    const PiecewiseMap& map = system.map();
    const std::size_t wanted = count.value_or(Expansion::usual_digits);
    Expansion expansion;
    try {
        const StopScope scope(context);
        Budget budget(context);
        const Number value(number, document, budget);
        Orbit orbit(document.statement, system, {value, map.space, budget});
        if (!follow(orbit, wanted, expansion)) language::fail(value.span(), outside_the_domain);
    } catch (const Undecided& error) {
        stop_at(error, wanted, expansion);
    }
    finish(expansion, count, map, context);
    return expansion;
}

Expansion expansion_of_word(const Word& word, const Document& document, System& system,
                            std::optional<std::size_t> count, const Context& context) {
    const PiecewiseMap& map = system.map();
    const std::size_t wanted = count.value_or(Expansion::usual_digits);
    Expansion expansion;
    try {
        const StopScope scope(context);
        Budget budget(context);
        expansion.value = word.period.empty()
                              ? value_of_finite(word, end_of_orbits(word, document, system, budget), map, budget)
                              : value_of_periodic(word, map, budget);
        const Number value(expansion.value->point, word.span, document, budget);
        Orbit orbit(document.statement, system, {value, map.space, budget});
        if (!follow(orbit, std::max(wanted, word.preperiod.size() + word.period.size()), expansion)) {
            expansion.status = Status::Truncated;
            expansion.reason = {outside_the_domain};
            expansion.admissible = false;
            expansion.note = "the word is not what the map gives for this number";
            return expansion;
        }
    } catch (const Undecided& error) {
        stop_at(error, wanted, expansion);
    }
    if (expansion.value) compare_with(word, map, expansion);
    finish(expansion, count, map, context);
    return expansion;
}

Expansion expansion_of(const std::string& text, const Document& document, const Options& options,
                       const Context& context) {
    std::optional<PiecewiseMap> map;
    Expansion expansion;
    try {
        System system(document.statement, context);
        map = system.map();
        if (options.is_word || is_word(text)) {
            std::optional<language::Source> source;
            const Word word = read_word(text, source, document, system, context);
            expansion = expansion_of_word(word, document, system, options.count, context);
        } else {
            expansion = expansion_of_number(text, document, system, options.count, context);
        }
    } catch (const Undecided& error) {
        expansion.status = Status::Undecided;
        expansion.reason = error.reason();
    }
    expansion.map = std::move(map);
    return expansion;
}

} // namespace arcproof::expand
