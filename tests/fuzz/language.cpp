// libFuzzer target: any bytes give an InputError, or a statement that meets its preconditions. Run scripts/fuzz.
#include <algorithm>
#include <cstdlib>

#include "geometry/numbers/parameter.hpp"
#include "prover/language/document.hpp"
#include "prover/language/limits.hpp"

namespace {

using namespace arcproof;

void require(bool condition) {
    if (!condition) std::abort();
}

bool in_field(const Real& value, const Space& space) {
    if (!value.is_parametric()) return value.is_rational() || *value.field() == *space.real_field();
    const auto& [top, bottom, parameter] = value.function();
    const auto fits = [&](const Real& coefficient) { return in_field(coefficient, space); };
    return parameter == space.parameter && std::ranges::all_of(top, fits) && std::ranges::all_of(bottom, fits);
}

void check_offset(const Offset& offset, const Space& space) {
    for (const Complex* point : {&offset.base, &offset.p, &offset.q}) {
        require(in_field(point->x, space) && point->y.is_rational());
        require(point->y.is_zero() || (!space.line && point->d == space.d));
    }
}

void check_statement(const Statement& statement) {
    const Space& space = statement.space;
    for (RegionId id = 0; id < statement.regions.size(); ++id) {
        const Region& region = statement.regions[id];
        const auto& [a, p, q, c] = region.form;
        require(region.depth <= language::limit::region_depth);
        require(in_field(a, space) && in_field(p, space) && in_field(q, space) && in_field(c, space));
        require(!space.line || q.is_zero());
        require(region.kind != Region::Kind::Union || region.family.is_regular());
        require(region.kind != Region::Kind::Gauss || region.closed);
        check_offset(region.family.offset, space);
    }
    for (const DigitRule& rule : statement.digits.rules) {
        const Region& region = statement.regions[rule.region];
        require(rule.family.is_regular() && region.closed && !region.uses_digits);
        check_offset(rule.family.offset, space);
    }
    for (const auto& [name, id] : statement.names) require(statement.regions[id].closed);
    for (const Claim& claim : statement.claims) {
        require(claim.sets.size() == claim.set_labels.size() && claim.duals.size() == claim.dual_labels.size());
        require(!claim.compares_sets() || claim.sets.size() == 2);
    }
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const LoadOptions options{.overrides = {}, .allow_includes = false};
    Document document;
    try {
        document = load_text({reinterpret_cast<const char*>(data), size}, "input.cf", options);
    } catch (const InputError& error) {
        require(std::string_view(error.what()).starts_with("input.cf:"));
        return 0;
    }
    check_statement(document.statement);
    require(load_text(document.definitions, "input.cf", options).definitions == document.definitions);
    return 0;
}
