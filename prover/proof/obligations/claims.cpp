#include "prover/proof/obligations/claims.hpp"

#include "prover/proof/obligations/digits.hpp"
#include "prover/proof/obligations/extension.hpp"
#include "prover/proof/obligations/map_facts.hpp"

namespace arcproof {
namespace {

using Cause = Witness::Cause;

// term(j) for each of the claim's sets.
template <class Make>
std::vector<Formula> each(const Claim& claim, const Make& term) {
    std::vector<Formula> out;
    out.reserve(claim.sets.size());
    for (std::size_t j = 0; j < claim.sets.size(); ++j) out.push_back(term(j));
    return out;
}

Formula same_piece(Translator& translator, const Claim& claim) { return in_products(translator, claim, claim.sets); }

Formula both_in_fundamental(Translator& translator) {
    const Formula first = translator.in_fundamental(translator.point(Z));
    return translator.formulas().all_of({first, translator.in_fundamental(translator.point(W))});
}

// z and w are in the fundamental set, and on the same side of each of the claim's sets.
Formula alike(Translator& translator, const Claim& claim) {
    return translator.once(&claim, [&] {
        Formulas& formulas = translator.formulas();
        const PointId z = translator.point(Z);
        const PointId w = translator.point(W);
        const auto agree = [&](std::size_t j) {
            const Formula first = translator.in(claim.sets[j], z);
            return !formulas.differ(first, translator.in(claim.sets[j], w));
        };
        const Formula in_k = both_in_fundamental(translator);
        return formulas.all_of({in_k, formulas.all_of_many(each(claim, agree))});
    });
}

// The formulas about the branch of one family that the variables name.
struct UnderBranch {
    Translator& translator;
    MovingBranch branch;

    UnderBranch(Translator& used, std::size_t family) : translator(used), branch(any_branch(used, family)) {}

    Formula image_holds(std::optional<RegionId> region, Point point) const {
        return in_image(translator, branch, region, translator.point(point));
    }
    Formula lands_at(Point point) const { return image_holds(std::nullopt, point); }
    Formula was_in(RegionId region, Point point) const {
        return translator.in(region, preimage(translator, branch, translator.point(point)));
    }
    Formula all_of(std::initializer_list<Formula> parts) const { return translator.formulas().all_of(parts); }
};

class ClaimObligations {
public:
    ClaimObligations(const Claim& claim, const Facts& facts) : claim_(claim), facts_(facts) {}

    // The points in X or not, and in Y or not.
    std::vector<Obligation> sets(bool in_left, bool in_right, Cause cause) const {
        const auto formula = [&claim = claim_, in_left, in_right](Translator& translator) {
            const PointId z = translator.point(Z);
            return translator.formulas().all_of({translator.in(claim.condition, z),
                                                 negated_if(!in_left, translator.in(claim.sets[0], z)),
                                                 negated_if(!in_right, translator.in(claim.sets[1], z))});
        };
        const Regions& regions = facts_.regions;
        const bool closed =
            regions[claim_.condition].closed && regions[claim_.sets[0]].closed && regions[claim_.sets[1]].closed;
        return {{.formula = formula, .has_variables = !closed, .cause = cause}};
    }

    std::vector<Obligation> each_piece() const {
        std::vector<Obligation> out = inhabited();
        add_for_each_set(
            out, {.has_variables = false, .cause = Cause::PiecesMisfit}, [](Translator& translator, RegionId piece) {
                const PointId z = translator.point(Z);
                return translator.formulas().all_of({translator.in(piece, z), !translator.in_fundamental(z)});
            });
        return out;
    }

