// One framed picture of the plane, of the line, or of a product of two lines.
#pragma once

#include "prover/output/canvas/drawing.hpp"
#include "prover/output/canvas/trace.hpp"

namespace arcproof::figures {

// A set and how to show it.
struct Patch {
    Shape shape;
    Colour colour;
    std::string name{}; // a formula for math()
};

std::vector<Shape> shapes_of(const std::vector<Patch>& patches);
Shape union_of(const std::vector<Patch>& patches);
std::vector<Patch> tinted(std::vector<Patch> patches);

// Its own coordinates are in points, with the origin at the middle of the frame.
class Panel {
public:
    // A square with this side. On the line it is a strip twice as long, in which sets are bands.
    // Any view of the line may be of the whole line.
    Panel(const View& view, double side);
    // A square that shows a product of two lines.
    Panel(const View& across, const View& up, double side);

    const View& view() const { return view_; }
    FloatPoint half_size() const { return half_; }
    FloatPoint locate(const Complex& z) const { return view_.locate(z) * half_.real(); }
    Path path_of(const Shape& shape) const;
    Path path_of(const Shape& across, const Shape& up) const; // of a product
    // One path for each. On the line, patches that overlap are put in lanes, so that none hides another.
    std::vector<Path> paths_of(const std::vector<Patch>& patches) const;
    // On the line: how many points long the shape is. In the plane it is 0.
    double length_of(const Shape& shape) const;

    void fill(const Path& path, Colour colour, const Pen& edge, const std::string& note = "");
    void fill(const Patch& patch, const Pen& edge = {}) { fill(path_of(patch.shape), patch.colour, edge, patch.name); }
    // Fills and labels them, and returns those that were too small for a label.
    std::vector<Patch> fill_labelled(const std::vector<Patch>& patches, const Pen& edge, double size, double least = 4);
    // In the plane: names them just inside the frame, each with a line to it. Returns how many were too small to find.
    std::size_t call_out(const std::vector<Patch>& patches);
    void ring_if_tiny(const Patch& patch);
    void stroke(const Path& path, const Pen& pen, const std::string& note = "");
    void outline(const Shape& shape, const Pen& pen) { stroke(without_cuts(path_of(shape)), pen); }
    void write(const Label& label) { content_.labels.push_back(label); }
    // Writes inside the path, as large as fits up to `size`, and tells whether there was room for `least`.
    bool label(const Path& path, const Text& text, double size = 10, double least = 4);
    // The same for the first of the texts that has room.
    void label_briefly(const Path& path, const std::vector<Text>& texts, double size, double least);
    // A dot with a name. It displaces the labels under it.
    void mark(const Complex& z, const Text& name);
    // From the top left corner of the frame.
    void paint(std::size_t columns, std::vector<Colour> pixels);
    // On the line: puts the ticks at the exact end points of such shapes, instead of at round numbers.
    void tick_ends(const Shape& across, const Shape& up = {});

    // With the frame, the ticks or the scale, and the title.
    Drawing finish(const Text& title) &&;

private:
    struct Tick {
        double at; // from -1 to 1
        std::string formula;
    };
    static std::vector<Tick> round_ticks(double centre, double radius, double length, const std::string& unit);
    // The given ticks, or else round ones along one axis of the view.
    static std::vector<Tick> axis_ticks(std::vector<Tick> ticks, const View& view, bool imaginary, double length);
    void draw_ticks(std::vector<Tick> ticks, bool upright);
    void draw_axes();
    bool is_dark_at(FloatPoint point) const;

    View view_;
    std::optional<View> up_;
    FloatPoint half_;
    Drawing content_;
    std::vector<Tick> across_ticks_, up_ticks_;
};

// Panels in rows of this many; on the line, where they are twice as long, in rows of half as many.
Drawing panel_grid(std::vector<Drawing> panels, std::size_t columns, const Space& space);

} // namespace arcproof::figures
