#include "prover/search/decomposition/correction.hpp"

#include "base/parallel.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/search/decomposition/partition_choice.hpp"
#include "prover/search/decomposition/term_writer.hpp"

namespace arcproof {
namespace derive {
namespace {

using RegionKind = Region::Kind;

constexpr std::size_t most_nodes = 10'000; // of the claimed union, or of one condition

// A claim M(X) = Y, with its sides in either order, where M is S or the Möbius map of a family of branches.
struct Sides {
    Mobius mobius;
    RegionId inner, claimed; // X and Y
    std::string left, right; // the texts of M(X) and Y
};

// The Möbius map that a region applies to its only child, if it is such an image.
std::optional<Mobius> outer_map(const Statement& statement, const Region& region) {
    switch (region.kind) {
    case RegionKind::Invert: return statement.inversion;
    case RegionKind::Conj: return Mobius::conjugation();
    case RegionKind::Scale: return Mobius::scaling(region.family.offset.base);
    case RegionKind::Shift: return Mobius::translation(region.family.offset.base);
    default: return std::nullopt;
    }
}

bool is_map_of_family(const Statement& statement, const Mobius& mobius) {
    if (statement.digits.kind != Digits::Kind::Branches) return mobius == statement.inversion;
    return std::ranges::any_of(statement.digits.branches,
                               [&](const BranchRule& rule) { return rule.mobius == mobius && rule.digits.arity > 0; });
}

std::optional<Sides> sides_of(const Statement& statement, const Claim& claim) {
    if (claim.kind != Claim::Kind::Equal || !claim.variables.empty()) return std::nullopt;
    for (const std::size_t k : {0, 1}) {
        Sides sides{{}, claim.sets[k], claim.sets[1 - k], claim.set_labels[k], claim.set_labels[1 - k]};
        while (const auto next = outer_map(statement, statement.regions[sides.inner])) {
            sides.mobius = sides.mobius * *next;
            sides.inner = statement.regions[sides.inner].children[0];
            if (is_map_of_family(statement, sides.mobius)) return sides;
        }
    }
    return std::nullopt;
}

// X without the unions of cylinders that it is cut by. Decomposing it for the right families cuts it in the same way.
Shape plain_part(const Regions& regions, System& system, RegionId inner) {
    if (regions[inner].kind != RegionKind::And || !regions[inner].has_union) return system.shape(inner);
    std::vector<Shape> parts;
    for (const RegionId part : regions[inner].children) {
        if (!regions[part].has_union) parts.push_back(system.shape(part));
    }
    return Shape::all_of(std::move(parts)) & system.map().domain;
}

BranchGroup group_of(const PiecewiseMap& map, const Mobius& mobius) {
    BranchGroup group{mobius};
    for (std::size_t k = 0; k < map.families.size(); ++k) {
        if (map.families[k].mobius == mobius) group.families.push_back(k);
    }
    return group;
}

// The first partition with X as a piece; or the numbered regions that X is one of; or the first partition.
NamedRegions pieces_for(const Statement& statement, RegionId inner) {
    const std::vector<Claim> partitions = stated_partitions(statement);
    for (const Claim& claim : partitions) {
        if (std::ranges::count(claim.sets, inner) > 0) return {claim.sets, claim.set_labels};
    }
    if (!partitions.empty()) return {partitions[0].sets, partitions[0].set_labels};
    for (const auto& [name, region] : statement.names) {
        if (region == inner) return numbered(statement, parse_label(name).stem);
    }
    return {};
}

// A union of translates of parts of the fundamental set, as a claim states it.
class StatedUnion {
public:
    StatedUnion(const Statement& statement, System& system, Tiles& table, const Offset& frame,
                const std::vector<RegionId>& pieces)
        : regions_(statement.regions), system_(system), table_(table), frame_(frame), pieces_(pieces),
          rank_(statement.space.line ? 1 : 2) {}

