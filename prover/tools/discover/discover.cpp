// Each stage adds to the text of the one before: the circles, then the pieces, then the sets L_i. Only the longest text
// needs a proof, and a shorter one is proved if that fails. But once the time is up nothing can be proved, so under a
// time limit each text is proved before the next stage begins.
#include "prover/tools/discover/discover.hpp"

#include "prover/parallel/parallel.hpp"
#include "prover/tools/discover/counted.hpp"
#include "prover/tools/discover/found_file.hpp"
#include "prover/tools/dual/dual.hpp"

namespace arcproof {
namespace {

// With this many circles there are, as a rule, too many pieces to list.
constexpr std::size_t many_circles = 64;
// A low estimate of the steps that a proof of `building` takes for each pair of pieces.
constexpr std::uint64_t work_per_pair = 16;

// A text that is proved when that is first asked for, or earlier on a free thread.
class PendingTheorem {
public:
    PendingTheorem(std::string text, const Limits& limits)
        : task_([this, text = std::move(text), limits] { theorem_ = prove_text(text, limits); }) {}

    void start() { task_.start(); }
    // Throws Undecided.
    Theorem& finish() {
        task_.finish();
        return theorem_;
    }

private:
    Theorem theorem_;
    SpeculativeTask task_;
};

// Calls the function, and says what was being done if it reaches a limit.
template <class Work>
auto in_stage(const std::string& aim, const Work& work) {
    try {
        return work();
    } catch (const LimitReached& limit) {
        throw LimitReached("cannot " + aim + ": " + limit.what());
    }
}

// Digits that are too far from their points still give a map, so their partition is looked for all the same.
std::string opening_claim(const Document& document, Model& model, const DiscoverOptions& options) {
    const PiecewiseMap& map = model.map();
    if (!map.has_digit_rules() || model.decider().subset(map.domain, Shape(Form::disk(0, 1)))) {
        return well_defined_claim(document.statement);
    }
    options.search.report("note: |z - digit(z)| can exceed 1, so the digits are no choice function");
    return options.refute_choice ? well_defined_claim(document.statement, true) : "";
}

// Returns whether the sets were found, and are now in the theorem. The text claims that the pieces are building.
bool prove_dual_sets(const std::string& text, const std::string& pieces, const SearchOptions& search,
                     Discovery& found) {
    search.report("looking for the sets L_i", false);
    try {
        const std::optional<DualSets> sets = find_dual_sets(read_back(text), pieces, search.limits);
        if (!sets) {
            // The search gives no reason, but an exhausted clock is one.
            in_stage("finish the search for the sets L_i", [&] { Budget(search.limits).spend(); });
            return false;
        }
        search.report("proving the pieces and the sets L_i", false);
        found.theorem = prove_text(text + "\n" + sets->text, search.limits);
        found.dual = sets->exact ? Discovery::Dual::Bijective : Discovery::Dual::Trapping;
        return true;
    } catch (const Undecided& undecided) {
        found.unfinished = undecided.what();
        return false;
    }
}

void prove_pieces(const std::string& text, const std::string& pieces, const DiscoverOptions& options,
                  Discovery& found) {
    const SearchOptions& search = options.search;
    if (!found.space.line && work_per_pair * found.pieces * found.pieces > search.limits.work) {
        throw LimitReached("so many pieces are past the work limit (raise it with --work)");
    }
    search.report("proving the pieces", false);
    PendingTheorem about_pieces(text, search.limits);
    if (search.limits.deadline) about_pieces.finish();
    if (!options.dual || !prove_dual_sets(text, pieces, search, found))
        found.theorem = std::move(about_pieces.finish());
}

bool reads_back(const std::string& text) {
    try {
        read_back(text);
        return true;
    } catch (const Undecided&) {
        return false;
    }
}

// Falls back on the theorem about the circles. Its certificate holds only the regions that its claims use, so it serves
// for a text that defines the pieces too.
void list_pieces(FoundFile& file, const Partition& partition, Decider& decider, PendingTheorem& about_circles,
                 const DiscoverOptions& options, Discovery& found) {
    if (options.search.limits.deadline) about_circles.finish();
    options.search.report("describing the pieces", false);
    std::optional<std::string> claim;
    try {
        claim = in_stage("describe the pieces", [&] { return file.add_pieces(partition, decider); });
        prove_pieces(file.text() + *claim, file.piece_name(), options, found);
        found.listed = true;
        found.building = Discovery::Building::Proved;
    } catch (const Undecided& undecided) {
        found.theorem = std::move(about_circles.finish());
        found.listed = claim && reads_back(file.text());
        if (found.listed) found.theorem.text = file.text() + "# Not proved within the limits:\n# " + *claim;
        found.building = Discovery::Building::Undecided;
        found.unfinished = undecided.what();
    }
}

} // namespace

Discovery discover(const Document& document, const DiscoverOptions& options) {
    const SearchOptions& search = options.search;
    Model model(document.statement, search.limits);
    const std::string opening = opening_claim(document, model, options);
    const Closure closure = close_circles(model, search);
    FoundFile file(document, opening, closure);

    PendingTheorem about_circles(file.text(), search.limits);
    const bool is_needed = search.limits.deadline || (!options.list_pieces && closure.circles.size() >= many_circles);
    if (is_needed) about_circles.start();
    const Partition partition = in_stage("count the pieces", [&] { return Partition(closure, search); });

    Discovery found{closure.space, partition.size(), closure.growth};
    if (options.list_pieces || found.pieces <= DiscoverOptions::usually_listed) {
        list_pieces(file, partition, model.decider(), about_circles, options, found);
    } else {
        search.report("proving", false);
        found.theorem = std::move(about_circles.finish());
    }
    found.theorem.text.insert(0, "# Found by arcproof discover. The coarsest building partition has " +
                                     counted(found.pieces, "piece") + ".\n\n");
    return found;
}

} // namespace arcproof
