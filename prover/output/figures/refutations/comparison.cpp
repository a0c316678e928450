#include "prover/output/figures/refutations/comparison.hpp"

#include <algorithm>

#include "prover/language/print/notation.hpp"
#include "prover/output/canvas/typeset.hpp"
#include "prover/output/figures/maps/cells.hpp"
#include "prover/output/figures/maps/cylinders.hpp"
#include "prover/output/figures/maps/products.hpp"

namespace arcproof::figures {
namespace {

using Cause = Witness::Cause;

Shape covered_twice(const std::vector<Patch>& patches) {
    Shape once;
    std::vector<Shape> overlaps;
    for (const Patch& patch : patches) {
        overlaps.push_back(once & patch.shape);
        once = once | patch.shape;
    }
    return Shape::any_of(std::move(overlaps));
}

Sides two_sets(const Shape& left, const Shape& right, Shape fault) {
    return {{{left, left_colour}}, {{right, right_colour}}, std::move(fault)};
}

std::function<Sides(const Box&)> everywhere(const Sides& sides) {
    return [sides](const Box&) { return sides; };
}

class Builder {
public:
    Builder(Scene& scene, std::size_t position)
        : scene_(scene), claim_(scene.statement().claims.at(position)),
          witness_(scene.system().outcome(position).witness.value_or(Witness{})) {
        if (witness_.branch && scene_.is_map()) {
            const Branch used = branch().value();
            out_.remark = "the branch b: " + name_of(scene_.map().family_of(used), used.digit);
        } else if (witness_.digit) {
            out_.remark = "a = " + number_formula(*witness_.digit);
        }
    }

    Comparison build() && {
        switch (witness_.cause) {
        case Cause::OnlyLeft:
        case Cause::OnlyRight:
        case Cause::InBoth: sets(); break;
        case Cause::FarDigit: far_digit(); break;
        case Cause::NoDigit:
        case Cause::ManyDigits: scene_.statement().digits.kind == Digits::Kind::Walk ? endless_walk() : cells(); break;
        case Cause::NoBranch:
        case Cause::ManyBranches: cylinders(); break;
        case Cause::EmptyPiece:
        case Cause::PiecesOverlap:
        case Cause::PiecesMisfit: partition(); break;
        case Cause::SplitPiece: split_piece(); break;
        case Cause::PartialCell: partial_cell(); break;
        case Cause::SplitCylinder: split_cylinder(); break;
        case Cause::Spill:
        case Cause::Gap:
        case Cause::Overlap: fibres(); break;
        }
        return std::move(out_);
    }

private:
    void name(std::string left, std::string right, std::string fault) {
        out_.left = std::move(left);
        out_.right = std::move(right);
        out_.fault = std::move(fault);
    }

    void spot(const char* name, const std::optional<Complex>& point, bool in_fault = true) {
        if (point) out_.spots.push_back({name, *point, in_fault});
    }

    // The branch that the witness is about, if there is one.
    std::optional<Branch> branch() const {
        if (!witness_.digit) return std::nullopt;
        const std::optional<std::size_t> rule = witness_.branch ? std::optional(witness_.branch->rule) : std::nullopt;
        return scene_.system().branch_of(rule, *witness_.digit);
    }

    std::string cylinder_name() const { return witness_.branch ? "⟨b⟩" : "⟨a⟩"; }
    std::string domain_name() const { return scene_.has_digit_rules() ? "the fundamental set" : "the domain"; }

    void fit(const Shape& shape) { out_.view = fitted_view(shape, scene_.space(), scene_.system().decider()); }

    // The witness's values, or else the smallest that the claim speaks of.
    Index variables() const {
        Index values{};
        std::ranges::copy(witness_.variables, values.begin());
        if (!witness_.variables.empty() || claim_.variables.empty()) return values;
        for (int size = 0; size <= 100; ++size) {
            for (int m = size; m >= -size; --m) {
                for (const int n : {size - std::abs(m), std::abs(m) - size}) {
                    if (scene_.statement().regions.holds(claim_.condition, {m, n})) return {m, n};
                }
            }
        }
        throw NotApplicable("no small values of its variables meet its condition");
    }

    // An infinite union under S piles up at a point, so it is shown where it is spread out instead.
    Mobius chart(const Index& values) const {
        const Box box = Box::point(witness_.z.value_or(0)) + Box::square(Real(1, 1'000'000), scene_.space());
        try {
            for (const RegionId set : claim_.sets) scene_.system().shape_within(set, box, values);
            return {};
        } catch (const LimitReached&) {
            throw;
        } catch (const Undecided&) {
            return scene_.statement().inversion.inverse();
        }
    }

