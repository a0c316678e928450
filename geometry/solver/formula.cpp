#include "geometry/solver/formula.hpp"

namespace arcproof {
namespace {

// Returns how many are distinct. Most lists are short, and in order but for one or two new formulas.
std::size_t sort_distinct(std::span<Formula> list) {
    if (list.size() > 32) std::ranges::sort(list);
    std::size_t count = 0;
    for (const Formula f : list) {
        std::size_t place = count;
        while (place > 0 && list[place - 1] > f) --place;
        if (place > 0 && list[place - 1] == f) continue;
        for (std::size_t k = count++; k > place; --k) list[k] = list[k - 1];
        list[place] = f;
    }
    return count;
}

} // namespace

Literal FormTable::literal(Point point, const Form& form) {
    const bool negative = form.leading_sign() < 0;
    const auto [entry, is_new] = numbers_.try_emplace(unoriented(form), numbers_.size());
    if (is_new) sides_.insert(sides_.end(), {entry->first, -entry->first});
    return entry->second * 4 + point * 2U + (negative ? 1 : 0);
}

Formulas::Formulas(Budget& budget) : budget_(&budget), table_(256) {
    add({});
    add({.traits = HasUnknown});
}

Formula Formulas::add(const Node& added) {
    nodes_.push_back(added);
    return Formula{static_cast<std::uint32_t>(nodes_.size() - 1) * 2};
}

Formula Formulas::sign(Point point, const Form& form) { return of_literal(forms_.literal(point, form)); }

Formula Formulas::of_literal(Literal literal) {
    if (literal / 2 >= signs_.size()) signs_.resize(forms_.size() * 2, Formula::False);
    Formula& atom = signs_[literal / 2];
    if (atom == Formula::False) {
        atom = add({.filter = LiteralFilter::of(literal),
                    .first = literal & ~1U,
                    .kind = Kind::Sign,
                    .traits = point_of(literal) == Z ? OnZ : OnW});
    }
    return negated_if((literal & 1U) != 0, atom);
}

Formula Formulas::new_moving_atom(std::uint32_t number) {
    return add({.filter = LiteralFilter::of(0), .first = number, .kind = Kind::Moving, .traits = Moves});
}

Formula Formulas::conjunction(std::span<const Formula> parts, bool negate_each) {
    if (std::ranges::find(parts, truth(negate_each)) != parts.end()) return Formula::False;
    const std::size_t from = scratch_.size();
    scratch_.make_room(parts.size() * most_merged_parts);
    for (const Formula part : parts) push_conjunct(negated_if(negate_each, part));
    return finish_and(from);
}

Formula Formulas::all_of(std::span<const Formula> parts) { return conjunction(parts, false); }
Formula Formulas::any_of(std::span<const Formula> parts) { return !conjunction(parts, true); }

Formula Formulas::all_of_many(std::vector<Formula> parts) {
    constexpr std::size_t width = 12;
    while (parts.size() > 2 * width) {
        std::vector<Formula> groups;
        for (std::size_t k = 0; k < parts.size(); k += width) {
            groups.push_back(all_of(std::span(parts).subspan(k, std::min(width, parts.size() - k))));
        }
        parts = std::move(groups);
    }
    return all_of(parts);
}

Formula Formulas::any_of_many(std::vector<Formula> parts) {
    for (Formula& part : parts) part = !part;
    return !all_of_many(std::move(parts));
}

Formula Formulas::two_of(std::span<const Formula> parts) {
    const std::size_t from = scratch_.size();
    scratch_.make_room(parts.size());
    for (const Formula part : parts) scratch_.push(part);
    return finish_two(from);
}

Formula Formulas::finish_and(std::size_t from) {
    const std::span<Formula> list = scratch_.from(from);
    const std::size_t count = sort_distinct(list);
    scratch_.drop_from(count > 1 ? from + count : from);
    return count > 1 ? intern(Kind::And, from) : count == 1 ? list[0] : Formula::True;
}

Formula Formulas::finish_two(std::size_t from) {
    const std::span<Formula> list = scratch_.from(from);
    const auto sure = std::ranges::count(list, Formula::True);
    const std::span open(list.begin(), std::remove_if(list.begin(), list.end(), is_constant));
    if (sure == 0 && open.size() > 2) {
        std::ranges::sort(open);
        scratch_.drop_from(from + open.size());
        return intern(Kind::Two, from);
    }
    const std::vector<Formula> rest(open.begin(), open.end());
    scratch_.drop_from(from);
    return sure == 1 ? any_of(rest) : sure > 1 || rest.size() < 2 ? truth(sure > 1) : all_of(rest);
}

Formula Formulas::intern(Kind kind, std::size_t from) {
    const std::span<const Formula> wanted = scratch_.from(from);
    scratch_.drop_from(from);
    auto full_hash = static_cast<std::size_t>(kind);
    for (const Formula part : wanted) full_hash = full_hash * 0x9E3779B97F4A7C15ULL + id(part);
    const auto hash = static_cast<std::uint32_t>(hash_combine(full_hash, full_hash >> 32U));
    std::size_t slot = hash & (table_.size() - 1);
    for (; table_[slot].node != 0; slot = (slot + 1) & (table_.size() - 1)) {
        const Formula found{table_[slot].node};
        if (table_[slot].hash == hash && node(found).kind == kind && std::ranges::equal(parts(found), wanted))
            return found;
    }
    budget_->spend(1 + wanted.size() / 8);
    Node added{.first = static_cast<std::uint32_t>(parts_.size()),
               .count = static_cast<std::uint32_t>(wanted.size()),
               .kind = kind};
    for (const Formula part : wanted) {
        added.filter.add(node(part).filter);
        added.traits |= node(part).traits;
        added.size = std::min(added.size + node(part).size, std::uint32_t{1} << 30U);
    }
    parts_.insert(parts_.end(), wanted.begin(), wanted.end());
    const Formula result = add(added);
    table_[slot] = {hash, id(result)};
    if (nodes_.size() * 2 > table_.size()) grow_table();
    return result;
}

void Formulas::grow_table() {
    const std::vector<Slot> old = std::exchange(table_, std::vector<Slot>(table_.size() * 4));
    for (const Slot& entry : old) {
        if (entry.node == 0) continue;
        std::size_t slot = entry.hash & (table_.size() - 1);
        while (table_[slot].node != 0) slot = (slot + 1) & (table_.size() - 1);
        table_[slot] = entry;
    }
}

Formula Formulas::assume(Formula f, Literal literal) {
    const auto replace = [&](Formula atom) {
        return number(atom) == (literal & ~1U) ? truth(number(atom) == literal) : atom;
    };
    return substitute(f, point_of(literal) == Z ? OnZ : OnW, replace, LiteralFilter::of(literal));
}

void Formulas::assume(std::span<Formula> list, std::span<const Literal> literals) {
    std::vector<Literal> sorted(literals.begin(), literals.end());
    std::ranges::sort(sorted);
    LiteralFilter filter;
    for (const Literal literal : literals) filter.add(LiteralFilter::of(literal));
    const auto replace = [&](Formula atom) {
        const auto found = std::ranges::lower_bound(sorted, number(atom));
        return found != sorted.end() && *found / 2 == number(atom) / 2 ? truth(*found == number(atom)) : atom;
    };
    substitute(list, OnZ | OnW, replace, filter);
}

Formula Formulas::without_lone_literals(Formula f, std::vector<Literal>& lone) {
    if (is_negated(f) || kind(f) != Kind::And) return f;
    LiteralFilter elsewhere;
    Formula before = Formula::False;
    for (const Formula part : parts(f)) {
        if (kind(part) != Kind::Sign || part == !before) elsewhere.add(node(part).filter);
        before = part;
    }
    const std::size_t from = scratch_.size();
    scratch_.make_room(node(f).count);
    for (const Formula part : parts(f)) {
        const bool is_lone = kind(part) == Kind::Sign && !node(part).filter.meets(elsewhere);
        is_lone ? lone.push_back(literal(part)) : scratch_.push(part);
    }
    if (scratch_.size() - from < node(f).count) return finish_and(from);
    scratch_.drop_from(from);
    return f;
}

std::vector<Formula> Formulas::atoms(std::span<const Formula> list, unsigned traits) {
    std::vector<Formula> found;
    ++pass_;
    const auto walk = [&](const auto& self, Formula at) -> void {
        Node& here = nodes_[id(at) >> 1U];
        if ((here.traits & traits) == 0 || here.pass == pass_) return;
        here.pass = pass_;
        if (here.count == 0) return found.push_back(Formula{id(at) & ~1U});
        for (const Formula part : parts(at)) self(self, part);
    };
    for (const Formula f : list) walk(walk, f);
    return found;
}

Formula Formulas::of_shape(const Shape& shape, Point point) {
    return of_shape(shape, [&](const Form& form) { return sign(point, form); });
}

Formula Formulas::of_shape(const Shape& shape, const std::function<Formula(const Form&)>& atom) {
    std::unordered_map<const void*, Formula> known;
    const auto walk = [&](const auto& self, const Shape& at) -> Formula {
        if (at.kind() == Shape::Kind::Form) return atom(at.form());
        if (at.kind() == Shape::Kind::Not) return !self(self, at.parts()[0]);
        if (const auto found = known.find(at.identity()); found != known.end()) return found->second;
        std::vector<Formula> inner;
        for (const Shape& part : at.parts()) inner.push_back(self(self, part));
        return known[at.identity()] = at.kind() == Shape::Kind::And ? all_of(inner) : any_of(inner);
    };
    return walk(walk, shape);
}

Shape Formulas::to_shape(Formula f) const {
    std::unordered_map<Formula, Shape> known;
    const auto walk = [&](const auto& self, Formula at) -> Shape {
        if (is_constant(at)) return at == Formula::True ? Shape::all() : Shape();
        if (const auto found = known.find(at); found != known.end()) return found->second;
        if (kind(at) == Kind::Sign) return known[at] = Shape(forms_[literal(at)]);
        if (kind(at) != Kind::And) throw std::logic_error("this formula is no shape");
        std::vector<Shape> inner;
        for (const Formula part : parts(at)) inner.push_back(self(self, negated_if(is_negated(at), part)));
        return known[at] = is_negated(at) ? Shape::any_of(std::move(inner)) : Shape::all_of(std::move(inner));
    };
    return walk(walk, f);
}

} // namespace arcproof
