#include "prover/proof/search/explain.hpp"

#include <fmt/format.h>

#include "geometry/shapes/lattice.hpp"
#include "prover/language/print/branch_text.hpp"
#include "prover/language/print/print.hpp"
#include "prover/proof/obligations/digits.hpp"

namespace arcproof {
namespace {

using Cause = Witness::Cause;

// "a", "a and b", "a, b and c"; a long list is cut short.
std::string listed(std::vector<std::string> items, std::size_t most = 6) {
    if (items.size() > most) {
        items[most - 1] = fmt::format("{} more", items.size() - most + 1);
        items.resize(most);
    }
    std::string out;
    for (std::size_t k = 0; k < items.size(); ++k)
        out += (k == 0 ? "" : k + 1 == items.size() ? " and " : ", ") + items[k];
    return out;
}

std::string times(std::size_t count) {
    return count == 1 ? "once" : count == 2 ? "twice" : fmt::format("{} times", count);
}

std::string label(const std::vector<std::string>& labels, std::size_t k, const char* stem) {
    return k < labels.size() ? labels[k] : fmt::format("{}[{}]", stem, k + 1);
}

class Explainer {
public:
    Explainer(const Obligation& obligation, const Sample& sample, const Claim& claim, const PieceNames& names,
              Solver& solver, const Facts& facts)
        : obligation_(obligation), claim_(claim), names_(names), facts_(facts), translator_(solver, facts, sample),
          z_(sample.points[Z]), w_(sample.points[W]) {
        witness_ = {obligation.cause, z_, obligation.has_w() ? std::optional(w_) : std::nullopt, {}, {},
                    obligation.piece, {}};
        if (claim.compares_sets()) {
            witness_.variables.assign(sample.variables.begin(), sample.variables.end());
            witness_.variables.resize(claim.variables.size());
        } else if (obligation.family) {
            branch_ = {*obligation.family, facts.families[*obligation.family].digits.offset.at(sample.variables)};
            name_in_witness(branch_);
        }
    }

    Witness run() {
        witness_.explanation = words();
        return witness_;
    }

private:
    std::string words() {
        switch (obligation_.cause) {
        case Cause::FarDigit: return far_digit();
        case Cause::NoDigit: return no_digit();
        case Cause::ManyDigits: return many_digits();
        case Cause::NoBranch:
            return fmt::format("z = {} is in the domain, but no branch applies there.", number_text(z_));
        case Cause::ManyBranches: return many_branches();
        case Cause::PiecesOverlap: return shared_by_pieces();
        case Cause::PiecesMisfit: return misfit();
        case Cause::SplitPiece: return claim_.kind == Claim::Kind::BuildingBy ? split_part() : split_piece();
        case Cause::PartialCell: return partial_cell();
        case Cause::SplitCylinder: return split_cylinder();
        case Cause::Spill: return spill();
        case Cause::Gap: return gap();
        case Cause::Overlap: return overlap();
        default: return sides();
        }
    }

    PointId term(const Complex& point) { return translator_.plus(translator_.point(Z), point - z_); }
    bool contains(RegionId region, const Complex& point) {
        return translator_.in(region, term(point)) == Formula::True;
    }
    Mobius mobius_of(const Branch& branch) const {
        return Mobius::translation(-branch.digit) * facts_.families[branch.family].mobius;
    }
    Complex preimage(const Complex& point, const Branch& branch) const {
        return mobius_of(branch).inverse().apply(point).value_or(0);
    }

    // What stands in cylinder(...) for the branch: its digit, or its formula.
    std::string key_of(const Branch& branch) const {
        return facts_.has_branches() ? branch_formula(facts_.families[branch.family].mobius, branch.digit)
                                     : number_text(branch.digit);
    }
    std::string name_of(const Branch& branch) const {
        if (!facts_.has_branches()) return "the digit " + key_of(branch);
        return fmt::format("{} ({})", key_of(branch),
                           branch_name(facts_.digits.branches[branch.family], branch.digit, facts_.space));
    }
    // A sentence that tells where the file defines the obligation's branch.
    std::string origin() const {
        if (!facts_.has_branches() || !obligation_.family) return "";
        return fmt::format(" Here {} is {}.", key_of(branch_),
                           branch_name(facts_.digits.branches[branch_.family], branch_.digit, facts_.space));
    }

