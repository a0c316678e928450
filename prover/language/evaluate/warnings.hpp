// Collects the warnings about a file while it is read, and finds the claims that each of them bears on.
#pragma once

#include <map>
#include <set>

#include "prover/language/document.hpp"
#include "prover/language/syntax/misreadings.hpp"

namespace arcproof::language {

// The sentences must outlive it.
class Warnings {
public:
    // What follows is about this sentence.
    void begin(const Sentence& sentence);
    void add_factor_after_part(const Node& part, const Node& product);
    // A `for` may be evaluated many times, and gets a warning if it never has values.
    void note_values(const Node& clause, RegionId condition);

    // The document has all its claims.
    void finish(Document& document);

private:
    struct Found {
        Span span;
        std::string cause;
    };
    struct Loop {
        Span clause, condition;
        std::set<RegionId> conditions{};
    };

    void add_empty_loops(const Regions& regions);
    void attach_to_claims(Document& document) const;

    std::vector<const Sentence*> sentences_;
    std::vector<std::vector<Found>> found_; // for each sentence
    std::unordered_set<std::string> defined_;
    std::unordered_set<const Node*> parts_;                       // that have their warning
    std::map<std::pair<std::size_t, std::uint32_t>, Loop> loops_; // by sentence and place
};

} // namespace arcproof::language
