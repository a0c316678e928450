#include "prover/output/canvas/formats.hpp"

#ifdef ARCPROOF_WITHOUT_PNG

std::string arcproof::figures::to_png(const Figure& /*figure*/) { return ""; }

#else

#include <algorithm>
#include <cmath>
#include <csetjmp>
#include <stdexcept>
#include <tuple>

#include <png.h>

#include "prover/output/canvas/lettering.hpp"

namespace arcproof::figures {
namespace {

int pixel_below(double coordinate) { return static_cast<int>(std::floor(coordinate)); }

// RGB pixels. The pixel (column, row) is the square from column to column + 1 and from -row - 1 to -row.
class Raster {
public:
    explicit Raster(const Drawing& drawing)
        : width_(1 + pixel_below(drawing.width * pixels_per_point)),
          height_(1 + pixel_below(drawing.height * pixels_per_point)), bytes_(offset(0, height_), 0xFF) {
        for (const Bitmap& bitmap : drawing.bitmaps) draw(bitmap);
        for (const Mark& mark : drawing.marks) draw(mark);
        for (const Label& label : drawing.labels) draw(lettering(label));
    }

    int width() const { return width_; }
    int height() const { return height_; }
    const png_byte* row(int index) const { return &bytes_[offset(0, index)]; }

private:
    std::size_t offset(int column, int row) const {
        return 3 *
               (static_cast<std::size_t>(row) * static_cast<std::size_t>(width_) + static_cast<std::size_t>(column));
    }

    void blend(int column, int row, Colour colour, double cover) {
        if (column < 0 || column >= width_ || row < 0 || row >= height_) return;
        for (unsigned k = 0; k < 3; ++k) {
            png_byte& byte = bytes_[offset(column, row) + k];
            byte = static_cast<png_byte>(std::lround(byte * (1 - cover) + colour.channel(k) * cover));
        }
    }

    void draw(const Bitmap& bitmap) {
        const FloatPoint corner = bitmap.top_left * pixels_per_point + FloatPoint(0.5, -0.5);
        for (std::size_t k = 0; k < bitmap.pixels.size(); ++k) {
            blend(pixel_below(corner.real()) + static_cast<int>(k % bitmap.columns),
                  pixel_below(-corner.imag()) + static_cast<int>(k / bitmap.columns), bitmap.pixels[k], 1);
        }
    }

    void draw(const Mark& mark) {
        const Polygon polygon(transformed(mark.path, pixels_per_point, 0), 0.05);
        if (polygon.edges().empty()) return;
        if (mark.fill) fill(polygon, *mark.fill);
        if (mark.pen) stroke(polygon, *mark.pen);
    }

    // Calls visit(column, row, centre) for each pixel within `margin` of the bounds.
    template <class Visit>
    static void scan(const Bounds& bounds, double margin, const Visit& visit) {
        for (int row = pixel_below(-bounds.high.imag() - margin); row <= pixel_below(margin - bounds.low.imag());
             ++row) {
            for (int column = pixel_below(bounds.low.real() - margin);
                 column <= pixel_below(bounds.high.real() + margin); ++column) {
                visit(column, row, FloatPoint(column + 0.5, -row - 0.5));
            }
        }
    }

    // The edge is left rough, since a pen goes over it.
    void fill(const Polygon& polygon, Colour colour) {
        scan(polygon.bounds(), 0, [&](int column, int row, FloatPoint centre) {
            if (polygon.contains(centre)) blend(column, row, colour, 1);
        });
    }

    void stroke(const Polygon& polygon, const Pen& pen) {
        const double width = pen.width * pixels_per_point;
        std::vector<std::tuple<int, int, double>> touched;
        for (const Polygon::Edge& edge : polygon.edges()) {
            Bounds bounds;
            bounds.add(edge.from);
            bounds.add(edge.to);
            scan(bounds, width / 2 + 1, [&](int column, int row, FloatPoint centre) {
                const double cover = std::min({1.0, width, width / 2 + 0.5 - edge.distance_to(centre)});
                if (cover > 0) touched.emplace_back(column, row, cover);
            });
        }
        // Where edges meet, a pixel takes the most cover that any one gives it.
        std::ranges::sort(touched, std::greater<>());
        std::pair<int, int> last{-1, -1};
        for (const auto& [column, row, cover] : touched) {
            if (last != std::pair(column, row)) blend(column, row, pen.colour, cover);
            last = {column, row};
        }
    }

    int width_, height_;
    std::vector<png_byte> bytes_;
};

void append_bytes(png_structp png, png_bytep bytes, std::size_t count) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(bytes, bytes + count);
}

// libpng reports an error by a long jump, so nothing here has a destructor.
bool encode(const Raster& raster, const std::vector<png_text>& notes, std::string& out) {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png == nullptr ? nullptr : png_create_info_struct(png);
    if (info == nullptr || setjmp(png_jmpbuf(png)) != 0) {
        png_destroy_write_struct(&png, &info);
        return false;
    }
    png_set_write_fn(png, &out, append_bytes, [](png_structp) {});
    png_set_IHDR(png, info, static_cast<png_uint_32>(raster.width()), static_cast<png_uint_32>(raster.height()), 8,
                 PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_text(png, info, notes.data(), static_cast<int>(notes.size()));
    png_write_info(png, info);
    for (int row = 0; row < raster.height(); ++row) png_write_row(png, raster.row(row));
    png_write_end(png, info);
    png_destroy_write_struct(&png, &info);
    return true;
}

} // namespace

std::string to_png(const Figure& figure) {
    std::vector<std::pair<std::string, std::string>> metadata{
        {"Title", figure.title}, {"Description", figure.caption}, {"Software", "arcproof"}};
    if (figure.experiment) metadata.emplace_back("Warning", "An experiment in floating point. It proves nothing.");
    std::vector<png_text> notes;
    for (auto& [key, text] : metadata) {
        png_text& note = notes.emplace_back();
        note.compression = PNG_ITXT_COMPRESSION_NONE;
        note.key = key.data();
        note.text = text.data();
    }
    std::string out;
    if (!encode(Raster(figure.drawing), notes, out)) throw std::runtime_error("libpng could not encode a picture");
    return out;
}

} // namespace arcproof::figures

#endif
