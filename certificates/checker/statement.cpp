#include "statement.hpp"

#include "parameter.hpp"

#include <algorithm>
#include <set>

namespace arcproof::checker {
namespace {

constexpr std::array<std::string_view, 2> space_keywords = {"plane", "line"};
constexpr std::array<std::string_view, 15> shape_keywords = {"form",  "ge",          "frac",  "and",      "or",
                                                             "not",   "shift",       "scale", "conj",     "invert",
                                                             "union", "fundamental", "cell",  "cylinder", "gauss"};
constexpr std::array<std::string_view, 6> digit_keywords = {"none",    "branches",   "regions",
                                                            "nearest", "nearest-to", "walk"};
constexpr std::array<std::string_view, 14> claim_keywords = {
    "equal",         "subset", "disjoint", "choice",      "map",      "partition", "building",
    "weak-building", "tiling", "markov",   "building-by", "trapping", "system",    "bijective"};

// Works out the properties that a region takes from its parts.
void classify(Region& region) {
    const Shape shape = region.shape;
    region.is_condition = shape >= Shape::ge && shape <= Shape::complement;
    region.uses_digits = shape >= Shape::fundamental;
    region.closed = region.function.is_constant();
    for (const Region* part : region.parts) {
        region.is_condition = region.is_condition && part->is_condition;
        region.uses_digits = region.uses_digits || part->uses_digits;
        region.closed = region.closed && (part->closed || shape == Shape::family_union);
        region.depth = std::max(region.depth, part->depth + 1);
    }
    limit(region.depth <= limits::region_depth, "the depth of a region");
}

} // namespace

FieldDefinition read_field(Reader& in) {
    root_field.reset();
    radicand = 1;
    if (!in_plane && in.accept("root")) {
        const std::vector<mpq_class> coefficients = in.coefficients();
        FieldDefinition field{{}, in.rational(), in.rational()};
        for (const mpq_class& coefficient : coefficients) field.polynomial.emplace_back(coefficient);
        root_field.emplace(Polynomial::with_coefficients(coefficients), field.low.exact(), field.high.exact());
        while (field.polynomial.back().is_zero()) field.polynomial.pop_back();
        return field;
    }
    radicand = in.integer();
    ENSURE(radicand > 0, "D must be positive, not ", Number(radicand));
    ENSURE(in_plane || radicand == 1 || mpz_perfect_square_p(radicand.exact().get_num_mpz_t()) == 0,
           "on the line D must be 1 or not a square, but it is ", Number(radicand));
    return {{-radicand, 0, 1}, 0, radicand};
}

Statement::Statement(Reader& in, std::vector<std::string>& lines) {
    const auto keep_line = [&] {
        lines.push_back(in.single_spaced_line());
        account_.hold(lines.back().size() + 2 * entry_overhead);
        in.next_line();
    };
    in.next_line();
    in.expect("arcproof-certificate");
    version = in.accept("1") ? 1 : in.accept("2") ? 2 : 0;
    ENSURE(version != 0, "this checker reads versions 1 and 2 of the format only");
    keep_line();
    in.expect("space");
    in_plane = in.one_of(space_keywords, "`plane` or `line`") == 0;
    const Reader space = in;
    if (Reader ahead = in; !in_plane && ahead.accept("root")) ensure_version_2("`root`");
    const FieldDefinition field = read_field(in);
    keep_line();
    if (in.accept("parameter")) {
        read_parameter(in, space, field);
        keep_line();
        parametric->body = in;
    }
    read_body(in, keep_line);
}

Statement::Statement(Reader& body) : version(2) {
    read_body(body, [&] { body.next_line(); });
}

void Statement::read_parameter(Reader& in, const Reader& space, const FieldDefinition& field) {
    ensure_version_2("`parameter`");
    ENSURE(!in_plane, "`parameter` is for the line only");
    const Reader from = in;
    Root first = in.root();
    parametric.emplace(ParametricText{field, space, from, in, in});
    parameter_interval.emplace(std::move(first), in.root());
    in.symbols.alpha = the_parameter();
}

void Statement::read_body(Reader& in, const std::function<void()>& keep_line) {
    in.expect("inversion");
    inversion = {0, in.point(), 1, 0, in.mirrored()};
    ENSURE(inversion.beta.is_nonzero(), "the constant of the inversion is 0");
    keep_line();
    for (; in.next_is_numbered('r'); keep_line()) read_region(in);
    for (; in.accept("name"); in.next_line()) {
        labels.push_back({reference(in), in.name()});
        account_.hold(sizeof(Label) + labels.back().text.size());
    }
    read_digits(in);
    for (keep_line(); in.accept("rule"); keep_line()) read_rule(in);
    for (; in.accept("branch"); keep_line()) read_branch(in);
    for (std::set<std::string_view> names; in.accept("claim"); keep_line()) {
        read_claim(in);
        ENSURE(names.insert(claims.back().name).second, "two claims have this name");
    }
    in.expect("proof");
    ENSURE(!claims.empty(), "the statement has no claim");
}

void Statement::ensure_version_2(std::string_view feature) const {
    ENSURE(version >= 2, feature, " needs version 2 of the format");
}

const Region* Statement::reference(Reader& in) const { return &regions.at(in.reference("r", regions.size())); }

const Region* Statement::plain_reference(Reader& in) const {
    const Region* region = reference(in);
    ENSURE(region->closed, "r", region->number, " is not plain: it depends on a variable");
    ENSURE(!region->uses_digits, "r", region->number, " is not plain: it depends on the digits");
    return region;
}

Family Statement::read_family(Reader& in) const {
    Family family{in.reference("", in_plane ? 3 : 2), in.offset(), reference(in), {}};
    const Number &p = family.offset.p, &q = family.offset.q;
    ENSURE(family.condition->is_condition, "the family's r", family.condition->number, " is not a condition");
    ENSURE((family.rank >= 1 || p.is_zero()) && (family.rank == 2 || q.is_zero()),
           "the family has a step for a variable that it does not use");
    const Number first = family.rank >= 1 ? p : 1, second = family.rank == 2 ? q : first * omega();
    // Re(conj(e)·ω·x) vanishes exactly for the real multiples x of e.
    const Number across_first = conj(first) * omega(), across_second = in_plane ? conj(second) * omega() : 1;
    const Number scale = re(across_second * first);
    ENSURE(!scale.is_zero(), "the steps of the family are not independent");
    family.dual = {across_second / scale, -across_first / scale};
    return family;
}

void Statement::read_region(Reader& in) {
    in.label("r", regions.size());
    Region region;
    region.number = regions.size();
    region.shape = static_cast<Shape>(in.one_of(shape_keywords, "a kind of region"));
    read_arguments(in, region);
    classify(region);
    account_.hold(sizeof(Region) + entry_overhead + region.parts.capacity() * sizeof(void*));
    regions.push_back(std::move(region));
}

void Statement::read_arguments(Reader& in, Region& region) const {
    switch (region.shape) {
    case Shape::form: region.form = in.form(); return;
    case Shape::ge:
    case Shape::frac:
        region.function = {in.rational(), in.rational(), in.rational()};
        if (region.shape == Shape::frac) region.constant = in.rational();
        return;
    case Shape::all_of:
    case Shape::any_of:
        while (!in.line_ended()) append(region.parts, reference(in));
        return;
    case Shape::fundamental: return;
    case Shape::cell:
    case Shape::cylinder: region.function = in.offset(); return;
    case Shape::shift: region.function = in.offset(); break;
    case Shape::scale:
        region.constant = in.point();
        ENSURE(region.constant.is_nonzero(), "`scale` by 0");
        break;
    case Shape::family_union: region.family = read_family(in); break;
    default: break;
    }
    region.parts = {reference(in)};
    ENSURE(region.shape != Shape::gauss || region.parts[0]->closed, "`gauss` needs a closed region");
}

void Statement::read_digits(Reader& in) {
    in.expect("digits");
    digits = static_cast<Digits>(in.one_of(digit_keywords, "a kind of digit rule"));
    if (digits == Digits::nearest_to) target = in.point();
    if (digits == Digits::branches) {
        ensure_version_2("`digits branches`");
        domain = plain_reference(in);
    }
    if (digits != Digits::walk) return;
    ENSURE(in_plane && radicand == 1, "`walk` needs `space plane 1`");
    walk_region = plain_reference(in);
}

void Statement::read_rule(Reader& in) {
    ENSURE(digits >= Digits::regions && digits != Digits::walk, "this kind of digits takes no `rule`");
    account_.hold(sizeof(Rule) + entry_overhead);
    rules.push_back({read_family(in), digits == Digits::regions ? plain_reference(in) : nullptr});
}

void Statement::read_branch(Reader& in) {
    ENSURE(digits == Digits::branches, "`branch` needs `digits branches`");
    account_.hold(2 * (sizeof(BranchFamily) + entry_overhead));
    branches.push_back({branches.size(), in.map(), read_family(in), plain_reference(in), plain_reference(in)});
}

void Statement::read_claim(Reader& in) {
    Claim& claim = claims.emplace_back();
    claim.kind = static_cast<ClaimKind>(in.one_of(claim_keywords, "a kind of claim"));
    while (in.next_starts_with('r')) append(claim.regions, reference(in));
    claim.name = in.name();
    const std::size_t count = claim.regions.size();
    account_.hold(sizeof(Claim) + 2 * (entry_overhead + claim.name.size() + count * sizeof(void*)));
    if (claim.kind < ClaimKind::choice) {
        ENSURE(count == 3, "this claim takes 3 regions, not ", count);
        ENSURE(claim.regions.at(0)->is_condition, "the claim's r", claim.regions[0]->number, " is not a condition");
        return;
    }
    if (claim.kind == ClaimKind::map) ensure_version_2("`map`");
    ENSURE(claim.kind > ClaimKind::map || count == 0, "`map` or `choice` takes no regions");
    ENSURE(claim.kind <= ClaimKind::map || count > 0, "this claim needs at least one region");
    for (const Region* region : claim.regions)
        ENSURE(region->closed, "the claim's r", region->number, " is not closed");
    if (claim.kind < ClaimKind::trapping) return;
    ENSURE(count % 2 == 0, "this claim needs as many sets L as pieces K");
    claim.duals.assign(claim.regions.begin() + static_cast<std::ptrdiff_t>(count / 2), claim.regions.end());
    claim.regions.resize(count / 2);
}

} // namespace arcproof::checker
