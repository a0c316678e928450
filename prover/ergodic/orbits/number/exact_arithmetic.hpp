// The operations of a typed number, done exactly where that is possible.
#pragma once

#include <span>

#include "geometry/numbers/algebraic.hpp"
#include "prover/ergodic/orbits/number/constructible.hpp"
#include "prover/ergodic/orbits/tuning.hpp"
#include "prover/language/evaluate/algebra/surd.hpp"
#include "prover/language/syntax/syntax.hpp"

namespace arcproof::expand {

// For +, −, × and ÷.
template <class Value>
Value calculated(const Value& a, language::Operator operation, const Value& b) {
    switch (operation) {
    case language::Operator::Add: return a + b;
    case language::Operator::Subtract: return a + -b;
    case language::Operator::Multiply: return a * b;
    default: return a / b;
    }
}

// The root >= 0 of a rational, if that is rational too.
std::optional<Real> rational_root(const Real& x, std::int64_t degree);
// The root of a positive number, if it is rational or the degree is within the limit. Throws DegreeTooHigh.
std::optional<RealAlgebraic> positive_real_root(const RealAlgebraic& x, std::int64_t degree);

// What is known exactly about a value. It may be nothing.
struct ExactValue {
    std::optional<ConstructiblePoint> point{};
    // If it is real and algebraic but not a point of the tower, as 2^(1/3) is. It may lead back into the tower.
    std::optional<RealAlgebraic> real{};

    bool is_zero() const { return point && point->is_zero(); }
    bool is_known() const { return point || real; }
    std::optional<Real> rational() const { return point ? point->rational() : std::nullopt; }
    std::optional<language::Surd> surd() const; // throws DegreeTooHigh and ValueError
};

// Each operation gives an empty value if its result is not algebraic, or would be too long or of too high a degree.
// They throw LimitReached.
class ExactArithmetic {
public:
    ExactArithmetic(const Space& space, Budget& budget) : space_(space), budget_(budget), tower_(space) {}

    ExactValue of_rational(const Real& rational) const { return {ConstructiblePoint::from(rational, space_)}; }
    ExactValue of(const RealAlgebraic& x);
    // The same for a number of the file, whose nested square roots join the tower if they can.
    ExactValue of_defined(const RealAlgebraic& x);
    ExactValue of_surd(const language::Surd& z);
    // A divisor must not be 0.
    ExactValue combined(const ExactValue& a, language::Operator operation, const ExactValue& b);
    // "-", "conj", "Re", "Im", "abs" or "sqrt". Any other function has an empty value.
    ExactValue function(const std::string& name, const ExactValue& z);
    // The principal value, for a rational exponent. The base must not be 0 if the exponent is negative.
    ExactValue power(const ExactValue& base, const Real& exponent);

private:
    using RealOperation = std::function<std::optional<RealAlgebraic>(std::span<const RealAlgebraic>)>;

    ExactValue in_number_field(const std::vector<ExactValue>& operands, const RealOperation& operation);
    std::optional<ConstructiblePoint> function_of_point(const std::string& name, const ConstructiblePoint& z);
    ExactValue root(const ExactValue& base, std::int64_t degree);

    Space space_;
    Budget& budget_;
    // Number fields have an allowance of their own. When it is used up, balls take over.
    Budget field_budget_{{.work = number_field_work}};
    Tower tower_;
};

} // namespace arcproof::expand
