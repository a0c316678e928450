// The obligations that say what the map is: its table of digits, its branches and its images.
#include "obligations.hpp"

namespace arcproof::checker {
namespace {

Formula nearer_than(const Setting& s, const Number& centre, const Number& radius) {
    return s.translator.positive(distance_squared(centre) * -1 + Form{0, 0, radius * radius}, s.z);
}

Formula is_digit(const Setting& s, const Affine& a) {
    List list;
    for (const Rule& rule : s.statement.rules) list.push_back(s.translator.is_member(a, rule.family));
    return any(list);
}

Formula nearest(const Setting& s, const Number& radius) {
    const Family& lattice = s.any_digit().family.digits;
    const Number& target = s.statement.target;
    const Affine a = s.any_digit().digit;
    const auto firsts = multiples(range(lattice.dual[0], square(radius * 2)), 1);
    const auto seconds = multiples(range(lattice.dual[1], square(radius * 2)), 1);
    limit(firsts.size() * seconds.size() <= limits::neighbours, "neighbours");
    List rivals;
    for (const Rational& j : firsts)
        for (const Rational& l : seconds) {
            spend(50);
            const Number delta = lattice.offset.p * j + lattice.offset.q * l;
            if (delta.is_zero() || norm(delta) >= radius * radius * 4) continue;
            const Form better = distance_squared(target) + distance_squared(delta + target) * -1;
            const Formula in_reach = s.statement.digits == Digits::nearest_to ? nearer_than(s, delta, 1) : always;
            rivals.push_back(is_digit(s, a + Affine{delta}) & (s.translator.positive(better, s.z) & in_reach));
        }
    return is_digit(s, a) & nearer_than(s, 0, radius) & !any(rivals);
}

// The `or` over the units e of sector_e(x) and then(e).
Formula by_sector(const Setting& s, Term x, const std::function<Formula(const Number&)>& then) {
    const auto positive = [&](const Number& direction) { return s.translator.positive({0, direction, 0}, x); };
    List list;
    for (const Number& e : {Number(1), omega(), Number(-1), -omega()})
        list.push_back(positive((1 + omega()) / e) & positive((1 - omega()) / e) & then(e));
    return any(list);
}

Formula stuck(const Setting& s) {
    const Region* home = s.statement.walk_region;
    const Formula steps_home = by_sector(s, s.z, [&](const Number& e) { return s.in(home, s.plus(s.z, {-e})); });
    return s.in(square(Number(1) / 2), s.z) & !s.in(home, s.z) & !steps_home;
}

Formula walked(const Setting& s) {
    const Region* home = s.statement.walk_region;
    const Affine a = s.any_digit().digit;
    const Term start = s.plus(s.z, a);
    const Formula stays = s.translator.is_zero(s.v().m) & s.translator.is_zero(s.v().n) & s.in(home, s.z);
    const Formula onward = by_sector(s, start, [&](const Number& e) { return s.translator.has_digit(a - e, s.z); });
    return stays | (onward & !s.in(home, start));
}

void add_cover(Obligations& list, const Box& box) {
    const auto covers = [box](const Setting& s) {
        const auto has_digit = [&](const Branch& b) { return s.in_target(b, s.plus(s.z, -b.digit)); };
        return s.list_branches(s.facts.families.at(0), {.box = box, .proved = true}, s.z, -1, always, has_digit);
    };
    list.push_back({"a point has no digit", [covers](const Setting& s) { return !any(covers(s)); }});
    list.push_back({"a point has two digits", [covers](const Setting& s) { return two(covers(s)); }});
}

// For each branch that can apply at z: it does.
List applying(const Setting& s) {
    List list;
    for (const BranchFamily& family : s.facts.families) {
        const Term moved = s.translator.mapped(s.z, family.map);
        const auto applies = [&](const Branch& b) { return s.lands(b, s.plus(moved, -b.digit)); };
        for (const Formula item :
             s.list_branches(family, s.facts.members.at(family.number), moved, -1, s.in(family.source, s.z), applies))
            append(list, item);
    }
    return list;
}

} // namespace

Obligations bound_obligations(const Region* family_union, const Box& box) {
    const auto escapes = [=](const Setting& s) {
        return s.translator.admits(family_union->family, s.v()) & s.in(family_union->parts.at(0), s.z, s.v()) &
               !s.in(box, s.z);
    };
    return {{"a point is outside the bound", escapes}};
}

Obligations table_obligations(Digits digits, const Rational& radius) {
    const auto differs = [=](const Setting& s) {
        return s.in_target(s.any_digit(), s.z) ^ (digits == Digits::walk ? walked(s) : nearest(s, radius));
    };
    const Obligation wrong = {"the table differs from the digit rule", differs};
    if (digits == Digits::walk) return {{"a walk never ends", stuck}, wrong};
    return {wrong};
}

Obligations tiles_obligations(const Box& box) {
    const auto escapes = [box](const Setting& s) { return s.in_target(s.any_digit(), s.z) & !s.in(box, s.z); };
    Obligations list = {{"a cell leaves the box", escapes}};
    add_cover(list, box);
    return list;
}

Obligations members_obligations(const BranchFamily& family, const Census& census) {
    const auto escapes = [&family, census](const Setting& s) {
        const Branch b = s.any_branch(family);
        const Formula confined = census.box ? s.in(*census.box, s.z) & s.in(census.support, s.preimage(b, s.z)) : never;
        return s.lands(b, s.z) & !s.in_range(b, census.range) & !confined;
    };
    return {{"a branch outside the range is not confined", escapes}};
}

Obligations map_obligations() {
    return {{"no branch applies", [](const Setting& s) { return s.in(s.statement.domain, s.z) & !any(applying(s)); }},
            {"two branches apply", [](const Setting& s) { return two(applying(s)); }}};
}

Obligations image_obligations(const Facts& facts, const Region* source, const Region* image,
                              const std::vector<ListedBranch>& listed) {
    const auto reached = [source](const Setting& s, const Branch& b) {
        return source ? s.in_whole_image(b, s.z) & s.in_image(b, source, s.z) : s.in_target(b, s.z);
    };
    Obligations list;
    for (const BranchFamily& family : facts.families) {
        const auto missing = [=, &family](const Setting& s) {
            return reached(s, s.any_branch(family)) & !s.in(image, s.z);
        };
        list.push_back({"the set has a point outside H", missing});
    }
    const auto extra = [=](const Setting& s) {
        List images;
        for (const auto& [family, digit] : listed) images.push_back(reached(s, {s.facts.families.at(family), {digit}}));
        return s.in(image, s.z) & !any(images);
    };
    list.push_back({"H has a point that no listed digit gives", extra});
    return list;
}

Obligations choice_obligations(const Statement& statement, const Facts& facts) {
    const Region* home = statement.walk_region;
    const auto is_far = [home](const Setting& s) {
        return (home ? s.in(home, s.z) : s.in_target(s.any_digit(), s.z)) & !nearer_than(s, 0, 1);
    };
    const Obligation far = {"a point is more than 1 from its digit", is_far};
    if (home) return {{"a walk never ends", stuck}, far};
    ENSURE(facts.table_known, "`choice` needs the table to be known");
    Obligations list = {far};
    add_cover(list, square(1));
    return list;
}

} // namespace arcproof::checker
