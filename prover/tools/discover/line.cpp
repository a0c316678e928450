#include "prover/tools/discover/line.hpp"

#include <map>

#include "geometry/shapes/intervals.hpp"
#include "prover/tools/discover/domains.hpp"
#include "prover/tools/discover/rounds.hpp"
#include "prover/tools/discover/sign_formula.hpp"

namespace arcproof {
namespace {

Form right_of(const Real& point) { return Form{0, 1, 0, -point}.primitive(); }
Real end_point(const Form& half_line) { return -half_line.c / half_line.p; }

// The same bounded set, as a formula in half-lines, which join the circles.
Shape in_half_lines(const Shape& shape, const Space& space, CircleSet& circles) {
    std::vector<Shape> parts;
    for (const Range& interval : intervals_of(shape, space)) {
        const Form left = right_of(interval.lo.value());
        const Form right = right_of(interval.hi.value());
        circles.add(left);
        circles.add(right);
        parts.push_back(Shape(left) - Shape(right));
    }
    return Shape::any_of(parts);
}

} // namespace

Closure close_end_points(Model& model, const SearchOptions& options) {
    const BranchFamily& algorithm = model.map().families[0];
    const Space& space = algorithm.space;
    const Domains domains(model);
    CircleSet circles;
    Closure closure{space, algorithm.mobius, {}, {}, in_half_lines(algorithm.source, space, circles), {}, {}};
    for (const Shape& domain : domains.shapes()) closure.domains.push_back(in_half_lines(domain, space, circles));

    Budget budget(options.limits);
    std::map<Real, std::uint32_t> digits; // whose cells lie near an image, with their domains
    closure.growth = run_rounds(circles, space, options, [&](std::uint32_t circle) {
        const auto image = algorithm.mobius.apply(end_point(circles.list()[circle]));
        if (!image) return;
        for (const Complex& digit : algorithm.digits_near(Box::point(*image))) {
            budget.spend(16);
            const auto domain = domains.of({(digit.x - algorithm.lattice.base.x) / algorithm.lattice.p.x, 0});
            if (!domain) continue;
            digits.emplace(digit.x, *domain);
            const Complex moved = *image - digit;
            if (closure.domains[*domain].contains(moved).value_or(false)) circles.add(right_of(moved.x));
        }
    });
    closure.circles = circles.list();
    std::ranges::sort(closure.circles, {}, end_point);
    for (const auto& [digit, domain] : digits) closure.letters.push_back({digit, domain});
    return closure;
}

Arrangement line_arrangement(const Closure& closure, const CircleSet& circles) {
    Arrangement arrangement{Faces(circles.size()), {}};
    SignFormula fundamental(closure.fundamental, circles);
    Signs signs(circles.size());
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        signs.flip(k);
        if (fundamental.holds(signs.bits())) arrangement.tour.push_back(arrangement.faces.add(signs));
    }
    return arrangement;
}

Automaton line_automaton(const Closure& closure, const Arrangement& arrangement, const Limits& limits) {
    std::vector<Real> left_ends;
    std::vector<Real> middles;
    for (const std::uint32_t face : arrangement.tour) {
        std::size_t passed = 0;
        for (const std::uint64_t word : arrangement.faces.bits(face)) passed += std::popcount(word);
        left_ends.push_back(end_point(closure.circles[passed - 1]));
        middles.push_back((left_ends.back() + end_point(closure.circles[passed])) / 2);
    }
    const Mobius back = closure.inversion.inverse();
    const auto face_of = [&](const Real& x) {
        return static_cast<std::uint32_t>(std::ranges::upper_bound(left_ends, x) - left_ends.begin() - 1);
    };

    // After the closure's letters comes one for each domain, for the digits that map all of it into one face.
    Automaton automaton{
        closure.letters.size() + closure.domains.size(), {}, static_cast<std::uint32_t>(middles.size())};
    Budget budget(limits);
    for (const std::uint32_t face : arrangement.tour) {
        budget.spend(automaton.letters);
        std::vector<bool> inside;
        for (const Shape& domain : closure.domains) inside.push_back(domain.contains(middles[face]).value());
        std::vector<Automaton::Change> row;
        const auto append = [&](std::uint32_t target) {
            row.push_back({static_cast<std::uint32_t>(row.size()), target});
        };
        for (const Letter& letter : closure.letters) {
            append(inside[letter.domain] ? face_of(back.apply(letter.digit + middles[face]).value().x)
                                         : automaton.nowhere());
        }
        for (const bool is_inside : inside) append(is_inside ? 0 : automaton.nowhere());
        automaton.steps.push_back({face, std::move(row)});
    }
    return automaton;
}

} // namespace arcproof
