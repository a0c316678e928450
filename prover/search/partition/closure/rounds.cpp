#include "prover/search/partition/closure/rounds.hpp"

#include "base/counted.hpp"

namespace arcproof {
namespace {

// Of a coefficient. Circles that grow past this are taken never to close, and each step on them is slow.
constexpr std::size_t max_bits = 1024;

// The first and the last few counts.
std::string growth_text(const std::vector<std::size_t>& growth) {
    constexpr std::size_t shown = 8;
    std::string text;
    for (std::size_t k = 0; k < growth.size(); ++k) {
        if (k < shown || k + shown >= growth.size()) {
            text += (k == 0 ? "" : ", ") + std::to_string(growth[k]);
        } else if (k == shown) {
            text += ", ...";
        }
    }
    return text;
}

void check_size(const Form& circle, std::size_t count, const SearchOptions& options) {
    if (count > options.max_circles) {
        throw LimitReached("there are more than " + std::to_string(options.max_circles) +
                           " (raise the limit with --max-circles)");
    }
    if (bits_of(circle) > max_bits) {
        throw LimitReached("their coefficients passed " + std::to_string(max_bits) + " bits");
    }
}

} // namespace

std::vector<std::size_t> run_rounds(const CircleSet& circles, const Space& space, const SearchOptions& options,
                                    const std::function<void(std::uint32_t)>& follow) {
    std::vector<std::size_t> growth{circles.size()};
    try {
        for (std::uint32_t next = 0; next < circles.size(); ++next) {
            if (next == growth.back()) {
                options.context.report(
                    "round " + std::to_string(growth.size()) + ": " + counted_circles(circles.size(), space), false);
                growth.push_back(circles.size());
            }
            check_size(circles.list()[next], circles.size(), options);
            follow(next);
        }
    } catch (const LimitReached& limit) {
        if (circles.size() > growth.back()) growth.push_back(circles.size());
        throw NotClosed({std::string(space.line ? "the end points" : "the circles") + " did not close: " +
                             limit.what() + ". Round by round, their number was " + growth_text(growth),
                         limit.stop()},
                        growth);
    }
    options.context.report("closed with " + counted_circles(circles.size(), space) + " (" + growth_text(growth) + ")");
    return growth;
}

Closure close_circles(System& system, const SearchOptions& options) {
    const PiecewiseMap& map = system.map();
    const CylinderImages images = cylinder_images(system);
    if (images.shapes.empty()) throw Undecided("the domain is empty, so it has no partition");
    Closure closure{map.space, {}, {}, {}, map.domain, images.shapes};
    for (const BranchFamily& family : map.families) closure.inverses.push_back(family.mobius.inverse());
    if (map.space.line) {
        close_on_line(closure, map, images.tables, options);
    } else {
        close_in_plane(closure, map, images.tables, system.decider(), options);
    }
    return closure;
}

} // namespace arcproof
