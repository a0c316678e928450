#include "prover/output/figures/scene.hpp"

#include <algorithm>
#include <set>

#include "geometry/shapes/rounding.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/canvas/unicode.hpp"
#include "prover/search/building.hpp"

namespace arcproof::figures {
namespace {

// The search for a building partition is only for a picture, so it should end within seconds. Beyond this many pieces,
// their formulas would take longer than that, and the circles alone are drawn.
constexpr std::size_t most_circles_sought = 500, most_pieces_described = 4000;

// A refutation that finds no fault with the pieces themselves leaves them worth drawing.
bool has_sound_pieces(const Outcome& outcome) {
    if (!outcome.witness) return outcome.verdict == Verdict::Proved;
    const Witness::Cause cause = outcome.witness->cause;
    return cause != Witness::Cause::EmptyPiece && cause != Witness::Cause::PiecesOverlap &&
           cause != Witness::Cause::PiecesMisfit;
}

Colour colour_at(std::size_t position) { return colours::pieces.at(position % colours::pieces.size()); }

} // namespace

System& Scene::with_map() {
    if (!system_.states_map()) throw NotApplicable("the file has no digit rule and no branch");
    return system_;
}

const BranchFamily& Scene::digit_family() {
    if (!has_digit_rules()) throw NotApplicable("the map is given by branches, and only digit rules have cells");
    return map().families.front();
}

bool Scene::is_bounded() { return system_.decider().bounding_box(domain()).has_value(); }

Box Scene::features_box() {
    std::vector<Shape> shapes{domain()};
    for (const BranchFamily& family : families()) {
        shapes.push_back(family.has_single_digit() ? family.cylinder(family.lattice.base) : family.source);
    }
    for (const Claim& claim : statement().claims) {
        for (const RegionId set : claim.sets) {
            if (lists_pieces(claim) && !statement().regions[set].has_union) shapes.push_back(system_.shape(set));
        }
    }
    Box box = features_of(shapes, space(), system_.decider());
    for (const BranchFamily& family : families()) {
        if (family.has_single_digit()) continue;
        // The cylinders of an inversion crowd at its pole. Those of an affine map repeat, so a few of them will do.
        const Mobius back = family.mobius.inverse();
        if (back.is_affine()) {
            box = box + View{space(), 0, cell_size(family) * back.apply_linear(1).norm().sqrt_above()}.box();
        } else {
            box = hull(box, Box::point(back.a / back.c));
        }
    }
    return box;
}

const View& Scene::home_view() {
    if (home_view_) return *home_view_;
    if (system_.decider().is_empty(domain())) throw NotApplicable("the domain is empty");
    home_view_ = fitted_view(domain(), space(), system_.decider());
    if (!home_view_ && has_digit_rules()) throw NotApplicable("the fundamental set is not bounded");
    if (!home_view_) home_view_ = trimmed_to(domain(), roomy_view(features_box(), space()));
    return *home_view_;
}

std::string Scene::unbounded_remark() { return is_bounded() ? "" : " K is unbounded, and goes on past the frame."; }

View Scene::full_view(const std::vector<Shape>& shapes) {
    if (const auto view = fitted_view(Shape::any_of(shapes), space(), system_.decider())) return *view;
    if (!space().line && has_digit_rules()) return digit_view();
    const Box box = hull(features_of(shapes, space(), system_.decider()), features_box());
    return space().line ? whole_line_view(box, space()) : roomy_view(box, space());
}

View Scene::domain_view() {
    return is_bounded() || !space().line ? home_view() : whole_line_view(features_box(), space());
}

Real Scene::cell_size(const BranchFamily& family) {
    if (family.rule) return std::max(family.lattice.p.x, family.lattice.q.norm().sqrt_above());
    return home_view().radius * 2 / nearby_rational(1.08);
}

Real Scene::cell_size() {
    Real most;
    for (const BranchFamily& family : families()) {
        if (!family.rule || !family.has_single_digit()) most = std::max(most, cell_size(family));
    }
    return most.is_zero() ? home_view().radius / 2 : most;
}

View Scene::digit_view() {
    const Real unit = cell_size() < Real(1, 2) || cell_size() > 3 ? cell_size() : 1;
    return {space(), 0, unit * (space().line ? Real(23, 4) : Real(15, 4))};
}

View Scene::image_view() {
    const bool has_digits = !std::ranges::all_of(families(), &BranchFamily::has_single_digit);
    Real radius = has_digits || has_digit_rules() ? digit_view().radius : 0;
    for (const BranchFamily& family : families()) {
        if (family.rule && (family.has_single_digit() || family.mobius.is_affine())) continue;
        radius = std::max(radius, family.mobius.b.norm().sqrt_above() / cell_size(family) * 3);
    }
    if (has_digit_rules()) return {space(), 0, radius};
    const Real extent = home_view().centre.norm().sqrt_above() + home_view().radius;
    return {space(), 0, std::max(radius, extent * (is_bounded() ? 3 : space().line ? 2 : 1))};
}

Chart Scene::inverted_chart() const {
    return has_digit_rules() ? Chart{statement().inversion, "S(", ")"} : Chart::minus_reciprocal();
}

const std::vector<Pieces>& Scene::partitions() {
    if (partitions_) return *partitions_;
    map();
    home_view();
    std::vector<Pieces> found;
    std::set<std::vector<RegionId>> seen;
    for (std::size_t k = 0; k < statement().claims.size(); ++k) {
        const Claim& claim = statement().claims[k];
        if (lists_pieces(claim) && has_sound_pieces(system_.outcome(k)) && seen.insert(claim.sets).second) {
            found.push_back(pieces_of(claim));
        }
    }
    try {
        if (std::ranges::none_of(found, &Pieces::building)) add_discovered(found);
    } catch (const NotClosed& open) {
        why_not_building_ = {"a short search found no building partition; `arcproof discover` searches further",
                             open.stop()};
    } catch (const Undecided& failure) {
        why_not_building_ = failure.reason().prefixed("no building partition was found: ");
    }
    return partitions_.emplace(std::move(found));
}

const Pieces* Scene::building_among(const std::vector<Pieces>& candidates) {
    const std::optional<Claim> own = system_.building_partition();
    const auto found = std::ranges::find_if(
        candidates, [&](const Pieces& pieces) { return own ? pieces.regions == own->sets : pieces.building; });
    return found == candidates.end() ? nullptr : &*found;
}

std::vector<Domain> Scene::domains() {
    std::vector<Domain> found;
    for (const Claim& claim : system_.extensions())
        found.push_back({pieces_of(claim), patches(claim.duals, claim.dual_labels), claim.kind});
    return found;
}

std::vector<Patch> Scene::patches(const std::vector<RegionId>& sets, const std::vector<std::string>& labels) {
    std::vector<Patch> found;
    for (std::size_t k = 0; k < sets.size(); ++k) {
        found.push_back({system_.shape(sets[k]), colour_at(k), shortened(labels.at(k), 40)});
    }
    return found;
}

Complex Scene::generic_point(const Shape& shape) {
    const std::optional<Complex> inside = system_.decider().find_point(shape);
    if (!inside) throw NotApplicable("a piece is empty");
    return arcproof::generic_point(shape, *inside, space());
}

Pieces Scene::pieces_of(const Claim& claim) {
    Pieces pieces{patches(claim.sets, claim.set_labels), system_.claims_building(claim.sets), "", {}, claim.sets};
    const std::string& first = pieces.patches.front().name;
    pieces.description =
        claim.sets.size() == 1 ? "the one piece " + first : "the pieces " + first + " to " + pieces.patches.back().name;
    colour_apart(pieces.patches);
    return pieces;
}

Pieces Scene::discovered_pieces() {
    const BuildingPartition found = arcproof::building_partition(
        system_, {{without_listener(context()), most_circles_sought}, most_pieces_described, false});
    Pieces pieces{{},
                  true,
                  "the coarsest building partition, which has " + std::to_string(found.size) +
                      (found.size == 1 ? " piece" : " pieces")};
    if (found.pieces.empty()) pieces.circles = found.circles;
    pieces.patches.reserve(found.pieces.size());
    for (std::size_t k = 0; k < found.pieces.size(); ++k)
        pieces.patches.push_back({found.pieces[k], colour_at(k), found.labels[k]});
    colour_apart(pieces.patches);
    return pieces;
}

void Scene::add_discovered(std::vector<Pieces>& partitions) {
    Pieces discovered = discovered_pieces();
    const auto is_discovered = [&](const Patch& piece) {
        const Complex inside = generic_point(piece.shape);
        return std::ranges::any_of(discovered.patches, [&](const Patch& other) {
            return other.shape.contains(inside) == true && system_.decider().equal(piece.shape, other.shape);
        });
    };
    for (Pieces& own : partitions) {
        own.building =
            own.patches.size() == discovered.patches.size() && std::ranges::all_of(own.patches, is_discovered);
        if (own.building) return;
    }
    partitions.push_back(std::move(discovered));
}

// When colours must repeat, each piece takes the light one whose nearest use is furthest away.
void Scene::colour_apart(std::vector<Patch>& patches) {
    if (patches.size() <= colours::pieces.size()) return;
    constexpr std::size_t light_colours = 8;

    std::array<std::vector<Bounds>, light_colours> uses;
    for (Patch& patch : patches) {
        const Bounds bounds = bounds_in(patch.shape, home_view());
        std::array<double, light_colours> gaps{};
        for (std::size_t colour = 0; colour < light_colours; ++colour) {
            gaps.at(colour) = Bounds::far;
            for (const Bounds& use : uses.at(colour)) {
                const double gap = bounds.distance_to(use) + std::abs(bounds.centre() - use.centre()) / 100;
                gaps.at(colour) = std::min(gaps.at(colour), gap);
            }
        }
        const auto best = static_cast<std::size_t>(std::ranges::max_element(gaps) - gaps.begin());
        patch.colour = colour_at(best);
        if (!bounds.is_empty()) uses.at(best).push_back(bounds);
    }
}

std::vector<LegendEntry> legend_of(const std::vector<Patch>& patches) {
    std::vector<LegendEntry> entries;
    if (patches.size() > colours::pieces.size()) return entries;
    for (const Patch& patch : patches) entries.push_back({patch.colour, math(patch.name)});
    return entries;
}

std::string index_of(const std::vector<Patch>& patches, std::size_t position) {
    const std::string& name = patches.at(position).name;
    const std::size_t open = name.find('[');
    if (open == std::string::npos || name.find(']') != name.size() - 1) return std::to_string(position + 1);
    return name.substr(open + 1, name.size() - open - 2);
}

} // namespace arcproof::figures
