#include "tests/prover/output/figures/helpers.hpp"

#include <png.h>

#include "prover/output/canvas/formats.hpp"

namespace arcproof::figures::testing {

namespace {

// Every figure has something in it, stays on its page, and makes a file that can be read.
void check_sound(const Gallery& gallery) {
    for (const Omission& omission : gallery.omissions) FAIL_CHECK(omission.name, ": ", omission.reason.text);
    const support::Scratch scratch;
    for (const Figure& figure : gallery.figures) {
        INFO(figure.name);
        CHECK(figure.drawing.marks.size() > 2);
        const Bounds page{{-1, -figure.drawing.height - 1}, {figure.drawing.width + 1, 1}};
        CHECK(std::ranges::all_of(figure.drawing.marks, [&](const Mark& mark) {
            const Bounds bounds = Polygon(mark.path, 0.5).bounds();
            return page.distance_to({bounds.low, bounds.low}) + page.distance_to({bounds.high, bounds.high}) == 0;
        }));
        if (figure.experiment) {
            CHECK(decode_png(to_png(figure)).width > 500);
        } else {
            scratch.write(figure.name + ".svg", to_svg(figure));
        }
    }
    CHECK(scratch.run("xmllint --noout *.svg && ! grep -E '[0-9 ](nan|inf)[ \"]' *.svg").exit == 0);
}

} // namespace

Gallery draw_and_check(const Expected& example) {
    INFO(example.file);
    Gallery gallery = Loaded::example(example.file).draw();
    CHECK(names_of(gallery) == example.figures);
    check_sound(gallery);
    return gallery;
}

Picture decode_png(const std::string& bytes) {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    REQUIRE(png_image_begin_read_from_memory(&image, bytes.data(), bytes.size()) != 0);
    image.format = PNG_FORMAT_RGB;
    Picture picture{image.width, image.height, {}};
    std::vector<std::uint8_t> channels(3 * picture.width * picture.height);
    REQUIRE(png_image_finish_read(&image, nullptr, channels.data(), 0, nullptr) != 0);
    for (std::size_t k = 0; k < channels.size(); k += 3) {
        picture.pixels.push_back({channels[k] * 0x10000U + channels[k + 1] * 0x100U + channels[k + 2]});
    }
    return picture;
}

} // namespace arcproof::figures::testing
