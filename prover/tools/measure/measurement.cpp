#include "prover/tools/measure/measurement.hpp"

#include "prover/tools/measure/extension.hpp"

namespace arcproof::measure {
namespace {

// If a limit is reached while the mass is set up, gives one whose enclosure says so. Earlier results are then kept.
template <class Build>
Mass within_limits(const Build& build) {
    try {
        return build();
    } catch (const LimitReached& limit) {
        return [reason = std::string(limit.what())](slong) -> ComplexBall { throw LimitReached(reason); };
    }
}

} // namespace

Measurement measure_claim(Model& model, const Claim& claim, const Request& request, const Limits& limits) {
    const Extension extension(model, claim, limits);
    Measurement out;
    const auto bounds = [&](const Mass& number) {
        DecimalBounds enclosure = enclose(number, request.places);
        if (out.shortfall.empty()) out.shortfall = enclosure.shortfall;
        return enclosure;
    };
    const auto share = [&](const Mass& part) -> std::optional<DecimalBounds> {
        if (!extension.is_normalisable()) return std::nullopt;
        return bounds(extension.normalised(part));
    };

    out.mass = bounds(extension.mass());
    if (extension.has_entropy()) out.entropy = bounds(extension.entropy());
    for (const Complex& point : request.points) {
        const std::optional<std::size_t> piece = extension.piece_at(point);
        const Mass density = within_limits([&] { return piece ? extension.density(*piece, point) : sum({}); });
        out.densities.push_back({point, piece, bounds(density), share(density)});
    }
    for (const Complex& digit : request.digits) {
        const Mass mass = within_limits([&] { return extension.cylinder_mass(digit); });
        out.frequencies.push_back({digit, bounds(mass), share(mass)});
    }
    return out;
}

} // namespace arcproof::measure
