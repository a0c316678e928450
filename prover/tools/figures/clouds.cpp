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
    // For a square of the plane.
    Plot(const View& view, double side)
        : Plot({to_point(view.centre).real(), view}, {to_point(view.centre).imag(), view}, side) {}
    // For a product of two lines.
    Plot(const View& across, const View& up, double side)
        : Plot({across.centre.x.to_double(), across}, {up.centre.x.to_double(), up}, side) {}

    // Several threads may call this at once.
    void add(FloatPoint point, std::uint16_t colour_bit) {
        const double x = (1 + across_.locate(point.real())) * static_cast<double>(size_) / 2;
        const double y = (1 - up_.locate(point.imag())) * static_cast<double>(size_) / 2;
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
    struct Axis {
        double centre, radius;
        bool whole_line;

        Axis(double middle, const View& view)
            : centre(middle), radius(view.radius.to_double()), whole_line(view.whole_line) {}
        double locate(double value) const {
            const double u = (value - centre) / radius;
            return whole_line ? squeezed(u) : u;
        }
    };

    Plot(Axis across, Axis up, double side)
        : across_(across), up_(up), size_(static_cast<std::size_t>(side * pixels_per_point)), hits_(size_ * size_) {}

    Axis across_, up_;
    std::size_t size_;
    std::vector<std::atomic<std::uint16_t>> hits_;
};

// It holds all of the values, which must not be empty. If a few lie far from the rest, it is of the whole line.
View view_of_values(std::vector<double> values, const Space& space) {
    std::ranges::sort(values);
    const double low = values[values.size() / 4], high = values[values.size() * 3 / 4];
    const auto between = [](double from, double to) {
        const double margin = (to - from) / 25 + 0.002;
        return Box{{nearby_rational(from - margin), nearby_rational(to + margin)}, Range::point(0)};
    };
    if (values.back() - values.front() <= 20 * (high - low))
        return View::around(between(values.front(), values.back()), space);
    const double typical = std::max(std::abs(low), std::abs(high)) / 2;
    return whole_line_view(between(-typical, typical), space);
}

class Experiment {
public:
    Experiment(Subject& subject, const Pieces& pieces, const CloudOptions& options)
        : subject_(subject), pieces_(pieces), options_(options),
          orbits_(subject, pieces, pieces.building && !subject.space().line) {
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
        const std::vector<View> inverted_views = inverted_views_in_plane();
        const Chart chart = subject_.inverted_chart();
        std::vector<Plot> inverted, direct;
        for (std::size_t k = 0; k < sheet.shown; ++k) {
            inverted.emplace_back(inverted_views[k], side);
            direct.emplace_back(direct_view, side);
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
            products.push_back(inverted[k].finish({inverted_views[k], side}, chart.name_of(name)));
            unions.push_back(direct[k].finish({direct_view, side}, name));
            key[k].name = "j = " + index;
        }
        const std::string rest = pieces_.description + "." + sheet.remark(count);
        return {labelled("cloud-products", "Orbit clouds of " + chart.name_of("L[i]"),
                         "Each piece K[i] beside the points " + chart.name_of("w") + " with z in it, for " + rest,
                         product_rows(subject_, pieces_, std::move(products), side)),
                labelled("cloud-unions", "Orbit clouds of L[i]",
                         "The points w with z in K[i], coloured by the piece K[j] that z came from, for " + rest,
                         with_legend(grid(std::move(unions), sheet.singles, 2), legend_of(key)))};
    }

    Figure on_line() {
        constexpr double side = 260;
        std::vector<double> values, inverted_values;
        preview([&](const OrbitPoint& point) {
            values.push_back(point.w.real());
            inverted_values.push_back(point.inverted.real());
        });
        const View home = subject_.domain_view();
        const View direct_view = view_of_values(std::move(values), subject_.space());
        const View inverted_view = view_of_values(std::move(inverted_values), subject_.space());
        const std::string coordinates = "(x, " + subject_.inverted_chart().name_of("w") + ")";
        Plot direct(home, direct_view, side), inverted(home, inverted_view, side);
        run([&](const OrbitPoint& point) {
            direct.add({point.z.real(), point.w.real()}, bits_[point.piece]);
            inverted.add({point.z.real(), point.inverted.real()}, bits_[point.piece]);
        });
        const Drawing both = grid({direct.finish({home, direct_view, side}, "(x, w)"),
                                   inverted.finish({home, inverted_view, side}, coordinates)},
                                  2);
        return labelled("cloud-rectangles", "An orbit cloud of Ω",
                        "The points (x, w) and " + coordinates + ", coloured by " + pieces_.description + "." +
                            squeezing_remark({home, direct_view, inverted_view}),
                        with_legend(both, legend_of(pieces_.patches)));
    }

private:
    // Visits the finite points of a few batches, of which there is at least one, so that views can be chosen.
    void preview(const std::function<void(const OrbitPoint&)>& visit) const {
        bool any = false;
        for (std::uint64_t batch = 0; batch < 3; ++batch) {
            orbits_.run(options_.seed, batch, [&](const OrbitPoint& point) {
                if (!(std::abs(point.w) + std::abs(point.inverted) < 1e9)) return;
                any = true;
                visit(point);
            });
        }
        if (!any) throw Undecided("no orbit of Ĝ could be followed in floating point until w had settled");
    }

    // One view around 0 holds the points S(w) of the preview. A piece whose points run far out, as they do when
    // S(L_i) is unbounded, gets a wider view instead of shrinking all the others.
    std::vector<View> inverted_views_in_plane() const {
        std::vector<double> sizes;
        std::vector<double> largest(pieces_.patches.size());
        preview([&](const OrbitPoint& point) {
            sizes.push_back(std::max(std::abs(point.inverted.real()), std::abs(point.inverted.imag())));
            largest[point.piece] = std::max(largest[point.piece], sizes.back());
        });
        std::ranges::sort(sizes);
        const double far = 8 * sizes[sizes.size() / 2];
        double common = 0;
        for (const double size : largest) common = size > far ? common : std::max(common, size);
        std::vector<View> views;
        views.reserve(largest.size());
        for (const double size : largest) {
            views.push_back({subject_.space(), 0, nearby_rational(std::max(0.01, size > far ? far : common * 1.1))});
        }
        return views;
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

    std::uint64_t points_ = 0;
    std::vector<std::uint16_t> bits_; // each piece's colour, as a bit
};

} // namespace

std::vector<Figure> cloud_figures(Subject& subject, const Pieces& pieces, const CloudOptions& options) {
    const auto is_affine = [](const BranchFamily& family) { return family.mobius.is_affine(); };
    if (std::ranges::all_of(subject.map().families, is_affine)) {
        throw NotApplicable("every branch is affine, so an orbit that starts at w = ∞ stays there");
    }
    Experiment experiment(subject, pieces, options);
    return subject.space().line ? std::vector{experiment.on_line()} : experiment.in_plane();
}

} // namespace arcproof::figures
