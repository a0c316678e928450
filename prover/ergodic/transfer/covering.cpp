#include "prover/ergodic/transfer/covering.hpp"

#include <fmt/format.h>

#include "base/parallel.hpp"
#include "base/precondition.hpp"
#include "base/progress.hpp"
#include "geometry/shapes/inexact_mobius.hpp"
#include "prover/ergodic/transfer/contraction.hpp"

namespace arcproof::transfer {
namespace {

// Covers one piece with disks on which the inverse branches contract, and the Taylor series converge fast.
class PieceCoverer {
public:
    PieceCoverer(const PieceGraph& graph, const InverseWords& words, std::size_t piece, const Context& context)
        : words_(words), index_(piece), piece_(graph.pieces[piece]), space_(graph.space), decider_(space_, context),
          budget_(context) {
        const RationalDisk whole = enclosing_disk(piece_.shape, space_, decider_, context);
        const Real height = space_.line ? 0 : whole.radius * Real(1, space_.d).sqrt_above();
        cover(whole, {whole.radius, height, space_.stretch()}, 0);
    }

    std::vector<RationalDisk> disks;

private:
    static constexpr double slowest_rate = 0.5; // beyond it, a few smaller disks are cheaper than a longer series
    static constexpr int most_halvings = 12;
    static constexpr std::uint64_t work_per_disk = 4096;

    // The disk holds the piece's part of the box from disk.centre − corner to disk.centre + corner.
    void cover(const RationalDisk& disk, const Complex& corner, int halvings) {
        budget_.spend(work_per_disk);
        const bool is_last = halvings == most_halvings;
        if ((is_last || words_.convergence_rate(index_, disk) <= slowest_rate) && words_.contract(index_, disk)) {
            return disks.push_back(disk);
        }
        if (is_last) throw Undecided(not_expanding_near(disk));
        const Complex half = corner * Real(1, 2);
        std::vector<Complex> moves{half, -half};
        if (!space_.line) moves.insert(moves.end(), {half.conj(), -half.conj()});
        for (const Complex& move : moves) {
            // The disks overlap, so that every small enough image fits into one of them.
            const RationalDisk part{disk.centre + move, Real(5, 4) * half.norm().sqrt_above()};
            if (meets_piece(hull(Box::point(part.centre - half), Box::point(part.centre + half)))) {
                cover(part, half, halvings + 1);
            }
        }
    }

    bool meets_piece(const Box& box) {
        Shape part = piece_.shape;
        for (const Form& side : box.sides(space_)) part = part & Shape(side);
        return !decider_.is_empty(part);
    }

    std::string not_expanding_near(const RationalDisk& disk) const {
        const FloatPoint z = FloatMobius(piece_.chart.inverse())(to_point(disk.centre));
        const std::string failure = "no iterate of G could be shown to be uniformly expanding near ";
        if (!piece_.chart.is_affine() && disk.centre.norm() < 256 * disk.radius * disk.radius)
            return failure + "infinity";
        const auto rounded = [](double x) { return std::round(100 * x) / 100 + 0.0; };
        const std::string imaginary =
            fmt::format(" {} {}i", rounded(z.imag()) < 0 ? '-' : '+', rounded(std::abs(z.imag())));
        return fmt::format("{}z = {}{}", failure, rounded(z.real()), space_.line ? "" : imaginary);
    }

    const InverseWords& words_;
    std::size_t index_;
    const GraphPiece& piece_;
    const Space& space_;
    Decider decider_;
    Budget budget_;
};

// The disks of each piece. Those that are not recurrent must expand too, or some orbits might never leave them.
std::vector<std::vector<RationalDisk>> contracting_disks(const PieceGraph& graph, const InverseWords& words,
                                                         const Context& context) {
    std::vector<std::vector<RationalDisk>> disks(graph.pieces.size());
    Progress progress("checking that the map expands", disks.size());
    parallel_for(disks.size(), [&](std::size_t piece) {
        disks[piece] = PieceCoverer(graph, words, piece, context).disks;
        progress.advance();
    });
    return disks;
}

// Chooses the disk that each inverse leads into, and adds one where none is large enough.
class Linker {
public:
    Linker(Covering& covering, const InverseWords& words, const std::vector<bool>& recurrent, const Context& context)
        : covering_(covering), graph_(covering.graph), words_(words), recurrent_(recurrent),
          disks_of_(graph_.pieces.size()), whole_(graph_.pieces.size()), budget_(context) {}

    // The disks must cover the piece.
    void add_piece(std::size_t piece, const std::vector<RationalDisk>& disks) {
        if (disks.size() == 1) whole_[piece] = covering_.disks.size();
        for (const RationalDisk& disk : disks) add_disk(piece, disk);
    }

