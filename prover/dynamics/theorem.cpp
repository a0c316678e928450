#include "prover/dynamics/theorem.hpp"

#include <utility>

#include <fmt/format.h>

#include "base/precondition.hpp"

namespace arcproof {

Document read_back(const std::string& text) {
    try {
        return load_text(text, "found.cf");
    } catch (const InputError& error) {
        throw Undecided(std::string("what was found is past the limits of the language:\n") + error.what());
    }
}

namespace {

Theorem theorem_from(std::string text, const Document& document, Result result, const Context& context) {
    const std::vector<Claim>& claims = document.statement.claims;
    Theorem theorem{std::move(text), std::move(result.certificate), {}};
    for (std::size_t k = 0; k < claims.size(); ++k) {
        const Outcome& outcome = result.outcomes[k];
        if (outcome.verdict == Verdict::Undecided) {
            // Each claim has its own work limit, but they share the time: which of them it stops says nothing.
            const Claim& blamed = context.is_stopped() ? claims.back() : claims[k];
            throw Undecided(fmt::format("cannot prove \"{}\": {}", blamed.name, outcome.reason), outcome.stop);
        }
        if ((outcome.verdict == Verdict::Refuted) != document.sources[k].expect_refuted) {
            throw InternalFault(fmt::format("\"{}\" is {}", claims[k].name, to_string(outcome.verdict)));
        }
        if (outcome.verdict == Verdict::Proved) theorem.claims.push_back(claims[k].name);
    }
    return theorem;
}

// Nothing if the aim is refuted, and that was allowed for.
std::optional<Theorem> prove_aim(std::string text, const Context& context, bool may_be_false) {
    while (true) {
        const Document document = read_back(text);
        ARCPROOF_EXPECTS(!document.statement.claims.empty());
        Result result = prove(document.statement, context);
        if (may_be_false && result.outcomes.back().verdict == Verdict::Refuted) return std::nullopt;
        if (!make_room(text, document.statement.claims, result.outcomes))
            return theorem_from(std::move(text), document, std::move(result), context);
    }
}

} // namespace

bool make_room(std::string& text, const std::vector<Claim>& claims, const std::vector<Outcome>& outcomes) {
    const auto stopped =
        std::ranges::find_if(outcomes, [](const Outcome& outcome) { return outcome.stop == Stop::Checker; });
    for (std::size_t k = 0; stopped != outcomes.end() && std::cmp_less(k, stopped - outcomes.begin()); ++k) {
        const bool is_building = claims[k].kind == Claim::Kind::BuildingBy || claims[k].kind == Claim::Kind::Building;
        if (!is_building || outcomes[k].verdict != Verdict::Proved) continue;
        text.insert(text.rfind("claim \"" + claims[k].name + "\""),
                    "# Proved too, but left out, since all claims together are past the checker's limits:\n# ");
        return true;
    }
    return false;
}

Theorem prove_text(std::string text, const Context& context) {
    return prove_aim(std::move(text), context, false).value();
}

std::optional<Theorem> prove_guess(std::string text, const Context& context) {
    return prove_aim(std::move(text), context, true);
}

std::string well_defined_claim(const Statement& statement, bool expect_refuted) {
    const bool has_branches = statement.digits.kind == Digits::Kind::Branches;
    return fmt::format("claim \"{}\"{}: {}\n",
                       has_branches ? "the branches form a map" : "the digits are a choice function",
                       expect_refuted ? " expect refuted" : "", has_branches ? "map" : "choice");
}

std::optional<Refutation> refute_well_defined(const Document& document, const Context& context) {
    std::string text = document.definitions + "\n" + well_defined_claim(document.statement, true);
    Statement statement = read_back(text).statement;
    // The witness names branches by their lines, which should be those of the user's file.
    std::vector<BranchRule>& branches = statement.digits.branches;
    for (std::size_t k = 0; k < branches.size(); ++k) branches[k].line = document.statement.digits.branches.at(k).line;
    Result result = prove(statement, context);
    const Outcome& outcome = result.outcomes.front();
    if (outcome.verdict == Verdict::Proved) return std::nullopt;
    if (outcome.verdict == Verdict::Undecided) {
        throw Undecided(fmt::format("cannot decide whether {}: {}", statement.claims.front().name, outcome.reason));
    }
    return Refutation{outcome.witness->explanation,
                      outcome.witness->cause == Witness::Cause::FarDigit,
                      {std::move(text), std::move(result.certificate), {}}};
}

} // namespace arcproof
