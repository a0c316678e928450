#include "prover/output/figures/orbits/density.hpp"

#include <atomic>
#include <numeric>

#include <fmt/format.h>

#include "prover/output/canvas/typeset.hpp"

namespace arcproof::figures {
namespace {

constexpr double density_side = 300;
constexpr auto density_columns = static_cast<std::size_t>(density_side * pixels_per_point);
constexpr std::uint64_t usual_density_steps = 3'000'000;
constexpr double clipped_share = 0.005; // of the pixels, at each end of the scale of colours

// Its colours grow lighter throughout, so it can be read without seeing hues.
class HeatScale {
public:
    // There must be a value.
    explicit HeatScale(std::vector<double> values) {
        std::ranges::sort(values);
        const auto clipped = static_cast<std::size_t>(clipped_share * static_cast<double>(values.size()));
        high_ = values[values.size() - 1 - clipped];
        if (high_ == 0) high_ = values.back();
        // A scale much narrower than this would show the noise of a constant density.
        low_ = std::min(values[clipped], high_ * 2 / 3);
    }

    double high() const { return high_; }
    Colour colour_of(double value) const {
        const double place = std::clamp((value - low_) / (high_ - low_), 0.0, 1.0) * (stops.size() - 1);
        const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
        return stops.at(below).mixed(stops.at(below + 1), place - static_cast<double>(below));
    }
    std::vector<LegendEntry> legend() const {
        constexpr int steps = 6;
        std::vector<LegendEntry> entries;
        for (int k = 0; k <= steps; ++k) {
            const double value = std::lerp(low_, high_, static_cast<double>(k) / steps);
            entries.push_back({colour_of(value), plain(fmt::format("{:.3g}", value))});
        }
        return entries;
    }

private:
    static constexpr std::array<Colour, 4> stops{Colour{0x332288}, colours::blue, Colour{0x44BB88}, colours::yellow};

    double low_, high_;
};

// Counts the points in each pixel of a view, row by row from the top. On the line there is one row.
class Histogram {
public:
    Histogram(const View& view, const Pieces& pieces)
        : across_(FloatAxis::across(view)), up_(FloatAxis::up(view)), rows_(view.space.line ? 1 : density_columns),
          width_(2 * view.radius.to_double() / density_columns), counts_(rows_ * density_columns) {
        const PieceFinder finder(pieces.patches, view);
        const auto offset = [&](std::size_t k, std::size_t count) {
            return (static_cast<double>(2 * k + 1) - static_cast<double>(count)) * width_ / 2;
        };
        for (std::size_t k = 0; k < counts_.size(); ++k) {
            const FloatPoint place(offset(k % density_columns, density_columns), -offset(k / density_columns, rows_));
            pieces_.push_back(finder.find(to_point(view.centre) + place));
        }
    }

    // Several threads may call this at once.
    void add(FloatPoint z) {
        const double x = (1 + across_.locate(z.real())) * density_columns / 2;
        const double y = (1 - up_.locate(z.imag())) * static_cast<double>(rows_) / 2;
        const bool is_seen = x >= 0 && y >= 0 && x < density_columns && y < static_cast<double>(rows_);
        (is_seen ? counts_[static_cast<std::size_t>(y) * density_columns + static_cast<std::size_t>(x)] : unseen_)
            .fetch_add(1, std::memory_order_relaxed);
    }

