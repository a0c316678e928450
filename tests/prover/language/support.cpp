#include "tests/prover/language/support.hpp"

#include <random>

namespace arcproof::testing {
namespace {

bool in_union(const Statement& statement, const Region& region, const Complex& z) {
    constexpr int reach = 12;
    const int reach_of_n = region.family.arity == 2 ? reach : 0;
    for (int m = -reach; m <= reach; ++m) {
        for (int n = -reach_of_n; n <= reach_of_n; ++n) {
            if (statement.regions.holds(region.family.condition, {m, n}) &&
                contains(statement, region.children[0], z - region.family.offset.at({m, n}), {m, n})) {
                return true;
            }
        }
    }
    return false;
}

Document load_pair(const std::string& preamble, const std::string& left, const std::string& right) {
    return load_text(preamble + "\nleft = " + left + "\nright = " + right);
}

} // namespace

RegionId named(const Document& document, const std::string& name) {
    for (const auto& [candidate, region] : document.statement.names) {
        if (candidate == name) return region;
    }
    throw std::out_of_range("no region " + name);
}

bool contains(const Statement& statement, RegionId id, const Complex& z, const Index& variables) {
    using Kind = Region::Kind;
    const Region& region = statement.regions[id];
    const auto here = [&](RegionId child) { return contains(statement, child, z, variables); };
    const auto at = [&](const Complex& point) { return contains(statement, region.children[0], point, variables); };
    switch (region.kind) {
    case Kind::Form: return region.form.at(z).sign() > 0;
    case Kind::And: return std::ranges::all_of(region.children, here);
    case Kind::Or: return std::ranges::any_of(region.children, here);
    case Kind::Not: return !at(z);
    case Kind::Shift: return at(z - region.family.offset.at(variables));
    case Kind::Scale: return at(z / region.family.offset.base);
    case Kind::Conj: return at(z.conj());
    case Kind::Invert: return at(statement.inversion.inverse().apply(z).value());
    case Kind::Fundamental: return contains(statement, statement.digits.domain, z);
    case Kind::Union: return in_union(statement, region, z);
    default: return statement.regions.holds(id, variables);
    }
}

std::vector<Complex> sample_points(const Space& space) {
    std::mt19937 random(1);
    const auto coordinate = [&](std::int64_t prime) {
        return Real(static_cast<std::int64_t>(random() % 1500) * 4 - 2999, prime);
    };
    std::vector<Complex> points(150);
    for (Complex& z : points) z = {coordinate(1009), space.line ? 0 : coordinate(1013), space.stretch()};
    return points;
}

bool same_points(const std::string& preamble, const std::string& left, const std::string& right) {
    const Document document = load_pair(preamble, left, right);
    const Statement& statement = document.statement;
    return std::ranges::all_of(sample_points(statement.space), [&](const Complex& z) {
        return contains(statement, named(document, "left"), z) == contains(statement, named(document, "right"), z);
    });
}

bool same_region(const std::string& preamble, const std::string& left, const std::string& right) {
    const Document document = load_pair(preamble, left, right);
    return named(document, "left") == named(document, "right");
}

std::string error_of(std::string_view text) {
    try {
        load_text(text);
    } catch (const InputError& error) {
        return error.what();
    }
    return "accepted";
}

} // namespace arcproof::testing
