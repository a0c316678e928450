// The checker against lies. Each claim of the examples is changed by one token until its verdict turns. The two real
// certificates then swap proofs, and are damaged at random. The statements stay as the prover decided them, so a
// mutant that is accepted with the other verdict is a false acceptance.
// ARCPROOF_MUTANTS sets the number of mutants, and ARCPROOF_SEED the seed.
#include "certificates/checker/checker.hpp"
#include "keep.hpp"
#include "mutants.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"
#include "tests/support.hpp"

#include <algorithm>
#include <doctest/doctest.h>
#include <set>
#include <sstream>

using namespace mutants;

namespace {

std::size_t setting(const char* name, std::size_t otherwise) {
    const char* value = std::getenv(name);
    return value ? std::stoul(value) : otherwise;
}

struct Source {
    std::string definitions, claim;
    arcproof::Strategy strategy{};
};

// Each claim of the examples, on its own.
std::vector<Source> example_claims() {
    std::set<std::filesystem::path> files;
    for (const char* folder : {"paper", "beyond", "literature", "families"})
        for (const auto& entry : std::filesystem::directory_iterator(support::example(folder)))
            if (entry.path().extension() == ".cf") files.insert(entry.path());
    std::vector<Source> sources;
    for (const auto& file : files) {
        const std::string definitions = arcproof::load_file(file).definitions;
        std::istringstream lines(support::read_file(file));
        bool in_claim = false;
        for (std::string line; std::getline(lines, line);) {
            if (line.starts_with("claim"))
                sources.push_back({definitions, line.substr(line.find(':', line.rfind('"')) + 1)});
            else if (in_claim && line.starts_with(' '))
                sources.back().claim += "\n" + line;
            in_claim = line.starts_with("claim") || (in_claim && line.starts_with(' '));
        }
    }
    return sources;
}

// Changes a digit or a sign, or moves a number a little.
void change_token(std::string& text, Random& random) {
    std::vector<std::size_t> places;
    for (auto at = text.find_first_of("0123456789+-<>"); at != std::string::npos;
         at = text.find_first_of("0123456789+-<>", at + 1))
        places.push_back(at);
    if (places.empty()) return;
    const std::size_t at = pick(places, random);
    const char old = text[at];
    if (old == '+' || old == '-')
        text[at] = old == '+' ? '-' : '+';
    else if (old == '<' || old == '>')
        text[at] = old == '<' ? '>' : '<';
    else if (random() % 3 == 0)
        text.insert(at + 1, ".01");
    else
        text[at] = static_cast<char>(old == '9' || (old != '0' && random() % 2 == 0) ? old - 1 : old + 1);
}

struct Decided {
    Certificate certificate;
    bool is_true;
};

std::optional<Decided> decide(const Source& source) {
    try {
        const auto document = arcproof::load_text(source.definitions + "\nclaim \"c\":" + source.claim);
        const auto result = arcproof::prove(document.statement, {.work = 1'000'000}, source.strategy);
        if (result.certificate.empty()) return {};
        return Decided{Certificate(result.certificate), result.outcomes.at(0).verdict == arcproof::Verdict::Proved};
    } catch (const arcproof::InputError&) {
        return {};
    }
}

std::optional<Decided> with_other_verdict(const Source& source, bool is_true, Random& random) {
    for (int attempt = 0; attempt < 8; ++attempt) {
        Source changed = source;
        change_token(random() % 2 == 0 ? changed.definitions : changed.claim, random);
        if (auto decided = decide(changed); decided && decided->is_true != is_true) return decided;
    }
    return {};
}

struct Tally {
    std::set<std::size_t> seen;
    std::size_t accepted = 0, failed_obligation = 0;

    void check(const std::string& text, bool is_true) {
        if (!seen.insert(std::hash<std::string>{}(text)).second) return;
        support::keep_certificate(text);
        const auto report = arcproof::checker::check(text);
        accepted += report.accepted ? 1 : 0;
        failed_obligation += report.error.find(": obligation ") != std::string::npos ? 1 : 0;
        REQUIRE_MESSAGE((!report.accepted || report.verdicts.at(0).proved == is_true), text);
        REQUIRE_MESSAGE(report.error.find("unexpected error") == std::string::npos, text);
    }
};

void lie_about(const Decided& victim, const Certificate& donor, Tally& tally, Random& random) {
    Certificate flipped = victim.certificate;
    flip_verdict(flipped, random);
    for (const Certificate& lie :
         {with_proof_of(victim.certificate, donor), with_verdict_of(victim.certificate, donor), flipped}) {
        tally.check(lie.text(), victim.is_true);
        for (int k = 0; k < 6; ++k) {
            Certificate mutant = lie;
            for (auto changes = 1 + random() % 2; changes > 0; --changes) damage(mutant, random);
            tally.check(mutant.text(), victim.is_true);
        }
    }
    const std::string whole = victim.certificate.text();
    support::keep_certificate(whole);
    // A true certificate may survive damage. No verdict is known for these, but the two checkers must agree on them.
    for (int k = 0; k < 3; ++k) {
        Certificate damaged = victim.certificate;
        damage(damaged, random);
        support::keep_certificate(damaged.text());
    }
    CHECK_FALSE(arcproof::checker::check(whole.substr(0, random() % (whole.size() - 1))).accepted);
}

} // namespace

TEST_CASE("no mutant with a false verdict is accepted") {
    Random random(setting("ARCPROOF_SEED", 1));
    const std::vector<Source> sources = example_claims();
    const std::size_t wanted = setting("ARCPROOF_MUTANTS", 1000);
    Tally tally;
    std::size_t pairs = 0;
    for (std::size_t attempt = 0; tally.seen.size() < wanted && attempt < wanted; ++attempt) {
        Source source = pick(sources, random);
        if (random() % 2 == 0) source.strategy.few_pieces = 0; // so that proofs by faces are damaged too
        const auto original = decide(source);
        REQUIRE_MESSAGE(original, source.claim);
        REQUIRE(arcproof::checker::check(original->certificate.text()).accepted);
        const auto changed = with_other_verdict(source, original->is_true, random);
        if (!changed) continue;
        ++pairs;
        lie_about(*original, changed->certificate, tally, random);
        lie_about(*changed, original->certificate, tally, random);
    }
    MESSAGE(tally.seen.size(), " different mutants of ", pairs, " pairs of certificates: ", tally.accepted,
            " accepted, ", tally.failed_obligation, " rejected while following the steps of an obligation");
    CHECK(tally.seen.size() >= wanted);
    CHECK(tally.failed_obligation >= wanted / 4); // so the lies are more than bad syntax
}
