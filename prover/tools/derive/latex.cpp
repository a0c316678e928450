#include "prover/tools/derive/latex.hpp"

#include <cctype>
#include <map>

namespace arcproof::derive {
namespace {

constexpr std::size_t latex_line_width = 62; // in signs of average width
constexpr std::size_t most_spelled_out = 3;

const std::map<std::string, std::string> symbols{{"*", ""},
                                                 {"<=", "\\le"},
                                                 {">=", "\\ge"},
                                                 {"!=", "\\ne"},
                                                 {"mod", "\\bmod"},
                                                 {"and", "\\cap"},
                                                 {"or", "\\cup"},
                                                 {"minus", "\\setminus"},
                                                 {"inf", "\\infty"},
                                                 {"fundamental", "K"},
                                                 {"empty", "\\emptyset"},
                                                 {"{", "\\{z :"},
                                                 {"}", "\\}"},
                                                 {"not", "\\complement"},
                                                 {"Re", "\\operatorname{Re}"},
                                                 {"Im", "\\operatorname{Im}"}};

bool is_word(char c) { return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || (c & 0x80) != 0; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }

// Characters outside ASCII are written by their bytes, as pdflatex may have no glyph for them.
std::string name_latex(const std::string& name) {
    if (name.size() == 1) return name;
    std::string out;
    for (const char c : name) {
        if ((c & 0x80) != 0) {
            out += {"0123456789ABCDEF"[(c >> 4) & 15], "0123456789ABCDEF"[c & 15]};
        } else {
            out += c == '_' ? "\\_" : std::string(1, c);
        }
    }
    return "\\mathit{" + out + "}";
}

// The union NAME[indices], where `indices` is like "1..4, 8".
std::string pieces_latex(const std::string& name, const std::string& indices) {
    std::vector<std::string> listed;
    std::size_t ranges = 0;
    for (std::size_t from = 0; from < indices.size(); ++ranges) {
        const std::size_t end = std::min(indices.find(", ", from), indices.size());
        const std::string range = indices.substr(from, end - from);
        const std::size_t dots = range.find("..");
        listed.push_back(range.substr(0, dots));
        if (dots != std::string::npos) {
            const std::string last = range.substr(dots + 2);
            const auto first = std::stoll(listed.back());
            listed.push_back(std::stoll(last) == first + 2 ? std::to_string(first + 1) : "\\dots");
            listed.push_back(last);
        }
        from = end + 2;
    }
    if (ranges == 1 && listed.size() > 1) {
        return "\\bigcup_{j=" + listed.front() + "}^{" + listed.back() + "} " + name + "_j";
    }
    const bool spelled_out = listed.size() <= most_spelled_out;
    std::string out;
    for (const std::string& index : listed) {
        if (!out.empty()) out += spelled_out ? " \\cup " : ",";
        out += spelled_out ? (name + "_{").append(index).append("}") : index;
    }
    if (!spelled_out) return "\\bigcup_{j \\in \\{" + out + "\\}} " + name + "_j";
    return listed.size() == 1 ? out : "(" + out + ")";
}

class Translator {
public:
    explicit Translator(const std::string& text) : text_(text) {}

    // Up to the end, or through the next unmatched closing bracket.
    std::string rest() {
        std::string out;
        while (at_ < text_.size() && !skip(')')) {
            if (skip('(')) {
                out += "(" + rest() + ")";
            } else {
                out += is_digit(text_[at_]) ? number() : is_word(text_[at_]) ? word() : sign();
            }
        }
        return out;
    }

private:
    bool skip(char c) { return at_ < text_.size() && text_[at_] == c && ++at_ > 0; }

    std::string take(bool (*belongs)(char)) {
        const std::size_t from = at_;
        while (at_ < text_.size() && belongs(text_[at_])) ++at_;
        return text_.substr(from, at_ - from);
    }

    std::string number() {
        std::string whole = take(is_digit);
        if (at_ + 1 >= text_.size() || text_[at_] != '/' || !is_digit(text_[at_ + 1])) return whole;
        ++at_;
        return "\\tfrac{" + whole + "}{" + take(is_digit) + "}";
    }

    std::string word() {
        const std::string name = take(is_word);
        if (symbols.contains(name)) return symbols.at(name);
        if (skip('[')) {
            const std::string indices = take([](char c) { return c != ']'; });
            skip(']');
            return pieces_latex(name_latex(name), indices);
        }
        if (name == "sqrt" && skip('(')) return "\\sqrt{" + rest() + "}";
        if (name == "conj" && skip('(')) return "\\overline{" + rest() + "}";
        if (name == "interval" && skip('(')) return "[" + rest() + "]";
        return name_latex(name);
    }

