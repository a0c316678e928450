// Gives syntax trees their values, and adds the regions that they describe to a Statement.
#pragma once

#include <functional>

#include "prover/language/evaluate/names.hpp"
#include "prover/language/evaluate/region_limits.hpp"
#include "prover/language/evaluate/regions/comparison.hpp"
#include "prover/language/evaluate/warnings.hpp"

namespace arcproof::language {

// The branches z ↦ mobius(z) − digit, for the values of the variables that meet the condition. They apply only where z
// is in `source` and its image in `target`; these two have no variables.
struct BranchCase {
    Mobius mobius{};
    Offset digit{};
    RegionId condition = Regions::all;
    RegionId source = Regions::all;
    RegionId target = Regions::all;
};

// Whether the second variable of a `for` stays n when the first is fixed, or becomes m, as a family needs.
enum class Numbering { FromFirst, AsWritten };

// Some values of the variables of a `for`: each variable is fixed or free, and the free ones meet a condition.
struct Slice {
    std::array<std::optional<Real>, 2> fixed{};
    int arity = 0; // the number of free variables
    RegionId condition = Regions::all;
    Numbering numbering = Numbering::FromFirst;
};

struct Slicing {
    std::size_t always_single = 0; // up to this many values are always taken one by one
    Numbering numbering = Numbering::FromFirst;
};

// Bad input throws InputError. The functions that ask for one type of value throw Inexpressible for Unsupported.
class Evaluator {
public:
    using Pieces = std::vector<std::pair<std::string, RegionId>>;

    explicit Evaluator(Statement& statement)
        : statement_(statement), regions_(statement.regions), field_(statement.space) {}

    Value value(const Node& node);
    Surd number(const Node& node) { return as_number(value(node), node); }
    Offset offset(const Node& node) { return as_offset(value(node), node); }
    RegionId region(const Node& node) { return as_region(value(node), node); }
    Real integer(const Node& node);
    std::vector<Real> range(const Node& node);
    Pieces pieces(const Node& node);        // each of K[1..4] with its name, or one region with its text
    RegionId condition(const Node& clause); // of a For
    void set_inversion(const Node& map);
    // The formula of a branch, with a case for each choice of signs in its |...| that may occur for a z in `within`.
    std::vector<BranchCase> branch_cases(const Node& node, RegionId within);
    // Where the cylinder of a branch was first written out. No branch may be added after that.
    const std::optional<Span>& first_cylinder() const { return first_cylinder_; }

    // Each gives names a meaning for as long as it exists.
    class Scope {
    public:
        Scope(Evaluator& evaluator, const std::string& name, const Real& value);
        // While a variable of the clause is free, the free variables of outer clauses are out of reach.
        Scope(Evaluator& evaluator, const Node& clause, const Slice& slice = {});
        ~Scope();
        Scope(const Scope&) = delete;
        Scope& operator=(const Scope&) = delete;

    private:
        explicit Scope(Evaluator& evaluator);

        Evaluator& evaluator_;
        std::size_t size_, reach_;
    };

    // Calls `visit`, in the scope of the clause, for slices that make up all the values that meet its condition, and
    // returns that condition. It tries one slice with all variables free. If `visit` throws for that, it fixes those
    // variables that have few values, so `visit` must leave no trace when it throws.
    RegionId for_all(const Node& clause, const std::function<void(const Slice&)>& visit, const Slicing& slicing = {});

    // Reports arithmetic that has no answer, such as the sign of a number that changes it with the parameter.
    [[noreturn]] void refuse(const Span& at, const Undecided& error) const;

    Names& names() { return names_; }
    Warnings& warnings() { return warnings_; }
    Field& field() { return field_; }
    void keep_boundaries() { keeps_boundaries_ = true; } // see LoadOptions
    void check_limits() { limits_.check(regions_); }

private:
    using Values = std::vector<Value>;

    struct Variable {
        std::string name;
        Value value;
    };

    // One choice of a sign for each |...| in the formula of a branch. It grows as the evaluator meets them.
    struct Signs {
        std::vector<Quotient> arguments;
        std::vector<bool> negative;

