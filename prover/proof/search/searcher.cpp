#include "prover/proof/search/searcher.hpp"

#include "prover/proof/search/witnesses.hpp"

namespace arcproof {
namespace {

void append(std::vector<Real>& numbers, std::initializer_list<Complex> points) {
    for (const Complex& z : points) numbers.insert(numbers.end(), {z.x, z.y});
}

void append(std::vector<Real>& numbers, const Box& box) {
    numbers.insert(numbers.end(), {*box.x.lo, *box.x.hi, *box.y.lo, *box.y.hi});
}

std::string why_open(const Obligation& obligation) {
    const bool is_unbounded =
        obligation.support == Support::UnderAny || (obligation.support == Support::UnderDigit && !obligation.box);
    if (is_unbounded)
        return "no bound was found for the sets S(L_j) under infinitely many digits, and no witness either";
    if (obligation.cause == Witness::Cause::NoBranch || obligation.cause == Witness::Cause::ManyBranches) {
        return "infinitely many branches have an unbounded target, or steps with an irrational ratio, and no witness "
               "was found";
    }
    if (obligation.has_variables && obligation.support == Support::Anywhere) {
        return "the regions that move with the variables fit in no one bounded window, and no witness was found";
    }
    return "its infinite unions have no common lattice (some are inverted, or their steps have an irrational ratio), "
           "and no witness was found";
}

} // namespace

Translator& Searcher::translator(const Frames& frames) {
    for (auto& [placed, translator] : translators_) {
        if (placed == frames) return translator;
    }
    return translators_.emplace_back(frames, Translator(*solver_, *facts_, frames)).second;
}

SweepResult Searcher::run_sweep(Formula f, Order order, const Frames& frames) {
    std::vector<Formula> windows;
    for (const Point point : {Z, W}) {
        if (frames[point].window) windows.push_back(solver_->inside(point, *frames[point].window));
    }
    const bool may_look_up = faces_ && frames[Z].map == Mobius() && frames[Z].shift.is_constant();
    return sweep(*solver_, f, solver_->formulas.all_of(windows), order, may_look_up ? &*faces_ : nullptr);
}

// Adds the windows that `given` still lacks: first the inside of each, then the outside.
SweepResult Searcher::within_windows(const MakeFormula& formula, Order order, const Frames& wanted,
                                     const Frames& given) {
    if (given == wanted) return run_sweep(formula(translator(given)), order, given);
    const Point point = given[Z] == wanted[Z] ? W : Z;
    const Box& box = *wanted[point].window;
    Frames narrower = given;
    narrower[point].window = box;
    SweepResult inside = within_windows(formula, order, wanted, narrower);
    return inside.proof ? add_window(formula, point, box, *inside.proof, given) : inside;
}

SweepResult Searcher::add_window(const MakeFormula& formula, Point point, const Box& box, StepId inside,
                                 const Frames& frames) {
    // The point that is outside is the one to look at.
    const auto escape = [&](const MakeFormula& from) {
        const Formula escapes = solver_->formulas.all_of({from(translator(frames)), !solver_->inside(point, box)});
        return run_sweep(escapes, point == Z ? Order::ZFirst : Order::WFirst, frames);
    };
    SweepResult outside = confining_ ? escape(confining_) : SweepResult();
    if (!outside.proof) outside = escape(formula);
    if (!outside.proof) return outside;
    std::vector<Real> numbers;
    append(numbers, box);
    const std::array children{inside, *outside.proof};
    outside.proof =
        solver_->proof.add({.rule = Rule::Window, .which = point, .numbers = numbers, .children = children});
    return outside;
}

StepId Searcher::placing_step(const Placing& placing, Point point, StepId next) {
    const Frame& frame = placing.frames[point];
    const bool is_grid = placing.grid == point;
    if (frame.map == Mobius() && frame.shift.is_constant()) return next;
    std::vector<Real> numbers;
    append(numbers, {frame.map.a, frame.map.b, frame.map.c, frame.map.d});
    if (is_grid) {
        append(numbers, *frame.window);
        numbers.push_back(frame.shift.q.x);
    } else {
        append(numbers, {0, frame.shift.p, frame.shift.q});
    }
    return solver_->proof.add(
        {is_grid ? Rule::Grid : Rule::Move, point, frame.map.mirror, numbers, {}, std::array{next}});
}

SweepResult Searcher::attempt(const MakeFormula& formula, Order order, const Placing& placing) {
    Frames given = placing.frames;
    for (const Point point : {Z, W}) {
        if (placing.grid != point) given[point].window.reset();
    }
    SweepResult result = within_windows(formula, order, placing.frames, given);
    if (result.proof) result.proof = placing_step(placing, Z, placing_step(placing, W, *result.proof));
    return result;
}

Finding Searcher::inhabited_at(const Obligation& obligation, const Sample& sample) {
    std::vector<Real> numbers(sample.variables.begin(), sample.variables.end());
    append(numbers, {sample.points[Z], sample.points[W]});
    return {obligation.inhabited, solver_->proof.add({.rule = Rule::Point, .numbers = numbers}), sample};
}

// In the region of the first chart, and then outside it with the others.
Finding Searcher::decide_by_cases(const Obligation& obligation) {
    const RegionId region = obligation.charts[0].region;
    std::vector<StepId> children;
    std::optional<std::string> reason;
    for (const bool inside : {true, false}) {
        const auto restricted = [&](const MakeFormula& whole) -> MakeFormula {
            if (!whole) return {};
            return [&whole, region, inside](Translator& translator) {
                return translator.formulas().all_of(
                    {whole(translator), negated_if(!inside, translator.in(region, translator.point(Z)))});
            };
        };
        Obligation part = obligation;
        part.formula = restricted(obligation.formula);
        part.stronger = restricted(obligation.stronger);
        part.charts.erase(inside ? part.charts.begin() + 1 : part.charts.begin(),
                          inside ? part.charts.end() : part.charts.begin() + 1);
        try {
            Finding finding = decide(part);
            if (finding.sample) return finding;
            children.push_back(finding.step);
        } catch (const LimitReached&) {
            throw;
        } catch (const Undecided& undecided) {
            reason = undecided.what();
        }
    }
    if (reason) throw Undecided(*reason);
    const std::array numbers{Real(std::int64_t{region})};
    return {!obligation.inhabited,
            solver_->proof.add({.rule = Rule::Case, .which = Z, .numbers = numbers, .children = children}),
            std::nullopt};
}

Finding Searcher::refute_near(const Obligation& obligation, const Sample& sample) {
    return inhabited_at(obligation, WitnessFinder(obligation, *solver_, *facts_).near(sample, true, {}).value());
}

Finding Searcher::decide(const Obligation& obligation) {
    if (obligation.charts.size() > 1) return decide_by_cases(obligation);
    confining_ = obligation.confining;
    faces_.reset();
    if (obligation.faces) faces_.emplace(*solver_, *obligation.faces);
    // A refutation needs only one value of a parameter, so it is never sought for many at once.
    const bool wants_sample = obligation.inhabited || !facts_->space.parameter;
    WitnessFinder finder(obligation, *solver_, *facts_);
    std::string reason = why_open(obligation);
    for (const Placing& placing : placings(obligation, *solver_, *facts_)) {
        try {
            const SweepResult result =
                attempt(obligation.stronger ? obligation.stronger : obligation.formula, obligation.order, placing);
            if (result.proof && !obligation.stronger) return {!obligation.inhabited, *result.proof, std::nullopt};
            const auto sample = result.proof || !wants_sample
                                    ? std::nullopt
                                    : finder.near(*result.opening, result.certain, placing.frames);
            if (sample) return inhabited_at(obligation, *sample);
        } catch (const LimitReached&) {
            throw;
        } catch (const Undecided& undecided) {
            reason = undecided.what();
        }
    }
    if (const std::optional<Sample> sample = wants_sample ? finder.scatter() : std::nullopt)
        return inhabited_at(obligation, *sample);
    throw Undecided(reason);
}

} // namespace arcproof
