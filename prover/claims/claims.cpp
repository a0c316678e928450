#include "prover/claims/claims.hpp"

#include "prover/claims/digits.hpp"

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

std::vector<Formula> in_pieces(Scene& scene, const Claim& claim) {
    return each(claim, [&](std::size_t j) { return scene.in(claim.sets[j], scene.point(Z)); });
}

// The union of the products of the claim's sets with these.
Formula in_products(Scene& scene, const Claim& claim, const std::vector<RegionId>& seconds) {
    return scene.once(&seconds, [&] {
        return scene.formulas().any_of(each(claim, [&](std::size_t j) {
            return scene.formulas().all_of(
                {scene.in(claim.sets[j], scene.point(Z)), scene.in(seconds[j], scene.point(W))});
        }));
    });
}

Formula same_piece(Scene& scene, const Claim& claim) { return in_products(scene, claim, claim.sets); }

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

Formula alike(Scene& scene, const Claim& claim) {
    return scene.once(&claim, [&] {
        const Term z = scene.point(Z);
        const Term w = scene.point(W);
        const Formula in_k = scene.formulas().all_of({scene.in_fundamental(z), scene.in_fundamental(w)});
        const Formula sides = wide_conjunction(scene.formulas(), each(claim, [&](std::size_t j) {
                                                   const Formula first = scene.in(claim.sets[j], z);
                                                   return !scene.formulas().differ(first, scene.in(claim.sets[j], w));
                                               }));
        return scene.formulas().all_of({in_k, sides});
    });
}

Formula in_branch(Scene& scene, std::optional<RegionId> region, Point point) {
    return in_branch(scene, region, scene.digit(), scene.point(point));
}

Formula comes_from(Scene& scene, const Claim& claim, const Offset& a) {
    const Formula has_digit = scene.has_digit(a, scene.point(Z));
    if (has_digit == Formula::False) return has_digit;
    const Term z = scene.preimage(scene.point(Z), a);
    const Term w = scene.preimage(scene.point(W), a);
    const std::vector<Formula> products = each(claim, [&](std::size_t j) {
        const Formula first = scene.in(claim.sets[j], z);
        return first == Formula::False && !scene.is_thorough()
                   ? first
                   : scene.formulas().all_of({first, scene.in(claim.duals[j], w)});
    });
    return scene.formulas().all_of({has_digit, scene.formulas().any_of(products)});
}

std::vector<Formula> images(Scene& scene, const Claim& claim, const Box& reach, bool is_complete) {
    std::vector<Formula> out(is_complete ? 0 : 2, Formula::Unknown);
    for (const auto& preimage : preimages(scene, claim, reach)) out.push_back(preimage.second);
    return out;
}

class Builder {
public:
    Builder(const Claim& claim, const Facts& facts) : claim_(claim), facts_(facts) {}

    // The points in X or not, and in Y or not.
    std::vector<Obligation> sets(bool in_left, bool in_right, Cause cause) const {
        const auto formula = [&claim = claim_, in_left, in_right](Scene& scene) {
            const Term z = scene.point(Z);
            return scene.formulas().all_of({scene.in(claim.condition, z),
                                            negated_if(!in_left, scene.in(claim.sets[0], z)),
                                            negated_if(!in_right, scene.in(claim.sets[1], z))});
        };
        const Regions& regions = facts_.regions;
        const bool closed =
            regions[claim_.condition].closed && regions[claim_.sets[0]].closed && regions[claim_.sets[1]].closed;
        return {{.formula = formula, .has_variables = !closed, .cause = cause}};
    }

    std::vector<Obligation> partition() const {
        std::vector<Obligation> out =
            for_each_set({.has_variables = false, .inhabited = true, .cause = Cause::EmptyPiece},
                         [](Scene& scene, const Claim&, RegionId piece) { return scene.in(piece, scene.point(Z)); });
        const auto overlap = [&claim = claim_](Scene& scene) {
            return scene.formulas().two_of(in_pieces(scene, claim));
        };
        const auto misfit = [&claim = claim_](Scene& scene) {
            const Formula fundamental = scene.in_fundamental(scene.point(Z));
            return scene.formulas().differ(fundamental, scene.formulas().any_of(in_pieces(scene, claim)));
        };
        out.push_back({.formula = overlap, .has_variables = false, .cause = Cause::PiecesOverlap});
        out.push_back({.formula = misfit, .has_variables = false, .cause = Cause::PiecesMisfit});
        return out;
    }

    std::vector<Obligation> building() const {
        return for_each_set(pair(Cause::SplitPiece), [](Scene& scene, const Claim& claim, RegionId piece) {
            return scene.formulas().all_of(
                {same_piece(scene, claim), in_branch(scene, piece, Z), !in_branch(scene, piece, W)});
        });
    }

    std::vector<Obligation> weak_building() const {
        Obligation model = pair(Cause::SplitPiece);
        model.has_variables = false;
        return for_each_set(model, [](Scene& scene, const Claim& claim, RegionId piece) {
            return scene.formulas().all_of({same_piece(scene, claim), scene.in_image(piece, scene.point(Z)),
                                            !scene.in_image(piece, scene.point(W))});
        });
    }

