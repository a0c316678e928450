// Each name is defined in the output before it is used, and stands for one thing only, so a label cannot mislead. Only
// short regions are repeated, so the output stays linear.
#include "show.hpp"

#include "checker.hpp"
#include "names.hpp"
#include "recognise.hpp"
#include "vacuity.hpp"

#include <algorithm>
#include <set>

namespace arcproof::checker {
namespace {

constexpr std::size_t longest_repeated = 70, most_notes = 100;

// These stand for the two variables, until it is known what they are called.
const VariableNames slots = {"\1", "\2"};

struct Wording {
    const char *word, *meaning;
};

// In the order of ClaimKind.
constexpr std::array<Wording, 14> wordings = {{
    {"=", "the two sets are the same"},
    {"subset", "the first set lies in the second"},
    {"disjoint", "the two sets do not meet"},
    {"choice", "each point has exactly one digit, and is at a distance of at most 1 from it"},
    {"map", "G is a map"},
    {"partition", "the pieces are not empty, do not overlap, and fill `fundamental`"},
    {"building", "the pieces partition `fundamental`, and each branch takes each piece to a union of pieces"},
    {"weak building", "the pieces partition `fundamental`, and G takes each piece to a union of pieces"},
    {"tiling", "the pieces partition `fundamental`, each branch takes each piece to a union of pieces, and the target "
               "of each branch that G uses (its `into`, or its cell less its digit) holds all of `fundamental`"},
    {"markov", "the pieces partition `fundamental`, each branch takes each piece to a union of pieces, and each branch "
               "applies within one piece only"},
    {"building by", "the sets cut `fundamental` into parts, and each branch takes each part to a union of parts"},
    {"trapping", "the pieces K of the first list partition `fundamental`, and with the sets L of the second, the union "
                 "of the products K x L is mapped into itself when the branch at z moves both z and w"},
    {"system", "the pieces K of the first list partition `fundamental`, and with the sets L of the second, the union "
               "of the products K x L is mapped onto itself when the branch at z moves both z and w"},
    {"bijective", "the pieces K of the first list partition `fundamental`, and with the sets L of the second, the "
                  "union of the products K x L is mapped one-to-one onto itself when the branch at z moves both z "
                  "and w"},
}};

const Wording& wording(ClaimKind kind) { return wordings.at(static_cast<std::size_t>(kind)); }

std::string replaced(const std::string& words, const std::string& from, const std::string& to) {
    std::string result;
    std::size_t start = 0;
    for (std::size_t at = 0; (at = words.find(from, start)) != words.npos; start = at + from.size())
        result.append(words, start, at - start).append(to);
    return result.append(words, start);
}

std::string with_variables(const std::string& words, const VariableNames& names) {
    return replaced(replaced(words, slots[0], names[0]), slots[1], names[1]);
}

// The variables that occur in these words, with a comma between them.
std::string variables_in(const std::string& words) {
    const bool first = words.find(slots[0]) != words.npos, second = words.find(slots[1]) != words.npos;
    return join(first ? slots[0] : "", first && second ? ", " : "", second ? slots[1] : "");
}

std::string bracketed_if(std::string_view signs, const std::string& words) {
    return words.find_first_of(signs) == words.npos ? words : join("(", words, ")");
}

std::string quoted_name(const Claim& claim) {
    return join("\"", replaced(replaced(displayed(claim.name), "\\", "\\\\"), "\"", "\\\""), "\"");
}

class Printer {
public:
    explicit Printer(const Statement& statement)
        : statement_(statement), names_(statement), uses_(statement.regions.size()) {}

    std::string print() {
        print_space();
        print_map();
        for (std::size_t k = 0; k < statement_.claims.size(); ++k) print_claim(k);
        print_meanings();
        try {
            print_warnings();
            print_numbers();
        } catch (const Rejection&) { // The field's arithmetic may be left in any state, so this is the end.
            output_ += "# Further warnings and notes could not be worked out.\n";
        }
        return std::move(output_);
    }

private:
    using Terms = std::initializer_list<std::pair<Number, std::string>>;

    void line(const std::string& words) {
        account_.hold(2 * words.size());
        output_ += words + '\n';
    }

