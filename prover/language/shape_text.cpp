#include "prover/language/shape_text.hpp"

#include "geometry/shapes/intervals.hpp"
#include "prover/language/print.hpp"

namespace arcproof {
namespace {

std::string joined(const std::vector<std::string>& parts, const std::string& separator) {
    std::string text;
    for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
    return text;
}

std::string line_text(const Shape& shape, const Space& space) {
    const auto end_text = [](const std::optional<Real>& end) { return end ? number_text(*end) : "inf"; };
    std::vector<std::string> parts;
    for (const Range& range : intervals_of(shape, space)) {
        if (!range.lo && !range.hi) return "all";
        parts.push_back("interval(" + end_text(range.lo) + ", " + end_text(range.hi) + ")");
    }
    return parts.empty() ? "empty" : joined(parts, " or ");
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

class PlaneText {
public:
    PlaneText(const Space& space, const FormNames& names) : space_(space), names_(names) {}

    std::string of(const Junction& junction) const {
        if (junction.forms.empty() && junction.parts.size() == 1) return of(junction.parts.front());
        if (junction.forms.empty() && junction.parts.empty()) return junction.is_union ? "empty" : "all";
        return junction.is_union ? union_text(junction) : intersection_text(junction);
    }

private:
    std::string form_text(const Form& form) const {
        if (names_.contains(form)) return names_.at(form);
        return names_.contains(-form) ? "not " + names_.at(-form) : region_text(form, space_);
    }

    // In the order in which a person would number them.
    static void sort_names(std::vector<std::string>& names) {
        std::ranges::sort(names, {}, [](const std::string& name) { return std::pair(name.size(), name); });
    }

    std::string union_text(const Junction& junction) const {
        std::vector<std::string> terms;
        terms.reserve(junction.forms.size() + junction.parts.size());
        for (const Form& form : junction.forms) terms.push_back(form_text(form));
        for (const Junction& part : junction.parts) {
            const std::string text = of(part);
            const bool is_one_brace = text.starts_with('{') && text.find('}') == text.size() - 1;
            terms.push_back(is_one_brace ? text : "(" + text + ")");
        }
        return joined(terms, " or ");
    }

    std::string intersection_text(const Junction& junction) const {
        std::vector<std::string> kept;
        std::vector<std::string> removed;
        std::vector<Form> unnamed;
        for (const Form& form : junction.forms) {
            if (names_.contains(form)) {
                kept.push_back(names_.at(form));
            } else if (names_.contains(-form)) {
                removed.push_back(names_.at(-form));
            } else {
                unnamed.push_back(form);
            }
        }
        sort_names(kept);
        sort_names(removed);
        if (!unnamed.empty()) kept.push_back(conditions_text(unnamed));
        for (const Junction& part : junction.parts) kept.push_back("(" + of(part) + ")");
        if (kept.empty()) return "not " + joined(removed, " minus ");
        removed.insert(removed.begin(), joined(kept, " and "));
        return joined(removed, " minus ");
    }

    std::string conditions_text(const std::vector<Form>& forms) const {
        if (forms.size() == 1) return region_text(forms.front(), space_);
        std::vector<std::string> conditions;
        conditions.reserve(forms.size());
        for (const Form& form : forms) conditions.push_back(condition_text(form, space_));
        return "{ " + joined(conditions, ", ") + " }";
    }

    const Space& space_;
    const FormNames& names_;
};

} // namespace

std::string shape_text(const Shape& shape, const Space& space, const FormNames& names) {
    if (space.line) return line_text(shape, space);
    Junction whole;
    whole.add(shape, true);
    return PlaneText(space, names).of(whole);
}

} // namespace arcproof
