#include "prover/output/smt/script.hpp"

#include <fmt/format.h>

#include "geometry/numbers/number_field.hpp"

namespace arcproof::smt {
namespace {

using FormulaKind = Formulas::Kind;

std::string number(const Real& x);

// By Horner's rule. The coefficients start with the constant term.
std::string polynomial_in_root(std::span<const Real> coefficients) {
    if (coefficients.size() == 1) return number(coefficients[0]);
    return fmt::format("(+ {} (* {} root))", number(coefficients[0]), polynomial_in_root(coefficients.subspan(1)));
}

std::string number(const Real& x) {
    if (!x.is_rational()) return polynomial_in_root(x.coordinates());
    if (x.sign() < 0) return fmt::format("(- {})", number(-x));
    return x.is_integer() ? x.str() + ".0" : fmt::format("(/ {} {})", number(x.numerator()), number(x.denominator()));
}

std::string applied(const char* function, const std::vector<std::string>& arguments) {
    if (arguments.size() == 1) return arguments[0];
    std::string out = std::string("(") + function;
    for (const std::string& argument : arguments) (out += ' ') += argument;
    return out + ")";
}

std::string polynomial(const Form& f, const char* point, const Space& space) {
    const std::string x = std::string(point) + "x";
    const std::string y = std::string(point) + "y";
    std::vector<std::string> terms;
    const auto add = [&](const Real& coefficient, const std::string& factors) {
        if (!coefficient.is_zero()) terms.push_back(fmt::format("(* {} {})", number(coefficient), factors));
    };
    add(f.a, x + " " + x);
    if (!space.line) add(f.a * space.d, y + " " + y);
    add(f.p, x);
    add(f.q, y);
    if (!f.c.is_zero()) terms.push_back(number(f.c));
    return applied("+", terms);
}

} // namespace

// One formula in negation normal form, with a definition for each compound part.
class Script::Assertion {
public:
    Assertion(Script& script, const Formulas& formulas) : script_(script), formulas_(formulas) {}

    std::string assertion(Formula f) {
        const std::string root = name(f);
        return definitions_ + "(assert " + root + ")\n";
    }

private:
    std::string define(const std::string& body) {
        std::string defined = fmt::format("n{}", count_++);
        definitions_ += fmt::format("(define-fun {} () Bool {})\n", defined, body);
        return defined;
    }

    std::string name(Formula f) {
        if (formulas_.kind(f) == FormulaKind::Constant) return f == Formula::False ? "false" : "true";
        if (formulas_.kind(f) == FormulaKind::Sign) {
            const Literal literal = formulas_.number(f);
            const std::string& form = script_.form_name(point_of(literal), formulas_.forms()[literal]);
            return fmt::format("({} {} 0.0)", is_negated(f) ? '<' : '>', form);
        }
        if (const auto found = names_.find(f); found != names_.end()) return found->second;
        std::vector<std::string> parts;
        for (const Formula part : formulas_.parts(f)) parts.push_back(name(negated_if(is_negated(f), part)));
        const char* all = is_negated(f) ? "or" : "and";
        return names_[f] =
                   formulas_.kind(f) == FormulaKind::And ? define(applied(all, parts)) : two(parts, is_negated(f));
    }

    // "At least two", as a running "some so far" and "two so far"; or its dual.
    std::string two(const std::vector<std::string>& parts, bool dual) {
        const char* all = dual ? "or" : "and";
        const char* any = dual ? "and" : "or";
        std::string some = parts[0];
        std::vector<std::string> pairs;
        for (std::size_t k = 1; k < parts.size(); ++k) {
            pairs.push_back(applied(all, {some, parts[k]}));
            if (k + 1 < parts.size()) some = define(applied(any, {some, parts[k]}));
        }
        return define(applied(any, pairs));
    }

    Script& script_;
    const Formulas& formulas_;
    std::unordered_map<Formula, std::string> names_;
    std::string definitions_;
    std::size_t count_ = 0;
};

Script::Script(const Space& space) : space_(space), text_("(set-info :smt-lib-version 2.6)\n(set-logic QF_NRA)\n") {
    for (const char* point : {"z", "w"}) {
        text_ += fmt::format("(declare-fun {}x () Real)\n", point);
        if (!space.line) text_ += fmt::format("(declare-fun {}y () Real)\n", point);
    }
    if (space.general_field) {
        const IsolatedRoot& theta = space.general_field->theta();
        text_ += fmt::format("(declare-fun root () Real)\n(assert (and (< {} root) (< root {}) (= {} 0.0)))\n",
                             number(theta.low), number(theta.high), polynomial_in_root(theta.polynomial));
    } else if (space.line && space.d != 1) {
        text_ +=
            fmt::format("(declare-fun root () Real)\n(assert (and (> root 0.0) (= (* root root) {}.0)))\n", space.d);
    }
}

void Script::comment(const std::string& text) {
    text_ += "; ";
    for (const char c : text) text_ += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
    text_ += '\n';
}

const std::string& Script::form_name(Point point, const Form& form) {
    const char* letter = point == Z ? "z" : "w";
    const auto [entry, is_new] = form_names_[point].try_emplace(form);
    if (is_new) {
        entry->second = fmt::format("f{}{}", letter, form_names_[point].size());
        text_ += fmt::format("(define-fun {} () Real {})\n", entry->second, polynomial(form, letter, space_));
    }
    return entry->second;
}

void Script::query(const Formulas& formulas, Formula f, bool is_empty) {
    const auto [assertion, is_new] = asked_.insert(Assertion(*this, formulas).assertion(f));
    if (!is_new) return;
    text_ += fmt::format("(push 1)\n{}(set-info :status {})\n(check-sat)\n(pop 1)\n", *assertion,
                         is_empty ? "unsat" : "sat");
}

} // namespace arcproof::smt