    void name_in_witness(const Branch& branch) {
        witness_.digit = branch.digit;
        if (!facts_.has_branches()) return;
        const BranchRule& rule = facts_.digits.branches[branch.family];
        witness_.branch = {branch.family, rule.line, key_of(branch), rule.values};
        const Index v = Basis(rule.digits.offset, facts_.space).coordinates(branch.digit - rule.digits.offset.base);
        for (std::size_t k = 0; k < rule.variables.size(); ++k)
            witness_.branch->variables.emplace_back(rule.variables[k], v.at(k));
    }

    std::string piece_name(std::size_t k) const { return label(claim_.set_labels, k, "K"); }
    std::string dual_name(std::size_t k) const { return label(claim_.dual_labels, k, "L"); }

    std::size_t piece_of(const Complex& point) {
        const auto holds = [&](RegionId piece) { return contains(piece, point); };
        return static_cast<std::size_t>(std::ranges::find_if(claim_.sets, holds) - claim_.sets.begin());
    }

    std::vector<std::string> pieces_of(const Complex& point) {
        std::vector<std::string> out;
        for (std::size_t k = 0; k < claim_.sets.size(); ++k) {
            if (contains(claim_.sets[k], point)) out.push_back(piece_name(k));
        }
        return out;
    }

    std::string shared_by_pieces() {
        const std::vector<std::string> names = pieces_of(z_);
        const bool is_repeated = names.size() == 2 && names[0] == names[1];
        return fmt::format("z = {} is in {}.", number_text(z_),
                           is_repeated ? names[0] + ", which is listed twice" : listed(names));
    }

    static std::vector<Branch> that_hold(const BranchList& branches) {
        std::vector<Branch> out;
        for (const auto& [branch, holds] : branches) {
            if (holds == Formula::True) out.push_back({branch.family, branch.digit.base});
        }
        return out;
    }

    // The translations of the members that hold z, if the region is a union of translates.
    void collect_translates(RegionId id, std::vector<std::string>& out) {
        const Region& region = facts_.regions[id];
        if (!contains(id, z_)) return;
        if (region.kind == Region::Kind::Or) {
            for (const RegionId child : region.children) collect_translates(child, out);
        } else if (region.kind == Region::Kind::Shift) {
            out.push_back(number_text(region.family.offset.after(translator_.variables()).base));
        } else if (region.kind == Region::Kind::Union) {
            const auto neighbours = translator_.near(translator_.point(Z), region.family, facts_.bounds.at(id));
            for (const Neighbour& member : *neighbours) {
                const Complex offset = region.family.offset.after(member.variables).base;
                if (translator_.in(region.children[0], term(z_ - offset), member.variables) == Formula::True)
                    out.push_back(number_text(offset));
            }
        }
    }

    std::string side(std::size_t k) const {
        const std::string name = k == 0 ? "the left side" : "the right side";
        const bool is_short = k < claim_.set_labels.size() && claim_.set_labels[k].size() <= 40;
        return is_short ? fmt::format("{}, {}", name, claim_.set_labels[k]) : name;
    }

    std::string sides() {
        const std::size_t has = obligation_.cause == Cause::OnlyRight ? 1 : 0;
        std::string out = obligation_.cause == Cause::InBoth ? fmt::format("z = {} is in both sets.", number_text(z_))
                                                             : fmt::format("z = {} is in {}, but not in {}.",
                                                                           number_text(z_), side(has), side(1 - has));
        std::vector<std::string> values;
        for (std::size_t k = 0; k < witness_.variables.size(); ++k)
            values.push_back(claim_.variables[k] + " = " + witness_.variables[k].str());
        if (!values.empty()) out = fmt::format("For {}: {}", listed(values), out);
        std::vector<std::string> translates;
        const Region& top = facts_.regions[claim_.sets[has]];
        // The depth keeps the walk short, should the region share parts over and over.
        if (top.kind != Region::Kind::Shift && top.depth < 24) collect_translates(claim_.sets[has], translates);
        if (!translates.empty()) {
            out += fmt::format(" The {} side covers it {}, with the translate{} by {}.", has == 0 ? "left" : "right",
                               times(translates.size()), translates.size() == 1 ? "" : "s", listed(translates));
        }
        return out + digit_and_piece();
    }

