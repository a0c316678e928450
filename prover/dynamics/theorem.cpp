#include "prover/dynamics/theorem.hpp"

#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/precondition.hpp"
#include "prover/language/print/print.hpp"
#include "prover/language/print/spelling.hpp"

namespace arcproof {
namespace {

constexpr std::size_t line_width = 116; // of a claim that can be broken

Expression index_number(std::size_t index) { return expression::rational(static_cast<std::int64_t>(index)); }

// The parts of the formula between which a line may be broken.
std::vector<std::string> phrases_of(const Assertion& claim) {
    std::vector<std::string> phrases;
    const auto add = [&](const std::vector<Expression>& terms, std::string before) {
        for (const Expression& term : terms) phrases.push_back(std::exchange(before, "or ") + cf_text(term));
    };
    const std::string word(language::claim_word(claim.kind));
    if (claim.kind == Claim::Kind::Subset) {
        add(claim.left, "");
        add(claim.right, word + " ");
    } else if (claim.right.empty()) {
        phrases.push_back(claim.left.empty() ? word : word + " " + cf_text(claim.left.front()));
    } else {
        const std::string left = cf_text(expression::join_all(claim.left, Operator::Or));
        add(claim.right, claim.kind == Claim::Kind::Equal ? left + " = " : word + " " + left + ", ");
    }
    return phrases;
}

std::string entry_text(const std::string& comment) { return comment.empty() ? "\n" : "# " + comment + "\n"; }

std::string entry_text(const Assertion& claim) {
    const std::string opening = "claim \"" + claim.name + (claim.expect_refuted ? "\" expect refuted: " : "\": ");
    if (!claim.left_out.empty()) return entry_text(claim.left_out + ":") + entry_text(opening + claim.formula());
    const std::vector<std::string> phrases = phrases_of(claim);
    std::string text = opening + phrases[0];
    std::size_t column = text.size();
    for (std::size_t k = 1; k < phrases.size(); ++k) {
        const bool fits = column + 1 + phrases[k].size() <= line_width;
        text += (fits ? " " : "\n    ") + phrases[k];
        column = (fits ? column + 1 : 4) + phrases[k].size();
    }
    return text + "\n";
}

std::string images_text(const std::string& name, const NamedSets::Images& run) {
    std::string image = run.count == 1 ? fmt::format("{}[{}]", name, run.first + 1 - run.back)
                                       : fmt::format("{}[{} - {}]", name, run.variable, run.back);
    if (run.mirror) image = "conj(" + image + ")";
    if (run.unit != 1) image = number_text(run.unit) + " * " + image;
    if (run.count == 1) return fmt::format("{}[{}] = {}\n", name, run.first + 1, image);
    return fmt::format("{0}[{1}] = {2} for {1} in {3}..{4}\n", name, run.variable, image, run.first + 1,
                       run.first + run.count);
}

std::string hole_per_line(const Expression& complement) {
    const Expression& holes = complement.children.front();
    std::vector<std::string> lines;
    if (holes.kind != Expression::Kind::Boolean || holes.children.back().joined_by != Operator::Or)
        return cf_text(complement);
    std::ranges::transform(holes.children, std::back_inserter(lines), cf_text);
    return fmt::format("not ({})", fmt::join(lines, "\n    or "));
}

std::string entry_text(const std::shared_ptr<const NamedSets>& named) {
    std::string text;
    auto run = named->images.begin();
    for (std::size_t k = 0; k < named->size();) {
        if (run != named->images.end() && run->first == k) {
            text += images_text(named->name, *run);
            k += (run++)->count;
        } else {
            const WrittenSet& set = named->sets[k];
            text += fmt::format("{}[{}] = {}\n", named->name, ++k,
                                named->has_hole_per_line ? hole_per_line(set.formula) : set.text());
        }
    }
    return text;
}

Document read_text(const std::string& text) {
    try {
        return load_text(text, "found.cf");
    } catch (const InputError& error) {
        throw Undecided(std::string("what was found is past the limits of the language:\n") + error.what(), Stop::Size);
    }
}

void require_expected_verdicts(const Trial& trial, const Context& context) {
    const std::vector<Claim>& claims = trial.file.document.statement.claims;
    for (std::size_t k = 0; k < claims.size(); ++k) {
        const Outcome& outcome = trial.outcomes[k];
        if (outcome.verdict == Verdict::Undecided) {
            // Each claim has its own work limit, but they share the time: which of them it stops says nothing.
            const Claim& blamed = context.is_stopped() ? claims.back() : claims[k];
            throw Undecided(fmt::format("cannot prove \"{}\": {}", blamed.name, outcome.reason), outcome.stop);
        }
        if ((outcome.verdict == Verdict::Refuted) != trial.file.document.sources[k].expect_refuted) {
            throw InternalFault(fmt::format("\"{}\" is {}", claims[k].name, to_string(outcome.verdict)));
        }
    }
}

// Nothing if the aim is refuted, and that was allowed for.
std::optional<ProvedTheorem> prove_aim(Theorem theorem, const Context& context, bool may_be_false) {
    while (true) {
        Trial trial = try_theorem(theorem, context);
        ARCPROOF_EXPECTS(!trial.outcomes.empty());
        if (may_be_false && trial.outcomes.back().verdict == Verdict::Refuted) return std::nullopt;
        if (make_room(theorem, trial.file.document.statement.claims, trial.outcomes)) continue;
        require_expected_verdicts(trial, context);
        return std::move(trial.file);
    }
}

} // namespace

std::vector<Shape> NamedSets::shapes() const {
    std::vector<Shape> out;
    std::ranges::transform(sets, std::back_inserter(out), &WrittenSet::shape);
    return out;
}

Expression NamedSets::label(std::size_t position) const {
    return {.kind = Expression::Kind::Index, .text = name, .children = {index_number(position + 1)}};
}

Expression NamedSets::list() const {
    const Expression range{.kind = Expression::Kind::Range, .children = {index_number(1), index_number(size())}};
    return {.kind = Expression::Kind::Index, .text = name, .children = {range}};
}

std::string Assertion::formula() const { return fmt::format("{}", fmt::join(phrases_of(*this), " ")); }

Assertion well_defined(const Statement& statement, bool expect_refuted) {
    if (statement.digits.kind == Digits::Kind::Branches)
        return {"the branches form a map", Claim::Kind::Map, {}, {}, expect_refuted};
    return {"the digits are a choice function", Claim::Kind::Choice, {}, {}, expect_refuted};
}

Theorem::Theorem(const Document& document)
    : definitions_(document.definitions),
      parameter_(document.statement.space.parameter ? document.statement.space.parameter->name() : ""),
      declaration_(document.declaration), taken_names_(document.defined_names) {}

Theorem& Theorem::confine(const ValueInterval& values) {
    ARCPROOF_EXPECTS(!parameter_.empty());
    values_ = values;
    return *this;
}

Theorem& Theorem::fix(const RealAlgebraic& value) {
    ARCPROOF_EXPECTS(!parameter_.empty());
    values_ = value;
    return *this;
}

Theorem& Theorem::paragraph(const std::string& comment) {
    entries_.emplace_back(std::string());
    return comment.empty() ? *this : this->comment(comment);
}

Theorem& Theorem::comment(const std::string& line) {
    entries_.emplace_back(line);
    return *this;
}

Theorem& Theorem::define(NamedSets sets) {
    entries_.emplace_back(std::make_shared<const NamedSets>(std::move(sets)));
    return *this;
}

Theorem& Theorem::claim(Assertion assertion) {
    entries_.emplace_back(std::move(assertion));
    return *this;
}

void Theorem::leave_out(const std::string& name, const std::string& reason) {
    for (auto& entry : entries_) {
        auto* assertion = std::get_if<Assertion>(&entry);
        if (assertion != nullptr && assertion->name == name) assertion->left_out = reason;
    }
}

Theorem Theorem::without_last_paragraph() const {
    Theorem shorter = *this;
    for (bool is_start = false; !is_start && !shorter.entries_.empty(); shorter.entries_.pop_back()) {
        const auto* line = std::get_if<std::string>(&shorter.entries_.back());
        is_start = line != nullptr && line->empty();
    }
    return shorter;
}

const NamedSets& Theorem::last_sets(std::size_t before) const {
    const auto found = std::find_if(entries_.rbegin(), entries_.rend(), [&](const auto& entry) {
        return std::holds_alternative<Sets>(entry) && before-- == 0;
    });
    ARCPROOF_EXPECTS(found != entries_.rend());
    return *std::get<Sets>(*found);
}

std::string Theorem::definitions() const {
    std::string line;
    if (const auto* value = std::get_if<RealAlgebraic>(&values_)) line = parameter_ + " = " + value_text(*value);
    if (const auto* part = std::get_if<ValueInterval>(&values_))
        line =
            fmt::format("parameter {} in interval({}, {})", parameter_, value_text(part->from), value_text(part->to));
    if (line.empty()) return definitions_;
    return definitions_.substr(0, declaration_) + spelled_for(taken_names_, line) +
           definitions_.substr(definitions_.find('\n', declaration_));
}

std::string Theorem::text() const {
    std::string added;
    for (const auto& entry : entries_) added += std::visit([](const auto& one) { return entry_text(one); }, entry);
    return definitions() + spelled_for(taken_names_, std::move(added));
}

Document Theorem::load() const { return read_text(text()); }

Trial try_theorem(Theorem theorem, const Context& context) {
    ProvedTheorem file{std::move(theorem)};
    file.text = file.content.text();
    file.document = read_text(file.text);
    Result result = prove(file.document.statement, context);
    file.certificate = std::move(result.certificate);
    for (std::size_t k = 0; k < result.outcomes.size(); ++k) {
        if (result.outcomes[k].verdict == Verdict::Proved)
            file.claims.push_back(file.document.statement.claims[k].name);
    }
    return {std::move(file), std::move(result.outcomes)};
}

bool make_room(Theorem& theorem, const std::vector<Claim>& claims, const std::vector<Outcome>& outcomes) {
    const auto stopped = std::ranges::find(outcomes, Stop::Checker, &Outcome::stop);
    for (std::size_t k = 0; stopped != outcomes.end() && std::cmp_less(k, stopped - outcomes.begin()); ++k) {
        const bool is_building = claims[k].kind == Claim::Kind::BuildingBy || claims[k].kind == Claim::Kind::Building;
        if (!is_building || outcomes[k].verdict != Verdict::Proved) continue;
        theorem.leave_out(claims[k].name,
                          "Proved too, but left out, since all claims together are past the checker's limits");
        return true;
    }
    return false;
}

ProvedTheorem prove_theorem(Theorem theorem, const Context& context) {
    return prove_aim(std::move(theorem), context, false).value();
}

std::optional<ProvedTheorem> prove_guess(Theorem theorem, const Context& context) {
    return prove_aim(std::move(theorem), context, true);
}

} // namespace arcproof
