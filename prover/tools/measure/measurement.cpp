#include "prover/tools/measure/measurement.hpp"

#include "prover/tools/measure/extension.hpp"

namespace arcproof::measure {
namespace {

// If a number cannot be set up, as when a limit is reached, gives one whose bounds say so. The other results are kept.
template <class Build>
Mass within_limits(const Build& build) {
    try {
        return build();
    } catch (const Undecided& error) {
        return [reason = std::string(error.what())](slong) -> ComplexBall { throw Undecided(reason); };
    }
}

Mass mass_over_symbol(const Extension& extension, const Symbol& symbol) {
    const Complex* digit = std::get_if<Complex>(&symbol);
    return digit ? extension.cylinder_mass(*digit) : extension.branch_mass(std::get<Mobius>(symbol));
}

} // namespace

Measurement measure_claim(Model& model, const Claim& claim, const Request& request, const Limits& limits) {
    const Extension extension(model, claim, limits);
    Measurement out;
    const auto bounds = [&](const Mass& number, Cancellation cancellation = Cancellation::Partial) {
        DecimalBounds enclosure = enclose(number, request.places, cancellation);
        if (out.shortfall.empty()) out.shortfall = enclosure.shortfall;
        return enclosure;
    };
    const auto share = [&](const Mass& part) -> std::optional<DecimalBounds> {
        if (!extension.is_normalisable()) return std::nullopt;
        return bounds(extension.normalised(part));
    };

    out.mass = bounds(extension.mass());
    if (extension.has_entropy()) { // it is 0 for a periodic map
        const Quantity entropy = *sum({within_limits([&] { return extension.entropy(); })});
        out.entropy = bounds(entropy, Cancellation::MayBeTotal);
        out.levy = bounds([&](slong precision) { return entropy(precision) / 2; }, Cancellation::MayBeTotal);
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
