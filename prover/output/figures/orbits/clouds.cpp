#include "prover/output/figures/orbits/clouds.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>

#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/maps/products.hpp"

namespace arcproof::figures {
namespace {

// Remembers which colours have hit each pixel, which does not depend on the order of the points.
class Plot {
public:
    // For a square of the plane.
    Plot(const View& view, double side) : Plot(FloatAxis::across(view), FloatAxis::up(view), side) {}
    // For a product of two lines.
    Plot(const View& across, const View& up, double side)
        : Plot(FloatAxis::across(across), FloatAxis::across(up), side) {}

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
    Plot(FloatAxis across, FloatAxis up, double side)
        : across_(across), up_(up), size_(static_cast<std::size_t>(side * pixels_per_point)), hits_(size_ * size_) {}

    FloatAxis across_, up_;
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

std::uint64_t usual_cloud_steps(const Pieces& pieces, const Space& space) {
    return space.line ? 2'000'000 : std::clamp<std::uint64_t>(pieces.patches.size() * 100'000, 6'000'000, 14'000'000);
}

class Clouds {
public:
    Clouds(Scene& scene, const Pieces& pieces, const std::vector<Shape>& proved, const CloudOptions& options)
        : scene_(scene), pieces_(pieces), proved_(proved), options_(options),
          orbits_(scene, pieces, pieces.building && !scene.space().line ? Orbits::Kind::Shared : Orbits::Kind::Plain),
          experiment_(scene, orbits_, options, usual_cloud_steps(pieces, scene.space())) {
        for (const Patch& piece : pieces.patches) {
            bits_.push_back(static_cast<std::uint16_t>(
                1U << (std::ranges::find(colours::pieces, piece.colour) - colours::pieces.begin())));
        }
    }

    std::vector<Figure> in_plane() {
        const std::size_t count = pieces_.patches.size();
        const Sheet sheet(count);
        const double side = count == 1 ? 320 : sheet.side;
        const View direct_view = scene_.image_view();
        const std::vector<View> inverted_views = inverted_views_in_plane();
        const Chart chart = scene_.inverted_chart();
        std::vector<Plot> inverted, direct;
        for (std::size_t k = 0; k < sheet.shown; ++k) {
            inverted.emplace_back(inverted_views[k], side);
            direct.emplace_back(direct_view, side);
        }
        experiment_.run([&](const OrbitPoint& point) {
            if (point.piece >= sheet.shown) return;
            inverted[point.piece].add(point.inverted, bits_[point.piece]);
            direct[point.piece].add(point.w, bits_[point.source]);
        });
        std::vector<Drawing> products, unions;
        std::vector<Patch> key = pieces_.patches;
        for (std::size_t k = 0; k < sheet.shown; ++k) {
            const std::string index = index_of(pieces_.patches, k);
            const std::string name = count == 1 ? "L" : "L_{" + index + "}";
            products.push_back(inverted[k].finish(outlined({inverted_views[k], side}, k, chart), chart.name_of(name)));
            unions.push_back(direct[k].finish(outlined({direct_view, side}, k, {}), name));
            key[k].name = "j = " + index;
        }
        const std::string rest = pieces_.description + "." + sheet.remark(count);
        return {labelled("cloud-products", "Orbit clouds of " + chart.name_of("L[i]"),
                         "Each piece K[i] beside the points " + chart.name_of("w") + " with z in it, for " + rest,
                         product_rows(scene_, pieces_, std::move(products), side)),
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
        const View home = scene_.domain_view();
        const View direct_view = view_of_values(std::move(values), scene_.space());
        const View inverted_view = view_of_values(std::move(inverted_values), scene_.space());
        const Chart chart = scene_.inverted_chart();
        const std::string coordinates = "(x, " + chart.name_of("w") + ")";
        Plot direct(home, direct_view, side), inverted(home, inverted_view, side);
        experiment_.run([&](const OrbitPoint& point) {
            direct.add({point.z.real(), point.w.real()}, bits_[point.piece]);
            inverted.add({point.z.real(), point.inverted.real()}, bits_[point.piece]);
        });
        const Drawing both = grid({direct.finish(with_rectangles({home, direct_view, side}, {}), "(x, w)"),
                                   inverted.finish(with_rectangles({home, inverted_view, side}, chart), coordinates)},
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
            views.push_back({scene_.space(), 0, nearby_rational(std::max(0.01, size > far ? far : common * 1.1))});
        }
        return views;
    }

    Panel outlined(Panel panel, std::size_t piece, const Chart& chart) const {
        if (!proved_.empty()) panel.outline(proved_[piece].image(chart.map), outline_pen);
        return panel;
    }

    Panel with_rectangles(Panel panel, const Chart& chart) const {
        for (std::size_t k = 0; k < proved_.size(); ++k)
            panel.stroke(without_cuts(panel.path_of(pieces_.patches[k].shape, proved_[k].image(chart.map))),
                         outline_pen);
        return panel;
    }

    Figure labelled(const std::string& name, const std::string& title, std::string caption, Drawing drawing) const {
        if (!proved_.empty()) {
            caption +=
                " Only the black outlines are certified: they bound a region that Ĝ is proved to map into itself.";
            drawing = with_banner("The black outlines bound a proved trapping region", std::move(drawing));
        }
        return experiment_.labelled({name, title, caption, std::move(drawing)});
    }

    static constexpr Pen outline_pen{colours::black, 0.5};

    Scene& scene_;
    const Pieces& pieces_;
    const std::vector<Shape>& proved_;
    const CloudOptions& options_;
    Orbits orbits_;
    Experiment experiment_;
    std::vector<std::uint16_t> bits_; // each piece's colour, as a bit
};

} // namespace

std::vector<Figure> cloud_figures(Scene& scene, const Pieces& pieces, const std::vector<Shape>& proved,
                                  const CloudOptions& options) {
    const auto is_affine = [](const BranchFamily& family) { return family.mobius.is_affine(); };
    if (std::ranges::all_of(scene.map().families, is_affine)) {
        throw NotApplicable("every branch is affine, so an orbit that starts at w = ∞ stays there");
    }
    Clouds clouds(scene, pieces, proved, options);
    return scene.space().line ? std::vector{clouds.on_line()} : clouds.in_plane();
}

} // namespace arcproof::figures
