#include "prover/ergodic/mass/symbols.hpp"

#include "prover/ergodic/orbits/number/number.hpp"
#include "prover/language/evaluate/in_document.hpp"

namespace arcproof::measure {

Complex read_exact_point(const std::string& text, const Document& document, const Context& context) {
    const StopScope scope(context);
    Budget budget(context);
    if (const std::optional<Complex> z = expand::Number(text, document, budget).in_field()) return *z;
    throw InputError({}, "`" + text + "` is not in the field of the file. Give a decimal near it");
}

Symbol read_symbol(const std::string& text, const Document& document, const Context& context) {
    const StopScope scope(context);
    const language::Source source("number", text);
    const language::Node node = language::parse_expression(source);
    if (language::has_free_z(node)) return language::branch_in(document, node);
    return read_exact_point(text, document, context);
}

std::vector<Branch> branches_of(const PiecewiseMap& map, const Symbol& symbol) {
    std::vector<Branch> branches;
    for (std::size_t family = 0; family < map.families.size(); ++family) {
        if (const Complex* digit = std::get_if<Complex>(&symbol)) {
            branches.push_back({family, *digit});
            continue;
        }
        Mobius shift = std::get<Mobius>(symbol) * map.families[family].mobius.inverse();
        if (map.space.line) shift.mirror = false;
        if (shift == Mobius::translation(shift.b)) branches.push_back({family, -shift.b});
    }
    return branches;
}

} // namespace arcproof::measure
