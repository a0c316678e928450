#include "prover/search/decomposition/closed_form.hpp"

#include <numeric>

namespace arcproof::derive {
namespace {

using Conjunction = std::vector<Constraint>;

constexpr std::size_t most_parts = 64; // of a union; with more it is no short form
constexpr std::size_t most_holes = 3;  // in one family; more are harder to read than a union
constexpr std::size_t most_rays = 4;   // that are listed even if one family could hold them all
constexpr std::size_t seeds_tried = 4; // from which a part is grown, spread from the nearest site to the farthest
constexpr std::size_t most_listed = 3; // a finite family of up to this many digits is written out

Site minus(const Site& a, const Site& b) { return {a[0] - b[0], a[1] - b[1]}; }
Site moved(const Site& from, const Site& step, std::int64_t times) {
    return {from[0] + times * step[0], from[1] + times * step[1]};
}
Index index_of(const Site& v) { return {v[0], v[1]}; }

// The strongest constraints that some sites all pass.
class Hull {
public:
    explicit Hull(const Window& window) : window_(&window), seen_(window.functionals().size()) {}

    void add(const Site& v) {
        for (std::size_t k = 0; k < seen_.size(); ++k) {
            const Constraint& functional = window_->functionals()[k];
            const std::int64_t value = functional.left_side(v);
            if (functional.modulus == 0) {
                seen_[k] = empty_ ? value : std::min(seen_[k], value);
            } else {
                seen_[k] |= std::int64_t{1} << value;
            }
        }
        empty_ = false;
    }

    Conjunction constraints() const {
        Conjunction out;
        for (std::size_t k = 0; k < seen_.size(); ++k) {
            Constraint constraint = window_->functionals()[k];
            if (constraint.modulus != 0) {
                add_congruences(constraint, seen_[k], out);
                continue;
            }
            // A bound that only the rim of the window sets is no bound.
            const std::int64_t limit = length(constraint.normal) * window_->extent();
            constraint.value = std::min(seen_[k], limit);
            if (constraint.value >= -limit) out.push_back(constraint);
        }
        return out;
    }

private:
    static void add_congruences(Constraint constraint, std::int64_t residues, Conjunction& out) {
        constraint.unequal = (residues & (residues - 1)) != 0;
        for (constraint.value = 0; constraint.value < constraint.modulus; ++constraint.value) {
            if ((((residues >> constraint.value) & 1) != 0) != constraint.unequal) out.push_back(constraint);
        }
    }

    const Window* window_;
    std::vector<std::int64_t> seen_; // for each functional: its least value, or a bit for each residue
    bool empty_ = true;
};

std::vector<Relation> relations(const Conjunction& constraints) {
    std::vector<Relation> out;
    std::vector<Affine> bounds;
    for (const Constraint& constraint : constraints) {
        if (constraint.modulus == 0) {
            bounds.push_back({-constraint.value, constraint.normal[0], constraint.normal[1]});
        } else {
            out.push_back({.left = {0, constraint.normal[0], constraint.normal[1]},
                           .op = constraint.unequal ? Relation::Op::Unequal : Relation::Op::Equal,
                           .right = {constraint.value, 0, 0},
                           .modulus = constraint.modulus});
        }
    }
    std::ranges::stable_sort(bounds, {}, [](const Affine& f) { return f.dm.abs() + f.dn.abs() * 2; });
    for (Relation& relation : relations_of(std::move(bounds))) out.push_back(std::move(relation));
    return out;
}

std::size_t cost(const std::vector<DigitFamily>& families) {
    std::size_t sum = 0;
    for (const DigitFamily& family : families) {
        sum += 2 + family.arity;
        for (const Clause& clause : family.condition) sum += clause.size() + (clause.size() > 1 ? 1 : 0);
    }
    return sum;
}

class ClosedFormSearch {
public:
    ClosedFormSearch(Window& window, const Offset& frame) : window_(window), frame_(frame) {}

