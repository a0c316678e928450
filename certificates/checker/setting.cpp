#include "setting.hpp"

namespace arcproof::checker {

const Variables& Setting::v() const {
    ENSURE(variables_, "`grid` is only for an obligation without variables");
    return variables_.value();
}

Branch Setting::any_branch(const BranchFamily& family) const {
    return {family, substitute(family.digits.offset, family.digits.rank == 0 ? Variables{} : v())};
}

Term Setting::preimage(const Branch& branch, Term x) const {
    return translator.mapped(plus(x, branch.digit), inverse(branch.family.map));
}

List Setting::in_each(const Regions& regions, Term x) const {
    List list;
    for (const Region* region : regions) list.push_back(in(region, x));
    return list;
}

Formula Setting::in_some_product(const Regions& first, Term x, const Regions& second, Term y) const {
    List list = in_each(first, x);
    for (std::size_t j = 0; j < list.size(); ++j)
        if (list[j] != never) list[j] = list[j] & in(second.at(j), y);
    return any(list);
}

Formula Setting::in_range(const Branch& branch, const Range& range) const {
    const Family& digits = branch.family.digits;
    const auto [m, n] = digits.coordinates(branch.digit - digits.offset.b);
    return translator.nonnegative(m - range.first_m) & translator.nonnegative(-(m - range.last_m)) &
           translator.nonnegative(n - range.first_n) & translator.nonnegative(-(n - range.last_n));
}

Formula Setting::in_target(const Branch& branch, Term x) const {
    if (statement.digits != Digits::branches) return translator.has_digit(branch.digit, x);
    const Formula is_member = translator.is_member(branch.digit, branch.family.digits);
    if (is_member == never) return never;
    const Census& census = facts.members.at(branch.family.number);
    return is_member & (census.lists_all() ? in_range(branch, census.range) : always) & in(statement.domain, x) &
           in(branch.family.target, x);
}

Formula Setting::lands(const Branch& branch, Term x) const {
    if (statement.digits != Digits::branches) return in_target(branch, x);
    const Term start = preimage(branch, x);
    return in_target(branch, x) & in(statement.domain, start) & in(branch.family.source, start);
}

Formula Setting::in_image(const Branch& branch, const Region* region, Term x) const {
    return lands(branch, x) & in(region, preimage(branch, x));
}

List Setting::list_branches(const BranchFamily& family, const Census& census, Term x, long sign, Formula possible,
                            const OfBranch& holds) const {
    const Family& digits = family.digits;
    const auto branch_at = [&](const Variables& at) { return Branch{family, substitute(digits.offset, at)}; };
    List list(census.proved ? 0 : 2, possible & unknown);
    for (Rational m = census.range.first_m; m <= census.range.last_m; m = m + 1)
        for (Rational n = census.range.first_n; n <= census.range.last_n; n = n + 1) {
            spend(100);
            const Variables at{{m}, {n}};
            if (translator.admits(digits, at) == always) append(list, holds(branch_at(at)));
        }
    if (!census.box) return list;
    const Family steps{
        digits.rank, digits.offset * -sign, digits.condition, {digits.dual[0] * -sign, digits.dual[1] * -sign}};
    const auto outside_range = [&](const Variables& at) {
        return (census.range.is_empty() ? always : !in_range(branch_at(at), census.range)) & holds(branch_at(at));
    };
    const Formula supported = census.support ? in(census.support, z) : always;
    for (const Formula item : translator.near(x, steps, *census.box, outside_range)) append(list, supported & item);
    return list;
}

} // namespace arcproof::checker
