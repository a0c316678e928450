#include "table.hpp"

#include "tests/certificates/keep.hpp"

#include <array>
#include <doctest/doctest.h>

namespace table {

std::string expand(std::string text) {
    const std::array<std::pair<std::string_view, std::string_view>, 6> words = {{
        {"$plane", "arcproof-certificate 1;space plane 1;inversion -1 0 z;r0 and"},
        {"$line", "arcproof-certificate 1;space line 1;inversion 1 0 z;r0 and"},
        {"$id", "1 0 0 0 0 0 1 0 z"},
        {"$Zi", "2 0 0 1 0 0 1 r0"},
        {"$Z", "1 0 0 1 0 0 0 r0"},
        {";", "\n"},
    }};
    for (const auto& [word, meaning] : words)
        for (auto at = text.find(word); at != std::string::npos; at = text.find(word, at))
            text.replace(at, word.size(), meaning);
    return text;
}

std::string replace_once(const std::string& text, const std::string& from, const std::string& to) {
    const auto at = text.find(from);
    INFO("looking for ", from);
    REQUIRE(at != std::string::npos);
    REQUIRE(at == text.rfind(from));
    return std::string(text).replace(at, from.size(), to);
}

void expect(const std::string& text, const char* error) {
    support::keep_certificate(expand(text));
    const auto report = arcproof::checker::check(expand(text), {.show = true});
    INFO(text);
    INFO("the checker said: ", report.error);
    CHECK(report.accepted == (error == valid));
    CHECK(report.verdicts.empty() == (error != valid));
    CHECK_FALSE(report.over_limit);
    if (error != valid) CHECK_MESSAGE(report.error.find(error) != std::string::npos, "expected: ", std::string(error));
}

void run(const std::string& text, std::initializer_list<Change> changes) {
    expect(text, valid);
    for (const Change& change : changes) expect(replace_once(text, change.from, change.to), change.error);
}

} // namespace table
