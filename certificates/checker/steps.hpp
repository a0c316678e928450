// The forms and steps of a proof (section 5 of the specification). Reading a step checks all that does not depend on
// where it is used: its layer, its `sum` or `product`, and its premises.
#pragma once

#include "statement.hpp"

#include <deque>
#include <memory>

namespace arcproof::checker {

// In the order of their keywords in steps.cpp, which is layer by layer.
enum class StepKind : std::uint8_t {
    point,
    move,
    grid,
    window,
    by_cases,
    halves,
    cut,
    mod,
    cone,
    slide,
    is_false,
    branch,
    sum,
    product,
    cuts,
    each,
    whole
};
enum class Layer : std::uint8_t { witness, placing, digits, space };

// A form of the proof as written. Forms that differ by a factor share `normal`.
struct DeclaredForm {
    std::size_t number;
    Literal written;
    const Literal* normal;
    bool opposite;
};
// The A, P, Q and C of a form in the plane, where every real number is rational.
struct PlaneForm {
    Rational a, p, q, c;
};
using Premise = std::pair<const Literal*, bool>; // a normalised literal, and whether it is negated

struct Step {
    struct Placing {
        Map map;
        Affine offset;
        Box box;
        const Region* region = nullptr; // of `case`
    };

    std::uint32_t number = 0, line = 0, depth = 0;
    std::uint32_t uses = 0; // by the lines read so far
    StepKind kind = StepKind::is_false;
    Point point = point_z;
    std::uint8_t direction = 0; // s or t
    bool needs_formula = true;  // otherwise every path from here ends in a `sum` or a `product`
    const DeclaredForm* form = nullptr;
    std::vector<const Step*> next;
    std::vector<Number> numbers;   // m, n, z, w of `point`; k of `cut`; the x_j of `cuts` and `slide`
    std::vector<Premise> premises; // sorted
    std::vector<Premise> given;    // the literals of `each` and `whole`
    std::unique_ptr<Placing> placing;

    Layer layer() const;
};
std::string text(const Step& step);

class Steps {
public:
    explicit Steps(const Statement& statement) : statement_(statement) {}

    void read_form(Reader& in);
    void read_step(Reader& in);
    const Literal& wall_reference(Reader& in) const; // to a form at z, which it normalises
    const Step* reference(Reader& in);
    const Step* first_reference(Reader& in); // to a step that must take nothing for granted

private:
    void read_placing(Reader& in, Step& step);
    void read_digit_split(Reader& in, Step& step);
    void read_branch(Reader& in, Step& step);
    void read_combination(Reader& in, Step& step);
    void read_cuts(Reader& in, Step& step);    // of `cuts` or `slide`
    void read_look_up(Reader& in, Step& step); // of `each` or `whole`
    PlaneForm read_literal(Reader& in, Step& step, const Rational& weight);
    void read_next(Reader& in, Step& step, std::size_t count);

    const Statement& statement_;
    Pool<Literal> normals_;
    std::deque<DeclaredForm> forms_;
    std::deque<Step> steps_;
    Account account_;
};

} // namespace arcproof::checker
