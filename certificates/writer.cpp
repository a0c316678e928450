#include "certificates/writer.hpp"

#include <set>
#include <sstream>

#include "certificates/line.hpp"
#include "geometry/numbers/parameter.hpp"
#include "geometry/solver/word_map.hpp"

namespace arcproof {
namespace {

constexpr std::array region_words{"form", "ge",     "frac",  "and",         "or",   "not",      "shift", "scale",
                                  "conj", "invert", "union", "fundamental", "cell", "cylinder", "gauss"};
constexpr std::array claim_words{"equal",    "subset",        "disjoint",    "choice", "partition",
                                 "building", "weak-building", "building-by", "tiling", "markov",
                                 "trapping", "system",        "bijective",   "map"};
constexpr std::array digits_words{"none", "regions", "nearest", "nearest-to", "walk", "branches"};
constexpr std::array fact_words{"bound",   "entry", "lattice",     "table", "tiles",
                                "members", "map",   "fundamental", "image"};
constexpr std::array rule_words{"false", "branch", "sum",  "product", "cuts", "halves", "cut",  "mod",  "cone",
                                "slide", "move",   "grid", "window",  "case", "point",  "each", "whole"};

template <class Words, class Enum>
const char* word(const Words& words, Enum value) {
    return words.at(static_cast<std::size_t>(value));
}

using certificate::Line;
using certificate::list_token;
using certificate::Reference;

Line with_field(Line line, const Space& space) {
    if (!space.general_field) return line << Real(space.d);
    const IsolatedRoot& theta = space.general_field->theta();
    return line << "root" << list_token(theta.polynomial, ":") << theta.low << theta.high;
}

Reference plain(std::size_t number) { return {"", number}; }

// Each region, form and step is written when it is first needed, and once.
class Writer {
public:
    Writer(const Statement& statement, const Regions& regions) : statement_(statement), regions_(regions) {}

    void write_statement(const std::vector<std::size_t>& claims, bool with_names,
                         const std::optional<std::array<IsolatedRoot, 2>>& ends = {}) {
        emit(with_field(Line() << "space" << (statement_.space.line ? "line" : "plane"), statement_.space));
        if (ends) emit(Line() << "parameter" << (*ends)[0] << (*ends)[1]);
        emit(Line() << "inversion" << statement_.inversion.b / statement_.inversion.c
                    << map_word(statement_.inversion.mirror));
        std::vector<Line> lines = digits_lines();
        for (const std::size_t claim : claims) lines.push_back(claim_line(statement_.claims[claim]));
        if (with_names) write_names(claims);
        for (const Line& line : lines) emit(line);
    }

    // The facts, and the verdicts of those claims that are stated.
    void write_proof(const CertificateContents& contents, const std::vector<std::size_t>& stated) {
        for (const Fact& fact : contents.facts) write_fact(fact, *contents.fact_evidence);
        for (const DecidedClaim& decided : contents.claims) {
            const auto place = std::ranges::lower_bound(stated, decided.claim);
            if (place != stated.end() && *place == decided.claim)
                write_verdict(decided, static_cast<std::size_t>(place - stated.begin()), *contents.fact_evidence);
        }
    }

    void write_fact(const Fact& fact, const Evidence& evidence) {
        Line line;
        line << word(fact_words, fact.kind);
        if (fact.kind == Fact::Kind::Entry || fact.kind == Fact::Kind::Lattice) put_family(line, fact.family);
        for (const RegionId id : fact.regions) line << region(id);
        if (fact.kind == Fact::Kind::Bound || fact.kind == Fact::Kind::Tiles) line << fact.box;
        if (fact.kind == Fact::Kind::Table) line << fact.radius;
        if (fact.kind == Fact::Kind::Members) line << plain(fact.branch_family) << fact.census.range;
        if (fact.census.box) line << *fact.census.box << region(fact.census.support);
        for (const StepId id : fact.steps) line << step({&evidence, id});
        for (const auto& [family, digit] : fact.listed) {
            if (statement_.digits.kind == Digits::Kind::Branches) line << plain(family);
            line << digit;
        }
        emit(line);
    }

