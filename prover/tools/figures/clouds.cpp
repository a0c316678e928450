#include "prover/tools/figures/clouds.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <mutex>

#include <fmt/format.h>

#include "prover/parallel/parallel.hpp"
#include "prover/tools/figures/orbits.hpp"
#include "prover/tools/figures/products.hpp"
#include "prover/tools/figures/typeset.hpp"

namespace arcproof::figures {
namespace {

// Remembers which colours have hit each pixel, which does not depend on the order of the points.
class Plot {
public:
    // `centre` and `half` give the ranges along the two axes.
    Plot(FloatPoint centre, FloatPoint half, double side)
        : corner_(centre - std::conj(half)), size_(static_cast<std::size_t>(side * pixels_per_point)),
          scale_(side * pixels_per_point / 2 / half.real(), side * pixels_per_point / 2 / half.imag()),
          hits_(size_ * size_) {}

    // Several threads may call this at once.
    void add(FloatPoint point, std::uint16_t colour_bit) {
        const double x = (point.real() - corner_.real()) * scale_.real();
        const double y = (corner_.imag() - point.imag()) * scale_.imag();
        if (!(x >= 0 && y >= 0 && std::max(x, y) < static_cast<double>(size_))) return;
        std::atomic<std::uint16_t>& hit = hits_[static_cast<std::size_t>(y) * size_ + static_cast<std::size_t>(x)];
        if ((hit.load(std::memory_order_relaxed) & colour_bit) == 0)
            hit.fetch_or(colour_bit, std::memory_order_relaxed);
    }

