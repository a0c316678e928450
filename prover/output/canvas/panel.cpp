#include "prover/output/canvas/panel.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/shapes/floating.hpp"
#include "prover/output/canvas/decimal.hpp"
#include "prover/output/canvas/typeset.hpp"

namespace arcproof::figures {
namespace {

constexpr double strip_height = 30;
constexpr double tick_size = 7;
constexpr double left_margin = 24, right_margin = 10, top_margin = 18, bottom_margin = 14;

// Its sides are cut where the spans leave the view.
Contour rectangle(const Span& across, const Span& up, FloatPoint half) {
    const auto corner = [&](const SpanEnd& x, const SpanEnd& y) {
        return FloatPoint(x.at * half.real(), y.at * half.imag());
    };
    return {corner(across.lo, up.lo),
            {{corner(across.hi, up.lo), 0, up.lo.at == -1},
             {corner(across.hi, up.hi), 0, across.hi.at == 1},
             {corner(across.lo, up.hi), 0, up.hi.at == 1},
             {corner(across.lo, up.lo), 0, across.lo.at == -1}}};
}

// As spans(), but also for a view of the whole line. Squeezing is a Möbius map on each side of the centre.
std::vector<Span> spans_in(const Shape& shape, const View& view) {
    if (!view.whole_line) return spans(shape, view);
    const Shape local = shape.image(view.chart());
    const Shape right(Form{0, 1, 0, 0});
    const Shape squeezed = (local & right).image({1, 0, 1, 1}) | (local - right).image({1, 0, -1, 1});
    std::vector<Span> found = spans(squeezed, {view.space, 0, 1});
    const auto restore = [&](std::optional<Real>& end) {
        if (end) end = view.centre.x + view.radius * *end / (1 - end->abs());
    };
    for (Span& span : found) {
        restore(span.lo.exact);
        restore(span.hi.exact);
    }
    return found;
}

bool overlap(const std::vector<Span>& some, const std::vector<Span>& others) {
    return std::ranges::any_of(some, [&](const Span& one) {
        return std::ranges::any_of(others, [&](const Span& other) {
            return std::min(one.hi.at, other.hi.at) - std::max(one.lo.at, other.lo.at) > 1e-6;
        });
    });
}

// Its contours one by one, unless some of them are holes.
std::vector<Path> components(const Path& path) {
    std::vector<Path> parts;
    for (const Contour& contour : path) {
        if (Polygon(parts.emplace_back(Path{contour}), 0.05).area() < 0) return {path};
    }
    return parts;
}

// A place for a label, and the largest size of letters that fits there.
struct Room {
    FloatPoint at;
    double size = 0;
};

Room room_in_area(const Path& path, const Text& text, double least) {
    const Polygon polygon(path, 0.05);
    if (polygon.area() < least * least * text.width() / 2) return {};
    const Anchor anchor = polygon.anchor();
    return {anchor.at, 1.8 * anchor.clearance / std::hypot(text.width(), 0.75)};
}

Room room_in_rectangles(const Path& path, const Text& text) {
    Room best;
    for (const Contour& rectangle : path) {
        const Bounds bounds = Polygon({rectangle}, 1).bounds();
        const double size = 0.9 * std::min(bounds.size().real() / (text.width() + 0.3), bounds.size().imag());
        if (size > best.size) best = {bounds.centre(), size};
    }
    return best;
}

// Moves increasing numbers until they are `gap` apart, keeping them between -limit and limit.
void spread_out(std::vector<double>& places, double gap, double limit) {
    gap = std::min(gap, 2 * limit / static_cast<double>(places.size() + 1));
    double least = -limit;
    for (double& place : places) least = (place = std::max(place, least)) + gap;
    double most = limit;
    for (auto place = places.rbegin(); place != places.rend(); ++place) most = (*place = std::min(*place, most)) - gap;
}

// Whether its coordinates are short enough to write on an axis.
bool suits_ticks(const View& view) {
    const Real far = std::max(view.centre.x.abs(), view.centre.y.abs() * view.space.stretch());
    return view.radius > Real(1, 1000) && far + view.radius < 100'000 && far < view.radius * 20'000;
}

} // namespace

std::vector<Shape> shapes_of(const std::vector<Patch>& patches) {
    std::vector<Shape> shapes;
    shapes.reserve(patches.size());
    for (const Patch& patch : patches) shapes.push_back(patch.shape);
    return shapes;
}

Shape union_of(const std::vector<Patch>& patches) { return Shape::any_of(shapes_of(patches)); }

std::vector<Patch> tinted(std::vector<Patch> patches) {
    for (Patch& patch : patches) patch.colour = patch.colour.tinted();
    return patches;
}

Panel::Panel(const View& view, double side)
    : view_(view), half_(view.space.line ? FloatPoint(side, strip_height / 2) : FloatPoint(side / 2, side / 2)) {}

Panel::Panel(const View& across, const View& up, double side) : view_(across), up_(up), half_(side / 2, side / 2) {}

Path Panel::path_of(const Shape& shape) const {
    return view_.space.line ? path_of(shape, Shape::all()) : transformed(trace(shape, view_), half_.real(), 0);
}

Path Panel::path_of(const Shape& across, const Shape& up) const {
    Path path;
    const std::vector<Span> heights = spans_in(up, up_.value_or(view_));
    for (const Span& width : spans_in(across, view_)) {
        for (const Span& height : heights) path.push_back(rectangle(width, height, half_));
    }
    return path;
}

std::vector<Path> Panel::paths_of(const std::vector<Patch>& patches) const {
    std::vector<Path> paths(patches.size());
    if (!view_.space.line) {
        std::ranges::transform(patches, paths.begin(), [&](const Patch& patch) { return path_of(patch.shape); });
        return paths;
    }
    std::vector<std::vector<Span>> lanes;
    std::vector<std::pair<std::vector<Span>, double>> placed; // with the number of the lane
    for (const Patch& patch : patches) {
        const std::vector<Span> parts = spans_in(patch.shape, view_);
        auto lane = std::ranges::find_if(lanes, [&](const std::vector<Span>& taken) { return !overlap(taken, parts); });
        if (lane == lanes.end()) lane = lanes.emplace(lane);
        lane->insert(lane->end(), parts.begin(), parts.end());
        placed.emplace_back(parts, lane - lanes.begin());
    }
    const auto edge = [&](double lane) { return SpanEnd{1 - 2 * lane / static_cast<double>(lanes.size())}; };
    for (std::size_t k = 0; k < paths.size(); ++k) {
        const auto& [parts, lane] = placed[k];
        for (const Span& part : parts) paths[k].push_back(rectangle(part, {edge(lane + 1), edge(lane)}, half_));
    }
    return paths;
}

double Panel::length_of(const Shape& shape) const {
    if (!view_.space.line) return 0;
    double length = 0;
    for (const Span& span : spans_in(shape, view_)) length += (span.hi.at - span.lo.at) * half_.real();
    return length;
}

void Panel::fill(const Path& path, Colour colour, const Pen& edge, const std::string& note) {
    if (!path.empty()) content_.marks.push_back({path, colour, edge, note});
}

std::vector<Patch> Panel::fill_labelled(const std::vector<Patch>& patches, const Pen& edge, double size, double least) {
    std::vector<Patch> unlabelled;
    const std::vector<Path> paths = paths_of(patches);
    for (std::size_t k = 0; k < patches.size(); ++k) {
        const Patch& patch = patches[k];
        const Path& path = paths[k];
        fill(path, patch.colour, edge, patch.name);
        bool labelled = false;
        for (const Path& part : components(path)) labelled |= label(part, math(patch.name), size, least);
        if (!labelled) unlabelled.push_back(patch);
    }
    return unlabelled;
}

std::size_t Panel::call_out(const std::vector<Patch>& patches) {
    constexpr double size = 7, inset = 9;
    // For the right, top, left and bottom of the frame: where the lines end, with that side turned to the right.
    constexpr std::array<FloatPoint, 4> outwards{FloatPoint(1, 0), FloatPoint(0, 1), FloatPoint(-1, 0),
                                                 FloatPoint(0, -1)};
    std::array<std::vector<std::pair<FloatPoint, Text>>, 4> sides;
    std::size_t missed = patches.size();
    for (const Patch& patch : patches) {
        const Path path = path_of(patch.shape);
        if (path.empty()) continue;
        const FloatPoint at = Polygon(path, 0.005).anchor().at;
        const std::size_t side = at.imag() > std::abs(at.real())    ? 1
                                 : -at.imag() > std::abs(at.real()) ? 3
                                 : at.real() > 0                    ? 0
                                                                    : 2;
        sides.at(side).emplace_back(at / outwards.at(side), math(patch.name));
        --missed;
    }
    for (std::size_t side = 0; side < sides.size(); ++side) {
        std::vector<std::pair<FloatPoint, Text>>& targets = sides.at(side);
        std::ranges::sort(targets, {}, [](const auto& target) { return target.first.imag(); });

        std::vector<double> places;
        places.reserve(targets.size());
        for (const auto& target : targets) places.push_back(target.first.imag());
        spread_out(places, side % 2 == 0 ? size + 1 : 2 * size, half_.real() - inset);
        for (std::size_t k = 0; k < targets.size(); ++k) {
            const FloatPoint place(half_.real() - inset, places[k]);
            const FloatPoint foot = place - (side % 2 == 0 ? targets[k].second.width() * size / 2 + 1 : size / 2);
            const Path line = segment_path(foot * outwards.at(side), targets[k].first * outwards.at(side));
            content_.marks.push_back({line, std::nullopt, Pen{colours::black, 0.2, true}});
            content_.labels.push_back({targets[k].second, place * outwards.at(side), size});
        }
    }
    return missed;
}

void Panel::ring_if_tiny(const Patch& patch) {
    const Bounds bounds = Polygon(path_of(patch.shape), 0.05).bounds();
    if (bounds.is_empty() || std::abs(bounds.size()) > 5) return;
    content_.marks.push_back({circle_path(bounds.centre(), 4), std::nullopt, Pen{}});
}

void Panel::stroke(const Path& path, const Pen& pen, const std::string& note) {
    if (!path.empty()) content_.marks.push_back({path, std::nullopt, pen, note});
}

bool Panel::is_dark_at(FloatPoint point) const {
    for (auto mark = content_.marks.rbegin(); mark != content_.marks.rend(); ++mark) {
        if (mark->fill && Polygon(mark->path, 0.2).contains(point)) return mark->fill->is_dark();
    }
    return false;
}

bool Panel::label(const Path& path, const Text& text, double size, double least) {
    const Room room = view_.space.line ? room_in_rectangles(path, text) : room_in_area(path, text, least);
    if (std::min(size, room.size) < least) return false;
    const Colour colour = is_dark_at(room.at) ? colours::white : colours::black;
    content_.labels.push_back({text, room.at, std::min(size, room.size), Label::Align::Centre, colour});
    return true;
}

void Panel::label_briefly(const Path& path, const std::vector<Text>& texts, double size, double least) {
    for (const Text& text : texts) {
        if (label(path, text, size, least)) return;
    }
}

void Panel::mark(const Complex& z, const Text& name) {
    const FloatPoint at = locate(z);
    if (!(std::max(std::abs(at.real()), std::abs(at.imag())) <= half_.real())) return;
    std::erase_if(content_.labels, [&](const Label& label) {
        const FloatPoint gap = label.at - at - FloatPoint(4, 3);
        return label.align == Label::Align::Centre && std::abs(gap.real()) < 7 + label.text.width() * label.size / 2 &&
               std::abs(gap.imag()) < 5 + label.size / 2;
    });
    content_.marks.push_back({circle_path(at, 2.2), colours::black, Pen{colours::white, 0.8}, "the witness"});
    content_.labels.push_back({name, at + FloatPoint(3.5, 5.5), 11, Label::Align::Left});
}

void Panel::paint(std::size_t columns, std::vector<Colour> pixels) {
    content_.bitmaps.push_back({-std::conj(half_), columns, std::move(pixels)});
}

void Panel::tick_ends(const Shape& across, const Shape& up) {
    const auto add = [](const Shape& shape, const View& view, std::vector<Tick>& ticks) {
        for (const Span& span : spans_in(shape, view)) {
            for (const SpanEnd& end : {span.lo, span.hi}) {
                if (!end.exact) continue;
                const std::string exact = digit_formula(*end.exact);
                ticks.push_back({end.at, math(exact).width() < 7 && !exact.starts_with("≈")
                                             ? exact
                                             : "≈" + decimal(end.exact->to_double(), 4)});
            }
        }
    };
    if (!view_.space.line) return;
    add(across, view_, across_ticks_);
    if (up_) add(up, *up_, up_ticks_);
}

std::vector<Panel::Tick> Panel::round_ticks(double centre, double radius, double length, const std::string& unit) {
    const double wanted = 2 * radius * std::min(0.3, 26 / length);
    const double power = std::pow(10, std::floor(std::log10(wanted)));
    const double second = power < 1 ? 2.5 : 2;
    const double step = power * (wanted <= power            ? 1
                                 : wanted <= second * power ? second
                                 : wanted <= 5 * power      ? 5
                                                            : 10);
    std::vector<Tick> ticks;
    for (long k = std::lround(std::ceil((centre - radius) / step)); static_cast<double>(k) * step <= centre + radius;
         ++k) {
        const double value = static_cast<double>(k) * step;
        std::string number = decimal(value, 6);
        if (!unit.empty() && (number == "1" || number == "-1")) number.pop_back();
        ticks.push_back({(value - centre) / radius, k == 0 ? number : number + unit});
    }
    return ticks;
}

std::vector<Panel::Tick> Panel::axis_ticks(std::vector<Tick> ticks, const View& view, bool imaginary, double length) {
    const double centre = imaginary ? to_point(view.centre).imag() : view.centre.x.to_double();
    const double radius = view.radius.to_double();
    if (!view.whole_line) return ticks.empty() ? round_ticks(centre, radius, length, imaginary ? "i" : "") : ticks;
    if (ticks.empty()) {
        for (const double u : {-4.0, -2.0, -1.0, -0.5, 0.0, 0.5, 1.0, 2.0, 4.0}) {
            ticks.push_back({squeezed(u), decimal(centre + u * radius, 6)});
        }
    }
    ticks.push_back({-1, "-∞"});
    ticks.push_back({1, "∞"});
    return ticks;
}

// A number that would run into the one before goes in a second row, or else is left out.
void Panel::draw_ticks(std::vector<Tick> ticks, bool upright) {
    std::ranges::stable_sort(ticks, {}, &Tick::at);
    const auto coincide = [](const Tick& a, const Tick& b) { return std::abs(a.at - b.at) < 1e-9; };
    ticks.erase(std::unique(ticks.begin(), ticks.end(), coincide), ticks.end());
    Path strokes;
    std::array<double, 2> taken{-Bounds::far, -Bounds::far};
    const bool two_rows = !upright && !across_ticks_.empty();
    for (const Tick& tick : ticks) {
        const double place = tick.at * (upright ? half_.imag() : half_.real());
        const FloatPoint foot = upright ? FloatPoint(-half_.real(), place) : FloatPoint(place, -half_.imag());
        const FloatPoint outwards = upright ? FloatPoint(-1, 0) : FloatPoint(0, -1);
        strokes.push_back(segment_path(foot, foot + 2.0 * outwards).front());
        const Text text = math(tick.formula);
        const double half = (upright ? 1 : text.width() + 0.2) * tick_size / 2;
        const std::size_t row = two_rows && place - half < taken[0] ? 1 : 0;
        if (place - half < taken.at(row)) continue;
        taken.at(row) = place + half;
        content_.labels.push_back({text,
                                   foot + (upright    ? 3.5
                                           : row == 0 ? 7.5
                                                      : 15.5) *
                                              outwards,
                                   tick_size, upright ? Label::Align::Right : Label::Align::Centre, colours::ink});
    }
    if (!strokes.empty()) content_.marks.push_back({strokes, std::nullopt, Pen{.width = 0.4}});
}

void Panel::draw_axes() {
    content_.marks.push_back({rectangle_path(-half_, half_), std::nullopt, Pen{}});
    if (!suits_ticks(view_)) {
        const Text scale = math("width " + rounded_formula(view_.radius * 2));
        content_.labels.push_back({scale, {0, -half_.imag() - 8}, 8});
        return;
    }
    draw_ticks(axis_ticks(across_ticks_, view_, false, 2 * half_.real()), false);
    if (!view_.space.line) draw_ticks(axis_ticks({}, view_, true, 2 * half_.imag()), true);
    if (up_ && suits_ticks(*up_)) draw_ticks(axis_ticks(up_ticks_, *up_, false, 2 * half_.imag()), true);
}

Drawing Panel::finish(const Text& title) && {
    draw_axes();
    // The margins grow to hold the numbers.
    double headroom = 6;
    Bounds page{-half_ - FloatPoint(left_margin, bottom_margin), half_ + right_margin};
    for (const Label& label : content_.labels) {
        const double width = label.text.width() * label.size;
        const double left = label.at.real() - width * label.part_before();
        page.add({left - 2, label.at.imag() - 6});
        page.add({left + width, label.at.imag()});
        headroom = std::max(headroom, label.at.imag() + label.size - half_.imag());
    }
    const double top = title.runs.empty() ? headroom : top_margin;
    if (!title.runs.empty()) {
        const double size = std::min(10.0, (2 * half_.real() + 2 * right_margin) / title.width());
        content_.labels.push_back({title, {0, half_.imag() + 9}, size});
    }
    Drawing whole{page.size().real(), top + half_.imag() - page.low.imag()};
    whole.place(std::move(content_), {-page.low.real(), -top - half_.imag()});
    return whole;
}

Drawing panel_grid(std::vector<Drawing> panels, std::size_t columns, const Space& space) {
    return grid(std::move(panels), space.line ? std::max<std::size_t>(1, columns / 2) : columns, 2);
}

} // namespace arcproof::figures
