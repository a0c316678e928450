#include "prover/cli/verdicts.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fnmatch.h>

#include "prover/cli/input.hpp"

namespace arcproof::cli {
namespace {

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

} // namespace

VerdictCounts count_verdicts(std::span<const FileRun> runs) {
    VerdictCounts counts;
    for (const FileRun& run : runs) {
        for (std::size_t k = 0; k < run.outcomes.size(); ++k) counts.add(run.outcomes[k].verdict, run.expected(k));
    }
    return counts;
}

std::vector<FileRun> load_claims(const std::vector<std::string>& paths, const std::vector<std::string>& patterns,
                                 const Resources& resources) {
    std::vector<FileRun> runs;
    std::vector<std::string> names;
    for (const std::string& path : paths) {
        Document& document = runs.emplace_back(FileRun{path, load_input(path, resources), {}, {}}).document;
        for (const Claim& claim : document.statement.claims) names.push_back(claim.name);
        if (!patterns.empty()) keep_matching(document, patterns);
    }
    if (names.empty()) {
        const bool has_branches = !runs.empty() && runs[0].document.statement.digits.kind == Digits::Kind::Branches;
        throw UsageError(fmt::format("there is no claim in {}. Add one, such as: claim {}",
                                     paths.size() == 1 ? paths[0] : "these files",
                                     has_branches ? "\"a map\": map" : "\"cells tile\": choice"));
    }
    for (const std::string& pattern : patterns) {
        if (std::ranges::none_of(names, [&](const std::string& name) { return matches(name, pattern); })) {
            throw UsageError(fmt::format("no claim is named \"{}\" (a * matches any text)", pattern));
        }
    }
    return runs;
}

Exit exit_code(const std::vector<FileRun>& runs) {
    const VerdictCounts counts = count_verdicts(runs);
    return counts.unexpected > 0 ? Exit::Unexpected : counts.undecided > 0 ? Exit::SomethingUndecided : Exit::Success;
}

} // namespace arcproof::cli
