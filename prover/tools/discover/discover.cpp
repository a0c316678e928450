#include "prover/tools/discover/discover.hpp"

#include "prover/parallel/parallel.hpp"
#include "prover/proof/prove.hpp"
#include "prover/tools/discover/found_file.hpp"
#include "prover/tools/discover/rounds.hpp"
#include "prover/tools/dual/dual.hpp"

namespace arcproof {
namespace {

// With this many circles there are, as a rule, too many pieces to list.
constexpr std::size_t many_circles = 64;
// A low estimate of the steps that a proof of `building` takes for each pair of pieces.
constexpr std::uint64_t work_per_pair = 16;

Document read_back(const std::string& text) {
    try {
        return load_text(text, "found.cf");
    } catch (const InputError& error) {
        throw Undecided(std::string("what was found is past the limits of the language:\n") + error.what());
    }
}

Theorem proved(std::string text, const Limits& limits) {
    const Statement statement = read_back(text).statement;
    Result result = prove(statement, limits);
    Theorem theorem{std::move(text), std::move(result.certificate), {}};
    for (const Outcome& outcome : result.outcomes) {
        const std::string& name = theorem.claims.emplace_back(statement.claims[theorem.claims.size()].name);
        if (outcome.verdict == Verdict::Undecided) throw Undecided("cannot prove that " + name + ": " + outcome.reason);
        if (outcome.verdict == Verdict::Refuted) throw InternalFault("it is false that " + name);
    }
    return theorem;
}

// Proves the text, which claims that the pieces are building, with their dual sets if any are wanted and found.
void prove_pieces(const std::string& text, const std::string& name, const DiscoverOptions& options, Discovery& found) {
    const SearchOptions& search = options.search;
    if (!found.space.line && work_per_pair * found.pieces * found.pieces > search.limits.work) {
        throw LimitReached("so many pieces are past the work limit (raise it with --work)");
    }
    std::optional<DualSets> sets;
    if (options.dual) {
        search.report("looking for the sets L_i", false);
        sets = find_dual_sets(read_back(text), name, search.limits);
    }
    search.report("proving the pieces", false);
    found.theorem = proved(sets ? text + "\n" + sets->text : text, search.limits);
    if (sets) found.dual = sets->exact ? Discovery::Dual::Bijective : Discovery::Dual::Trapping;
}

} // namespace

Discovery discover(const Document& document, const DiscoverOptions& options) {
    const SearchOptions& search = options.search;
    Model model(document.statement, search.limits);
    const bool is_choice = model.decider().subset(model.map().domain, Shape(Form::disk(0, 1)));
    if (!is_choice) search.report("note: |z - digit(z)| can exceed 1, so the digits are no choice function");
    const Closure closure = close_circles(model, search);
    FoundFile file(document, closure, is_choice);

    Theorem about_circles;
    SpeculativeTask circles_alone([&, text = file.text()] { about_circles = proved(text, search.limits); });
    if (!options.list_pieces && closure.circles.size() >= many_circles) circles_alone.start();
    const Partition partition(closure, search);

    Discovery found{closure.space, partition.size(), closure.growth};
    found.listed = options.list_pieces || found.pieces <= DiscoverOptions::usually_listed;
    if (found.listed) {
        search.report("describing the pieces", false);
        const std::string claim = file.add_pieces(partition, model.decider());
        try {
            prove_pieces(file.text() + claim, file.piece_name(), options, found);
        } catch (const Undecided& undecided) {
            found.unproved = undecided.what();
            found.theorem = proved(file.text() + "# Not proved within the limits:\n# " + claim, search.limits);
        }
    } else {
        search.report("proving", false);
        circles_alone.finish();
        found.theorem = std::move(about_circles);
    }
    found.theorem.text.insert(0, "# Found by arcproof discover. The coarsest building partition has " +
                                     counted(found.pieces, "piece") + ".\n\n");
    return found;
}

std::optional<NoChoice> refute_choice(const Document& document, const Limits& limits) {
    const std::string name = "the digits are a choice function";
    std::string text = document.definitions + "\nclaim \"" + name + "\" expect refuted: choice\n";
    Result result = prove(read_back(text).statement, limits);
    const Outcome& outcome = result.outcomes.front();
    if (outcome.verdict == Verdict::Undecided) throw Undecided(outcome.reason);
    if (outcome.verdict == Verdict::Proved) return std::nullopt;
    return NoChoice{outcome.witness->explanation, {std::move(text), std::move(result.certificate), {name}}};
}

} // namespace arcproof
