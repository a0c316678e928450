// The faces of an arrangement, against the faces that Emptiness finds one sign vector at a time.
#include <set>

#include "geometry/solver/face_tree.hpp"
#include "geometry/solver/face_values.hpp"
#include "tests/geometry/random.hpp"

using namespace arcproof;

namespace {

// The conjunction that says that z has these signs, given as bits, at the walls.
Formula with_signs(Formulas& formulas, const std::vector<Literal>& walls, unsigned signs) {
    std::vector<Formula> parts;
    parts.reserve(walls.size());
    for (std::size_t k = 0; k < walls.size(); ++k)
        parts.push_back(negated_if((signs >> k & 1U) == 0, formulas.of_literal(walls[k])));
    return formulas.all_of(parts);
}

unsigned signs_of(const FaceTree& tree, std::size_t face) {
    unsigned signs = 0;
    for (std::size_t k = 0; k < tree.walls.size(); ++k) signs |= tree.table.faces.is_positive(face, k) ? 1U << k : 0;
    return signs;
}

} // namespace

TEST_CASE("the tree finds each face once, with its piece and a point") {
    support::Random random(12);
    for (int round = 0; round < 60; ++round) {
        CAPTURE(round);
        Solver solver({.d = random.between(1, 3)}, {});
        Formulas& formulas = solver.formulas;
        const Formula domain = formulas.of_shape(random.shape(1));
        const Shape first = random.shape(2);
        const std::array pieces{formulas.of_shape(first), !formulas.of_shape(first)};
        const FaceTree tree =
            cut_into_faces(solver, domain, pieces, std::array{formulas.forms().literal(Z, random.form())});

        std::multiset<unsigned> wanted, found;
        for (unsigned signs = 0; signs < 1U << tree.walls.size(); ++signs) {
            if (!solver.is_empty({domain, with_signs(formulas, tree.walls, signs)})) wanted.insert(signs);
        }
        for (std::size_t face = 0; face < tree.table.faces.size(); ++face) {
            found.insert(signs_of(tree, face));
            const std::optional<bool> is_first = first.contains(tree.table.point_in(face, solver.space, solver.budget));
            if (is_first) CHECK(tree.piece_of[face] == std::optional<std::size_t>(*is_first ? 0 : 1));
        }
        CHECK(found == wanted);
    }
}

TEST_CASE("what is left of a formula on a face is what setting the walls one by one leaves") {
    support::Random random(13);
    Solver solver({}, {});
    Formulas& formulas = solver.formulas;
    // A grid of 17 by 17 faces, which is more than one block.
    std::vector<Literal> lines;
    for (int k = 0; k < 16; ++k)
        lines.insert(lines.end(),
                     {formulas.forms().literal(Z, {0, 1, 0, k}), formulas.forms().literal(Z, {0, 0, 1, k})});
    const FaceTree tree = cut_into_faces(solver, Formula::True, {}, lines);
    REQUIRE(tree.table.faces.size() == 17 * 17);
    CHECK(tree.table.neighbours(0).size() == 2); // a corner, as it is on the positive side of every wall

    const auto wall = [&] { return negated_if(random.coin(), formulas.of_literal(random.pick(lines))); };
    const auto product = [&] { return formulas.all_of({wall(), wall(), formulas.sign(W, random.form())}); };
    const Formula f = formulas.any_of({product(), formulas.two_of(std::array{product(), product(), product(), wall()}),
                                       formulas.all_of({wall(), wall(), Formula::Unknown})});
    FaceValues values(tree.table.walls, formulas, solver.budget);
    values.load(std::array{f});
    for (std::size_t face = 0; face < tree.table.faces.size(); ++face) {
        if (face % FaceList::block_size == 0) values.evaluate(tree.table.faces.block_of(face));
        const Formula wanted = formulas.substitute(f, Formulas::OnZ, [&](Formula atom) {
            return truth(tree.table.faces.is_positive(face, values.wall_of(formulas.literal(atom)).value()));
        });
        CHECK(values.rest(0, face) == wanted);
    }
}
