#include "prover/proof/search/many_pieces.hpp"

#include "base/parallel.hpp"
#include "base/progress.hpp"
#include "geometry/solver/face_values.hpp"
#include "geometry/solver/whole.hpp"
#include "prover/proof/obligations/claims.hpp"
#include "prover/proof/tuning.hpp"

namespace arcproof {
namespace {

// The images of a building partition's circles are mostly among those circles. So far more of them mean, as a rule,
// that it is not building, and the latest few are enough to show that.
std::size_t most_walls(std::size_t circles) { return 4 * circles + 200; }
std::size_t walls_for_refuting(std::size_t circles) { return circles + circles / 8 + 20; }

Context limits_for(const Claim& claim, Context context) {
    const std::uint64_t shares = 1 + claim.sets.size() / proof_tuning::pieces_for_one_budget;
    context.work = std::min(context.work, UINT64_MAX / shares) * shares;
    return context;
}

// The work that cannot be shared out: the sweep of the digits, then the faces, then the comparison of the two.
class FaceSearch {
public:
    FaceSearch(const Claim& claim, const Runs& runs)
        : claim_(claim), runs_(runs), facts_(*runs.facts), solver_(facts_.space, limits_for(claim, runs.context)) {}

    // Throws Undecided.
    ByFaces run(bool with_images) {
        Translator translator(solver_, facts_, Frames{});
        const Formula domain = translator.in_fundamental(translator.point(Z));
        std::vector<Formula> pieces = in_pieces(translator, claim_, translator.point(Z));
        const auto is_fixed = [&](Formula f) { return solver_.formulas.is_in_signs_at_z(f); };
        if (!is_fixed(domain) || !std::ranges::all_of(pieces, is_fixed))
            throw Undecided("a piece is not bounded by finitely many circles");
        for (const Formula atom : solver_.formulas.atoms(pieces, Formulas::OnZ))
            walls_.insert(solver_.formulas.literal(atom));
        if (with_images) sweep_all_images();

        Progress progress("finding the faces");
        tree_ = cut_into_faces(solver_, domain, pieces, std::vector(walls_.begin(), walls_.end()),
                               [&] { progress.advance(); });
        const auto misfit = std::ranges::find(tree_.piece_of, std::optional<std::size_t>());
        if (misfit != tree_.piece_of.end())
            return {refute_partition(static_cast<std::size_t>(misfit - tree_.piece_of.begin()), pieces), {}, {}, {}};
        const auto evidence = std::make_shared<Evidence>();
        ByFaces found{{}, {{}, {evidence.get(), tree_.step}, tree_.walls}, {}, decide_building(*evidence)};
        found.suits_images = suits_images_ || found.building.failed;
        found.partition.evidence.push_back(evidence);
        found.table = std::move(tree_.table);
        *evidence = {std::move(solver_.formulas.forms()), std::move(solver_.proof)};
        return found;
    }

private:
    // If it is cut short, the faces can still decide the partition, and may refute `building`.
    void sweep_all_images() {
        const std::set<Literal> circles = walls_;
        try {
            for (std::size_t family = 0; family < facts_.families.size(); ++family)
                sweep_images(family, most_walls(circles.size()));
            return;
        } catch (const LimitReached& limit) {
            why_unswept_ = limit.reason();
        } catch (const Undecided& undecided) {
            why_unswept_ = undecided.reason();
            suits_images_ = false;
        }
        solver_.budget = Budget(limits_for(claim_, runs_.context));
        walls_ = circles;
        for (std::size_t k = sweeps_.size(); k-- > 0;) sweeps_[k].keep_latest(walls_for_refuting(circles.size()));
    }

    void sweep_images(std::size_t family, std::size_t most) {
        const Progress progress("sweeping the digits");
        const std::optional<Box>& box = facts_.families[family].target_box;
        const auto image = [family](Translator& translator) {
            return in_image(translator, any_branch(translator, family), std::nullopt, translator.point(Z));
        };
        Translator translator(solver_, facts_, Frames{Frame{.window = box}, {}});
        const Formula guard = image(translator);
        const PointId before = preimage(translator, any_branch(translator, family), translator.point(Z));
        const std::vector<Formula> items = in_pieces(translator, claim_, before);
        const Formula window = box ? solver_.inside(Z, *box) : Formula::True;
        const StepId inside = sweeps_.emplace_back(solver_, window, walls_, most).run(guard, items);
        const std::optional<StepId> step =
            box ? Searcher(solver_, facts_).add_window(image, Z, *box, inside, Frames{}).proof : inside;
        if (!step) throw Undecided("no box was found around the images");
        steps_.push_back(*step);
    }