        Piecewise absolute(const Piecewise& argument);
        bool advance(); // to the next choice, if there is one
    };

    // evaluator.cpp
    Value compute(const Node& node);
    Values operands(const Node& node);
    Real as_integer(const Value& found, const Node& node);
    Value name(const Node& node);
    Value indexed(const Node& node);
    std::vector<std::string> indexed_names(const Node& node);
    Pieces listed_pieces(const Node& node);
    Value boolean(const Node& node);
    Value braces(const Node& node);
    const Mobius& fixed_inversion(const Span& at); // no later statement may change it
    RegionId uninvert(RegionId region, const Span& at);

    Surd as_number(const Value& value, const Node& node);
    Piecewise as_formula(const Value& value, const Node& node);
    Polynomial as_affine(const Value& value, const Node& node);
    Offset as_offset(const Value& value, const Node& node) { return field_.offset(as_affine(value, node), node.span); }
    static RegionId as_region(const Value& value, const Node& node);
    static RegionId as_truth(const Value& value, const Node& node, const Span& around);
    [[noreturn]] static void wrong_type(const Value& value, const Node& node, const std::string& wanted);

    // loops.cpp
    Value union_of(const Node& node);

    // operators.cpp
    Value arithmetic(const Node& node);
    Value apply(const Value& left, const Node& left_node, const Value& right, const Node& right_node);
    Value image(const Value& left, const Node& left_node, const Value& right, const Node& right_node);
    Value remainder(const Value& left, const Node& left_node, const Value& right, const Node& right_node);
    Value negative(const Value& operand, const Node& node);
    Value absolute_value(const Piecewise& argument);
    Value power(const Node& node);
    void warn_of_factor_after_part(const Node& product, const Values& factors);
    Value comparison(const Node& node);

    // functions.cpp
    Value call(const Node& node);
    Value of_number(const Node& node, const Value& argument);
    Value inverted(const Node& node, const Value& argument);
    RegionId disk(const Node& node, const Values& arguments);
    RegionId interval(const Node& node, const Values& arguments);
    RegionId passes_infinity(const Piecewise& from, const Piecewise& to, const Span& at);
    Piecewise end_point(const Value& value, const Node& node);
    Surd on_this_space(Surd number) const;

    // branches.cpp
    Piecewise with_signs(const Node& node, Signs& signs);
    bool is_digit(const Node& node); // as opposed to a formula in z
    std::optional<BranchCase> branch_case(const Node& node, const Case& part, const Signs& signs, RegionId within);

    // cylinders.cpp
    RegionId mobius_image(const Mobius& map, RegionId region, const Span& at);
    RegionId cell(const Node& node, const Value& digit);
    RegionId cylinder(const Node& node);
    void require_apart(const BranchRule& rule, const BranchCase& wanted, const Node& formula);
    void choose_branches(const BranchRule& rule, const BranchCase& wanted, std::vector<BranchCase>& chosen);
    RegionId cylinder_of(std::vector<BranchCase> branches, const Span& at);
    RegionId forward_image(RegionId region, const Span& at);
    RegionId image_under(const std::vector<BranchCase>& branches, RegionId region, const Span& at);

    bool has_branches() const { return statement_.digits.kind == Digits::Kind::Branches; }
    Comparer comparer(const Span& at) { return {statement_, field_, inversion_fixed_at_, at}; }

    Statement& statement_;
    Regions& regions_;
    Field field_;
    Names names_;
    Warnings warnings_;
    RegionLimits limits_;
    std::vector<Variable> variables_;
    std::size_t reach_ = 0; // the free variables before this place belong to an outer `for`
    bool has_z_ = false;
    bool in_condition_ = false; // after `if`
    Signs* signs_ = nullptr;    // while the formula of a branch is read
    bool keeps_boundaries_ = false;
    std::optional<Span> inversion_fixed_at_, first_cylinder_;
    std::unordered_map<RegionId, std::vector<BranchCase>> cylinders_; // the branches of each written-out cylinder
    std::unordered_map<RegionId, RegionId> preimages_;                // X, for each G(X) whose digit varies
};

} // namespace arcproof::language
