// Prints a statement in words close to the .cf language. Each name is defined in the output before it is used, and
// stands for one region only, so a label cannot mislead. Only short regions are repeated, so the output stays linear.
#include "checker.hpp"
#include "statement.hpp"

#include <algorithm>
#include <set>

namespace arcproof::checker {
namespace {

constexpr std::size_t longest_repeated = 70;

using Terms = std::initializer_list<std::pair<Number, std::string>>;

std::string factor(const Number& c) {
    return c.is_rational() || (c.a.is_zero() && !c.in_root()) ? text(c) : join("(", c, ")");
}

// c₁·x₁ + c₂·x₂ + …, where an empty x is 1.
std::string linear(Terms terms) {
    std::string sum;
    for (const auto& [c, x] : terms) {
        if (c.is_zero()) continue;
        const std::string term = x.empty() ? text(c) : c == 1 ? x : c == -1 ? "-" + x : join(factor(c), "*", x);
        sum += sum.empty() ? term : term.starts_with('-') ? " - " + term.substr(1) : " + " + term;
    }
    return sum.empty() ? "0" : sum;
}

std::string affine(const Affine& f) { return linear({{f.p, "m"}, {f.q, "n"}, {f.b, ""}}); }

std::string inequality(const Form& f) {
    if (!f.a.is_zero())
        return join("|", linear({{1, "z"}, {-f.centre(), ""}}), "|^2", f.a > 0 ? " > " : " < ", f.radius_squared());
    const Number lead = !f.p().is_zero() ? f.p() : !f.q().is_zero() ? f.q() : 1;
    const std::string y = radicand == 1 ? "Im z" : join("Im z/sqrt(", Number(radicand), ")");
    return join(linear({{f.p() / lead, in_plane ? "Re z" : "z"}, {f.q() / lead, y}}), lead > 0 ? " > " : " < ",
                -f.c / lead);
}

std::string mobius(const Map& map) {
    const std::string z = map.mirrored ? "conj(z)" : "z";
    return join("(", linear({{map.alpha, z}, {map.beta, ""}}), ")/(", linear({{map.gamma, z}, {map.delta, ""}}), ")");
}

// A label is used only if it cannot be read as a word of the language. All its words start with a small letter, but for
// these five. So a label must be a simple name that starts with a capital, with or without an index.
bool is_safe_label(std::string_view label) {
    constexpr std::string_view words = " B G Im Re S ",
                               letters = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_0123456789";
    const std::string_view stem = label.substr(0, label.find_first_not_of(letters)), index = label.substr(stem.size());
    if (stem.empty() || label.size() > longest_repeated || stem[0] < 'A' || stem[0] > 'Z') return false;
    if (index.empty()) return words.find(join(" ", stem, " ")) == words.npos;
    return index[0] == '[' && index.back() == ']' && index.find_first_not_of("-0123456789", 1) == index.size() - 1;
}

// The characters that break a line, reverse the text or cannot be seen.
bool is_layout_mark(unsigned code) {
    constexpr std::array<std::array<unsigned, 2>, 9> ranges = {{{0xAD, 0xAD},
                                                                {0x61C, 0x61C},
                                                                {0x180E, 0x180E},
                                                                {0x200B, 0x200F},
                                                                {0x2028, 0x202E},
                                                                {0x2060, 0x206F},
                                                                {0xFEFF, 0xFEFF},
                                                                {0xFFF9, 0xFFFF},
                                                                {0xE0000, 0xE007F}}};
    return std::ranges::any_of(ranges, [code](const auto& range) { return range[0] <= code && code <= range[1]; });
}

class Printer {
public:
    explicit Printer(const Statement& statement) : statement_(statement) {}

