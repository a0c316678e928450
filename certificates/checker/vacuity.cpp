#include "vacuity.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

// Lists the `ge` and `frac` of a condition that depend on a variable. Fails if the condition is long.
bool list_atoms(const Region& condition, Regions& atoms, int& room) {
    if (!condition.function.is_constant()) atoms.push_back(&condition);
    return --room > 0 &&
           std::ranges::all_of(condition.parts, [&](const Region* part) { return list_atoms(*part, atoms, room); });
}

// t = am + bn, for coprime integers a and b, runs through all integers.
struct Direction {
    Rational a, b;

    // The s for which the function is a constant plus st, if there is one.
    std::optional<Rational> slope(const Affine& f) const {
        if (f.p.a * b != f.q.a * a) return {};
        return b.is_zero() ? f.p.a : f.q.a / b;
    }
};

Direction direction_of(const Affine& f) {
    if (f.q.is_zero()) return {1, 0};
    const Rational ratio = f.p.a / f.q.a;
    return {ratio * ratio.denominator(), ratio.denominator()};
}

// Whether the condition may have this value at t. An atom in another direction may have either.
bool may_be(bool value, const Region& condition, const Direction& direction, const Rational& t) {
    spend(20);
    const auto part_may = [&](const Region* part) { return may_be(value, *part, direction, t); };
    if (condition.shape == Shape::complement) return may_be(!value, *condition.parts[0], direction, t);
    if (condition.shape == Shape::all_of || condition.shape == Shape::any_of)
        return (condition.shape == Shape::all_of) == value ? std::ranges::all_of(condition.parts, part_may)
                                                           : std::ranges::any_of(condition.parts, part_may);
    const std::optional<Rational> slope = direction.slope(condition.function);
    if (!slope) return true;
    const Rational x = condition.function.b.a + *slope * t;
    return value == (condition.shape == Shape::ge ? x >= 0 : x - floor(x) <= condition.constant.a);
}

// Between the places where a `ge` changes, the value is periodic in t. So one period on each side of them is enough.
bool fails_throughout(const Region& condition, const Regions& atoms, const Direction& direction) {
    Rational period = 1;
    std::vector<Rational> places = {0};
    for (const Region* atom : atoms) {
        const std::optional<Rational> slope = direction.slope(atom->function);
        if (slope && atom->shape == Shape::ge) places.push_back(floor(-atom->function.b.a / *slope));
        if (slope && atom->shape == Shape::frac) period = period * (*slope * period).denominator();
    }
    if (period > 100) return false;
    for (const Rational& place : places)
        for (Rational t = place - period; t <= place + period; t = t + 1)
            if (may_be(true, condition, direction, t)) return false;
    return true;
}

// The discriminant dP² + Q² − 4dAC of a form is its product with itself.
Number inversive_product(const Form& f, const Form& g) {
    return (f.p() * g.p() - (f.a * g.c + g.a * f.c) * 2) * (in_plane ? radicand : 1) + f.q() * g.q();
}

bool is_nowhere_positive(const Form& f) { return f.a <= 0 && f.c <= 0 && inversive_product(f, f) <= 0; }

// Whether some f + λg with λ > 0 is nowhere positive. The λ to try is the one that gives the least discriminant.
bool exclude_each_other(const Form& f, const Form& g) {
    const Number own = inversive_product(g, g), mixed = inversive_product(f, g);
    return own > 0 && mixed < 0 && is_nowhere_positive(f * own + g * -mixed);
}

} // namespace

bool has_no_values(const Region& condition) {
    Regions atoms;
    if (int room = 200; !list_atoms(condition, atoms, room)) return false;
    if (atoms.empty()) return fails_throughout(condition, atoms, {1, 0});
    return std::ranges::any_of(
        atoms, [&](const Region* atom) { return fails_throughout(condition, atoms, direction_of(atom->function)); });
}

const Vacuity::Side& Vacuity::side(const Region& region, bool inside) {
    descend(10);
    if (const auto found = known_.find({&region, inside}); found != known_.end()) return found->second;
    Side result = work_out(region, inside);
    account_.hold(sizeof(Side) + entry_overhead + result.forms.capacity() * sizeof(Form));
    return known_[{&region, inside}] = std::move(result);
}

Vacuity::Side Vacuity::work_out(const Region& region, bool inside) {
    const auto part_is_empty = [&](const Region* part) { return side(*part, inside).is_empty; };
    const auto has_empty_domain = [&] { return domain_ && is_empty(domain_); };
    switch (region.shape) {
    case Shape::form: {
        const Form form = region.form * (inside ? 1 : -1);
        if (form.a.in_parameter() || form.b.in_parameter() || form.c.in_parameter()) return {};
        return {is_nowhere_positive(form), {form}};
    }
    case Shape::all_of:
    case Shape::any_of:
        if ((region.shape == Shape::all_of) == inside) return intersection(region.parts, inside);
        return {std::ranges::all_of(region.parts, part_is_empty)};
    case Shape::complement: return side(*region.parts[0], !inside);
    case Shape::shift:
    case Shape::scale:
    case Shape::mirror:
    case Shape::invert: return {part_is_empty(region.parts[0])};
    case Shape::family_union: return {inside && (is_empty(region.parts[0]) || has_no_values(*region.family.condition))};
    case Shape::fundamental: return {inside && has_empty_domain()};
    case Shape::gauss: return {inside && (is_empty(region.parts[0]) || has_empty_domain())};
    default: return {};
    }
}

Vacuity::Side Vacuity::intersection(const Regions& parts, bool inside) {
    constexpr std::size_t most_forms = 16;
    std::vector<Form> forms;
    for (const Region* part : parts) {
        const Side& next = side(*part, inside);
        if (next.is_empty) return {true};
        for (const Form& form : next.forms) {
            spend(200 * forms.size());
            if (std::ranges::any_of(forms, [&](const Form& old) { return exclude_each_other(old, form); }))
                return {true};
            if (forms.size() < most_forms) forms.push_back(form);
        }
    }
    return {false, std::move(forms)};
}

} // namespace arcproof::checker
