#include "prover/proof/obligations/claims.hpp"

#include "prover/proof/obligations/digits.hpp"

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

std::vector<Formula> in_pieces(Translator& translator, const Claim& claim) {
    return each(claim, [&](std::size_t j) { return translator.in(claim.sets[j], translator.point(Z)); });
}

// The union of the products of the claim's sets with these.
Formula in_products(Translator& translator, const Claim& claim, const std::vector<RegionId>& seconds) {
    return translator.once(&seconds, [&] {
        return translator.formulas().any_of(each(claim, [&](std::size_t j) {
            return translator.formulas().all_of(
                {translator.in(claim.sets[j], translator.point(Z)), translator.in(seconds[j], translator.point(W))});
        }));
    });
}

Formula same_piece(Translator& translator, const Claim& claim) { return in_products(translator, claim, claim.sets); }

// A conjunction of many is built as a shallow tree, so that setting one literal rebuilds little of it.
Formula wide_conjunction(Formulas& formulas, std::vector<Formula> parts) {
    constexpr std::size_t width = 12;
    while (parts.size() > 2 * width) {
        std::vector<Formula> groups;
        for (std::size_t k = 0; k < parts.size(); k += width) {
            groups.push_back(formulas.all_of(std::span(parts).subspan(k, std::min(width, parts.size() - k))));
        }
        parts = std::move(groups);
    }
    return formulas.all_of(parts);
}

Formula alike(Translator& translator, const Claim& claim) {
    return translator.once(&claim, [&] {
        const Term z = translator.point(Z);
        const Term w = translator.point(W);
        const Formula in_k = translator.formulas().all_of({translator.in_fundamental(z), translator.in_fundamental(w)});
        const Formula sides =
            wide_conjunction(translator.formulas(), each(claim, [&](std::size_t j) {
                                 const Formula first = translator.in(claim.sets[j], z);
                                 return !translator.formulas().differ(first, translator.in(claim.sets[j], w));
                             }));
        return translator.formulas().all_of({in_k, sides});
    });
}

Formula in_branch(Translator& translator, std::optional<RegionId> region, Point point) {
    return in_branch(translator, region, translator.digit(), translator.point(point));
}

Formula comes_from(Translator& translator, const Claim& claim, const Offset& a) {
    const Formula has_digit = translator.has_digit(a, translator.point(Z));
    if (has_digit == Formula::False) return has_digit;
    const Term z = translator.preimage(translator.point(Z), a);
    const Term w = translator.preimage(translator.point(W), a);
    const std::vector<Formula> products = each(claim, [&](std::size_t j) {
        const Formula first = translator.in(claim.sets[j], z);
        return first == Formula::False && !translator.is_thorough()
                   ? first
                   : translator.formulas().all_of({first, translator.in(claim.duals[j], w)});
    });
    return translator.formulas().all_of({has_digit, translator.formulas().any_of(products)});
}

std::vector<Formula> images(Translator& translator, const Claim& claim, const Box& reach, bool is_complete) {
    std::vector<Formula> out(is_complete ? 0 : 2, Formula::Unknown);
    for (const auto& preimage : preimages(translator, claim, reach)) out.push_back(preimage.second);
    return out;
}

class Builder {
public:
    Builder(const Claim& claim, const Facts& facts) : claim_(claim), facts_(facts) {}

    // The points in X or not, and in Y or not.
    std::vector<Obligation> sets(bool in_left, bool in_right, Cause cause) const {
        const auto formula = [&claim = claim_, in_left, in_right](Translator& translator) {
            const Term z = translator.point(Z);
            return translator.formulas().all_of({translator.in(claim.condition, z),
                                                 negated_if(!in_left, translator.in(claim.sets[0], z)),
                                                 negated_if(!in_right, translator.in(claim.sets[1], z))});
        };
        const Regions& regions = facts_.regions;
        const bool closed =
            regions[claim_.condition].closed && regions[claim_.sets[0]].closed && regions[claim_.sets[1]].closed;
        return {{.formula = formula, .has_variables = !closed, .cause = cause}};
    }

