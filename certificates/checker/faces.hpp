// The fact `faces` (section 8 of the specification). Lines and circles, the walls, cut K into faces, each of which lies
// in one piece. A formula in the walls has one value on a face, so questions about it become look-ups.
#pragma once

#include "steps.hpp"
#include "translator.hpp"

namespace arcproof::checker {

struct Faces {
    // Follows the step, and rejects unless it shows that almost every point of K lies in exactly one of the pieces.
    Faces(Translator& translator, const Regions& pieces, const Step& step, std::vector<Literal> walls);

    using Block = std::bitset<256>; // one bit for each of that many faces
    static constexpr std::size_t block_size = Block().size();

    // A list of faces. Block b of wall k says which of them lie on its positive side.
    struct Table {
        std::size_t size = 0;
        std::vector<std::vector<Block>> positive; // by b, then k
    };

    std::vector<Literal> walls; // normalised
    Table all;                  // in the order of the proof
    Table pairs;                // faces 2k and 2k + 1 lie in one piece, and such pairs link all the faces of a piece
    Account account;
};

} // namespace arcproof::checker
