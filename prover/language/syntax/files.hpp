// Reads and parses a file together with those it includes.
#pragma once

#include <deque>

#include "prover/language/document.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::language {

// Owns the sources that the sentences point into. Throws InputError.
class Files {
public:
    Files(std::string_view bytes, const std::filesystem::path& path, const LoadOptions& options);

    // In order, with includes and overrides filled in.
    const std::vector<Sentence>& sentences() const { return sentences_; }

private:
    void add(std::string_view bytes, const std::filesystem::path& path);
    void include(const Sentence& sentence, const std::filesystem::path& folder);
    void override_definition(const std::string& name, const std::string& text);

    bool allow_includes_;
    std::deque<Source> sources_;
    std::vector<Sentence> sentences_;
    std::vector<std::filesystem::path> open_;
    std::size_t bytes_ = 0, tokens_ = 0;
};

// The name by which an override replaces the value of the sentence: "r" or "K[3]". It is empty if there is none.
std::string replaceable_name(const Sentence& sentence);

// Stops a little past limit::file_bytes. Throws ValueError.
std::string read_bytes(const std::filesystem::path& path);

} // namespace arcproof::language
