#include "prover/search/partition/partition.hpp"

#include <mutex>

#include "base/counted.hpp"
#include "base/precondition.hpp"
#include "prover/search/partition/faces/short_formula.hpp"
#include "prover/search/partition/faces/transitions.hpp"

namespace arcproof {

struct Partition::State {
    CircleSet circles;
    Shape domain;
    Arrangement arrangement;
    std::vector<std::uint32_t> piece_of; // each face
    std::size_t size = 0;

    // Built when a piece is first asked for.
    mutable std::once_flag described;
    mutable std::optional<Cover> cover;
    mutable std::vector<std::vector<std::uint32_t>> members;

    State(const Closure& closure, const SearchOptions& options)
        : circles(closure.circles), domain(closure.domain),
          arrangement(closure.space.line ? line_arrangement(closure, circles)
                                         : arrange(circles, domain, closure.space, options, crossing_costs(closure))) {
        const std::string faces = counted(arrangement.faces.size(), "face");
        options.context.report("merging " + faces, false);
        piece_of = minimise(closure.space.line ? line_automaton(closure, arrangement, options.context)
                                               : plane_automaton(closure, circles, arrangement, options.context),
                            options.context);
        size = std::size_t{1} + std::ranges::max(piece_of);
        options.context.report("merged " + faces + " into " + counted(size, "piece"));
    }

    Shape describe(std::size_t piece) const {
        std::call_once(described, [&] {
            cover.emplace(arrangement.faces, circles.list());
            members.assign(size, {});
            for (std::uint32_t face = 0; face < piece_of.size(); ++face) members[piece_of[face]].push_back(face);
        });
        return domain & cover->of(members[piece]);
    }
};

Partition::Partition(const Closure& closure, const SearchOptions& options)
    : state_(std::make_shared<const State>(closure, options)) {}

std::size_t Partition::size() const { return state_->size; }
const std::vector<Form>& Partition::circles() const { return state_->circles.list(); }
std::size_t Partition::faces() const { return state_->piece_of.size(); }

Shape Partition::piece(std::size_t index, const Decider& decider) const {
    ARCPROOF_EXPECTS(index < size());
    return decider.simplify(state_->describe(index));
}

std::vector<Shape> Partition::pieces(const Decider& decider) const {
    std::vector<Shape> shapes;
    for (std::size_t index = 0; index < size(); ++index) shapes.push_back(piece(index, decider));
    return shapes;
}

std::optional<std::vector<std::size_t>> Partition::permutation(const Mobius& map) const {
    std::vector<Letter::Link> links;
    for (const Form& circle : circles()) {
        const Form image = circle.image(map);
        const auto target = state_->circles.find(unoriented(image));
        if (!target) return std::nullopt;
        links.push_back({static_cast<std::uint32_t>(links.size()), *target, image.leading_sign() < 0});
    }
    // The map permutes the faces if each goes to a face, and then the pieces if none is torn.
    const Faces& faces = state_->arrangement.faces;
    std::vector<std::size_t> images(size(), size());
    for (std::uint32_t face = 0; face < faces.size(); ++face) {
        Signs signs(links.size());
        for (const Letter::Link& link : links) {
            if (bit(faces.bits(face), link.source) != link.opposite) signs.flip(link.target);
        }
        const std::uint32_t moved = faces.find(signs);
        if (moved == Faces::none) return std::nullopt;
        const std::size_t earlier = std::exchange(images[state_->piece_of[face]], state_->piece_of[moved]);
        if (earlier != size() && earlier != state_->piece_of[moved]) return std::nullopt;
    }
    return images;
}

Partition coarsest_partition(System& system, const SearchOptions& options) {
    return {close_circles(system, options), options};
}

} // namespace arcproof
