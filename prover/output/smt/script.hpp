// An incremental SMT-LIB script in QF_NRA, with one query for each distinct formula.
#pragma once

#include <unordered_set>

#include "geometry/solver/formula.hpp"

namespace arcproof::smt {

class Script {
public:
    explicit Script(const Space& space);

    // Says what the next queries are about. The text may be anything; it stays a comment.
    void comment(const std::string& text);
    // Both sides of each form become strict inequalities, so the query is satisfiable exactly if the formula can hold
    // on a set of positive measure. An unknown counts as whichever value helps.
    void query(const Formulas& formulas, Formula f, bool is_empty);

    std::size_t size() const { return asked_.size(); }
    std::string text() const { return text_ + "(exit)\n"; }

private:
    class Assertion;

    const std::string& form_name(Point point, const Form& form);

    Space space_;
    std::string text_;
    std::array<std::unordered_map<Form, std::string, Hash>, 2> form_names_;
    std::unordered_set<std::string> asked_;
};

} // namespace arcproof::smt
