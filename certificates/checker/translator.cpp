#include "translator.hpp"

namespace arcproof::checker {

// Of the two slopes, which are rational.
static Rational common_denominator(const Affine& f) {
    const Rational first = f.p.a.denominator();
    return first * (f.q.a * first).denominator();
}

Term Translator::keep(TermValue x) {
    spend(100);
    Map& map = x.map;
    const Number scale = x.is_affine() ? map.delta : map.gamma;
    if (scale.is_zero()) return nullptr; // a constant at a pole
    if (!scale.is_one())
        map = {map.alpha / scale, map.beta / scale, map.gamma / scale, map.delta / scale, map.mirrored};
    return terms_(x);
}

Term Translator::place(Point point, const Box* window, Map map, const Affine& offset) {
    const Number start = map.mirrored ? conj(offset.b) : offset.b;
    map.beta = map.beta + map.alpha * start;
    map.delta = map.delta + map.gamma * start;
    return keep({point, window ? windows_(*window) : nullptr, map, {0, offset.p, offset.q}});
}

Term Translator::plus(Term x, const Affine& offset) {
    if (!x || (!offset.is_constant() && !x->is_affine())) return nullptr;
    if (offset.is_constant() && offset.b.is_zero()) return x;
    TermValue sum = *x;
    sum.map.alpha = sum.map.alpha + offset.b * sum.map.gamma;
    sum.map.beta = sum.map.beta + offset.b * sum.map.delta;
    if (!offset.is_constant()) {
        const Number p = offset.p / sum.map.alpha, q = offset.q / sum.map.alpha;
        sum.drift = sum.drift + (sum.map.mirrored ? Affine{0, conj(p), conj(q)} : Affine{0, p, q});
    }
    return keep(std::move(sum));
}

Term Translator::mapped(Term x, const Map& map) {
    return x ? keep({x->point, x->window, map * x->map, x->drift}) : nullptr;
}

Formula Translator::positive(const Form& form, Term x) {
    if (!x) return unknown;
    spend(200);
    const Form pulled = pulled_back(form, x->map);
    if (x->is_constant()) return pulled.c.is_zero() ? unknown : truth(pulled.c > 0);
    return atoms.atom({Atom::Kind::form, x->drift, 0, {x->point, pulled}, x->window});
}

Formula Translator::in(const Box& box, Term x) {
    List list;
    for (const Form& side : sides(box)) list.push_back(positive(side, x));
    return all(list);
}

Formula Translator::in_gauss(const Region* source, Term x) {
    return facts.images.contains(source) ? in(facts.images.at(source), x) : unknown;
}

Formula Translator::admits(const Family& family, const Variables& v) {
    const Formula integral = atoms.atom({Atom::Kind::frac, v.m}) & atoms.atom({Atom::Kind::frac, v.n});
    if (integral == never) return never;
    return integral & (family.rank >= 1 ? always : is_zero(v.m)) & (family.rank == 2 ? always : is_zero(v.n)) &
           translate(family.condition, nullptr, family.condition->closed ? nullptr : variables_(v));
}

Formula Translator::is_member(const Affine& a, const Family& family) {
    spend(100);
    Variables v = family.coordinates(a - family.offset.b);
    // A lone digit asks only whether this is 0, so it may be measured in any unit.
    if (statement.version > 1 && family.rank == 0 && !v.m.p.is_rational()) v.m = v.m * (1 / v.m.p);
    if (!v.m.p.is_rational() || !v.m.q.is_rational()) return unknown;
    if (v.m.b.is_rational()) return admits(family, v);
    // The other two terms are multiples of 1/common, so the sum is an integer only if this one is such a multiple too.
    return (v.m.b * common_denominator(v.m)).is_integer() ? unknown : never;
}

Formula Translator::has_digit(const Affine& a, Term x) {
    List list;
    const Variables* digit = variables_({a}); // only so that it has an address
    for (const Rule& rule : facts.table) {
        const Formula member = remember({&rule, digit, nullptr}, [&] { return is_member(a, rule.family); });
        if (member != never) list.push_back(member & in(rule.region, x));
    }
    return any(list);
}

List Translator::near(Term x, const Family& family, const Box& box,
                      const std::function<Formula(const Variables&)>& body) {
    if (!x || !x->is_affine() || (!x->window && !x->is_constant())) return {unknown, unknown};
    std::array<Affine, 2> moving;                // κ_i(λ(v))
    std::array<std::vector<Rational>, 2> deltas; // δ_i
    for (std::size_t i = 0; i < 2; ++i) {
        const Number& dual = family.dual.at(i);
        const Number factor = x->map.mirrored ? conj(dual * x->map.alpha) : dual * x->map.alpha;
        const Affine& linear = moving.at(i) = re(x->drift * factor);
        if (!linear.p.is_rational() || !linear.q.is_rational()) return {unknown, unknown};
        const Interval fixed = just(re(dual * (x->map.beta - family.offset.b))) + range(-dual, box);
        deltas.at(i) = multiples(x->window ? fixed + range(factor, *x->window) : fixed, common_denominator(linear));
    }
    limit(deltas[0].size() * deltas[1].size() <= limits::neighbours, "neighbours");
    Account account;
    account.hold((deltas[0].capacity() + deltas[1].capacity()) * sizeof(Rational));
    List list;
    for (const Rational& first : deltas[0])
        for (const Rational& second : deltas[1]) {
            spend(100);
            const Variables v{moving[0] + Affine{first}, moving[1] + Affine{second}};
            if (const Formula guard = admits(family, v); guard != never) list.push_back(guard & body(v));
        }
    return list;
}

Formula Translator::in(const Region* region, Term x, const Variables& v) {
    return region && x ? translate(region, x, region->closed ? nullptr : variables_(v)) : unknown;
}

// A condition needs no term, and a closed region needs no variables.
Formula Translator::translate(const Region* region, Term x, const Variables* v) {
    if (region->closed) v = nullptr;
    return remember({region, x, v}, [&] {
        if (region->shape >= Shape::all_of && region->shape <= Shape::complement) return connective(*region, x, v);
        return other_shape(*region, x, v ? *v : Variables{});
    });
}

Formula Translator::connective(const Region& region, Term x, const Variables* v) {
    const Formula decisive = truth(region.shape == Shape::any_of);
    List list;
    for (const Region* part : region.parts) {
        list.push_back(translate(part, x, v));
        if (list.back() == decisive) break;
    }
    if (region.shape == Shape::complement) return !list[0];
    return region.shape == Shape::all_of ? all(list) : any(list);
}

Formula Translator::other_shape(const Region& region, Term x, const Variables& v) {
    const Affine function = substitute(region.function, v);
    const Region* part = region.parts.empty() ? nullptr : region.parts[0];
    switch (region.shape) {
    case Shape::form: return positive(region.form, x);
    case Shape::ge: return nonnegative(function);
    case Shape::frac: return atoms.atom({Atom::Kind::frac, function, region.constant});
    case Shape::shift: return in(part, plus(x, -function), v);
    case Shape::scale: return in(part, mapped(x, {1, 0, 0, region.constant}), v);
    case Shape::mirror: return in(part, mapped(x, {.mirrored = true}), v);
    case Shape::invert: return in(part, mapped(x, inverse(statement.inversion)), v);
    case Shape::family_union: return in_union(region, x);
    case Shape::fundamental: return in(facts.fundamental, x);
    case Shape::cell: return in_cell(function, x);
    case Shape::cylinder: return in(facts.fundamental, x) & in_cell(function, mapped(x, statement.inversion));
    case Shape::gauss: return in_gauss(part, x);
    default: return unknown;
    }
}

Formula Translator::in_union(const Region& region, Term x) {
    const auto bound = facts.bounds.find(&region);
    if (bound == facts.bounds.end()) return unknown;
    return any(near(x, region.family, bound->second, [&](const Variables& v) {
        return in(region.parts[0], plus(x, -substitute(region.family.offset, v)), v);
    }));
}

Formula Translator::in_cell(const Affine& a, Term x) {
    const Term rest = plus(x, -a);
    return facts.table_known && facts.is_map && rest ? has_digit(a, rest) : unknown;
}

} // namespace arcproof::checker