    // As disjoint convex parts.
    std::optional<std::vector<DigitFamily>> by_parts(const Sites& members) {
        const auto parts = cover(members, window_.all() - members, most_parts, true);
        if (!parts) return std::nullopt;
        std::vector<DigitFamily> out;
        for (const Conjunction& part : *parts) {
            const std::vector<Site> sites = sites_of(passing(part));
            if (sites.size() <= most_listed && std::ranges::all_of(sites, [&](const Site& v) { return is_inner(v); })) {
                for (const Site& v : sites) out.push_back({.offset = frame_.at(index_of(v))});
            } else if (auto row = window_.is_line() ? std::nullopt : progression(sites)) {
                out.push_back(std::move(*row));
            } else {
                out.push_back(family(part));
            }
        }
        return out;
    }

    // As one convex set with holes.
    std::optional<std::vector<DigitFamily>> by_holes(const Sites& members) {
        const std::vector<Site> sites = sites_of(members);
        if (sites.size() <= most_listed || (!window_.is_line() && common_step(sites))) return std::nullopt;
        Hull hull(window_);
        for (const Site& v : sites) hull.add(v);
        const auto holes = cover(passing(hull.constraints()) - members, members, most_holes, false);
        if (!holes) return std::nullopt;
        Sites outside = window_.all() - members;
        for (const Conjunction& hole : *holes) outside = outside - passing(hole);
        DigitFamily out = family(pruned(hull.constraints(), outside));
        for (const Conjunction& hole : *holes) out.condition.push_back(negation(relations(hole)));
        return std::vector{out};
    }

private:
    bool is_inner(const Site& v) const { return std::max(std::abs(v[0]), std::abs(v[1])) <= window_.extent(); }

    std::vector<Site> sites_of(const Sites& set) const {
        std::vector<Site> out;
        for (const std::size_t k : set.list()) out.push_back(window_.sites()[k]);
        return out;
    }

    Sites passing(const Conjunction& constraints) {
        Sites out = window_.all();
        for (const Constraint& constraint : constraints) out &= window_.passing(constraint);
        return out;
    }

    // Without the constraints that are not needed to keep out `banned`. The least readable are dropped first.
    Conjunction pruned(Conjunction constraints, const Sites& banned) {
        std::ranges::stable_sort(constraints, {}, [](const Constraint& constraint) {
            return std::tuple(constraint.unequal, constraint.modulus, length(constraint.normal),
                              std::abs(constraint.value));
        });
        for (auto k = std::ssize(constraints) - 1; k >= 0; --k) {
            Conjunction fewer = constraints;
            fewer.erase(fewer.begin() + k);
            if (!passing(fewer).meets(banned)) constraints = std::move(fewer);
        }
        return constraints;
    }

    // A hull that avoids `banned` and takes in as many of the wanted sites as it can, the nearest to the seed first.
    std::optional<Conjunction> grown(const Site seed, std::vector<std::size_t> wanted, const Sites& banned) {
        std::ranges::stable_sort(wanted, {}, [&](std::size_t k) { return length(minus(window_.sites()[k], seed)); });
        Hull hull(window_);
        hull.add(seed);
        Sites inside = passing(hull.constraints());
        if (inside.meets(banned)) return std::nullopt;
        for (const std::size_t k : wanted) {
            if (inside.has(k)) continue;
            Hull larger = hull;
            larger.add(window_.sites()[k]);
            Sites more = passing(larger.constraints());
            if (more.meets(banned)) continue;
            hull = std::move(larger);
            inside = std::move(more);
        }
        return pruned(hull.constraints(), banned);
    }

    // Greedily, the largest part first.
    std::optional<std::vector<Conjunction>> cover(Sites wanted, Sites banned, std::size_t most, bool disjoint) {
        std::vector<Conjunction> out;
        while (!wanted.empty()) {
            if (out.size() == most) return std::nullopt;
            const std::vector<std::size_t> left = wanted.list();
            Conjunction best;
            std::size_t best_size = 0;
            for (std::size_t k = 0; k < seeds_tried && best_size < left.size(); ++k) {
                const Site seed = window_.sites()[left[(left.size() - 1) * k / (seeds_tried - 1)]];
                const auto part = grown(seed, left, banned);
                if (!part) return std::nullopt;
                const std::size_t size = (passing(*part) & wanted).list().size();
                if (size > best_size) std::tie(best, best_size) = std::pair(*part, size);
            }
            wanted = wanted - passing(best);
            if (disjoint) banned = window_.all() - wanted;
            out.push_back(std::move(best));
        }
        return out;
    }

