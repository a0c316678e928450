#include "prover/output/figures/parameter_gallery.hpp"

#include <fmt/format.h>

#include "prover/output/figures/parameter_figures.hpp"
#include "prover/search/parameter/subdivision.hpp"

namespace arcproof::families {
namespace {

constexpr int values_for_rectangles = 6, values_for_entropy = 36;

class FamilyPainter {
public:
    FamilyPainter(const Document& document, const std::vector<Outcome>& outcomes,
                  const figures::GalleryOptions& options)
        : document_(document), parameter_(*document.statement.space.parameter), outcomes_(outcomes), options_(options) {
    }

    figures::Gallery paint() && {
        const std::set<std::string> own{"rectangles", entropy_kind, "refutations"};
        const std::set<std::string>& wanted = options_.only.empty() ? own : options_.only;
        if (wanted.contains("rectangles"))
            attempt("rectangles",
                    [&] { return domains_figure(parameter_, members(values_for_rectangles), context()); });
        if (wanted.contains(entropy_kind))
            attempt(entropy_kind, [&] { return entropy_figure(parameter_, members(values_for_entropy), context()); });
        if (wanted.contains("refutations")) refutations();
        for (const std::string& kind : wanted) {
            if (!own.contains(kind))
                gallery_.omissions.push_back({kind, "it needs one value, as in " + example_option(parameter_)});
        }
        return std::move(gallery_);
    }

private:
    const Context& context() const { return options_.context; }

    void attempt(const std::string& name, const std::function<figures::Figure()>& draw) {
        try {
            gallery_.figures.push_back(draw());
            gallery_.figures.back().name = name;
        } catch (const figures::NotApplicable& reason) {
            gallery_.omissions.push_back({name, reason.what(), false});
        } catch (const Undecided& reason) {
            gallery_.omissions.push_back({name, reason.what(), true});
        }
    }

    Statement with_domain_at(const Real& value) const {
        const std::vector<Claim>& claims = document_.statement.claims;
        for (std::size_t k = 0; k < claims.size(); ++k) {
            if (claims[k].kind != Claim::Kind::Bijective || outcomes_[k].verdict != Verdict::Proved) continue;
            Statement statement = at_value(document_.statement, value);
            statement.claims = {claims[k]};
            return statement;
        }
        return extension_at(document_, value, context()).document.statement;
    }

    // Leaves out the values at which no domain is found, unless that is all of them.
    std::vector<FamilyMember> members(int count) const {
        std::vector<FamilyMember> found;
        std::string failure;
        for (const Real& value : whole_interval(parameter_).spread_values(count)) {
            Budget(context()).spend();
            try {
                found.push_back({value, with_domain_at(value)});
            } catch (const Undecided& undecided) {
                failure = fmt::format("for {} = {}, {}", parameter_.name(), value.str(), undecided.what());
            }
        }
        if (found.empty()) throw Undecided(failure);
        return found;
    }

    void refutations() {
        for (std::size_t k = 0; k < outcomes_.size(); ++k) {
            const Outcome& outcome = outcomes_[k];
            const std::string number = std::to_string(k + 1);
            if (outcome.verdict == Verdict::Undecided)
                gallery_.omissions.push_back({"undecided claim " + number, outcome.reason, true});
            if (!outcome.witness) continue;
            attempt("claim-" + number,
                    [&] { return refutation_figure(document_.statement, k, *outcome.witness->parameter, context()); });
        }
    }

    const Document& document_;
    const Parameter& parameter_;
    const std::vector<Outcome>& outcomes_;
    const figures::GalleryOptions& options_;
    figures::Gallery gallery_;
};

} // namespace

figures::Gallery draw_family(const Document& document, const std::vector<Outcome>& outcomes,
                             const figures::GalleryOptions& options) {
    return FamilyPainter(document, outcomes, options).paint();
}

} // namespace arcproof::families
