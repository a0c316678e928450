#include "prover/proof/mismatch.hpp"

#include <map>

#include <fmt/format.h>

#include "certificates/writer.hpp"
#include "prover/proof/few_values.hpp"

namespace arcproof {

std::string mismatch(const checker::Report& report, const Statement& statement) {
    std::map<std::string, std::size_t> unstated;
    for (std::size_t k = 0; k < statement.claims.size(); ++k) unstated.emplace(statement.claims[k].name, k);
    std::vector<std::size_t> claims;
    for (const checker::Verdict& verdict : report.verdicts) {
        const auto found = unstated.find(verdict.name);
        if (found == unstated.end()) return fmt::format("it has a claim \"{}\" that the file has not", verdict.name);
        if (!statement.claims[found->second].unsupported.empty()) break;
        claims.push_back(found->second);
        unstated.erase(found);
    }
    if (!unstated.empty()) return fmt::format("it does not decide the claim \"{}\"", unstated.begin()->first);
    const auto is_stated = [&](const Statement& meant) {
        // The first line has the version of the format, which depends on the proof too.
        return std::ranges::equal(statement_lines(meant, claims), std::span(report.statement).subspan(1));
    };
    if (is_stated(statement) || is_stated(with_few_values_written_out(statement))) return "";
    return "its claims have the same names, but its regions or digits differ (see arcproof-check --show)";
}

} // namespace arcproof