    // False if the region has another form.
    bool read(RegionId id, Family family = {}) {
        const Region& region = regions_[id];
        if (++visited_ > most_nodes || !region.closed) return false;
        const auto piece = std::ranges::find(pieces_, id);
        if (piece != pieces_.end()) return add(family, {static_cast<std::size_t>(piece - pieces_.begin())});
        if (region.kind == RegionKind::Shift || (region.kind == RegionKind::Union && family.arity == 0)) {
            const Offset offset = family.offset + region.family.offset;
            if (region.kind == RegionKind::Union) family = region.family;
            family.offset = offset;
            return family.is_regular() && read(region.children[0], family);
        }
        if (!region.has_union && system_.decider().subset(system_.shape(id), system_.map().domain)) {
            return add(family, table_.tiles_of(system_.shape(id)));
        }
        const auto read_child = [&](RegionId child) { return read(child, family); };
        return region.kind == RegionKind::Or && std::ranges::all_of(region.children, read_child);
    }

    bool is_on_lattice() const {
        return std::ranges::all_of(terms_, [&](const auto& term) { return spans(frame_, term.first.offset, rank_); });
    }

    // The tiles that it moves by the digit.
    std::set<std::size_t> tiles_at(const Complex& digit) const {
        std::set<std::size_t> out;
        for (const auto& [family, body] : terms_) {
            const auto v = coordinates(digit - family.offset.base, family.offset, family.arity);
            if (is_integral(v) && regions_.holds(family.condition, *v)) out.insert(body.begin(), body.end());
        }
        return out;
    }

    void mark(PatternBounds& bounds) const {
        for (const auto& [family, body] : terms_) {
            bounds.add_corner(in_frame(family.offset.base - frame_.base));
            for (const Complex& step : {family.offset.p, family.offset.q}) bounds.add_step(in_frame(step));
            std::set<RegionId> seen;
            mark(family.condition, family.offset, bounds, seen);
        }
    }

private:
    bool add(const Family& family, TileSet body) {
        terms_.emplace_back(family, std::move(body));
        return true;
    }

    Index in_frame(const Complex& x) const { return *coordinates(x, frame_, rank_); }

    void mark(RegionId condition, const Offset& offset, PatternBounds& bounds, std::set<RegionId>& seen) const {
        if (!seen.insert(condition).second) return;
        const Region& region = regions_[condition];
        const Affine& f = region.affine;
        if (region.kind == RegionKind::Frac) bounds.add_period(gcd(gcd(f.dm, f.dn), 1).denominator());
        if (region.kind == RegionKind::Ge) {
            const Index zero = f.dm.abs() > f.dn.abs() ? Index{-f.c / f.dm, 0} : Index{0, -f.c / f.dn};
            bounds.add_corner(in_frame(offset.at(zero) - frame_.base));
            const Real common = gcd(f.dm, f.dn);
            bounds.add_step(in_frame(offset.along({-f.dn / common, f.dm / common})));
        }
        for (const RegionId child : region.children) mark(child, offset, bounds, seen);
    }

    const Regions& regions_;
    System& system_;
    Tiles& table_;
    const Offset& frame_; // of the digits
    const std::vector<RegionId>& pieces_;
    int rank_;
    std::size_t visited_ = 0;
    std::vector<std::pair<Family, TileSet>> terms_;
};

class Corrector {
public:
    Corrector(const Document& document, Sides sides, NamedRegions pieces, const Context& context)
        : document_(document), sides_(std::move(sides)), pieces_(std::move(pieces)), context_(context),
          system_(document.statement, context),
          partition_(system_.map(), system_.shapes(pieces_.regions), context, {document.statement.digits.rules}),
          table_(partition_, system_.decider()), writer_(document, system_, table_, pieces_.labels),
          group_(group_of(system_.map(), sides_.mobius)),
          stated_(document.statement, system_, table_, frame(), pieces_.regions) {}