    std::string digit_and_piece() {
        const std::optional<Box> box = facts_.cell_box();
        const std::vector<Branch> covering = box ? that_hold(covers(translator_, *box)) : std::vector<Branch>();
        if (covering.size() != 1) return "";
        const Complex& digit = witness_.digit.emplace(covering[0].digit);
        const auto piece =
            std::ranges::find_if(names_, [&](const auto& name) { return contains(name.second, z_ - digit); });
        return fmt::format(" Its digit is a = {}{}.", number_text(digit),
                           piece == names_.end() ? "" : ", and z - a is in " + piece->first);
    }

    std::string far_digit() {
        witness_.digit = witness_.digit.value_or(0);
        witness_.z = z_ + *witness_.digit;
        return fmt::format("z = {} has the digit {}, which is more than 1 away.", number_text(*witness_.z),
                           number_text(*witness_.digit));
    }

    std::string no_digit() const {
        const Digits::Kind kind = facts_.digits.kind;
        if (kind == Digits::Kind::Walk)
            return fmt::format("The walk from z = {} steps to and fro, and never ends.", number_text(z_));
        return fmt::format(fmt::runtime(kind == Digits::Kind::Regions ? "z = {} is in no digit's cell."
                                                                      : "z = {} has no digit within distance 1."),
                           number_text(z_));
    }

    std::string many_digits() {
        std::vector<std::string> texts;
        for (const Branch& branch : that_hold(obligation_.branches(translator_))) {
            name_in_witness(branch);
            texts.push_back(key_of(branch));
        }
        return fmt::format("z = {} is covered {}, by the cells of the digits {}.", number_text(z_), times(texts.size()),
                           listed(texts));
    }

    std::string many_branches() {
        const std::vector<Branch> branches = that_hold(obligation_.branches(translator_));
        name_in_witness(branches.at(0));
        std::vector<std::string> texts;
        texts.reserve(branches.size());
        for (const Branch& branch : branches)
            texts.push_back(
                fmt::format("{} gives {}", name_of(branch), number_text(mobius_of(branch).apply(z_).value())));
        return fmt::format("{}{} branches apply at z = {}: {}.", obligation_.stronger ? "At least " : "", texts.size(),
                           number_text(z_), listed(texts));
    }

    std::string misfit() {
        const std::vector<std::string> pieces = pieces_of(z_);
        if (pieces.empty()) return fmt::format("z = {} is in the fundamental set, but in no piece.", number_text(z_));
        return fmt::format("z = {} is in {}, but not in the fundamental set.", number_text(z_), listed(pieces));
    }

    std::string pair_text() const { return fmt::format("z = {} and w = {}", number_text(z_), number_text(w_)); }

    std::string split_piece() {
        const std::string source = piece_name(*obligation_.piece);
        const std::string image =
            witness_.digit ? fmt::format("G({} and cylinder({}))", source, key_of(branch_)) : "G(" + source + ")";
        return fmt::format("{} is not a union of pieces: {} are both in {}, and it holds z but not w.{}", image,
                           pair_text(), piece_name(piece_of(z_)), origin());
    }

    std::string split_part() const {
        const std::string start = fmt::format("{} are in the same part, but ", pair_text());
        if (!obligation_.piece)
            return start + fmt::format("G(cylinder({})) holds z and not w.{}", key_of(branch_), origin());
        return start + fmt::format("their preimages with {} are on different sides of {}.", name_of(branch_),
                                   label(claim_.set_labels, *obligation_.piece, "W"));
    }

