#include "prover/language/evaluate/warnings.hpp"

#include "prover/language/evaluate/regions/condition.hpp"
#include "prover/language/evaluate/regions/substitution.hpp"
#include "prover/language/limits.hpp"
#include "prover/language/syntax/lexer.hpp"

namespace arcproof::language {
namespace {

constexpr std::size_t most_warnings = 20, most_warnings_of_claim = 3;

// In doubt it says that there are some. The elimination adds regions, so it works on a copy.
bool may_have_values(const Regions& regions, RegionId condition, std::optional<Regions>& copy) {
    try {
        if (condition <= Regions::none) return condition == Regions::all;
        if (small_member(regions, condition, 4) || small_member(regions, condition)) return true;
        return is_satisfiable(copy ? *copy : copy.emplace(regions), condition);
    } catch (const Inexpressible&) {
        return true;
    } catch (const ValueError&) {
        return true;
    }
}

void for_each_word(const Node& node, const std::function<void(const std::string&)>& visit) {
    visit(node.text);
    for (const Node& child : node.children) for_each_word(child, visit);
}

void for_each_word(const Sentence& sentence, const std::function<void(const std::string&)>& visit) {
    for (const Node& part : sentence.parts) for_each_word(part, visit);
    for (const auto* clause : {&sentence.index, &sentence.loop, &sentence.source, &sentence.target}) {
        if (*clause) for_each_word(**clause, visit);
    }
}

template <class Item>
void add_first_few(std::vector<Item>& list, const std::vector<Item>& more) {
    for (const Item& item : more) {
        if (list.size() < most_warnings_of_claim && std::ranges::find(list, item) == list.end()) list.push_back(item);
    }
}

} // namespace

void Warnings::begin(const Sentence& sentence) {
    sentences_.push_back(&sentence);
    std::vector<Found>& found = found_.emplace_back();
    find_misreadings(sentence, defined_, [&](const Span& at, std::string cause) {
        if (found.size() < most_warnings) found.push_back({at, std::move(cause)});
    });
    if (sentence.kind == Sentence::Kind::Parameter || (sentence.kind == Sentence::Kind::Definition && !sentence.index))
        defined_.insert(sentence.text);
}

void Warnings::add_factor_after_part(const Node& part, const Node& product) {
    if (found_.empty()) return; // the expression is not part of a file
    if (found_.back().size() < most_warnings && parts_.insert(&part).second)
        found_.back().push_back({part.span.to(product.children.back().span), factor_after_part(part, product)});
}

void Warnings::note_values(const Node& clause, RegionId condition) {
    const Loop fresh{clause.span, clause.children.back().span};
    loops_.try_emplace({sentences_.size() - 1, clause.span.begin}, fresh).first->second.conditions.insert(condition);
}

void Warnings::add_empty_loops(const Regions& regions) {
    std::optional<Regions> copy;
    std::unordered_map<RegionId, bool> known;
    const auto has_values = [&](RegionId condition) {
        if (!known.contains(condition)) known[condition] = may_have_values(regions, condition, copy);
        return known[condition];
    };
    for (const auto& [place, loop] : loops_) {
        if (std::ranges::any_of(loop.conditions, has_values)) continue;
        found_[place.first].push_back(
            {loop.clause, "this `for` has no values: it runs over the integers, and none meet " +
                              quote(clean_text(loop.condition))});
    }
}

void Warnings::finish(Document& document) {
    add_empty_loops(document.statement.regions);
    for (std::vector<Found>& of_sentence : found_) {
        std::ranges::stable_sort(of_sentence, {}, [](const Found& found) { return found.span.begin; });
        for (const auto& [span, cause] : of_sentence) {
            if (document.warnings.size() < most_warnings)
                document.warnings.push_back({place_of(span), cause, excerpt_of(span)});
        }
    }
    if (!document.warnings.empty()) attach_to_claims(document);
}

// A warning passes from a definition to each statement that uses its name, and from the map to the claims about it.
void Warnings::attach_to_claims(Document& document) const {
    using Few = std::vector<const Found*>;
    std::unordered_map<std::string, Few> of_name;
    Few of_map;
    std::vector<std::pair<Span, Few>> of_claims;
    for (std::size_t k = 0; k < sentences_.size(); ++k) {
        const Sentence& sentence = *sentences_[k];
        Few few;
        for (const Found& found : found_[k]) add_first_few(few, {&found});
        for_each_word(sentence, [&](const std::string& word) {
            if (const auto known = of_name.find(word); known != of_name.end()) add_first_few(few, known->second);
        });
        const bool has_name = sentence.kind == Sentence::Kind::Definition || sentence.kind == Sentence::Kind::Parameter;
        if (sentence.kind == Sentence::Kind::Claim) {
            of_claims.emplace_back(sentence.span, std::move(few));
        } else {
            add_first_few(has_name ? of_name[sentence.text] : of_map, few);
        }
    }
    for (std::size_t k = 0; k < of_claims.size(); ++k) {
        auto& [own, few] = of_claims[k];
        if (is_about_map(document.statement.claims[k], document.statement.regions)) add_first_few(few, of_map);
        for (const Found* found : few) {
            const Span& at = found->span;
            const bool is_here = at.source == own.source;
            const bool is_inside = is_here && at.begin >= own.begin && at.end <= own.end;
            const std::string line = (is_here ? "line " : at.source->name + ", line ") + std::to_string(at.line());
            document.sources[k].warnings.push_back(is_inside ? found->cause : line + ": " + found->cause);
        }
    }
}

} // namespace arcproof::language
