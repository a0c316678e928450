// Each letter carries the hash of the face that it leads to. Crossing a circle changes it only for the few letters
// that are linked to that circle.
#include "prover/search/partition/faces/transitions.hpp"

#include <set>

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "geometry/solver/polytope.hpp"
#include "prover/search/partition/faces/sign_formula.hpp"

namespace arcproof {
namespace {

// The tour is cut into about this many runs, which are made side by side. A short run would cost more to start than to
// make.
constexpr std::size_t most_runs = 64;
constexpr std::size_t shortest_run = 8192;

// The hash of the letter's target where every circle is negative.
std::uint64_t base_hash(const Letter& letter, const std::vector<Form>& circles) {
    const std::optional<Complex>& z = letter.sample;
    const Form lift = z ? Form{z->norm(), z->x, z->y, 1}.primitive() : Form{1, 0, 0, 0};
    const Vector sample{lift.a, lift.p, lift.q, lift.c};
    std::uint64_t hash = 0;
    auto link = letter.links.begin();
    for (std::uint32_t k = 0; k < circles.size(); ++k) {
        const bool is_linked = link != letter.links.end() && link->source == k;
        if (is_linked ? (link++)->opposite : evaluate(circles[k], sample).sign() > 0) hash ^= scramble(k);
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

// The distinct letters, and which of them each circle bears on.
struct Alphabet {
    struct Entry {
        std::uint64_t hash; // of its target where every circle is negative
        std::uint32_t image;
    };
    struct Use {
        std::uint32_t letter;
        std::uint64_t key;
    };
    struct OfCircle {
        std::vector<Use> uses;
        std::vector<std::uint32_t> images;
    };
    struct OfImage {
        SignFormula formula;
        std::vector<std::uint32_t> letters{};
    };

    std::vector<Entry> letters;
    std::vector<OfCircle> circles;
    std::vector<OfImage> images;

    Alphabet(const Closure& closure, const CircleSet& set, const Faces& faces, Budget& budget) : circles(set.size()) {
        for (const Shape& shape : closure.images) add_image(shape, set, faces.hash(0));
        budget.spend(closure.letters.size() * (1 + set.size() / 64));
        std::vector<std::uint64_t> hashes(closure.letters.size());
        parallel_for(hashes.size(), [&](std::size_t k) { hashes[k] = base_hash(closure.letters[k], set.list()); });
        std::set<std::tuple<std::uint64_t, std::uint32_t, std::vector<Letter::Link>>> distinct;
        for (std::size_t k = 0; k < hashes.size(); ++k) {
            const Letter& letter = closure.letters[k];
            if (distinct.emplace(hashes[k], letter.image, letter.links).second)
                add_letter(letter.image, hashes[k], letter.links);
        }
    }

private:
    // One letter, which leads to face 0, stands for all branches with this image whose cylinders lie in one face.
    void add_image(const Shape& shape, const CircleSet& set, std::uint64_t first_face) {
        const auto image = static_cast<std::uint32_t>(images.size());
        images.push_back({SignFormula(shape, set)});
        for (const std::uint32_t k : images.back().formula.circles()) circles[k].images.push_back(image);
        add_letter(image, first_face, {});
    }

    void add_letter(std::uint32_t image, std::uint64_t hash, const std::vector<Letter::Link>& links) {
        const auto letter = static_cast<std::uint32_t>(letters.size());
        letters.push_back({hash, image});
        images[image].letters.push_back(letter);
        for (const Letter::Link& link : links) circles[link.target].uses.push_back({letter, scramble(link.source)});
    }
};

class RunBuilder {
public:
    RunBuilder(const Alphabet& alphabet, const Faces& faces)
        : alphabet_(alphabet), faces_(faces), nowhere_(static_cast<std::uint32_t>(faces.size())),
          letters_(alphabet.letters), targets_(letters_.size(), nowhere_), in_image_(alphabet.images.size()),
          stale_letters_(letters_.size()), stale_images_(alphabet.images.size()) {
        for (std::uint32_t image = 0; image < in_image_.size(); ++image) stale_images_.mark(image);
    }

    Automaton::Run build(std::span<const std::uint32_t> tour) {
        Automaton::Run run;
        const std::vector<std::uint64_t> negative(faces_.words());
        Bits before = negative;
        for (std::size_t step = 0; step < tour.size(); ++step) {
            if (step + 4 < tour.size()) prefetch(faces_.bits(tour[step + 4]));
            const std::uint32_t face = tour[step];
            const Bits now = faces_.bits(face);
            for_each_bit(
                now.size(), [&](std::size_t w) { return before[w] ^ now[w]; }, [&](std::uint32_t k) { cross(k); });
            update_images(now);
            update_letters(run);
            run.add_step(face);
            before = now;
        }
        run.shrink_to_fit();
        return run;
    }

private:
    void cross(std::uint32_t circle) {
        for (const auto& [letter, key] : alphabet_.circles[circle].uses) {
            letters_[letter].hash ^= key;
            stale_letters_.mark(letter);
        }
        for (const std::uint32_t image : alphabet_.circles[circle].images) stale_images_.mark(image);
    }

    void update_images(Bits face) {
        stale_images_.drain([&](std::uint32_t index) {
            const Alphabet::OfImage& image = alphabet_.images[index];
            const auto inside = static_cast<char>(image.formula.holds(face));
            if (std::exchange(in_image_[index], inside) == inside) return;
            for (const std::uint32_t letter : image.letters) stale_letters_.mark(letter);
        });
    }

    void update_letters(Automaton::Run& run) {
        stale_letters_.drain([&](std::uint32_t letter) {
            const auto& [hash, image] = letters_[letter];
            const std::uint32_t target = in_image_[image] != 0 ? faces_.with_hash(hash) : nowhere_;
            if (target == Faces::none) throw std::logic_error("a branch leads out of the faces");
            if (std::exchange(targets_[letter], target) != target) run.add_change(letter, target);
        });
    }

    const Alphabet& alphabet_;
    const Faces& faces_;
    std::uint32_t nowhere_;
    std::vector<Alphabet::Entry> letters_; // with the hashes of their targets at the present face
    std::vector<std::uint32_t> targets_;
    std::vector<char> in_image_;
    Marks stale_letters_, stale_images_;
};

} // namespace

std::vector<std::size_t> crossing_costs(const Closure& closure) {
    std::vector<std::size_t> costs(closure.circles.size());
    for (const Letter& letter : closure.letters) {
        for (const Letter::Link& link : letter.links) ++costs[link.target];
    }
    return costs;
}

Automaton plane_automaton(const Closure& closure, const CircleSet& circles, const Arrangement& arrangement,
                          const Context& context) {
    ARCPROOF_EXPECTS(!closure.space.line && circles.size() == closure.circles.size());
    Budget budget(context);
    const Alphabet alphabet(closure, circles, arrangement.faces, budget);
    const std::span tour = arrangement.tour;
    const std::size_t length = std::max(shortest_run, tour.size() / most_runs + 1);
    Automaton automaton{alphabet.letters.size(), std::vector<Automaton::Run>((tour.size() + length - 1) / length),
                        static_cast<std::uint32_t>(tour.size())};
    const auto build = [&](std::size_t k) {
        const std::span part = tour.subspan(k * length, std::min(length, tour.size() - k * length));
        automaton.runs[k] = RunBuilder(alphabet, arrangement.faces).build(part);
    };
    parallel_for_in_order(automaton.runs.size(), build, [&](std::size_t k) {
        budget.spend(automaton.runs[k].step_count() + automaton.runs[k].change_count() / 8);
    });
    return automaton;
}

} // namespace arcproof
