#include <map>
#include <unordered_set>

#include "base/precondition.hpp"
#include "prover/search/partition/closure/digit_scan.hpp"
#include "prover/search/partition/closure/rounds.hpp"

namespace arcproof {
namespace {

class PlaneClosure {
public:
    PlaneClosure(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables, Decider& decider,
                 const SearchOptions& options)
        : closure_(closure), options_(options), decider_(decider), budget_(options.context),
          misses_(closure.images.size()) {
        for (std::size_t k = 0; k < tables.size(); ++k) {
            const BranchFamily& family = map.families[k];
            if (!tables[k].empty()) families_.push_back({k, family, tables[k], {family, tables[k], budget_}});
        }
    }

    void run() {
        add_edges();
        closure_.growth = run_rounds(circles_, closure_.space, options_, [&](std::uint32_t circle) {
            for (FamilyState& family : families_) {
                const Form& curve =
                    family.curves.emplace_back(circles_.list()[circle].image(family.branches.mobius).primitive());
                follow(family, circle, curve.is_line() ? family.scan.reach({curve}) : 0);
            }
        });
        for (FamilyState& family : families_) {
            follow_lines_further(family);
            take_letters(family);
        }
        closure_.circles = circles_.list();
    }

private:
    struct FamilyState {
        std::size_t position; // in the map
        const BranchFamily& branches;
        const ImageTable& images;
        DigitScan scan;
        std::vector<Form> curves{};                       // M(c) for each circle c that has been followed
        std::map<Index, std::optional<Letter>> letters{}; // nothing for a digit whose cylinder is empty
    };

    void add_edges() {
        closure_.domain = decider_.simplify(closure_.domain);
        for (const Form& form : closure_.domain.forms()) circles_.add(form);
        for (const Shape& image : closure_.images) {
            for (const Form& form : image.forms()) circles_.add(form);
            samples_.push_back(*decider_.find_point(image));
        }
    }

    void follow(FamilyState& family, std::uint32_t source, const Real& reach) {
        const Form& curve = family.curves[source];
        for (const Index& digit : family.scan.along(curve, reach)) {
            if (circles_.size() > options_.max_circles) return; // the rounds end at the next circle
            Letter* letter = letter_of(family, digit);
            if (letter == nullptr) continue;
            const Form moved = curve.shifted(letter->branch.digit);
            if (const auto target = enlist(unoriented(moved), letter->image)) {
                letter->links.push_back({source, *target, moved.leading_sign() < 0});
            }
        }
    }

    // Digits further along a line give no new circles, but may lead to other faces.
    void follow_lines_further(FamilyState& family) {
        const Real reach = family.scan.reach(family.curves);
        for (std::uint32_t circle = 0; circle < family.curves.size(); ++circle) {
            if (family.curves[circle].is_line()) follow(family, circle, reach);
        }
    }

    // A known circle is linked without a test: the link is true even if the circle misses the image.
    std::optional<std::uint32_t> enlist(const Form& circle, std::uint32_t image) {
        if (const auto known = circles_.find(circle)) return known;
        if (misses_[image].contains(circle)) return std::nullopt;
        if (cuts(circle, image)) return circles_.add(circle);
        misses_[image].insert(circle);
        return std::nullopt;
    }

    bool cuts(const Form& circle, std::uint32_t image) {
        budget_.spend(16);
        const int sign = circle.at(samples_[image]).sign();
        return sign == 0 || !decider_.subset(closure_.images[image], Shape(sign > 0 ? circle : -circle));
    }

    Letter* letter_of(FamilyState& family, const Index& digit) {
        const auto [place, is_new] = family.letters.try_emplace(digit);
        std::optional<Letter>& letter = place->second;
        if (const auto image = is_new ? family.images.of(digit) : std::nullopt) {
            budget_.spend(4);
            letter.emplace().branch = {family.position, family.branches.lattice.at(digit)};
            letter->image = *image;
        }
        return letter ? &*letter : nullptr;
    }

    void take_letters(FamilyState& family) {
        for (auto& [digit, letter] : family.letters) {
            if (!letter || letter->links.empty()) continue;
            std::sort(letter->links.begin(), letter->links.end());
            letter->links.erase(std::unique(letter->links.begin(), letter->links.end()), letter->links.end());
            letter->sample = closure_.preimage(*letter, samples_[letter->image]);
            closure_.letters.push_back(std::move(*letter));
        }
    }

    Closure& closure_;
    const SearchOptions& options_;
    Decider& decider_;
    Budget budget_;
    std::vector<FamilyState> families_; // those that apply somewhere
    CircleSet circles_;
    std::vector<Complex> samples_;                       // a point inside each image
    std::vector<std::unordered_set<Form, Hash>> misses_; // circles known not to cut each image
};

} // namespace

void close_in_plane(Closure& closure, const PiecewiseMap& map, const std::vector<ImageTable>& tables, Decider& decider,
                    const SearchOptions& options) {
    ARCPROOF_EXPECTS(!map.space.line && tables.size() == map.families.size());
    PlaneClosure(closure, map, tables, decider, options).run();
}

} // namespace arcproof