    std::vector<Obligation> partition() const {
        std::vector<Obligation> out =
            for_each_set({.has_variables = false, .inhabited = true, .cause = Cause::EmptyPiece},
                         [](Translator& translator, const Claim&, RegionId piece) {
                             return translator.in(piece, translator.point(Z));
                         });
        const auto overlap = [&claim = claim_](Translator& translator) {
            return translator.formulas().two_of(in_pieces(translator, claim));
        };
        const auto misfit = [&claim = claim_](Translator& translator) {
            const Formula fundamental = translator.in_fundamental(translator.point(Z));
            return translator.formulas().differ(fundamental,
                                                translator.formulas().any_of(in_pieces(translator, claim)));
        };
        out.push_back({.formula = overlap, .has_variables = false, .cause = Cause::PiecesOverlap});
        out.push_back({.formula = misfit, .has_variables = false, .cause = Cause::PiecesMisfit});
        return out;
    }

    std::vector<Obligation> building() const {
        return for_each_set(pair(Cause::SplitPiece), [](Translator& translator, const Claim& claim, RegionId piece) {
            return translator.formulas().all_of(
                {same_piece(translator, claim), in_branch(translator, piece, Z), !in_branch(translator, piece, W)});
        });
    }

    std::vector<Obligation> weak_building() const {
        Obligation model = pair(Cause::SplitPiece);
        model.has_variables = false;
        return for_each_set(model, [](Translator& translator, const Claim& claim, RegionId piece) {
            return translator.formulas().all_of({same_piece(translator, claim),
                                                 translator.in_image(piece, translator.point(Z)),
                                                 !translator.in_image(piece, translator.point(W))});
        });
    }

    std::vector<Obligation> building_by() const {
        Obligation first = pair(Cause::SplitPiece);
        first.order = Order::Paired;
        std::vector<Obligation> out = for_each_set(first, [](Translator& translator, const Claim& claim,
                                                             RegionId disk) {
            const Formula both = translator.once(&claim.sets, [&] {
                return translator.formulas().all_of({alike(translator, claim), in_branch(translator, std::nullopt, Z),
                                                     in_branch(translator, std::nullopt, W)});
            });
            const auto was_inside = [&](Point point) {
                return translator.in(disk, translator.preimage(translator.point(point), translator.digit()));
            };
            return translator.formulas().all_of({both, was_inside(Z), !was_inside(W)});
        });
        first.formula = [&claim = claim_](Translator& translator) {
            return translator.formulas().all_of({alike(translator, claim), in_branch(translator, std::nullopt, Z),
                                                 !in_branch(translator, std::nullopt, W)});
        };
        out.insert(out.begin(), first);
        return out;
    }

    std::vector<Obligation> tiling() const {
        Obligation out = pair(Cause::PartialCell);
        out.formula = [](Translator& translator) {
            const Term w = translator.point(W);
            return translator.formulas().all_of({in_branch(translator, std::nullopt, Z), translator.in_fundamental(w),
                                                 !translator.has_digit(translator.digit(), w)});
        };
        return {out};
    }

    std::vector<Obligation> markov() const {
        Obligation out = pair(Cause::SplitCylinder);
        out.formula = [&claim = claim_](Translator& translator) {
            const Term other = translator.preimage(translator.point(W), translator.digit());
            const std::vector<Formula> apart = each(claim, [&](std::size_t j) {
                return translator.formulas().all_of(
                    {in_branch(translator, claim.sets[j], Z), !translator.in(claim.sets[j], other)});
            });
            return translator.formulas().all_of(
                {in_branch(translator, std::nullopt, W), translator.formulas().any_of(apart)});
        };
        return {out};
    }

    std::vector<Obligation> spill(const Reach& reach) const {
        const auto formula = [&claim = claim_](Translator& translator) {
            return translator.formulas().all_of(
                {comes_from(translator, claim, translator.digit()), !in_products(translator, claim, claim.duals)});
        };
        const std::optional<Box> box = reach.step ? std::optional(reach.box) : std::nullopt;
        return {{.formula = formula, .support = Support::UnderDigit, .box = box, .cause = Cause::Spill}};
    }

