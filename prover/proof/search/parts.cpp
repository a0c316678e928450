#include "prover/proof/search/parts.hpp"

#include <set>

#include "base/parallel.hpp"

namespace arcproof {
namespace {

// The named pieces of the statement's partitions, or failing that its indexed regions.
PieceNames pieces_of(const Statement& statement) {
    std::set<RegionId> pieces;
    for (const Claim& claim : statement.claims) {
        if (!claim.compares_sets() && claim.kind != Claim::Kind::BuildingBy)
            pieces.insert(claim.sets.begin(), claim.sets.end());
    }
    PieceNames out = statement.names;
    std::erase_if(out, [&](const auto& name) {
        return !name.first.ends_with(']') || (!pieces.empty() && !pieces.contains(name.second));
    });
    return out;
}

// Equal for parts with the same obligations and the same words for them.
std::vector<std::string> key_of(Part part, const Claim& claim) {
    std::vector<std::string> key{std::to_string(static_cast<int>(part)), std::to_string(claim.condition)};
    const auto add = [&](const std::vector<RegionId>& regions, const std::vector<std::string>& labels) {
        for (const RegionId region : regions) key.push_back(std::to_string(region));
        key.insert(key.end(), labels.begin(), labels.end());
    };
    add(claim.sets, claim.set_labels);
    add({}, claim.variables);
    if (part != Part::Partition) add(claim.duals, claim.dual_labels);
    return key;
}

// Whether some claim asks where the branches take these pieces.
bool needs_images(const Statement& statement, const std::vector<RegionId>& pieces) {
    return std::ranges::any_of(statement.claims, [&](const Claim& claim) {
        const auto has_images = [](Part part) { return part == Part::Building || part == Part::Spill; };
        return claim.sets == pieces && std::ranges::any_of(parts_of(claim.kind), has_images);
    });
}

} // namespace

Parts::Parts(const Statement& statement, const Facts& facts, const Context& context, const Strategy& strategy)
    : statement_(&statement), strategy_(strategy), runs_{&facts, context, pieces_of(statement)} {}

std::size_t Parts::announce(Part part, const Claim& claim, const std::vector<Reach>& reaches) {
    const auto [entry, is_new] = numbers_.try_emplace(key_of(part, claim), tasks_.size());
    if (is_new) tasks_.emplace_back(part, &claim, reaches);
    return entry->second;
}

const PartResult& Parts::result(std::size_t number) {
    Task& task = tasks_[number];
    // Isolated, so that this thread takes up no other claim, which might wait for this very part.
    std::call_once(task.started, [&] { run_isolated([&] { task.result = decide(task); }); });
    return task.result;
}

bool Parts::has_many_pieces(const Claim& claim) const {
    const bool has_pieces = parts_of(claim.kind).front() == Part::Partition;
    return has_pieces && !statement_->space.line && claim.sets.size() > strategy_.few_pieces;
}

// Nothing unless the pieces have been shown to be a partition by their faces.
const ByFaces* Parts::faces_of(const Claim& claim) {
    if (!has_many_pieces(claim)) return nullptr;
    const std::size_t number = numbers_.at(key_of(Part::Partition, claim));
    const PartResult& partition = result(number);
    const std::optional<ByFaces>& found = tasks_[number].by_faces;
    return found && !partition.failed && partition.reason.empty() ? &*found : nullptr;
}

const FacesFact* Parts::faces_fact(const Claim& claim) {
    const ByFaces* found = faces_of(claim);
    return found ? &found->fact : nullptr;
}

PartResult Parts::decide(Task& task) {
    const Claim& claim = *task.claim;
    if (task.part == Part::Partition && has_many_pieces(claim)) {
        task.by_faces = decide_by_faces(claim, needs_images(*statement_, claim.sets), runs_);
        if (task.by_faces && !task.by_faces->suits_images) {
            // A certificate cannot have both these faces and a plain proof of `building`.
            PartResult plain = runs_.decide(obligations(task.part, claim, *runs_.facts, {}), claim);
            if (plain.reason.empty()) {
                task.by_faces.reset();
                return plain;
            }
        }
        if (task.by_faces) return task.by_faces->partition;
    }
    const ByFaces* found = task.part == Part::Partition ? nullptr : faces_of(claim);
    if (found && task.part == Part::Building) return found->building;
    return runs_.decide(obligations(task.part, claim, *runs_.facts, task.reaches, found ? &found->table : nullptr),
                        claim);
}

} // namespace arcproof
