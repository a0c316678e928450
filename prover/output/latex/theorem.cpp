// A theorem about every value of a parameter, in words and in LaTeX.
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "prover/language/print/notation.hpp"
#include "prover/language/syntax/files.hpp"
#include "prover/output/latex/equations.hpp"

namespace arcproof::derive {
namespace {

using language::Sentence;

// With a quotient set as a fraction.
std::string number_latex(const Real& number) {
    Expression tree = value_expression(number);
    std::string sign;
    if (tree.kind == Expression::Kind::Negative && binding_of(tree.children[0]) >= Binding::Product) {
        tree = Expression(tree.children[0]);
        sign = "-";
    }
    if (tree.children.size() < 2 || tree.children.back().joined_by != Operator::Divide) return sign + latex_text(tree);
    Expression below = tree.children.back();
    tree.children.pop_back();
    Expression above = tree.children.size() == 1 ? tree.children[0] : tree;
    if (above.kind == Expression::Kind::Negative && sign.empty()) {
        above = Expression(above.children[0]);
        sign = "-";
    }
    above.is_grouped = below.is_grouped = false;
    return fmt::format("{}\\frac{{{}}}{{{}}}", sign, latex_text(above), latex_text(below));
}

// As a factor of a product.
std::string intervals_latex(const dual::LineSet& set) {
    if (set.empty()) return "\\emptyset";
    std::string text;
    for (const auto& [lo, hi] : set) {
        text += fmt::format("{}\\left{}, {}", text.empty() ? "" : " \\cup ", lo ? "[" + number_latex(*lo) : "(-\\infty",
                            hi ? number_latex(*hi) + "\\right]" : "\\infty\\right)");
    }
    return set.size() == 1 ? text : "\\left(" + text + "\\right)";
}

std::string displayed(const std::vector<std::string>& rows) {
    return fmt::format("\\begin{{gather*}}\n{}\n\\end{{gather*}}\n", fmt::join(rows, ", \\\\\n"));
}

class TheoremWriter {
public:
    explicit TheoremWriter(const Document& document)
        : statement_(document.statement), sentences_(document.syntax->sentences()) {}

    std::string write(const ExplicitDomain& domain) {
        const Parameter& parameter = *statement_.space.parameter;
        const std::string map = statement_.digits.kind == Digits::Kind::Branches ? branches() : digit_rules();
        std::string conclusion = fmt::format(
            "Let $\\hat G(z, w) = (M(z), M(w))$, where $M$ is the M\\\"obius map by which $G$ acts near $z$.\n"
            "Then, up to sets of measure zero, $\\hat G$ {}\n{}",
            verb_of(domain.claim.kind), products("\\Omega", domain.pieces, domain.duals));
        if (!domain.inverted.empty()) {
            conclusion +=
                "In the coordinates $(z, -1/w)$, this set is\n" + products("\\Omega'", domain.pieces, domain.inverted);
        }
        return fmt::format("\\noindent\\textbf{{Theorem.}} Let ${} < {} < {}${}{}{}",
                           number_latex(parameter.from().real()), latex_text(expression::name(parameter.name())),
                           number_latex(parameter.to().real()), definitions(), map, conclusion);
    }

private:
    static const char* verb_of(Claim::Kind kind) {
        if (kind == Claim::Kind::Bijective) return "is a bijection of the set";
        return kind == Claim::Kind::System ? "maps the following set onto itself:"
                                           : "maps the following set into itself:";
    }

    void note_names(const Expression& tree) {
        if (tree.kind == Expression::Kind::Name || tree.kind == Expression::Kind::Index) used_.insert(tree.text);
        for (const Expression& child : tree.children) note_names(child);
    }

    // The names in it will be defined at the start of the theorem.
    std::string formula(const Expression& tree) {
        note_names(tree);
        return latex_text(tree);
    }

    // The `for` of a sentence.
    std::string range_of(const Sentence& sentence) {
        if (!sentence.loop) return "";
        const Expression& loop = *sentence.loop;
        if (loop.kind == Expression::Kind::Range) {
            return fmt::format(" \\quad ({} \\le {} \\le {})", formula(loop.children[0]),
                               latex_text(expression::name(loop.text)), formula(loop.children[1]));
        }
        std::string text;
        for (std::size_t k = 0; k < loop.children.size(); ++k) {
            text += (k == 0 ? "" : ",\\ ") + formula(loop.children[k]);
            if (k + 1 == loop.variables) text += " \\in \\mathbb{Z}";
        }
        return " \\quad (" + text + ")";
    }

