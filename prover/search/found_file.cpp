#include "prover/search/found_file.hpp"

#include <map>
#include <numeric>
#include <utility>

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/print/print.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/search/partition/closure/circle_set.hpp"

namespace arcproof {
namespace {

using Permutation = std::vector<std::size_t>;

// z ↦ unit·z, or unit·conj(z).
struct Symmetry {
    Complex unit = 1;
    bool mirror = false;

    Mobius map() const { return {unit, 0, 0, 1, mirror}; }
    std::string applied_to(const std::string& region) const {
        std::string operand = mirror ? "conj(" + region + ")" : region;
        if (unit == 1) return operand;
        return number_text(unit) + " * " + operand;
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

// text_of(item) for each item, worked out side by side.
std::vector<std::string> texts_of(const std::vector<std::size_t>& items,
                                  const std::function<std::string(std::size_t)>& text_of) {
    std::vector<std::string> texts(items.size());
    Progress progress("formulas", items.size());
    parallel_for(items.size(), [&](std::size_t k) {
        texts[k] = text_of(items[k]);
        progress.advance();
    });
    return texts;
}

std::string definitions(const Layout& layout, const std::string& name, const std::string& variable,
                        const std::function<std::string(std::size_t)>& text_of) {
    std::string text;
    std::size_t written = 0;
    for (const auto& [length, leaders] : layout.leaders) {
        for (const std::string& region : texts_of(leaders, text_of))
            text += fmt::format("{}[{}] = {}\n", name, ++written, region);
        const std::size_t images = leaders.size() * (length - 1);
        if (images == 1) {
            const std::string image = layout.symmetry.applied_to(fmt::format("{}[{}]", name, written));
            text += fmt::format("{}[{}] = {}\n", name, written + 1, image);
        } else if (images > 1) {
            const std::string image =
                layout.symmetry.applied_to(fmt::format("{}[{} - {}]", name, variable, leaders.size()));
            text += fmt::format("{0}[{1}] = {2} for {1} in {3}..{4}\n", name, variable, image, written + 1,
                                written + images);
        }
        written += images;
    }
    return text;
}

// The first choice that the document does not use, with or without an index; failing that, the first with a number.
std::string free_name(const Document& document, std::vector<std::string> choices) {
    for (std::size_t k = 0;; ++k) {
        if (k == choices.size()) choices.push_back(choices.front() + std::to_string(k));
        const auto clashes = [&](const std::string& name) { return name.substr(0, name.find('[')) == choices[k]; };
        if (std::ranges::none_of(document.defined_names, clashes)) return choices[k];
    }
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

} // namespace

FoundFile::FoundFile(const Document& document)
    : document_(document), space_(document.statement.space),
      has_branches_(document.statement.digits.kind == Digits::Kind::Branches),
      circle_name_(free_name(document, {"W", "C", "D"})), piece_name_(free_name(document, {"K", "P", "Q"})),
      variable_(free_name(document, {"j", "k", "t"})), text_(document.definitions) {
    if (!text_.ends_with('\n')) text_ += '\n';
}

void FoundFile::add_circles(const Closure& closure) {
    if (closure.circles.empty()) return; // every branch is onto the whole space
    const char* noun = space_.line ? "end points" : "circles";
    const char* origin = has_branches_ ? "the map generates from the edges of its domain and of its branches' images"
                                       : "the Gauss map generates from the edges of the digit cells";
    text_ += fmt::format("\n# The {} that {}.\n", noun, origin);
    const std::size_t count = space_.line ? define_intervals(closure) : define_circles(closure.circles);
    text_ += fmt::format("claim \"the {} cut out a building partition\": building by {}[1..{}]\n", noun, circle_name_,
                         count);
}

// Half-lines would make ∞ an end point. Where it must not be one, each interval stops at the last end point instead.
std::size_t FoundFile::define_intervals(const Closure& closure) {
    const Shape beyond = closure.wraps_around ? Shape(closure.circles.back()) : Shape();
    const std::size_t count = closure.circles.size() - (closure.wraps_around ? 1 : 0);
    for (std::size_t k = 0; k < count; ++k) {
        const std::string interval = shape_text(Shape(closure.circles[k]) - beyond, space_);
        text_ += fmt::format("{}[{}] = {}\n", circle_name_, k + 1, spelled_for(document_, interval));
    }
    return count;
}

std::size_t FoundFile::define_circles(const std::vector<Form>& circles) {
    const CircleSet set(circles);
    const Layout layout = lay_out(set.size(), space_, [&](const Mobius& map) { return circle_permutation(set, map); });
    for (const auto& [length, leaders] : layout.leaders) {
        std::vector<Form> row;
        for (const std::size_t leader : leaders) row.push_back(natural_side(circles[leader]));
        for (std::size_t turn = 0; turn < length; ++turn) {
            for (Form& side : row) {
                names_.emplace(side, fmt::format("{}[{}]", circle_name_, names_.size() + 1));
                side = side.image(layout.symmetry.map()).primitive();
            }
        }
    }
    text_ += definitions(layout, circle_name_, variable_,
                         [&](std::size_t k) { return shape_text(Shape(natural_side(circles[k])), space_); });
    return circles.size();
}

std::string FoundFile::add_pieces(const Partition& partition, const Decider& decider) {
    if (std::cmp_greater(partition.size(), language::limit::range))
        throw LimitReached("a list has at most " + language::with_commas(language::limit::range) + " items");
    const Layout layout =
        lay_out(partition.size(), space_, [&](const Mobius& map) { return partition.permutation(map); });
    const auto text_of = [&](std::size_t k) { return shape_text(partition.piece(k, decider), space_, names_); };
    return define_pieces(definitions(layout, piece_name_, variable_, text_of), partition.size());
}

std::string FoundFile::add_pieces(const std::vector<Shape>& pieces) {
    const auto text_of = [&](std::size_t k) { return shape_text(pieces[k], space_); };
    return define_pieces(definitions(plain_layout(pieces.size()), piece_name_, variable_, text_of), pieces.size());
}

std::string FoundFile::define_pieces(const std::string& lines, std::size_t count) {
    text_ += "\n# The pieces of the coarsest building partition.\n" + spelled_for(document_, lines);
    return fmt::format("claim \"the pieces are building\": building {}[1..{}]\n", piece_name_, count);
}

} // namespace arcproof
