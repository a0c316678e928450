#include "tests/prover/language/support.hpp"
#include "tests/support.hpp"

using namespace arcproof;
using namespace arcproof::testing;

namespace {

const std::string clean = "# A comment\n"
                          "K = { |z - 1| <= 2*sqrt(2), Re z >= -1, |z|^2 != 1 }\n"
                          "L = (K or B(0)) and B(1) minus B(2)\n"
                          "claim \"first claim\": L subset K\n";

std::string replaced(std::string text, const std::vector<std::pair<std::string, std::string>>& changes) {
    for (const auto& [from, to] : changes) {
        for (auto at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
            text.replace(at, from.size(), to);
        }
    }
    return text;
}

std::string utf16(std::u16string_view text, bool big_endian) {
    std::string bytes;
    for (const char16_t unit : text) {
        for (const bool high : {big_endian, !big_endian}) bytes += static_cast<char>(high ? unit / 256 : unit % 256);
    }
    return bytes;
}

} // namespace

TEST_CASE("a file means the same however it was saved") {
    const std::u16string wide(clean.begin(), clean.end());
    const std::vector<std::pair<std::string, std::string>> variants{
        {"byte-order mark", "\xEF\xBB\xBF" + clean},
        {"UTF-16 LE", utf16(u"\uFEFF" + wide, false)},
        {"UTF-16 BE", utf16(u"\uFEFF" + wide, true)},
        {"UTF-16 LE without a mark", utf16(wide, false)},
        {"UTF-16 BE without a mark", utf16(wide, true)},
        {"CRLF", replaced(clean, {{"\n", "\r\n"}})},
        {"CR", replaced(clean, {{"\n", "\r"}})},
        {"no last line end", clean.substr(0, clean.size() - 1)},
        {"Latin-1 in a comment", replaced(clean, {{"comment", "M\xF6\x62ius \xE9\xFF\xC3"}})},
        {"tabs", replaced(clean, {{" ", "\t"}})},
        {"no-break spaces", replaced(clean, {{" ", "\u00A0"}})},
        {"Latin-1 no-break spaces", replaced(clean, {{" ", "\xA0"}})},
        {"thin and zero-width spaces", replaced(clean, {{" = ", "\u2009=\u200B"}})},
        {"curly quotes", replaced(clean, {{"\"first claim\"", "“first claim”"}})},
        {"one curly quote", replaced(clean, {{"claim\"", "claim”"}})},
        {"Windows-1252 quotes", replaced(clean, {{"\"first claim\"", "\x93\x66irst claim\x94"}})},
        {"signs", replaced(clean, {{"<=", "≤"},
                                   {">=", "≥"},
                                   {"!=", "≠"},
                                   {"-", "−"},
                                   {" or ", "∪"},
                                   {" and ", "∩"},
                                   {" minus ", "∖"},
                                   {" subset ", "⊂"}})},
        {"typeset formulas", replaced(clean, {{"<=", "⩽"},
                                              {"!=", "\u0338="},
                                              {"-", "–"},
                                              {"*", "·"},
                                              {"sqrt(2)", "√2"},
                                              {"^2", "²"},
                                              {"Re ", "ℜ"},
                                              {"z", "𝑧"},
                                              {"|", "∣"},
                                              {"subset", "⊆"}})},
    };
    const Document expected = load_text(clean);
    for (const auto& variant : variants) {
        CAPTURE(variant.first);
        const Document document = load_text(variant.second);
        REQUIRE(document.statement.regions.size() == expected.statement.regions.size());
        for (RegionId id = 0; id < expected.statement.regions.size(); ++id) {
            CHECK(document.statement.regions[id].form == expected.statement.regions[id].form);
            CHECK(document.statement.regions[id].children == expected.statement.regions[id].children);
        }
        CHECK(document.statement.claims.at(0).name == "first claim");
        CHECK(document.statement.claims[0].sets == expected.statement.claims[0].sets);
        CHECK(document.sources[0].line == 4);
        CHECK(load_text(document.definitions).statement.names == expected.statement.names);
    }
}

TEST_CASE("a claim's name always becomes valid UTF-8") {
    const auto name_in = [](const std::string& bytes) { return load_text(bytes).statement.claims.at(0).name; };
    CHECK(name_in("claim \"caf\xE9\": all = all") == "café");
    CHECK(name_in("claim \"“K” ≤ <b>\": all = all") == "“K” ≤ <b>");
    CHECK(name_in("claim \"\xED\xA0\x80\": all = all") == "í €");
    CHECK(name_in(utf16(u"claim \"𝔻 é\": all = all", false)) == "𝔻 é");
}

TEST_CASE("an include is relative to the file that holds it") {
    const support::Scratch scratch;
    scratch.write("main.cf", "include \"my parts/a.cf\"\nc = b + 1");
    scratch.write("my parts/a.cf", "include \"b.cf\"\r\nb = a + 1\r\nclaim \"inner\": all = all");
    scratch.write("my parts/b.cf", "\xEF\xBB\xBF\x61 = 1");
    const Document document = load_file(scratch.path("main.cf"));
    CHECK(document.definitions == "a = 1\nb = a + 1\nc = b + 1\n");
    CHECK(document.sources.at(0).file == scratch.path("my parts/a.cf").string());
    CHECK(document.sources[0].line == 3);
    CHECK_THROWS_AS(load_file(scratch.path("main.cf"), {.overrides = {}, .allow_includes = false}), InputError);
}
