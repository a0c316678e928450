#include "prover/output/canvas/drawing.hpp"

#include <algorithm>

namespace arcproof::figures {

void Drawing::place(Drawing part, FloatPoint top_left) {
    width = std::max(width, top_left.real() + part.width);
    height = std::max(height, part.height - top_left.imag());
    for (Bitmap& bitmap : part.bitmaps) {
        bitmap.top_left += top_left;
        bitmaps.push_back(std::move(bitmap));
    }
    for (Mark& mark : part.marks) {
        mark.path = transformed(std::move(mark.path), 1, top_left);
        marks.push_back(std::move(mark));
    }
    for (Label& label : part.labels) {
        label.at += top_left;
        labels.push_back(std::move(label));
    }
}

Drawing text_line(const Text& text, double size) {
    Drawing line{(text.width() * 1.05 + 1) * size, 1.5 * size};
    line.labels.push_back({text, {line.width / 2, -line.height / 2}, size});
    return line;
}

Drawing grid(std::vector<Drawing> parts, std::size_t columns, double gap) {
    std::vector<double> widths(columns);
    for (std::size_t k = 0; k < parts.size(); ++k) widths[k % columns] = std::max(widths[k % columns], parts[k].width);
    Drawing whole;
    FloatPoint corner;
    for (std::size_t k = 0; k < parts.size(); ++k) {
        if (k > 0 && k % columns == 0) corner = {0, -whole.height - gap};
        const double indent = (widths[k % columns] - parts[k].width) / 2;
        whole.place(std::move(parts[k]), corner + indent);
        corner += widths[k % columns] + gap;
    }
    return whole;
}

Drawing column(std::vector<Drawing> parts, double gap) { return grid(std::move(parts), 1, gap); }

Drawing with_legend(Drawing drawing, const std::vector<LegendEntry>& entries) {
    constexpr double size = 9;
    std::vector<Drawing> rows;
    rows.push_back(std::move(drawing));
    for (const LegendEntry& entry : entries) {
        Drawing key{22 + entry.text.width() * size, 13};
        key.marks.push_back({rectangle_path({3, -10.5}, {11, -2.5}), entry.colour, Pen{.width = 0.3}});
        key.labels.push_back({entry.text, {14, -6.5}, size, Label::Align::Left});
        if (rows.size() == 1 || rows.back().width + key.width > rows.front().width) rows.emplace_back();
        rows.back().place(std::move(key), rows.back().width);
    }
    return column(std::move(rows), 1);
}

} // namespace arcproof::figures
