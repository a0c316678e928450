#include "proof.hpp"

#include "replay.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

// Remembered formulas are dropped once they take this much, plus 8 times what the first obligation needed.
constexpr std::size_t spare_cache_bytes = std::size_t{1} << 22;

class Proof {
public:
    Proof(Reader& in, Statement& statement, Report& report)
        : in_(in), statement_(statement), report_(report), verdicts_(statement.claims.size()), steps_(statement) {
        for (const BranchFamily& family : statement.branches) add_family(family);
        if (statement.digits == Digits::regions) facts_.table = statement.rules;
    }

    std::vector<std::optional<bool>> read(std::string_view last_word) {
        for (in_.next_line(); !in_.accept(last_word); in_.next_line()) {
            if (in_.next_is_numbered('p'))
                steps_.read_step(in_);
            else if (in_.next_is_numbered('f'))
                steps_.read_form(in_);
            else if (in_.next_is_numbered('r'))
                statement_.read_region(in_);
            else if (in_.accept("proved"))
                verdict(true);
            else if (in_.accept("refuted"))
                verdict(false);
            else
                fact();
        }
        return verdicts_;
    }

private:
    void verdict(bool proved) {
        const std::size_t number = in_.reference("", verdicts_.size());
        ENSURE(!verdicts_.at(number).has_value(), "claim ", number, " has a verdict already");
        report_.failed_claim = number;
        const Claim& claim = statement_.claims[number];
        const auto found = faces_.find(claim.regions);
        const Faces* faces = proved && found != faces_.end() ? &found->second : nullptr;
        const Obligations obligations = claim_obligations(claim, statement_, facts_, faces);
        if (proved) {
            discharge(obligations, read_steps(obligations.size()));
        } else {
            const std::size_t index = in_.reference("", obligations.size());
            follow(obligations.at(index), index, *steps_.first_reference(in_), !obligations.at(index).inhabited);
        }
        verdicts_[number] = proved;
        report_.failed_claim.reset();
    }

    std::vector<const Step*> read_steps(std::size_t count) {
        std::vector<const Step*> list;
        while (list.size() < count) list.push_back(steps_.first_reference(in_));
        return list;
    }

    void discharge(const Obligations& obligations, const std::vector<const Step*>& steps) {
        for (std::size_t i = 0; i < obligations.size(); ++i)
            follow(obligations[i], i, *steps.at(i), obligations[i].inhabited);
    }
    void discharge(const Obligations& obligations) { discharge(obligations, read_steps(obligations.size())); }

    void follow(const Obligation& obligation, std::size_t index, const Step& step, bool inhabited) {
        const bool fresh = !replay_;
        if (fresh) replay_.emplace(statement_, facts_);
        const std::size_t before = budget.memory;
        try {
            if (inhabited)
                replay_->show_inhabited(obligation, step);
            else if (obligation.items)
                replay_->show_whole(obligation, step);
            else
                replay_->show_empty(obligation, step);
        } catch (Rejection& rejection) {
            rejection.message = join("obligation ", index, " (", obligation.meaning, "): ", rejection.message);
            throw;
        }
        const std::size_t added = budget.memory - before;
        if (fresh) cache_room_ = spare_cache_bytes + std::min(8 * added, limits::memory_bytes / 4);
        if (added > cache_room_) replay_.reset();
        cache_room_ -= std::min(added, cache_room_);
    }

    void fact() {
        constexpr std::array<std::string_view, 12> keywords = {"bound", "entry",   "lattice", "table",
                                                               "tiles", "members", "map",     "fundamental",
                                                               "image", "reach",   "fibres",  "faces"};
        constexpr std::array readers = {&Proof::bound, &Proof::entry,   &Proof::lattice, &Proof::table,
                                        &Proof::tiles, &Proof::members, &Proof::map,     &Proof::fundamental,
                                        &Proof::image, &Proof::reach,   &Proof::fibres,  &Proof::faces};
        (this->*readers.at(in_.one_of(keywords, "a region, form, step, fact or verdict")))();
        account_.hold(sizeof(Rule) + sizeof(Census) + entry_overhead);
        replay_.reset();
    }