    Drawing finish(Panel panel, const std::string& title) const {
        std::vector<Colour> pixels;
        for (const std::uint16_t hit : hits_) {
            Colour mean = colours::white;
            double count = 0;
            for (std::size_t k = 0; k < colours::pieces.size(); ++k) {
                if ((hit >> k & 1U) != 0) mean = mean.mixed(colours::pieces.at(k), 1 / ++count);
            }
            pixels.push_back(mean);
        }
        panel.paint(size_, std::move(pixels));
        return std::move(panel).finish(math(title));
    }

private:
    FloatPoint corner_;
    std::size_t size_;
    FloatPoint scale_;
    std::vector<std::atomic<std::uint16_t>> hits_;
};

Plot square_plot(const View& view, double side) {
    return {to_point(view.centre), FloatPoint(1, 1) * view.radius.to_double(), side};
}

class Experiment {
public:
    Experiment(Subject& subject, const Pieces& pieces, const CloudOptions& options)
        : subject_(subject), pieces_(pieces), options_(options),
          orbits_(subject, pieces, pieces.building && !subject.space().line) {
        choose_views();
        const std::uint64_t usual = std::clamp<std::uint64_t>(pieces.patches.size() * 100'000, 6'000'000, 14'000'000);
        points_ = options.points > 0 ? options.points : subject.space().line ? 2'000'000 : usual;
        for (const Patch& piece : pieces.patches) {
            bits_.push_back(static_cast<std::uint16_t>(
                1U << (std::ranges::find(colours::pieces, piece.colour) - colours::pieces.begin())));
        }
    }

    std::vector<Figure> in_plane() {
        const std::size_t count = pieces_.patches.size();
        const Sheet sheet(count);
        const double side = count == 1 ? 320 : sheet.side;
        const View direct_view = subject_.image_view();
        std::vector<Plot> inverted, direct;
        for (std::size_t k = 0; k < sheet.shown; ++k) {
            inverted.push_back(square_plot(inverted_views_[k], side));
            direct.push_back(square_plot(direct_view, side));
        }
        run([&](const OrbitPoint& point) {
            if (point.piece >= sheet.shown) return;
            inverted[point.piece].add(point.inverted, bits_[point.piece]);
            direct[point.piece].add(point.w, bits_[point.source]);
        });
        std::vector<Drawing> products, unions;
        std::vector<Patch> key = pieces_.patches;
        for (std::size_t k = 0; k < sheet.shown; ++k) {
            const std::string index = index_of(pieces_.patches, k);
            const std::string name = count == 1 ? "L" : "L_{" + index + "}";
            products.push_back(inverted[k].finish({inverted_views_[k], side}, "S(" + name + ")"));
            unions.push_back(direct[k].finish({direct_view, side}, name));
            key[k].name = "j = " + index;
        }
        const std::string rest = pieces_.description + "." + sheet.remark(count);
        return {labelled("cloud-products", "Orbit clouds of S(L[i])",
                         "Each piece K[i] beside the points S(w) with z in it, for " + rest,
                         product_rows(subject_, pieces_, std::move(products), side)),
                labelled("cloud-unions", "Orbit clouds of L[i]",
                         "The points w with z in K[i], coloured by the piece K[j] that z came from, for " + rest,
                         with_legend(grid(std::move(unions), sheet.singles, 2), legend_of(key)))};
    }

    Figure on_line() {
        constexpr double side = 260;
        const View& home = subject_.home_view();
        const View direct_view = subject_.image_view();
        const auto plot = [&](const View& up) {
            return Plot(to_point(home.centre), {home.radius.to_double(), up.radius.to_double()}, side);
        };
        Plot direct = plot(direct_view);
        const View inverted_view = std::ranges::max(inverted_views_, {}, &View::radius);
        Plot inverted = plot(inverted_view);
        run([&](const OrbitPoint& point) {
            direct.add({point.z.real(), point.w.real()}, bits_[point.piece]);
            inverted.add({point.z.real(), point.inverted.real()}, bits_[point.piece]);
        });
        const Drawing both = grid({direct.finish({home, direct_view, side}, "(x, w)"),
                                   inverted.finish({home, inverted_view, side}, "(x, S(w))")},
                                  2);
        return labelled("cloud-rectangles", "An orbit cloud of Ω",
                        "The points (x, w) and (x, S(w)), coloured by " + pieces_.description + ".",
                        with_legend(both, legend_of(pieces_.patches)));
    }

private:
    // One view around 0 holds the points S(w) of a few batches. A piece whose points run far out, as they do when
    // S(L_i) is unbounded, gets a wider view instead of shrinking all the others.
    void choose_views() {
        std::vector<double> sizes;
        std::vector<double> largest(pieces_.patches.size());
        for (std::uint64_t batch = 0; batch < 3; ++batch) {
            orbits_.run(options_.seed, batch, [&](const OrbitPoint& point) {
                const double size = std::max(std::abs(point.inverted.real()), std::abs(point.inverted.imag()));
                if (!(size < 1e9)) return;
                sizes.push_back(size);
                largest[point.piece] = std::max(largest[point.piece], size);
            });
        }
        if (sizes.empty()) throw Undecided("no orbit of Ĝ could be followed in floating point");
        std::ranges::sort(sizes);
        const double far = 8 * sizes[sizes.size() / 2];
        double common = 0;
        for (const double size : largest) common = size > far ? common : std::max(common, size);
        for (const double size : largest) {
            inverted_views_.push_back(
                {subject_.space(), 0, nearby_rational(std::max(0.01, size > far ? far : common * 1.1))});
        }
    }

    void run(const std::function<void(const OrbitPoint&)>& visit) const {
        const std::uint64_t batches = (points_ + Orbits::batch_size - 1) / Orbits::batch_size;
        std::mutex reporting;
        std::uint64_t done = 0;
        parallel_for(batches, [&](std::uint64_t batch) {
            subject_.check_time();
            orbits_.run(options_.seed, batch, visit);
            const std::scoped_lock lock(reporting);
            if (options_.progress) options_.progress(static_cast<double>(++done) / static_cast<double>(batches));
        });
    }

    Figure labelled(const std::string& name, const std::string& title, const std::string& caption,
                    Drawing drawing) const {
        const std::string how = fmt::format("about {} steps in floating point, seed {}", points_, options_.seed);
        Drawing banner = text_line(plain("EXPERIMENT, NOT A PROOF: " + how), std::max(10.0, drawing.width / 90));
        return {name, title + " (an experiment)",
                "An experiment, not a proof: random orbits of Ĝ, " + how + ". " + caption,
                column({std::move(banner), std::move(drawing)}), true};
    }

    Subject& subject_;
    const Pieces& pieces_;
    const CloudOptions& options_;
    Orbits orbits_;
    std::vector<View> inverted_views_; // for each piece
    std::uint64_t points_ = 0;
    std::vector<std::uint16_t> bits_; // each piece's colour, as a bit
};

} // namespace

std::vector<Figure> cloud_figures(Subject& subject, const Pieces& pieces, const CloudOptions& options) {
    Experiment experiment(subject, pieces, options);
    return subject.space().line ? std::vector{experiment.on_line()} : experiment.in_plane();
}

} // namespace arcproof::figures