    std::string partial_cell() {
        witness_.z = preimage(z_, branch_);
        if (facts_.has_branches()) {
            return fmt::format(
                "G uses {}, at z = {}, but its `into` leaves out a part of the domain, which holds w = {}.",
                name_of(branch_), number_text(*witness_.z), number_text(w_));
        }
        return fmt::format("G uses the digit a = {}, at z = {}, but its cell is not all of a + K: w = {} is in K, and "
                           "a + w has another digit.",
                           key_of(branch_), number_text(*witness_.z), number_text(w_));
    }

    std::string split_cylinder() {
        witness_.z = preimage(z_, branch_);
        witness_.w = preimage(w_, branch_);
        witness_.piece = piece_of(*witness_.z);
        const std::vector<std::string> others = pieces_of(*witness_.w);
        return fmt::format("cylinder({}) lies in no one piece: it holds z = {} of {}, and w = {} of {}.{}",
                           key_of(branch_), number_text(*witness_.z), piece_name(*witness_.piece),
                           number_text(*witness_.w), others.empty() ? "no piece" : others[0], origin());
    }

    std::string product_text(std::size_t k) const { return piece_name(k) + " x " + dual_name(k); }
    std::string point_text() const { return fmt::format("(z, w) = ({}, {})", number_text(z_), number_text(w_)); }
    std::string source_text(const Branch& branch) {
        return fmt::format("from {} with {}", product_text(piece_of(preimage(z_, branch))), name_of(branch));
    }

    // Sets the piece of z, if it has one.
    bool locate() {
        if (piece_of(z_) < claim_.sets.size()) witness_.piece = piece_of(z_);
        return witness_.piece.has_value();
    }

    std::string spill() {
        const std::string why = locate() ? fmt::format("z is in {} and w is not in {}", piece_name(*witness_.piece),
                                                       dual_name(*witness_.piece))
                                         : "z is in no piece";
        return fmt::format("A spill: {} comes {}, but is outside the domain: {}.", point_text(), source_text(branch_),
                           why);
    }

    std::string gap() {
        locate();
        return fmt::format("A gap: {} is in {}, but is covered 0 times: no point of the domain maps to it.",
                           point_text(), product_text(*witness_.piece));
    }

    std::string overlap() {
        locate();
        std::vector<std::string> sources;
        for (const Branch& branch : that_hold(obligation_.branches(translator_))) {
            if (sources.empty()) name_in_witness(branch);
            sources.push_back(source_text(branch));
        }
        return fmt::format("An overlap: {} is covered {}{}: {}.", point_text(), obligation_.stronger ? "at least " : "",
                           times(sources.size()), listed(sources));
    }

    const Obligation& obligation_;
    const Claim& claim_;
    const PieceNames& names_;
    const Facts& facts_;
    Translator translator_;
    Complex z_, w_;
    Branch branch_; // the one that the obligation speaks of, if any; the family is a position in Facts::families
    Witness witness_;
};

} // namespace

const char* to_string(Witness::Cause cause) {
    static constexpr std::array words{"only left",    "only right",     "in both",       "far digit",
                                      "no digit",     "many digits",    "no branch",     "many branches",
                                      "empty piece",  "pieces overlap", "pieces misfit", "split piece",
                                      "partial cell", "split cylinder", "spill",         "gap",
                                      "overlap"};
    return words.at(static_cast<std::size_t>(cause));
}

std::string words_for_neighbours(const Claim& claim, const std::vector<std::size_t>& pieces) {
    constexpr std::size_t most = 24;
    std::vector<std::string> names;
    names.reserve(pieces.size());
    for (const std::size_t piece : pieces) names.push_back(label(claim.set_labels, piece, "K"));
    return names.empty() ? "" : fmt::format(" The gap borders on {}.", listed(names, most));
}

Witness explain(const Obligation& obligation, const std::optional<Sample>& sample, const Claim& claim,
                const PieceNames& names, Solver& solver, const Facts& facts) {
    if (sample) return Explainer(obligation, *sample, claim, names, solver, facts).run();
    return {obligation.cause,
            {},
            {},
            {},
            {},
            obligation.piece,
            label(claim.set_labels, *obligation.piece, "K") + " is empty."};
}

} // namespace arcproof
