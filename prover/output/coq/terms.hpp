// The items on one line of a certificate (docs/certificates.md), as terms in the syntax of certificates/coq/.
#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace arcproof::coq {

// What the lines before have said, as far as it changes how a line is read.
struct EarlierLines {
    std::vector<bool> is_condition; // by the number of the region
    std::size_t stated = 0;         // how many of the regions belong to the statement
    bool has_branches = false;
};

// A statement is written with numerals. A proof is written for any numbers, which it gets from a reader called `n`.
enum class Notation { Statement, Proof };

// The line must be one that the checker has accepted.
class TermWriter {
public:
    TermWriter(std::string_view line, const EarlierLines& earlier, Notation notation);

    std::string_view peek() const { return ended() ? "" : tokens_[next_]; }
    std::string_view take();
    bool accept(std::string_view keyword);
    bool ended() const { return next_ == tokens_.size(); }

    // The pattern, with each {item} in it replaced by the next such item of the line. {item*} is a list of as many as
    // there are, and {item?} is an option. The kinds of item are listed in terms.cpp.
    std::string fill(std::string_view pattern);

    // Whether the rest of the line, which defines a region, is a condition.
    bool defines_condition() const;

private:
    bool has_next(std::string_view kind) const;
    std::string several(std::string_view kind);
    std::string item(std::string_view kind);
    std::string real();
    std::string region();
    std::string products();

    std::vector<std::string_view> tokens_; // without the name in quotes
    std::size_t next_ = 0;
    const EarlierLines& earlier_;
    Notation notation_;
};

std::string list_term(std::span<const std::string> items, std::string_view separator = "; ");

} // namespace arcproof::coq