    void sets() {
        const Index values = variables();
        out_.remark.clear();
        for (std::size_t k = 0; k < claim_.variables.size(); ++k) {
            out_.remark += (k > 0 ? ", " : "") + claim_.variables[k] + " = " + number_formula(values.at(k));
        }
        const Mobius map = chart(values);
        const auto title = [&](std::size_t side) {
            const std::string source = label_text(expression::read(claim_.set_labels.at(side)));
            const std::string text = math(source).width() < 15 ? source
                                     : side == 0               ? "the left side"
                                                               : "the right side";
            return map.is_affine() ? text : "S(" + text + ")";
        };
        const Claim::Kind kind = claim_.kind;
        name(title(0), title(1),
             kind == Claim::Kind::Equal    ? "in one side only"
             : kind == Claim::Kind::Subset ? "in the left side only"
                                           : "in both sides");
        if (witness_.z) spot(map.is_affine() ? "z" : "S(z)", map.inverse().apply(*witness_.z));
        out_.sides_within = [&system = scene_.system(), sets = claim_.sets, kind, values, map](const Box& box) {
            const Shape left = system.shape_within(sets[0], box, values, map);
            const Shape right = system.shape_within(sets[1], box, values, map);
            return two_sets(left, right,
                            kind == Claim::Kind::Equal    ? left ^ right
                            : kind == Claim::Kind::Subset ? left - right
                                                          : left & right);
        };
        if (std::ranges::none_of(claim_.sets,
                                 [&](RegionId set) { return scene_.statement().regions[set].has_union; })) {
            fit(scene_.system().shape(claim_.sets[0], values) | scene_.system().shape(claim_.sets[1], values));
        }
    }

    void far_digit() {
        const Complex digit = witness_.digit.value();
        const Shape disk(Form::disk(digit, 1));
        name("the cell of a", "B(a)", "too far from a");
        spot("z", witness_.z);
        out_.view = View{scene_.space(), digit, (*witness_.z - digit).norm().sqrt_above() * Real(3, 2)};
        out_.sides_within = [&scene = scene_, digit, disk](const Box& box) {
            std::vector<Patch> cells = cells_in(scene, box);
            std::erase_if(cells, [&](const Patch& cell) { return cell.name != digit_formula(digit); });
            return two_sets(union_of(cells), disk, union_of(cells) - disk);
        };
    }

    void cells() {
        const bool gap = witness_.cause == Cause::NoDigit;
        name("the digit cells", scene_.space().line ? "the line" : "the plane", gap ? "no digit" : "several digits");
        spot("z", witness_.z);
        out_.label_left = true;
        out_.view = View{scene_.space(), *witness_.z, 2};
        out_.sides_within = [&scene = scene_, gap](const Box& box) {
            const std::vector<Patch> cells = cells_in(scene, box);
            return Sides{cells, {{Shape::all(), right_colour}}, gap ? ~union_of(cells) : covered_twice(cells)};
        };
    }

    // Nothing is said about the points where cylinders crowd, so the view closes in until z is clear of them.
    void cylinders() {
        const bool gap = witness_.cause == Cause::NoBranch;
        const Complex z = witness_.z.value();
        const int cells = scene_.space().line ? 12 : 5;
        name("the cylinders", "the domain", gap ? "no branch applies" : "several branches apply");
        spot("z", z);
        out_.remark.clear();
        out_.label_left = true;
        View view = scene_.home_view();
        if (view.shape().contains(z) != true) view.centre = z;
        while (cylinders_in(scene_, view, cells).crowd.contains(z) == true) view = {view.space, z, view.radius / 4};
        out_.view = view;
        out_.sides_within = [&scene = scene_, gap, cells](const Box& box) {
            const auto [listed, crowd] = cylinders_in(scene, View::around(box, scene.space()), cells);
            std::vector<Patch> patches;
            for (const Cylinder& cylinder : listed) {
                if (scene.system().decider().is_empty(cylinder.shape)) continue;
                const auto& [family, digit] = cylinder.branch;
                patches.push_back(
                    {cylinder.shape, family_colour(family).tinted(), name_of(scene.families()[family], digit)});
            }
            const Shape fault = gap ? scene.domain() - union_of(patches) : covered_twice(patches);
            return Sides{patches, {{scene.domain(), right_colour}}, fault - crowd, crowd};
        };
    }

    // A walk that reaches the centred unit square ends within one more step, or never.
    void endless_walk() {
        const Shape home = scene_.system().shape(scene_.statement().digits.home);
        const Shape sector = Shape(Form{0, 1, -1, 0}) & Shape(Form{0, 1, 1, 0});
        Shape square = Shape::all();
        Shape ends = home;
        for (const Complex& unit : {Complex(1), Complex(0, 1, 1), Complex(-1), Complex(0, -1, 1)}) {
            square = square & Shape(Form{0, -2, 0, 1}).image(Mobius::scaling(unit));
            ends = ends | (sector.image(Mobius::scaling(unit)) & home.translated(unit));
        }
        name("where the walk ends", "the unit square", "the walk never ends");
        spot("z", witness_.z);
        out_.view = View{scene_.space(), 0, Real(3, 2)};
        out_.sides_within = everywhere(two_sets(home, square, square - ends));
    }

