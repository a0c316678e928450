// Reads .cf files. docs/language.md describes the language.
#pragma once

#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "base/context.hpp"
#include "certificates/statement.hpp"
#include "prover/language/evaluate/algebra/surd.hpp"

namespace arcproof {

// Lines and columns count from 1, and are 0 where they do not apply.
struct FilePlace {
    std::string file;
    int line = 0, column = 0;

    std::string str() const; // "file:line:column", as far as it goes
};

// Bad input. what() is the whole message: "file:line:column: error: cause", and on further lines the details, such as
// the source line and a caret. Without a file it is "arcproof: cause".
class InputError : public std::runtime_error {
public:
    InputError(FilePlace where, std::string why, const std::string& details = "");

    FilePlace place;
    std::string cause;
};

// About what is valid, but probably not meant.
struct Warning {
    FilePlace place;
    std::string cause;
    std::string excerpt{}; // the source line and a caret, if the place has a column

    std::string headline(const std::string& kind = "warning") const { return place.str() + ": " + kind + ": " + cause; }
    // The whole message, without a final line break.
    std::string str(const std::string& kind = "warning") const {
        return headline(kind) + (excerpt.empty() ? "" : "\n" + excerpt);
    }
};

// What the file says about a claim besides its meaning. The engine never sees it.
struct ClaimSource {
    bool expect_refuted = false;
    std::string file;
    int line = 0;
    // The causes of the warnings about the claim, about the definitions that it uses, and about its map.
    std::vector<std::string> warnings{};
    // Regions that its author takes to have points, with their texts: the claim is trivial if one of them is empty.
    std::vector<std::pair<std::string, RegionId>> subjects{};
};

namespace language {
class Files;
}

struct Document {
    Statement statement;
    std::vector<ClaimSource> sources; // one for each claim
    // The file's statements other than claims, as clean text with its includes and overrides filled in.
    // Each takes one line. A Theorem adds further definitions and claims to it.
    std::string definitions;
    std::vector<std::string> defined_names;          // of numbers and regions alike: "r", "K", "K[3]"
    std::map<std::string, language::Surd> numbers{}; // the exact value of each defined number; str() gives its text
    std::vector<Warning> warnings{};                 // the first few, in the order of the text
    std::map<std::string, std::string> overrides{};  // those that it was loaded with
    // Only with a free parameter: where the line that declares it starts in `definitions`, and the file's syntax trees,
    // from which its map is restated in words.
    std::size_t declaration = 0;
    std::shared_ptr<const language::Files> syntax{};
};

// Whether its meaning depends on the digit rules or the branches.
bool is_about_map(const Claim& claim, const Regions& regions);

struct LoadOptions {
    // Each replaces the right-hand side of the file's definition `NAME = ...` by this text, or fixes the parameter.
    std::map<std::string, std::string> overrides;
    bool allow_includes = true;
    // Makes the regions record `<` against `<=`, if the limits allow; see written_boundaries.hpp. They are the same
    // sets up to measure zero, but are spelled differently, so such a statement is not for certificates.
    bool keep_boundaries = false;
    Context context{}; // only the time counts; the language has a limit on work of its own
};

// The bytes of a file. Throws InputError.
std::string read_source(const std::filesystem::path& path);
// Both throw InputError, or Interrupted. A file without claims is no error here.
Document load_file(const std::filesystem::path& path, const LoadOptions& options = {});
// `path` names the text in messages, and includes are relative to it.
Document load_text(std::string_view text, const std::filesystem::path& path = "input.cf",
                   const LoadOptions& options = {});

} // namespace arcproof
