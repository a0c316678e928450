#include "prover/ergodic/transfer/contraction.hpp"

namespace arcproof::transfer {
namespace {

struct FloatWord {
    NumericMobius<FloatPoint> map; // of the unit disk
    std::size_t piece;
};

} // namespace

InverseWords::InverseWords(const PieceGraph& graph) : graph_(graph) {
    for (const InverseBranch& inverse : graph.inverses) {
        maps_.push_back(enclosure_of(inverse.map, precision));
        float_maps_.push_back(midpoint(maps_.back()));
    }
    // The derivative of residue/(z − centre + b) has the size |residue|/|z − centre + b|² <= |residue|/clearance².
    for (const Tail& tail : graph.tails) {
        tail_derivatives_.push_back(abs(ComplexBall(tail.residue / (tail.clearance() * tail.clearance()), precision)));
    }
}

// Once a word contracts well, the poles of all that begin with it are near its own, so it is not prolonged.
double InverseWords::convergence_rate(std::size_t piece, const RationalDisk& disk) const {
    constexpr std::size_t most_words = 1000;
    const double small_derivative = disk.radius.to_double() / 16;
    const auto square = [](FloatPoint z) { return dot(z, z); };
    std::vector<FloatWord> words{{midpoint(enclosure_of(disk.chart(), precision)), piece}};
    double squared_rate = 0;
    for (std::size_t k = 0; k < words.size(); ++k) {
        for (const std::size_t inverse : graph_.pieces[words[k].piece].inverses) {
            const NumericMobius<FloatPoint> map = float_maps_[inverse].after(words[k].map);
            if (!(square(map.c) < square(map.d))) return 1;
            squared_rate = std::max(squared_rate, square(map.c) / square(map.d));
            const bool contracts_well = std::sqrt(square(map.determinant())) < small_derivative * square(map.d);
            if (!contracts_well && words.size() < most_words) words.push_back({map, graph_.inverses[inverse].source});
        }
    }
    return std::sqrt(squared_rate);
}

bool InverseWords::contract(std::size_t piece, const RationalDisk& disk) const {
    int words_left = 1000;
    const double goal = lower_end(ComplexBall(disk.radius * Real(99, 100), precision));
    return contract_after(enclosure_of(disk.chart(), precision), piece, goal, 0, words_left);
}

// If |d| > |c|, then on the unit disk |c·u + d| >= |d| − |c|, and so |word′(u)| <= |ad − bc|/(|d| − |c|)². By the chain
// rule, that times the bound of a tail holds for the word followed by any inverse of the tail.
bool InverseWords::contract_after(const NumericMobius<ComplexBall>& word, std::size_t piece, double goal, int length,
                                  int& words_left) const {
    constexpr int longest = 100;
    const ComplexBall least_denominator = abs(word.d) - abs(word.c);
    if (lower_end(least_denominator) <= 0) return false;
    const ComplexBall derivative = abs(word.determinant()) / (least_denominator * least_denominator);
    if (upper_end(derivative) < goal) return true;
    if (length == longest || words_left-- == 0) return false;
    const auto tail_contracts = [&](std::size_t tail) {
        return upper_end(derivative * tail_derivatives_[tail]) < goal;
    };
    const auto inverse_contracts = [&](std::size_t inverse) {
        return contract_after(maps_[inverse].after(word), graph_.inverses[inverse].source, goal, length + 1,
                              words_left);
    };
    return std::ranges::all_of(graph_.pieces[piece].tails, tail_contracts) &&
           std::ranges::all_of(graph_.pieces[piece].inverses, inverse_contracts);
}

} // namespace arcproof::transfer
