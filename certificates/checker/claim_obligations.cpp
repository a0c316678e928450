// The obligations of the claims about sets, pieces and natural extensions.
#include "obligations.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

using OfAnyBranch = std::function<Formula(const Setting&, const Branch&)>;

// An obligation about all the branches of one family.
Obligation for_branches(const BranchFamily& family, const char* meaning, const OfAnyBranch& formula) {
    return {meaning, [&family, formula](const Setting& s) { return formula(s, s.any_branch(family)); }};
}

Obligations comparison_obligations(const Claim& claim, const Facts& facts) {
    ENSURE(facts.is_map || std::ranges::none_of(claim.regions, &Region::uses_digits),
           "a claim about the digits needs the fact `tiles`, or `map`");
    const auto where = [&claim](Formula (*combine)(Formula x, Formula y)) {
        return [&claim, combine](const Setting& s) {
            const Variables v = std::ranges::all_of(claim.regions, &Region::closed) ? Variables{} : s.v();
            const Region *condition = claim.regions.at(0), *x = claim.regions.at(1), *y = claim.regions.at(2);
            return s.in(condition, s.z, v) & combine(s.in(x, s.z, v), s.in(y, s.z, v));
        };
    };
    const Obligation in_both = {"a point is in both sets", where([](Formula x, Formula y) { return x & y; })};
    const Obligation first = {"a point is in the first set only", where([](Formula x, Formula y) { return x & !y; })};
    const Obligation second = {"a point is in the second set only", where([](Formula x, Formula y) { return y & !x; })};
    if (claim.kind == ClaimKind::equal) return {first, second};
    return {claim.kind == ClaimKind::subset ? first : in_both};
}

void add_inhabited(Obligations& list, const Regions& pieces) {
    for (const Region* piece : pieces)
        list.push_back({"a piece has a point", [piece](const Setting& s) { return s.in(piece, s.z); }, true});
}

void add_partition(Obligations& list, const Regions& pieces) {
    add_inhabited(list, pieces);
    list.push_back({"two pieces overlap", [&pieces](const Setting& s) { return two(s.in_each(pieces, s.z)); }});
    list.push_back({"the pieces differ from the fundamental set",
                    [&pieces](const Setting& s) { return s.in_fundamental(s.z) ^ any(s.in_each(pieces, s.z)); }});
}

Formula same_piece(const Setting& s, const Claim& claim) {
    return s.translator.remember({&claim, s.z, s.w},
                                 [&] { return s.in_some_product(claim.regions, s.z, claim.regions, s.w); });
}

void add_building(Obligations& list, const Claim& claim, const Facts& facts) {
    for (const BranchFamily& family : facts.families)
        for (const Region* piece : claim.regions) {
            const auto splits = [&claim, piece](const Setting& s, const Branch& b) {
                return same_piece(s, claim) & (s.in_image(b, piece, s.z) & !s.in_image(b, piece, s.w));
            };
            append(list, for_branches(family, "an image splits a piece", splits));
        }
}

void add_building_by_faces(Obligations& list, const Claim& claim, const Facts& facts, const Faces& faces) {
    const auto image = [](const Setting& s, const Branch& b) { return s.in_whole_image(b, s.z); };
    for (const BranchFamily& family : facts.families) {
        Obligation& whole = list.emplace_back(for_branches(family, "an image splits a piece", image));
        whole.faces = &faces;
        whole.items = [&claim, &family](const Setting& s) {
            return s.in_each(claim.regions, s.preimage(s.any_branch(family), s.z));
        };
    }
}

void add_weak_building(Obligations& list, const Claim& claim) {
    for (const Region* piece : claim.regions) {
        const auto splits = [&claim, piece](const Setting& s) {
            return same_piece(s, claim) & (s.translator.in_gauss(piece, s.z) & !s.translator.in_gauss(piece, s.w));
        };
        list.push_back({"an image splits a piece", splits});
    }
}

void add_tiling(Obligations& list, const Facts& facts) {
    const auto is_not_full = [](const Setting& s, const Branch& b) {
        return s.in_whole_image(b, s.z) & s.in_fundamental(s.w) & !s.in_target(b, s.w);
    };
    for (const BranchFamily& family : facts.families)
        list.push_back(for_branches(family, "a used digit lacks part of K", is_not_full));
}

void add_markov(Obligations& list, const Regions& pieces, const Facts& facts) {
    const auto is_split = [&pieces](const Setting& s, const Branch& b) {
        const Term from_z = s.preimage(b, s.z), from_w = s.preimage(b, s.w);
        List apart;
        for (const Region* piece : pieces) apart.push_back(s.in(piece, from_z) & !s.in(piece, from_w));
        return s.in_whole_image(b, s.w) & s.lands(b, s.z) & any(apart);
    };
    for (const BranchFamily& family : facts.families)
        list.push_back(for_branches(family, "a cylinder meets two pieces", is_split));
}

Formula alike(const Setting& s, const Claim& claim) {
    return s.translator.remember({&claim, s.z, s.w}, [&] {
        List list = {s.in_fundamental(s.z), s.in_fundamental(s.w)};
        for (const Region* wall : claim.regions) list.push_back(!(s.in(wall, s.z) ^ s.in(wall, s.w)));
        return all(list);
    });
}