    std::string sign() {
        std::string token(1, text_[at_++]);
        if (token != " " && skip('=')) token += '=';
        return symbols.contains(token) ? symbols.at(token) : token;
    }

    const std::string& text_;
    std::size_t at_ = 0;
};

// A formula, and about how wide it is.
struct Formula {
    std::string text;
    std::size_t width = 0;
};

// Counts each visible sign and each command as one, and a relation or operation as two.
std::size_t width_of(const std::string& latex) {
    std::size_t width = 0;
    for (std::size_t k = 0; k < latex.size(); ++k) {
        const char c = latex[k];
        if (c == '\\' || c == '+' || c == '-' || c == '=') ++width;
        if (c != ' ' && c != '{' && c != '}' && c != '_' && c != '^') ++width;
        while (c == '\\' && k + 1 < latex.size() && std::isalpha(static_cast<unsigned char>(latex[k + 1])) != 0) ++k;
    }
    return width;
}

std::string condition_latex(const std::string& condition) {
    const std::size_t split = condition.find(" or ");
    if (split == std::string::npos) return latex_of(condition);
    return latex_of(condition.substr(0, split)) + " \\text{ or } " + condition_latex(condition.substr(split + 4));
}

Formula term_latex(const Translates& term, bool is_dual) {
    const std::string offset = latex_of(term.offset);
    std::string body = latex_of(term.body);
    if (!offset.empty()) body = is_dual ? "T^{" + offset + "} " + body : "\\bigl(" + offset + " + " + body + "\\bigr)";
    if (term.variables.empty()) return {body, width_of(body)};

    std::vector<std::string> rows;
    for (const std::string& condition : term.conditions) rows.push_back(condition_latex(condition));
    if (rows.empty()) rows.push_back(latex_of(term.variables) + " \\in \\mathbb{Z}");
    std::string below;
    std::size_t widest = 0;
    for (const std::string& row : rows) {
        below += (below.empty() ? "" : " \\\\ ") + row;
        widest = std::max(widest, width_of(row));
    }
    if (rows.size() > 1) below = "\\substack{" + below + "}";
    return {"{\\displaystyle\\bigcup_{" + below + "}} " + body, widest * 3 / 4 + width_of(body)};
}

std::string equation_latex(const Equation& equation) {
    std::string out = latex_of(equation.left) + (equation.is_inclusion ? " &\\supseteq" : " &=") + " \\textstyle ";
    std::size_t column = 0;
    const auto add = [&](const std::string& link, const Formula& formula) {
        if (column > 0 && column + formula.width > latex_line_width) {
            out += " \\\\\n    &\\quad \\textstyle {}";
            column = 2;
        }
        out += link + formula.text;
        column += formula.width + 2;
    };
    for (const Translates& term : equation.right) add(column == 0 ? "" : " \\cup ", term_latex(term, equation.is_dual));
    if (equation.right.empty()) out += "\\emptyset";
    if (!equation.over.empty()) {
        const std::string part = latex_of(equation.over);
        add(" \\qquad ", {"\\text{over } " + part, width_of(part) + 8});
    }
    return out;
}

} // namespace

std::string latex_of(const std::string& expression) { return Translator(expression).rest(); }

std::string latex_text(const Derivation& derivation) {
    std::string out = "% This compiles on its own, or by \\input in a document that loads amsmath and amssymb.\n"
                      "\\ifdefined\\section\\def\\endderivation{}\\else\n"
                      "\\documentclass{article}\\usepackage{amsmath,amssymb}\n"
                      "\\allowdisplaybreaks\\def\\endderivation{\\end{document}}\\begin{document}\\fi\n\n"
                      "% K is the fundamental set, T^a(z) = z + a, and the variables run over the integers.\n";
    for (const std::string& note : derivation.notes) out += "% " + note + "\n";
    for (const bool duals : {false, true}) {
        std::string rows;
        for (const Equation& equation : derivation.equations) {
            if (equation.is_dual == duals) rows += (rows.empty() ? "" : " \\\\[1ex]\n") + equation_latex(equation);
        }
        if (!rows.empty()) out += "\\begin{align*}\n" + rows + "\n\\end{align*}\n";
    }
    return out + "\n\\endderivation\n";
}

} // namespace arcproof::derive
