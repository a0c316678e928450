// Decides `partition` and `building` for many pieces, in about as many steps as there are pieces. It finds the fact
// `faces` of section 8 of docs/certificates.md, which also serves the claims about a natural extension.
#pragma once

#include "geometry/solver/face_table.hpp"
#include "prover/proof/search/runs.hpp"

namespace arcproof {

struct ByFaces {
    PartResult partition; // it has no steps unless it fails. The rest is set only if it holds
    FacesFact fact;
    FaceTable table;
    PartResult building; // only if the images were asked for
    // If not, `building` is undecided here, and the obligations of section 4 may do better.
    bool suits_images = true;
};

// With `with_images`, the walls include the images of the pieces' circles. Nothing if faces do not suit these pieces,
// and the obligations of section 4 have to do.
std::optional<ByFaces> decide_by_faces(const Claim& claim, bool with_images, const Runs& runs);

} // namespace arcproof
