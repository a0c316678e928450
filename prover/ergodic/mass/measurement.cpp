#include "prover/ergodic/mass/measurement.hpp"

#include "base/progress.hpp"
#include "prover/dynamics/derivative.hpp"
#include "prover/ergodic/mass/extension.hpp"

namespace arcproof::measure {
namespace {

// Quadrature is slow for many places, so the entropy in the plane gets no more than these.
constexpr int most_quadrature_places = 20;

// If a number cannot be set up, as when a limit is reached, gives one whose bounds say so. The other results are kept.
template <class Build>
Mass within_limits(const Build& build) {
    try {
        return build();
    } catch (const Undecided& error) {
        return [reason = error.reason()](slong) -> ComplexBall { throw Undecided(reason); };
    }
}

DecimalBounds noted(DecimalBounds bounds, Measurement& measurement) {
    if (measurement.shortfall.empty()) measurement.shortfall = bounds.shortfall;
    return bounds;
}

void add_line_entropy(Measurement& out, const Extension& extension, const PiecewiseMap& map, int places) {
    const Quantity entropy = *sum({within_limits([&] { return extension.entropy(); })}); // which remembers its balls
    // Both may be 0 for a periodic map.
    out.entropy = noted(enclose(entropy, places, Cancellation::MayBeTotal), out);
    if (!has_convergents(map)) return;
    const Quantity log_scale = *within_limits([&] { return extension.mean_log_scale(); });
    const Quantity levy = [&](slong precision) {
        return levy_constant(entropy(precision), log_scale(precision), map.space);
    };
    out.levy = noted(enclose(levy, places, Cancellation::MayBeTotal), out);
}

void add_plane_entropy(Measurement& out, const Extension& extension, const PiecewiseMap& map, int places) {
    constexpr slong mass_precision = 192;
    const auto bounds = [&](const ComplexBall& ball) {
        DecimalBounds found = outward_bounds(ball, places);
        if (!re(ball).is_within(slong{places} * 10 / 3 + 2))
            found.shortfall = {"the quadrature is not accurate enough"};
        return noted(std::move(found), out);
    };
    try {
        const ComplexBall entropy = extension.entropy(places)(mass_precision);
        out.entropy = bounds(entropy);
        if (has_convergents(map))
            out.levy = bounds(levy_constant(entropy, extension.mean_log_scale()(mass_precision), map.space));
    } catch (const LimitReached& limit) {
        const DecimalBounds open = noted({"-inf", "inf", limit.reason()}, out);
        if (!out.entropy) out.entropy = open;
        if (has_convergents(map)) out.levy = open;
    } catch (const Undecided& error) {
        out.why_no_entropy = error.what();
    }
}

Mass mass_over_symbol(const Extension& extension, const Symbol& symbol) {
    const Complex* digit = std::get_if<Complex>(&symbol);
    return digit ? extension.cylinder_mass(*digit) : extension.branch_mass(std::get<Mobius>(symbol));
}

} // namespace

ComplexBall levy_constant(const ComplexBall& entropy, const ComplexBall& mean_log_scale, const Space& space) {
    return (entropy / (space.line ? 1 : 2) + mean_log_scale) / 2;
}

Measurement measure_claim(System& system, const Claim& claim, const Request& request, const Context& context) {
    const Progress progress("measuring");
    const Extension extension(system, claim, context);
    Measurement out;
    const auto bounds = [&](const Mass& number) { return noted(enclose(number, request.places), out); };
    const auto share = [&](const Mass& part) -> std::optional<DecimalBounds> {
        if (!extension.is_normalisable()) return std::nullopt;
        return bounds(extension.normalised(part));
    };

    out.mass = bounds(extension.mass());
    if (claim.kind == Claim::Kind::Trapping) return out;
    if (extension.has_entropy()) {
        system.map().space.line
            ? add_line_entropy(out, extension, system.map(), request.places)
            : add_plane_entropy(out, extension, system.map(), std::min(request.places, most_quadrature_places));
    }
    for (const Complex& point : request.points) {
        const std::optional<std::size_t> piece = extension.piece_at(point);
        const Mass density = within_limits([&] { return piece ? extension.density(*piece, point) : sum({}); });
        out.densities.push_back({point, piece, bounds(density), share(density)});
    }
    for (const Symbol& symbol : request.symbols) {
        const Mass mass = within_limits([&] { return mass_over_symbol(extension, symbol); });
        out.frequencies.push_back({symbol, bounds(mass), share(mass)});
    }
    return out;
}

} // namespace arcproof::measure
