#include "geometry/solver/decide.hpp"

#include "geometry/shapes/rounding.hpp"
#include "geometry/solver/bounds.hpp"
#include "geometry/solver/simplify.hpp"

namespace arcproof {

struct Decider::State {
    Space space;
    Context context;
    std::unique_ptr<Solver> solver{};
    std::uint64_t spent = 0;

    // A solver with a full budget. It starts afresh now and then, so that its memory stays bounded.
    Solver& next_question() {
        if (solver) spent += solver->budget.spent();
        if (!solver || spent > 2'000'000) {
            solver = std::make_unique<Solver>(space, context);
            spent = 0;
        }
        solver->budget = Budget(context);
        return *solver;
    }
};

Decider::Decider(const Space& space, const Context& context) : state_(std::make_unique<State>(State{space, context})) {}

Decider::~Decider() = default;

bool Decider::is_empty(const Shape& shape) {
    Solver& solver = state_->next_question();
    return solver.is_empty(solver.formulas.of_shape(shape));
}

std::optional<Complex> Decider::find_point(const Shape& shape) {
    if (is_empty(shape)) return std::nullopt;
    const std::vector<Form> forms = shape.forms();
    const auto fits = [&](const Complex& z) {
        return shape.contains(z) == true &&
               std::ranges::none_of(forms, [&](const Form& f) { return f.at(z).is_zero(); });
    };
    const Complex found = state_->solver->emptiness.opening()[Z];
    Complex generic = found;
    for (Real size(1, 16); !fits(generic); size *= size) {
        state_->solver->budget.spend(size.bits());
        generic = nudged(found, size, state_->space);
    }
    return shorten(generic, state_->space, fits).value_or(generic);
}

std::optional<Box> Decider::bounding_box(const Shape& shape) {
    Solver& solver = state_->next_question();
    return arcproof::bounding_box(solver, solver.formulas.of_shape(shape));
}

Shape Decider::simplify(const Shape& shape) const {
    // A solver of its own, so that the result does not depend on earlier questions.
    Solver solver(state_->space, state_->context);
    return solver.formulas.to_shape(arcproof::simplify(solver, solver.formulas.of_shape(shape)));
}

} // namespace arcproof
