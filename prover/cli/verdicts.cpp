#include "prover/cli/verdicts.hpp"

#include <fmt/format.h>
#include <fnmatch.h>
#include <nlohmann/json.hpp>

namespace arcproof::cli {
namespace {

using Json = nlohmann::ordered_json;

struct Tally {
    std::size_t proved = 0, refuted = 0, undecided = 0, unexpected = 0;

    void add(const FileRun& run) {
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) {
            const Verdict verdict = run.outcomes[k].verdict;
            ++(verdict == Verdict::Proved ? proved : verdict == Verdict::Refuted ? refuted : undecided);
            if (verdict != Verdict::Undecided && verdict != run.expected(k)) ++unexpected;
        }
    }
    std::size_t total() const { return proved + refuted + undecided; }
};

Tally tally(const std::vector<FileRun>& runs) {
    Tally out;
    for (const FileRun& run : runs) out.add(run);
    return out;
}

bool matches(const std::string& name, const std::string& pattern) {
    return name == pattern || fnmatch(pattern.c_str(), name.c_str(), FNM_NOESCAPE) == 0;
}

void keep_matching(Document& document, const std::vector<std::string>& patterns) {
    const std::vector<Claim> claims = std::exchange(document.statement.claims, {});
    const std::vector<ClaimSource> sources = std::exchange(document.sources, {});
    for (std::size_t k = 0; k < claims.size(); ++k) {
        if (std::ranges::none_of(patterns,
                                 [&](const std::string& pattern) { return matches(claims[k].name, pattern); }))
            continue;
        document.statement.claims.push_back(claims[k]);
        document.sources.push_back(sources[k]);
    }
}

std::string detail(const Outcome& outcome) { return outcome.witness ? outcome.witness->explanation : outcome.reason; }

Json witness_json(const Witness& witness, const Claim& claim) {
    Json out{{"cause", to_string(witness.cause)}};
    if (witness.z) out["z"] = witness.z->str();
    if (witness.w) out["w"] = witness.w->str();
    if (witness.digit) out["digit"] = witness.digit->str();
    for (std::size_t k = 0; k < witness.variables.size(); ++k)
        out["variables"][claim.variables[k]] = witness.variables[k].str();
    if (witness.piece && *witness.piece < claim.set_labels.size()) out["piece"] = claim.set_labels[*witness.piece];
    out["explanation"] = witness.explanation;
    return out;
}

std::string correction_text(const Correction& correction) {
    std::string out = fmt::format("{:12}correct:  {}\n", "", correction.claim);
    if (!correction.missing.empty()) out += fmt::format("{:12}missing:  {}\n", "", correction.missing);
    if (!correction.extra.empty()) out += fmt::format("{:12}too many: {}\n", "", correction.extra);
    return out;
}

Json correction_json(const Correction& correction) {
    Json out{{"claim", correction.claim}};
    if (!correction.missing.empty()) out["missing"] = correction.missing;
    if (!correction.extra.empty()) out["extra"] = correction.extra;
    return out;
}

std::string dump(const Json& json, int indent) { return json.dump(indent, ' ', false, Json::error_handler_t::replace); }

std::string xml(const std::string& text) {
    std::string out;
    // A path may be any bytes; the trip through JSON makes it UTF-8.
    for (const char c : Json::parse(dump(text, -1)).get<std::string>()) {
        if (c == '&' || c == '<' || c == '>' || c == '"' || c == '\n') {
            out += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : c == '"' ? "&quot;" : "&#10;";
        } else {
            out += static_cast<unsigned char>(c) < ' ' ? '?' : c;
        }
    }
    return out;
}

std::string junit_case(const FileRun& run, std::size_t k) {
    const Outcome& outcome = run.outcomes[k];
    const ClaimSource& source = run.document.sources[k];
    const std::string start =
        fmt::format(R"(    <testcase classname="{}" name="{}" file="{}" line="{}")", xml(run.path),
                    xml(run.document.statement.claims[k].name), xml(source.file), source.line);
    if (outcome.verdict == run.expected(k)) return start + "/>\n";
    const char* tag = outcome.verdict == Verdict::Undecided ? "error" : "failure";
    return start + fmt::format(">\n      <{0} message=\"{1}, but expected to be {2}\">{3}</{0}>\n    </testcase>\n",
                               tag, to_string(outcome.verdict), to_string(run.expected(k)), xml(detail(outcome)));
}

std::string junit_counts(const Tally& counts) {
    return fmt::format(R"(tests="{}" failures="{}" errors="{}")", counts.total(), counts.unexpected, counts.undecided);
}

} // namespace

