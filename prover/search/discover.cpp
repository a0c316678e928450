// Each stage adds to the theorem of the one before: the circles, then the pieces, then the sets L_i. Only the longest
// needs a proof, and a shorter one is proved if that fails. But once the time is up nothing can be proved, so under a
// time limit each is proved before the next stage begins.
#include "prover/search/discover.hpp"

#include "base/counted.hpp"
#include "base/parallel.hpp"
#include "prover/search/extension/dual.hpp"
#include "prover/search/partition/refinement.hpp"
#include "prover/search/partition/writing.hpp"
#include "prover/search/trapping/tighten.hpp"

namespace arcproof {
namespace {

// With this many circles there are, as a rule, too many pieces to list.
constexpr std::size_t many_circles = 64;

// A theorem that is proved when that is first asked for, or earlier on a free thread.
class PendingTheorem {
public:
    PendingTheorem(Theorem theorem, const Context& context)
        : task_([this, theorem = std::move(theorem), context] { theorem_ = prove_theorem(theorem, context); }) {}

    void start() { task_.start(); }
    // Throws Undecided.
    ProvedTheorem& finish() {
        task_.finish();
        return theorem_;
    }

private:
    ProvedTheorem theorem_;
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

// For claims that the certificate has. False if the text is past the limits of the language.
bool restate(ProvedTheorem& proved, const Theorem& theorem) try {
    proved.document = theorem.load();
    proved.text = theorem.text();
    proved.content = theorem;
    return true;
} catch (const Undecided&) {
    return false;
}

class Discoverer {
public:
    Discoverer(const Document& document, const DiscoverOptions& options)
        : statement_(document.statement), options_(options), search_(options.search),
          system_(document.statement, search_.context), theorem_(document), found_{document.statement.space} {
        state_what_the_map_is();
    }

    Discovery run() {
        if (const std::optional<Closure> closure = close()) merge_faces(*closure);
        const std::string pieces = counted(found_.pieces, "piece");
        const std::string summary = found_.building == Discovery::Building::NotFound
                                        ? "A natural extension over " + pieces + ", which need not be building."
                                        : "The coarsest building partition has " + pieces + ".";
        found_.theorem.add_heading("Found by arcproof discover. " + summary);
        return std::move(found_);
    }

private:
    // Digits that are too far from their points still give a map, so their partition is looked for all the same.
    void state_what_the_map_is() {
        const PiecewiseMap& map = system_.map();
        const bool is_far = map.has_digit_rules() && !system_.decider().subset(map.domain, Shape(Form::disk(0, 1)));
        if (is_far) search_.context.report("note: |z - digit(z)| can exceed 1, so the digits are no choice function");
        if (!is_far || options_.refute_choice) theorem_.paragraph().claim(well_defined(statement_, is_far));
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
        circle_names_ = add_circles(theorem_, closure, statement_);
        PendingTheorem about_circles(theorem_, search_.context);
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
    // serves for one that defines the pieces too.
    void list_pieces(const Partition& partition, PendingTheorem& about_circles) {
        if (search_.context.deadline) about_circles.finish();
        search_.context.report("describing the pieces", false);
        bool is_described = false;
        try {
            in_stage("describe the pieces",
                     [&] { add_pieces(theorem_, partition, circle_names_, system_.decider(), found_.space); });
            is_described = true;
            prove_pieces();
        } catch (const Undecided& undecided) {
            found_.theorem = std::move(about_circles.finish());
            theorem_.leave_out(pieces_claim, "Not proved within the limits");
            found_.listed = is_described && restate(found_.theorem, theorem_);
            found_.building = Discovery::Building::Undecided;
            found_.unfinished = undecided.reason();
        }
    }

    void prove_pieces() {
        search_.context.report("proving the pieces", false);
        PendingTheorem about_pieces(theorem_, search_.context);
        if (search_.context.deadline) about_pieces.finish();
        if (options_.dual) prove_dual_sets();
        if (found_.dual == Discovery::Dual::NotFound) found_.theorem = std::move(about_pieces.finish());
        found_.listed = true;
        found_.building = Discovery::Building::Proved;
    }

    void prove_dual_sets() {
        search_.context.report("looking for the sets L_i", false);
        DualSets sets = find_dual_sets(statement_, theorem_, theorem_.last_sets(), search_.context);
        found_.unfinished = why_unfinished(sets);
        if (sets.theorem) accept(std::move(sets));
        if (found_.dual == Discovery::Dual::Trapping && options_.refine > 0) tighten();
    }

    // A search that finds nothing may give no reason, but a time limit that has passed is one.
    std::optional<Reason> why_unfinished(const DualSets& sets) const {
        if (sets.theorem || sets.undecided || !search_.context.is_stopped()) return sets.undecided;
        return search_.context.why_stopped().prefixed("cannot finish the search for the sets L_i: ");
    }

    void accept(DualSets sets) {
        found_.theorem = std::move(sets.theorem.value());
        found_.dual = sets.exact ? Discovery::Dual::Bijective : Discovery::Dual::Trapping;
    }

    void tighten() {
        search_.context.report("tightening the trapping region", false);
        TightenedTrap tightened = tighten_trap(found_.theorem, options_.refine, search_.context);
        found_.rounds = tightened.rounds;
        if (!found_.unfinished && tightened.unfinished) {
            found_.unfinished = tightened.unfinished;
            found_.is_tightening_unfinished = true;
        }
        if (tightened.theorem) found_.theorem = std::move(*tightened.theorem);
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
        add_pieces(theorem_, pieces, found_.space);
        prove_pieces();
    }

    void find_extension_alone() {
        search_.context.report("the end points did not close; looking for a natural extension without them");
        DualSets sets = find_natural_extension(statement_, theorem_, search_.context);
        if (!sets.theorem) throw Undecided(why_unfinished(sets).value_or(Reason{"no natural extension was found"}));
        found_.pieces = sets.pieces().size();
        accept(std::move(sets));
        found_.listed = true;
        found_.building = Discovery::Building::NotFound;
    }

    const Statement& statement_;
    const DiscoverOptions& options_;
    const SearchOptions& search_;
    System system_;
    Theorem theorem_; // without the sets L_i
    FormNames circle_names_;
    Discovery found_;
};

} // namespace

Discovery discover(const Document& document, const DiscoverOptions& options) {
    return Discoverer(document, options).run();
}

} // namespace arcproof