    // A family with one member needs no census of its own.
    void add_family(const BranchFamily& family) {
        facts_.families.push_back(family);
        facts_.members.push_back(family.digits.rank == 0 ? Census{.range = {0, 0, 0, 0}, .proved = true} : Census{});
    }

    const BranchFamily& read_family_number() { return facts_.families.at(in_.reference("", facts_.families.size())); }

    Range read_range() {
        Range range{in_.integer(), in_.integer(), in_.integer(), in_.integer()};
        limit(range.last_m - range.first_m < limits::neighbours, "neighbours");
        return range;
    }

    void bound() {
        const Region* region = statement_.reference(in_);
        ENSURE(region->shape == Shape::family_union, "`bound` needs a `union`");
        ENSURE(!facts_.bounds.contains(region), "a second `bound` for r", region->number);
        const Box box = in_.box();
        discharge(bound_obligations(region, box));
        facts_.bounds[region] = box;
    }

    void entry() {
        ENSURE(statement_.digits >= Digits::nearest, "`entry` needs `nearest`, `nearest-to` or `walk`");
        ENSURE(facts_.families.empty(), "`entry` must come before `lattice`");
        facts_.table.push_back({statement_.read_family(in_), statement_.plain_reference(in_)});
    }

    void lattice() {
        ENSURE(statement_.digits >= Digits::regions, "`lattice` needs digits");
        ENSURE(facts_.families.empty(), "a second `lattice`");
        const Family family = statement_.read_family(in_);
        ENSURE(family.rank == (in_plane ? 2 : 1), "the lattice has too few variables");
        ENSURE(family.condition->shape == Shape::all_of && family.condition->parts.empty(),
               "the lattice's condition must be `and` with no argument");
        ENSURE(statement_.digits != Digits::walk || family.offset == (Affine{0, 1, omega()}),
               "under `walk` the lattice must be m + n*i");
        for (const auto* rules : {&statement_.rules, &facts_.table})
            for (const Rule& rule : *rules) {
                const auto [m, n] = family.coordinates(rule.family.offset - family.offset.b);
                for (const Number& coordinate : {m.b, m.p, m.q, n.b, n.p, n.q})
                    ENSURE(coordinate.is_integer(), "a rule or entry leaves the lattice: it has the coordinate ",
                           coordinate);
            }
        add_family({0, statement_.inversion, family});
        facts_.table_known = statement_.digits == Digits::regions;
    }

    void table() {
        ENSURE(statement_.digits != Digits::branches && !facts_.families.empty(), "`table` needs the fact `lattice`");
        ENSURE(!facts_.table_known, "the table is known already");
        const Rational radius = in_.rational();
        ENSURE(radius >= 1, "`table` needs R >= 1, not ", Number(radius));
        ENSURE(radius == 1 || statement_.digits == Digits::nearest, "this `table` needs R = 1, not ", Number(radius));
        discharge(table_obligations(statement_.digits, radius));
        facts_.table_known = true;
    }

    void tiles() {
        ENSURE(facts_.table_known, "`tiles` needs the table to be known");
        ENSURE(!facts_.is_map, "a second `tiles`");
        discharge(tiles_obligations(in_.box()));
        facts_.is_map = true;
    }

    void members() {
        ENSURE(statement_.digits == Digits::branches, "`members` needs `digits branches`");
        const BranchFamily& family = read_family_number();
        ENSURE(!facts_.members.at(family.number).proved, "the members of family ", family.number, " are known already");
        Census census{read_range()};
        if (!in_.next_is_numbered('p')) {
            census.box = in_.box();
            census.support = statement_.plain_reference(in_);
        }
        census.proved = !in_.line_ended();
        if (census.proved) discharge(members_obligations(family, census));
        facts_.members.at(family.number) = census;
    }

    void map() {
        ENSURE(statement_.digits == Digits::branches, "the fact `map` needs `digits branches`");
        ENSURE(!facts_.is_map, "a second `map`");
        discharge(map_obligations());
        facts_.is_map = true;
        facts_.fundamental = statement_.domain;
    }

