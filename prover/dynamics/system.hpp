// A loaded file as values: its map, its regions, the verdicts of its claims, its partition and its natural extension.
// The map and the shapes are exact and cover all digits, but no checker has seen them. The verdicts are prove()'s.
#pragma once

#include "geometry/solver/decide.hpp"
#include "prover/dynamics/images.hpp"
#include "prover/language/document.hpp"
#include "prover/proof/prove.hpp"

namespace arcproof {

// For the tools that work with one map. They throw InputError if the document, which was loaded from `path`, has a free
// parameter, or has neither digit rules nor branches.
void require_one_value(const Document& document, const std::string& path);
void require_map(const Document& document, const std::string& path);

// Whether its `sets` are pieces K_i.
bool lists_pieces(const Claim& claim);
// The claim of this kind about the same pieces, and about the same sets L_i if the kind has any.
Claim restated(Claim::Kind kind, Claim claim);

// What a file offers, whether it is true or not: each claim that lists pieces and may be decided; then, if K[1..N] are
// defined, a `partition` claim about those, or a `system` claim if L[1..N] are too. With a name, the first that has it.
std::vector<Claim> stated_partitions(const Statement& statement, const std::string& name = "");
// Likewise the `bijective` claims, then the `system` claims, then the `trapping` claims. With a name, all that have it.
std::vector<Claim> stated_extensions(const Statement& statement, const std::string& name = "");

// It works out each part when that is first asked for, within the limits of its context. Not for several threads at
// once. The map and the shapes throw Undecided if they have no answer, and are not for a file with a free parameter.
class System {
public:
    // A caller that has proved the claims may hand over their outcomes, one for each.
    explicit System(Document document, const Context& context = {}, const std::vector<Outcome>& outcomes = {});
    // The document then has no definitions, which the searches that write a file need.
    explicit System(const Statement& statement, const Context& context = {}, const std::vector<Outcome>& outcomes = {});
    ~System();
    System(const System&) = delete;
    System& operator=(const System&) = delete;

    const Document& document() const;
    const Statement& statement() const { return document().statement; }
    const Space& space() const { return statement().space; }
    const Context& context() const;
    Decider& decider();

    // ---- The map

    // Whether the file has digit rules or branches at all.
    bool states_map() const;
    // Undecided if it has none, or if its cells do not tile or its branches are no map.
    const PiecewiseMap& map();
    // Whether map() has an answer. It throws only Interrupted.
    bool is_map();
    // Those of map(). Branches that are no map still have them, but a family with unbounded targets may be cut short.
    const Shape& domain();
    const std::vector<BranchFamily>& families();
    // The branch that a witness names: that of this digit, from this one of the statement's branch rules.
    // Without a rule, that of the digit rules.
    Branch branch_of(std::optional<std::size_t> rule, const Complex& digit);
    // As branch_images(), for the family at this position in map().families.
    std::vector<BranchImage> images(std::size_t family, const Shape& x);

    // ---- Regions

    // Undecided if the region holds an infinite union.
    Shape shape(RegionId region, const Index& variables = {});
    std::vector<Shape> shapes(const std::vector<RegionId>& regions);
    // A shape that agrees with the points u for which chart(u) is in the region, for u in the bounded box.
    // Undecided if an infinite union appears inverted in this chart.
    Shape shape_within(RegionId region, const Box& box, const Index& variables = {}, const Mobius& chart = {});
    // For any region. Nothing if z is on a boundary that matters.
    std::optional<bool> contains(RegionId region, const Complex& z, const Index& variables = {});

    // ---- Verdicts. Each claim is decided once.

    // Decides the file's claims at these positions, or all of them, side by side.
    void decide(const std::vector<std::size_t>& positions);
    void decide_all();
    const Outcome& outcome(std::size_t position);
    // For any claim about the file's regions.
    const Outcome& outcome(const Claim& claim);
    bool proves(const Claim& claim) { return outcome(claim).verdict == Verdict::Proved; }

    // ---- The file's own sets, each as a claim whose `sets` are the pieces. docs/concepts.md has the same rules.

    // Of the stated partitions, it takes those whose sets L_i form a `system` (or are `trapping`, if a claim of that
    // kind is named); if there are none, all that are partitions. It returns the first of them that is building, or
    // else the first, as a proved claim of that kind.
    std::optional<Claim> partition(const std::string& name = "");
    // Whether a `building`, `tiling` or `markov` claim of the file about these pieces is proved.
    bool claims_building(const std::vector<RegionId>& pieces);
    // The first such claim that is proved. building_partition() of search/building.hpp goes on if there is none.
    std::optional<Claim> building_partition();
    // The stated extensions that are proved, without those that repeat the sets of an earlier one; and the first.
    std::vector<Claim> extensions();
    std::optional<Claim> extension(const std::string& name = "");

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof
