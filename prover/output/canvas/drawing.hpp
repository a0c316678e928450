// A picture, apart from any file format, and ways to put pictures together.
#pragma once

#include <optional>

#include "prover/output/canvas/palette.hpp"
#include "prover/output/canvas/path.hpp"
#include "prover/output/canvas/text.hpp"

namespace arcproof::figures {

struct Pen {
    Colour colour = colours::ink;
    double width = 0.5;
    bool dashed = false;
};

struct Mark {
    Path path;
    std::optional<Colour> fill;
    std::optional<Pen> pen;
    std::string note{}; // what it is, for a tooltip or a comment
};

struct Label {
    enum class Align { Left, Centre, Right };

    Text text;
    FloatPoint at; // half-way up the letters
    double size = 10;
    Align align = Align::Centre;
    Colour colour = colours::black;

    // How much of its width lies to the left of `at`.
    double part_before() const { return align == Align::Left ? 0 : align == Align::Right ? 1 : 0.5; }
    FloatPoint baseline() const { return at - FloatPoint(0, 0.32 * size); }
};

inline constexpr double pixels_per_point = 2;

// Only PNG shows these.
struct Bitmap {
    FloatPoint top_left;
    std::size_t columns = 0;
    std::vector<Colour> pixels; // row by row, from the top
};

// Lengths are in points. It covers 0 <= x <= width and -height <= y <= 0.
// Bitmaps lie at the bottom, then come the marks in order, and labels are on top.
struct Drawing {
    double width = 0, height = 0;
    std::vector<Bitmap> bitmaps{};
    std::vector<Mark> marks{};
    std::vector<Label> labels{};

    // Grows to hold it.
    void place(Drawing part, FloatPoint top_left);
};

Drawing text_line(const Text& text, double size = 10);
// Row by row. Each column is as wide as its widest part, and parts are centred in it.
Drawing grid(std::vector<Drawing> parts, std::size_t columns, double gap = 6);
Drawing column(std::vector<Drawing> parts, double gap = 4);

struct LegendEntry {
    Colour colour;
    Text text;
};

// The drawing with a legend under it.
Drawing with_legend(Drawing drawing, const std::vector<LegendEntry>& entries);

struct Figure {
    std::string name;    // for its file: lower-case letters, digits and hyphens
    std::string title;   // plain text
    std::string caption; // plain text
    Drawing drawing;
    bool experiment = false;            // it comes from floating-point orbits, and is written as PNG
    std::optional<std::size_t> claim{}; // the one whose two sides it shows
};

} // namespace arcproof::figures