    // The images shrink, so new disks are needed only for a while.
    void link() {
        std::vector<std::size_t> positions(graph_.tails.size());
        for (std::size_t k = 0; k < graph_.tails.size(); ++k) {
            positions[k] = covering_.tails.size();
            if (recurrent_[graph_.tails[k].source]) add_tail(k);
        }
        for (std::size_t k = 0; k < covering_.disks.size(); ++k) {
            const GraphPiece& piece = graph_.pieces[covering_.disks[k].piece];
            for (const std::size_t inverse : piece.inverses) add_preimage(k, inverse);
            for (const std::size_t tail : piece.tails) {
                if (recurrent_[graph_.tails[tail].source]) covering_.disks[k].tails.push_back(positions[tail]);
            }
        }
    }

private:
    static constexpr std::uint64_t work_per_preimage = 16; // each is stored in balls later

    void add_disk(std::size_t piece, const RationalDisk& disk) {
        disks_of_[piece].push_back(covering_.disks.size());
        covering_.disks.push_back({piece, disk});
        charts_.push_back(enclosure_of(disk.chart(), InverseWords::precision));
    }

    void add_tail(std::size_t position) {
        const Tail& tail = graph_.tails[position];
        // On the domain, each inverse of the tail is within |residue|/clearance of the limit.
        const RationalDisk image{tail.limit, tail.residue.norm().sqrt_above() / tail.clearance()};
        const std::optional<std::size_t> whole = whole_[tail.source];
        const std::size_t source =
            whole ? *whole : disk_around(tail.source, enclosure_of(image.chart(), InverseWords::precision));
        // The poles near the limit lie, after the family's map, within this distance of 0.
        const double poles = words_.convergence_rate(tail.source, image) * tail.clearance().to_double();
        covering_.tails.push_back(
            {position, source, (poles + tail.domain.radius.to_double()) / tail.distance.to_double()});
    }

    void add_preimage(std::size_t disk, std::size_t inverse) {
        const std::size_t piece = graph_.inverses[inverse].source;
        if (!recurrent_[piece]) return;
        budget_.spend(work_per_preimage);
        const NumericMobius<ComplexBall> map = words_.map(inverse).after(charts_[disk]);
        if (lower_end(abs(map.d) - abs(map.c)) <= 0)
            throw Undecided("an inverse branch has its pole too near to a piece");
        // The other disks reach far out of their pieces, to where the series of a whole piece would be inaccurate.
        const bool is_tight = whole_[covering_.disks[disk].piece] == disk;
        const std::size_t source = is_tight && whole_[piece] ? *whole_[piece] : disk_around(piece, map);
        covering_.disks[disk].preimages.push_back({inverse, source});
    }

    // A disk of the piece that holds the image of the unit disk, on which the map must have no pole. With
    // scale = |d|² − |c|² > 0, the image has the centre (b·conj(d) − a·conj(c))/scale and the radius |ad − bc|/scale.
    // It lies in the disk B(m, R) if |centre − m| + radius <= R.
    std::size_t disk_around(std::size_t piece, const NumericMobius<ComplexBall>& map) {
        const ComplexBall scale = re(map.d * conj(map.d) - map.c * conj(map.c));
        ARCPROOF_EXPECTS(is_positive(scale));
        const ComplexBall centre = (map.b * conj(map.d) - map.a * conj(map.c)) / scale;
        const ComplexBall radius = abs(map.determinant()) / scale;
        const FloatPoint float_centre = midpoint(centre);
        const double float_radius = midpoint(radius).real();
        const auto fits = [&](std::size_t k) {
            return upper_end((abs(centre - charts_[k].b) + radius) / charts_[k].a) <= 1;
        };
        budget_.spend(disks_of_[piece].size());
        const std::size_t best = std::ranges::min(disks_of_[piece], {}, [&](std::size_t k) {
            return (std::abs(float_centre - midpoint(charts_[k].b)) + float_radius) / midpoint(charts_[k].a).real();
        });
        if (fits(best)) return best;
        add_disk(piece, rounded_disk(float_centre, float_radius, graph_.space));
        if (!fits(charts_.size() - 1)) throw Undecided("a piece is too small for floating point");
        return charts_.size() - 1;
    }

    Covering& covering_;
    const PieceGraph& graph_;
    const InverseWords& words_;
    const std::vector<bool>& recurrent_;
    std::vector<std::vector<std::size_t>> disks_of_; // each piece
    std::vector<std::optional<std::size_t>> whole_;  // for each piece, a disk that holds all of it
    std::vector<NumericMobius<ComplexBall>> charts_; // of each disk
    Budget budget_;
};

} // namespace

void require_ergodic(const PieceGraph& graph, const Context& context) {
    recurrent_pieces(graph);
    contracting_disks(graph, InverseWords(graph), context);
}

Covering covering_of(PieceGraph graph, const Context& context) {
    const std::vector<bool> recurrent = recurrent_pieces(graph);
    Covering covering{std::move(graph)};
    const InverseWords words(covering.graph);
    const std::vector<std::vector<RationalDisk>> disks = contracting_disks(covering.graph, words, context);
    Linker linker(covering, words, recurrent, context);
    for (std::size_t piece = 0; piece < disks.size(); ++piece) {
        if (recurrent[piece]) linker.add_piece(piece, disks[piece]);
    }
    linker.link();
    return covering;
}

} // namespace arcproof::transfer
