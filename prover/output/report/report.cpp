#include "prover/output/report/report.hpp"

#include <algorithm>
#include <map>
#include <span>

#include <fmt/format.h>

#include "geometry/numbers/parameter.hpp"
#include "prover/language/print/print.hpp"
#include "prover/output/canvas/formats.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/proof/vacuity.hpp"
#include "prover/proof/verdict_counts.hpp"

namespace arcproof::figures {
namespace {

constexpr std::string_view head = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<link rel="icon" href="data:,">
<title>arcproof report</title>
<style>
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 60rem; margin: 2rem auto;
       padding: 0 1rem; overflow-wrap: anywhere; }
h2 { margin-top: 3rem; border-bottom: 2px solid #222; }
a { color: #00588c; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: .25rem .6rem; border-bottom: 1px solid #ddd; }
td:nth-child(4) { min-width: 7rem; }
th, .verdict, .line { white-space: nowrap; }
.proved { color: #00588c; font-weight: 600; }
.refuted { color: #a84300; font-weight: 600; }
.undecided { color: #555; font-weight: 600; font-style: italic; }
.unexpected { background: #fbf3b8; }
.note, figcaption { color: #555; font-size: .9rem; }
article { border-left: 4px solid #d55e00; padding-left: 1rem; margin: 2rem 0; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: .1rem 1rem; }
dd { margin: 0; }
pre { background: #f4f4f4; padding: .7rem; white-space: pre-wrap; }
figure { margin: 1.5rem 0; break-inside: avoid; }
svg, img { display: block; max-width: 100%; height: auto; margin: 0 auto .4rem; }
</style>
</head>
<body>
<h1>arcproof report</h1>
)";

std::string base64(std::string_view bytes) {
    constexpr std::string_view alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    std::string out;
    for (std::size_t at = 0; at < bytes.size(); at += 3) {
        const std::string_view group = bytes.substr(at, 3);
        std::uint32_t bits = 0;
        for (std::size_t k = 0; k < 3; ++k)
            bits = bits << 8U | (k < group.size() ? static_cast<unsigned char>(group[k]) : 0U);
        for (std::size_t k = 0; k < 4; ++k) out += k <= group.size() ? alphabet[bits >> (18 - 6 * k) & 63U] : '=';
    }
    return out;
}

// As one word of a shell command, and no option.
std::string shell_path(const std::string& path) {
    std::string word = path.starts_with('-') ? "./" + path : path;
    const auto is_safe = [](unsigned char c) {
        return std::isalnum(c) != 0 || std::string_view("./_-+").find(static_cast<char>(c)) != std::string_view::npos;
    };
    if (std::ranges::all_of(word, is_safe)) return word;
    std::string quoted = "'";
    for (const char c : word) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + "'";
}

std::string preformatted(std::string_view text, const char* role) {
    std::string out = fmt::format(R"(<pre class="{}">)", role);
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        out += "\n" + escape_markup(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return out + "\n</pre>\n";
}

std::string figure_element(const Figure& figure) {
    const std::string picture = figure.experiment ? fmt::format(R"(<img alt="{}" src="data:image/png;base64,{}">)",
                                                                escape_markup(figure.title), base64(to_png(figure)))
                                                  : to_svg(figure);
    const std::string caption = figure.claim ? ""
                                             : fmt::format("<figcaption><b>{}.</b> {}</figcaption>",
                                                           escape_markup(figure.title), escape_markup(figure.caption));
    return "<figure>\n" + picture + caption + "</figure>\n";
}

VerdictCounts counts_of(std::span<const ReportedFile> files) {
    VerdictCounts counts;
    for (const ReportedFile& file : files) {
        for (std::size_t k = 0; k < file.result.outcomes.size(); ++k)
            counts.add(file.result.outcomes.at(k).verdict, file.expected(k));
    }
    return counts;
}

// As in the file, except that a long list of sets is cut to its ends, and the condition of a `for` is left out.
std::string statement_of(const Claim& claim) {
    const auto list = [](const std::vector<std::string>& labels) {
        return labels.empty()       ? ""
               : labels.size() == 1 ? " " + labels[0]
                                    : " " + labels[0] + (labels.size() == 2 ? ", " : " … ") + labels.back();
    };
    std::string variables;
    for (const std::string& name : claim.variables) variables += (variables.empty() ? " for " : ", ") + name;
    if (claim.condition != Regions::all) variables += " if …";
    using Kind = Claim::Kind;
    if (claim.kind == Kind::Equal || claim.kind == Kind::Subset) {
        return claim.set_labels.at(0) + (claim.kind == Kind::Equal ? " = " : " subset ") + claim.set_labels.at(1) +
               variables;
    }
    static const std::map<Kind, const char*> words{{Kind::Disjoint, "disjoint"},
                                                   {Kind::Choice, "choice"},
                                                   {Kind::Partition, "partition"},
                                                   {Kind::Building, "building"},
                                                   {Kind::WeakBuilding, "weak building"},
                                                   {Kind::BuildingBy, "building by"},
                                                   {Kind::Tiling, "tiling"},
                                                   {Kind::Markov, "markov"},
                                                   {Kind::Trapping, "trapping"},
                                                   {Kind::System, "system"},
                                                   {Kind::Bijective, "bijective"},
                                                   {Kind::Map, "map"}};
    return words.at(claim.kind) + list(claim.set_labels) + (claim.duals.empty() ? "" : ";") + list(claim.dual_labels) +
           variables;
}

// One file's part of the page.
class Section {
public:
    Section(const ReportedFile& file, std::size_t position, std::string page)
        : file_(file), claims_(file.document.statement.claims), number_(position + 1), page_(std::move(page)) {}

    std::string summary_row() const {
        const VerdictCounts counts = counts_of({&file_, 1});
        return fmt::format(
            R"(<tr{}><td><a href="#file-{}">{}</a></td><td>{}</td><td>{}</td><td>{}</td><td>{}</td></tr>)"
            "\n",
            counts.unexpected > 0 ? R"( class="unexpected")" : "", number_, escape_markup(file_.path), counts.proved,
            counts.refuted, counts.undecided, counts.unexpected);
    }

    std::string html() const {
        std::string out = fmt::format("<section id=\"file-{}\">\n<h2>{}</h2>\n", number_, escape_markup(file_.path));
        if (!file_.document.definitions.empty()) {
            out += "<details><summary>Definitions</summary>\n" +
                   preformatted(file_.document.definitions, "definitions") + "</details>\n";
        }
        return out + scope() + verdicts() + refutations() + pictures() + rechecking() + "</section>\n";
    }

private:
    Verdict verdict(std::size_t claim) const { return file_.result.outcomes.at(claim).verdict; }
    bool surprises(std::size_t claim) const { return is_unexpected(verdict(claim), file_.expected(claim)); }
    bool refutes(const Figure& figure) const { return figure.claim && verdict(*figure.claim) == Verdict::Refuted; }

    // For which values the verdicts hold.
    std::string scope() const {
        std::string out;
        for (const auto& [name, value] : file_.document.overrides)
            out += fmt::format("<p>With <code>{} = {}</code>.</p>\n", escape_markup(name), escape_markup(value));
        const auto& parameter = file_.document.statement.space.parameter;
        if (!parameter) return out;
        const std::string range = fmt::format("{} < {} < {}", number_text(parameter->from().real()), parameter->name(),
                                              number_text(parameter->to().real()));
        return out + "<p>Each claim is about all values with <code>" + escape_markup(range) + "</code>.</p>\n";
    }

    std::string verdicts() const {
        if (claims_.empty()) return "<p>This file has no claim.</p>\n";
        std::string out =
            "<h3>Verdicts</h3>\n<table>\n<tr><th>Line</th><th>Claim</th><th>Verdict</th><th>Remark</th></tr>\n";
        for (std::size_t k = 0; k < claims_.size(); ++k) {
            std::string remark = escape_markup(file_.result.outcomes[k].reason);
            if (surprises(k))
                remark = fmt::format("<b>Not as expected:</b> the file expects {}.", to_string(file_.expected(k)));
            if (verdict(k) == Verdict::Refuted) {
                remark += fmt::format(R"({} <a href="#claim-{}-{}">See the witness.</a>)",
                                      surprises(k) ? "" : "As expected.", number_, k + 1);
            }
            const ClaimSource& source = file_.document.sources[k];
            for (const std::string& warning : source.warnings)
                remark += (remark.empty() ? "" : "<br>") + ("<b>Warning:</b> " + escape_markup(warning));
            out += fmt::format(
                R"(<tr{0}><td class="line" title="{1}">{2}</td><td><span class="name">{3}</span><br><code class="note">{6}</code></td>)"
                R"(<td class="verdict {4}">{4}</td><td>{5}</td></tr>)"
                "\n",
                surprises(k) ? R"( class="unexpected")" : "", escape_markup(source.file), source.line,
                escape_markup(claims_[k].name), to_string(verdict(k)), remark,
                escape_markup(shortened(statement_of(claims_[k]), 600)));
        }
        return out + "</table>\n";
    }

    static std::string term(const std::string& name, const std::string& value) {
        return value.empty()
                   ? ""
                   : fmt::format("<dt>{}</dt><dd><code>{}</code></dd>\n", escape_markup(name), escape_markup(value));
    }

    std::string witness_terms(const Claim& claim, const Witness& witness) const {
        std::string out = term("cause", to_string(witness.cause));
        if (witness.parameter)
            out += term(file_.document.statement.space.parameter->name(), RealAlgebraic(*witness.parameter).str());
        for (const auto& [name, value] : {std::pair("z", witness.z), {"w", witness.w}}) {
            if (value) out += term(name, value->str());
        }
        if (witness.branch) {
            out += term("branch", fmt::format("{}, on line {}", witness.branch->formula, witness.branch->line));
            for (const auto& [name, value] : witness.branch->variables) out += term(name, value.str());
        } else if (witness.digit) {
            out += term("digit", witness.digit->str());
        }
        for (std::size_t k = 0; k < witness.variables.size(); ++k)
            out += term(claim.variables.at(k), witness.variables[k].str());
        if (witness.piece && *witness.piece < claim.set_labels.size())
            out += term("piece", claim.set_labels[*witness.piece]);
        return "<dl>\n" + out + "</dl>\n";
    }

    std::string refutations() const {
        std::string out;
        for (std::size_t k = 0; k < claims_.size(); ++k) {
            const std::optional<Witness>& witness = file_.result.outcomes[k].witness;
            if (!witness) continue;
            out += fmt::format("<article id=\"claim-{}-{}\">\n<h4>{}</h4>\n<p>{}</p>\n{}", number_, k + 1,
                               escape_markup(claims_[k].name), escape_markup(witness->explanation),
                               witness_terms(claims_[k], *witness));
            if (file_.corrections.contains(k)) {
                const Correction& correction = file_.corrections.at(k);
                out += "<p><b>Correction.</b> To get a certificate of it, add it to the file as a claim.</p>\n" +
                       preformatted(correction.claim, "correction") + "<dl>\n" + term("left out", correction.missing) +
                       term("too much", correction.extra) + "</dl>\n";
            }
            for (const Figure& figure : file_.gallery.figures) {
                if (figure.claim == k) out += figure_element(figure);
            }
            out += "</article>\n";
        }
        return out.empty() ? out : "<h3>Refutations</h3>\n" + out;
    }

    std::string pictures() const {
        std::string out;
        for (const Figure& figure : file_.gallery.figures) {
            if (!refutes(figure)) out += figure_element(figure);
        }
        for (const Omission& omission : file_.gallery.omissions) {
            out += fmt::format("<p class=\"note\">Not drawn: {}: {}</p>\n", omission.name,
                               escape_markup(omission.reason.text));
        }
        return out.empty() ? out : "<h3>Figures</h3>\n" + out;
    }

    std::string rechecking() const {
        const std::string& certificate = file_.result.certificate;
        if (certificate.empty()) return "<p>No claim was decided, so there is no certificate.</p>\n";
        const std::string name = file_.stem + ".cert";
        const std::string word = shell_path(name);
        std::string settings;
        for (const auto& setting : file_.document.overrides)
            settings += " --set " + shell_path(setting.first + "=" + setting.second);
        // The extraction command needs the link to start a line, and to be alone on it.
        return fmt::format(
                   "<h3>Check it yourself</h3>\n<p>The certificate of the decided claims is part of this page:\n"
                   "<a id=\"certificate-{0}\" download=\"{1}\" href=\"data:application/octet-stream;base64,{2}\">\n"
                   "save {1}</a> ({3} bytes), or take it out in a shell:</p>\n",
                   number_, escape_markup(name), base64(certificate), certificate.size()) +
               preformatted(
                   fmt::format(R"(grep '^<a id="certificate-{}"' {} | sed 's/.*,//; s/".*//' | base64 -d > {})",
                               number_, shell_path(page_), word),
                   "commands") +
               "<p>The independent checker then replays the proofs, and prints what they state. The last command also "
               "confirms that they state the claims of the source file.</p>\n" +
               preformatted(
                   fmt::format("arcproof-check {0}\narcproof-check {0} --show\narcproof check {0} --against {1}{2}",
                               word, shell_path(file_.path), settings),
                   "commands");
    }

    const ReportedFile& file_;
    const std::vector<Claim>& claims_;
    std::size_t number_;
    std::string page_;
};

std::string report_page(const std::vector<ReportedFile>& files, const std::string& path) {
    const VerdictCounts counts = counts_of(files);
    std::string rows, sections;
    for (std::size_t k = 0; k < files.size(); ++k) {
        const Section section(files[k], k, path);
        rows += section.summary_row();
        sections += section.html();
    }
    const std::string outcome = counts.unexpected > 0
                                    ? fmt::format("<b class=\"unexpected\">Not as expected: {}.</b>", counts.unexpected)
                                : counts.undecided > 0 ? "The decided claims came out as expected."
                                                       : "Every verdict is as expected.";
    return fmt::format(
        "{}<p id=\"summary\">{} proved, {} refuted, {} undecided. {}</p>\n"
        "<table>\n<tr><th>File</th><th>Proved</th><th>Refuted</th><th>Undecided</th><th>Not as expected</th></tr>\n"
        "{}</table>\n<p class=\"note\">A claim is proved or refuted only when the independent checker has "
        "accepted its certificate. Claims cover all branches, and hold up to sets of measure zero. The figures "
        "illustrate, and are no part of the proofs.</p>\n{}</body>\n</html>\n",
        head, counts.proved, counts.refuted, counts.undecided, outcome, rows, sections);
}

void decide_claims(ReportedFile& file, Context context) {
    file.result = prove(file.document.statement, context);
    // The warnings are quick, and should not be lost because a claim has used the time up.
    if (context.deadline) *context.deadline += std::chrono::milliseconds(500);
    for (const Warning& warning : warn_of_vacuous_claims(file.document, context)) context.report(warning.str());
}

void illustrate(ReportedFile& file, const GalleryOptions& options, const Context& context) {
    file.corrections = correct_decompositions(file.document, file.result.outcomes, without_listener(context));
    const Listener with_path = [&](const std::string& text, bool done) {
        context.report(file.path + ": " + text, done);
    };
    Context own = context;
    own.listener = &with_path;
    System system(file.document, own, file.result.outcomes);
    file.gallery = draw_gallery(system, options);
}

} // namespace

Report make_report(std::vector<ReportedFile> files, const std::string& path, const GalleryOptions& options,
                   const Context& context) {
    Report report{std::move(files)};
    // The verdicts come first, so that a time limit costs figures before it costs proofs.
    for (ReportedFile& file : report.files) {
        decide_claims(file, context);
        for (const Outcome& outcome : file.result.outcomes) {
            if (report.shortfall.empty()) report.shortfall = {outcome.reason, outcome.stop};
        }
    }
    for (ReportedFile& file : report.files) {
        illustrate(file, options, context);
        if (report.shortfall.empty()) report.shortfall = file.gallery.shortfall;
    }
    report.page = report_page(report.files, path);
    return report;
}

} // namespace arcproof::figures
