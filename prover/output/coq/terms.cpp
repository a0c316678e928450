#include "prover/output/coq/terms.hpp"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "base/precondition.hpp"

namespace arcproof::coq {
namespace {

using TermPatterns = std::map<std::string_view, std::string_view>;

// The kinds of item that are made of others.
const TermPatterns& compound_items() {
    static const TermPatterns patterns = {
        {"point", "({real}, {real})"},
        {"offset", "(Offset {point} {point} {point})"},
        {"box", "(Box {real} {real} {real} {real})"},
        {"form", "(Form {real} {real} {real} {real})"},
        {"map", "(Moebius {point} {point} {point} {point} {mirrored})"},
        {"family", "(Family {count} {offset} {condition})"},
        {"linear", "(Linear {rational} {rational} {rational})"},
        {"range", "(Range {integer} {integer} {integer} {integer})"},
        {"end", "(Endpoint {polynomial} {rational} {rational})"},
        {"summand", "({rational}, {literal})"},
        {"product", "({rational}, {literal}, {literal})"},
        {"confined", "({box}, {region})"},
        {"digit", "(0%nat, {point})"},
        {"numbered digit", "({count}, {point})"},
    };
    return patterns;
}

// The kinds of item that start with a keyword, and the pattern for each keyword.
const std::map<std::string_view, TermPatterns>& keyword_items() {
    static const std::map<std::string_view, TermPatterns> patterns = {
        {"mirrored", {{"z", "false"}, {"conj", "true"}}},
        {"subject", {{"z", "PointZ"}, {"w", "PointW"}}},
        {"axis", {{"s", "AlongS"}, {"t", "AlongT"}}},
        {"new condition",
         {{"ge", "NonNegative {linear}"},
          {"frac", "FractionAtMost {linear} {rational}"},
          {"and", "fold_right Both Always {condition*}"},
          {"or", "fold_right Either Never {condition*}"},
          {"not", "Negation {condition}"}}},
        {"new region",
         {{"form", "Positive {form}"},
          {"and", "fold_right Meet (When Always) {region*}"},
          {"or", "fold_right Join (When Never) {region*}"},
          {"not", "Complement {region}"},
          {"shift", "Shift {offset} {region}"},
          {"scale", "Scale {point} {region}"},
          {"conj", "Conj {region}"},
          {"invert", "Invert {region}"},
          {"union", "Union {family} {region}"},
          {"fundamental", "Fundamental"},
          {"cell", "Cell {offset}"},
          {"cylinder", "Cylinder {offset}"},
          {"gauss", "Gauss {region}"}}},
        {"digits", // the rules or branches, which have lines of their own, are still to be applied
         {{"none", "NoDigits"},
          {"regions", "Regions"},
          {"nearest", "Nearest"},
          {"nearest-to", "NearestTo {point}"},
          {"walk", "Walk {region}"},
          {"branches", "Branches {region}"}}},
        {"claim",
         {{"equal", "Equal {condition} {region} {region}"},
          {"subset", "Subset {condition} {region} {region}"},
          {"disjoint", "Disjoint {condition} {region} {region}"},
          {"choice", "Choice"},
          {"map", "IsMap"},
          {"partition", "Partition {region*}"},
          {"building", "Building {region*}"},
          {"weak-building", "WeakBuilding {region*}"},
          {"tiling", "Tiling {region*}"},
          {"markov", "Markov {region*}"},
          {"building-by", "BuildingBy {region*}"},
          {"trapping", "Trapping {products}"},
          {"system", "System {products}"},
          {"bijective", "Bijective {products}"}}},
        {"rule",
         {{"point", "PointRule {integer} {integer} {point} {point}"},
          {"move", "MoveRule {subject} {map} {offset} {step}"},
          {"grid", "GridRule {subject} {map} {box} {real} {step}"},
          {"window", "WindowRule {subject} {box} {step} {step}"},
          {"case", "CaseRule {subject} {region} {step} {step}"},
          {"halves", "HalvesRule {axis} {step} {step}"},
          {"cut", "CutRule {axis} {integer} {step} {step}"},
          {"mod", "ModRule {axis} {step*}"},
          {"cone", "ConeRule {step} {step}"},
          {"slide", "SlideRule {subject} {point} {point} {skipped}{real*} {step*}"},
          {"false", "FalseRule"},
          {"branch", "BranchRule {form number} {step} {step}"},
          {"sum", "SumRule {summand*}"},
          {"product", "ProductRule {product*}"},
          {"cuts", "CutsRule {subject} {skipped}{real*} {step*}"},
          {"each", "EachRule {literal*} {step*}"},
          {"whole", "WholeRule {literal*} {step}"}}},
        {"fact or verdict",
         {{"bound", "FactLine (BoundFact {region} {box} {step})"},
          {"entry", "FactLine (EntryFact {family} {region})"},
          {"lattice", "FactLine (LatticeFact {family})"},
          {"table", "FactLine (TableFact {rational} {step*})"},
          {"tiles", "FactLine (TilesFact {box} {step*})"},
          {"members", "FactLine (MembersFact {count} {range} {confined?} {step?})"},
          {"map", "FactLine (MapFact {step*})"},
          {"fundamental", "FactLine (FundamentalFact {region} {step*} {listed})"},
          {"image", "FactLine (ImageFact {region} {region} {step*} {listed})"},
          {"reach", "FactLine (ReachFact {count} {box} {step?})"},
          {"fibres", "FactLine (FibresFact {count} {count} {range} {box} {step?})"},
          {"faces", "(fun c ps => FacesLine c (removelast ps) (last ps 0%N)) {count} {step*} {form number*}"},
          {"proved", "ProvedLine {count} {step*}"},
          {"refuted", "RefutedLine {count} {count} {step}"}}},
    };
    return patterns;
}

std::vector<std::string_view> split_token(std::string_view text, char separator) {
    std::vector<std::string_view> parts;
    for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find(separator, start), text.size());
        if (end > start) parts.push_back(text.substr(start, end - start));
    }
    return parts;
}