    void write_verdict(const DecidedClaim& claim, std::size_t number, const Evidence& fact_evidence) {
        for (const Reach& reach : claim.reaches) {
            Line line;
            line << (reach.is_fibres ? "fibres" : "reach") << plain(number);
            if (reach.is_fibres) line << plain(reach.family) << reach.census.range;
            line << *reach.census.box;
            if (reach.step) line << step({&fact_evidence, *reach.step});
            emit(line);
        }
        if (claim.faces && with_faces_.insert(statement_.claims[claim.claim].sets).second)
            write_faces(*claim.faces, number);
        Line line;
        line << (claim.failed_obligation ? "refuted" : "proved") << plain(number);
        if (claim.failed_obligation) line << plain(*claim.failed_obligation);
        for (const StepRef& ref : claim.steps) line << step(ref);
        emit(line);
    }

    void emit(const Line& line) { (out_ += line.text()) += '\n'; }
    std::string take() { return std::exchange(out_, {}); }

private:
    static constexpr std::uint32_t unwritten = UINT32_MAX;

    // What each step and each literal of one Evidence is called in the certificate.
    struct Numbering {
        const Evidence* evidence;
        std::vector<std::uint32_t> steps, forms;
    };

    static const char* map_word(bool mirror) { return mirror ? "conj" : "z"; }

    // The names of the parameter and of the variables belong to no region, so they go with the first.
    void write_names(const std::vector<std::size_t>& claims) {
        const auto suggest = [&](std::string label, const std::vector<std::string>& names) {
            if (names.empty() || region_numbers_.empty()) return;
            for (const std::string& name : names) label += " " + name;
            emit(Line() << "name" << Reference{"r", 0} << '"' + label + '"');
        };
        if (const auto& parameter = statement_.space.parameter) suggest("parameter:", {parameter->name()});
        const std::vector<BranchRule>& branches = statement_.digits.branches;
        for (std::size_t k = 0; k < branches.size(); ++k)
            suggest("branch " + std::to_string(k) + ":", branches[k].variables);
        for (std::size_t k = 0; k < claims.size(); ++k)
            suggest("claim " + std::to_string(k) + ":", statement_.claims[claims[k]].variables);
        for (const auto& [name, id] : statement_.names) {
            if (region_numbers_.contains(id)) emit(Line() << "name" << region(id) << '"' + name + '"');
        }
    }

    void write_faces(const FacesFact& fact, std::size_t claim) {
        Line line;
        line << "faces" << plain(claim);
        for (const StepRef& ref : fact.each_piece) line << step(ref);
        line << step(fact.tree);
        for (const Literal wall : fact.walls)
            line << Reference{"f", literal(numberings_.at(fact.tree.evidence), wall).number};
        emit(line);
    }

    std::vector<Line> digits_lines() {
        const Digits& digits = statement_.digits;
        std::vector<Line> lines(1);
        if (!digits.unsupported.empty()) return {Line() << "digits none"};
        lines[0] << "digits" << word(digits_words, digits.kind);
        if (digits.kind == Digits::Kind::NearestTo) lines[0] << digits.target;
        if (digits.kind == Digits::Kind::Walk) lines[0] << region(digits.home);
        for (const DigitRule& rule : digits.rules) {
            put_family(lines.emplace_back() << "rule", rule.family);
            if (digits.kind == Digits::Kind::Regions) lines.back() << region(rule.region);
        }
        if (digits.kind == Digits::Kind::Branches) lines[0] << region(digits.domain);
        for (const BranchRule& rule : digits.branches) {
            put_family(lines.emplace_back() << "branch" << rule.mobius, rule.digits);
            lines.back() << region(rule.source) << region(rule.target);
        }
        return lines;
    }

    Line claim_line(const Claim& claim) {
        Line line;
        line << "claim" << word(claim_words, claim.kind);
        if (claim.compares_sets()) line << region(claim.condition);
        for (const RegionId id : claim.sets) line << region(id);
        for (const RegionId id : claim.duals) line << region(id);
        return line << '"' + claim.name + '"';
    }

    void put_family(Line& line, const Family& family) {
        line << Real(family.arity) << family.offset << region(family.condition);
    }