    std::vector<Obligation> partition() const {
        std::vector<Obligation> out = inhabited();
        const auto overlap = [&claim = claim_](Translator& translator) {
            return translator.formulas().two_of(in_pieces(translator, claim, translator.point(Z)));
        };
        const auto misfit = [&claim = claim_](Translator& translator) {
            const Formula fundamental = translator.in_fundamental(translator.point(Z));
            return translator.formulas().differ(
                fundamental, translator.formulas().any_of(in_pieces(translator, claim, translator.point(Z))));
        };
        out.push_back({.formula = overlap, .has_variables = false, .cause = Cause::PiecesOverlap});
        out.push_back({.formula = misfit, .has_variables = false, .cause = Cause::PiecesMisfit});
        return out;
    }

    std::vector<Obligation> weak_building() const {
        const Obligation model{.support = Support::BothInBox,
                               .box = box_of_targets(facts_),
                               .has_variables = false,
                               .cause = Cause::SplitPiece};
        std::vector<Obligation> out;
        add_for_each_set(out, model, [&claim = claim_](Translator& translator, RegionId piece) {
            return translator.formulas().all_of({same_piece(translator, claim),
                                                 translator.in_image(piece, translator.point(Z)),
                                                 !translator.in_image(piece, translator.point(W))});
        });
        return out;
    }

    // The obligations that `add` gives for each family in turn.
    using AddForFamily = void (ClaimObligations::*)(std::vector<Obligation>&, std::size_t) const;
    std::vector<Obligation> for_each_family(AddForFamily add) const {
        std::vector<Obligation> out;
        for (std::size_t family = 0; family < facts_.families.size(); ++family) (this->*add)(out, family);
        return out;
    }

    void add_building(std::vector<Obligation>& out, std::size_t family) const {
        add_for_each_set(out, pair(family, Cause::SplitPiece),
                         [&claim = claim_, family](Translator& translator, RegionId piece) {
                             const UnderBranch under(translator, family);
                             return under.all_of({same_piece(translator, claim), under.image_holds(piece, Z),
                                                  !under.image_holds(piece, W)});
                         });
    }

    void add_building_by(std::vector<Obligation>& out, std::size_t family) const {
        Obligation model = pair(family, Cause::SplitPiece);
        model.order = Order::Paired;
        model.confining = both_in_fundamental;
        out.emplace_back(model).formula = [&claim = claim_, family](Translator& translator) {
            const UnderBranch under(translator, family);
            return under.all_of({alike(translator, claim), under.lands_at(Z), !under.lands_at(W)});
        };
        add_for_each_set(out, model, [&claim = claim_, family](Translator& translator, RegionId disk) {
            const UnderBranch under(translator, family);
            // A translator serves the obligations of one claim only, so the family is key enough.
            const Formula both = translator.once(&translator.facts().families[family], [&] {
                return under.all_of({alike(translator, claim), under.lands_at(Z), under.lands_at(W)});
            });
            return under.all_of({both, under.was_in(disk, Z), !under.was_in(disk, W)});
        });
    }

    void add_tiling(std::vector<Obligation>& out, std::size_t family) const {
        Obligation& tiling = out.emplace_back(pair(family, Cause::PartialCell));
        tiling.box = box_of_targets(facts_);
        tiling.formula = [family](Translator& translator) {
            const UnderBranch under(translator, family);
            const PointId w = translator.point(W);
            return under.all_of(
                {under.lands_at(Z), translator.in_fundamental(w), !in_target(translator, under.branch, w)});
        };
    }

    void add_markov(std::vector<Obligation>& out, std::size_t family) const {
        out.emplace_back(pair(family, Cause::SplitCylinder)).formula = [&claim = claim_,
                                                                        family](Translator& translator) {
            const UnderBranch under(translator, family);
            const std::vector<Formula> apart = each(claim, [&](std::size_t j) {
                return under.all_of({under.image_holds(claim.sets[j], Z), !under.was_in(claim.sets[j], W)});
            });
            return under.all_of({under.lands_at(W), translator.formulas().any_of(apart)});
        };
    }

private:
    std::vector<Obligation> inhabited() const {
        std::vector<Obligation> out;
        add_for_each_set(
            out, {.has_variables = false, .inhabited = true, .cause = Cause::EmptyPiece},
            [](Translator& translator, RegionId piece) { return translator.in(piece, translator.point(Z)); });
        return out;
    }

