// Cuts a set in the plane into its faces, with the proof that no face is missing: the tree of the fact `faces`.
//
// A cell is split by one wall after another. A wall that misses a cell is shown to do so at once, and no part of the
// cell needs to look at it again. With the walls in a random order, the tree then has a few steps for each face.
#pragma once

#include <functional>

#include "geometry/solver/face_table.hpp"
#include "geometry/solver/solver.hpp"

namespace arcproof {

struct FaceTree {
    StepId step = 0;
    std::vector<Literal> walls;
    FaceTable table;
    // For each face: the piece that holds it, or nothing unless exactly one does.
    std::vector<std::optional<std::size_t>> piece_of;
};

// The domain and the pieces must be formulas in literals at z alone. Their forms are walls, and so are the further
// ones. Calls `on_face` as each face is found. Throws LimitReached.
FaceTree cut_into_faces(Solver& solver, Formula domain, std::span<const Formula> pieces,
                        std::span<const Literal> further_walls, const std::function<void()>& on_face = {});

} // namespace arcproof
