// Recognises lines and circles with small integer coefficients among points that are known to many digits.
#pragma once

#include "geometry/shapes/floating.hpp"

namespace arcproof::dual {

// Collects points, and the circles that pass through several of them.
class CircleFit {
public:
    // A likely circle is taken up once points lie on it, however large its coefficients are.
    CircleFit(const Space& space, std::vector<Form> known, std::vector<Form> likely = {})
        : space_(space), circles_(std::move(known)), likely_(std::move(likely)) {}

    // Looks for new circles through those of the new points that lie on none so far.
    void add(const std::vector<FloatPoint>& points);
    // The same for the older points, which may have gained neighbours.
    void look_again() { fit_through(outliers_); }

    const std::vector<Form>& circles() const { return circles_; }
    std::size_t point_count() const { return points_.size(); }
    const std::vector<FloatPoint>& outliers() const { return outliers_; } // the points on no circle
    // For each circle that separates the two points, where it crosses the segment between them.
    std::vector<FloatPoint> crossings_between(FloatPoint from, FloatPoint to) const;

private:
    void fit_through(const std::vector<FloatPoint>& points);
    bool lies_on(FloatPoint z, const Form& circle) const;
    bool is_outlier(FloatPoint z) const;
    bool is_supported(FloatPoint z, const Form& circle) const;
    std::optional<Form> circle_at(FloatPoint z) const;
    std::optional<Form> circle_through(FloatPoint z, FloatPoint u, FloatPoint v) const;

    Space space_;
    std::vector<FloatPoint> points_, outliers_;
    std::vector<Form> circles_, likely_;
};

} // namespace arcproof::dual