    std::optional<Correction> run() {
        const bool readable = stated_.read(sides_.claimed);
        if (!readable && !document_.statement.regions[sides_.claimed].has_union) return std::nullopt;
        inner_ = plain_part(document_.statement.regions, system_, sides_.inner);
        std::vector<DigitsAndBody> summands;
        for (const std::size_t family : group_.families) {
            truth_ = table_.decompose(family, partition_.transitions(family, inner_, context_));
            std::ranges::move(writer_.summands(family, truth_), std::back_inserter(summands));
        }
        for (const Style style : {Style::Short, Style::Exact}) {
            const Assertion claim = as_claim({expression::read(sides_.left), writer_.terms(summands, style)});
            Correction out{spelled_for(document_.defined_names, claim.formula()), {}, {}};
            const bool is_comparable = readable && group_.families.size() == 1 && stated_.is_on_lattice();
            if ((is_comparable && proves_with_difference(claim, out)) || proves({claim})) return out;
        }
        return std::nullopt;
    }

private:
    using Terms = std::vector<Translates>;
    using TileTest = std::function<bool(const Complex& point)>;

    const Offset& frame() const { return table_.frame(group_.families.front()); }

    bool proves(std::vector<Assertion> claims) const {
        Theorem theorem(document_);
        for (std::size_t k = 0; k < claims.size(); ++k) {
            claims[k].name = std::to_string(k);
            theorem.claim(std::move(claims[k]));
        }
        Statement statement = theorem.load().statement;
        // Digits that the claims do not use would be worked out only to explain a witness.
        const auto uses_digits = [&](const Claim& claim) {
            return std::ranges::any_of(claim.sets, [&](RegionId set) { return statement.regions[set].uses_digits; });
        };
        if (std::ranges::none_of(statement.claims, uses_digits)) statement.digits = {};
        return std::ranges::all_of(prove(statement, context_).outcomes,
                                   [](const Outcome& outcome) { return outcome.verdict == Verdict::Proved; });
    }

    std::set<std::size_t> true_tiles_at(const Site& v) const {
        for (const auto& [body, digits] : truth_) {
            if (holds(digits, v)) return {body.begin(), body.end()};
        }
        return {};
    }

    // A site at which the two sides list different tiles.
    struct Mismatch {
        std::size_t site; // its position in the window
        Complex digit;
        std::set<std::size_t> true_tiles, stated_tiles;
    };

    std::vector<Mismatch> mismatches_in(const Window& window) const {
        std::vector<Mismatch> out;
        for (std::size_t k = 0; k < window.sites().size(); ++k) {
            const Site& v = window.sites()[k];
            const Complex digit = frame().at({v[0], v[1]});
            Mismatch here{k, digit, true_tiles_at(v), stated_.tiles_at(digit)};
            if (here.true_tiles != here.stated_tiles) out.push_back(std::move(here));
        }
        return out;
    }

    // The translates that only one side lists, except those that `excused` finds on the other side all the same.
    std::optional<Terms> only_on(bool true_side, Window& window, const std::vector<Mismatch>& mismatches,
                                 const TileTest& excused) const {
        std::map<TileSet, Sites> members;
        for (const auto& [site, digit, true_tiles, stated_tiles] : mismatches) {
            const std::set<std::size_t>& there = true_side ? stated_tiles : true_tiles;
            TileSet body;
            for (const std::size_t tile : true_side ? true_tiles : stated_tiles) {
                if (!there.contains(tile) && !excused(digit + table_.point_in(tile))) body.push_back(tile);
            }
            if (!body.empty()) members.try_emplace(body, window.sites().size()).first->second.add(site);
        }
        return writer_.terms(group_.families.front(), window, members);
    }

    std::string text_of(const Terms& terms) const {
        if (terms.empty()) return "";
        return spelled_for(document_.defined_names, cf_text(expression::join_all(union_operands(terms), Operator::Or)));
    }

