#include "obligations.hpp"

#include <algorithm>

namespace arcproof::checker {

const Variables& Scene::v() const {
    ENSURE(variables_, "`grid` is only for an obligation without variables");
    return variables_.value();
}

Formula Scene::branch(const Region* region, const Affine& a, Term x) const {
    return f.both(t.has_digit(a, x), t.in(region, preimage(a, x)));
}

std::vector<Formula> Scene::each(const Regions& regions, Term x) const {
    std::vector<Formula> list;
    for (const Region* region : regions) list.push_back(t.in(region, x));
    return list;
}

// The `or` over j of first_j(x) and second_j(y).
Formula Scene::any_product(const Regions& first, Term x, const Regions& second, Term y) const {
    std::vector<Formula> list = each(first, x);
    for (std::size_t j = 0; j < list.size(); ++j)
        if (list[j] != never) list[j] = f.both(list[j], t.in(second.at(j), y));
    return f.any(list);
}

namespace {

Formula nearer_than(const Scene& s, const Number& centre, const Number& radius) {
    return s.t.positive(distance_squared(centre) * -1 + Form{0, 0, radius * radius}, s.z);
}

Formula is_digit(const Scene& s, const Affine& a) {
    std::vector<Formula> list;
    for (const Rule& rule : s.t.statement.rules) list.push_back(s.t.is_member(a, rule.family));
    return s.f.any(list);
}

Formula nearest(const Scene& s, const Number& radius) {
    const Family& lattice = *s.t.facts.lattice;
    const Number& target = s.t.statement.target;
    const Affine a = s.a();
    const auto firsts = multiples(range(lattice.dual[0], square(radius * 2)), 1);
    const auto seconds = multiples(range(lattice.dual[1], square(radius * 2)), 1);
    limit(firsts.size() * seconds.size() <= limits::neighbours, "neighbours");
    std::vector<Formula> rivals;
    for (const Rational& j : firsts)
        for (const Rational& l : seconds) {
            spend(50);
            const Number delta = lattice.offset.p * j + lattice.offset.q * l;
            if (delta.is_zero() || norm(delta) >= radius * radius * 4) continue;
            const Formula better = s.t.positive(distance_squared(target) + distance_squared(delta + target) * -1, s.z);
            const Formula in_reach = s.t.statement.digits == Digits::nearest_to ? nearer_than(s, delta, 1) : always;
            rivals.push_back(s.f.all({is_digit(s, a + Affine{delta}), better, in_reach}));
        }
    return s.f.all({is_digit(s, a), nearer_than(s, 0, radius), !s.f.any(rivals)});
}

// The `or` over the units e of sector_e(x) and then(e).
Formula by_sector(const Scene& s, Term x, const std::function<Formula(const Number&)>& then) {
    std::vector<Formula> list;
    for (const Number& e : {Number(1), omega(), Number(-1), -omega()})
        list.push_back(
            s.f.all({s.t.positive({0, Number(1, 1) / e, 0}, x), s.t.positive({0, Number(1, -1) / e, 0}, x), then(e)}));
    return s.f.any(list);
}

Formula stuck(const Scene& s) {
    const Region* home = s.t.statement.walk_region;
    const Formula steps_home = by_sector(s, s.z, [&](const Number& e) { return s.t.in(home, s.t.plus(s.z, {-e})); });
    return s.f.all({s.t.in(square(Number(1) / 2), s.z), !s.t.in(home, s.z), !steps_home});
}

Formula walked(const Scene& s) {
    const Region* home = s.t.statement.walk_region;
    const Affine a = s.a();
    const Term start = s.t.plus(s.z, a);
    const Formula onward = by_sector(s, start, [&](const Number& e) { return s.t.has_digit(a + Affine{-e}, s.z); });
    return s.f.either(s.f.all({s.t.is_zero(s.v().m), s.t.is_zero(s.v().n), s.t.in(home, s.z)}),
                      s.f.both(!s.t.in(home, start), onward));
}

void add_cover(Obligations& list, const Box& box) {
    const auto covers = [box](const Scene& s) {
        return s.t.near(s.z, *s.t.facts.lattice, box,
                        [&](const Variables& v) { return s.t.has_digit(s.digit(v), s.t.plus(s.z, -s.digit(v))); });
    };
    list.push_back({"a point has no digit", [covers](const Scene& s) { return !s.f.any(covers(s)); }});
    list.push_back({"a point has two digits", [covers](const Scene& s) { return s.f.two(covers(s)); }});
}

Obligations comparison_obligations(const Claim& claim, const Facts& facts) {
    ENSURE(facts.tiles || std::ranges::none_of(claim.regions, &Region::uses_digits),
           "a claim about the digits needs the fact `tiles`");
    // The condition, and the region at `first`, and the other region or its complement.
    const auto meet = [&claim](std::size_t first, bool complement) {
        return [&claim, first, complement](const Scene& s) {
            const Variables v = std::ranges::all_of(claim.regions, &Region::closed) ? Variables{} : s.v();
            const auto in = [&](std::size_t i) { return s.t.in(claim.regions.at(i), s.z, v); };
            return s.f.all({in(0), in(first), complement ? !in(3 - first) : in(3 - first)});
        };
    };
    if (claim.kind == ClaimKind::disjoint) return {{"a point is in both sets", meet(1, false)}};
    Obligations list = {{"a point is in the first set only", meet(1, true)}};
    if (claim.kind == ClaimKind::equal) list.push_back({"a point is in the second set only", meet(2, true)});
    return list;
}

Obligations choice_obligations(const Statement& statement, const Facts& facts) {
    const Region* home = statement.walk_region;
    const Obligation far = {"a point is more than 1 from its digit", [home](const Scene& s) {
                                return s.f.both(home ? s.t.in(home, s.z) : s.t.has_digit(s.a(), s.z),
                                                !nearer_than(s, 0, 1));
                            }};
    if (home) return {{"a walk never ends", stuck}, far};
    ENSURE(facts.table_known, "`choice` needs the table to be known");
    Obligations list = {far};
    add_cover(list, square(1));
    return list;
}

void add_partition(Obligations& list, const Regions& pieces) {
    for (const Region* piece : pieces)
        list.push_back({"a piece has a point", [piece](const Scene& s) { return s.t.in(piece, s.z); }, true});
    list.push_back({"two pieces overlap", [&pieces](const Scene& s) { return s.f.two(s.each(pieces, s.z)); }});
    list.push_back({"the pieces differ from the fundamental set", [&pieces](const Scene& s) {
                        return s.f.differ(s.in_fundamental(s.z), s.f.any(s.each(pieces, s.z)));
                    }});
}

void add_building(Obligations& list, const Claim& claim) {
    for (const Region* piece : claim.regions)
        list.push_back({"an image splits a piece", [&claim, piece](const Scene& s) {
                            const auto in_image = [&](Term x) {
                                if (claim.kind != ClaimKind::weak_building) return s.branch(piece, s.a(), x);
                                return s.t.facts.images.contains(piece) ? s.t.in(s.t.facts.images.at(piece), x)
                                                                        : unknown;
                            };
                            const Formula same = s.t.remember({&claim, s.z, s.w}, [&] {
                                return s.any_product(claim.regions, s.z, claim.regions, s.w);
                            });
                            return s.f.both(same, s.f.both(in_image(s.z), !in_image(s.w)));
                        }});
}

Formula cell_is_not_full(const Scene& s) {
    return s.f.all({s.uses(s.a(), s.z), s.in_fundamental(s.w), !s.t.has_digit(s.a(), s.w)});
}

Formula cylinder_is_split(const Scene& s, const Regions& pieces) {
    const Affine a = s.a();
    std::vector<Formula> list = s.each(pieces, s.preimage(a, s.z));
    const std::vector<Formula> at_w = s.each(pieces, s.preimage(a, s.w));
    for (std::size_t i = 0; i < list.size(); ++i) list[i] = s.f.both(list[i], !at_w[i]);
    return s.f.all({s.uses(a, s.w), s.t.has_digit(a, s.z), s.f.any(list)});
}

Formula alike(const Scene& s, const Claim& claim) {
    return s.t.remember({&claim, s.z, s.w}, [&] {
        std::vector<Formula> list = {s.in_fundamental(s.z), s.in_fundamental(s.w)};
        for (const Region* wall : claim.regions) list.push_back(!s.f.differ(s.t.in(wall, s.z), s.t.in(wall, s.w)));
        return s.f.all(list);
    });
}

Obligations building_by_obligations(const Claim& claim) {
    Obligations list = {{"the image of a cylinder splits a part", [&claim](const Scene& s) {
                             return s.f.both(alike(s, claim), s.f.both(s.uses(s.a(), s.z), !s.uses(s.a(), s.w)));
                         }}};
    for (const Region* wall : claim.regions)
        list.push_back({"the image of a circle splits a part", [&claim, wall](const Scene& s) {
                            const Affine a = s.a();
                            const Formula shared = s.f.all({alike(s, claim), s.uses(a, s.z), s.uses(a, s.w)});
                            return s.f.both(
                                shared, s.f.both(s.t.in(wall, s.preimage(a, s.z)), !s.t.in(wall, s.preimage(a, s.w))));
                        }});
    return list;
}

void add_extension(Obligations& list, const Claim& claim, const Facts& facts) {
    ENSURE(facts.reaches.contains(&claim), "this claim needs the fact `reach`");
    const auto domain = [&claim](const Scene& s) { return s.any_product(claim.regions, s.z, claim.duals, s.w); };
    const auto from = [&claim](const Scene& s, const Affine& a) {
        const Formula cell = s.t.has_digit(a, s.z);
        return s.f.both(cell, s.any_product(claim.regions, s.preimage(a, s.z), claim.duals, s.preimage(a, s.w)));
    };
    const auto images = [from, &reach = facts.reaches.at(&claim)](const Scene& s) {
        const Family& lattice = *s.t.facts.lattice;
        const Family negated{lattice.rank, -lattice.offset, lattice.condition, {-lattice.dual[0], -lattice.dual[1]}};
        auto found = s.t.near(s.w, negated, reach.box, [&](const Variables& v) { return from(s, s.digit(v)); });
        if (!reach.proved) found.insert(found.end(), {unknown, unknown});
        return found;
    };
    list.push_back({"a spill", [=](const Scene& s) { return s.f.both(from(s, s.a()), !domain(s)); }});
    if (claim.kind == ClaimKind::trapping) return;
    list.push_back({"a gap", [=](const Scene& s) { return s.f.both(domain(s), !s.f.any(images(s))); }});
    if (claim.kind == ClaimKind::system) return;
    list.push_back({"an overlap", [=](const Scene& s) { return s.f.two(images(s)); }});
}

} // namespace

Obligations bound_obligations(const Region* family_union, const Box& box) {
    return {{"a point is outside the bound", [=](const Scene& s) {
                 return s.f.all({s.t.admits(family_union->family, s.v()), s.t.in(family_union->parts.at(0), s.z, s.v()),
                                 !s.t.in(box, s.z)});
             }}};
}

Obligations table_obligations(Digits digits, const Rational& radius) {
    const Obligation wrong = {"the table differs from the digit rule", [=](const Scene& s) {
                                  return s.f.differ(s.t.has_digit(s.a(), s.z),
                                                    digits == Digits::walk ? walked(s) : nearest(s, radius));
                              }};
    if (digits == Digits::walk) return {{"a walk never ends", stuck}, wrong};
    return {wrong};
}

Obligations tiles_obligations(const Box& box) {
    Obligations list = {{"a cell leaves the box",
                         [box](const Scene& s) { return s.f.both(s.t.has_digit(s.a(), s.z), !s.t.in(box, s.z)); }}};
    add_cover(list, box);
    return list;
}

Obligations image_obligations(const Region* source, const Region* image, const std::vector<Number>& digits) {
    const auto reached = [source](const Scene& s, const Affine& a) {
        return source ? s.f.both(s.uses(a, s.z), s.branch(source, a, s.z)) : s.t.has_digit(a, s.z);
    };
    const auto missing = [=](const Scene& s) { return s.f.both(reached(s, s.a()), !s.t.in(image, s.z)); };
    const auto extra = [=](const Scene& s) {
        std::vector<Formula> list;
        list.reserve(digits.size());
        for (const Number& digit : digits) list.push_back(reached(s, {digit}));
        return s.f.both(s.t.in(image, s.z), !s.f.any(list));
    };
    return {{"the set has a point outside H", missing}, {"H has a point that no listed digit gives", extra}};
}

Obligations reach_obligations(const Claim& claim, const Box& box) {
    return {{"the image of a set L leaves the box", [&claim, box](const Scene& s) {
                 return s.f.both(s.f.any(s.each(claim.duals, s.t.uninverted(s.z))), !s.t.in(box, s.z));
             }}};
}

Obligations claim_obligations(const Claim& claim, const Statement& statement, const Facts& facts) {
    if (claim.kind < ClaimKind::choice) return comparison_obligations(claim, facts);
    if (claim.kind == ClaimKind::choice) return choice_obligations(statement, facts);
    ENSURE(facts.fundamental, "this claim needs the fact `fundamental`");
    if (claim.kind == ClaimKind::building_by) return building_by_obligations(claim);
    Obligations list;
    add_partition(list, claim.regions);
    if (claim.kind >= ClaimKind::building && claim.kind <= ClaimKind::markov) add_building(list, claim);
    if (claim.kind == ClaimKind::tiling) list.push_back({"a used digit lacks part of K", cell_is_not_full});
    if (claim.kind == ClaimKind::markov)
        list.push_back(
            {"a cylinder meets two pieces", [&claim](const Scene& s) { return cylinder_is_split(s, claim.regions); }});
    if (claim.kind >= ClaimKind::trapping) add_extension(list, claim, facts);
    return list;
}

} // namespace arcproof::checker