    Obligation pair(std::size_t family, Cause cause) const {
        Obligation out = about_family(facts_, family, Support::BothInBox);
        out.cause = cause;
        return out;
    }

    void add_for_each_set(std::vector<Obligation>& out, const Obligation& model,
                          const std::function<Formula(Translator&, RegionId)>& formula) const {
        for (std::size_t j = 0; j < claim_.sets.size(); ++j) {
            Obligation& added = out.emplace_back(model);
            added.formula = [formula, set = claim_.sets[j]](Translator& translator) {
                return formula(translator, set);
            };
            added.piece = j;
        }
    }

    const Claim& claim_;
    const Facts& facts_;
};

} // namespace

std::vector<Formula> in_pieces(Translator& translator, const Claim& claim, PointId x) {
    return each(claim, [&](std::size_t j) { return translator.in(claim.sets[j], x); });
}

std::vector<Part> parts_of(Claim::Kind kind) {
    switch (kind) {
    case Claim::Kind::Equal: return {Part::Subset, Part::Superset};
    case Claim::Kind::Subset: return {Part::Subset};
    case Claim::Kind::Disjoint: return {Part::Disjoint};
    case Claim::Kind::Choice: return {Part::Choice};
    case Claim::Kind::Map: return {Part::Map};
    case Claim::Kind::Partition: return {Part::Partition};
    case Claim::Kind::Building: return {Part::Partition, Part::Building};
    case Claim::Kind::WeakBuilding: return {Part::Partition, Part::WeakBuilding};
    case Claim::Kind::BuildingBy: return {Part::BuildingBy};
    case Claim::Kind::Tiling: return {Part::Partition, Part::Building, Part::Tiling};
    case Claim::Kind::Markov: return {Part::Partition, Part::Building, Part::Markov};
    case Claim::Kind::Trapping: return {Part::Partition, Part::Spill};
    case Claim::Kind::System: return {Part::Partition, Part::Spill, Part::Gap};
    case Claim::Kind::Bijective: return {Part::Partition, Part::Spill, Part::Gap, Part::Overlap};
    }
    throw std::logic_error("unknown kind of claim");
}

std::vector<Obligation> obligations(Part part, const Claim& claim, const Facts& facts,
                                    const std::vector<Reach>& reaches, const FaceTable* faces) {
    const ClaimObligations of_claim(claim, facts);
    switch (part) {
    case Part::Subset: return of_claim.sets(true, false, Cause::OnlyLeft);
    case Part::Superset: return of_claim.sets(false, true, Cause::OnlyRight);
    case Part::Disjoint: return of_claim.sets(true, true, Cause::InBoth);
    case Part::Choice: return choice_obligations(facts);
    // Under digit rules, the fact that the cells tile is all that it takes.
    case Part::Map: return facts.has_branches() ? map_obligations(facts) : std::vector<Obligation>();
    case Part::Partition: return of_claim.partition();
    case Part::EachPiece: return of_claim.each_piece();
    case Part::Building: return of_claim.for_each_family(&ClaimObligations::add_building);
    case Part::WeakBuilding: return of_claim.weak_building();
    case Part::BuildingBy: return of_claim.for_each_family(&ClaimObligations::add_building_by);
    case Part::Tiling: return of_claim.for_each_family(&ClaimObligations::add_tiling);
    case Part::Markov: return of_claim.for_each_family(&ClaimObligations::add_markov);
    case Part::Spill: return spill_obligations(claim, facts, reaches, faces);
    case Part::Gap: return {gap_obligation(claim, facts, reaches, faces)};
    case Part::Overlap: return {overlap_obligation(claim, facts, reaches, faces)};
    }
    throw std::logic_error("unknown part of a claim");
}

} // namespace arcproof
