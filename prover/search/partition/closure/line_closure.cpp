#include <map>

#include "base/precondition.hpp"
#include "geometry/shapes/intervals.hpp"
#include "prover/search/partition/closure/rounds.hpp"

namespace arcproof {
namespace {

class LineClosure {
public:
    LineClosure(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables,
                const SearchOptions& options)
        : closure_(closure), map_(map), tables_(tables), options_(options), budget_(options.context) {}

    void run() {
        const bool domain_is_unbounded = add_edges(closure_.domain);
        for (Shape& image : closure_.images) is_unbounded_.push_back(add_edges(image));
        // The image of a single branch may be unbounded, so no box tells whether an end point matters to it.
        for (std::size_t k = 0; k < map_.families.size(); ++k) {
            if (map_.families[k].has_single_digit()) add_letter(k, map_.families[k].lattice.base);
        }
        if (ends_at_infinity_) follow_infinity();
        closure_.growth = run_rounds(points_, closure_.space, options_,
                                     [&](std::uint32_t point) { follow(end_point(points_.list()[point])); });
        closure_.circles = points_.list();
        std::ranges::sort(closure_.circles, {}, end_point);
        for (const auto& [branch, image] : letters_) closure_.letters.push_back({{branch.first, branch.second}, image});
        closure_.wraps_around = domain_is_unbounded && !ends_at_infinity_;
    }

private:
    // Adds the end points of the set, and rewrites it as a formula in their half-lines. Returns whether it is
    // unbounded.
    bool add_edges(Shape& set) {
        const auto above = [&](const Real& end) { return Shape(points_.list()[points_.add(right_of(end))]); };
        std::vector<Shape> parts;
        int tails = 0;
        for (const Range& interval : intervals_of(set, closure_.space)) {
            const Shape from_left = interval.lo ? above(*interval.lo) : Shape::all();
            parts.push_back(interval.hi ? from_left - above(*interval.hi) : from_left);
            tails += (interval.lo ? 0 : 1) + (interval.hi ? 0 : 1);
        }
        set = Shape::any_of(std::move(parts));
        ends_at_infinity_ = ends_at_infinity_ || tails == 1;
        return tails > 0;
    }

    // Returns the branch's image; nothing, and no letter, if its cylinder is empty.
    std::optional<std::uint32_t> add_letter(std::size_t family, const Complex& digit) {
        const Offset& lattice = map_.families[family].lattice;
        const auto image = tables_[family].of({(digit.x - lattice.base.x) / lattice.p.x, 0});
        if (image) letters_.try_emplace({family, digit.x}, *image);
        return image;
    }

    void follow(const Real& point) {
        for (std::size_t k = 0; k < map_.families.size(); ++k) {
            if (const auto value = map_.families[k].mobius.apply(point)) {
                subtract_digits(k, *value);
            } else if (!ends_at_infinity_ && has_unbounded_image(k)) {
                ends_at_infinity_ = true;
                follow_infinity();
            }
        }
    }

    void follow_infinity() {
        for (std::size_t k = 0; k < map_.families.size(); ++k) {
            const Mobius& mobius = map_.families[k].mobius;
            if (!mobius.is_affine()) subtract_digits(k, mobius.a / mobius.c);
        }
    }

    bool has_unbounded_image(std::size_t family) const {
        const auto image = map_.families[family].has_single_digit() ? tables_[family].of({0, 0}) : std::nullopt;
        return image && is_unbounded_[*image];
    }

    // `value` is the image of an end point under the family's Möbius map.
    void subtract_digits(std::size_t family, const Complex& value) {
        for (const Complex& digit : map_.families[family].digits_near(Box::point(value))) {
            budget_.spend(16);
            const auto image = add_letter(family, digit);
            const Complex moved = value - digit;
            if (image && closure_.images[*image].contains(moved).value_or(false)) points_.add(right_of(moved.x));
        }
    }

    Closure& closure_;
    const PiecewiseMap& map_;
    const std::vector<ImageTable>& tables_;
    const SearchOptions& options_;
    Budget budget_;
    CircleSet points_;
    bool ends_at_infinity_ = false;                                 // whether ∞ is an end point
    std::vector<bool> is_unbounded_;                                // for each image
    std::map<std::pair<std::size_t, Real>, std::uint32_t> letters_; // their images, by family and digit
};

} // namespace

void close_on_line(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables,
                   const SearchOptions& options) {
    ARCPROOF_EXPECTS(map.space.line && tables.size() == map.families.size());
    LineClosure(closure, map, tables, options).run();
}

} // namespace arcproof
