#include "prover/search/partition/faces/transitions.hpp"

#include "base/precondition.hpp"
#include "prover/search/partition/closure/rounds.hpp"
#include "prover/search/partition/faces/sign_formula.hpp"

namespace arcproof {
namespace {

// The n end points cut the line into the gaps 0, ..., n. Those in the domain are the faces.
class Gaps {
public:
    Gaps(const Closure& closure, const Faces& faces) : face_in_gap_(closure.circles.size() + 1, Faces::none) {
        for (const Form& half_line : closure.circles) ends_.push_back(end_point(half_line));
        for (std::uint32_t face = 0; face < faces.size(); ++face) {
            std::size_t gap = 0;
            for (const std::uint64_t word : faces.bits(face)) gap += std::popcount(word);
            face_in_gap_[gap] = face;
            gap_of_face_.push_back(gap);
        }
    }

    Real point_in(std::uint32_t face) const {
        const std::size_t gap = gap_of_face_[face];
        if (gap == 0) return ends_.empty() ? 0 : ends_.front() - 1;
        return gap == ends_.size() ? ends_.back() + 1 : (ends_[gap - 1] + ends_[gap]) / 2;
    }

    // The point must be inside the domain. If it is ∞, both unbounded gaps end up in one piece, so either will do.
    std::uint32_t face_at(const std::optional<Complex>& point) const {
        const std::uint32_t face = face_in_gap_[point ? std::ranges::upper_bound(ends_, point->x) - ends_.begin() : 0];
        ARCPROOF_EXPECTS(face != Faces::none);
        return face;
    }

private:
    std::vector<Real> ends_;
    std::vector<std::uint32_t> face_in_gap_;
    std::vector<std::size_t> gap_of_face_;
};

} // namespace

Arrangement line_arrangement(const Closure& closure, const CircleSet& circles) {
    ARCPROOF_EXPECTS(closure.space.line && circles.list() == closure.circles);
    Arrangement arrangement{Faces(circles.size()), {}};
    const SignFormula domain(closure.domain, circles);
    Signs signs(circles.size());
    for (std::uint32_t gap = 0; gap <= circles.size(); ++gap) {
        if (gap > 0) signs.flip(gap - 1);
        if (domain.holds(signs.bits())) arrangement.tour.push_back(arrangement.faces.add(signs));
    }
    return arrangement;
}

Automaton line_automaton(const Closure& closure, const Arrangement& arrangement, const Context& context) {
    const Gaps gaps(closure, arrangement.faces);
    // After the closure's letters comes one for each image, which stands for the cylinders that lie in one face.
    Automaton automaton{
        closure.letters.size() + closure.images.size(), {}, static_cast<std::uint32_t>(arrangement.faces.size())};
    Automaton::Run& run = automaton.runs.emplace_back();
    Budget budget(context);
    for (const std::uint32_t face : arrangement.tour) {
        budget.spend(automaton.letters);
        const Complex x = gaps.point_in(face);
        std::vector<bool> inside;
        for (const Shape& image : closure.images) inside.push_back(image.contains(x).value());
        std::uint32_t next_letter = 0;
        const auto append = [&](std::uint32_t target) { run.add_change(next_letter++, target); };
        for (const Letter& letter : closure.letters) {
            append(inside[letter.image] ? gaps.face_at(closure.preimage(letter, x)) : automaton.nowhere());
        }
        for (const bool is_inside : inside) append(is_inside ? 0 : automaton.nowhere());
        run.add_step(face);
    }
    return automaton;
}

} // namespace arcproof
