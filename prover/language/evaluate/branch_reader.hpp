// Carries out the `domain` and `branch` statements of a file.
#pragma once

#include "prover/language/evaluate/evaluator.hpp"

namespace arcproof::language {

// Everything throws InputError.
class BranchReader {
public:
    BranchReader(Statement& statement, Evaluator& evaluator)
        : regions_(statement.regions), digits_(statement.digits), evaluator_(evaluator) {}

    // Comes first. It finds out whether the file gives its map by branches, and that it then does so throughout.
    void survey(const std::vector<Sentence>& sentences);
    void domain(const Sentence& sentence);
    void branch(const Sentence& sentence);
    // Comes last.
    void finish() const;

private:
    void family(const Sentence& sentence);
    void add_rules(const Sentence& sentence, const Slice& slice);
    RegionId fixed_region(const std::optional<Node>& node);
    RegionId restriction(const Sentence& sentence, const std::optional<Node>& node, const std::string& word);
    void require_supported_formula(const Sentence& sentence);
    void try_one_member(const Sentence& sentence);

    Regions& regions_;
    Digits& digits_;
    Evaluator& evaluator_;
    std::optional<RegionId> domain_; // once it has been read
    std::optional<Span> first_branch_;
};

} // namespace arcproof::language
