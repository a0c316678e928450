#include "face_values.hpp"

#include <algorithm>

namespace arcproof::checker {

static Formula with_sign_of(Formula f, Formula plain) { return f.edge % 2 == 0 ? plain : Formula{plain.edge ^ 1U}; }

FaceValues::FaceValues(const Faces& known, Translator& translator) : faces(known), formulas_(translator.formulas) {
    for (std::size_t k = 0; k < faces.walls.size(); ++k) walls_[translator.literal(faces.walls[k]).edge / 2] = k;
}

// Returns the items of the formulas, each written like a formula: twice its position, plus 1 if negated.
List FaceValues::load(const List& list) {
    items_.clear();
    std::unordered_map<std::size_t, std::uint32_t, Hash> positions;
    Account account;
    List loaded;
    for (const Formula f : list) loaded.push_back(load(f, positions, account));
    values_.assign(items_.size(), {});
    return loaded;
}

Formula FaceValues::load(Formula f, std::unordered_map<std::size_t, std::uint32_t, Hash>& positions, Account& account) {
    descend(10);
    if (const auto found = positions.find(f.edge / 2); found != positions.end())
        return with_sign_of(f, {2 * found->second});
    Item item{Formula{f.edge / 2 * 2}};
    if (const auto parts = formulas_.conjuncts(f)) {
        item.left = load(parts->first, positions, account);
        item.right = load(parts->second, positions, account);
        const Item &left = items_[item.left.edge / 2], &right = items_[item.right.edge / 2];
        item.has_walls = left.has_walls || right.has_walls;
        item.has_others = left.has_others || right.has_others;
    } else if (walls_.contains(f.edge / 2)) {
        item.wall = walls_.at(f.edge / 2);
        item.has_walls = true;
    } else {
        item.has_others = item.whole != never;
    }
    account.hold(2 * sizeof(Item) + sizeof(Values) + entry_overhead);
    const auto position = static_cast<std::uint32_t>(items_.size());
    items_.push_back(item);
    positions.emplace(f.edge / 2, position);
    return with_sign_of(f, {2 * position});
}

void FaceValues::evaluate(const std::vector<Faces::Block>& positive) {
    spend(items_.size());
    for (std::size_t k = 0; k < items_.size(); ++k) {
        const Item& item = items_[k];
        if (item.wall) {
            values_[k] = {positive[*item.wall], ~positive[*item.wall]};
        } else if (item.has_walls) {
            values_[k] = {where_true(item.left) & where_true(item.right),
                          where_false(item.left) | where_false(item.right)};
        } else if (item.whole == never) {
            values_[k][1].set();
        }
    }
}

Formula FaceValues::rest(Formula loaded, std::size_t face) {
    if (where_true(loaded)[face % Faces::block_size]) return always;
    if (where_false(loaded)[face % Faces::block_size]) return never;
    Item& item = items_[loaded.edge / 2];
    if (item.face != face) {
        descend(2);
        item.face = face;
        item.rest = item.has_walls ? rest(item.left, face) & rest(item.right, face) : item.whole;
    }
    return loaded.edge % 2 == 0 ? item.rest : !item.rest;
}

bool FaceValues::are_unions_of_pieces(const List& list) {
    const List loaded = load(list);
    if (std::ranges::any_of(items_, &Item::has_others)) return false;
    Faces::Block firsts; // the bits past the last pair are all alike
    for (std::size_t bit = 0; bit < Faces::block_size; bit += 2) firsts.set(bit);
    for (const std::vector<Faces::Block>& positive : faces.pairs.positive) {
        evaluate(positive);
        spend(loaded.size());
        for (const Formula item : loaded)
            if (((where_true(item) ^ (where_true(item) >> 1U)) & firsts).any()) return false;
    }
    return true;
}

List FaceValues::on_each_face(Formula f, Formula condition) {
    const List loaded = load({f, condition});
    List list;
    spend(faces.all.size);
    for (std::size_t face = 0; face < faces.all.size; ++face) {
        if (face % Faces::block_size == 0) evaluate(faces.all.positive[face / Faces::block_size]);
        if (!where_false(loaded[1])[face % Faces::block_size]) list.push_back(rest(loaded[0], face));
    }
    return list;
}

} // namespace arcproof::checker