std::vector<FileRun> load_claims(const std::vector<std::string>& paths, const std::vector<std::string>& patterns) {
    std::vector<FileRun> runs;
    std::vector<std::string> names;
    for (const std::string& path : paths) {
        Document& document = runs.emplace_back(FileRun{path, load_file(path), {}, {}}).document;
        for (const Claim& claim : document.statement.claims) names.push_back(claim.name);
        if (!patterns.empty()) keep_matching(document, patterns);
    }
    if (names.empty()) {
        throw UsageError(fmt::format("there is no claim in {}. Add one, such as: claim \"cells tile\": choice",
                                     paths.size() == 1 ? paths[0] : "these files"));
    }
    for (const std::string& pattern : patterns) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return matches(name, pattern); })) {
            throw UsageError(fmt::format("no claim is named \"{}\" (a * matches any text)", pattern));
        }
    }
    return runs;
}

Exit exit_code(const std::vector<FileRun>& runs) {
    const Tally counts = tally(runs);
    return counts.unexpected > 0 ? Exit::Unexpected : counts.undecided > 0 ? Exit::SomethingUndecided : Exit::Success;
}

std::string as_text(const FileRun& run, bool colour) {
    std::string out = run.path + (run.outcomes.empty() ? ": no claims\n" : "\n");
    for (std::size_t k = 0; k < run.outcomes.size(); ++k) {
        const Outcome& outcome = run.outcomes[k];
        const bool undecided = outcome.verdict == Verdict::Undecided;
        const bool as_expected = outcome.verdict == run.expected(k);
        std::string word = fmt::format("{:<9}", to_string(outcome.verdict));
        if (colour) word = fmt::format("\x1b[{}m{}\x1b[0m", as_expected ? "32" : undecided ? "33" : "1;31", word);
        out += fmt::format("  {} {}", word, run.document.statement.claims[k].name);
        const ClaimSource& source = run.document.sources[k];
        if (!as_expected && !undecided) out += fmt::format("  (NOT AS EXPECTED, {}:{})", source.file, source.line);
        if (as_expected && outcome.verdict == Verdict::Refuted) out += "  (as expected)";
        out += '\n';
        if (!detail(outcome).empty()) out += fmt::format("{:12}{}\n", "", detail(outcome));
        if (run.corrections.contains(k)) out += correction_text(run.corrections.at(k));
    }
    if (!run.certificate_path.empty()) out += fmt::format("  certificate: {}\n", run.certificate_path);
    return out;
}

std::string summary(const std::vector<FileRun>& runs) {
    const Tally counts = tally(runs);
    const std::string ending = counts.unexpected > 0  ? fmt::format("; {} not as expected", counts.unexpected)
                               : counts.undecided > 0 ? ""
                                                      : "; all as expected";
    return fmt::format("{} claim{}: {} proved, {} refuted, {} undecided{}.\n", counts.total(),
                       counts.total() == 1 ? "" : "s", counts.proved, counts.refuted, counts.undecided, ending);
}

std::string as_json(const std::vector<FileRun>& runs) {
    Json files = Json::array();
    for (const FileRun& run : runs) {
        Json claims = Json::array();
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) {
            const Claim& claim = run.document.statement.claims[k];
            const Outcome& outcome = run.outcomes[k];
            Json entry{{"name", claim.name},
                       {"verdict", to_string(outcome.verdict)},
                       {"expected", to_string(run.expected(k))}};
            if (outcome.witness) entry["witness"] = witness_json(*outcome.witness, claim);
            if (run.corrections.contains(k)) entry["correction"] = correction_json(run.corrections.at(k));
            if (outcome.verdict == Verdict::Undecided) entry["reason"] = outcome.reason;
            claims.push_back(std::move(entry));
        }
        const Json certificate = run.certificate_path.empty() ? Json() : Json(run.certificate_path);
        files.push_back({{"path", run.path}, {"certificate", certificate}, {"claims", std::move(claims)}});
    }
    return dump({{"files", std::move(files)}}, 2) + "\n";
}

std::string as_junit(const std::vector<FileRun>& runs) {
    std::string out =
        fmt::format("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites {}>\n", junit_counts(tally(runs)));
    for (const FileRun& run : runs) {
        Tally counts;
        counts.add(run);
        out += fmt::format("  <testsuite name=\"{}\" {}>\n", xml(run.path), junit_counts(counts));
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) out += junit_case(run, k);
        out += "  </testsuite>\n";
    }
    return out + "</testsuites>\n";
}

} // namespace arcproof::cli
