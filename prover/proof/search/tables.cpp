#include "prover/proof/search/tables.hpp"

#include "geometry/shapes/lattice.hpp"
#include "geometry/solver/simplify.hpp"
#include "prover/proof/obligations/digits.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

Family family_of(const DigitSet& set, const Family& lattice, Regions& regions) {
    const Offset& a = lattice.offset;
    std::vector<RegionId> context;
    for (const int axis : {0, 1}) {
        const Affine variable{0, axis == 0 ? 1 : 0, axis};
        if (set.range[axis].lo) context.push_back(regions.ge(variable));
        if (set.range[axis].hi) context.push_back(regions.ge({*set.range[axis].hi, -variable.dm, -variable.dn}));
    }
    return {lattice.arity, {a.at(set.base), a.along(set.step[0]), a.along(set.step[1])}, regions.all_of(context)};
}

struct NearestCells {
    std::vector<std::pair<DigitSet, Formula>> positions;
    bool is_cut_off = false;
};

NearestCells nearest_cells(Solver& solver, const Facts& facts, const Real& radius, const std::vector<Complex>& steps) {
    Translator translator(solver, facts, Frames{});
    NearestCells cells{positions(solver, is_nearest(translator, radius, steps))};
    std::unordered_map<Formula, Formula> simplified;
    const Formula ball = solver.formulas.sign(Z, Form::disk(0, radius * radius));
    for (auto& [set, cell] : cells.positions) {
        const auto [entry, is_new] = simplified.try_emplace(cell);
        if (is_new) {
            const Formula whole = solver.formulas.assume(cell, solver.formulas.literal(ball));
            const bool is_cut_off = !solver.is_empty({whole, !ball});
            cells.is_cut_off = cells.is_cut_off || is_cut_off;
            entry->second = simplify(solver, is_cut_off ? cell : whole);
        }
        cell = entry->second;
    }
    return cells;
}

std::vector<DigitRule> entries_of(const NearestCells& cells, Solver& solver, Facts& facts) {
    const auto region = [&](Formula cell) { return add_shape(facts.regions, solver.formulas.to_shape(cell)); };
    const auto like_first = [&](const auto& position) { return position.second == cells.positions[0].second; };
    std::vector<DigitRule> entries;
    if (!cells.positions.empty() && std::ranges::all_of(cells.positions, like_first)) {
        for (const DigitRule& rule : facts.digits.rules)
            entries.push_back({rule.family, region(cells.positions[0].second)});
    } else {
        for (const auto& [set, cell] : cells.positions)
            entries.push_back({family_of(set, facts.lattice(), facts.regions), region(cell)});
    }
    return entries;
}

// The cell of each digit m + n·i in a square, minus the digit, as a part of the home region.
class Walks {
public:
    using Digit = std::pair<int, int>;

    Walks(Solver& solver, const Facts& facts, const Box& home_box, int radius)
        : solver_(solver), translator_(solver, facts, Frames{Frame{.window = home_box}, {}}) {
        home_ = solver.formulas.all_of(
            {translator_.in(facts.digits.home, translator_.point(Z)), solver.inside(Z, home_box)});
        if (solver.formulas.has(home_, Formulas::HasUnknown))
            throw Undecided("the region of `walk` holds an inverted union");
        std::vector<Digit> order;
        for (int m = -radius; m <= radius; ++m) {
            for (int n = -radius; n <= radius; ++n) order.emplace_back(m, n);
        }
        std::ranges::stable_sort(order, {}, [](const Digit& a) { return a.first * a.first + a.second * a.second; });
        cells_[{0, 0}] = Formula::True;
        // A walk may pass a digit that is further out than its start, so one pass need not be enough.
        for (bool changed = true; changed;) {
            changed = false;
            for (const Digit& digit : std::span(order).subspan(1)) {
                const Formula cell = representative(recurse(digit));
                changed = std::exchange(cells_[digit], cell) != cell || changed;
            }
        }
    }

    const std::map<Digit, Formula>& cells() const { return cells_; }
    Formula whole(Formula cell) const { return simplify(solver_, solver_.formulas.all_of({home_, cell})); }

private:
    Formula recurse(const Digit& digit) {
        Formulas& formulas = solver_.formulas;
        const PointId start = translator_.plus(translator_.point(Z), Complex(digit.first, digit.second, 1));
        std::vector<Formula> steps;
        for (const Complex& unit : units()) {
            const auto next = cells_.find(
                {digit.first - static_cast<int>(*unit.x.to_int()), digit.second - static_cast<int>(*unit.y.to_int())});
            if (next != cells_.end())
                steps.push_back(formulas.all_of({in_sector(translator_, unit, start), next->second}));
        }
        return formulas.all_of({!translator_.in(translator_.facts().digits.home, start), formulas.any_of(steps)});
    }

    // One formula for each distinct part of the home region.
    Formula representative(Formula cell) {
        if (const auto found = known_.find(cell); found != known_.end()) return found->second;
        const auto same = [&](Formula other) {
            return solver_.is_empty({home_, solver_.formulas.differ(cell, other)});
        };
        const auto found = std::ranges::find_if(distinct_, same);
        return known_[cell] =
                   found != distinct_.end() ? *found : distinct_.emplace_back(simplify(solver_, cell, home_));
    }

