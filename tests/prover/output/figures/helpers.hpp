// What the tests of the figures share.
#pragma once

#include <algorithm>

#include <doctest/doctest.h>

#include "prover/language/document.hpp"
#include "prover/output/figures/gallery.hpp"
#include "tests/support.hpp"

namespace arcproof::figures::testing {

// A file with its claims decided.
struct Loaded {
    Statement statement;
    std::vector<Outcome> outcomes;

    explicit Loaded(Document document) : statement(std::move(document.statement)) {
        if (!statement.claims.empty()) outcomes = prove(statement).outcomes;
    }
    static Loaded example(const std::string& name) { return Loaded(load_file(support::example(name))); }
    static Loaded text(const std::string& source) { return Loaded(load_text(source)); }

    System system() const { return System(statement, {}, outcomes); }
    Gallery draw(std::set<std::string> only = {}, std::uint64_t points = 40'000) const {
        System drawn = system();
        return draw_gallery(drawn, {std::move(only), {.points = points}});
    }
};

struct Expected {
    std::string file, figures;
};

// Draws an example, and checks that it has the figures of these names, and that each is sound.
Gallery draw_and_check(const Expected& example);

inline std::string names_of(const Gallery& gallery) {
    std::string names;
    for (const Figure& figure : gallery.figures) names += (names.empty() ? "" : " ") + figure.name;
    return names;
}

inline const Figure& find(const Gallery& gallery, const std::string& name) {
    const auto found = std::ranges::find(gallery.figures, name, &Figure::name);
    REQUIRE_MESSAGE(found != gallery.figures.end(), name);
    return *found;
}

// Its characters, without their styles.
inline std::string words_of(const Text& text) {
    std::string words;
    for (const Run& run : text.runs) words += run.characters;
    return words;
}

inline bool says(const Figure& figure, const std::string& words) {
    return std::ranges::any_of(figure.drawing.labels,
                               [&](const Label& label) { return words_of(label.text) == words; });
}

inline bool has(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

struct Picture {
    std::size_t width = 0, height = 0;
    std::vector<Colour> pixels;

    Colour at(double x, double y) const {
        return pixels.at(static_cast<std::size_t>(y) * width + static_cast<std::size_t>(x));
    }
};

Picture decode_png(const std::string& bytes);

// A claim's name that is markup, a path and TeX all at once.
inline const std::string awkward_name =
    "../../<b id=x>&amp; </svg><script>document.title=1</script> $x_1^2$ % # ~ } ^^M é 数";

} // namespace arcproof::figures::testing