    // Adds the difference if it is proved, which is done in one go with the claim.
    // Where translates by different digits overlap, a term with the wrong digit need not be a mistake. So the terms
    // are first compared as sets, by one point of each.
    bool proves_with_difference(const Assertion& claim, Correction& out) {
        PatternBounds bounds;
        for (const auto& [body, digits] : truth_) {
            for (const DigitSet& set : digits) bounds.add(set);
        }
        stated_.mark(bounds);
        auto window = Window::around(bounds, document_.statement.space.line);
        if (!window) return false;
        const std::vector<Mismatch> mismatches = mismatches_in(*window);
        const Shape image = inner_.image(sides_.mobius);
        const bool may_overlap = !translates_are_disjoint();
        for (const bool as_sets : {true, false}) {
            if (as_sets && !may_overlap) continue;
            const auto missing = only_on(true, *window, mismatches, [&](const Complex& z) {
                return as_sets && system_.contains(sides_.claimed, z).value_or(false);
            });
            const auto extra = only_on(false, *window, mismatches,
                                       [&](const Complex& z) { return as_sets && image.contains(z).value_or(false); });
            if (!missing || !extra || !accounts_for_all(claim, *missing, *extra)) continue;
            out.missing = text_of(*missing);
            out.extra = text_of(*extra);
            return true;
        }
        return false;
    }

    bool translates_are_disjoint() {
        const Shape& whole = system_.map().domain;
        const Complex& p = frame().p;
        const Complex& q = frame().q;
        return std::ranges::all_of(std::array{p, q, p + q, p - q}, [&](const Complex& step) {
            return step.is_zero() || system_.decider().is_empty(whole & whole.translated(step));
        });
    }

    bool accounts_for_all(const Assertion& claim, const Terms& missing, const Terms& extra) const {
        const Expression truth = expression::grouped(expression::name(sides_.left));
        const Expression stated = expression::grouped(expression::name(sides_.right));
        std::vector<Assertion> claims{
            claim,
            {"", Claim::Kind::Subset, {expression::join(truth, Operator::Minus, stated)}, union_operands(missing)},
            {"", Claim::Kind::Subset, {expression::join(stated, Operator::Minus, truth)}, union_operands(extra)}};
        if (!missing.empty()) claims.push_back({"", Claim::Kind::Subset, union_operands(missing), {truth}});
        if (!extra.empty()) claims.push_back({"", Claim::Kind::Subset, union_operands(extra), {stated}});
        return proves(std::move(claims));
    }

    const Document& document_;
    Sides sides_;
    NamedRegions pieces_;
    Context context_;
    System system_;
    PointedPartition partition_;
    Tiles table_;
    TermWriter writer_;
    BranchGroup group_;
    StatedUnion stated_;
    Shape inner_;
    Decomposition truth_; // of the group's last family; the difference is worked out only if it has just one
};

} // namespace
} // namespace derive

std::optional<Correction> correct_decomposition(const Document& document, std::size_t claim, const Context& context) {
    const Statement& statement = document.statement;
    if (statement.space.parameter) return std::nullopt;
    auto sides = derive::sides_of(statement, statement.claims.at(claim));
    if (!sides || statement.digits.kind == Digits::Kind::None) return std::nullopt;
    NamedRegions pieces = derive::pieces_for(statement, sides->inner);
    if (pieces.regions.empty()) return std::nullopt;
    try {
        return derive::Corrector(document, std::move(*sides), std::move(pieces), context).run();
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

std::map<std::size_t, Correction> correct_decompositions(const Document& document, const std::vector<Outcome>& outcomes,
                                                         const Context& context) {
    std::vector<std::optional<Correction>> found(outcomes.size());
    parallel_for(outcomes.size(), [&](std::size_t k) {
        if (outcomes[k].verdict == Verdict::Refuted) found[k] = correct_decomposition(document, k, context);
    });
    std::map<std::size_t, Correction> out;
    for (std::size_t k = 0; k < found.size(); ++k) {
        if (found[k]) out.emplace(k, std::move(*found[k]));
    }
    return out;
}

} // namespace arcproof
