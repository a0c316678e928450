#include "prover/search/extension/circle_fit.hpp"

namespace arcproof::dual {
namespace {

constexpr std::int64_t largest_coefficient = 400;
constexpr double rounding_tolerance = 1e-3; // of a coefficient
constexpr double distance_tolerance = 1e-8;
constexpr std::size_t neighbours_tried = 5;
constexpr std::ptrdiff_t least_support = 4;

// The least integer multiple of the coefficients, if there is a small one.
std::optional<Form> rounded(const std::array<double, 4>& coefficients) {
    double largest = 0;
    for (const double c : coefficients) largest = std::max(largest, std::abs(c));
    for (std::int64_t k = 1; largest > 0 && k <= largest_coefficient; ++k) {
        const double scale = static_cast<double>(k) / largest;
        const auto is_whole = [&](double c) {
            return std::abs(c * scale - std::round(c * scale)) < rounding_tolerance;
        };
        if (!std::ranges::all_of(coefficients, is_whole)) continue;
        const auto whole = [&](std::size_t at) {
            return Real(std::int64_t{std::llround(coefficients.at(at) * scale)});
        };
        return Form{whole(0), whole(1), whole(2), whole(3)};
    }
    return std::nullopt;
}

double root_of(const Space& space) { return std::sqrt(static_cast<double>(space.stretch())); }

} // namespace

bool CircleFit::lies_on(FloatPoint z, const Form& circle) const {
    const FloatForm form(circle, space_);
    return std::abs(form.at(z)) < distance_tolerance * std::abs(2 * form.a * z + form.gradient);
}

bool CircleFit::is_outlier(FloatPoint z) const {
    return std::ranges::none_of(circles_, [&](const Form& circle) { return lies_on(z, circle); });
}

std::vector<FloatPoint> CircleFit::crossings_between(FloatPoint from, FloatPoint to) const {
    std::vector<FloatPoint> out;
    for (const Form& circle : circles_) {
        const FloatForm form(circle, space_);
        const double start = form.at(from);
        if (start * form.at(to) >= 0) continue;
        // On from + t·(to − from) the form is bend·t² + slope·t + start, with one root between 0 and 1.
        const double bend = form.a * std::norm(to - from);
        const double slope = dot(2 * form.a * from + form.gradient, to - from);
        const double root = std::sqrt(slope * slope - 4 * bend * start);
        out.push_back(from + (to - from) * (2 * start / (std::copysign(root, start) - slope)));
    }
    return out;
}

std::optional<Form> CircleFit::circle_through(FloatPoint z, FloatPoint u, FloatPoint v) const {
    u -= z;
    v -= z;
    // a·|t|² + b·t, as a dot product, vanishes at t = 0, u and v.
    const double a = u.real() * v.imag() - u.imag() * v.real();
    const FloatPoint b = FloatPoint(0, 1) * (std::norm(u) * v - std::norm(v) * u);
    const FloatPoint linear = b - 2 * a * z;
    const double constant = a * std::norm(z) - (b * std::conj(z)).real();
    return rounded({a, linear.real(), linear.imag() * root_of(space_), constant});
}

// Whether z and enough other points lie on the circle.
bool CircleFit::is_supported(FloatPoint z, const Form& circle) const {
    return lies_on(z, circle) &&
           std::ranges::count_if(points_, [&](FloatPoint u) { return lies_on(u, circle); }) >= least_support;
}

std::optional<Form> CircleFit::circle_at(FloatPoint z) const {
    std::vector<FloatPoint> near = points_;
    const std::size_t count = std::min(near.size(), neighbours_tried + 1);
    std::ranges::partial_sort(near, near.begin() + static_cast<std::ptrdiff_t>(count), {},
                              [&](FloatPoint u) { return std::norm(u - z); });
    for (std::size_t k = 2; k < count; ++k) {
        for (std::size_t l = 1; l < k; ++l) {
            auto circle = circle_through(z, near[k], near[l]);
            if (circle && is_supported(z, *circle)) return circle;
        }
    }
    const auto likely = std::ranges::find_if(likely_, [&](const Form& circle) { return is_supported(z, circle); });
    return likely == likely_.end() ? std::nullopt : std::optional(*likely);
}

void CircleFit::add(const std::vector<FloatPoint>& points) {
    points_.insert(points_.end(), points.begin(), points.end());
    std::ranges::copy_if(points, std::back_inserter(outliers_), [&](FloatPoint z) { return is_outlier(z); });
    fit_through(points);
}

void CircleFit::fit_through(const std::vector<FloatPoint>& points) {
    const std::size_t known = circles_.size();
    for (const FloatPoint z : points) {
        if (const auto circle = is_outlier(z) ? circle_at(z) : std::nullopt) circles_.push_back(*circle);
    }
    if (circles_.size() > known) std::erase_if(outliers_, [&](FloatPoint z) { return !is_outlier(z); });
}

} // namespace arcproof::dual