    void fundamental() {
        ENSURE(facts_.is_map, "`fundamental` needs the fact `tiles`");
        ENSURE(!facts_.fundamental, "a second `fundamental`");
        facts_.fundamental = checked_image(nullptr);
    }

    void image() {
        ENSURE(facts_.fundamental, "`image` needs the fact `fundamental`");
        const Region* source = statement_.reference(in_);
        ENSURE(source->closed, "`image` needs a closed region");
        ENSURE(!facts_.images.contains(source), "a second `image` for r", source->number);
        const Region* result = checked_image(source);
        facts_.images[source] = result;
    }

    const Region* checked_image(const Region* source) {
        const Region* result = statement_.plain_reference(in_);
        const std::vector<const Step*> steps = read_steps(facts_.families.size() + 1);
        std::vector<ListedBranch> listed;
        while (!in_.line_ended()) {
            const std::size_t family = statement_.digits == Digits::branches ? read_family_number().number : 0;
            append(listed, {family, in_.point()});
        }
        discharge(image_obligations(facts_, source, result, listed), steps);
        return result;
    }

    const Claim& read_claim_with_duals() {
        const Claim& claim = statement_.claims.at(in_.reference("", verdicts_.size()));
        ENSURE(!claim.duals.empty(), "`fibres` or `reach` needs a claim with sets L");
        return claim;
    }

    void add_reach(const Claim& claim, std::size_t family, const Census& census) {
        const bool is_first = facts_.reaches.try_emplace({&claim, family}, census).second;
        ENSURE(is_first, "a second `reach` for this claim, or `fibres` for this claim and family");
    }

    void reach() {
        ENSURE(statement_.digits != Digits::branches, "`reach` is not for `digits branches`");
        const Claim& claim = read_claim_with_duals();
        const Census census{.box = in_.box(), .proved = !in_.line_ended()};
        if (census.proved) discharge(reach_obligations(claim, *census.box));
        add_reach(claim, 0, census);
    }

    void fibres() {
        statement_.ensure_version_2("`fibres`");
        ENSURE(facts_.fundamental, "`fibres` needs the fact `fundamental`, or `map`");
        const Claim& claim = read_claim_with_duals();
        const BranchFamily& family = read_family_number();
        const Census census{.range = read_range(), .box = in_.box(), .proved = !in_.line_ended()};
        if (census.proved) discharge(fibres_obligations(claim, family, census));
        add_reach(claim, family.number, census);
    }

    void faces() {
        statement_.ensure_version_2("`faces`");
        ENSURE(in_plane, "`faces` is for the plane only");
        ENSURE(facts_.fundamental, "`faces` needs the fact `fundamental`, or `map`");
        const std::size_t number = in_.reference("", verdicts_.size());
        const Claim& claim = statement_.claims.at(number);
        ENSURE(claim.kind >= ClaimKind::partition && claim.kind != ClaimKind::building_by,
               "`faces` needs a claim with pieces");
        ENSURE(!faces_.contains(claim.regions), "a second `faces` for these pieces");
        report_.failed_claim = number;
        discharge(faces_obligations(claim.regions));
        const Step& step = *steps_.first_reference(in_);
        std::vector<Literal> walls;
        while (!in_.line_ended()) append(walls, steps_.wall_reference(in_));
        replay_.reset(); // a thread has one translator at a time
        Translator translator(statement_, facts_);
        faces_.try_emplace(claim.regions, translator, claim.regions, step, std::move(walls));
        report_.failed_claim.reset();
    }

    Reader& in_;
    Statement& statement_;
    Report& report_;
    std::vector<std::optional<bool>> verdicts_;
    Steps steps_;
    Facts facts_;
    std::map<Regions, Faces> faces_; // by the pieces
    std::optional<Replay> replay_;
    std::size_t cache_room_ = 0;
    Account account_;
};

} // namespace

std::vector<std::optional<bool>> check_proof(Reader& in, Statement& statement, Report& report,
                                             std::string_view last_word) {
    return Proof(in, statement, report).read(last_word);
}

} // namespace arcproof::checker
