// draw, report and export.
#include "prover/api/access.hpp"
#include "prover/output/canvas/formats.hpp"
#include "prover/output/coq/transcript.hpp"
#include "prover/output/report/report.hpp"
#include "prover/output/smt/export.hpp"

namespace arcproof::api {

Gallery draw(const Problem& problem, const std::vector<std::string>& kinds, const Options& options) {
    const std::vector<std::string> known = figures::kind_names();
    for (const std::string& kind : kinds)
        require(std::ranges::count(known, kind) > 0, "there is no such kind of figure");
    return answer<Gallery>(options, [&](Gallery& result, const arcproof::Context& context) {
        arcproof::System system(Access::document(problem), context);
        const figures::Gallery drawn = figures::draw_gallery(system, {.only = {kinds.begin(), kinds.end()}});
        for (const figures::Figure& figure : drawn.figures) {
            const bool is_exact = !figure.experiment;
            result.figures.push_back({figure.name, figure.title, figure.caption, is_exact ? to_svg(figure) : "",
                                      is_exact ? to_tikz(figure) : "", is_exact ? "" : to_png(figure)});
        }
        set_status(result, drawn.shortfall);
    });
}

Text report(const Problem& problem, const Options& options) {
    return answer<Text>(options, [&](Text& result, const arcproof::Context& context) {
        const std::string path = Access::path(problem);
        const figures::ReportedFile file{path, std::filesystem::path(path).stem().string(), Access::document(problem)};
        figures::Report made = figures::make_report({file}, "report.html", {}, context);
        result.text = std::move(made.page);
        set_status(result, made.shortfall);
    });
}

Text export_smt2(const Problem& problem, const Options& options) {
    return answer<Text>(options, [&](Text& result, const arcproof::Context& context) {
        require_one_value(Access::document(problem), Access::path(problem));
        smt::Export exported = smt::export_obligations(Access::document(problem).statement, context);
        result.text = std::move(exported.script);
        if (exported.undecided.empty()) return;
        context.throw_if_stopped();
        throw arcproof::Undecided("the claim \"" + exported.undecided.front() + "\" is undecided, so not all there");
    });
}

Text export_coq(const Problem& problem, const Options& options) {
    return answer<Text>(options, [&](Text& result, const arcproof::Context& context) {
        const arcproof::Result proved = arcproof::prove(Access::document(problem).statement, context);
        std::vector<bool> verdicts;
        for (const arcproof::Outcome& outcome : proved.outcomes) {
            set_status(result, {outcome.reason, outcome.stop});
            if (outcome.reason.empty()) verdicts.push_back(outcome.verdict == arcproof::Verdict::Proved);
        }
        if (!verdicts.empty()) result.text = coq::transcript(proved.certificate, verdicts);
    });
}

} // namespace arcproof::api