    void partition() {
        const std::vector<Patch> pieces = tinted(scene_.patches(claim_.sets, claim_.set_labels));
        const Shape& whole = scene_.domain();
        const bool overlap = witness_.cause == Cause::PiecesOverlap;
        name("the pieces", domain_name(), overlap ? "in several pieces" : "in one side only");
        if (witness_.cause == Cause::EmptyPiece) out_.remark = pieces.at(witness_.piece.value()).name + " is empty";
        spot("z", witness_.z);
        out_.label_left = true;
        fit(whole | union_of(pieces));
        if (!out_.view && !scene_.has_digit_rules()) out_.view = scene_.home_view();
        out_.sides_within =
            everywhere({pieces, {{whole, right_colour}}, overlap ? covered_twice(pieces) : whole ^ union_of(pieces)});
    }

    // The piece that holds the point. For `building by`, it is the part of K on the same side of every set.
    Patch piece_at(const Complex& point, const char* name) const {
        std::vector<Shape> sides{scene_.domain()};
        for (const Patch& set : scene_.patches(claim_.sets, claim_.set_labels)) {
            const bool inside = set.shape.contains(point) == true;
            if (inside && claim_.kind != Claim::Kind::BuildingBy) return set;
            sides.push_back(inside ? set.shape : ~set.shape);
        }
        return {Shape::all_of(std::move(sides)), left_colour, name};
    }

    void split_piece() {
        const PiecewiseMap& map = scene_.map();
        const Patch piece = piece_at(witness_.z.value(), "the piece of z");
        Shape image;
        std::string title;
        if (const std::optional<Branch> used = branch()) {
            const Patch source = piece_at(map.mobius_of(*used).inverse().apply(*witness_.z).value(), "one piece");
            image = map.family_of(*used).image(used->digit, source.shape);
            title = "G(" + source.name + " ∩ " + cylinder_name() + ")";
        } else {
            const Patch source = scene_.patches(claim_.sets, claim_.set_labels).at(witness_.piece.value());
            for (std::size_t family = 0; family < map.families.size(); ++family) {
                for (const BranchImage& part : scene_.system().images(family, source.shape)) image = image | part.image;
            }
            title = "G(" + source.name + ")";
        }
        name(title, piece.name, "left out of the image");
        two_points(image, piece.shape, piece.shape - image);
        out_.view = scene_.home_view();
    }

    void partial_cell() {
        const Branch used = branch().value();
        const BranchFamily& family = scene_.map().family_of(used);
        const Shape cell = family.target(used.digit);
        const Shape& whole = scene_.domain();
        name(family.rule ? "the target of b" : "the cell of a, less a", domain_name(),
             family.rule ? "missing from the target" : "missing from the cell");
        spot("w", witness_.w);
        out_.sides_within = everywhere(two_sets(cell, whole, whole - cell));
        out_.view = scene_.home_view();
    }

    void split_cylinder() {
        const Shape cylinder = scene_.map().cylinder(branch().value());
        const Patch piece = piece_at(witness_.z.value(), "");
        name(cylinder_name(), piece.name, "outside the piece");
        two_points(cylinder, piece.shape, cylinder - piece.shape);
        out_.view = scene_.home_view();
    }

    // z is in both sets, and w is at fault.
    void two_points(const Shape& left, const Shape& right, const Shape& fault) {
        spot("z", witness_.z, false);
        spot("w", witness_.w);
        out_.sides_within = everywhere(two_sets(left, right, fault));
    }

    void fibres() {
        const Complex z = witness_.z.value();
        out_.base = z;
        out_.pieces = scene_.patches(claim_.sets, claim_.set_labels);
        const std::vector<Patch> duals = scene_.patches(claim_.duals, claim_.dual_labels);
        Patch own{Shape(), right_colour, "nothing"};
        for (std::size_t k = 0; k < duals.size(); ++k) {
            if (out_.pieces[k].shape.contains(z) == true) own = {duals[k].shape, right_colour, duals[k].name};
        }
        const Cause cause = witness_.cause;
        const Fibres images(scene_, out_.pieces, duals);
        name(images.is_complete() ? "Ĝ(Ω) over z" : "Ĝ(Ω) over z, near digits only", "Ω over z: " + own.name,
             to_string(cause));
        spot("w", witness_.w);
        out_.sides_within = [images, own, z, cause, used = branch()](const Box& box) {
            std::vector<Patch> tiles;
            for (const Fibres::Tile& tile : images.over(z, box, used)) tiles.push_back(tile.patch);
            return Sides{tiles,
                         {own},
                         cause == Cause::Spill ? union_of(tiles) - own.shape
                         : cause == Cause::Gap ? own.shape - union_of(tiles)
                                               : covered_twice(tiles)};
        };
    }

    Scene& scene_;
    const Claim& claim_;
    Witness witness_;
    Comparison out_;
};

} // namespace

Comparison comparison_of(Scene& scene, std::size_t claim) { return Builder(scene, claim).build(); }

} // namespace arcproof::figures