    std::string print() {
        line(in_plane ? "space plane" : "space line");
        if (root_field) line("theta = " + root_field->definition());
        if (auto text = statement_.parametric)
            line(join("parameter alpha in interval(", text->from.root().definition(), ", ",
                      text->to.root().definition(), ")"));
        line(join("inversion (", statement_.inversion.beta, statement_.inversion.mirrored ? ")/conj(z)" : ")/z"));
        line("# m and n are integers. In a digit rule or a union, one that `for` does not list is 0.");
        for (const Region& region : statement_.regions) define(region);
        if (statement_.walk_region) line("digit m + n*i for m, n: walk " + use(statement_.walk_region));
        const std::string nearest =
            statement_.digits == Digits::nearest_to ? join("nearest to ", statement_.target) : "nearest";
        for (const Rule& rule : statement_.rules)
            line(join("digit ", affine(rule.family.offset), range(rule.family), ": ",
                      rule.region ? use(rule.region) : nearest));
        if (statement_.domain) line("domain " + use(statement_.domain));
        for (const BranchFamily& family : statement_.branches)
            line(join("branch ", mobius(family.map), " - (", affine(family.digits.offset), ")", range(family.digits),
                      " on ", use(family.source), " into ", use(family.target)));
        for (const Claim& claim : statement_.claims) line(join("claim ", quoted(claim.name), ": ", assertion(claim)));
        return std::move(output_);
    }

private:
    void line(const std::string& words) {
        account_.hold(2 * words.size());
        output_ += words + '\n';
    }

    static std::string quoted(const std::string& name) {
        std::string result = "\"";
        for (const char c : displayed(name)) {
            if (c == '"' || c == '\\') result += '\\';
            result += c;
        }
        return result + '"';
    }

    void define(const Region& region) {
        std::string words = expression(region);
        const bool labelled = is_safe_label(region.label) && labels_.insert(region.label).second;
        if (labelled || words.size() > longest_repeated) {
            const std::string name =
                (labelled ? region.label : join("r", region.number)) + (region.closed ? "" : "(m, n)");
            line(name + " = " + words);
            words = name;
        } else if (!region.parts.empty() && region.shape <= Shape::scale) {
            words = "(" + words + ")";
        }
        uses_.push_back(words);
    }

    const std::string& use(const Region* region) const { return uses_.at(region->number); }

    std::string list(const Regions& regions, const char* separator) const {
        std::string words;
        for (const Region* region : regions) words += (words.empty() ? "" : separator) + use(region);
        return words;
    }

    std::string proviso(const Region* condition) const {
        return use(condition) == "all" ? "" : " if " + use(condition);
    }
    std::string range(const Family& family) const {
        return (family.rank == 0 ? "" : family.rank == 1 ? " for m" : " for m, n") + proviso(family.condition);
    }

    std::string expression(const Region& region) const {
        const std::string function = affine(region.function),
                          parts = list(region.parts, region.shape == Shape::all_of ? " and " : " or ");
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
        case Shape::invert: return join("S(", parts, ")");
        case Shape::family_union:
            return join("union(", affine(region.family.offset), " + ", parts, range(region.family), ")");
        case Shape::fundamental: return "fundamental";
        case Shape::cell: return join("cell(", function, ")");
        case Shape::cylinder: return join("cylinder(", function, ")");
        default: return join("G(", parts, ")");
        }
    }

    std::string assertion(const Claim& claim) const {
        constexpr std::array words = {" = ",      " subset ",      ", ",     "choice", "map",         "partition",
                                      "building", "weak building", "tiling", "markov", "building by", "trapping",
                                      "system",   "bijective"};
        std::string word = words.at(static_cast<std::size_t>(claim.kind));
        const Regions& regions = claim.regions;
        if (claim.kind == ClaimKind::choice || claim.kind == ClaimKind::map) return word;
        if (claim.kind > ClaimKind::choice)
            return join(word, " [", list(regions, ", "), claim.duals.empty() ? "" : "], [", list(claim.duals, ", "),
                        "]");
        return join(claim.kind == ClaimKind::disjoint ? "disjoint " : "", use(regions[1]), word, use(regions[2]),
                    std::ranges::all_of(regions, &Region::closed) ? "" : " for m, n", proviso(regions[0]));
    }

    const Statement& statement_;
    std::vector<std::string> uses_; // how each region is written inside another
    std::set<std::string_view> labels_;
    std::string output_;
    Account account_;
};

} // namespace

std::string displayed(std::string_view name) {
    std::string result;
    for (std::size_t start = 0, end = 0; start < name.size(); start = end) {
        unsigned code = static_cast<unsigned char>(name[start]);
        if (code >= 0xC0) code &= code >= 0xF0 ? 0x07U : code >= 0xE0 ? 0x0FU : 0x1FU;
        for (end = start + 1; end < name.size() && (name[end] & 0xC0) == 0x80; ++end)
            code = code << 6U | (name[end] & 0x3F);
        result += is_layout_mark(code) ? "?" : name.substr(start, end - start);
    }
    return result;
}

std::string show(const Statement& statement) { return Printer(statement).print(); }

} // namespace arcproof::checker