    std::vector<Obligation> gap(const Reach& reach) const {
        const auto formula = [&claim = claim_, reach](Translator& translator) {
            const Formula in_domain = in_products(translator, claim, claim.duals);
            if (in_domain == Formula::False) return in_domain;
            return translator.formulas().all_of(
                {in_domain,
                 !translator.formulas().any_of(images(translator, claim, reach.box, reach.step.has_value()))});
        };
        return {{.formula = formula,
                 .support = Support::UnderLattice,
                 .box = reach.box,
                 .has_variables = false,
                 .cause = Cause::Gap}};
    }

    std::vector<Obligation> overlap(const Reach& reach) const {
        const auto twice = [&](bool is_complete) {
            return [&claim = claim_, box = reach.box, is_complete](Translator& translator) {
                return translator.formulas().two_of(images(translator, claim, box, is_complete));
            };
        };
        Obligation out{.formula = twice(reach.step.has_value()),
                       .support = Support::UnderLattice,
                       .box = reach.box,
                       .has_variables = false,
                       .cause = Cause::Overlap};
        if (!reach.step) out.stronger = twice(true);
        return {out};
    }

private:
    Obligation pair(Cause cause) const {
        return {.support = Support::BothInCell, .box = facts_.cell_box, .cause = cause};
    }

    std::vector<Obligation> for_each_set(const Obligation& model,
                                         Formula (*formula)(Translator&, const Claim&, RegionId)) const {
        std::vector<Obligation> out(claim_.sets.size(), model);
        for (std::size_t j = 0; j < out.size(); ++j) {
            out[j].formula = [&claim = claim_, formula, j](Translator& translator) {
                return formula(translator, claim, claim.sets[j]);
            };
            out[j].piece = j;
        }
        return out;
    }

    const Claim& claim_;
    const Facts& facts_;
};

} // namespace

std::vector<Part> parts_of(Claim::Kind kind) {
    switch (kind) {
    case Claim::Kind::Equal: return {Part::Subset, Part::Superset};
    case Claim::Kind::Subset: return {Part::Subset};
    case Claim::Kind::Disjoint: return {Part::Disjoint};
    case Claim::Kind::Map:
    case Claim::Kind::Choice: return {Part::Choice};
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
                                    const std::optional<Reach>& reach) {
    const Builder builder(claim, facts);
    switch (part) {
    case Part::Subset: return builder.sets(true, false, Cause::OnlyLeft);
    case Part::Superset: return builder.sets(false, true, Cause::OnlyRight);
    case Part::Disjoint: return builder.sets(true, true, Cause::InBoth);
    case Part::Choice: return choice_obligations(facts);
    case Part::Partition: return builder.partition();
    case Part::Building: return builder.building();
    case Part::WeakBuilding: return builder.weak_building();
    case Part::BuildingBy: return builder.building_by();
    case Part::Tiling: return builder.tiling();
    case Part::Markov: return builder.markov();
    case Part::Spill: return builder.spill(*reach);
    case Part::Gap: return builder.gap(*reach);
    case Part::Overlap: return builder.overlap(*reach);
    }
    throw std::logic_error("unknown part of a claim");
}

Formula in_inverted_duals(Translator& translator, const std::vector<RegionId>& duals) {
    const Term before = translator.preimage(translator.point(Z), {});
    std::vector<Formula> parts;
    parts.reserve(duals.size());
    for (const RegionId dual : duals) parts.push_back(translator.in(dual, before));
    return translator.formulas().any_of(parts);
}

Obligation reach_obligation(const std::vector<RegionId>& duals, const Box& box) {
    const auto escapes = [=](Translator& translator) {
        return translator.formulas().all_of(
            {in_inverted_duals(translator, duals), !translator.in(box, translator.point(Z))});
    };
    return {.formula = escapes, .has_variables = false};
}

std::vector<std::pair<Offset, Formula>> preimages(Translator& translator, const Claim& claim, const Box& reach) {
    const Family& lattice = translator.facts().lattice;
    const auto neighbours =
        translator.near(translator.point(W), {lattice.arity, -lattice.offset, lattice.condition}, reach);
    if (!neighbours) return {2, {Offset(), Formula::Unknown}};
    std::vector<std::pair<Offset, Formula>> out;
    for (const auto& [v, admitted] : *neighbours) {
        const Offset a = lattice.offset.after(v);
        out.emplace_back(a, translator.formulas().all_of({admitted, comes_from(translator, claim, a)}));
    }
    return out;
}

} // namespace arcproof
