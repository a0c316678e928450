// In the plane, the new holes are disks that miss Ĝ(U). That keeps a fibre an intersection of forms, which is one
// convex polytope for the prover. The candidates are the largest disks that touch the boundary of Ĝ(U) at sample
// points. A greedy choice takes those that reach deepest into U, with each place weighted by the invariant measure.
#include <queue>

#include "base/parallel.hpp"
#include "prover/search/extension/guess.hpp"
#include "prover/search/trapping/plane_fibre.hpp"
#include "prover/search/trapping/rounds.hpp"

namespace arcproof::dual {
namespace {

constexpr int passes_per_round = 4;             // each sees the holes of the pass before
constexpr std::size_t holes_per_pass = 12;      // over one piece
constexpr std::size_t candidates_per_hole = 12; // for each hole that the fibre has or may get
constexpr double least_gain_share = 0.25;       // of that of the best hole of the pass
constexpr double slack_share = 0.03;            // of the depth that a hole gains, which rounding it may lose
constexpr double side_step = 1e-6;              // as a share of the length of a stretch
constexpr std::size_t probes_per_image = 48;

// The fibre of Ĝ(U) over one piece, together with the places that no hole may reach.
class ImageFibre {
public:
    ImageFibre(const Sources& sources, const std::vector<PlaneFibre>& fibres, std::size_t piece, double horizon)
        : sources_(sources), fibres_(fibres), piece_(piece), horizon_(horizon) {
        add_circle(horizon, {});
        for (const std::size_t family : sources.unbounded_families(piece))
            add_circle(sources.reach(piece), sources.table().map().families[family].mobius.inverse());
        for (const Arrow& arrow : sources.near(piece, 0, horizon)) {
            add(fibres[arrow.source].boundary(), sources.table().branch(arrow));
        }
        std::ranges::sort(obstacles_, {}, [](FloatPoint w) { return w.real(); });
    }

    bool holds(FloatPoint w) const {
        if (!(dot(w, w) < horizon_ * horizon_)) return true;
        for (const std::size_t family : sources_.unbounded_families(piece_)) {
            if (std::abs(sources_.table().mobius(family)(w)) > sources_.reach(piece_)) return true;
        }
        return std::ranges::any_of(sources_.near(piece_, w), [&](const Arrow& arrow) {
            return fibres_[arrow.source].holds(sources_.table().inverse(arrow.family)(w + arrow.digit));
        });
    }

    // Samples of the boundary, whose normals point outwards.
    const std::vector<CurvePoint>& edge() const { return edge_; }
    // This is quick, but the disk may reach a little way past the boundary between two samples.
    FloatDisk disk_at(const CurvePoint& point) const { return touching_disk(point, obstacles_, horizon_); }
    // Nothing if the centre is inside.
    std::optional<FloatDisk> fitted(const FloatDisk& disk) const {
        return holds(disk.centre) ? std::nullopt : std::optional(shrunk_to_fit(disk, arcs_));
    }

private:
    std::optional<CurvePoint> on_edge(CurvePoint point) const {
        for (int side = 0; side < 2; ++side, point.normal = -point.normal) {
            if (!holds(point.at + point.normal * (side_step * point.length))) return point;
        }
        return std::nullopt;
    }

    // Most images lie deep inside the others, which a few of their points show.
    bool seems_hidden(const std::vector<PlaneFibre::Arc>& arcs) const {
        const std::size_t per_arc = 1 + probes_per_image / (arcs.size() + 1);
        for (std::size_t k = 0; k < arcs.size() * per_arc; k += 1 + arcs.size() / probes_per_image) {
            if (on_edge(arcs[k / per_arc].curve.sample(static_cast<int>(k % per_arc), static_cast<int>(per_arc))))
                return false;
        }
        return true;
    }

    void add_circle(double radius, const Mobius& map) {
        constexpr int stretches = 32;
        const FloatPoint up(0, radius);
        add({{{-radius, up, radius}, stretches}, {{radius, -up, -radius}, stretches}}, map);
    }

    // The images of the arcs bound one of the sets whose union this is.
    void add(std::vector<PlaneFibre::Arc> arcs, const Mobius& map) {
        const NumericMobius<FloatPoint> matrix = float_matrix(map);
        for (PlaneFibre::Arc& arc : arcs) arcs_.push_back(arc.curve = arc.curve.image(matrix));
        if (seems_hidden(arcs)) return;
        for (const auto& [curve, stretches] : arcs) {
            const std::size_t before = edge_.size();
            for (int k = 0; k < stretches; ++k) {
                const std::optional<CurvePoint> point = on_edge(curve.sample(k, stretches));
                if (!point) continue;
                edge_.push_back(*point);
                obstacles_.push_back(point->at);
            }
            for (const FloatPoint end : {curve.at(0), curve.at(1)}) {
                if (edge_.size() > before && std::isfinite(dot(end, end))) obstacles_.push_back(end);
            }
        }
    }