    Complex point_in(std::size_t face) { return tree_.table.point_in(face, facts_.space, solver_.budget); }

    PartResult refute_partition(std::size_t face, std::span<const Formula> pieces) {
        FaceValues values(tree_.table.walls, solver_.formulas, solver_.budget);
        values.load(std::array{solver_.formulas.any_of(pieces)});
        values.evaluate(tree_.table.faces.block_of(face));
        const bool is_gap = values.rest(0, face) == Formula::False;
        const std::vector<Obligation> all = obligations(Part::Partition, claim_, facts_, {});
        PartResult result = runs_.refute_near({{}, {point_in(face), {}}}, all, all.size() - (is_gap ? 1 : 2), claim_);
        if (is_gap && result.witness) result.witness->explanation += words_for_neighbours(claim_, pieces_beside(face));
        return result;
    }

    // The pieces next to any face of the gap that holds this one. A piece that is too small is among them.
    std::vector<std::size_t> pieces_beside(std::size_t face) const {
        constexpr std::size_t most_faces = 100;
        std::vector<std::size_t> gap{face};
        std::set<std::size_t> pieces;
        for (std::size_t k = 0; k < std::min(gap.size(), most_faces); ++k) {
            for (const std::size_t other : tree_.table.neighbours(gap[k])) {
                if (tree_.piece_of[other]) {
                    pieces.insert(*tree_.piece_of[other]);
                } else if (std::ranges::find(gap, other) == gap.end()) {
                    gap.push_back(other);
                }
            }
        }
        return {pieces.begin(), pieces.end()};
    }

    PartResult decide_building(const Evidence& evidence) {
        const Progress progress("comparing the images with the pieces");
        for (std::size_t family = 0; family < sweeps_.size(); ++family) {
            if (const auto split = sweeps_[family].find_split_piece(tree_)) {
                const Sample sample{split->variables, {point_in(split->faces[0]), point_in(split->faces[1])}};
                return runs_.refute_near(sample, obligations(Part::Building, claim_, facts_, {}),
                                         family * claim_.sets.size() + split->item, claim_);
            }
        }
        PartResult proved;
        for (const StepId step : steps_) proved.steps.push_back({&evidence, step});
        proved.size = facts_.families.size() * claim_.sets.size();
        proved.reason = why_unswept_;
        return proved;
    }

    const Claim& claim_;
    const Runs& runs_;
    const Facts& facts_;
    Solver solver_;
    std::set<Literal> walls_;
    std::deque<WholeSweep> sweeps_; // for each family, and so are the steps
    std::vector<StepId> steps_;
    Reason why_unswept_; // empty if the sweeps are complete
    bool suits_images_ = true;
    FaceTree tree_;
};

} // namespace

std::optional<ByFaces> decide_by_faces(const Claim& claim, bool with_images, const Runs& runs) {
    const std::size_t count = claim.sets.size();
    std::optional<ByFaces> found;
    PartResult each_piece;
    parallel_for(2, [&](std::size_t job) {
        if (job == 1) {
            each_piece = runs.decide(obligations(Part::EachPiece, claim, *runs.facts, {}), claim);
            return;
        }
        try {
            found = FaceSearch(claim, runs).run(with_images);
        } catch (const LimitReached& limit) {
            found.emplace().partition.reason = limit.reason();
        } catch (const Undecided&) {
            found.reset();
        }
    });
    if (each_piece.failed) {
        // A point of a piece outside K refutes the last obligation of `partition`.
        if (*each_piece.failed >= count) each_piece.failed = count + 1;
        return ByFaces{std::move(each_piece), {}, {}, {}};
    }
    if (!found || found->partition.failed) return found;
    PartResult& partition = found->partition;
    partition.size = count + 2;
    if (partition.reason.empty()) partition.reason = each_piece.reason;
    found->fact.each_piece = std::move(each_piece.steps);
    std::ranges::move(each_piece.evidence, std::back_inserter(partition.evidence));
    return found;
}

} // namespace arcproof
