#include "prover/language/evaluate/names.hpp"

#include <numeric>
#include <utility>

#include "prover/language/limits.hpp"

namespace arcproof::language {
namespace {

char lower(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

// The edit distance, ignoring case.
std::size_t distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char letter : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t k = 1; k < row.size(); ++k) {
            const std::size_t changed = diagonal + (lower(letter) == lower(b[k - 1]) ? 0 : 1);
            diagonal = std::exchange(row[k], std::min({changed, row[k] + 1, row[k - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

std::string indexed_name(const std::string& name, const Real& index) { return name + "[" + index.str() + "]"; }

std::string did_you_mean(std::string_view word, const std::vector<std::string_view>& candidates) {
    constexpr std::size_t longest = 24;
    std::string advice;
    std::size_t least = word.size() < 3 ? 1 : word.size() < 5 ? 2 : 3;
    for (const std::string_view candidate : candidates) {
        if (word.size() > longest || candidate.size() > longest) continue;
        if (const std::size_t edits = distance(word, candidate); edits < least) {
            least = edits;
            advice = "; did you mean " + quote(candidate) + "?";
        }
    }
    return advice;
}

void Names::define(const std::string& name, Value value, const Span& at) {
    const auto* number = std::get_if<Surd>(&value);
    spend(name.size() + (number ? number->bits() / 2 + 8 * number->terms().size() : 0));
    if (definitions_.size() == limit::definitions) {
        fail(at, "there are too many definitions: the limit is " + with_commas(limit::definitions));
    }
    const auto [place, fresh] = places_.emplace(name, definitions_.size());
    if (!fresh) {
        fail(at, quote(name) + " is already defined; a name is defined once", definitions_[place->second].span,
             "the first definition");
    }
    definitions_.push_back({name, std::move(value), at});
}

const Value& Names::lookup(const std::string& name, const Span& at) const {
    const auto place = places_.find(name);
    if (place == places_.end()) fail(at, "unknown name " + quote(name) + advice(name));
    return definitions_[place->second].value;
}

std::string Names::advice(const std::string& name) const {
    const std::string stem = name.substr(0, name.find_first_of("[_0123456789"));
    std::vector<std::string_view> pieces;
    std::vector<std::string_view> known{"all", "empty", "fundamental", "inf", "i", "z"};
    for (const Definition& definition : definitions_) {
        (definition.name.starts_with(stem + "[") ? pieces : known).emplace_back(definition.name);
    }
    if (!pieces.empty()) {
        const std::string index = name.substr(std::min(name.find_first_not_of('_', stem.size()), name.size()));
        if (!index.empty() && index[0] != '[')
            return "; write an index in brackets: " + quote(stem + "[" + index + "]");
        return "; so far there " + (pieces.size() == 1 ? "is " + quote(pieces[0])
                                                       : "are " + quote(pieces[0]) + " to " + quote(pieces.back()));
    }
    if (name.ends_with(']') && has(stem)) return "; " + quote(stem) + " is defined, but it is a different name";
    if (name == "x" || name == "Rez") return "; write `Re z` for the real part";
    if (name == "y" || name == "Imz") return "; write `Im z` for the imaginary part";
    if (name == "m" || name == "n") return "; a variable needs " + quote("for " + name);
    if (name == "ni" || name == "mi") return "; a product needs `*`: write " + quote(name.substr(0, 1) + "*i");
    if (name == "pi" || name == "π")
        return "; numbers are algebraic, so it may stand only in `cos(r*pi)` or `sin(r*pi)`, or in `tan` or `cot`";
    if (name == "e") return "; numbers in a file are algebraic";
    const std::string close = did_you_mean(name, known);
    return close.empty() ? "; define it before its first use" : close;
}

} // namespace arcproof::language