    const Sources& sources_;
    const std::vector<PlaneFibre>& fibres_;
    std::size_t piece_;
    double horizon_;
    std::vector<FloatArc> arcs_;
    std::vector<CurvePoint> edge_;
    std::vector<FloatPoint> obstacles_;
};

// Estimates the mass that a further hole takes away, from how much deeper than the others it holds some places of U.
class Gains {
public:
    struct Gain {
        double mass = 0, weight = 0; // their quotient is the mean depth that is gained
    };

    // The places are weighted by the invariant measure over z.
    Gains(const std::vector<CurvePoint>& points, FloatPoint z) {
        for (const CurvePoint& point : points) {
            const double square = dot(point.at - z, point.at - z);
            if (std::isfinite(square * point.length)) places_.push_back({point.at, point.length / (square * square)});
        }
        std::ranges::stable_sort(places_, {}, &Place::x);
    }

    Gain of(const FloatDisk& hole) const {
        Gain gain;
        auto place = std::ranges::lower_bound(places_, hole.centre.real() - hole.radius, {}, &Place::x);
        for (; place != places_.end() && place->x() < hole.centre.real() + hole.radius; ++place) {
            if (std::abs(place->at.imag() - hole.centre.imag()) >= hole.radius) continue;
            const double deeper = hole.depth_at(place->at) - place->depth;
            if (deeper > 0) gain = {gain.mass + place->weight * deeper, gain.weight + place->weight};
        }
        return gain;
    }
    void take(const FloatDisk& hole) {
        for (Place& place : places_) place.depth = std::max(place.depth, hole.depth_at(place.at));
    }

private:
    struct Place {
        FloatPoint at;
        double weight, depth = 0;

        double x() const { return at.real(); }
    };

