#include "steps.hpp"

#include <algorithm>

namespace arcproof::checker {
namespace {

constexpr std::array<std::string_view, 17> step_keywords = {"point", "move",    "grid", "window", "case",  "halves",
                                                            "cut",   "mod",     "cone", "slide",  "false", "branch",
                                                            "sum",   "product", "cuts", "each",   "whole"};
constexpr std::array<std::string_view, 2> point_keywords = {"z", "w"}, direction_keywords = {"s", "t"};

Point read_point(Reader& in) { return static_cast<Point>(in.one_of(point_keywords, "`z` or `w`")); }

// A polynomial in x and y, by its coefficients of N², Nx, Ny, x², xy, y², x, y, 1. These are linearly independent.
using Quartic = std::array<Rational, 9>;

[[gnu::flatten]] void add_product(Quartic& total, const PlaneForm& f, const PlaneForm& g) {
    const Rational of_norm = f.a * g.c + f.c * g.a;
    const Quartic product = {f.a * g.a,
                             f.a * g.p + f.p * g.a,
                             f.a * g.q + f.q * g.a,
                             f.p * g.p + of_norm,
                             f.p * g.q + f.q * g.p,
                             f.q * g.q + of_norm * radicand,
                             f.p * g.c + f.c * g.p,
                             f.q * g.c + f.c * g.q,
                             f.c * g.c};
    std::ranges::transform(total, product, total.begin(), std::plus{});
}

bool nowhere_positive(const PlaneForm& f) {
    return f.a <= 0 && f.c <= 0 && f.p * f.p * radicand + f.q * f.q <= f.a * f.c * radicand * 4;
}

} // namespace

Layer Step::layer() const {
    if (kind >= StepKind::is_false) return Layer::space;
    if (kind >= StepKind::halves) return Layer::digits;
    return kind >= StepKind::move ? Layer::placing : Layer::witness;
}

std::string text(const Step& step) {
    return join("p", step.number, " (`", step_keywords.at(static_cast<std::size_t>(step.kind)), "`, line ", step.line,
                ")");
}

void Steps::read_form(Reader& in) {
    in.label("f", forms_.size());
    const Literal written{read_point(in), in.form()};
    Literal normal = written;
    const bool opposite = normal.normalise();
    account_.hold(sizeof(DeclaredForm) + entry_overhead);
    forms_.push_back({forms_.size(), written, normals_(normal), opposite});
}

const Literal& Steps::wall_reference(Reader& in) const {
    const DeclaredForm& form = forms_.at(in.reference("f", forms_.size()));
    ENSURE(form.written.point == point_z, "a wall must be a form at z, and f", form.number, " is not");
    return *form.normal;
}

const Step* Steps::reference(Reader& in) {
    Step& step = steps_.at(in.reference("p", steps_.size()));
    ++step.uses;
    return &step;
}

const Step* Steps::first_reference(Reader& in) {
    const Step* step = reference(in);
    ENSURE(step->premises.empty(), *step, " starts a layer, but assumes that the form ", step->premises[0].first->form,
           step->premises[0].second ? " is negative" : " is positive");
    return step;
}

void Steps::read_step(Reader& in) {
    in.label("p", steps_.size());
    Step step;
    step.number = static_cast<std::uint32_t>(steps_.size());
    step.line = static_cast<std::uint32_t>(in.line_number());
    step.kind = static_cast<StepKind>(in.one_of(step_keywords, "a kind of step"));
    ENSURE(in_plane || step.kind < StepKind::branch || step.kind == StepKind::cuts, step, " is for the plane only");
    if (step.kind == StepKind::point) step.numbers = {in.integer(), in.integer(), in.point(), in.point()};
    if (step.layer() == Layer::placing) read_placing(in, step);
    if (step.layer() == Layer::digits && step.kind != StepKind::slide) read_digit_split(in, step);
    if (step.kind == StepKind::branch) read_branch(in, step);
    if (step.kind == StepKind::sum || step.kind == StepKind::product) read_combination(in, step);
    if (step.kind == StepKind::cuts || step.kind == StepKind::slide) read_cuts(in, step);
    if (step.kind >= StepKind::each) read_look_up(in, step);
    std::ranges::sort(step.premises);
    step.premises.erase(std::unique(step.premises.begin(), step.premises.end()), step.premises.end());
    spend(10 * step.premises.capacity());
    account_.hold(sizeof(Step) + entry_overhead + step.next.capacity() * sizeof(void*) +
                  step.numbers.capacity() * sizeof(Number) +
                  (step.premises.capacity() + step.given.capacity()) * sizeof(Premise));
    steps_.push_back(std::move(step));
}

void Steps::read_next(Reader& in, Step& step, std::size_t count) {
    if (step.next.empty()) step.next.reserve(count);
    while (count-- > 0) {
        const Step* next = step.kind == StepKind::branch ? reference(in) : first_reference(in);
        ENSURE(next->layer() >= step.layer(), *next, " cannot follow ", step);
        append(step.next, next);
        step.depth = std::max(step.depth, next->depth + 1);
    }
    limit(step.depth <= limits::step_depth, "the depth of a proof");
}

void Steps::read_placing(Reader& in, Step& step) {
    account_.hold(sizeof(Step::Placing));
    step.point = read_point(in);
    step.placing = std::make_unique<Step::Placing>();
    auto& [map, offset, box, region] = *step.placing;
    if (step.kind == StepKind::by_cases) {
        statement_.ensure_version_2("`case`");
        region = statement_.plain_reference(in);
        return read_next(in, step, 2);
    }
    if (step.kind != StepKind::window) map = in.map();
    if (step.kind == StepKind::move) offset = in.offset();
    if (step.kind != StepKind::move) box = in.box();
    if (step.kind == StepKind::grid) {
        const Number shear = in.real();
        ENSURE(in_plane || shear.is_zero(), "on the line `grid` has h = 0, not ", shear);
        offset = {0, *box.x.high - *box.x.low, shear + (*box.y.high - *box.y.low) * omega()};
    }
    read_next(in, step, step.kind == StepKind::window ? 2 : 1);
}

void Steps::read_digit_split(Reader& in, Step& step) {
    if (step.kind != StepKind::cone)
        step.direction = static_cast<std::uint8_t>(in.one_of(direction_keywords, "`s` or `t`"));
    if (step.kind == StepKind::cut) {
        step.numbers = {in.integer()};
        ENSURE(step.numbers[0] >= 1, "`cut` needs k >= 1, not ", step.numbers[0]);
    }
    read_next(in, step, 2);
    while (step.kind == StepKind::mod && !in.line_ended()) {
        read_next(in, step, 1);
    }
}

void Steps::read_branch(Reader& in, Step& step) {
    step.form = &forms_.at(in.reference("f", forms_.size()));
    read_next(in, step, 2);
    const Step &positive = *step.next[0], &negative = *step.next[1];
    step.needs_formula = positive.needs_formula || negative.needs_formula;
    std::ranges::remove_copy(positive.premises, std::back_inserter(step.premises),
                             Premise{step.form->normal, step.form->opposite});
    std::ranges::remove_copy(negative.premises, std::back_inserter(step.premises),
                             Premise{step.form->normal, !step.form->opposite});
}

// Adds the literal to the step's premises, and returns its form times the weight.
PlaneForm Steps::read_literal(Reader& in, Step& step, const Rational& weight) {
    const bool negated = in.next_starts_with('-');
    const DeclaredForm& form = forms_.at(in.reference(negated ? "-f" : "+f", forms_.size()));
    if (step.premises.empty()) step.point = form.written.point;
    ENSURE(form.written.point == step.point, step, " mixes forms of z and of w");
    append(step.premises, {form.normal, form.opposite != negated});
    const Form& f = form.written.form;
    const Rational factor = negated ? -weight : weight;
    return {f.a.a * factor, f.p().a * factor, f.q().a * factor, f.c.a * factor};
}

void Steps::read_combination(Reader& in, Step& step) {
    PlaneForm sum;
    Quartic products;
    ENSURE(!in.line_ended(), step, " has no terms");
    while (!in.line_ended()) {
        const Rational weight = in.rational();
        ENSURE(weight > 0, step, " has the weight ", Number(weight), ", which is not positive");
        const PlaneForm f = read_literal(in, step, weight);
        if (step.kind == StepKind::sum) sum = {sum.a + f.a, sum.p + f.p, sum.q + f.q, sum.c + f.c};
        if (step.kind == StepKind::product) add_product(products, f, read_literal(in, step, 1));
    }
    ENSURE(step.kind != StepKind::sum || nowhere_positive(sum), step, " adds up to the form ",
           make_form(sum.a, sum.p, sum.q, sum.c), ", which is positive somewhere");
    ENSURE(std::ranges::all_of(products, &Rational::is_zero), step, " does not add up to 0: one coefficient is ",
           Number(*std::ranges::find_if_not(products, &Rational::is_zero)));
    step.needs_formula = false;
}

void Steps::read_look_up(Reader& in, Step& step) {
    statement_.ensure_version_2(step.kind == StepKind::each ? "`each`" : "`whole`");
    while (in.next_starts_with('+') || in.next_starts_with('-')) read_literal(in, step, 1);
    ENSURE(step.point == point_z, step, " takes literals at z only");
    step.given = step.premises;
    if (step.kind == StepKind::whole) {
        step.premises.clear();
        return read_next(in, step, 1);
    }
    while (!in.line_ended()) read_next(in, step, 1);
}

void Steps::read_cuts(Reader& in, Step& step) {
    ENSURE(!in_plane, step, " is for the line only");
    step.point = read_point(in);
    if (step.kind == StepKind::slide) {
        statement_.ensure_version_2("`slide`");
        account_.hold(sizeof(Step::Placing));
        step.placing = std::make_unique<Step::Placing>();
        step.placing->offset = {0, in.point(), in.point()};
    }
    for (std::size_t count = in.reference("", limits::list_length); count > 0; --count) {
        const Number cut = in.real();
        ENSURE(step.numbers.empty() || step.numbers.back() < cut, step, " has ", cut, " after ", step.numbers.back());
        step.numbers.push_back(cut);
    }
    read_next(in, step, step.numbers.size() + 1);
}

} // namespace arcproof::checker
