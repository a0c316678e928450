// How a file is shown: the views that its figures share, and the colours of its partitions and product domains.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/output/canvas/panel.hpp"

namespace arcproof::figures {

// The file has nothing of this kind to draw; what() says why.
class NotApplicable : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// A partition of the fundamental set.
struct Pieces {
    std::vector<Patch> patches;
    bool building = false;
    std::string description;         // "the pieces K[1] to K[12]"
    std::vector<Form> circles{};     // instead of the patches, if they would be too many to work out
    std::vector<RegionId> regions{}; // if a claim lists them

    // Whether a figure with a panel or a colour for each piece can still be read.
    bool are_few() const { return !patches.empty() && patches.size() <= 600; }
};

// The union of the products K_i × L_i of a proved claim.
struct Domain {
    Pieces pieces;
    std::vector<Patch> duals;
    Claim::Kind kind;
};

// A coordinate in which to show w, and the names that sets have in it.
struct Chart {
    Mobius map{};
    std::string before{}, after{};

    static Chart minus_reciprocal() { return {Mobius::inversion(-1, false), "-1/", ""}; }
    std::string name_of(const std::string& name) const { return before + name + after; }
    Patch image(const Patch& patch) const { return {patch.shape.image(map), patch.colour, name_of(patch.name)}; }
};

// Works out each part when it is first asked for. Everything may throw Undecided or NotApplicable.
class Scene {
public:
    // The system must outlive this.
    explicit Scene(System& system) : system_(system) {}

    System& system() { return system_; }
    const Statement& statement() const { return system_.statement(); }
    const Space& space() const { return system_.space(); }
    const Context& context() const { return system_.context(); }
    void check_time() const { context().throw_if_stopped(); }

    // The system's, except that they do not apply to a file that states no map.
    const PiecewiseMap& map() { return with_map().map(); }
    bool is_map() { return with_map().is_map(); }
    const Shape& domain() { return with_map().domain(); }
    const std::vector<BranchFamily>& families() { return with_map().families(); }
    bool has_digit_rules() const { return statement().digits.kind != Digits::Kind::Branches; }
    // The one family of a map that is given by digit rules.
    const BranchFamily& digit_family();

    // It holds the domain K; or, if that is unbounded, all that happens to its pieces and cylinders near their ends.
    const View& home_view();
    // A sentence for the caption of a figure in that view if K is unbounded, with a space in front.
    std::string unbounded_remark();
    // It holds all of the shapes, unless they are unbounded in the plane. It may be a view of the whole line.
    View full_view(const std::vector<Shape>& shapes);
    // The same for K.
    View domain_view();
    // These show the digits near 0, and the sets L_i as far as their first few tiles.
    View digit_view();
    View image_view();
    // About how far apart the digits of a family are, and the most of that over all families.
    Real cell_size(const BranchFamily& family);
    Real cell_size();
    // The chart in which the sets L_i tend to be bounded: S(w) under digit rules, and otherwise −1/w.
    Chart inverted_chart() const;

    // The file's own partitions; and the coarsest building partition, if none of them is building and it can be found.
    const std::vector<Pieces>& partitions();
    // The one that is System::building_partition(), or else the coarsest. Null if it is not there.
    const Pieces* building_among(const std::vector<Pieces>& candidates);
    // If it is null, why_not_building() tells why.
    const Pieces* building_partition() { return building_among(partitions()); }
    const Reason& why_not_building() const { return why_not_building_; }
    // One for each of System::extensions().
    std::vector<Domain> domains();

    std::vector<Patch> patches(const std::vector<RegionId>& sets, const std::vector<std::string>& labels);
    // A point of a shape that is not empty, chosen so that it lies on no line or circle with small coefficients.
    Complex generic_point(const Shape& shape);

private:
    System& with_map();
    bool is_bounded();
    // It holds the corners of K, its pieces and its families of branches, and the points where cylinders crowd.
    Box features_box();
    Pieces pieces_of(const Claim& claim);
    Pieces discovered_pieces();
    // Unless it is one of them already.
    void add_discovered(std::vector<Pieces>& partitions);
    void colour_apart(std::vector<Patch>& patches);

    System& system_;
    std::optional<View> home_view_;
    std::optional<std::vector<Pieces>> partitions_;
    Reason why_not_building_;
};

// For the searches behind a figure, whose stages are not worth a line each.
inline Context without_listener(Context context) {
    context.listener = nullptr;
    return context;
}

// Empty if there are more pieces than colours.
std::vector<LegendEntry> legend_of(const std::vector<Patch>& patches);
// "K[3]" gives "3"; any other name gives its position, counted from 1.
std::string index_of(const std::vector<Patch>& patches, std::size_t position);

} // namespace arcproof::figures
