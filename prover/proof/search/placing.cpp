#include "prover/proof/search/placing.hpp"

#include "geometry/shapes/lattice.hpp"
#include "geometry/solver/bounds.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

Frame grid_frame(const Mobius& map, const Offset& lattice) { return {map, {0, lattice.p, lattice.q}, brick(lattice)}; }

// For an obligation about z alone, of which nothing is known: its formula is asked what it needs.
class Explorer {
public:
    Explorer(const Obligation& obligation, Solver& solver, const Facts& facts)
        : obligation_(obligation), solver_(solver), facts_(facts) {}

    std::vector<Placing> run() {
        std::vector<Mobius> charts{obligation_.charts.empty() ? Mobius() : obligation_.charts.back().map};
        std::vector<Placing> out;
        for (std::size_t k = 0; k < charts.size(); ++k) {
            const Frame frame{charts[k]};
            Translator translator(solver_, facts_, Frames{frame, {}});
            obligation_.formula(translator);
            for (const Mobius& needed : translator.needs().charts) {
                const Mobius chart = frame.map * needed;
                const auto is_similar = [&](const Mobius& other) { return (other.inverse() * chart).is_affine(); };
                if (charts.size() < proof_tuning::most_charts && std::ranges::none_of(charts, is_similar))
                    charts.push_back(chart);
            }
            const std::vector<Placing> found = in_chart(frame, translator.needs());
            out.insert(translator.needs().charts.empty() ? out.begin() : out.end(), found.begin(), found.end());
        }
        return out;
    }

private:
    std::vector<Placing> in_chart(const Frame& frame, const PlacementNeeds& needs) {
        if (needs.periods.empty() && needs.shifts.empty()) return {{{frame, {}}}};
        std::vector<Placing> out;
        const std::optional<Offset> lattice = common_lattice(needs.periods, facts_.space);
        if (!obligation_.has_variables && lattice) out.push_back({{grid_frame(frame.map, *lattice), {}}, Z});
        if (!out.empty() && !facts_.space.line) return out;
        // Ride along with a moving region, or stay put; a window is possible if the formula is then bounded.
        std::vector<Frame> riding(1, frame);
        for (const Offset& shift : needs.shifts) riding.insert(riding.end() - 1, {frame.map, -shift});
        std::vector<Placing> loose;
        for (Frame& candidate : riding) {
            Translator translator(solver_, facts_, Frames{candidate, {}});
            candidate.window = bounding_box(solver_, solver_.moving.freeze(obligation_.formula(translator), {}));
            (candidate.window ? out : loose).push_back({{candidate, {}}});
        }
        out.insert(out.end(), loose.begin(), loose.end());
        return out;
    }

    const Obligation& obligation_;
    Solver& solver_;
    const Facts& facts_;
};

// Whether the formula is false for w outside the box, whatever its moving atoms are.
bool keeps_within(const Obligation& obligation, const Frame& of_z, const Box& box, Solver& solver, const Facts& facts) {
    Translator translator(solver, facts, Frames{of_z, {}});
    return solver.is_empty({solver.moving.freeze(obligation.formula(translator), {}),
                            of_z.window ? solver.inside(Z, *of_z.window) : Formula::True, !solver.inside(W, box)});
}

std::vector<Placing> under_digit(const Obligation& obligation, Solver& solver, const Facts& facts) {
    const KnownFamily& family = facts.families.at(*obligation.family);
    const Frame in_target{.window = family.target_box};
    if (family.members.lists_all()) return {{{in_target, {}}}};
    const Offset& digit = family.digits.offset;
    std::vector<Placing> out{
        {{in_target, {Mobius::translation(-digit.base), {0, -digit.p, -digit.q}, obligation.box}}}};
    if (obligation.box) return out;
    // With no bound for the S(L_j), what the L_j leave out may be bounded instead. If it plainly is, that goes first:
    // without a window none of their circles ever settles, and such a try takes long to fail if they have many.
    const Box window = Box::square(proof_tuning::left_out_radius, facts.space);
    const bool goes_first = !facts.space.line && keeps_within(obligation, in_target, window, solver, facts);
    out.insert(goes_first ? out.begin() : out.end(), Placing{{in_target, {.window = window}}});
    return out;
}

// w goes on a grid that the digits of all infinite families preserve.
std::vector<Placing> under_any_digit(const Obligation& obligation, const Facts& facts) {
    const Frame boxed{.window = obligation.box};
    if (!facts.has_branches()) {
        const Offset& lattice = facts.lattice().offset;
        return {{{boxed, grid_frame(Mobius::translation(-lattice.base), lattice)}, W}};
    }
    std::vector<Complex> steps;
    for (const KnownFamily& family : facts.families) {
        if (!family.members.lists_all()) steps.insert(steps.end(), {family.digits.offset.p, family.digits.offset.q});
    }
    const std::optional<Offset> lattice = steps.empty() ? std::nullopt : common_lattice(steps, facts.space);
    if (!lattice) return {{{boxed, {}}}};
    return {{{boxed, grid_frame({}, *lattice)}, W}};
}

} // namespace

std::vector<Placing> placings(const Obligation& obligation, Solver& solver, const Facts& facts) {
    const Frame boxed{.window = obligation.box};
    switch (obligation.support) {
    case Support::InBox: return {{{boxed, {}}}};
    case Support::BothInBox: return {{{boxed, boxed}}};
    case Support::Tiles: {
        const Offset& lattice = facts.lattice().offset;
        return {{{grid_frame(Mobius::translation(lattice.base), lattice), {}}, Z}};
    }
    case Support::UnderDigit: return under_digit(obligation, solver, facts);
    case Support::UnderAny: return under_any_digit(obligation, facts);
    default: return Explorer(obligation, solver, facts).run();
    }
}

} // namespace arcproof
