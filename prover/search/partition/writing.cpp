#include "prover/search/partition/writing.hpp"

#include <map>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/print/print.hpp"
#include "prover/search/partition/closure/circle_set.hpp"

namespace arcproof {
namespace {

using Permutation = std::vector<std::size_t>;

// z ↦ unit·z, or unit·conj(z).
struct Symmetry {
    Complex unit = 1;
    bool mirror = false;

    Mobius map() const { return {unit, 0, 0, 1, mirror}; }
    WrittenSet applied_to(const Shape& shape, Expression label) const {
        if (mirror) label = expression::call("conj", {label});
        return {shape.image(map()),
                unit == 1 ? label : expression::join(number_expression(unit), Operator::Multiply, label)};
    }
};

// The field's rotations, by falling order, and then its mirrors. Intervals are easier to read written out.
std::vector<Symmetry> candidates(const Space& space) {
    if (space.line) return {};
    std::vector<Symmetry> list;
    if (space.d == 1) list = {{Complex(0, 1, 1)}};
    if (space.d == 3) list = {{Complex(Real(1, 2), Real(1, 2), 3)}, {Complex(Real(-1, 2), Real(1, 2), 3)}};
    list.insert(list.end(), {{-1}, {1, true}, {-1, true}});
    if (space.d == 1) list.insert(list.end(), {{Complex(0, 1, 1), true}, {Complex(0, -1, 1), true}});
    return list;
}

// Items, grouped by the length of their orbits under a symmetry. Only one item of each orbit is written out.
struct Layout {
    Symmetry symmetry;
    std::map<std::size_t, std::vector<std::size_t>> leaders; // by the length of the orbit
};

// With no symmetry, every item is written out.
Layout plain_layout(std::size_t count) {
    std::vector<std::size_t> items(count);
    std::iota(items.begin(), items.end(), 0);
    return {{}, {{1, std::move(items)}}};
}

Layout lay_out(std::size_t count, const Space& space,
               const std::function<std::optional<Permutation>(const Mobius&)>& permutation) {
    for (const Symmetry& symmetry : candidates(space)) {
        const std::optional<Permutation> next = permutation(symmetry.map());
        if (!next) continue;
        Layout layout{symmetry, {}};
        std::vector<bool> seen(count);
        for (std::size_t first = 0; first < count; ++first) {
            std::size_t length = 0;
            for (std::size_t item = first; !seen[item]; item = (*next)[item], ++length) seen[item] = true;
            if (length > 0) layout.leaders[length].push_back(first);
        }
        return layout;
    }
    return plain_layout(count);
}

// The first choice that is not taken, with or without an index; failing that, the first with a number.
std::string free_name(const Theorem& theorem, std::vector<std::string> choices) {
    for (std::size_t k = 0;; ++k) {
        if (k == choices.size()) choices.push_back(choices.front() + std::to_string(k));
        const auto clashes = [&](const std::string& name) { return name.substr(0, name.find('[')) == choices[k]; };
        if (std::ranges::none_of(theorem.taken_names(), clashes)) return choices[k];
    }
}

// For each length of an orbit, the leaders and then their images. The leaders are worked out side by side.
NamedSets named_sets(const Theorem& theorem, std::vector<std::string> names, const Layout& layout, const Space& space,
                     const FormNames& circles, const std::function<Shape(std::size_t)>& shape_of) {
    NamedSets out{free_name(theorem, std::move(names))};
    for (const auto& orbits : layout.leaders) {
        const std::vector<std::size_t>& leaders = orbits.second;
        const std::size_t first = out.size(), count = leaders.size(), length = orbits.first;
        out.sets.resize(first + count * length);
        Progress progress("formulas", count);
        parallel_for(count, [&](std::size_t k) {
            const Shape shape = shape_of(leaders[k]);
            out.sets[first + k] = {shape, shape_expression(shape, space, circles)};
            for (std::size_t at = first + k; at + count < out.size(); at += count)
                out.sets[at + count] = layout.symmetry.applied_to(out.sets[at].shape, out.label(at));
            progress.advance();
        });
        if (length == 1) continue;
        out.images.push_back({first + count, count * (length - 1), count, layout.symmetry.unit, layout.symmetry.mirror,
                              free_name(theorem, {"j", "k", "t"})});
    }
    return out;
}

std::optional<Permutation> circle_permutation(const CircleSet& circles, const Mobius& map) {
    Permutation next;
    for (const Form& circle : circles.list()) {
        const auto image = circles.find(unoriented(circle.image(map)));
        if (!image) return std::nullopt;
        next.push_back(*image);
    }
    return next;
}

// The inside of a circle, or the side of a line that holds 0.
Form natural_side(const Form& circle) { return !circle.is_line() || circle.c.sign() < 0 ? -circle : circle; }

NamedSets circle_sets(const Theorem& theorem, const Closure& closure, const Space& space) {
    const std::vector<std::string> names{"W", "C", "D"};
    const std::vector<Form>& circles = closure.circles;
    if (space.line) {
        // Half-lines would make ∞ an end point. Where it must not be one, each interval stops at the last end point.
        const Shape beyond = closure.wraps_around ? Shape(circles.back()) : Shape();
        return named_sets(theorem, names, plain_layout(circles.size() - (closure.wraps_around ? 1 : 0)), space, {},
                          [&](std::size_t k) { return Shape(circles[k]) - beyond; });
    }
    const CircleSet set(circles);
    const Layout layout = lay_out(set.size(), space, [&](const Mobius& map) { return circle_permutation(set, map); });
    return named_sets(theorem, names, layout, space, {},
                      [&](std::size_t k) { return Shape(natural_side(circles[k])); });
}

void define_pieces(Theorem& theorem, const Layout& layout, const Space& space, const FormNames& circles,
                   const std::function<Shape(std::size_t)>& shape_of) {
    NamedSets pieces = named_sets(theorem, {"K", "P", "Q"}, layout, space, circles, shape_of);
    theorem.paragraph("The pieces of the coarsest building partition.").define(std::move(pieces));
    theorem.claim({pieces_claim, Claim::Kind::Building, {theorem.last_sets().list()}});
}

} // namespace

FormNames add_circles(Theorem& theorem, const Closure& closure, const Statement& statement) {
    if (closure.circles.empty()) return {}; // every branch is onto the whole space
    const char* noun = statement.space.line ? "end points" : "circles";
    const char* origin = statement.digits.kind == Digits::Kind::Branches
                             ? "the map generates from the edges of its domain and of its branches' images"
                             : "the Gauss map generates from the edges of the digit cells";
    theorem.paragraph(fmt::format("The {} that {}.", noun, origin));
    const NamedSets& circles = theorem.define(circle_sets(theorem, closure, statement.space)).last_sets();
    theorem.claim(
        {fmt::format("the {} cut out a building partition", noun), Claim::Kind::BuildingBy, {circles.list()}});
    FormNames names;
    for (std::size_t k = 0; k < circles.size() && !statement.space.line; ++k)
        names.emplace(circles.sets[k].shape.form(), cf_text(circles.label(k)));
    return names;
}

void add_pieces(Theorem& theorem, const Partition& partition, const FormNames& circles, const Decider& decider,
                const Space& space) {
    if (std::cmp_greater(partition.size(), language::limit::range))
        throw LimitReached("a list has at most " + language::with_commas(language::limit::range) + " items");
    const Layout layout =
        lay_out(partition.size(), space, [&](const Mobius& map) { return partition.permutation(map); });
    define_pieces(theorem, layout, space, circles, [&](std::size_t k) { return partition.piece(k, decider); });
}

void add_pieces(Theorem& theorem, const std::vector<Shape>& pieces, const Space& space) {
    define_pieces(theorem, plain_layout(pieces.size()), space, {}, [&](std::size_t k) { return pieces[k]; });
}

} // namespace arcproof
