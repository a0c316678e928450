#include "prover/output/figures/orbits/experiment.hpp"

#include <mutex>

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "prover/output/canvas/typeset.hpp"

namespace arcproof::figures {

Experiment::Experiment(const Scene& scene, const Orbits& orbits, const CloudOptions& options, std::uint64_t usual_steps)
    : scene_(scene), orbits_(orbits), options_(options), steps_(options.points > 0 ? options.points : usual_steps) {}

void Experiment::run(const std::function<void(const OrbitPoint&)>& visit) const {
    const std::uint64_t batches = (steps_ + Orbits::batch_size - 1) / Orbits::batch_size;
    Progress progress("iterating orbits", batches);
    std::mutex reporting;
    std::uint64_t done = 0;
    parallel_for(batches, [&](std::uint64_t batch) {
        scene_.check_time();
        orbits_.run(options_.seed, batch, visit);
        progress.advance();
        const std::scoped_lock lock(reporting);
        const std::uint64_t quarters = 4 * ++done / batches;
        if (quarters > 4 * (done - 1) / batches)
            scene_.context().report(fmt::format("iterating orbits, {}%", 25 * quarters));
    });
}

Figure Experiment::labelled(Figure figure) const {
    const std::string how = fmt::format("about {} steps in floating point, seed {}", steps_, options_.seed);
    figure.title += " (an experiment)";
    figure.caption = "An experiment, not a proof: random orbits of Ĝ, " + how + ". " + figure.caption;
    figure.drawing = with_banner("EXPERIMENT, NOT A PROOF: " + how, std::move(figure.drawing));
    figure.experiment = true;
    return figure;
}

Drawing with_banner(const std::string& words, Drawing drawing) {
    Drawing banner = text_line(plain(words), std::max(10.0, drawing.width / 90));
    return column({std::move(banner), std::move(drawing)});
}

} // namespace arcproof::figures