    bool has_digit_rules() const { return statement_.digits > Digits::branches; }

    void print_space() {
        line(in_plane ? "space plane" : "space line");
        if (root_field) line(join(number(Number(Polynomial({0, 1}, 1))), " = ", root_field->definition()));
        if (auto text = statement_.parametric)
            line(join("parameter ", names_.parameter, " in interval(", end(text->from.root()), ", ",
                      end(text->to.root()), ")"));
    }

    void print_map() {
        if (has_digit_rules()) line("inversion " + mobius(statement_.inversion));
        if (const Region* home = statement_.walk_region) line("digit m + n*i for m, n: walk " + use(home));
        for (const Rule& rule : statement_.rules) {
            define({rule.family.condition, rule.region});
            const std::string cell = rule.region ? use(rule.region)
                                     : statement_.digits == Digits::nearest_to
                                         ? "nearest to " + number(statement_.target)
                                         : "nearest";
            line(join("digit ", over(rule.family, affine(rule.family.offset), m_and_n), ": ", cell));
        }
        if (statement_.domain) line("domain " + use(statement_.domain));
        for (const auto& [index, map, digits, source, target] : statement_.branches) {
            define({digits.condition, source, target});
            const std::string digit = affine(digits.offset),
                              formula = mobius(map) + (digit == "0" ? "" : " - " + bracketed_if(" -", digit));
            line(join("branch ", over(digits, formula, names_.variables(join("branch ", index))),
                      unless_all(" on ", source), unless_all(" into ", target)));
        }
    }

    void print_claim(std::size_t index) {
        const Claim& claim = statement_.claims[index];
        const Regions& regions = claim.regions;
        std::string words = wording(claim.kind).word;
        if (claim.kind < ClaimKind::choice) {
            const std::string condition = unless_all(" if ", regions[0]), first = use(regions[1]),
                              second = use(regions[2]);
            words = claim.kind == ClaimKind::disjoint ? join(words, " ", first, ", ", second)
                                                      : join(first, " ", words, " ", second);
            const std::string variables = variables_in(words + condition);
            words += join(variables.empty() ? "" : " for ", variables, condition);
        } else {
            if (!regions.empty()) words += " " + pieces(regions, true);
            if (!claim.duals.empty()) words += ", " + pieces(claim.duals, false);
        }
        line(join("claim ", quoted_name(claim), ": ", with_variables(words, names_.variables(join("claim ", index)))));
    }

    void print_meanings() {
        line("# Everything is up to measure zero. A `for` runs over all integers that meet its `if`.");
        if (statement_.parametric)
            line(join("# A claim is proved if it holds for every ", names_.parameter,
                      " between the two ends, and refuted if it fails for one."));
        if (has_digit_rules()) {
            line("# S is the inversion, `fundamental` is the set of all z - digit(z), and G(z) = S(z) - digit(S(z)) on "
                 "it.");
            line("# Each digit is a branch. G is a map if each point has exactly one digit.");
        } else if (statement_.domain) {
            line("# `fundamental` is the domain. A branch applies where z is in it and in `on`, and the value is in it "
                 "and in `into`.");
            line(
                "# G follows the branch that applies. It is a map if exactly one applies at each point of the domain.");
        }
        if (statement_.digits != Digits::none)
            line(
                "# A claim about G or `fundamental` has a verdict only if G is a map; `map` and `choice` assert that.");
        std::set<ClaimKind> explained;
        for (const Claim& claim : statement_.claims)
            if (explained.insert(claim.kind).second)
                line(join("# `", wording(claim.kind).word, "` means that ", wording(claim.kind).meaning, "."));
    }

    void print_warnings() {
        Vacuity vacuity(statement_.domain);
        if (statement_.domain && vacuity.is_empty(statement_.domain))
            line("warning: the domain is empty, so a claim about G says nothing");
        for (const Claim& claim : statement_.claims) {
            const auto warn = [&](const char* words) { line(join("warning: claim ", quoted_name(claim), words)); };
            const auto every_dual = [&](bool (Vacuity::*test)(const Region*)) {
                return std::ranges::all_of(claim.duals, [&](const Region* dual) { return (vacuity.*test)(dual); });
            };
            if (claim.kind < ClaimKind::choice && has_no_values(*claim.regions[0]))
                warn(" says nothing: no integers meet its condition");
            if (claim.kind >= ClaimKind::trapping && every_dual(&Vacuity::is_empty))
                warn(" says only that its pieces form a partition: every L is empty");
            if (claim.kind == ClaimKind::trapping && every_dual(&Vacuity::is_everything))
                warn(" says only that its pieces form a partition: every L is the whole space");
        }
    }

