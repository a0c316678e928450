// Reads .cf files. docs/language.md describes the language.
#pragma once

#include <filesystem>
#include <map>
#include <stdexcept>
#include <string>
#include <vector>

#include "certificates/statement.hpp"

namespace arcproof {

// Bad input. what() is the whole message: "file:line:column: error: cause", the source line and a caret.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

// What the file says about a claim besides its meaning. The engine never sees it.
struct ClaimSource {
    bool expect_refuted = false;
    std::string file;
    int line = 0;
};

struct Document {
    Statement statement;
    std::vector<ClaimSource> sources; // one for each claim
    // The file's statements other than claims, as clean text with its includes and overrides filled in.
    // Further definitions and claims can be appended to it.
    std::string definitions;
    std::vector<std::string> defined_names;       // of numbers and regions alike: "r", "K", "K[3]"
    std::map<std::string, std::string> numbers{}; // the exact value of each defined number, as an expression
    // About what is valid but probably not meant. Each is a whole message without a final line break:
    // "file:line:column: warning: cause", the source line and a caret.
    std::vector<std::string> warnings{};
    std::map<std::string, std::string> overrides{}; // those that it was loaded with
};

struct LoadOptions {
    // Each replaces the right-hand side of the file's definition `NAME = ...` by this text, or fixes the parameter.
    std::map<std::string, std::string> overrides;
    bool allow_includes = true;
    // Makes the regions record `<` against `<=`, if the limits allow; see written_boundaries.hpp. They are the same
    // sets up to measure zero, but are spelled differently, so such a statement is not for certificates.
    bool keep_boundaries = false;
};

// Both throw InputError. A file without claims is no error here.
Document load_file(const std::filesystem::path& path, const LoadOptions& options = {});
// `path` names the text in messages, and includes are relative to it.
Document load_text(std::string_view text, const std::filesystem::path& path = "input.cf",
                   const LoadOptions& options = {});

} // namespace arcproof
