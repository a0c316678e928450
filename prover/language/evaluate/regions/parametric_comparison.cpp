// The comparisons in which a sign changes with the parameter. A region of a Statement moves continuously with the
// parameter, so these succeed where the set that they describe does so too, and throw SignVaries where it jumps.
#include "prover/language/evaluate/regions/comparison.hpp"

namespace arcproof::language {

RegionId Comparer::where_number(const Piecewise& number, Test test) {
    std::vector<Real> numbers; // for each case its value, and then its guards
    for (const Case& c : number.cases) {
        numbers.push_back(c.value.above.constant().value().as_real());
        for (const RootSum& guard : c.nonnegative) numbers.push_back(guard.constant().value().as_real());
    }
    const auto passes_with = [&](const std::vector<int>& signs) {
        auto value = signs.begin();
        for (const Case& c : number.cases) {
            const auto end = value + 1 + std::ssize(c.nonnegative);
            if (std::find(value + 1, end, -1) == end) break;
            value = end;
        }
        return passes(*value, test);
    };
    return uniform_truth(numbers, passes_with) ? Regions::all : Regions::none;
}

void Comparer::require_not_identically_zero(const Polynomial& value) {
    const std::array coefficients{value[2 * monomial::x], value[monomial::x], value[monomial::one]};
    if (std::ranges::any_of(coefficients, [](const Surd& c) { return !c.is_zero() && c.has_sign(); })) return;
    uniform_truth({coefficients[0].as_real(), coefficients[1].as_real(), coefficients[2].as_real()},
                  [](const std::vector<int>& signs) { return std::ranges::count(signs, 0) == 3; });
}

// Where p is 0, the root of p·z + c passes through ∞. If it never meets the point t, then it stays finite in the
// coordinate w = S(z − t) = b/(z − t), and p·z + c is (z − t)·(p + w·(p·t + c)/b).
RegionId Comparer::positive_through_infinity(const Surd& p, const Surd& c) {
    constexpr int farthest = 1 << 12;
    int t = 0;
    const auto is_missed = [&] { return !(p * t + c).is_zero() && (p * t + c).has_sign(); };
    while (t < farthest && !is_missed()) t = t > 0 ? -t : std::max(1, -2 * t);
    const Surd slope = is_missed() ? (p * t + c) / Surd(inversion_.b) : p.inverse(); // the latter throws SignVaries
    inversion_fixed_at_ = inversion_fixed_at_.value_or(at_);
    const RegionId factor = regions_.shift(Complex(t), regions_.invert(side_of(-p / slope, slope.sign())));
    return regions_.any_of(
        {regions_.all_of({side_of(t, 1), factor}), regions_.all_of({side_of(t, -1), regions_.negate(factor)})});
}

// The set where (z − centre)² < square. Its ends may cross.
RegionId Comparer::within_root_of(const Surd& centre, const Surd& square) {
    const Real lead = square.as_real().function().top.back();
    if (const auto root = lead.sign() > 0 ? monic_root(square.as_real() / lead) : std::nullopt) {
        const Surd radius = Surd(lead).sqrt() * *root;
        return radius.has_sign() ? disk(centre, radius.abs())
                                 : regions_.any_of({disk(centre, radius), disk(centre, -radius)});
    }
    if (!uniform_truth({square.as_real()}, [](const std::vector<int>& signs) { return signs[0] > 0; }))
        return Regions::none;
    throw ValueError("the ends of this set are square roots, and no rational functions of the parameter; make the "
                     "root the parameter, and define the present one by it");
}

} // namespace arcproof::language
