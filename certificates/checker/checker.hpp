// The checker's one entry point. The format is specified in docs/certificates.md.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace arcproof::checker {

struct Options {
    bool show = false;               // fill Report::shown
    std::function<bool()> stop = {}; // polled now and then, from another thread; true ends the check as a limit does
};

struct Verdict {
    std::string name;
    bool proved = false; // otherwise refuted
};

struct Report {
    bool accepted = false;
    std::string error;                       // why it was not accepted, with the line
    bool over_limit = false;                 // the cause was a resource limit, not a wrong step
    bool out_of_memory = false;              // the system had too little; then over_limit is set too
    std::optional<std::size_t> failed_claim; // the claim whose verdict was being checked
    std::string varying_sign; // the polynomial in the parameter whose root was the cause, as a certificate writes it
    std::vector<Verdict> verdicts;      // in the order of the claims; empty unless accepted
    std::vector<std::string> statement; // the lines before `proof`, except `name` lines, single-spaced
    std::string shown;                  // the statement in readable form, with notes and warnings
};

// Never throws. Safe to call from several threads at once. If an allocation of GMP's fails, what happens is up to
// the program's allocation functions for GMP; by default it aborts.
Report check(std::string_view text, const Options& options = {});

// A claim's name as it can be printed safely: with "?" for each character that breaks the line, reverses the text or
// cannot be seen.
std::string displayed(std::string_view name);

} // namespace arcproof::checker