    std::vector<Obligation> building_by() const {
        Obligation first = pair(Cause::SplitPiece);
        first.order = Order::Paired;
        std::vector<Obligation> out = for_each_set(first, [](Scene& scene, const Claim& claim, RegionId disk) {
            const Formula both = scene.once(&claim.sets, [&] {
                return scene.formulas().all_of(
                    {alike(scene, claim), in_branch(scene, std::nullopt, Z), in_branch(scene, std::nullopt, W)});
            });
            const auto was_inside = [&](Point point) {
                return scene.in(disk, scene.preimage(scene.point(point), scene.digit()));
            };
            return scene.formulas().all_of({both, was_inside(Z), !was_inside(W)});
        });
        first.formula = [&claim = claim_](Scene& scene) {
            return scene.formulas().all_of(
                {alike(scene, claim), in_branch(scene, std::nullopt, Z), !in_branch(scene, std::nullopt, W)});
        };
        out.insert(out.begin(), first);
        return out;
    }

    std::vector<Obligation> tiling() const {
        Obligation out = pair(Cause::PartialCell);
        out.formula = [](Scene& scene) {
            const Term w = scene.point(W);
            return scene.formulas().all_of(
                {in_branch(scene, std::nullopt, Z), scene.in_fundamental(w), !scene.has_digit(scene.digit(), w)});
        };
        return {out};
    }

    std::vector<Obligation> markov() const {
        Obligation out = pair(Cause::SplitCylinder);
        out.formula = [&claim = claim_](Scene& scene) {
            const Term other = scene.preimage(scene.point(W), scene.digit());
            const std::vector<Formula> apart = each(claim, [&](std::size_t j) {
                return scene.formulas().all_of({in_branch(scene, claim.sets[j], Z), !scene.in(claim.sets[j], other)});
            });
            return scene.formulas().all_of({in_branch(scene, std::nullopt, W), scene.formulas().any_of(apart)});
        };
        return {out};
    }

    std::vector<Obligation> spill(const Reach& reach) const {
        const auto formula = [&claim = claim_](Scene& scene) {
            return scene.formulas().all_of(
                {comes_from(scene, claim, scene.digit()), !in_products(scene, claim, claim.duals)});
        };
        const std::optional<Box> box = reach.step ? std::optional(reach.box) : std::nullopt;
        return {{.formula = formula, .locus = Locus::UnderDigit, .box = box, .cause = Cause::Spill}};
    }

    std::vector<Obligation> gap(const Reach& reach) const {
        const auto formula = [&claim = claim_, reach](Scene& scene) {
            const Formula in_domain = in_products(scene, claim, claim.duals);
            if (in_domain == Formula::False) return in_domain;
            return scene.formulas().all_of(
                {in_domain, !scene.formulas().any_of(images(scene, claim, reach.box, reach.step.has_value()))});
        };
        return {{.formula = formula,
                 .locus = Locus::UnderLattice,
                 .box = reach.box,
                 .has_variables = false,
                 .cause = Cause::Gap}};
    }

    std::vector<Obligation> overlap(const Reach& reach) const {
        const auto twice = [&](bool is_complete) {
            return [&claim = claim_, box = reach.box, is_complete](Scene& scene) {
                return scene.formulas().two_of(images(scene, claim, box, is_complete));
            };
        };
        Obligation out{.formula = twice(reach.step.has_value()),
                       .locus = Locus::UnderLattice,
                       .box = reach.box,
                       .has_variables = false,
                       .cause = Cause::Overlap};
        if (!reach.step) out.stronger = twice(true);
        return {out};
    }

private:
    Obligation pair(Cause cause) const { return {.locus = Locus::BothInCell, .box = facts_.cell_box, .cause = cause}; }

    std::vector<Obligation> for_each_set(const Obligation& model,
                                         Formula (*formula)(Scene&, const Claim&, RegionId)) const {
        std::vector<Obligation> out(claim_.sets.size(), model);
        for (std::size_t j = 0; j < out.size(); ++j) {
            out[j].formula = [&claim = claim_, formula, j](Scene& scene) {
                return formula(scene, claim, claim.sets[j]);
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

Formula in_inverted_duals(Scene& scene, const std::vector<RegionId>& duals) {
    const Term before = scene.preimage(scene.point(Z), {});
    std::vector<Formula> parts;
    parts.reserve(duals.size());
    for (const RegionId dual : duals) parts.push_back(scene.in(dual, before));
    return scene.formulas().any_of(parts);
}

Obligation reach_obligation(const std::vector<RegionId>& duals, const Box& box) {
    const auto escapes = [=](Scene& scene) {
        return scene.formulas().all_of({in_inverted_duals(scene, duals), !scene.in(box, scene.point(Z))});
    };
    return {.formula = escapes, .has_variables = false};
}

std::vector<std::pair<Offset, Formula>> preimages(Scene& scene, const Claim& claim, const Box& reach) {
    const Family& lattice = scene.facts().lattice;
    const auto neighbours = scene.near(scene.point(W), {lattice.arity, -lattice.offset, lattice.condition}, reach);
    if (!neighbours) return {2, {Offset(), Formula::Unknown}};
    std::vector<std::pair<Offset, Formula>> out;
    for (const auto& [v, admitted] : *neighbours) {
        const Offset a = lattice.offset.after(v);
        out.emplace_back(a, scene.formulas().all_of({admitted, comes_from(scene, claim, a)}));
    }
    return out;
}

} // namespace arcproof