    void print_numbers() {
        for (const auto& [key, note] : notes_) line("# " + note(key.second));
        if (has_unnoted_) line("# The longer numbers have no note.");
    }

    // Notes are made last, for the shortest numbers.
    std::string noted(const std::string& written, std::function<std::string(const std::string&)> note) {
        notes_.emplace(std::pair(written.size(), written), std::move(note));
        if (notes_.size() <= most_notes) return written;
        notes_.erase(std::prev(notes_.end()));
        has_unnoted_ = true;
        return written;
    }

    std::string number(const Number& c) {
        if (c.in_parameter()) return replaced(text(c), "alpha", names_.parameter);
        if (in_plane || c.is_rational()) return text(c);
        return noted(text(c), [c](const std::string& written) {
            if (c.in_root()) return recognise(written, *root_field, c.in_root()->polynomial);
            const mpz_class d = radicand.exact().get_num(), below = sqrt(d);
            RootField field(Polynomial({-d, 0, 1}, 1), mpq_class(below), mpq_class(below + 1));
            return recognise(written, field, Polynomial::with_coefficients({c.a.exact(), c.b.exact()}));
        });
    }

    std::string end(const Root& root) {
        const Coefficients& p = root.polynomial();
        if (p.size() == 2) return number(-p[0] / p[1]);
        if (!std::ranges::all_of(p, &Number::is_rational)) return root.definition();
        return noted(root.definition(), [narrow = root](const std::string& written) mutable {
            for (int k = 0; k < 64; ++k) narrow.bisect();
            std::vector<mpq_class> coefficients;
            for (const Number& c : narrow.polynomial()) coefficients.push_back(c.a.exact());
            RootField field(Polynomial::with_coefficients(coefficients), narrow.low().exact(), narrow.high().exact());
            return recognise(written, field, Polynomial({0, 1}, 1));
        });
    }

    std::string factor(const Number& c) {
        return c.is_rational() || (c.a.is_zero() && !c.in_root()) ? number(c) : join("(", number(c), ")");
    }

    // c₁·x₁ + c₂·x₂ + …, where an empty x is 1.
    std::string linear(Terms terms) {
        std::string sum;
        for (const auto& [c, x] : terms) {
            if (c.is_zero()) continue;
            const std::string term = x.empty() ? number(c) : c == 1 ? x : c == -1 ? "-" + x : join(factor(c), "*", x);
            sum += sum.empty() ? term : term.starts_with('-') ? " - " + term.substr(1) : " + " + term;
        }
        return sum.empty() ? "0" : sum;
    }

    std::string affine(const Affine& f) { return linear({{f.p, slots[0]}, {f.q, slots[1]}, {f.b, ""}}); }

    std::string inequality(const Form& f) {
        if (!f.a.is_zero())
            return join("|", linear({{1, "z"}, {-f.centre(), ""}}), "|^2", f.a > 0 ? " > " : " < ",
                        number(f.radius_squared()));
        const Number lead = !f.p().is_zero() ? f.p() : !f.q().is_zero() ? f.q() : 1;
        const std::string y = radicand == 1 ? "Im z" : join("Im z/sqrt(", Number(radicand), ")");
        return join(linear({{f.p() / lead, in_plane ? "Re z" : "z"}, {f.q() / lead, y}}), lead > 0 ? " > " : " < ",
                    number(-f.c / lead));
    }

    std::string mobius(const Map& map) {
        const std::string z = map.mirrored ? "conj(z)" : "z";
        const std::string top = linear({{map.alpha, z}, {map.beta, ""}}),
                          bottom = linear({{map.gamma, z}, {map.delta, ""}});
        return bottom == "1" ? top : join(bracketed_if(" /", top), "/", bracketed_if(" */-", bottom));
    }

