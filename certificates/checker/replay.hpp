// Follows the steps of a proof on the formula of an obligation (section 5 of the specification).
#pragma once

#include "face_values.hpp"
#include "obligations.hpp"
#include "steps.hpp"

namespace arcproof::checker {

static_assert(sizeof(std::size_t) == 8, "the checker needs 64-bit words");

// It remembers formulas and accepted steps, so it must be replaced whenever the facts change.
class Replay {
public:
    Replay(const Statement& statement, const Facts& facts) : translator_(statement, facts) {}

    void show_inhabited(const Obligation& obligation, const Step& step);
    void show_empty(const Obligation& obligation, const Step& step);
    void show_whole(const Obligation& obligation, const Step& step);

private:
    struct Placement {
        struct OfPoint {
            const Step::Placing* moved = nullptr;
            const Box* window = nullptr;
            bool has_had_step = false;
        };
        std::array<OfPoint, 2> points;
        bool has_grid = false, uses_variables = false;
    };

    void place(const Obligation& obligation, const Step& step, Placement placement);
    void place_by_cases(const Obligation& obligation, const Step& step, const Placement& placement);
    Formula build(const Obligation& obligation, const Placement& placement);
    void split_digits(Formula f, const Step& step, const DigitSet& set);
    void slide(Formula f, const Step& step, const DigitSet& set);
    void split_space(Formula f, const Step& step, const DigitSet& set);
    void split_line(Formula f, const Step& step, const DigitSet& set);
    void split_faces(Formula f, const Step& step, const DigitSet& set);
    void split_digits_whole(Formula guard, List items, const Step& step, const DigitSet& set);
    void look_up_whole(Formula guard, List items, const Step& step, const DigitSet& set);
    void use_faces(const Faces* faces);
    List given_literals(const Step& step);

    Translator translator_;
    std::vector<const Step*> outside_; // the `window` steps whose second part this is
    std::vector<std::pair<const Step*, bool>>
        cases_;                                      // the `case` steps above, each with whether this is its first part
    Formula in_windows_;                             // for the current placement
    std::unordered_set<std::size_t, Hash> accepted_; // pairs of a formula and a step
    std::optional<FaceValues> face_values_;          // if the current obligation and placement allow look-ups
    bool allows_each_ = false;
    Account account_;
};

} // namespace arcproof::checker
