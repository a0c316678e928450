#include "geometry/solver/formula.hpp"

namespace arcproof {
namespace {

// A larger conjunction stays a part of its own, so that it is shared and not copied.
constexpr std::uint32_t most_merged_parts = 8;

} // namespace

Literal FormTable::literal(Point point, const Form& form) {
    const bool negative = form.leading_sign() < 0;
    const auto [entry, is_new] = numbers_.try_emplace((negative ? -form : form).primitive(), numbers_.size());
    if (is_new) sides_.insert(sides_.end(), {entry->first, -entry->first});
    return entry->second * 4 + point * 2U + (negative ? 1 : 0);
}

Formulas::Formulas(Budget& budget) : budget_(&budget), table_(1024) {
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

Formula Formulas::all_of(std::span<const Formula> parts) {
    const std::size_t from = scratch_.size();
    for (const Formula part : parts) {
        if (part != Formula::True) scratch_.push_back(part);
    }
    return finish_and(from);
}

Formula Formulas::any_of(std::span<const Formula> parts) {
    const std::size_t from = scratch_.size();
    for (const Formula part : parts) scratch_.push_back(!part);
    return !finish_and(from);
}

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
    scratch_.insert(scratch_.end(), parts.begin(), parts.end());
    return finish_two(from);
}

Formula Formulas::finish_and(std::size_t from) {
    std::size_t kept = from;
    for (std::size_t k = from; k < scratch_.size(); ++k) {
        const Formula part = scratch_[k];
        if (part == Formula::False) {
            drop_scratch(from);
            return part;
        }
        if (!is_negated(part) && kind(part) == Kind::And && node(part).count <= most_merged_parts) {
            for (const Formula inner : parts(part)) scratch_.push_back(inner);
        } else if (part != Formula::True) {
            scratch_[kept++] = part == !Formula::Unknown ? Formula::Unknown : part;
        }
    }
    drop_scratch(kept);
    const auto begin = scratch_.begin() + static_cast<std::ptrdiff_t>(from);
    if (std::adjacent_find(begin, scratch_.end(), std::greater_equal{}) != scratch_.end()) {
        std::sort(begin, scratch_.end());
        scratch_.erase(std::unique(begin, scratch_.end()), scratch_.end());
    }
    if (scratch_.size() > from + 1) return intern(Kind::And, from);
    const Formula only = scratch_.size() == from ? Formula::True : scratch_.back();
    drop_scratch(from);
    return only;
}

Formula Formulas::finish_two(std::size_t from) {
    const auto begin = scratch_.begin() + static_cast<std::ptrdiff_t>(from);
    const auto sure = std::count(begin, scratch_.end(), Formula::True);
    scratch_.erase(std::remove_if(begin, scratch_.end(), is_constant), scratch_.end());
    const std::size_t open = scratch_.size() - from;
    if (sure == 1) {
        for (std::size_t k = from; k < scratch_.size(); ++k) scratch_[k] = !scratch_[k];
        return !finish_and(from);
    }
    if (sure > 1 || open < 2) {
        drop_scratch(from);
        return truth(sure > 1);
    }
    if (open == 2) return finish_and(from);
    std::sort(scratch_.begin() + static_cast<std::ptrdiff_t>(from), scratch_.end());
    return intern(Kind::Two, from);
}

Formula Formulas::intern(Kind kind, std::size_t from) {
    const std::span<const Formula> wanted = std::span(scratch_).subspan(from);
    auto full_hash = static_cast<std::size_t>(kind);
    for (const Formula part : wanted) full_hash = hash_combine(full_hash, id(part));
    const auto hash = static_cast<std::uint32_t>(full_hash);
    std::size_t slot = hash & (table_.size() - 1);
    for (; table_[slot].node != 0; slot = (slot + 1) & (table_.size() - 1)) {
        const Formula found{table_[slot].node};
        if (table_[slot].hash == hash && node(found).kind == kind && std::ranges::equal(parts(found), wanted)) {
            drop_scratch(from);
            return found;
        }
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
    drop_scratch(from);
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
