#include "prover/search/partition/refinement.hpp"

#include <set>

#include "prover/search/partition/closure/circle_set.hpp"

namespace arcproof {
namespace {

class Refinement {
public:
    Refinement(System& system, std::size_t most, const Context& context)
        : system_(system), decider_(system.decider()), most_(most), budget_(context) {}

    std::vector<Shape> run() {
        add_piece(system_.map().domain);
        while (!waiting_.empty()) {
            const Shape piece = waiting_.back();
            waiting_.pop_back();
            for (std::size_t family = 0; family < system_.map().families.size(); ++family) {
                std::set<const void*> seen;
                for (const BranchImage& branch : system_.images(family, piece)) {
                    if (seen.insert(branch.image.identity()).second) split_by(branch.image);
                }
            }
        }
        std::vector<Shape> shapes;
        for (const Piece& piece : pieces_) shapes.push_back(piece.shape);
        return shapes;
    }

private:
    struct Piece {
        Shape shape;
        Complex sample; // a point inside
    };

    Piece piece_of(const Shape& shape) {
        const Shape simple = decider_.simplify(shape);
        return {simple, decider_.find_point(simple).value()};
    }

    void add_piece(const Shape& shape) {
        if (pieces_.size() == most_) throw LimitReached("there are more than " + std::to_string(most_) + " pieces");
        pieces_.push_back(piece_of(shape));
        waiting_.push_back(pieces_.back().shape);
    }

    // A branch is one-to-one, so the images of a piece and of one of its two parts give that of the other part.
    void split_by(const Shape& image) {
        std::size_t cost = 0;
        for (const Form& form : image.forms()) cost += 16 + bits_of(form);
        for (std::size_t k = pieces_.size(); k-- > 0;) {
            budget_.spend(cost);
            const Shape inside = pieces_[k].shape & image;
            const Shape outside = pieces_[k].shape - image;
            const std::optional<bool> sample_is_inside = image.contains(pieces_[k].sample);
            if (sample_is_inside != true && decider_.is_empty(inside)) continue;
            if (sample_is_inside != false && decider_.is_empty(outside)) continue;
            pieces_[k] = piece_of(inside);
            add_piece(outside);
        }
    }

    System& system_;
    Decider& decider_;
    std::size_t most_;
    Budget budget_;
    std::vector<Piece> pieces_;
    std::vector<Shape> waiting_; // sets whose images have not yet split the pieces
};

} // namespace

std::vector<Shape> refine_until_stable(System& system, std::size_t most, const Context& context) {
    return Refinement(system, most, context).run();
}

} // namespace arcproof