    std::string branches() {
        std::string domain;
        std::vector<std::string> rows;
        for (const Sentence& sentence : sentences_) {
            if (sentence.kind == Sentence::Kind::Domain) domain = formula(sentence.parts[0]);
            if (sentence.kind != Sentence::Kind::Branch) continue;
            std::string& row = rows.emplace_back("z \\mapsto " + formula(sentence.parts[0]) + range_of(sentence));
            if (sentence.source) row += " \\quad \\text{on } " + formula(*sentence.source);
            if (sentence.target) row += " \\quad \\text{into } " + formula(*sentence.target);
        }
        rows.back() += ".";
        return fmt::format("Let $G$ be the map of $K = {}$ to itself with the branches\n{}"
                           "For almost every $z \\in K$, exactly one of them takes $z$ into $K$.\n",
                           domain, displayed(rows));
    }

    std::string digit_rules() {
        std::string inversion = "-1/z";
        std::string choice = "$a$ is the digit whose cell holds $S(z)$. The digits and their cells are";
        std::vector<std::string> rows;
        for (const Sentence& sentence : sentences_) {
            if (sentence.kind == Sentence::Kind::Inversion) inversion = formula(sentence.parts[0]);
            if (sentence.kind != Sentence::Kind::Digit) continue;
            std::string& row = rows.emplace_back("a = " + formula(sentence.parts[0]) + range_of(sentence));
            if (sentence.rule == Digits::Kind::Regions) {
                row += " \\quad \\text{with the cell } a + \\bigl(" + formula(sentence.parts[1]) + "\\bigr)";
            } else if (sentence.rule == Digits::Kind::NearestTo) {
                choice = fmt::format("$a$ is that digit within distance $1$ of $S(z)$ which brings $S(z) - a$ nearest "
                                     "to ${}$. The digits are",
                                     formula(sentence.parts[1]));
            } else {
                choice = "$a$ is the digit nearest to $S(z)$. The digits are";
            }
        }
        rows.back() += ".";
        return fmt::format("Let $S(z) = {}$ and $G(z) = S(z) - a$, where {}\n{}"
                           "Write $K$ for the union of the cells, each moved back by its digit.\n",
                           inversion, choice, displayed(rows));
    }

    std::string factor(const ExplicitSet& set) {
        if (set.intervals) return intervals_latex(*set.intervals);
        const Expression tree = expression::read(set.label);
        return formula(binding_of(tree) == Binding::Atom ? tree : expression::grouped(tree));
    }

    std::string products(const std::string& name, const std::vector<ExplicitSet>& pieces,
                         const std::vector<ExplicitSet>& fibres) {
        std::vector<std::string> rows;
        for (std::size_t k = 0; k < pieces.size(); ++k)
            rows.push_back(factor(pieces[k]) + " \\times " + factor(fibres[k]));
        return fmt::format("\\begin{{align*}}\n{} = {{}}& {}.\n\\end{{align*}}\n", name,
                           fmt::join(rows, " \\\\\n{}\\cup{}& "));
    }

    // Ends the first sentence with the definitions that the rest of the theorem uses. They only use earlier ones.
    std::string definitions() {
        std::vector<std::string> rows;
        for (auto sentence = sentences_.rbegin(); sentence != sentences_.rend(); ++sentence) {
            if (sentence->kind != Sentence::Kind::Definition || !used_.contains(sentence->text)) continue;
            const std::string index = sentence->index ? "_{" + formula(*sentence->index) + "}" : "";
            rows.insert(rows.begin(), fmt::format("{}{} = {}{}", latex_text(expression::name(sentence->text)), index,
                                                  formula(sentence->parts[0]), range_of(*sentence)));
        }
        if (rows.empty()) return ".\n";
        rows.back() += ".";
        return ", and put\n" + displayed(rows);
    }

    const Statement& statement_;
    const std::vector<Sentence>& sentences_;
    std::set<std::string> used_;
};

} // namespace

std::string theorem_latex(const Document& document, const ExplicitDomain& domain) {
    return latex_file(TheoremWriter(document).write(domain));
}

} // namespace arcproof::derive