    // The share of the points for each unit of length or area, around each pixel. Nothing outside the pieces.
    std::vector<std::optional<double>> densities() const {
        std::vector<double> hits(counts_.begin(), counts_.end()), pixels(counts_.size(), 1);
        const double total = std::accumulate(hits.begin(), hits.end(), static_cast<double>(unseen_));
        for (std::vector<double>* values : {&hits, &pixels}) {
            *values = window_sums(*values, 1, density_columns);
            *values = window_sums(*values, density_columns, rows_);
        }
        std::vector<std::optional<double>> out(hits.size());
        for (std::size_t k = 0; k < out.size() && total > 0; ++k) {
            if (pieces_[k]) out[k] = hits[k] / pixels[k] / total / (rows_ == 1 ? width_ : width_ * width_);
        }
        return out;
    }

private:
    // Along the rows or the columns, which have this stride and length, over the near pixels of the same piece.
    std::vector<double> window_sums(const std::vector<double>& values, std::size_t stride, std::size_t length) const {
        const std::size_t reach = rows_ == 1 ? 2 : 12;
        std::vector<double> sums(values.size());
        for (std::size_t k = 0; k < values.size(); ++k) {
            const std::size_t place = k / stride % length;
            const std::size_t last = k + std::min(reach, length - 1 - place) * stride;
            for (std::size_t other = k - std::min(reach, place) * stride; pieces_[k] && other <= last; other += stride)
                sums[k] += pieces_[other] == pieces_[k] ? values[other] : 0;
        }
        return sums;
    }

    FloatAxis across_, up_;
    std::size_t rows_;
    double width_; // of a pixel
    std::vector<std::atomic<std::uint64_t>> counts_;
    std::atomic<std::uint64_t> unseen_ = 0;
    std::vector<std::optional<std::size_t>> pieces_; // of the pixels' centres
};

using Densities = std::vector<std::optional<double>>;

Panel heat_map(const View& view, const Densities& densities, const HeatScale& scale, const Pieces& pieces) {
    std::vector<Colour> pixels;
    pixels.reserve(densities.size());
    for (const std::optional<double>& value : densities)
        pixels.push_back(value ? scale.colour_of(*value) : colours::white);
    Panel panel(view, density_side);
    panel.paint(density_columns, std::move(pixels));
    for (const Patch& piece : pieces.patches) panel.outline(piece.shape, {.width = 0.3});
    return panel;
}

Panel filled_graph(const View& view, const Densities& densities, const HeatScale& scale, const Pieces& pieces) {
    const Real middle = nearby_rational(std::max(0.55 * scale.high(), 0.001));
    std::vector<Colour> pixels;
    for (std::size_t row = density_columns; row-- > 0;) {
        const double height = middle.to_double() * static_cast<double>(2 * row + 1) / density_columns;
        for (const std::optional<double>& value : densities)
            pixels.push_back(value > height ? scale.colour_of(*value) : colours::white);
    }
    Panel panel(view, {view.space, middle, middle}, density_side);
    panel.paint(density_columns, std::move(pixels));
    for (const Patch& piece : pieces.patches) panel.tick_ends(piece.shape);
    return panel;
}

} // namespace

Figure density_figure(Scene& scene, const Pieces& pieces, const CloudOptions& options) {
    const View& view = scene.home_view();
    const Orbits orbits(scene, pieces, Orbits::Kind::OfBase);
    const Experiment experiment(scene, orbits, options, usual_density_steps);
    Histogram histogram(view, pieces);
    experiment.run([&](const OrbitPoint& point) { histogram.add(point.z); });
    const Densities densities = histogram.densities();
    std::vector<double> values;
    for (const std::optional<double>& value : densities) {
        if (value) values.push_back(*value);
    }
    if (values.empty() || std::ranges::max(values) == 0) throw NotApplicable("random orbits of G do not stay in view");
    const HeatScale scale(std::move(values));
    Panel panel = (view.space.line ? filled_graph : heat_map)(view, densities, scale, pieces);
    return experiment.labelled(
        {"density", "The approximate invariant density",
         "An approximate invariant density of G: a histogram of the points z, smoothed within " + pieces.description +
             ". If the invariant measure is infinite, it shows only where short orbits spend their time." +
             scene.unbounded_remark(),
         with_legend(std::move(panel).finish(plain("approximate invariant density")), scale.legend())});
}

} // namespace arcproof::figures
