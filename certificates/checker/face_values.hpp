// What formulas become on the faces (section 8 of the specification), found for a block of faces at a time.
#pragma once

#include "faces.hpp"

namespace arcproof::checker {

class FaceValues {
public:
    // The translator must stay the one whose formulas are asked about.
    FaceValues(const Faces& faces, Translator& translator);

    // Whether the formulas hold nothing but walls, and each has one value on all the faces of a piece.
    bool are_unions_of_pieces(const List& list);
    // For each face on which the condition is not false, in order: the formula, with the walls set as they are there.
    List on_each_face(Formula f, Formula condition);

    const Faces& faces;

private:
    // A node of the formulas at hand. It comes after its parts, and refers to them by their positions.
    struct Item {
        Formula whole;
        Formula left = {}, right = {};
        std::optional<std::size_t> wall = {};
        bool has_walls = false, has_others = false;
        std::size_t face = SIZE_MAX; // for which `rest` was last found
        Formula rest = {};
    };
    // The faces of the block at hand on which an item is true, then those on which it is false.
    using Values = std::array<Faces::Block, 2>;

    List load(const List& list);
    Formula load(Formula f, std::unordered_map<std::size_t, std::uint32_t, Hash>& positions, Account& account);
    void evaluate(const std::vector<Faces::Block>& positive);
    const Faces::Block& where_true(Formula loaded) const { return values_[loaded.edge / 2][loaded.edge % 2]; }
    const Faces::Block& where_false(Formula loaded) const { return values_[loaded.edge / 2][1 - loaded.edge % 2]; }
    Formula rest(Formula loaded, std::size_t face);

    const Formulas& formulas_;
    std::unordered_map<std::size_t, std::size_t, Hash> walls_; // their numbers, by their nodes
    std::vector<Item> items_;
    std::vector<Values> values_;
};

} // namespace arcproof::checker