    Solver& solver_;
    Translator translator_;
    Formula home_;
    std::map<Digit, Formula> cells_;
    std::vector<Formula> distinct_{Formula::False, Formula::True};
    std::unordered_map<Formula, Formula> known_;
};

// Far out, a cell depends only on where its digit lies beside the axes and the diagonals: on m, n, m + n and m − n,
// each clamped to a limit.
using Position = std::array<int, 4>;

std::optional<std::map<Position, Formula>> cells_by_position(const Walks& walks, const Position& context) {
    std::map<Position, Formula> out;
    for (const auto& [digit, cell] : walks.cells()) {
        const auto [m, n] = digit;
        Position position{m, n, m + n, m - n};
        for (std::size_t k = 0; k < 4; ++k) position[k] = std::clamp(position[k], -context[k], context[k]);
        if (out.try_emplace(position, cell).first->second != cell) return std::nullopt;
    }
    return out;
}

RegionId condition_of(const Position& position, const Position& context, Regions& regions) {
    const std::array<Index, 4> functions{Index{1, 0}, Index{0, 1}, Index{1, 1}, Index{1, -1}};
    std::vector<RegionId> parts;
    for (std::size_t k = 0; k < 4; ++k) {
        const auto at_least = [&](int value) { return regions.ge({-value, functions[k][0], functions[k][1]}); };
        if (position[k] > -context[k]) parts.push_back(at_least(position[k]));
        if (position[k] < context[k]) parts.push_back(regions.negate(at_least(position[k] + 1)));
    }
    return regions.all_of(parts);
}

} // namespace

RegionId add_shape(Regions& regions, const Shape& shape) {
    std::unordered_map<const void*, RegionId> known;
    const auto add = [&](const auto& self, const Shape& part) -> RegionId {
        if (part.kind() == Shape::Kind::Form) return regions.form(part.form());
        if (const auto found = known.find(part.identity()); found != known.end()) return found->second;
        std::vector<RegionId> inner;
        for (const Shape& child : part.parts()) inner.push_back(self(self, child));
        if (part.kind() == Shape::Kind::Not) return regions.negate(inner[0]);
        return known[part.identity()] = part.kind() == Shape::Kind::And ? regions.all_of(inner) : regions.any_of(inner);
    };
    return add(add, shape);
}

Family digit_lattice(const Digits& digits, const Space& space) {
    const Complex base = digits.rules.empty() ? Complex() : digits.rules[0].family.offset.base;
    std::vector<Complex> generators;
    for (const DigitRule& rule : digits.rules) {
        generators.insert(generators.end(),
                          {rule.family.offset.base - base, rule.family.offset.p, rule.family.offset.q});
    }
    std::optional<Offset> lattice = common_lattice(generators, space);
    if (!lattice) throw Undecided("the digits lie in no common lattice");
    const Index steps = Basis(*lattice, space).coordinates(base);
    lattice->base = base - lattice->along({steps[0].floor(), steps[1].floor()});
    return {space.line ? 1 : 2, *lattice, Regions::all};
}

NearestTable nearest_table(Solver& solver, Facts& facts) {
    const auto first_rivals = rivals(facts, 1, proof_tuning::most_rivals);
    if (!first_rivals) throw Undecided("the digits are too dense for `nearest`: give the cell as a region");
    const NearestCells first = nearest_cells(solver, facts, 1, *first_rivals);
    if (first.is_cut_off && facts.digits.kind == Digits::Kind::Nearest) {
        for (Real radius = 2; const auto steps = rivals(facts, radius, proof_tuning::most_rivals_when_widening);
             radius *= 2) {
            const NearestCells cells = nearest_cells(solver, facts, radius, *steps);
            if (!cells.is_cut_off) return {entries_of(cells, solver, facts), radius, *steps};
        }
    }
    return {entries_of(first, solver, facts), 1, *first_rivals};
}

std::optional<std::vector<DigitRule>> walk_table(Solver& solver, Facts& facts, const Box& home_box, int radius) {
    const Walks walks(solver, facts, home_box, radius);
    for (int diagonal = 0; diagonal <= radius / 2; ++diagonal) {
        for (int axis = 0; axis <= radius / 2; ++axis) {
            const Position context{axis, axis, diagonal, diagonal};
            const auto cells = cells_by_position(walks, context);
            if (!cells) continue;
            std::map<Formula, std::vector<RegionId>> conditions;
            for (const auto& [position, cell] : *cells)
                conditions[cell].push_back(condition_of(position, context, facts.regions));
            conditions.erase(Formula::False);
            std::vector<DigitRule> entries;
            for (const auto& [cell, where] : conditions) {
                const Family family{2, facts.lattice().offset, facts.regions.any_of(where)};
                entries.push_back({family, add_shape(facts.regions, solver.formulas.to_shape(walks.whole(cell)))});
            }
            return entries;
        }
    }
    return std::nullopt;
}

} // namespace arcproof
