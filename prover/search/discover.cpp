// Each stage adds to the text of the one before: the circles, then the pieces, then the sets L_i. Only the longest text
// needs a proof, and a shorter one is proved if that fails. But once the time is up nothing can be proved, so under a
// time limit each text is proved before the next stage begins.
#include "prover/search/discover.hpp"

#include "base/counted.hpp"
#include "base/parallel.hpp"
#include "prover/search/found_file.hpp"
#include "prover/search/guess_prover.hpp"
#include "prover/search/partition/refinement.hpp"
#include "prover/search/trapping/tighten.hpp"

namespace arcproof {
namespace {

// With this many circles there are, as a rule, too many pieces to list.
constexpr std::size_t many_circles = 64;

// A text that is proved when that is first asked for, or earlier on a free thread.
class PendingTheorem {
public:
    PendingTheorem(std::string text, const Context& context)
        : task_([this, text = std::move(text), context] { theorem_ = prove_text(text, context); }) {}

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
        throw LimitReached(limit.reason().prefixed("cannot " + aim + ": "));
    }
}

bool reads_back(const std::string& text) {
    try {
        read_back(text);
        return true;
    } catch (const Undecided&) {
        return false;
    }
}

class Discoverer {
public:
    Discoverer(const Document& document, const DiscoverOptions& options)
        : options_(options), search_(options.search), system_(document.statement, search_.context),
          file_(document), found_{document.statement.space} {
        state_what_the_map_is(document.statement);
    }

    Discovery run() {
        if (const std::optional<Closure> closure = close()) merge_faces(*closure);
        const std::string pieces = counted(found_.pieces, "piece");
        const std::string summary = found_.building == Discovery::Building::NotFound
                                        ? "A natural extension over " + pieces + ", which need not be building."
                                        : "The coarsest building partition has " + pieces + ".";
        found_.theorem.text.insert(0, "# Found by arcproof discover. " + summary + "\n\n");
        return std::move(found_);
    }

private:
    // Digits that are too far from their points still give a map, so their partition is looked for all the same.
    void state_what_the_map_is(const Statement& statement) {
        const PiecewiseMap& map = system_.map();
        const bool is_far = map.has_digit_rules() && !system_.decider().subset(map.domain, Shape(Form::disk(0, 1)));
        if (is_far) search_.context.report("note: |z - digit(z)| can exceed 1, so the digits are no choice function");
        if (!is_far || options_.refute_choice) file_.add_claim(well_defined_claim(statement, is_far));
    }

    // Nothing if the circles did not close, but a result was found without them.
    std::optional<Closure> close() {
        try {
            return close_circles(system_, search_);
        } catch (const NotClosed& open) {
            const bool has_other_way = found_.space.line ? options_.dual : !system_.map().has_digit_rules();
            if (!has_other_way || search_.context.is_stopped()) throw;
            found_.growth = open.growth;
            try {
                found_.space.line ? find_extension_alone() : refine_directly();
            } catch (const Undecided& undecided) {
                throw NotClosed(
                    {open.what() + std::string(". Another search failed too: ") + undecided.what(), open.stop()},
                    open.growth);
            }
            return std::nullopt;
        }
    }

    void merge_faces(const Closure& closure) {
        found_.growth = closure.growth;
        found_.circles = closure.circles.size();
        file_.add_circles(closure);
        PendingTheorem about_circles(file_.text(), search_.context);
        if (search_.context.deadline || (!options_.list_pieces && found_.circles >= many_circles))
            about_circles.start();
        const Partition partition = in_stage("count the pieces", [&] { return Partition(closure, search_); });
        found_.pieces = partition.size();
        if (options_.list_pieces || found_.pieces <= DiscoverOptions::usually_listed) {
            list_pieces(partition, about_circles);
        } else {
            search_.context.report("proving", false);
            found_.theorem = std::move(about_circles.finish());
        }
    }

