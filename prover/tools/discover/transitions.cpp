// Each letter carries the hash of the face that it leads to. Crossing a circle changes it only for the few letters
// that are linked to that circle.
#include "prover/tools/discover/transitions.hpp"

#include <set>

#include "geometry/precondition.hpp"
#include "prover/tools/discover/sign_formula.hpp"

namespace arcproof {
namespace {

// The hash of the letter's target where every circle is negative.
std::uint64_t base_hash(const Letter& letter, const std::vector<Form>& circles) {
    const std::optional<Complex>& z = letter.sample;
    const Form lift = z ? Form{z->norm(), z->x, z->y, 1}.primitive() : Form{1, 0, 0, 0};
    std::uint64_t hash = 0;
    auto link = letter.links.begin();
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const Form& f = circles[k];
        const bool is_linked = link != letter.links.end() && link->source == k;
        if (is_linked ? (link++)->opposite : (f.a * lift.a + f.p * lift.p + f.q * lift.q + f.c * lift.c).sign() > 0) {
            hash ^= scramble(k);
        }
    }
    return hash;
}

// A set of small numbers that is cheap to empty.
class Marks {
public:
    explicit Marks(std::size_t size) : marked_(size) {}

    void mark(std::uint32_t item) {
        if (std::exchange(marked_[item], 1) == 0) list_.push_back(item);
    }
    template <class Visit>
    void drain(Visit visit) {
        for (const std::uint32_t item : list_) {
            marked_[item] = 0;
            visit(item);
        }
        list_.clear();
    }

private:
    std::vector<std::uint32_t> marked_;
    std::vector<std::uint32_t> list_;
};

class TransitionBuilder {
public:
    TransitionBuilder(const Closure& closure, const CircleSet& circles, const Faces& faces, const Limits& limits)
        : faces_(faces), nowhere_(static_cast<std::uint32_t>(faces.size())), circles_(circles.size()),
          stale_letters_(closure.letters.size() + closure.images.size()), stale_images_(closure.images.size()),
          budget_(limits) {
        for (const Shape& shape : closure.images) add_image(shape, circles);
        std::set<std::tuple<std::uint64_t, std::uint32_t, std::vector<Letter::Link>>> distinct;
        for (const Letter& letter : closure.letters) {
            budget_.spend(1 + circles.size() / 64);
            const std::uint64_t hash = base_hash(letter, circles.list());
            if (distinct.emplace(hash, letter.image, letter.links).second) add_letter(letter.image, hash, letter.links);
        }
    }

    Automaton build(const std::vector<std::uint32_t>& tour) {
        Automaton automaton{letters_.size(), {}, nowhere_};
        automaton.steps.reserve(tour.size());
        const std::vector<std::uint64_t> negative(faces_.words());
        Bits before = negative;
        for (const std::uint32_t face : tour) {
            const Bits now = faces_.bits(face);
            for_each_bit(
                now.size(), [&](std::size_t w) { return before[w] ^ now[w]; }, [&](std::uint32_t k) { cross(k); });
            update(now);
            budget_.spend(1 + changes_.size() / 4);
            automaton.steps.push_back({face, changes_});
            before = now;
        }
        return automaton;
    }

private:
    struct Use {
        std::uint32_t letter;
        std::uint64_t key;
    };
    struct CircleState {
        std::vector<Use> uses;
        std::vector<std::uint32_t> images;
    };
    struct ImageState {
        SignFormula formula;
        std::vector<std::uint32_t> letters{};
        bool inside = false;
    };
    struct LetterState {
        std::uint64_t hash;
        std::uint32_t image, target;
    };

    // One letter, which leads to face 0, stands for all branches with this image whose cylinders lie in one face.
    void add_image(const Shape& shape, const CircleSet& circles) {
        const auto image = static_cast<std::uint32_t>(images_.size());
        images_.push_back({SignFormula(shape, circles)});
        for (const std::uint32_t k : images_.back().formula.circles()) circles_[k].images.push_back(image);
        stale_images_.mark(image);
        add_letter(image, faces_.hash(0), {});
    }

    void add_letter(std::uint32_t image, std::uint64_t hash, const std::vector<Letter::Link>& links) {
        const auto letter = static_cast<std::uint32_t>(letters_.size());
        letters_.push_back({hash, image, nowhere_});
        images_[image].letters.push_back(letter);
        for (const Letter::Link& link : links) circles_[link.target].uses.push_back({letter, scramble(link.source)});
    }

    void cross(std::uint32_t circle) {
        for (const auto& [letter, key] : circles_[circle].uses) {
            letters_[letter].hash ^= key;
            stale_letters_.mark(letter);
        }
        for (const std::uint32_t image : circles_[circle].images) stale_images_.mark(image);
    }

    void update(Bits face) {
        stale_images_.drain([&](std::uint32_t index) {
            ImageState& image = images_[index];
            if (image.formula.holds(face) == image.inside) return;
            image.inside = !image.inside;
            for (const std::uint32_t letter : image.letters) stale_letters_.mark(letter);
        });
        changes_.clear();
        stale_letters_.drain([&](std::uint32_t index) {
            LetterState& letter = letters_[index];
            const std::uint32_t target = images_[letter.image].inside ? faces_.with_hash(letter.hash) : nowhere_;
            if (target == Faces::none) throw std::logic_error("a branch leads out of the faces");
            if (std::exchange(letter.target, target) != target) changes_.push_back({index, target});
        });
    }

    const Faces& faces_;
    std::uint32_t nowhere_;
    std::vector<CircleState> circles_;
    std::vector<ImageState> images_;
    std::vector<LetterState> letters_;
    Marks stale_letters_, stale_images_;
    std::vector<Automaton::Change> changes_;
    Budget budget_;
};

} // namespace

Automaton plane_automaton(const Closure& closure, const CircleSet& circles, const Arrangement& arrangement,
                          const Limits& limits) {
    ARCPROOF_EXPECTS(!closure.space.line && circles.size() == closure.circles.size());
    return TransitionBuilder(closure, circles, arrangement.faces, limits).build(arrangement.tour);
}

} // namespace arcproof
