#include "replay.hpp"

namespace arcproof::checker {
namespace {

void ensure_allowed(const Step& step, const DigitSet& set) {
    const Interval& range = set.directions.at(step.direction).range;
    if (step.kind == StepKind::halves) {
        ENSURE(!range.low, step, " needs a direction that ranges over all integers, but ", set);
    } else if (step.kind == StepKind::cone) {
        for (const auto& direction : set.directions)
            ENSURE(direction.range.low && !direction.range.high, step, " needs both ranges to be 0, 1, 2, ..., but ",
                   set);
    } else {
        const Number last_start =
            step.kind == StepKind::cut ? step.numbers[0] : static_cast<long>(step.next.size() - 1);
        ENSURE(range.low, step, " needs a direction that starts at 0, but ", set);
        ENSURE(!range.high || last_start <= *range.high, step, " goes past the last value, as ", set);
    }
}

// The part of the set with this index, of those into which the step splits it.
DigitSet part(const Step& step, DigitSet set, long index) {
    DigitSet::Direction& direction = set.directions.at(step.direction);
    std::optional<Number>& last = direction.range.high;
    const auto advance = [&set](const DigitSet::Direction& along, const Number& count) {
        set.m = set.m + along.m * count;
        set.n = set.n + along.n * count;
    };
    if (step.kind == StepKind::halves) {
        direction.range.low = 0;
        if (index == 0) return set;
        advance(direction, -1);
        direction = {-direction.m, -direction.n, direction.range};
    } else if (step.kind == StepKind::cut && index == 0) {
        last = step.numbers[0] - 1;
    } else if (step.kind == StepKind::cut) {
        advance(direction, step.numbers[0]);
        if (last) last = *last - step.numbers[0];
    } else if (step.kind == StepKind::mod) {
        const Number count = static_cast<long>(step.next.size());
        advance(direction, index);
        if (last) last = floor((*last - index) / count);
        direction = {direction.m * count, direction.n * count, direction.range};
    } else {
        auto& [p, q] = set.directions;
        if (index == 1) advance(q, 1);
        const DigitSet::Direction sum{p.m + q.m, p.n + q.n, p.range};
        set.directions.at(index == 0 ? 1 : 0) = sum;
    }
    return set;
}

// The j-th of the closed intervals into which the step's numbers cut the line.
Interval between_cuts(const Step& step, std::size_t j) {
    return {j > 0 ? std::optional(step.numbers.at(j - 1)) : std::nullopt,
            j < step.numbers.size() ? std::optional(step.numbers[j]) : std::nullopt};
}

} // namespace

void Replay::show_inhabited(const Obligation& obligation, const Step& step) {
    ENSURE(step.kind == StepKind::point, "only `point` shows that there is a point, not ", step);
    const std::vector<Number>& given = step.numbers;
    const auto constant = [&](Point point) {
        return translator_.place(point, nullptr, {0, given.at(2 + point), 0, 1}, {});
    };
    const Formula value =
        obligation.build({translator_, constant(point_z), constant(point_w), Variables{{given.at(0)}, {given.at(1)}}});
    ENSURE(value == always, "at ", step, " the formula is ", value == never ? "false" : "unknown",
           ", not true, with m = ", given[0], ", n = ", given[1], ", z = ", given[2], ", w = ", given[3]);
}

void Replay::show_empty(const Obligation& obligation, const Step& step) {
    ENSURE(step.kind != StepKind::point, step, " cannot show that there is no point");
    place(obligation, step, {});
}

void Replay::place(const Obligation& obligation, const Step& step, Placement placement) {
    descend(10);
    if (step.layer() != Layer::placing) return split_digits(build(obligation, placement), step, {});
    if (step.kind == StepKind::by_cases) return place_by_cases(obligation, step, placement);
    Placement::OfPoint& point = placement.points.at(step.point);
    const bool is_window = step.kind == StepKind::window;
    ENSURE(is_window || !point.has_had_step, step, " must be the first step for its point");
    ENSURE(!is_window || !point.window, step, " is for a point that has a window");
    ENSURE(step.kind != StepKind::grid || !placement.uses_variables, step, " follows a step that uses the variables");
    point.has_had_step = true;
    placement.has_grid = placement.has_grid || step.kind == StepKind::grid;
    placement.uses_variables = placement.uses_variables || !step.placing->offset.is_constant();
    if (!is_window) point.moved = step.placing.get();
    if (step.kind != StepKind::move) point.window = &step.placing->box;
    place(obligation, *step.next[0], placement);
    if (!is_window) return;
    point.window = nullptr;
    outside_.push_back(&step);
    place(obligation, *step.next[1], placement);
    outside_.pop_back();
}

void Replay::place_by_cases(const Obligation& obligation, const Step& step, const Placement& placement) {
    for (const bool inside : {true, false}) {
        cases_.emplace_back(&step, inside);
        place(obligation, *step.next[inside ? 0 : 1], placement);
        cases_.pop_back();
    }
}

Formula Replay::build(const Obligation& obligation, const Placement& placement) {
    std::array<Term, 2> coordinates{}, points{};
    List window_sides;
    for (const Point point : {point_z, point_w}) {
        const auto& [moved, window, has_had_step] = placement.points.at(point);
        coordinates.at(point) = translator_.place(point, window, {}, {});
        points.at(point) = moved ? translator_.place(point, window, moved->map, moved->offset) : coordinates.at(point);
        if (!window) continue;
        for (const Form& side : sides(*window)) window_sides.push_back(translator_.atoms.literal({point, side}));
    }
    in_windows_ = all(window_sides);
    use_faces(placement.points[point_z].moved ? nullptr : obligation.faces);
    allows_each_ = face_values_ && !obligation.items;
    const auto variables = placement.has_grid ? std::nullopt : std::optional(own_variables());
    List parts = {obligation.build({translator_, points[0], points[1], variables})};
    for (const Step* step : outside_) parts.push_back(!translator_.in(step->placing->box, coordinates.at(step->point)));
    for (const auto& [step, inside] : cases_) {
        const Formula in_region = translator_.in(step->placing->region, points.at(step->point));
        parts.push_back(inside ? in_region : !in_region);
    }
    return all(parts);
}

// An atom that is settled on a set is settled alike on its parts, so it is replaced as early as it can be.
void Replay::split_digits(Formula f, const Step& step, const DigitSet& set) {
    descend(50);
    const bool at_leaf = step.layer() != Layer::digits;
    f = translator_.atoms.settle(f, set, at_leaf);
    if (at_leaf) return split_space(f & in_windows_, step, set);
    if (step.kind == StepKind::slide) return slide(f, step, set);
    ensure_allowed(step, set);
    for (std::size_t i = 0; i < step.next.size(); ++i)
        split_digits(f, *step.next[i], part(step, set, static_cast<long>(i)));
}

void Replay::slide(Formula f, const Step& step, const DigitSet& set) {
    for (std::size_t j = 0; j < step.next.size(); ++j)
        split_digits(translator_.atoms.settle(f, step.point, step.placing->offset, set, between_cuts(step, j)),
                     *step.next[j], set);
}

void Replay::split_space(Formula f, const Step& step, const DigitSet& set) {
    descend(10);
    if (f == never || !step.needs_formula) return;
    ENSURE(step.kind != StepKind::is_false && step.kind != StepKind::whole, "at ", step, " the formula is ",
           f == always ? "true" : "not known to be false", ", where ", set);
    if (step.uses > 1) {
        // A failure ends the whole check, so the pair may be noted before it is accepted.
        if (!accepted_.insert(std::size_t{f.edge} << 32U | step.number).second) return;
        account_.hold(entry_overhead);
    }
    if (step.kind == StepKind::cuts) return split_line(f, step, set);
    if (step.kind == StepKind::each) return split_faces(f, step, set);
    for (std::size_t i = 0; i < step.next.size(); ++i) {
        if (!step.next[i]->needs_formula) continue;
        const Formula positive = translator_.literal(step.form->written);
        split_space(translator_.formulas.assume(f, i == 0 ? positive : !positive), *step.next[i], set);
    }
}

void Replay::split_line(Formula f, const Step& step, const DigitSet& set) {
    for (std::size_t j = 0; j < step.next.size(); ++j)
        split_space(translator_.atoms.settle(f, step.point, between_cuts(step, j)), *step.next[j], set);
}

// What was accepted with some faces holds only for z in K.
void Replay::use_faces(const Faces* faces) {
    if (faces == (face_values_ ? &face_values_->faces : nullptr)) return;
    accepted_ = {};
    face_values_.reset();
    if (faces) face_values_.emplace(*faces, translator_);
}

List Replay::given_literals(const Step& step) {
    List list;
    for (const auto& [normal, negated] : step.given)
        list.push_back(negated ? !translator_.literal(*normal) : translator_.literal(*normal));
    return list;
}

void Replay::split_faces(Formula f, const Step& step, const DigitSet& set) {
    ENSURE(allows_each_, step, " needs a spill, gap or overlap with faces, in which z has not been moved");
    const List list = face_values_.value().on_each_face(f, all(given_literals(step)));
    ENSURE(list.size() == step.next.size(), step, " has ", step.next.size(), " steps for ", list.size(), " faces");
    Account account;
    account.hold(list.capacity() * sizeof(Formula));
    for (std::size_t k = 0; k < step.next.size(); ++k) split_space(list.at(k), *step.next[k], set);
}

void Replay::show_whole(const Obligation& obligation, const Step& step) {
    const bool has_window = step.kind == StepKind::window && step.point == point_z;
    const Step& inside = has_window ? *step.next[0] : step;
    ENSURE(inside.layer() >= Layer::digits, inside, " cannot show that a set is a union of pieces");
    Placement placement;
    placement.points[point_z] = {nullptr, has_window ? &step.placing->box : nullptr, has_window};
    const Formula guard = build(obligation, placement);
    const Term z = translator_.place(point_z, placement.points[point_z].window, {}, {});
    split_digits_whole(guard, obligation.items({translator_, z, nullptr, own_variables()}), inside, {});
    if (!has_window) return;
    placement.points[point_z].window = nullptr;
    outside_.push_back(&step);
    place(obligation, *step.next[1], placement);
    outside_.pop_back();
}

void Replay::split_digits_whole(Formula guard, List items, const Step& step, const DigitSet& set) {
    if (step.layer() != Layer::digits && step.kind != StepKind::whole) return split_digits(guard, step, set);
    descend(50);
    const bool at_leaf = step.kind == StepKind::whole;
    guard = translator_.atoms.settle(guard, set, at_leaf);
    items = translator_.atoms.settle(std::move(items), set, at_leaf);
    std::erase(items, never);
    items.shrink_to_fit();
    Account account;
    account.hold(2 * items.size() * sizeof(Formula));
    if (at_leaf) return look_up_whole(guard & in_windows_, std::move(items), step, set);
    ensure_allowed(step, set);
    for (std::size_t i = 0; i < step.next.size(); ++i)
        split_digits_whole(guard, items, *step.next[i], part(step, set, static_cast<long>(i)));
}

void Replay::look_up_whole(Formula guard, List items, const Step& step, const DigitSet& set) {
    const List given = given_literals(step);
    split_space(guard & !all(given), *step.next[0], set);
    std::unordered_set<std::size_t, Hash> holds;
    for (const Formula literal : given) holds.insert(literal.edge);
    items = translator_.formulas.replace(std::move(items), Formulas::Kind::literal, [&](Formula leaf, std::uint32_t) {
        return holds.contains(leaf.edge) ? always : holds.contains((!leaf).edge) ? never : leaf;
    });
    for (Formula& item : items) item = item & guard;
    items.push_back(guard);
    ENSURE(face_values_.value().are_unions_of_pieces(items), "at ", step,
           " a set splits a piece, or is not written in the walls, where ", set);
}

} // namespace arcproof::checker