    Reference region(RegionId id) {
        if (const auto found = region_numbers_.find(id); found != region_numbers_.end()) return {"r", found->second};
        using Kind = Region::Kind;
        const Region& node = regions_[id];
        Line line;
        line << word(region_words, node.kind);
        if (node.kind == Kind::Form) line << node.form;
        if (node.kind == Kind::Ge || node.kind == Kind::Frac) line << node.affine;
        if (node.kind == Kind::Frac) line << node.bound;
        if (node.kind == Kind::Shift || node.kind == Kind::Cell || node.kind == Kind::Cylinder)
            line << node.family.offset;
        if (node.kind == Kind::Scale) line << node.family.offset.base;
        if (node.kind == Kind::Union) put_family(line, node.family);
        for (const RegionId child : node.children) line << region(child);
        const Reference name{"r", region_numbers_.size()};
        region_numbers_.emplace(id, name.number);
        emit(Line() << name << line.text());
        return name;
    }

    // The lines of one kind, by the hashes of their bodies. Should two differ and have one hash, the cost is only that
    // a line may be written twice.
    struct Known {
        WordMap<std::uint32_t> numbers;
        std::vector<std::pair<std::size_t, std::size_t>> bodies; // the start and the length of each, in the text
    };

    std::uint32_t define(Known& known, std::string_view prefix, const Line& line) {
        const std::string_view body = line.text();
        const std::uint64_t hash = std::hash<std::string_view>()(body) / 2;
        if (const std::optional<std::uint32_t> number = known.numbers.find(hash)) {
            const auto [start, length] = known.bodies[*number];
            if (std::string_view(out_).substr(start, length) == body) return *number;
        }
        const std::uint32_t number = known.numbers.set(hash, static_cast<std::uint32_t>(known.bodies.size()));
        name_.clear();
        emit(name_ << Reference{prefix, number} << body);
        known.bodies.emplace_back(out_.size() - 1 - body.size(), body.size());
        return number;
    }

    Reference literal(Numbering& numbering, Literal id) {
        std::uint32_t& number = numbering.forms[id / 2];
        if (number == unwritten) {
            number =
                define(forms_, "f", Line() << (point_of(id) == Z ? "z" : "w") << numbering.evidence->forms[id & ~1U]);
        }
        return {id % 2 == 0 ? "+f" : "-f", number};
    }

    Reference step(const StepRef& ref) {
        const auto [entry, is_new] = numberings_.try_emplace(ref.evidence);
        if (is_new) {
            entry->second = {ref.evidence, std::vector(ref.evidence->proof.size(), unwritten),
                             std::vector(ref.evidence->forms.size() * 2, unwritten)};
        }
        write_step(entry->second, ref.step);
        return {"p", entry->second.steps[ref.step]};
    }

    void write_step(Numbering& numbering, StepId id) {
        if (numbering.steps[id] != unwritten) return;
        const Step step = numbering.evidence->proof[id];
        for (const StepId child : step.children) write_step(numbering, child);
        body_.clear();
        put_arguments(body_ << word(rule_words, step.rule), step, numbering);
        // A branch is written on the positive side of its form.
        const bool reversed = step.rule == Rule::Branch && step.literals[0] % 2 != 0;
        for (std::size_t k = 0; k < step.children.size(); ++k) {
            body_ << Reference{"p", numbering.steps[step.children[reversed ? 1 - k : k]]};
        }
        numbering.steps[id] = define(steps_, "p", body_);
    }

    void put_arguments(Line& line, const Step& step, Numbering& numbering) {
        const char* point = step.which == Z ? "z" : "w";
        switch (step.rule) {
        case Rule::Branch: line << Reference{"f", literal(numbering, step.literals[0]).number}; break;
        case Rule::Sum:
        case Rule::Product:
            for (std::size_t k = 0; k < step.literals.size(); ++k) {
                const std::size_t factors = step.rule == Rule::Sum ? 1 : 2;
                if (k % factors == 0) line << step.numbers[k / factors];
                line << literal(numbering, step.literals[k]);
            }
            break;
        case Rule::Each:
        case Rule::Whole:
            for (const Literal id : step.literals) line << literal(numbering, id);
            break;
        case Rule::Cuts: line << point << plain(step.numbers.size()) << step.numbers; break;
        case Rule::Slide:
            line << point << step.numbers.first(4) << plain(step.numbers.size() - 4) << step.numbers.subspan(4);
            break;
        case Rule::Halves:
        case Rule::Cut:
        case Rule::Mod: line << (step.which == 0 ? "s" : "t") << step.numbers; break;
        case Rule::Move:
        case Rule::Grid:
            line << point << step.numbers.first(8) << map_word(step.mirror) << step.numbers.subspan(8);
            break;
        case Rule::Window: line << point << step.numbers; break;
        case Rule::Case: line << point << region(static_cast<RegionId>(step.numbers[0].to_int().value())); break;
        default: line << step.numbers;
        }
    }

