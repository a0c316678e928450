// Sees, in simple cases, that a condition or a region is empty, so that --show can warn of a claim that says nothing.
// It may miss an empty one, but what it calls empty is so.
#pragma once

#include "statement.hpp"

#include <map>

namespace arcproof::checker {

// Whether no integers m, n meet the condition. That is decided if it is short and depends on one sum am + bn.
bool has_no_values(const Region& condition);

class Vacuity {
public:
    explicit Vacuity(const Region* domain) : domain_(domain) {}

    bool is_empty(const Region* region) { return side(*region, true).is_empty; }
    bool is_everything(const Region* region) { return side(*region, false).is_empty; }

private:
    // What is known of a region, or of its complement.
    struct Side {
        bool is_empty = false;
        std::vector<Form> forms = {}; // a few that are positive on all of it
    };

    const Side& side(const Region& region, bool inside);
    Side work_out(const Region& region, bool inside);
    Side intersection(const Regions& parts, bool inside);

    const Region* domain_; // of the branches, or null
    std::map<std::pair<const Region*, bool>, Side> known_;
    Account account_;
};

} // namespace arcproof::checker
