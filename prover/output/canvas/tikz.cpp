#include "prover/output/canvas/formats.hpp"

#include <cmath>
#include <map>
#include <numbers>
#include <set>

#include <fmt/format.h>

#include "prover/output/canvas/decimal.hpp"
#include "prover/output/canvas/unicode.hpp"

namespace arcproof::figures {
namespace {

// TeX's arithmetic fails on larger radii. A cubic is then closer to the arc than TikZ's own would be.
constexpr double largest_radius = 1000;

// What to write for a character that does not stand for itself. It needs no package but TikZ.
const std::map<char32_t, const char*>& spellings() {
    // clang-format off
    static const std::map<char32_t, const char*> table{
        {U'\\', "$\\backslash$"}, {U'{', "$\\{$"}, {U'}', "$\\}$"}, {U'$', "\\$"}, {U'&', "\\&"}, {U'#', "\\#"},
        {U'%', "\\%"}, {U'_', "\\_"}, {U'^', "\\^{}"}, {U'~', "\\~{}"}, {U'<', "$<$"}, {U'>', "$>$"}, {U'|', "$|$"},
        {U'"', "\\texttt{\\char34}"}, {U'`', "{`}"}, {U'-', "{-}"}, {U'−', "$-$"}, {U'×', "$\\times$"},
        {U'·', "$\\cdot$"}, {U'∪', "$\\cup$"}, {U'∩', "$\\cap$"}, {U'∖', "$\\setminus$"}, {U'⊂', "$\\subset$"},
        {U'∈', "$\\in$"}, {U'≤', "$\\le$"}, {U'≥', "$\\ge$"}, {U'≠', "$\\ne$"}, {U'≈', "$\\approx$"},
        {U'√', "$\\surd$"}, {U'∞', "$\\infty$"}, {U'⟨', "$\\langle$"}, {U'⟩', "$\\rangle$"}, {U'…', "\\dots{}"},
        {U'Ω', "$\\Omega$"}, {U'Ĝ', "$\\hat G$"}, {U'α', "$\\alpha$"}, {U'β', "$\\beta$"}, {U'π', "$\\pi$"},
        {U'ω', "$\\omega$"}, {U'–', "--"}, {U'—', "---"}, {U'“', "``"}, {U'”', "''"}, {U'‘', "{`}"}, {U'’', "{'}"},
    };
    // clang-format on
    return table;
}

// The accented letters that LaTeX can make in any font encoding.
bool is_accented_letter(char32_t c) {
    return c >= U'À' && c <= U'ÿ' && std::u32string_view(U"ÐÞðþ").find(c) == std::u32string_view::npos;
}

std::string escaped(std::string_view words) {
    std::string out;
    for (const char32_t c : decode_utf8(words)) {
        if (const auto spelling = spellings().find(c); spelling != spellings().end()) {
            out += spelling->second;
        } else if (c < 0x7F || is_accented_letter(c)) {
            out += encode_utf8({&c, 1});
        } else {
            out += fmt::format("[U+{:04X}]", static_cast<std::uint32_t>(c));
        }
    }
    return out;
}

// TeX reads ^^M as the end of a line, and stops at a line that is too long.
std::string comment(std::string_view words) {
    std::string line = shortened(words, 2000);
    for (std::size_t at = 0; (at = line.find("^^", at)) != std::string::npos;) line.insert(at + 1, " ");
    return "% " + line + "\n";
}

std::string colour_name(Colour colour) { return fmt::format("arc{:06X}", colour.rgb); }

std::string tikz_point(FloatPoint point) { return "(" + decimal(point.real()) + "," + decimal(point.imag()) + ")"; }

std::string operation(FloatPoint from, const Segment& segment) {
    if (sagitta(from, segment) < 0.004) return " -- " + tikz_point(segment.to);
    const FloatDisk arc = circle_of(from, segment);
    if (arc.radius > largest_radius) {
        const FloatPoint handle = (segment.to - from) / (3 * std::pow(std::cos(segment.turn / 4), 2));
        return fmt::format(" .. controls {} and {} .. {}",
                           tikz_point(from + handle * std::polar(1.0, -segment.turn / 2)),
                           tikz_point(segment.to - handle * std::polar(1.0, segment.turn / 2)), tikz_point(segment.to));
    }
    const auto degrees = [](double angle) { return decimal(angle * 180 / std::numbers::pi, 3); };
    const double start = std::arg(from - arc.centre);
    return fmt::format(" arc ({}:{}:{})", degrees(start), degrees(start + segment.turn), decimal(arc.radius));
}

std::string command(const Mark& mark) {
    std::string options = mark.fill ? "fill=" + colour_name(*mark.fill) : "";
    if (mark.pen) {
        options += fmt::format("{}draw={}, line width={}pt{}", mark.fill ? ", " : "", colour_name(mark.pen->colour),
                               decimal(mark.pen->width), mark.pen->dashed ? ", dash pattern=on 3pt off 2pt" : "");
    }
    std::string out = (mark.note.empty() ? "" : comment(mark.note)) + "\\path[" + options + "]";
    for (const Contour& contour : mark.path) {
        out += "\n  " + tikz_point(contour.start);
        FloatPoint from = contour.start;
        for (const Segment& segment : contour.segments) {
            out += operation(from, segment);
            from = segment.to;
        }
        if (contour.closed) out += " -- cycle";
    }
    return out + ";\n";
}

std::string command(const Label& label) {
    std::string content;
    for (const Run& run : label.text.runs) {
        const std::string words = run.italic ? "$" + run.characters + "$" : escaped(run.characters);
        const char* script = run.level == Run::Level::Sub ? "\\textsubscript" : "\\textsuperscript";
        content += run.level == Run::Level::Base ? words : fmt::format("{}{{{}}}", script, words);
    }
    const char* side = label.align == Label::Align::Left ? " west" : label.align == Label::Align::Right ? " east" : "";
    return fmt::format("\\node[anchor=base{}, scale={}, text={}] at {} {{{}}};\n", side, decimal(label.size / 10),
                       colour_name(label.colour), tikz_point(label.baseline()), content);
}

std::string colour_definitions(const Drawing& drawing) {
    std::set<std::uint32_t> used;
    for (const Mark& mark : drawing.marks) {
        if (mark.fill) used.insert(mark.fill->rgb);
        if (mark.pen) used.insert(mark.pen->colour.rgb);
    }
    for (const Label& label : drawing.labels) used.insert(label.colour.rgb);
    std::string out;
    for (const std::uint32_t rgb : used)
        out += fmt::format("\\definecolor{{{}}}{{HTML}}{{{:06X}}}\n", colour_name({rgb}), rgb);
    return out;
}

} // namespace

std::string to_tikz(const Figure& figure) {
    const Drawing& drawing = figure.drawing;
    std::string out = comment(figure.title) + comment(figure.caption);
    out += fmt::format(R"(% Use it with \usepackage{{tikz}} and \input, or compile it on its own.
\ifdefined\tikzpicture\let\arcproofend\relax\else
  \documentclass{{article}}\usepackage{{tikz}}\usepackage[papersize={{{}pt,{}pt}},margin=1pt]{{geometry}}
  \pagestyle{{empty}}\def\arcproofend{{\end{{document}}}}\begin{{document}}\noindent
\fi
\begin{{tikzpicture}}[x=1pt, y=1pt, line join=round, inner sep=0pt, font=\fontsize{{10}}{{12}}\selectfont]
\useasboundingbox (0,0) rectangle {};
)",
                       decimal(drawing.width + 3), decimal(drawing.height + 3),
                       tikz_point({drawing.width, -drawing.height}));
    out += colour_definitions(drawing);
    for (const Mark& mark : drawing.marks) out += command(mark);
    for (const Label& label : drawing.labels) out += command(label);
    return out + "\\end{tikzpicture}\\arcproofend\n";
}

} // namespace arcproof::figures