    DigitFamily family(const Conjunction& constraints) const {
        DigitFamily out{window_.is_line() ? 1 : 2, frame_};
        for (Relation& relation : relations(constraints)) out.condition.push_back({std::move(relation)});
        return out;
    }

    // The longest step that leads from the first of several sites to all others, if they are on one line.
    static std::optional<Site> common_step(const std::vector<Site>& sites) {
        if (sites.size() < 2) return std::nullopt;
        const Site first = minus(sites[1], sites[0]);
        const std::int64_t common = std::gcd(first[0], first[1]);
        const Site unit{first[0] / common, first[1] / common};
        std::int64_t stride = 0;
        for (const Site& v : sites) {
            const auto times = steps_to(minus(v, sites[0]), unit);
            if (!times) return std::nullopt;
            stride = std::gcd(stride, *times);
        }
        return moved({0, 0}, unit, stride);
    }

    static std::optional<std::int64_t> steps_to(const Site& v, const Site& step) {
        const std::int64_t times = step[0] != 0 ? v[0] / step[0] : v[1] / step[1];
        const bool exact = Real(times) * step[0] == v[0] && Real(times) * step[1] == v[1];
        return exact ? std::optional(times) : std::nullopt;
    }

    // The sites as base + n·step, with the base as short as can be.
    std::optional<DigitFamily> progression(const std::vector<Site>& sites) const {
        const auto common = common_step(sites);
        if (!common) return std::nullopt;
        Site step = *common;
        Site first = std::ranges::min(sites);
        Site last = std::ranges::max(sites);
        if (step < Site{0, 0}) step = minus({0, 0}, step);
        if (is_inner(last) && length(last) < length(first)) {
            std::swap(first, last);
            step = minus({0, 0}, step);
        }
        const std::int64_t count = *steps_to(minus(last, first), step);
        const Sites on_the_way = window_.where([&](const Site& v) {
            const auto times = steps_to(minus(v, first), step);
            return times && *times >= 0 && *times <= count;
        });
        if (on_the_way.list().size() != sites.size()) return std::nullopt;

        const std::int64_t start = steps_from_base(first, step);
        std::vector<Affine> bounds;
        if (is_inner(first)) bounds.push_back({-start, 1, 0});
        if (is_inner(last)) bounds.push_back({start + count, -1, 0});
        DigitFamily out{1, {frame_.at(index_of(moved(first, step, -start))), frame_.along(index_of(step)), 0}};
        for (Relation& relation : relations_of(std::move(bounds))) out.condition.push_back({std::move(relation)});
        return out;
    }

    static std::int64_t steps_from_base(const Site& first, const Site& step) {
        const auto badness = [&](std::int64_t k) { return std::pair(length(moved(first, step, -k)), std::abs(k - 1)); };
        std::int64_t best = 0;
        for (int axis = 1; axis >= 0; --axis) {
            const std::int64_t times = step[axis] == 0 ? 0 : first[axis] / step[axis];
            if (badness(times) < badness(best)) best = times;
        }
        return best;
    }

    Window& window_;
    const Offset& frame_;
};

} // namespace

std::optional<std::vector<DigitFamily>> guess_closed_form(Window& window, const Sites& members, const Offset& frame) {
    ClosedFormSearch search(window, frame);
    auto parts = search.by_parts(members);
    const auto is_thin = [&](const DigitFamily& family) { return family.arity < (window.is_line() ? 1 : 2); };
    if (parts && (parts->size() <= 1 || (parts->size() <= most_rays && std::ranges::all_of(*parts, is_thin))))
        return parts;
    auto whole = search.by_holes(members);
    return whole && (!parts || cost(*whole) <= cost(*parts)) ? whole : parts;
}

} // namespace arcproof::derive
