#include "prover/output/canvas/formats.hpp"

#include <fmt/format.h>

#include "prover/output/canvas/decimal.hpp"
#include "prover/output/canvas/unicode.hpp"

namespace arcproof::figures {
namespace {

std::string hex(Colour colour) { return fmt::format("#{:06x}", colour.rgb); }

std::string coordinates(FloatPoint point) { return decimal(point.real()) + " " + decimal(-point.imag()); }

std::string path_data(const Path& path) {
    std::string data;
    for (const Contour& contour : path) {
        data += "M" + coordinates(contour.start);
        FloatPoint from = contour.start;
        for (const Segment& segment : contour.segments) {
            if (sagitta(from, segment) < 0.004) {
                data += "L";
            } else {
                data += fmt::format("A{0} {0} 0 0 {1} ", decimal(circle_of(from, segment).radius),
                                    segment.turn > 0 ? 0 : 1);
            }
            data += coordinates(segment.to);
            from = segment.to;
        }
        if (contour.closed) data += "Z";
    }
    return data;
}

std::string element(const Mark& mark) {
    std::string out = fmt::format(R"(<path fill="{}")", mark.fill ? hex(*mark.fill) : "none");
    if (mark.pen) {
        out += fmt::format(R"( stroke="{}" stroke-width="{}")", hex(mark.pen->colour), decimal(mark.pen->width));
        if (mark.pen->dashed) out += R"( stroke-dasharray="3 2")";
    }
    out += fmt::format(R"( d="{}")", path_data(mark.path));
    return out + (mark.note.empty() ? "/>\n" : "><title>" + escape_markup(mark.note) + "</title></path>\n");
}

std::string element(const Label& label) {
    const char* anchor = label.align == Label::Align::Left    ? "start"
                         : label.align == Label::Align::Right ? "end"
                                                              : "middle";
    std::string out =
        fmt::format(R"(<text x="{}" y="{}" font-size="{}" text-anchor="{}" fill="{}" xml:space="preserve">)",
                    decimal(label.baseline().real()), decimal(-label.baseline().imag()), decimal(label.size), anchor,
                    hex(label.colour));
    double drop = 0;
    for (const Run& run : label.text.runs) {
        const double wanted = -label.size * run.rise();
        std::string attributes = run.italic ? R"( font-style="italic")" : "";
        if (run.level != Run::Level::Base)
            attributes += fmt::format(R"( font-size="{}")", decimal(run.scale() * label.size));
        if (wanted != drop) attributes += fmt::format(R"( dy="{}")", decimal(wanted - drop));
        drop = wanted;
        const std::string content = escape_markup(run.characters);
        out += attributes.empty() ? content : fmt::format("<tspan{}>{}</tspan>", attributes, content);
    }
    return out + "</text>\n";
}

} // namespace

std::string to_svg(const Figure& figure) {
    const Drawing& drawing = figure.drawing;
    std::string out = fmt::format(
        R"(<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{0}pt" height="{1}pt" viewBox="0 0 {0} {1}" )"
        R"(stroke-linejoin="round" font-family="'Latin Modern Roman', 'STIX Two Text', 'Times New Roman', serif">)"
        "\n<title>{2}</title>\n<desc>{3}</desc>\n"
        R"(<rect width="{0}" height="{1}" fill="#ffffff"/>)"
        "\n",
        decimal(drawing.width), decimal(drawing.height), escape_markup(figure.title), escape_markup(figure.caption));
    for (const Mark& mark : drawing.marks) out += element(mark);
    for (const Label& label : drawing.labels) out += element(label);
    return out + "</svg>\n";
}

} // namespace arcproof::figures
