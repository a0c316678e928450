// A side f > 0 of a boundary is recorded together with its other spelling, not (−f > 0). The two agree off the
// boundary, so their intersection can stand for the open side and their union for the closed one.
#include "prover/language/evaluate/regions/written_boundaries.hpp"

namespace arcproof::language {
namespace {

RegionId open_or_closed(Regions& regions, RegionId id, bool closed) {
    const Region region = regions[id];
    if (region.kind == Region::Kind::Not) return regions.negate(open_or_closed(regions, region.children[0], !closed));
    if (region.kind == Region::Kind::Form) {
        const std::vector<RegionId> spellings{id, regions.negate(regions.form(-region.form))};
        return closed ? regions.any_of(spellings) : regions.all_of(spellings);
    }
    if (region.kind != Region::Kind::And && region.kind != Region::Kind::Or) return id;
    std::vector<RegionId> parts = region.children;
    for (RegionId& part : parts) part = open_or_closed(regions, part, closed);
    return region.kind == Region::Kind::And ? regions.all_of(parts) : regions.any_of(parts);
}

// Evaluates regions at the point chart(z) in Kleene's logic, where −1 is false, 1 is true and 0 is not known.
class WrittenTruth {
public:
    using Sign = std::function<std::optional<int>(const Form&)>;

    WrittenTruth(const Statement& statement, const Sign& sign, Mobius chart)
        : statement_(statement), sign_(sign), chart_(std::move(chart)) {}

    int of(RegionId id) {
        if (const auto found = known_.find(id); found != known_.end()) return found->second;
        const int truth = compute(statement_.regions[id]);
        return known_[id] = truth;
    }

private:
    int compute(const Region& region) {
        switch (region.kind) {
        case Region::Kind::Form: return sign_(region.form.pulled_back(chart_)).value_or(0);
        case Region::Kind::Not: return -of(region.children[0]);
        case Region::Kind::And: return of_all(region, 1);
        case Region::Kind::Or: return -of_all(region, -1);
        case Region::Kind::Shift: return of_image(region, Mobius::translation(region.family.offset.base));
        case Region::Kind::Scale: return of_image(region, Mobius::scaling(region.family.offset.base));
        case Region::Kind::Conj: return of_image(region, Mobius::conjugation());
        case Region::Kind::Invert: return of_image(region, statement_.inversion);
        default: return 0;
        }
    }

    // Whether all the children are true, or for a polarity of −1 whether all are false.
    int of_all(const Region& region, int polarity) {
        if (is_written_side(region) && sign_(statement_.regions[region.children[0]].form.pulled_back(chart_)) == 0)
            return -1;
        int least = 1;
        for (const RegionId child : region.children) {
            if (least >= 0) least = std::min(least, polarity * of(child));
        }
        return least;
    }

    int of_image(const Region& region, const Mobius& map) const {
        return WrittenTruth(statement_, sign_, map.inverse() * chart_).of(region.children[0]);
    }

    bool is_written_side(const Region& region) const {
        if (region.children.size() != 2) return false;
        const Region& side = statement_.regions[region.children[0]];
        const Region& negated = statement_.regions[region.children[1]];
        return side.kind == Region::Kind::Form && negated.kind == Region::Kind::Not &&
               statement_.regions[negated.children[0]].form == -side.form;
    }

    const Statement& statement_;
    const Sign& sign_;
    Mobius chart_;
    std::unordered_map<RegionId, int> known_;
};

} // namespace

RegionId with_written_boundary(Regions& regions, RegionId positive, Test test) {
    const RegionId side = open_or_closed(regions, positive, test != Test::Positive);
    if (test != Test::Zero) return side;
    if (positive <= Regions::none) return Regions::none;
    return regions.all_of({side, regions.negate(open_or_closed(regions, positive, false))});
}

std::optional<bool> contains_as_written(const Statement& statement, RegionId region,
                                        const std::function<std::optional<int>(const Form&)>& sign) {
    const int truth = WrittenTruth(statement, sign, {}).of(region);
    return truth == 0 ? std::nullopt : std::optional(truth > 0);
}

} // namespace arcproof::language
