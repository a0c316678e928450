// Everything that `arcproof measure` reports about one claim, as decimal bounds.
#pragma once

#include "prover/dynamics/system.hpp"
#include "prover/ergodic/mass/decimal_bounds.hpp"
#include "prover/ergodic/mass/symbols.hpp"

namespace arcproof::measure {

struct Request {
    int places = 10;               // as for enclose()
    std::vector<Complex> points{}; // for the density
    std::vector<Symbol> symbols{}; // for the frequency
};

struct Measurement {
    struct Density {
        Complex point;
        std::optional<std::size_t> piece; // as Extension::piece_at; without one, the density is 0
        DecimalBounds unnormalised;
        std::optional<DecimalBounds> density; // nothing if the mass of Ω is infinite or 0
    };
    struct Frequency {
        Symbol symbol;
        DecimalBounds cylinder_mass;
        std::optional<DecimalBounds> frequency; // nothing if the mass of Ω is infinite or 0
    };

    DecimalBounds mass;
    // Nothing if the mass of Ω is infinite or 0, or if the method for the plane does not apply.
    std::optional<DecimalBounds> entropy;
    std::string why_no_entropy;        // in the last case
    std::optional<DecimalBounds> levy; // nothing without an entropy, or if the map has no convergents
    std::vector<Density> densities;
    std::vector<Frequency> frequencies;
    Reason shortfall; // the first of any enclosure
};

// The Lévy constant of a map with convergents, from the means of two logarithms under one invariant measure. It is the
// mean of log |c/(z − p)|, which is (log |G′(z)| + log |c|)/2 on a branch c/(z − p) − a. docs/measure.md says why.
ComplexBall levy_constant(const ComplexBall& entropy, const ComplexBall& mean_log_scale, const Space& space);

// For a `bijective` or `trapping` claim that has been proved; the latter gets just its mass. Throws Undecided if a set
// is no shape, or if a limit is reached before it is known whether the mass of Ω is finite.
Measurement measure_claim(System& system, const Claim& claim, const Request& request, const Context& context = {});

} // namespace arcproof::measure