    const Statement& statement_;
    const Regions& regions_;
    std::string out_;
    Line body_, name_; // reused, to save allocations
    std::unordered_map<RegionId, std::size_t> region_numbers_;
    std::unordered_map<const Evidence*, Numbering> numberings_;
    Known forms_, steps_;
    std::set<std::vector<RegionId>> with_faces_; // lists of pieces
};

// Version 1 cannot tell whether a digit with an irrational step is a given lone digit.
bool has_lone_digit(const CertificateContents& contents) {
    const auto is_lone = [](const auto& item) { return item.family.arity == 0; };
    const auto is_lone_entry = [&](const Fact& fact) { return fact.kind == Fact::Kind::Entry && is_lone(fact); };
    return std::ranges::any_of(contents.statement->digits.rules, is_lone) ||
           std::ranges::any_of(contents.facts, is_lone_entry);
}

bool needs_format_2(const CertificateContents& contents) {
    const Statement& statement = *contents.statement;
    const auto is_new = [&](const DecidedClaim& decided) {
        return statement.claims[decided.claim].kind == Claim::Kind::Map || decided.faces != nullptr ||
               std::ranges::any_of(decided.reaches, &Reach::is_fibres);
    };
    const bool has_irrationals = statement.space.line && statement.space.d != 1;
    return statement.space.general_field || statement.digits.kind == Digits::Kind::Branches ||
           std::ranges::any_of(contents.claims, is_new) || (has_irrationals && has_lone_digit(contents));
}

} // namespace

std::string write_certificate(const CertificateContents& contents) {
    Writer writer(*contents.statement, *contents.regions);
    writer.emit(Line() << "arcproof-certificate" << (needs_format_2(contents) ? "2" : "1"));
    std::vector<std::size_t> claims;
    claims.reserve(contents.claims.size());
    for (const DecidedClaim& decided : contents.claims) claims.push_back(decided.claim);
    writer.write_statement(claims, true);
    writer.emit(Line() << "proof");
    writer.write_proof(contents, claims);
    writer.emit(Line() << "end");
    return writer.take();
}

std::string write_certificate(const Statement& statement, const std::vector<std::size_t>& claims,
                              const std::array<IsolatedRoot, 2>& ends, const std::vector<Section>& sections) {
    Writer head(statement, statement.regions);
    head.write_statement(claims, true, ends);
    std::string text = "arcproof-certificate 2\n" + head.take() + "proof\n";
    for (const auto& [contents, at, upto] : sections) {
        // The section's statement is written only to give its regions the numbers that they have in the whole one.
        Writer writer(*contents.statement, *contents.regions);
        writer.write_statement(claims, false);
        writer.take();
        if (at) writer.emit(with_field(Line() << "at", contents.statement->space) << (*at)[0] << (*at)[1]);
        if (!at) writer.emit(upto ? Line() << "upto" << *upto : Line() << "upto");
        writer.write_proof(contents, claims);
        text += writer.take() + "done\n";
    }
    return text + "end\n";
}

std::vector<std::string> statement_lines(const Statement& statement, const std::vector<std::size_t>& claims) {
    Writer writer(statement, statement.regions);
    const auto& parameter = statement.space.parameter;
    writer.write_statement(claims, false, parameter ? std::optional(parameter->isolated_ends()) : std::nullopt);
    std::istringstream text(writer.take());
    std::vector<std::string> lines;
    for (std::string line; std::getline(text, line);) lines.push_back(line);
    return lines;
}

} // namespace arcproof
