#include "geometry/solver/face_table.hpp"

#include "base/precondition.hpp"
#include "geometry/solver/polytope.hpp"

namespace arcproof {

Complex FaceTable::point_in(std::size_t face, const Space& space, Budget& budget) const {
    ARCPROOF_EXPECTS(face < faces.size());
    FormTable forms;
    Polytope cell(forms, space.stretch());
    for (std::size_t wall = 0; wall < walls.size(); ++wall) {
        budget.spend(4 + cell.vertex_count());
        Polytope::Cut cut = cell.cut(forms.literal(Z, faces.is_positive(face, wall) ? walls[wall] : -walls[wall]));
        if (cut.kind == Polytope::Cut::Kind::Crossing) cell = std::move(*cut.rest);
    }
    return cell.find_point(budget);
}

std::vector<std::size_t> FaceTable::neighbours(std::size_t face) const {
    std::vector<std::size_t> found;
    for (std::size_t other = 0; other < faces.size(); ++other) {
        int differences = 0;
        for (std::size_t wall = 0; wall < walls.size() && differences < 2; ++wall)
            differences += faces.is_positive(face, wall) != faces.is_positive(other, wall) ? 1 : 0;
        if (differences == 1) found.push_back(other);
    }
    return found;
}

} // namespace arcproof
