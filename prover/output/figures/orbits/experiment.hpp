// What the figures that come from random orbits share.
#pragma once

#include "prover/output/figures/orbits/orbits.hpp"

namespace arcproof::figures {

struct CloudOptions {
    std::uint64_t seed = 1;
    std::uint64_t points = 0; // steps of Ĝ; 0 chooses by the figure and the number of pieces
};

// A fixed number of steps along random orbits. They do not depend on the number of threads.
class Experiment {
public:
    // The first three must outlive it. It takes `usual_steps` unless the options give a number.
    Experiment(const Scene& scene, const Orbits& orbits, const CloudOptions& options, std::uint64_t usual_steps);

    // Several threads call `visit` at once.
    void run(const std::function<void(const OrbitPoint&)>& visit) const;
    // Marks the figure as an experiment in its title, its caption and its picture.
    Figure labelled(Figure figure) const;

private:
    const Scene& scene_;
    const Orbits& orbits_;
    const CloudOptions& options_;
    std::uint64_t steps_;
};

// The drawing under a line of text that is large enough to read when all of it is in view.
Drawing with_banner(const std::string& words, Drawing drawing);

// Takes one coordinate of a view to the range from -1 to 1, in floating point.
class FloatAxis {
public:
    static FloatAxis across(const View& view) { return {to_point(view.centre).real(), view}; }
    static FloatAxis up(const View& view) { return {to_point(view.centre).imag(), view}; }

    double locate(double value) const {
        const double u = (value - centre_) / radius_;
        return whole_line_ ? squeezed(u) : u;
    }

private:
    FloatAxis(double centre, const View& view)
        : centre_(centre), radius_(view.radius.to_double()), whole_line_(view.whole_line) {}

    double centre_, radius_;
    bool whole_line_;
};

} // namespace arcproof::figures
