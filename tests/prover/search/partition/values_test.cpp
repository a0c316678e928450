#include "prover/search/survey/settings.hpp"

#include <set>

#include <doctest/doctest.h>

#include "base/digest.hpp"

using namespace arcproof;

namespace {

std::string texts(const std::vector<Setting>& settings) {
    std::string all;
    for (const Setting& setting : settings) all += setting_text(setting) + "; ";
    return all;
}

} // namespace

TEST_CASE("lists, grids and tables give their values in order") {
    CHECK(texts(list_settings("c = 0,(1 + i)/10 , B(0, 1/2)")) == "c = 0; c = (1 + i)/10; c = B(0, 1/2); ");
    CHECK(texts(grid_settings("x=-1/3..0.5", 4)) == "x = -1/3; x = -1/4; x = 0; x = 1/4; x = 1/3; x = 1/2; ");
    CHECK(texts(table_settings("\xEF\xBB\xBF# pairs\r\nb = 1, a = -1 # first\r\n\r\na = 2")) ==
          "a = -1, b = 1; a = 2; ");
    CHECK(texts(table_settings("a = 1 # first\ra = 2\r")) == "a = 1; a = 2; ");
    CHECK(texts(table_settings(std::string{'\xFF', '\xFE', 'a', 0, '=', 0, '1', 0, '\n', 0})) == "a = 1; ");
    CHECK(texts(product(list_settings("a=1,2"), list_settings("b=3,4"))) ==
          "a = 1, b = 3; a = 1, b = 4; a = 2, b = 3; a = 2, b = 4; ");
}

TEST_CASE("shards take turns") {
    const std::vector<Setting> settings = list_settings("a=1,2,3,4,5");
    CHECK(texts(settings_in(parse_shard("1/2"), settings)) == "a = 1; a = 3; a = 5; ");
    CHECK(texts(settings_in(parse_shard("2/2"), settings)) == "a = 2; a = 4; ");
    CHECK(settings_in(parse_shard("7/9"), settings).empty());
}

TEST_CASE("bad values are refused") {
    for (const char* text : {"", "a", "=1", "a=", "a=1,,2"}) CHECK_THROWS_AS(list_settings(text), BadValues);
    for (const char* text :
         {"a=1", "a=1..0", "a=0..1/0", "a=0..i", "a=0..", "a=0..999999", "a=0..99999999999999999999"}) {
        CHECK_THROWS_AS(grid_settings(text, 6), BadValues);
    }
    for (const char* text : {"", "1", "0/2", "3/2", "1/0", "a/b"}) CHECK_THROWS_AS(parse_shard(text), BadValues);
    CHECK_THROWS_WITH_AS(table_settings("a = 1\na = 1, a = 2"), "line 2: a is given twice", BadValues);
    CHECK_THROWS_AS(table_settings("# nothing"), BadValues);
    CHECK_THROWS_AS(product(list_settings("a=1"), list_settings("a=2")), BadValues);
    CHECK_THROWS_AS(product(grid_settings("a=0..2000", 1), grid_settings("b=0..2000", 1)), BadValues);
}

TEST_CASE("different settings get different and harmless file names") {
    CHECK(setting_slug({{"a", "-4/5"}, {"b", "2/5"}}) == "a=-4_5,b=2_5");
    const std::vector<Setting> settings =
        list_settings("c=1/2,1_2,12,1 2,(1+i)/2,1+i/2,../../x," + std::string(500, '1') + "," + std::string(501, '1'));
    std::set<std::string> slugs;
    for (const Setting& setting : settings) {
        const std::string slug = setting_slug(setting);
        CHECK(slug.size() < 100);
        CHECK(slug.find_first_of("/ ()") == std::string::npos);
        slugs.insert(slug);
    }
    CHECK(slugs.size() == settings.size());
    CHECK(digest("a") == "af63dc4c8601ec8c");
}
