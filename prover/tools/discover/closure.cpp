// The closure in the plane: for each circle c and digit a, S(c) − a joins the circles if it cuts the domain of a.
#include "prover/tools/discover/closure.hpp"

#include <map>
#include <unordered_set>

#include "prover/tools/discover/digit_scan.hpp"
#include "prover/tools/discover/line.hpp"
#include "prover/tools/discover/rounds.hpp"

namespace arcproof {
namespace {

class PlaneClosure {
public:
    PlaneClosure(Model& model, const SearchOptions& options)
        : options_(options), algorithm_(model.map().families[0]), decider_(model.decider()), budget_(options.limits),
          domains_(model), scan_(algorithm_, domains_, budget_), misses_(domains_.shapes().size()) {}

    Closure run() {
        const Shape fundamental = decider_.simplify(algorithm_.source);
        for (const Form& form : fundamental.forms()) circles_.add(form);
        for (const Shape& domain : domains_.shapes()) {
            for (const Form& form : domain.forms()) circles_.add(form);
            samples_.push_back(*decider_.find_point(domain));
        }
        auto growth = run_rounds(circles_, algorithm_.space, options_, [&](std::uint32_t circle) {
            images_.push_back(circles_.list()[circle].image(algorithm_.mobius).primitive());
            follow(circle, images_.back().is_line() ? scan_.reach({images_.back()}) : 0);
        });
        // Digits further along a line give no new circles, but may lead to other faces.
        const Real reach = scan_.reach(images_);
        for (std::uint32_t circle = 0; circle < images_.size(); ++circle) {
            if (images_[circle].is_line()) follow(circle, reach);
        }
        return {algorithm_.space, algorithm_.mobius, circles_.list(), std::move(growth),
                fundamental,      domains_.shapes(), take_letters()};
    }

private:
    void follow(std::uint32_t source, const Real& reach) {
        const Form& image = images_[source];
        for (const Index& digit : scan_.along(image, reach)) {
            if (circles_.size() > options_.max_circles) return; // the rounds end at the next circle
            Letter* letter = letter_of(digit);
            if (letter == nullptr) continue;
            const Form moved = image.shifted(letter->digit);
            if (const auto target = enlist(unoriented(moved), letter->domain)) {
                letter->links.push_back({source, *target, moved.leading_sign() < 0});
            }
        }
    }

    // A known circle is linked without a test: the link is true even if the circle misses the domain.
    std::optional<std::uint32_t> enlist(const Form& circle, std::uint32_t domain) {
        if (const auto known = circles_.find(circle)) return known;
        if (misses_[domain].contains(circle)) return std::nullopt;
        if (cuts(circle, domain)) return circles_.add(circle);
        misses_[domain].insert(circle);
        return std::nullopt;
    }

    bool cuts(const Form& circle, std::uint32_t domain) {
        budget_.spend(16);
        const int sign = circle.at(samples_[domain]).sign();
        return sign == 0 || !decider_.subset(domains_.shapes()[domain], Shape(sign > 0 ? circle : -circle));
    }

    Letter* letter_of(const Index& digit) {
        const auto [place, is_new] = letters_.try_emplace(digit);
        std::optional<Letter>& letter = place->second;
        if (const auto domain = is_new ? domains_.of(digit) : std::nullopt) {
            budget_.spend(4);
            letter = Letter{algorithm_.lattice.at(digit), *domain};
        }
        return letter ? &*letter : nullptr;
    }

    std::vector<Letter> take_letters() {
        const Mobius back = algorithm_.mobius.inverse();
        std::vector<Letter> letters;
        for (auto& [digit, letter] : letters_) {
            if (!letter || letter->links.empty()) continue;
            std::sort(letter->links.begin(), letter->links.end());
            letter->links.erase(std::unique(letter->links.begin(), letter->links.end()), letter->links.end());
            letter->sample = back.apply(samples_[letter->domain] + letter->digit).value();
            letters.push_back(std::move(*letter));
        }
        return letters;
    }

    const SearchOptions& options_;
    const BranchFamily& algorithm_;
    Decider& decider_;
    Budget budget_;
    Domains domains_;
    DigitScan scan_;
    CircleSet circles_;
    std::vector<Form> images_;                           // S(c) for each circle c that has been followed
    std::vector<Complex> samples_;                       // a point inside each domain
    std::vector<std::unordered_set<Form, Hash>> misses_; // circles known not to cut each domain
    std::map<Index, std::optional<Letter>> letters_;     // nothing for a digit that G does not use
};

} // namespace

Closure close_circles(Model& model, const SearchOptions& options) {
    return model.map().space.line ? close_end_points(model, options) : PlaneClosure(model, options).run();
}

} // namespace arcproof
