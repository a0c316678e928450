#include "prover/tools/figures/panel.hpp"

#include <algorithm>
#include <cmath>

#include "geometry/shapes/floating.hpp"
#include "prover/tools/figures/decimal.hpp"
#include "prover/tools/figures/typeset.hpp"

namespace arcproof::figures {
namespace {

constexpr double strip_height = 30;
constexpr double tick_size = 7;
constexpr double left_margin = 24, right_margin = 10, top_margin = 18, bottom_margin = 14;

// Its sides are cut where the spans leave the view.
Contour rectangle(const Span& across, const Span& up, FloatPoint half) {
    const auto corner = [&](const Span::End& x, const Span::End& y) {
        return FloatPoint(x.at * half.real(), y.at * half.imag());
    };
    return {corner(across.from, up.from),
            {{corner(across.to, up.from), 0, up.from.at == -1},
             {corner(across.to, up.to), 0, across.to.at == 1},
             {corner(across.from, up.to), 0, up.to.at == 1},
             {corner(across.from, up.from), 0, across.from.at == -1}}};
}

// Its contours one by one, unless some of them are holes.
std::vector<Path> components(const Path& path) {
    std::vector<Path> parts;
    for (const Contour& contour : path) {
        if (Polygon(parts.emplace_back(Path{contour}), 0.05).area() < 0) return {path};
    }
    return parts;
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

Shape union_of(const std::vector<Patch>& patches) {
    std::vector<Shape> shapes;
    shapes.reserve(patches.size());
    for (const Patch& patch : patches) shapes.push_back(patch.shape);
    return Shape::any_of(std::move(shapes));
}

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
    const std::vector<Span> heights = spans(up, up_.value_or(view_));
    for (const Span& width : spans(across, view_)) {
        for (const Span& height : heights) path.push_back(rectangle(width, height, half_));
    }
    return path;
}

void Panel::fill(const Path& path, Colour colour, const Pen& edge, const std::string& note) {
    if (!path.empty()) content_.marks.push_back({path, colour, edge, note});
}

std::vector<Patch> Panel::fill_labelled(const std::vector<Patch>& patches, const Pen& edge, double size, double least) {
    std::vector<Patch> unlabelled;
    for (const Patch& patch : patches) {
        const Path path = path_of(patch.shape);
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

void Panel::outline(const Shape& shape, const Pen& pen) {
    Path path = without_cuts(path_of(shape));
    if (!path.empty()) content_.marks.push_back({std::move(path), std::nullopt, pen});
}

bool Panel::is_dark_at(FloatPoint point) const {
    for (auto mark = content_.marks.rbegin(); mark != content_.marks.rend(); ++mark) {
        if (mark->fill && Polygon(mark->path, 0.2).contains(point)) return mark->fill->is_dark();
    }
    return false;
}

bool Panel::label(const Path& path, const Text& text, double size, double least) {
    const Polygon polygon(path, 0.05);
    if (polygon.area() < least * least * text.width() / 2) return false;
    const Anchor anchor = polygon.anchor();
    const double fitting = std::min(size, 1.8 * anchor.clearance / std::hypot(text.width(), 0.75));
    if (fitting < least) return false;
    const Colour colour = is_dark_at(anchor.at) ? colours::white : colours::black;
    content_.labels.push_back({text, anchor.at, fitting, Label::Align::Centre, colour});
    return true;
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
        for (const Span& span : spans(shape, view)) {
            for (const Span::End& end : {span.from, span.to}) {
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

// A number that would run into the one before goes in a second row, or else is left out.
void Panel::draw_ticks(std::vector<Tick> ticks, bool upright) {
    std::ranges::stable_sort(ticks, {}, &Tick::at);
    const auto coincide = [](const Tick& a, const Tick& b) { return a.at == b.at; };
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
    const auto ticks = [&](const View& view, bool imaginary, double length) {
        const FloatPoint centre = to_point(view.centre);
        return round_ticks(imaginary ? centre.imag() : centre.real(), view.radius.to_double(), length,
                           imaginary ? "i" : "");
    };
    draw_ticks(across_ticks_.empty() ? ticks(view_, false, 2 * half_.real()) : across_ticks_, false);
    if (!view_.space.line) draw_ticks(ticks(view_, true, 2 * half_.imag()), true);
    if (up_ && suits_ticks(*up_))
        draw_ticks(up_ticks_.empty() ? ticks(*up_, false, 2 * half_.imag()) : up_ticks_, true);
}

Drawing Panel::finish(const Text& title) && {
    draw_axes();
    // The margins grow to hold the numbers.
    Bounds page{-half_ - FloatPoint(left_margin, bottom_margin), half_ + right_margin};
    for (const Label& label : content_.labels) {
        const double width = label.text.width() * label.size;
        const double left = label.at.real() - width * label.part_before();
        page.add({left - 2, label.at.imag() - 6});
        page.add({left + width, label.at.imag()});
    }
    const double top = title.runs.empty() ? 6 : top_margin;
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
