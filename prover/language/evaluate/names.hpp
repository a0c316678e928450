// The values of expressions, and the names that stand for them.
#pragma once

#include <variant>

#include "prover/language/evaluate/regions/condition.hpp"

namespace arcproof::language {

struct Set {
    RegionId id;
};

// Where a comparison holds.
struct Truth {
    RegionId id;
};

struct Infinity {};

// See Inexpressible.
struct Unsupported {
    std::string reason;
};

using Value = std::variant<Surd, Piecewise, Residue, Set, Truth, Infinity, Unsupported>;

class Names {
public:
    struct Definition {
        std::string name; // "r", "K[3]"
        Value value;
        Span span;
    };

    // Both throw InputError. The second suggests what may have been meant.
    void define(const std::string& name, Value value, const Span& at);
    const Value& lookup(const std::string& name, const Span& at) const;

    bool has(const std::string& name) const { return places_.contains(name); }
    const std::vector<Definition>& definitions() const { return definitions_; }

private:
    std::string advice(const std::string& name) const;

    std::vector<Definition> definitions_;
    std::unordered_map<std::string, std::size_t> places_;
};

std::string indexed_name(const std::string& name, const Real& index);

// "; did you mean ...?" with the candidate that is closest to the word, if one is close; else nothing.
std::string did_you_mean(std::string_view word, const std::vector<std::string_view>& candidates);

} // namespace arcproof::language