    // "WORDS for m if CONDITION". A variable that the family does not use is 0.
    std::string over(const Family& family, const std::string& words, VariableNames names) {
        const std::string variables = family.rank == 0 ? "" : family.rank == 1 ? " for \1" : " for \1, \2";
        for (std::size_t k = family.rank; k < names.size(); ++k) names.at(k) = "0";
        return with_variables(join(words, variables, unless_all(" if ", family.condition)), names);
    }

    static bool is_all(const Region* region) { return region->shape == Shape::all_of && region->parts.empty(); }
    std::string unless_all(const char* word, const Region* region) { return is_all(region) ? "" : word + use(region); }

    // Where two ranges name the same sets, the pieces take the first and the sets L the last.
    std::string pieces(const Regions& regions, bool are_first) {
        const std::string words = list(regions, ", ");
        const std::vector<std::string> ranges = names_.ranges(regions);
        return ranges.empty() ? join("[", words, "]") : are_first ? ranges.front() : ranges.back();
    }

    std::string list(const Regions& regions, const char* separator) {
        std::string words;
        for (const Region* region : regions) words += (words.empty() ? "" : separator) + use(region);
        return words;
    }

    // Fixes the order of the definitions that one line needs.
    void define(const Regions& regions) {
        for (const Region* region : regions)
            if (region && !is_all(region)) use(region);
    }

    // How the region is written inside another. The first call prints its definition, if it has a name or is long.
    const std::string& use(const Region* region) {
        descend(10);
        std::string& words = uses_.at(region->number);
        if (!words.empty()) return words;
        words = expression(*region);
        std::vector<std::string> names = names_.of(region);
        if (names.empty() && words.size() > longest_repeated) names.push_back(join("r", region->number));
        const std::string variables = variables_in(words),
                          arguments = variables.empty() ? "" : join("(", variables, ")");
        for (const std::string& name : names) {
            line(with_variables(join(name, arguments, " = ", words), m_and_n));
            words = names[0] + arguments;
        }
        const bool has_operator =
            region->shape <= Shape::scale || (region->shape == Shape::invert && !has_digit_rules());
        if (names.empty() && !region->parts.empty() && has_operator) words = join("(", words, ")");
        account_.hold(words.size() + entry_overhead);
        return words;
    }

    std::string expression(const Region& region) {
        const std::string parts = list(region.parts, region.shape == Shape::all_of ? " and " : " or ");
        const std::string function = affine(region.function);
        switch (region.shape) {
        case Shape::form: return join("{ ", inequality(region.form), " }");
        case Shape::ge: return join("{ ", function, " >= 0 }");
        case Shape::frac: return join("{ (", function, ") mod 1 <= ", region.constant, " }");
        case Shape::all_of: return parts.empty() ? "all" : parts;
        case Shape::any_of: return parts.empty() ? "empty" : parts;
        case Shape::complement: return "not " + parts;
        case Shape::shift: return join(function, " + ", parts);
        case Shape::scale: return join(factor(region.constant), " * ", parts);
        case Shape::mirror: return join("conj(", parts, ")");
        case Shape::invert:
            if (has_digit_rules()) return join("S(", parts, ")");
            return join(bracketed_if(" /", number(statement_.inversion.beta)), "/",
                        statement_.inversion.mirrored ? join("conj(", parts, ")") : parts);
        case Shape::family_union:
            return join("union(", over(region.family, join(affine(region.family.offset), " + ", parts), m_and_n), ")");
        case Shape::fundamental: return "fundamental";
        case Shape::cell: return join("cell(", function, ")");
        case Shape::cylinder: return join("cylinder(", function, ")");
        default: return join("G(", parts, ")");
        }
    }

    const Statement& statement_;
    Names names_;
    std::vector<std::string> uses_;
    std::map<std::pair<std::size_t, std::string>, std::function<std::string(const std::string&)>> notes_;
    bool has_unnoted_ = false;
    std::string output_;
    Account account_;
};

} // namespace

std::string show(const Statement& statement) { return Printer(statement).print(); }

} // namespace arcproof::checker
