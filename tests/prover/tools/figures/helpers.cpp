#include "tests/prover/tools/figures/helpers.hpp"

#include <png.h>

namespace arcproof::figures::testing {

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