std::string rational_term(std::string_view token) {
    const std::size_t slash = token.find('/');
    if (slash != std::string_view::npos)
        return fmt::format("({} # {})", token.substr(0, slash), token.substr(slash + 1));
    return token.starts_with('-') ? fmt::format("({})", token) : std::string(token);
}

std::string coefficients_term(std::string_view token, char separator, std::string (*term)(std::string_view)) {
    std::vector<std::string> terms;
    for (const std::string_view part : split_token(token, separator)) terms.push_back(term(part));
    return list_term(terms);
}

std::string algebraic_term(std::string_view token) { return coefficients_term(token, ':', rational_term); }
std::string polynomial_term(std::string_view token) { return coefficients_term(token, ',', algebraic_term); }

std::string numeral_term(std::string_view token) {
    if (token.find_first_of(":,|") == std::string_view::npos) return fmt::format("(q {})", rational_term(token));
    const std::vector<std::string_view> sides = split_token(token, '|');
    return fmt::format("(Numeral {} {})", polynomial_term(sides.at(0)),
                       polynomial_term(sides.size() > 1 ? sides[1] : "1"));
}

std::size_t region_number(std::string_view token) { return std::stoul(std::string(token.substr(1))); }

} // namespace

std::string list_term(std::span<const std::string> items, std::string_view separator) {
    std::string term = "[";
    for (const std::string& item : items) term.append(term.size() > 1 ? separator : "").append(item);
    return term + "]";
}

TermWriter::TermWriter(std::string_view line, const EarlierLines& earlier, Notation notation)
    : tokens_(split_token(line.substr(0, line.find('"')), ' ')), earlier_(earlier), notation_(notation) {}

std::string_view TermWriter::take() {
    ARCPROOF_EXPECTS(!ended());
    return tokens_[next_++];
}

bool TermWriter::accept(std::string_view keyword) {
    if (peek() != keyword) return false;
    take();
    return true;
}

std::string TermWriter::fill(std::string_view pattern) {
    std::string term;
    for (std::size_t open = pattern.find('{'); open != std::string_view::npos; open = pattern.find('{')) {
        const std::size_t close = pattern.find('}');
        term.append(pattern.substr(0, open)).append(item(pattern.substr(open + 1, close - open - 1)));
        pattern.remove_prefix(close + 1);
    }
    return term.append(pattern);
}

bool TermWriter::defines_condition() const {
    if (peek() == "ge" || peek() == "frac") return true;
    const auto is_condition = [&](std::string_view part) { return earlier_.is_condition.at(region_number(part)); };
    return keyword_items().at("new condition").contains(peek()) &&
           std::ranges::all_of(std::span(tokens_).subspan(next_ + 1), is_condition);
}

// Every list ends with its line, or where steps begin or end.
bool TermWriter::has_next(std::string_view kind) const {
    return !ended() && peek().starts_with('p') == (kind == "step");
}

std::string TermWriter::several(std::string_view kind) {
    std::vector<std::string> terms;
    while (has_next(kind)) terms.push_back(item(kind));
    return list_term(terms);
}

std::string TermWriter::item(std::string_view kind) {
    const std::string_view inner = kind.substr(0, kind.size() - 1);
    if (kind.ends_with('*')) return several(inner);
    if (kind.ends_with('?')) return has_next(inner) ? fmt::format("(Some {})", item(inner)) : "None";
    if (compound_items().contains(kind)) return fill(compound_items().at(kind));
    if (keyword_items().contains(kind)) return fill(keyword_items().at(kind).at(take()));
    if (kind == "real") return real();
    if (kind == "region") return region();
    if (kind == "products") return products();
    if (kind == "listed") return several(earlier_.has_branches ? "numbered digit" : "digit");
    const std::string_view token = take();
    if (kind == "rational") return rational_term(token);
    if (kind == "algebraic") return algebraic_term(token);
    if (kind == "polynomial") return polynomial_term(token);
    if (kind == "integer") return fmt::format("({})%Z", token);
    if (kind == "count") return fmt::format("{}%nat", token);
    if (kind == "condition") return std::string(token);
    if (kind == "step" || kind == "form number") return fmt::format("{}%N", token.substr(1));
    if (kind == "literal") return fmt::format("({}, {}%N)", token.starts_with('+'), token.substr(2));
    ARCPROOF_EXPECTS(kind == "skipped");
    return {};
}

std::string TermWriter::real() {
    const std::string numeral = numeral_term(take());
    return notation_ == Notation::Statement ? numeral : fmt::format("(own n {})", numeral);
}

std::string TermWriter::region() {
    const std::string_view name = take();
    if (earlier_.is_condition.at(region_number(name))) return fmt::format("(When {})", name);
    if (notation_ == Notation::Statement) return std::string(name);
    return region_number(name) < earlier_.stated ? fmt::format("(stated n {})", name) : fmt::format("({} n)", name);
}

// The pieces K come first on the line, and then the sets L.
std::string TermWriter::products() {
    std::vector<std::string> pairs((tokens_.size() - next_) / 2);
    for (std::string& pair : pairs) pair = region();
    for (std::string& pair : pairs) pair = fmt::format("({}, {})", pair, region());
    return list_term(pairs);
}

} // namespace arcproof::coq
