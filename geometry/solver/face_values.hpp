// What formulas become when the walls are set as they are on a face, found for a block of faces at a time.
#pragma once

#include "geometry/solver/face_table.hpp"

namespace arcproof {

// The formulas must have no moving atoms. Not for several threads at once.
class FaceValues {
public:
    // The last two must outlive it.
    FaceValues(const std::vector<Form>& walls, Formulas& formulas, Budget& budget);

    // The position of the literal's form among the walls, if it is one and the literal is at z.
    std::optional<std::size_t> wall_of(Literal literal) const;

    // Chooses the formulas that the questions below are about. They name each by its position in this list.
    void load(std::span<const Formula> list);
    // Chooses the block of faces that the questions below are about.
    void evaluate(const std::vector<FaceList::Block>& positive);

    const FaceList::Block& where_true(std::size_t k) const { return where(loaded_[k], true); }
    const FaceList::Block& where_false(std::size_t k) const { return where(loaded_[k], false); }
    // What is left of the formula on a face of the block.
    Formula rest(std::size_t k, std::size_t face) { return rest_of(loaded_[k], face); }

private:
    // Twice the position of an item, plus 1 if it is negated.
    using Link = std::uint32_t;
    // A node of the loaded formulas. It comes after its parts, which are left out if it holds no wall.
    struct Item {
        Formula whole;
        std::uint32_t first_part = 0, part_count = 0;
        std::optional<std::size_t> wall{};
        bool is_two = false;
        std::size_t face = SIZE_MAX; // for which `rest` was last found
        Formula rest{};

        bool has_walls() const { return wall || part_count > 0; }
    };

    Link link_to(Formula f);
    std::span<const Link> parts(const Item& item) const { return {parts_.data() + item.first_part, item.part_count}; }
    const FaceList::Block& where(Link link, bool value) const { return values_[link / 2][(link % 2 == 0) == value]; }
    Formula rest_of(Link link, std::size_t face);

    Formulas* formulas_;
    Budget* budget_;
    std::unordered_map<Literal, std::size_t> walls_;
    std::vector<Item> items_;
    std::vector<Link> parts_, loaded_;
    std::vector<std::uint32_t> positions_;               // by node. A stale entry names an item of another node
    std::vector<std::array<FaceList::Block, 2>> values_; // for each item: where it is false, and where it is true
};

} // namespace arcproof
