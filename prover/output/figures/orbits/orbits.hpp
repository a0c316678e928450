// Random orbits of Ĝ in floating point (Section 3.2). They suggest what Ω looks like, and prove nothing.
#pragma once

#include <functional>

#include "prover/output/figures/orbits/piece_finder.hpp"
#include "prover/output/figures/scene.hpp"

namespace arcproof::figures {

struct OrbitPoint {
    FloatPoint z, w;
    FloatPoint inverted; // w in the inverted chart
    std::size_t piece;   // the one that holds z
    std::size_t source;  // the one that held z a step earlier
};

class Orbits {
public:
    static constexpr std::uint64_t batch_size = 1U << 14U; // steps

    enum class Kind {
        Plain,
        // Each step is also tried from the point of the same piece that the same branch takes to a random other piece.
        // A tiny piece then gets about as many points as a large one. The partition must be building.
        Shared,
        // Only z matters, so points are visited whether or not w has settled.
        OfBase,
    };

    Orbits(Scene& scene, const Pieces& pieces, Kind kind);
    ~Orbits();
    Orbits(const Orbits&) = delete;
    Orbits& operator=(const Orbits&) = delete;

    // The points depend on the seed and the batch's number alone. Several threads may call this at once.
    void run(std::uint64_t seed, std::uint64_t batch, const std::function<void(const OrbitPoint&)>& visit) const;

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace arcproof::figures