void add_building_by(Obligations& list, const Claim& claim, const BranchFamily& family) {
    const auto cylinder_splits = [&claim](const Setting& s, const Branch& b) {
        return alike(s, claim) & (s.in_whole_image(b, s.z) & !s.in_whole_image(b, s.w));
    };
    list.push_back(for_branches(family, "the image of a cylinder splits a part", cylinder_splits));
    for (const Region* wall : claim.regions) {
        const auto wall_splits = [&claim, wall](const Setting& s, const Branch& b) {
            const Formula both_land = alike(s, claim) & (s.in_whole_image(b, s.z) & s.in_whole_image(b, s.w));
            return both_land & (s.in(wall, s.preimage(b, s.z)) & !s.in(wall, s.preimage(b, s.w)));
        };
        append(list, for_branches(family, "the image of a circle splits a part", wall_splits));
    }
}

Formula in_omega(const Setting& s, const Claim& claim) {
    return s.in_some_product(claim.regions, s.z, claim.duals, s.w);
}

// (z, w) is the image of a point of Ω under this branch.
Formula comes_from(const Setting& s, const Claim& claim, const Branch& b) {
    return s.lands(b, s.z) & s.in_some_product(claim.regions, s.preimage(b, s.z), claim.duals, s.preimage(b, s.w));
}

// For each branch that (z, w) can come from: it does.
List sources(const Setting& s, const Claim& claim) {
    const auto is_source = [&](const Branch& b) { return comes_from(s, claim, b); };
    List list;
    for (const BranchFamily& family : s.facts.families) {
        const auto reach = s.facts.reaches.find({&claim, family.number});
        const Census& members = s.facts.members.at(family.number);
        const Census census = reach != s.facts.reaches.end() ? reach->second : members.lists_all() ? members : Census{};
        const Formula possible = family.target ? s.in(family.target, s.z) : always;
        for (const Formula item : s.list_branches(family, census, s.w, +1, possible, is_source)) append(list, item);
    }
    return list;
}

// Of the points with z in K, these are the ones outside Ω, once the pieces are known to be a partition.
Formula beside_omega(const Setting& s, const Claim& claim) {
    List list = s.in_each(claim.regions, s.z);
    for (std::size_t i = 0; i < list.size(); ++i) list[i] = list[i] & !s.in(claim.duals.at(i), s.w);
    return any(list);
}

void add_extension(Obligations& list, const Claim& claim, const Facts& facts, const Faces* faces) {
    const auto spill = [&claim, faces](const Setting& s, const Branch& b) {
        return comes_from(s, claim, b) & (faces ? beside_omega(s, claim) : !in_omega(s, claim));
    };
    const auto gap = [&claim, faces](const Setting& s) {
        const Formula inside = faces ? s.in_fundamental(s.z) & !beside_omega(s, claim) : in_omega(s, claim);
        return inside & !any(sources(s, claim));
    };
    const auto overlap = [&claim](const Setting& s) { return two(sources(s, claim)); };
    for (const BranchFamily& family : facts.families)
        list.emplace_back(for_branches(family, "a spill", spill)).faces = faces;
    if (claim.kind == ClaimKind::trapping) return;
    list.push_back({"a gap", gap, false, faces});
    if (claim.kind == ClaimKind::system) return;
    list.push_back({"an overlap", overlap, false, faces});
}

} // namespace

Obligations reach_obligations(const Claim& claim, const Box& box) {
    const auto escapes = [&claim, box](const Setting& s) {
        return any(s.in_each(claim.duals, s.translator.mapped(s.z, inverse(s.statement.inversion)))) & !s.in(box, s.z);
    };
    return {{"the image of a set L leaves the box", escapes}};
}

Obligations fibres_obligations(const Claim& claim, const BranchFamily& family, const Census& census) {
    const auto escapes = [&claim, census](const Setting& s, const Branch& b) {
        return comes_from(s, claim, b) & !s.in_range(b, census.range) & !s.in(*census.box, s.plus(s.w, b.digit));
    };
    return {for_branches(family, "the image of a set L leaves the box", escapes)};
}

Obligations faces_obligations(const Regions& pieces) {
    Obligations list;
    add_inhabited(list, pieces);
    for (const Region* piece : pieces)
        list.push_back({"a piece leaves the fundamental set",
                        [piece](const Setting& s) { return s.in(piece, s.z) & !s.in_fundamental(s.z); }});
    return list;
}

Obligations claim_obligations(const Claim& claim, const Statement& statement, const Facts& facts, const Faces* faces) {
    const ClaimKind kind = claim.kind;
    if (kind < ClaimKind::choice) return comparison_obligations(claim, facts);
    if (kind == ClaimKind::choice) return choice_obligations(statement, facts);
    if (kind == ClaimKind::map && statement.digits == Digits::branches) return map_obligations();
    ENSURE(facts.fundamental, "this claim needs the fact `fundamental`, or `map`");
    ENSURE(claim.duals.empty() || statement.version > 1 || facts.reaches.contains({&claim, 0}),
           "this claim needs the fact `reach`");
    Obligations list;
    if (kind == ClaimKind::map) return list; // the cells tile
    if (kind == ClaimKind::building_by) {
        for (const BranchFamily& family : facts.families) add_building_by(list, claim, family);
        return list;
    }
    if (!faces) add_partition(list, claim.regions);
    if (kind == ClaimKind::weak_building) add_weak_building(list, claim);
    if (kind == ClaimKind::building || kind == ClaimKind::tiling || kind == ClaimKind::markov)
        faces ? add_building_by_faces(list, claim, facts, *faces) : add_building(list, claim, facts);
    if (kind == ClaimKind::tiling) add_tiling(list, facts);
    if (kind == ClaimKind::markov) add_markov(list, claim.regions, facts);
    if (!claim.duals.empty()) add_extension(list, claim, facts, faces);
    return list;
}

} // namespace arcproof::checker
