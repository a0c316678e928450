#include "faces.hpp"

namespace arcproof::checker {
namespace {

// Visits every path of `branch` steps, and notes the face at its end.
class FaceWalk {
public:
    FaceWalk(Faces& faces, Translator& translator, const Regions& pieces)
        : faces_(faces), translator_(translator), first_face_(pieces.size()) {
        const Term z = translator.place(point_z, nullptr, {}, {});
        const auto at_z = [&](const Region* region) {
            return translator.atoms.settle(translator.in(region, z), DigitSet{}, true);
        };
        fundamental_ = at_z(translator.facts.fundamental);
        for (const Region* piece : pieces) pieces_.push_back(at_z(piece));
        for (const Literal& wall : faces.walls) walls_.push_back(translator.atoms.literal(wall));
    }

    // `possible` holds every piece that the path so far has not made false.
    void visit(const Step& step, const std::vector<std::size_t>& possible) {
        descend(10);
        if (!step.needs_formula) return;
        if (step.kind == StepKind::is_false) return note_face(step, possible);
        ENSURE(step.kind == StepKind::branch, step, " cannot be a part of `faces`");
        if (!step.next.at(0)->needs_formula || !step.next.at(1)->needs_formula) return visit_sides(step, possible);
        const std::vector<std::size_t> fewer = still_possible(possible);
        Account account;
        account.hold(fewer.capacity() * sizeof(std::size_t));
        visit_sides(step, fewer);
    }

private:
    // What the path has set the literal to, or unknown.
    Formula& setting(Formula literal) {
        if (literal.edge >= settings_.size()) settings_.resize(2 * std::size_t{literal.edge}, unknown);
        return settings_[literal.edge];
    }

    List values(List list) {
        const auto as_set = [this](Formula leaf, std::uint32_t) { return setting(leaf); };
        return translator_.formulas.replace(std::move(list), Formulas::Kind::literal, as_set);
    }

    std::vector<std::size_t> still_possible(const std::vector<std::size_t>& numbers) {
        List list;
        for (const std::size_t number : numbers) list.push_back(pieces_[number]);
        list = values(std::move(list));
        std::vector<std::size_t> possible;
        for (std::size_t k = 0; k < list.size(); ++k)
            if (list[k] != never) possible.push_back(numbers[k]);
        return possible;
    }

    void visit_sides(const Step& step, const std::vector<std::size_t>& possible) {
        const Formula literal = translator_.literal(step.form->written);
        ENSURE(setting(literal) == unknown, step, " branches on a form that is set already");
        for (const bool positive : {true, false}) {
            setting(literal) = truth(positive);
            setting(!literal) = truth(!positive);
            visit(*step.next[positive ? 0 : 1], possible);
        }
        setting(literal) = unknown;
        setting(!literal) = unknown;
    }

    void note_face(const Step& step, const std::vector<std::size_t>& possible) {
        if (values({fundamental_})[0] == never) return;
        const std::vector<std::size_t> left = still_possible(possible);
        ENSURE(left.size() == 1, "at ", step, " a face may lie in ", left.size(), " pieces");
        ENSURE(values({pieces_[left.at(0)]})[0] == always, "at ", step, " a face is not known to lie in its piece");
        const std::size_t face = faces_.all.size;
        add(faces_.all, [&](std::size_t wall) {
            const Formula side = setting(walls_[wall]);
            ENSURE(side != unknown, "at ", step, " the side of wall ", wall, " is not set");
            return side == always;
        });
        std::optional<std::size_t>& first = first_face_[left[0]];
        if (first) {
            for (const std::size_t each : {*first, face})
                add(faces_.pairs, [&](std::size_t wall) -> bool {
                    return faces_.all.positive[each / Faces::block_size][wall][each % Faces::block_size];
                });
        }
        first = first.value_or(face);
    }

    template <class IsPositive>
    void add(Faces::Table& table, const IsPositive& is_positive) {
        spend(walls_.size());
        const std::size_t bit = table.size++ % Faces::block_size;
        if (bit == 0) {
            faces_.account.hold(walls_.size() * sizeof(Faces::Block) + entry_overhead);
            table.positive.emplace_back(walls_.size());
        }
        for (std::size_t wall = 0; wall < walls_.size(); ++wall) table.positive.back()[wall][bit] = is_positive(wall);
    }

    Faces& faces_;
    Translator& translator_;
    Formula fundamental_;
    List pieces_, walls_, settings_;
    std::vector<std::optional<std::size_t>> first_face_; // of each piece
};

} // namespace

Faces::Faces(Translator& translator, const Regions& pieces, const Step& step, std::vector<Literal> listed_walls)
    : walls(std::move(listed_walls)) {
    account.hold(walls.size() * sizeof(Literal));
    std::vector<std::size_t> numbers;
    while (numbers.size() < pieces.size()) numbers.push_back(numbers.size());
    FaceWalk(*this, translator, pieces).visit(step, numbers);
}

} // namespace arcproof::checker
