#include "prover/language/print/shape_text.hpp"

#include "geometry/shapes/intervals.hpp"
#include "prover/language/print/print.hpp"

namespace arcproof {
namespace {

Expression union_of_intervals(const Shape& shape, const Space& space) {
    std::vector<Expression> parts;
    for (const Range& range : intervals_of(shape, space)) {
        if (!range.lo && !range.hi) return expression::name("all");
        parts.push_back(interval_expression(range.lo, range.hi));
    }
    return parts.empty() ? expression::name("empty") : expression::join_all(std::move(parts), Operator::Or);
}

// A shape or its complement, as an intersection or a union of forms and of parts of the other kind.
struct Junction {
    bool is_union = false;
    std::vector<Form> forms{};
    std::vector<Junction> parts{};

    void add(const Shape& shape, bool positive) {
        if (shape.kind() == Shape::Kind::Form) {
            forms.push_back(positive ? shape.form() : -shape.form());
        } else if (shape.kind() == Shape::Kind::Not) {
            add(shape.parts().front(), !positive);
        } else {
            const bool unites = (shape.kind() == Shape::Kind::Or) == positive;
            Junction& into = unites == is_union ? *this : parts.emplace_back(Junction{unites});
            for (const Shape& part : shape.parts()) into.add(part, positive);
        }
    }
};

class PlaneRegion {
public:
    PlaneRegion(const Space& space, const FormNames& names) : space_(space), names_(names) {}

    Expression of(const Junction& junction) const {
        if (junction.forms.empty() && junction.parts.size() == 1) return of(junction.parts.front());
        if (junction.forms.empty() && junction.parts.empty())
            return expression::name(junction.is_union ? "empty" : "all");
        return junction.is_union ? of_union(junction) : of_intersection(junction);
    }

private:
    Expression of_form(const Form& form) const {
        if (names_.contains(form)) return expression::name(names_.at(form));
        if (names_.contains(-form)) return expression::complement(expression::name(names_.at(-form)));
        return region_expression(form, space_);
    }

    // In the order in which a person would number them.
    static void sort_names(std::vector<Expression>& names) {
        std::ranges::sort(names, {}, [](const Expression& name) { return std::pair(name.text.size(), name.text); });
    }

    Expression of_union(const Junction& junction) const {
        std::vector<Expression> terms;
        terms.reserve(junction.forms.size() + junction.parts.size());
        for (const Form& form : junction.forms) terms.push_back(of_form(form));
        for (const Junction& part : junction.parts) {
            terms.push_back(of(part));
            terms.back().is_grouped = terms.back().kind != Expression::Kind::Braces;
        }
        return expression::join_all(std::move(terms), Operator::Or);
    }

    Expression of_intersection(const Junction& junction) const {
        std::vector<Expression> kept;
        std::vector<Expression> removed;
        std::vector<Form> unnamed;
        for (const Form& form : junction.forms) {
            if (names_.contains(form)) {
                kept.push_back(of_form(form));
            } else if (names_.contains(-form)) {
                removed.push_back(of_form(-form));
            } else {
                unnamed.push_back(form);
            }
        }
        sort_names(kept);
        sort_names(removed);
        if (!unnamed.empty()) kept.push_back(of_all(unnamed));
        for (const Junction& part : junction.parts) kept.push_back(expression::grouped(of(part)));
        if (kept.empty()) {
            removed[0] = expression::complement(std::move(removed[0]));
        } else {
            removed.insert(removed.begin(), expression::join_all(std::move(kept), Operator::And));
        }
        return expression::join_all(std::move(removed), Operator::Minus);
    }

    Expression of_all(const std::vector<Form>& forms) const {
        if (forms.size() == 1) return region_expression(forms.front(), space_);
        std::vector<Expression> conditions;
        conditions.reserve(forms.size());
        for (const Form& form : forms) conditions.push_back(condition_expression(form, space_));
        return expression::braces(std::move(conditions));
    }

    const Space& space_;
    const FormNames& names_;
};

} // namespace

Expression shape_expression(const Shape& shape, const Space& space, const FormNames& names) {
    if (space.line) return union_of_intervals(shape, space);
    Junction whole;
    whole.add(shape, true);
    return PlaneRegion(space, names).of(whole);
}

std::string shape_text(const Shape& shape, const Space& space, const FormNames& names) {
    return cf_text(shape_expression(shape, space, names));
}

} // namespace arcproof