    std::vector<Place> places_; // from left to right
};

// About this many of the points, for stretches that are all about equally long, unless they were longer already.
std::vector<CurvePoint> thinned(const std::vector<CurvePoint>& points, std::size_t count) {
    double total = 0, passed = 0;
    for (const CurvePoint& point : points) total += point.length;
    std::vector<CurvePoint> out;
    for (const CurvePoint& point : points) {
        passed += point.length;
        if (passed * static_cast<double>(count) >= total)
            out.push_back({point.at, point.normal, std::exchange(passed, 0)});
    }
    return out;
}

// The boundary of the fibre shows where its holes can grow. The centres of candidates show where new ones can open.
Gains gains_for(const PlaneFibre& fibre, FloatPoint z, const std::vector<CurvePoint>& edge,
                const std::vector<FloatDisk>& candidates) {
    std::vector<CurvePoint> places;
    for (const auto& [curve, stretches] : fibre.boundary()) {
        for (int k = 0; k < stretches; ++k) places.push_back(curve.sample(k, stretches));
    }
    for (std::size_t k = 0; k < candidates.size(); ++k) {
        if (fibre.holds(candidates[k].centre)) places.push_back({candidates[k].centre, {}, edge[k].length});
    }
    return {places, z};
}

// A gain can only fall as holes are taken. So a candidate is best if its gain still beats the old gains of the others.
std::vector<Form> best_holes(const ImageFibre& image, const PlaneFibre& fibre, FloatPoint z, const Space& space) {
    const std::vector<CurvePoint> edge =
        thinned(image.edge(), candidates_per_hole * (holes_per_pass + fibre.holes().size()));
    std::vector<FloatDisk> candidates;
    candidates.reserve(edge.size());
    for (const CurvePoint& point : edge) candidates.push_back(image.disk_at(point));
    Gains gains = gains_for(fibre, z, edge, candidates);
    std::priority_queue<std::pair<double, std::size_t>> queue;
    for (std::size_t k = 0; k < candidates.size(); ++k) queue.emplace(gains.of(candidates[k]).mass, k);
    std::vector<Form> holes;
    std::vector<bool> is_fitted(candidates.size());
    for (double least = 0; !queue.empty() && queue.top().first > least && holes.size() < holes_per_pass;) {
        const auto [promised, k] = queue.top();
        queue.pop();
        const FloatDisk disk = candidates[k];
        const Gains::Gain gain = gains.of(disk);
        if (gain.mass < promised) {
            queue.emplace(gain.mass, k);
        } else if (!is_fitted[k]) {
            is_fitted[k] = true;
            const std::optional<FloatDisk> fitted = image.fitted(disk);
            if (fitted && fitted->radius > 0) queue.emplace(gains.of(candidates[k] = *fitted).mass, k);
        } else if (const auto hole = simple_disk_inside(disk, slack_share * gain.mass / gain.weight, space)) {
            holes.push_back(*hole);
            gains.take(disk);
            least = std::max(least, least_gain_share * gain.mass);
        }
    }
    return holes;
}

// The shapes whose union this one is.
void add_united_parts(const Shape& shape, std::vector<Shape>& parts) {
    const bool is_negated_meet = shape.kind() == Shape::Kind::Not && shape.parts()[0].kind() == Shape::Kind::And;
    if (!is_negated_meet && shape.kind() != Shape::Kind::Or) return parts.push_back(shape);
    for (const Shape& part : (is_negated_meet ? shape.parts()[0] : shape).parts())
        add_united_parts(is_negated_meet ? ~part : part, parts);
}

// Whether a small move brings some piece into its fibre.
bool seems_to_touch(const FloatGraph& table, const std::vector<Shape>& fibres, const Context& context) {
    const Space& space = table.map().space;
    const Complex right(Real(1, 1024)), up(0, right.x, space.d);
    Decider decider(space, context);
    for (std::size_t piece = 0; piece < fibres.size(); ++piece) {
        for (const Complex& move : {right, -right, up, -up}) {
            if (!decider.is_empty(table.piece(piece).translated(move) & fibres[piece])) return true;
        }
    }
    return false;
}

class PlaneRounds : public Rounds {
public:
    PlaneRounds(const Sources& sources, const std::vector<Shape>& fibres, const Context& context)
        : sources_(sources), context_(context) {
        // A hole that touches its piece where L_i does must do so exactly, or the mass stays infinite. No rounded disk
        // does, and at an indifferent fixed point no image of a hole does either. The disks of the grid often do.
        const auto sifted =
            seems_to_touch(sources.table(), fibres, context) ? sifted_disks(sources.table(), context) : std::nullopt;
        for (std::size_t piece = 0; piece < fibres.size(); ++piece) {
            std::vector<Shape> holes;
            add_united_parts(~fibres[piece], holes);
            if (sifted)
                std::ranges::transform((*sifted)[piece], std::back_inserter(holes),
                                       [](const Form& disk) { return Shape(disk); });
            fibres_.push_back(fibre_with(std::move(holes), piece));
        }
    }

    bool advance(int round) override {
        int passes = 0;
        while (passes < passes_per_round && pass(sources_.horizon(round).to_double())) ++passes;
        return passes > 0;
    }

    std::vector<Shape> holes(std::size_t piece) const override { return fibres_[piece].holes(); }

private:
    PlaneFibre fibre_with(std::vector<Shape> holes, std::size_t piece) const {
        return {std::move(holes), sources_.table().point_in(piece), sources_.space(), context_};
    }

    bool pass(double horizon) {
        std::vector<std::optional<PlaneFibre>> next(fibres_.size());
        parallel_for(next.size(), [&](std::size_t piece) {
            context_.throw_if_stopped();
            const std::vector<Form> found = best_holes(ImageFibre(sources_, fibres_, piece, horizon), fibres_[piece],
                                                       to_point(sources_.table().point_in(piece)), sources_.space());
            std::vector<Shape> all = holes(piece);
            for (const Form& hole : found) all.emplace_back(hole);
            if (!found.empty()) next[piece] = fibre_with(std::move(all), piece);
        });
        for (std::size_t piece = 0; piece < next.size(); ++piece) {
            if (next[piece]) fibres_[piece] = std::move(*next[piece]);
        }
        return std::ranges::any_of(next, [](const std::optional<PlaneFibre>& fibre) { return fibre.has_value(); });
    }

    const Sources& sources_;
    Context context_;
    std::vector<PlaneFibre> fibres_;
};

} // namespace

std::unique_ptr<Rounds> rounds_in_plane(const Sources& sources, const std::vector<Shape>& fibres,
                                        const Context& context) {
    return std::make_unique<PlaneRounds>(sources, fibres, context);
}

} // namespace arcproof::dual