    // Falls back on the theorem about the circles. Its certificate holds only the regions that its claims use, so it
    // serves for a text that defines the pieces too.
    void list_pieces(const Partition& partition, PendingTheorem& about_circles) {
        if (search_.context.deadline) about_circles.finish();
        search_.context.report("describing the pieces", false);
        std::optional<std::string> claim;
        try {
            claim = in_stage("describe the pieces", [&] { return file_.add_pieces(partition, system_.decider()); });
            prove_pieces(file_.text() + *claim);
        } catch (const Undecided& undecided) {
            found_.theorem = std::move(about_circles.finish());
            found_.listed = claim && reads_back(file_.text());
            if (found_.listed) found_.theorem.text = file_.text() + "# Not proved within the limits:\n# " + *claim;
            found_.building = Discovery::Building::Undecided;
            found_.unfinished = undecided.what();
        }
    }

    // The text claims that the pieces are building.
    void prove_pieces(const std::string& text) {
        search_.context.report("proving the pieces", false);
        PendingTheorem about_pieces(text, search_.context);
        if (search_.context.deadline) about_pieces.finish();
        if (options_.dual) prove_dual_sets(text);
        if (found_.dual == Discovery::Dual::NotFound) found_.theorem = std::move(about_pieces.finish());
        found_.listed = true;
        found_.building = Discovery::Building::Proved;
    }

    void prove_dual_sets(const std::string& text) {
        search_.context.report("looking for the sets L_i", false);
        GuessProver prover(text + "\n", search_);
        try {
            const std::optional<DualSets> sets =
                find_dual_sets(read_back(text), file_.piece_name(), search_.context, std::ref(prover));
            found_.unfinished = prover.undecided();
            if (!sets && !found_.unfinished) blame_time_for_dual_sets();
            if (sets) accept(*sets, prover.theorem());
            if (sets && !sets->exact && options_.refine > 0) tighten(*sets);
        } catch (const Undecided& undecided) {
            found_.unfinished = undecided.what();
        }
    }

    // The search gives no reason, but a time limit that has passed is one.
    void blame_time_for_dual_sets() const {
        in_stage("finish the search for the sets L_i", [&] { search_.context.throw_if_stopped(); });
    }

    void accept(const DualSets& sets, Theorem theorem) {
        found_.theorem = std::move(theorem);
        found_.dual = sets.exact ? Discovery::Dual::Bijective : Discovery::Dual::Trapping;
    }

    // The theorem ends with the trap.
    void tighten(const DualSets& trap) {
        search_.context.report("tightening the trapping region", false);
        const std::string preface = found_.theorem.text.substr(0, found_.theorem.text.size() - trap.text.size());
        TightenedTrap tightened = tighten_trap(preface, trap, options_.refine, search_.context);
        found_.rounds = tightened.rounds;
        if (!found_.unfinished && tightened.unfinished) {
            found_.unfinished = tightened.unfinished;
            found_.is_tightening_unfinished = true;
        }
        if (tightened.rounds == 0) return;
        found_.theorem.text = std::move(tightened.text);
        found_.theorem.certificate = std::move(tightened.certificate);
    }

    // The domain of a map given by branches often has several parts, and an edge of one may run on through another.
    void refine_directly() {
        search_.context.report("the circles did not close; splitting the pieces one by one");
        const std::vector<Shape> pieces = in_stage("split the pieces one by one", [&] {
            return refine_until_stable(system_, DiscoverOptions::usually_listed, search_.context);
        });
        found_.pieces = pieces.size();
        found_.circles = Shape::any_of(pieces).forms().size();
        if (found_.circles > search_.max_circles) throw LimitReached("the pieces have too many circles as well");
        const std::string claim = file_.add_pieces(pieces);
        prove_pieces(file_.text() + claim);
    }

    void find_extension_alone() {
        search_.context.report("the end points did not close; looking for a natural extension without them");
        GuessProver prover(file_.text() + "\n", search_);
        const auto extension = find_natural_extension(read_back(file_.text()), search_.context, std::ref(prover));
        if (!extension) {
            if (!prover.undecided()) blame_time_for_dual_sets();
            throw Undecided(prover.undecided().value_or("no natural extension was found"));
        }
        accept(extension->sets, prover.theorem());
        found_.pieces = extension->pieces;
        found_.listed = true;
        found_.building = Discovery::Building::NotFound;
    }

    const DiscoverOptions& options_;
    const SearchOptions& search_;
    System system_;
    FoundFile file_;
    Discovery found_;
};

} // namespace

Discovery discover(const Document& document, const DiscoverOptions& options) {
    return Discoverer(document, options).run();
}

} // namespace arcproof
