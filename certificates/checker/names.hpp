// The names that --show takes from the labels of a statement. A label is only text, so it is used only where it cannot
// mislead: each name stands for one thing, and none is a word of the language.
#pragma once

#include "statement.hpp"

#include <map>

namespace arcproof::checker {

using VariableNames = std::array<std::string, 2>;
inline const VariableNames m_and_n = {"m", "n"};

class Names {
public:
    explicit Names(const Statement& statement);

    const std::vector<std::string>& of(const Region* region) const { return of_regions_.at(region->number); }
    VariableNames variables(const std::string& subject) const;     // of "claim 3" or "branch 0"
    std::vector<std::string> ranges(const Regions& regions) const; // the ways to write the list as K[1..4]

    std::string parameter = "alpha";

private:
    std::string suggestion(const std::string& subject) const;

    std::vector<std::vector<std::string>> of_regions_;
    std::map<std::string, const Region*> taken_; // null for the name of a number
    std::map<std::string, std::string> suggestions_;
    Account account_;
};

} // namespace arcproof::checker
