#include "prover/search/parameter/part.hpp"

#include <fmt/format.h>

#include "base/counted.hpp"
#include "prover/language/print/label.hpp"
#include "prover/language/print/spelling.hpp"
#include "prover/proof/prove.hpp"
#include "prover/search/extension/dual.hpp"
#include "prover/search/guess_prover.hpp"
#include "prover/search/parameter/interpolation.hpp"

namespace arcproof::families {
namespace {

// The definitions of the pieces and of the sets L_i, which follow the pieces in `sets`, and the claims about them.
std::string extension_text(const Document& document, const std::vector<dual::LineSet>& sets) {
    const std::size_t count = sets.size() / 2;
    const std::string pieces = unused_name(document, "K");
    const std::string duals = unused_name(document, "L");
    const auto define = [&](const std::string& name, std::size_t first) {
        std::string lines;
        for (std::size_t k = 0; k < count; ++k)
            lines += fmt::format("{}[{}] = {}\n", name, k + 1, dual::line_set_text(sets[first + k]));
        return spelled_for(document, lines);
    };
    return fmt::format("\n# The intervals over which the natural extension has a constant fibre.\n{0}"
                       "\n# The natural extension is bijective on the union of the products.\n{1}"
                       "claim \"natural extension\": bijective {2}[1..{4}], {3}[1..{4}]\n",
                       define(pieces, 0), define(duals, count), pieces, duals, count);
}

std::string heading(std::size_t pieces, const std::string& values) {
    return fmt::format("# Found by arcproof discover. A natural extension over {}, for {}.\n\n",
                       counted(pieces, "piece"), values);
}

SampledSets extension_sets(const Document& fixed, const Context& context) {
    const Statement statement = with_natural_extension(fixed, context).statement;
    return sets_of_claim(statement, statement.claims.front(), context);
}

// As holds_up_to(), but from the right end of the interval to the left.
RealAlgebraic holds_down_to(const Statement& statement, const Context& context) {
    const Parameter& parameter = *statement.space.parameter;
    Space space = statement.space;
    space.parameter = std::make_shared<const Parameter>(parameter.name(), -parameter.to(), -parameter.from());
    const Real reflected = -space.parameter->value();
    return -holds_up_to(with_numbers(statement, space, [&](const Real& x) { return with_parameter(x, reflected); }),
                        context);
}

// One formula for the natural extension, on any interval on which its ends are in order.
class Conjecture {
public:
    Conjecture(const Document& document, const std::vector<dual::LineSet>& sets, const Context& context)
        : document_(document), pieces_(sets.size() / 2), formula_(extension_text(document, sets)), context_(context) {}

    std::optional<ExtensionTheorem> prove_on(const ValueInterval& part) const {
        std::string text = text_on(part);
        const Statement statement = read_back(text).statement;
        Result result = prove(statement, context_);
        if (result.outcomes.front().verdict != Verdict::Proved) return std::nullopt;
        return ExtensionTheorem{pieces_, {std::move(text), std::move(result.certificate), {statement.claims[0].name}}};
    }

    ValueInterval extent_around(const Real& value, const ValueInterval& within) const {
        return {holds_down_to(read_back(text_on({within.from, value})).statement, context_),
                holds_up_to(read_back(text_on({value, within.to})).statement, context_)};
    }

private:
    std::string text_on(const ValueInterval& part) const {
        return heading(pieces_, "every value of the parameter") + definitions_within(document_, part) + formula_;
    }

    const Document& document_;
    std::size_t pieces_;
    std::string formula_;
    Context context_;
};

} // namespace

Document with_natural_extension(const Document& document, const Context& context) {
    const SearchOptions quiet{context};
    GuessProver prover(document.definitions, quiet);
    if (find_natural_extension(document, context, std::ref(prover))) return read_back(prover.theorem().text);
    // The search gives no reason. These throw if the time is up, or if there is no map.
    context.throw_if_stopped();
    System(document.statement, context).map();
    throw Undecided(prover.undecided().value_or("no natural extension was found"));
}

ExtensionTheorem discover_at(const Document& document, const RealAlgebraic& value, const Context& context) {
    const Document fixed = at_value(document, value);
    const std::vector<dual::LineSet> sets = extension_sets(fixed, context).sets;
    const std::size_t pieces = sets.size() / 2;
    const std::string text =
        heading(pieces, "one value of the parameter") + fixed.definitions + extension_text(fixed, sets);
    return {pieces, prove_text(text, context)};
}

PartGuess guess_part(const Document& document, const ValueInterval& window, const ValueInterval& within,
                     const Context& context) {
    const std::vector<dual::LineSet> sets =
        interpolate_sets(*document.statement.space.parameter, window,
                         [&](const Real& value) { return extension_sets(at_value(document, value), context); });
    const Real value = generic_value(window);
    return {value, sets, where_ordered(sets, value, within)};
}

std::pair<ValueInterval, ExtensionTheorem> prove_part(const Document& document, const PartGuess& guess,
                                                      const Context& context) {
    const Conjecture conjecture(document, guess.sets, context);
    // As a rule a formula holds until one of its pieces shrinks to a point, and then one proof is all it takes.
    ValueInterval part = guess.values;
    std::optional<ExtensionTheorem> found = conjecture.prove_on(part);
    if (!found) {
        part = conjecture.extent_around(guess.value, part);
        if (part.from < part.to) found = conjecture.prove_on(part);
    }
    if (!found) throw Undecided("a natural extension was found, but could not be proved for the values nearby");
    return {std::move(part), std::move(*found)};
}

} // namespace arcproof::families
