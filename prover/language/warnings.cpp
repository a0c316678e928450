#include "prover/language/warnings.hpp"

#include "prover/language/lexer.hpp"

namespace arcproof::language {
namespace {

constexpr std::size_t most_warnings = 20;

// `Re(a)^2` reads as the square of the real part, but `^` binds more tightly than `Re`.
bool looks_like_power_of_part(const Node& node) {
    if (node.kind != Node::Kind::Call || (node.text != "Re" && node.text != "Im")) return false;
    const Node& power = node.children[0];
    return power.kind == Node::Kind::Power && !power.is_grouped && power.children[0].is_grouped;
}

void add_warnings(const Node& node, std::vector<std::string>& warnings) {
    if (warnings.size() < most_warnings && looks_like_power_of_part(node)) {
        const std::string base = clean_text(node.children[0].children[0].span);
        const std::string exponent = "^" + clean_text(node.children[0].children[1].span);
        const std::string part = node.text == "Re" ? "real" : "imaginary";
        warnings.push_back(warning(node.span, quote(node.text + base + exponent) + " is the " + part + " part of " +
                                                  quote(base + exponent) + "; write " +
                                                  quote("(" + node.text + base + ")" + exponent) +
                                                  " for the power of the " + part + " part"));
    }
    for (const Node& child : node.children) add_warnings(child, warnings);
}

} // namespace

std::vector<std::string> warnings_about(const std::vector<Sentence>& sentences) {
    std::vector<std::string> warnings;
    for (const Sentence& sentence : sentences) {
        for (const Node& part : sentence.parts) add_warnings(part, warnings);
        for (const auto* clause : {&sentence.index, &sentence.loop, &sentence.source, &sentence.target}) {
            if (*clause) add_warnings(**clause, warnings);
        }
    }
    return warnings;
}

} // namespace arcproof::language
